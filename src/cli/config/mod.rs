//! Finds the `slsfmt.toml` that governs each file, and lays the flags over it.

mod file;
pub mod patterns;

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;

use super::arguments::Common;
use super::choices::List;
use super::git::staged::Staged;
use super::outcome::UsageError;
use super::paths::{absolute, absolute_entry, directory_of, has_no_links, has_sls_extension};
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
    pub patterns: Vec<(PathBuf, Patterns)>,
}

pub type Found = Result<Arc<Settings>, UsageError>;

pub struct Configuration<'a> {
    flags: &'a Common,
    /// Those of `--include` and `--exclude`, which are relative to the working directory.
    pub flag_patterns: Vec<Patterns>,
    /// The settings for every file, when the flags turn the search off.
    fixed: Option<Arc<Settings>>,
    by_directory: HashMap<PathBuf, Found>,
    /// Files that the work tree lacks, by their absolute paths.
    in_index: HashMap<PathBuf, Staged>,
}

/// Whether a file counts as a program. A pattern that names a whole folder spares its configuration.
pub fn is_program(path: &Path, is_included: impl FnOnce() -> bool) -> bool {
    has_sls_extension(path) || is_included() && !path.ends_with(FILE_NAME)
}

impl Settings {
    fn new(file: File, file_in_index: Option<Staged>, flags: &Common) -> Arc<Self> {
        let File { mut values, directory, patterns } = file;
        flags.settings.iter().for_each(|(setting, given)| setting.apply(given, &mut values));
        Arc::new(Self { values, file_in_index, directory, patterns })
    }
}

impl<'a> Configuration<'a> {
    pub fn new(flags: &'a Common) -> Result<Self, UsageError> {
        let fixed = match &flags.config {
            Some(path) => Some(file::load(path, fs::read(path), &absolute(directory_of(path)))?),
            None => flags.no_config.then(File::default),
        };
        let of_flag = |(list, lines): &(List, Vec<String>)| {
            let lines: Vec<_> = lines.iter().map(String::as_str).collect();
            Patterns::new(*list, &absolute(Path::new(".")), &lines).map_err(UsageError)
        };
        Ok(Self {
            flags,
            flag_patterns: flags.patterns.iter().map(of_flag).collect::<Result<_, _>>()?,
            fixed: fixed.map(|file| Settings::new(file, None, flags)),
            by_directory: HashMap::default(),
            in_index: HashMap::default(),
        })
    }

    /// Makes `files` count as if the work tree had them. It must come before any search.
    pub fn add_from_index(&mut self, files: Vec<Staged>) {
        self.in_index.extend(files.into_iter().map(|file| (file.place.clone(), file)));
    }

    /// The settings for the file at `path`, or for a program that has no path.
    pub fn for_file(&mut self, path: Option<&Path>) -> Found {
        self.for_directory(&absolute(path.map_or(Path::new("."), directory_of)))
    }

    /// `directory` must come from [`absolute`], or from the place of a staged file.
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
            None => (candidate.is_file() && has_no_links(directory)).then(|| fs::read(&candidate)),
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

    /// Whether a pattern of `list` names this very entry. `parent` has the settings of its directory.
    pub fn names_entry(&self, list: List, parent: &Found, path: &Path, is_directory: bool) -> bool {
        let is_of_list = |patterns: &&Patterns| patterns.list == list;
        let in_file = parent.as_ref().is_ok_and(|settings| {
            let nearest_first = settings.patterns.iter().rev().map(|(_, patterns)| patterns);
            nearest_first
                .filter(is_of_list)
                .find_map(|each| each.verdict(path, is_directory, false))
                == Some(true)
        });
        in_file
            || self.flag_patterns.iter().find(is_of_list).is_some_and(|patterns| {
                !patterns.directory.starts_with(path)
                    && patterns.verdict(path, is_directory, true) == Some(true)
            })
    }

    /// Whether a pattern of `list` names `place`, which is absolute, or a directory above it.
    pub fn names(&mut self, list: List, place: &Path, is_directory: bool) -> bool {
        place.ancestors().zip(place.ancestors().skip(1)).any(|(entry, parent)| {
            let parent = self.for_directory(parent);
            self.names_entry(list, &parent, entry, is_directory || entry != place)
        })
    }

    pub fn excludes(&mut self, path: &Path) -> bool {
        self.names(List::Exclude, &absolute_entry(path), path.is_dir())
    }

    /// Whether `path` is left out although it was named outright.
    pub fn forces_out(&mut self, path: &Path) -> bool {
        self.flags.force_exclude && self.excludes(path)
    }
}
