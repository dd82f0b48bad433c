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

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use foldhash::HashMap;

use super::process::{git, output_of};
use super::staged::{Index, Replacement, Staged};
use crate::cli::paths::{path_name, path_of_bytes};
use crate::cli::say;
use crate::diagnostics::{Blank, Message};

pub struct IndexFile<'a> {
    path: PathBuf,
    top: &'a Path,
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
    /// The one that stays when a commit is refused.
    pub fn lasting(index: &'a Index) -> Self {
        Self { path: index.git_directory.join("index"), top: &index.top }
    }

    /// Those that must get the new objects. The last is the one that is being committed.
    pub fn all_in_use(index: &'a Index) -> Vec<Self> {
        let lasting = Self::lasting(index);
        let Some(named) = env::var_os("GIT_INDEX_FILE") else { return vec![lasting] };
        let named = Self { path: index.top.join(named), top: &index.top };
        let name = named.path.file_name().unwrap_or_default();
        match name.as_encoded_bytes().starts_with(b"next-index-") {
            true => vec![Self { path: lasting.lock(), top: &index.top }, named],
            false => vec![named],
        }
    }

    /// Whether git drops it if the commit is refused.
    pub fn is_temporary(&self) -> bool {
        self.path.extension().is_some_and(|extension| extension == "lock")
    }

    pub fn must_be_unlocked(&self) -> Result<(), Message> {
        let lock = self.lock();
        if lock.exists() { Err(say::index_locked(Blank::whole(&path_name(&lock)))) } else { Ok(()) }
    }

    /// Drops each file that it has with just the object that was read.
    pub fn drop_those_held(&self, replacements: &mut Vec<Replacement>) -> Result<(), Message> {
        let entries = self.entries()?;
        replacements.retain(|each| entry_of(each.file, &entries).is_none());
        Ok(())
    }

    /// git writes the index whole or not at all. A file that was staged anew since it was read stays.
    pub fn replace(&self, replacements: &[Replacement]) -> Result<(), Message> {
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
            output_of(self.git(["update-index", "-z"]).args(flags), &input)?;
        }
        Ok(())
    }

    /// Notes the files' new times, without which `git diff-index` takes them for changed.
    pub fn refresh(&self) {
        // The next `git status` does the same, so a failure does no harm.
        let refreshing = ["update-index", "-q", "--unmerged", "--ignore-missing", "--refresh"];
        let _ = output_of(&mut self.git(refreshing), b"");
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
