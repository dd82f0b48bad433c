//! The programs that a commit would add or change, as git has them staged.

use std::path::{Path, PathBuf};

use foldhash::HashSet;

use super::process::{self, git, output_of};
use crate::cli::paths::{absolute, has_sls_extension, path_of_bytes};
use crate::cli::say;
use crate::diagnostics::Message;
use crate::limits;

#[derive(Clone, Debug)]
pub struct Staged {
    /// From the working directory.
    pub path: PathBuf,
    /// From the top of the work tree.
    name: PathBuf,
    object: String,
    /// `None` past the input limit.
    pub bytes: Option<Vec<u8>>,
}

/// The staged programs that `is_wanted` accepts.
pub fn programs(mut is_wanted: impl FnMut(&Path) -> bool) -> Result<Vec<Staged>, Message> {
    let (top, working) = (absolute(&process::top()?), absolute(Path::new(".")));
    // There is no pathspec, since the user's settings decide what one means. Without rename
    // detection, a renamed file counts as added.
    let mut listing = git(["-c", "diff.relative=false", "diff", "--cached", "--raw", "-z"]);
    let listing =
        output_of(listing.args(["--no-renames", "--no-abbrev", "--diff-filter=AMT"]), b"")?;
    let fields: Vec<_> = listing.split(|&byte| byte == 0).collect();
    let program = |[change, name]: &[&[u8]; 2]| {
        // `:old-mode new-mode old-object new-object status`
        let mut parts = str::from_utf8(change).ok()?.split(' ');
        let (mode, object) = (parts.nth(1)?, parts.nth(1)?.to_owned());
        let path = seen_from(&working, &top.join(path_of_bytes(name)));
        let is_file = mode.starts_with("100");
        (is_file && has_sls_extension(&path) && is_wanted(&path)).then_some(Staged {
            path,
            name: path_of_bytes(name),
            object,
            bytes: None,
        })
    };
    let mut programs: Vec<_> = fields.as_chunks().0.iter().filter_map(program).collect();
    if !programs.is_empty() {
        drop_merged(&mut programs)?;
        read_objects(&mut programs)?;
        undo_filters(&mut programs)?;
    }
    Ok(programs)
}

impl Staged {
    pub fn has_unstaged_changes(&self) -> bool {
        std::fs::read(&self.path).is_ok_and(|bytes| !self.is_what_git_makes_of(&bytes))
    }

    /// Whether `git add` would stage `bytes` as just what is staged now. It may convert line ends
    /// and encodings, which then are git's business.
    pub fn is_what_git_makes_of(&self, bytes: &[u8]) -> bool {
        let mut hashing = git(["hash-object", "--stdin", "--path"]);
        output_of(hashing.arg(&self.path), bytes)
            .is_ok_and(|object| object.trim_ascii() == self.object.as_bytes())
    }
}

/// In a merge, a file that is the same as in another parent is not this commit's work.
fn drop_merged(programs: &mut Vec<Staged>) -> Result<(), Message> {
    let parents = process::path_from(&mut git(["rev-parse", "--git-path", "MERGE_HEAD"]))?;
    for parent in std::fs::read_to_string(parents).unwrap_or_default().lines() {
        let mut listing =
            git(["-c", "diff.relative=false", "diff", "--cached", "--name-only", "-z"]);
        let listing =
            output_of(listing.args(["--no-renames", "--end-of-options", parent, "--"]), b"")?;
        let changed: HashSet<_> = listing.split(|&byte| byte == 0).map(path_of_bytes).collect();
        programs.retain(|program| changed.contains(&program.name));
    }
    Ok(())
}

fn read_objects(programs: &mut [Staged]) -> Result<(), Message> {
    let ask = |flag, programs: &[&mut Staged]| {
        let objects: String = programs.iter().map(|each| format!("{}\n", each.object)).collect();
        output_of(&mut git(["cat-file", flag]), objects.as_bytes())
    };
    let programs: Vec<_> = programs.iter_mut().collect();
    let sizes = ask("--batch-check=%(objectsize)", &programs)?;
    let sizes = String::from_utf8_lossy(&sizes);
    let sizes = sizes.lines().map(|line| line.parse::<usize>().map_err(|_| say::git_failed(line)));
    let sized = programs.into_iter().zip(sizes.collect::<Result<Vec<_>, _>>()?);
    let (programs, sizes): (Vec<_>, Vec<_>) =
        sized.filter(|&(_, size)| size <= limits::INPUT_BYTES).unzip();
    // Each is a line with a dash, the contents, and a line end.
    let contents = ask("--batch=-", &programs)?;
    let mut rest = &contents[..];
    for (program, size) in programs.into_iter().zip(sizes) {
        let (entry, after) =
            rest.split_at_checked(size + 3).ok_or_else(|| say::git_failed("cat-file"))?;
        program.bytes = Some(entry[2..size + 2].to_vec());
        rest = after;
    }
    Ok(())
}

/// Under a filter such as LFS or git-crypt, the object is not the program itself.
fn undo_filters(programs: &mut [Staged]) -> Result<(), Message> {
    let names =
        programs.iter().map(|each| [each.path.as_os_str().as_encoded_bytes(), b"\0"].concat());
    let names = names.collect::<Vec<_>>().concat();
    let answers = output_of(&mut git(["check-attr", "-z", "--stdin", "filter"]), &names)?;
    let filters = answers.split(|&byte| byte == 0).skip(2).step_by(3);
    for (program, filter) in programs.iter_mut().zip(filters) {
        if !matches!(filter, b"unspecified" | b"unset") {
            let mut reading = git(["cat-file", "--filters", "--path"]);
            program.bytes = Some(output_of(reading.arg(&program.name).arg(&program.object), b"")?);
        }
    }
    Ok(())
}

fn seen_from(directory: &Path, path: &Path) -> PathBuf {
    let mut above = directory.ancestors().enumerate();
    let shared =
        above.find_map(|(steps, ancestor)| Some((steps, path.strip_prefix(ancestor).ok()?)));
    shared.map_or(path.to_owned(), |(steps, rest)| {
        std::iter::repeat_n(Path::new(".."), steps).chain([rest]).collect()
    })
}
