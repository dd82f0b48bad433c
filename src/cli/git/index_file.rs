//! The index files of a commit in progress, and putting new objects in them.
//!
//! git names the index that it will commit in `GIT_INDEX_FILE` (see `prepare_index` in its
//! `builtin/commit.c`):
//!
//! | commit | the hook's index | afterwards |
//! |---|---|---|
//! | plain | `index` | it stays, even if the commit is refused |
//! | `-a`, `-i`, `-p` | `index.lock` | it replaces `index`, if the commit is made |
//! | `PATH`, `-o` | `next-index-PID.lock` | it is dropped, and `index.lock` replaces `index` |

use std::fs::File;
use std::io::{self, Seek};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, thread};

use foldhash::HashMap;

use super::process::{git, in_scratch, output_of};
use super::staged::{Index, Replacement, Staged};
use crate::cli::paths::{path_name, path_of_bytes};
use crate::cli::say;
use crate::diagnostics::{Blank, Language, Message};

/// An editor runs `git status` when a file changes, and that locks the index for a moment.
const WAIT_FOR_A_LOCK: Duration = Duration::from_secs(2);
const PAUSE: Duration = Duration::from_millis(20);

pub struct IndexFile<'a> {
    path: PathBuf,
    top: &'a Path,
    /// The file itself, if git removes it when the commit is refused or cancelled.
    temporary: Option<File>,
}

/// What `ls-files` tells of one file.
struct Entry {
    object: String,
    skips_work_tree: bool,
    is_assumed_unchanged: bool,
}

/// Whether `git commit` runs this process. It sets both variables for its hooks.
pub fn is_in_commit() -> bool {
    ["GIT_INDEX_FILE", "GIT_AUTHOR_DATE"].iter().all(|name| env::var_os(name).is_some())
}

impl<'a> IndexFile<'a> {
    /// Those that must get the new objects. The last is the one that is being committed.
    ///
    /// `None` for a commit of some paths from an index of the user's own, which git does not name.
    pub fn all_in_use(index: &'a Index) -> Result<Option<Vec<Self>>, Message> {
        let usual =
            Self { path: index.git_directory.join("index"), top: &index.top, temporary: None };
        let Some(named) = env::var_os("GIT_INDEX_FILE") else { return Ok(Some(vec![usual])) };
        let named = usual.at(index.top.join(named));
        if named.path.extension().is_none_or(|extension| extension != "lock") || !is_in_commit() {
            return Ok(Some(vec![named]));
        }
        let name = named.path.file_name().unwrap_or_default();
        let is_partial = name.as_encoded_bytes().starts_with(b"next-index-");
        let named = named.held().map_err(|error| say::commit_is_gone(say::cause(&error)))?;
        Ok(match is_partial {
            true => usual.at(usual.lock()).held().ok().map(|whole| vec![whole, named]),
            false => Some(vec![named]),
        })
    }

    fn at(&self, path: PathBuf) -> Self {
        Self { path, top: self.top, temporary: None }
    }

    fn held(self) -> io::Result<Self> {
        let file = File::options().read(true).write(true).open(&self.path)?;
        Ok(Self { temporary: Some(file), ..self })
    }

    /// The one that this temporary one is to replace, and that stays if the commit is refused.
    pub fn lasting(&self) -> Option<Self> {
        self.temporary.as_ref().map(|_| self.at(self.path.with_extension("")))
    }

    pub fn must_be_unlocked(&self) -> Result<(), Message> {
        let lock = self.lock();
        patiently(|| match lock.exists() {
            true => Err(say::index_locked(Blank::whole(&path_name(&lock)))),
            false => Ok(()),
        })
    }

    /// The places of the files that it has with just the object that was read.
    pub fn those_held(&self, replacements: &[Replacement]) -> Result<Vec<usize>, Message> {
        let entries = self.entries()?;
        let held = replacements.iter().filter(|each| entry_of(each.file, &entries).is_some());
        Ok(held.map(|each| each.at).collect())
    }

    pub fn replace(&self, replacements: &[Replacement]) -> Result<(), Message> {
        let Some(own) = &self.temporary else { return self.update(replacements) };
        // git writes an index by a rename, which would bring back a lock that a cancelled commit has
        // removed. So it works on a copy. If copying that back fails, so does the commit.
        in_scratch(|scratch| {
            let failure = |error| say::cannot_use_scratch(say::cause(&error));
            let copy = self.at(scratch.join("index"));
            File::create(&copy.path).and_then(|to| copy_with_time(own, &to)).map_err(failure)?;
            copy.update(replacements)?;
            File::open(&copy.path).and_then(|from| copy_with_time(&from, own)).map_err(failure)
        })
    }

    /// git writes the index whole or not at all. A file that was staged anew since it was read stays.
    fn update(&self, replacements: &[Replacement]) -> Result<(), Message> {
        let entries = self.entries()?;
        let (mut lines, mut skipped, mut assumed) = (Vec::new(), Vec::new(), Vec::new());
        for Replacement { file, object, .. } in replacements {
            let Some(entry) = entry_of(file, &entries) else { continue };
            let name = [file.name.as_os_str().as_encoded_bytes(), b"\0"].concat();
            lines.extend(format!("{} {object}\t", file.mode).bytes().chain(name.iter().copied()));
            skipped.extend(name.iter().filter(|_| entry.skips_work_tree));
            assumed.extend(name.iter().filter(|_| entry.is_assumed_unchanged));
        }
        // A new entry has lost its two marks.
        let updates: [(&[&str], _); 3] = [
            (&["--index-info"], lines),
            (&["--skip-worktree", "--stdin"], skipped),
            (&["--assume-unchanged", "--stdin"], assumed),
        ];
        for (flags, input) in updates.into_iter().filter(|(_, input)| !input.is_empty()) {
            patiently(|| output_of(self.git(["update-index", "-z"]).args(flags), &input))?;
        }
        // This notes the files' new times, without which `git diff-index` takes them for changed. The
        // next `git status` does the same, so a failure does no harm.
        let refreshing = ["update-index", "-q", "--unmerged", "--ignore-missing", "--refresh"];
        let _ = output_of(&mut self.git(refreshing), b"");
        Ok(())
    }

    fn entries(&self) -> Result<HashMap<PathBuf, Entry>, Message> {
        let listing = output_of(&mut self.git(["ls-files", "-z", "-v", "--stage"]), b"")?;
        let entry = |line: &[u8]| {
            // `tag mode object stage<TAB>name`
            let mut halves = line.splitn(2, |&byte| byte == b'\t');
            let mut parts = str::from_utf8(halves.next()?).ok()?.split(' ');
            let (tag, object, stage) = (parts.next()?, parts.nth(1)?, parts.next()?);
            let entry = Entry {
                object: object.to_owned(),
                skips_work_tree: tag.eq_ignore_ascii_case("S"),
                is_assumed_unchanged: tag.starts_with(char::is_lowercase),
            };
            (stage == "0").then_some((path_of_bytes(halves.next()?), entry))
        };
        Ok(listing.split(|&byte| byte == 0).filter_map(entry).collect())
    }

    fn lock(&self) -> PathBuf {
        let mut name =
            std::fs::canonicalize(&self.path).unwrap_or(self.path.clone()).into_os_string();
        name.push(".lock");
        name.into()
    }

    fn git<const COUNT: usize>(&self, arguments: [&str; COUNT]) -> Command {
        let mut command = git(arguments);
        command.env("GIT_INDEX_FILE", &self.path).current_dir(self.top);
        command
    }
}

fn entry_of<'e>(file: &Staged, entries: &'e HashMap<PathBuf, Entry>) -> Option<&'e Entry> {
    entries.get(&file.name).filter(|entry| entry.object == file.object)
}

/// Tries again for a while if the failure names a lock, as git's does in every language.
fn patiently<T>(attempt: impl Fn() -> Result<T, Message>) -> Result<T, Message> {
    let start = Instant::now();
    loop {
        let result = attempt();
        let is_locked =
            (result.as_ref()).is_err_and(|why| why.text(Language::English).contains(".lock"));
        if !is_locked || start.elapsed() > WAIT_FOR_A_LOCK {
            return result;
        }
        thread::sleep(PAUSE);
    }
}

/// git tells by the time of an index which files may have changed since it was written.
fn copy_with_time(mut from: &File, mut to: &File) -> io::Result<()> {
    from.rewind()?;
    to.rewind()?;
    let length = io::copy(&mut from, &mut to)?;
    to.set_len(length)?;
    to.set_modified(from.metadata()?.modified()?)
}
