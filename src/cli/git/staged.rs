//! The files that a commit would hold, as git has them staged.

use std::path::{Path, PathBuf};

use foldhash::HashSet;

use super::process::{self, git, output_of};
use crate::cli::paths::{absolute, directory_of, has_no_links, path_of_bytes, seen_from};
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
    /// From the root, and through no link that has taken the place of one of its folders.
    pub place: PathBuf,
    pub mode: String,
    pub object: String,
    /// Its object in `HEAD`, if it has the same mode there.
    committed: Option<String>,
    pub has_filter: bool,
    /// Whether its attributes have git store CRLF as LF. `None` leaves that to `core.autocrlf`.
    pub is_text: Option<bool>,
    /// `None` past the input limit.
    pub bytes: Option<Vec<u8>>,
}

pub struct Index {
    pub top: PathBuf,
    pub git_directory: PathBuf,
    /// `top` and the working directory, in the form that [`absolute`] gives.
    real_top: PathBuf,
    working: PathBuf,
    /// What `git diff --raw` says of each file that the commit changes, and its name.
    changes: Vec<[PathBuf; 2]>,
    /// The other parents, in a merge.
    merged: Vec<String>,
}

impl Index {
    pub fn open() -> Result<Self, Message> {
        let top = process::top()?;
        let git_directory = process::path_from(&mut git(["rev-parse", "--absolute-git-dir"]))?;
        let merged = std::fs::read_to_string(git_directory.join("MERGE_HEAD")).unwrap_or_default();
        let fields = diff(&["--cached", "--raw", "--no-abbrev", "--ignore-submodules=none"])?;
        Ok(Self {
            real_top: absolute(&top),
            top,
            git_directory,
            working: absolute(Path::new(".")),
            changes: fields.as_chunks().0.to_vec(),
            merged: merged.lines().map(str::to_owned).collect(),
        })
    }

    /// The files that the commit adds or changes, and that `is_wanted` accepts.
    pub fn programs(
        &self,
        mut is_wanted: impl FnMut(&Staged) -> bool,
    ) -> Result<Vec<Staged>, Message> {
        let program = |[change, name]: &[PathBuf; 2]| {
            // `:old-mode new-mode old-object new-object status`
            let parts: Vec<_> = change.to_str()?.trim_start_matches(':').split(' ').collect();
            let [old_mode, mode, old_object, object, _] = parts[..] else { return None };
            let committed = (old_mode == mode).then(|| old_object.to_owned());
            let file = Staged { committed, ..self.file(mode, object, name)? };
            is_wanted(&file).then_some(file)
        };
        let mut programs: Vec<_> = self.changes.iter().filter_map(program).collect();
        // In a merge, a file that is the same as in another parent is not this commit's work.
        for parent in &self.merged {
            let changed = diff(&["--cached", "--name-only", "--end-of-options", parent, "--"])?;
            let changed: HashSet<_> = changed.into_iter().collect();
            programs.retain(|program| changed.contains(&program.name));
        }
        with_contents(programs)
    }

    /// Whether the commit would be empty after these. A merge never is, since it joins histories.
    pub fn is_undone_by(&self, replacements: &[Replacement]) -> bool {
        let undoes = |each: &Replacement| each.file.committed.as_ref() == Some(&each.object);
        self.merged.is_empty()
            && replacements.len() == self.changes.len()
            && replacements.iter().all(undoes)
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
            (!file.path.exists() || !has_no_links(directory_of(&file.path))).then_some(file)
        };
        let entries = output_of(&mut listing, b"")?;
        with_contents(entries.split(|&byte| byte == 0).filter_map(missing).collect())
    }

    /// `None` for a link, a submodule, or a file that is removed or in conflict.
    fn file(&self, mode: &str, object: &str, name: &Path) -> Option<Staged> {
        mode.starts_with("100").then(|| Staged {
            path: seen_from(&self.working, &self.real_top.join(name)),
            name: name.to_owned(),
            place: self.real_top.join(name),
            mode: mode.to_owned(),
            object: object.to_owned(),
            committed: None,
            has_filter: false,
            is_text: None,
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

/// A staged file and the object that is to take its place.
pub struct Replacement<'a> {
    /// Its place among the programs of the run.
    pub at: usize,
    pub file: &'a Staged,
    pub object: String,
}

impl Staged {
    /// What git would write to this file's place in the work tree, if it held `object`.
    pub fn as_checked_out(&self, object: &str) -> Result<Vec<u8>, Message> {
        output_of(git(["cat-file", "--filters", "--path"]).arg(&self.name).arg(object), b"")
    }
}

fn with_contents(mut files: Vec<Staged>) -> Result<Vec<Staged>, Message> {
    if !files.is_empty() {
        read_objects(&mut files)?;
        read_attributes(&mut files)?;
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

fn read_attributes(programs: &mut [Staged]) -> Result<(), Message> {
    let names =
        programs.iter().map(|each| [each.path.as_os_str().as_encoded_bytes(), b"\0"].concat());
    let names = names.collect::<Vec<_>>().concat();
    let mut asking = git(["check-attr", "-z", "--stdin", "filter", "text", "eol", "crlf"]);
    let answers = output_of(&mut asking, &names)?;
    // Each answer is a path, an attribute and its value.
    let values = answers.split(|&byte| byte == 0).skip(2).step_by(3).map(String::from_utf8_lossy);
    let values: Vec<_> = values.collect();
    for (program, [filter, text, eol, crlf]) in programs.iter_mut().zip(values.as_chunks().0) {
        program.is_text = is_text(text, crlf, eol);
        program.has_filter = !matches!(filter.as_ref(), "unspecified" | "unset");
        // Under a filter such as LFS or git-crypt, the object is not the program itself.
        if program.has_filter {
            program.bytes = Some(program.as_checked_out(&program.object)?);
        }
    }
    Ok(())
}

/// From the answers of `check-attr`, as `convert_attrs` in git's `convert.c` reads them.
fn is_text(text: &str, crlf: &str, eol: &str) -> Option<bool> {
    let stated = [text, crlf].into_iter().find_map(|value| match value {
        "set" | "input" | "auto" => Some(true),
        "unset" => Some(false),
        _ => None,
    });
    stated.or(matches!(eol, "lf" | "crlf").then_some(true))
}
