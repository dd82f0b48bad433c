//! Turns new text for staged files into git objects, as `git add` would.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::fs;

use super::process::{git, in_scratch, output_of};
use super::staged::Staged;
use crate::cli::say;
use crate::diagnostics::Message;

/// The name of the object for each text. With `stores`, the objects also go into the repository.
pub fn objects_of(texts: &[(&Staged, &[u8])], stores: bool) -> Result<Vec<String>, Message> {
    let hashing: &[&str] = if stores { &["hash-object", "-w"] } else { &["hash-object"] };
    let plain: Vec<_> = texts.iter().copied().filter(|(file, _)| !file.has_filter).collect();
    let listing = if plain.is_empty() { Vec::new() } else { in_one_process(&plain, hashing)? };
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

/// git takes many texts at once only as files. Each is made from a staged text, which git has
/// converted already, so it must not convert them again.
fn in_one_process(texts: &[(&Staged, &[u8])], hashing: &[&str]) -> Result<Vec<u8>, Message> {
    let converts_by_default = LazyCell::new(has_autocrlf);
    in_scratch(|scratch| {
        let mut names = Vec::new();
        for (number, &(file, text)) in texts.iter().enumerate() {
            // A CR that `line-ending` has added is the one thing that is new to git.
            let is_converted = text.contains(&b'\r')
                && file.bytes.as_ref().is_some_and(|old| !old.contains(&b'\r'))
                && file.is_text.unwrap_or_else(|| *converts_by_default);
            let text = if is_converted { with_lf(text).into() } else { Cow::from(text) };
            let path = scratch.join(number.to_string());
            fs::write(&path, text).map_err(|error| say::cannot_use_scratch(say::cause(&error)))?;
            names.extend(path.as_os_str().as_encoded_bytes().iter().chain(b"\n"));
        }
        output_of(git([]).args(hashing).args(["--no-filters", "--stdin-paths"]), &names)
    })
}

fn has_autocrlf() -> bool {
    let setting = output_of(&mut git(["config", "--type=bool-or-str", "core.autocrlf"]), b"");
    setting.is_ok_and(|value| value.trim_ascii() != b"false")
}

fn with_lf(text: &[u8]) -> Vec<u8> {
    let kept = (0..text.len()).filter(|&at| !text[at..].starts_with(b"\r\n"));
    kept.map(|at| text[at]).collect()
}
