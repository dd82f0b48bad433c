//! Turns new text for staged files into git objects, as `git add` would.

use std::fs;
use std::io;
use std::path::Path;

use super::process::{git, output_of};
use super::staged::{Index, Staged};
use crate::cli::say;
use crate::cli::signals::uninterrupted;
use crate::diagnostics::Message;

/// The first line of the scratch `.gitattributes`. It turns off every conversion.
const UNCONVERTED: &str = "* -text -filter -ident -working-tree-encoding\n";

/// The name of the object for each text. With `stores`, the objects also go into the repository.
pub fn objects_of(
    index: &Index,
    texts: &[(&Staged, &[u8])],
    stores: bool,
) -> Result<Vec<String>, Message> {
    let hashing: &[&str] = if stores { &["hash-object", "-w"] } else { &["hash-object"] };
    let plain: Vec<_> = texts.iter().copied().filter(|(file, _)| !file.has_filter).collect();
    let listing = match plain.is_empty() {
        true => Vec::new(),
        false => uninterrupted(|| in_one_process(index, &plain, hashing))?,
    };
    let mut of_plain = listing.split(|&byte| byte == b'\n');
    let object = |&(file, text): &(&Staged, &[u8])| {
        let name = match file.has_filter {
            true => {
                output_of(git([]).args(hashing).args(["--stdin", "--path"]).arg(&file.path), text)?
            }
            false => of_plain.next().unwrap_or_default().to_vec(),
        };
        Ok(String::from_utf8_lossy(name.trim_ascii()).into_owned())
    };
    texts.iter().map(object).collect()
}

/// git takes many texts at once only as files, so they go into a scratch work tree.
fn in_one_process(
    index: &Index,
    texts: &[(&Staged, &[u8])],
    hashing: &[&str],
) -> Result<Vec<u8>, Message> {
    let failure = |error| say::cannot_use_scratch(say::cause(&error));
    let scratch = tempfile::Builder::new().prefix("slsfmt-").tempdir().map_err(failure)?;
    fill(scratch.path(), texts).map_err(failure)?;
    let names: String = (0..texts.len()).map(|number| format!("{number}\n")).collect();
    let mut command = git(["--work-tree", ".", "--git-dir"]);
    command.arg(&index.git_directory).args(hashing).arg("--stdin-paths");
    output_of(command.current_dir(scratch.path()), names.as_bytes())
}

/// Each text is made from a staged one, which git has converted already. Only a CR that
/// `line-ending` has added is new to git, so only such a file gets its attributes for line ends.
fn fill(scratch: &Path, texts: &[(&Staged, &[u8])]) -> io::Result<()> {
    let mut attributes = UNCONVERTED.to_owned();
    for (number, (file, text)) in texts.iter().enumerate() {
        fs::write(scratch.join(number.to_string()), text)?;
        if text.contains(&b'\r') && file.bytes.as_ref().is_some_and(|old| !old.contains(&b'\r')) {
            attributes += &format!("{number} {}\n", file.line_end_attributes);
        }
    }
    fs::write(scratch.join(".gitattributes"), attributes)
}
