//! The files that a commit would hold, as git has them staged.

use std::path::{Path, PathBuf};

use foldhash::HashSet;

use super::process::{self, git, output_of};
use crate::cli::paths::{absolute, has_sls_extension, path_of_bytes};
use crate::cli::say;
use crate::diagnostics::Message;
use crate::limits;

/// Variables that change what a pathspec means.
const PATHSPEC_SETTINGS: [&str; 4] =
    ["GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS"];

#[derive(Clone, Debug)]
pub struct Staged {
    /// From the working directory.
    pub path: PathBuf,
    /// From the top of the work tree.
    pub name: PathBuf,
    object: String,
    /// `None` past the input limit.
    pub bytes: Option<Vec<u8>>,
}

pub struct Index {
    top: PathBuf,
    working: PathBuf,
}

impl Index {
    pub fn open() -> Result<Self, Message> {
        Ok(Self { top: absolute(&process::top()?), working: absolute(Path::new(".")) })
    }

    /// The programs that the commit adds or changes, and that `is_wanted` accepts.
    pub fn programs(
        &self,
        mut is_wanted: impl FnMut(&Path) -> bool,
    ) -> Result<Vec<Staged>, Message> {
        let fields = diff(&["--cached", "--raw", "--no-abbrev", "--diff-filter=AMT"])?;
        let program = |[change, name]: &[PathBuf; 2]| {
            // `:old-mode new-mode old-object new-object status`
            let mut parts = change.to_str()?.split(' ');
            let file = self.file(parts.nth(1)?, parts.nth(1)?, name)?;
            (has_sls_extension(name) && is_wanted(&file.path)).then_some(file)
        };
        let mut programs: Vec<_> = fields.as_chunks().0.iter().filter_map(program).collect();
        if !programs.is_empty() {
            drop_merged(&mut programs)?;
        }
        with_contents(programs)
    }

    /// The files called `file_name` that the work tree lacks, as a sparse checkout may.
    pub fn missing_from_work_tree(&self, file_name: &str) -> Result<Vec<Staged>, Message> {
        let pathspec = format!(":(top,glob)**/{file_name}");
        let mut listing = git(["ls-files", "-z", "--stage", "--full-name", &pathspec]);
        for setting in PATHSPEC_SETTINGS {
            listing.env_remove(setting);
        }
        let missing = |entry: &[u8]| {
            // `mode object stage<TAB>name`
            let mut halves = entry.splitn(2, |&byte| byte == b'\t');
            let mut parts = str::from_utf8(halves.next()?).ok()?.split(' ');
            let file = self.file(parts.next()?, parts.next()?, &path_of_bytes(halves.next()?))?;
            (!file.path.exists()).then_some(file)
        };
        let entries = output_of(&mut listing, b"")?;
        with_contents(entries.split(|&byte| byte == 0).filter_map(missing).collect())
    }

    /// `None` for a link or a submodule.
    fn file(&self, mode: &str, object: &str, name: &Path) -> Option<Staged> {
        mode.starts_with("100").then(|| Staged {
            path: seen_from(&self.working, &self.top.join(name)),
            name: name.to_owned(),
            object: object.to_owned(),
            bytes: None,
        })
    }
}

/// The names of the files with changes that are not staged, a removal included.
pub fn unstaged() -> Result<HashSet<PathBuf>, Message> {
    Ok(diff(&["--name-only"])?.into_iter().collect())
}

/// The fields that `git diff` lists, whatever the user's settings. A renamed file counts as added.
fn diff(flags: &[&str]) -> Result<Vec<PathBuf>, Message> {
    let mut listing = git(["-c", "diff.relative=false", "-c", "diff.autoRefreshIndex=true"]);
    let listing = output_of(listing.args(["diff", "-z", "--no-renames"]).args(flags), b"")?;
    Ok(listing.split(|&byte| byte == 0).map(path_of_bytes).collect())
}

impl Staged {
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
        let changed = diff(&["--cached", "--name-only", "--end-of-options", parent, "--"])?;
        let changed: HashSet<_> = changed.into_iter().collect();
        programs.retain(|program| changed.contains(&program.name));
    }
    Ok(())
}

fn with_contents(mut files: Vec<Staged>) -> Result<Vec<Staged>, Message> {
    if !files.is_empty() {
        read_objects(&mut files)?;
        undo_filters(&mut files)?;
    }
    Ok(files)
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
