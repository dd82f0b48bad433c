//! Finds the `slsfmt.toml` that governs each file, and lays the flags over it.

mod file;
pub mod patterns;

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;

use super::arguments::Common;
use super::git::staged::Staged;
use super::outcome::UsageError;
use super::paths::{absolute, absolute_entry, directory_of};
use super::settings::Values;
use file::File;
use patterns::Patterns;

pub const FILE_NAME: &str = "slsfmt.toml";

pub struct Settings {
    pub values: Values,
    /// The file that they come from, if only git's index has it.
    pub file_in_index: Option<Staged>,
    /// That of the file that they come from.
    pub directory: Option<PathBuf>,
    pub exclude: Vec<(PathBuf, Patterns)>,
}

pub type Found = Result<Arc<Settings>, UsageError>;

pub struct Configuration<'a> {
    flags: &'a Common,
    /// `--exclude`, and the working directory to which it is relative.
    pub flag_exclude: Option<(Patterns, PathBuf)>,
    /// The settings for every file, when the flags turn the search off.
    fixed: Option<Arc<Settings>>,
    by_directory: HashMap<PathBuf, Found>,
    /// Files that the work tree lacks, by their absolute paths.
    in_index: HashMap<PathBuf, Staged>,
}

impl Settings {
    fn new(file: File, file_in_index: Option<Staged>, flags: &Common) -> Arc<Self> {
        let File { mut values, directory, exclude } = file;
        flags.settings.iter().for_each(|(setting, given)| setting.apply(given, &mut values));
        Arc::new(Self { values, file_in_index, directory, exclude })
    }
}

impl<'a> Configuration<'a> {
    pub fn new(flags: &'a Common) -> Result<Self, UsageError> {
        let fixed = match &flags.config {
            Some(path) => Some(file::load(path, fs::read(path), &absolute(directory_of(path)))?),
            None => flags.no_config.then(File::default),
        };
        let flag_exclude = (!flags.exclude.is_empty()).then(|| {
            let lines = flags.exclude.iter().map(String::as_str);
            let working = absolute(Path::new("."));
            Patterns::new(&working, &lines.collect::<Vec<_>>()).map(|patterns| (patterns, working))
        });
        Ok(Self {
            flags,
            flag_exclude: flag_exclude.transpose().map_err(UsageError)?,
            fixed: fixed.map(|file| Settings::new(file, None, flags)),
            by_directory: HashMap::default(),
            in_index: HashMap::default(),
        })
    }

    /// Makes `files` count as if the work tree had them. It must come before any search.
    pub fn include(&mut self, files: Vec<Staged>) {
        self.in_index.extend(files.into_iter().map(|file| (absolute(&file.path), file)));
    }

    /// The settings for the file at `path`, or for a program that has no path.
    pub fn for_file(&mut self, path: Option<&Path>) -> Found {
        self.for_directory(&absolute(path.map_or(Path::new("."), directory_of)))
    }

    /// `directory` must come from [`absolute`].
    pub fn for_directory(&mut self, directory: &Path) -> Found {
        if let Some(fixed) = &self.fixed {
            return Ok(Arc::clone(fixed));
        }
        if let Some(found) = self.by_directory.get(directory) {
            return found.clone();
        }
        let candidate = directory.join(FILE_NAME);
        let in_index = self.in_index.remove(&candidate);
        let bytes = match &in_index {
            Some(file) => Some(file.bytes.clone().ok_or(ErrorKind::FileTooLarge.into())),
            None => candidate.is_file().then(|| fs::read(&candidate)),
        };
        let found = match (bytes, directory.parent()) {
            (Some(bytes), _) => file::load(&candidate, bytes, directory)
                .map(|file| Settings::new(file, in_index, self.flags)),
            (None, Some(parent)) => self.for_directory(parent),
            (None, None) => Ok(Settings::new(File::default(), None, self.flags)),
        };
        self.by_directory.insert(directory.to_owned(), found.clone());
        found
    }

    /// Whether a pattern names this very entry. `parent` has the settings of its directory.
    pub fn names_entry(&self, parent: &Found, path: &Path, is_directory: bool) -> bool {
        let in_file = parent.as_ref().is_ok_and(|settings| {
            let mut nearest_first = settings.exclude.iter().rev();
            nearest_first.find_map(|(_, each)| each.verdict(path, is_directory, false))
                == Some(true)
        });
        in_file
            || self.flag_exclude.as_ref().is_some_and(|(patterns, working)| {
                !working.starts_with(path)
                    && patterns.verdict(path, is_directory, true) == Some(true)
            })
    }

    /// Whether a pattern names `path` or a directory above it.
    pub fn excludes(&mut self, path: &Path) -> bool {
        let is_directory = path.is_dir();
        let path = absolute_entry(path);
        path.ancestors().zip(path.ancestors().skip(1)).any(|(entry, parent)| {
            let parent = self.for_directory(parent);
            self.names_entry(&parent, entry, is_directory || entry != path)
        })
    }

    /// Whether `path` is left out although it was named outright.
    pub fn forces_out(&mut self, path: &Path) -> bool {
        self.flags.force_exclude && self.excludes(path)
    }
}
