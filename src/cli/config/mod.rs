//! Finds the `slsfmt.toml` that governs each file, and lays the flags over it.

mod file;

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;
use ignore::gitignore::Gitignore;

use super::UsageError;
use super::arguments::Common;
use super::choices::Endings;
use super::write::directory_of;

use crate::options::Options;

const FILE_NAME: &str = "slsfmt.toml";

#[derive(Default)]
pub struct Settings {
    pub options: Options,
    pub endings: Endings,
    exclude: Option<Gitignore>,
}

pub type Found = Result<Arc<Settings>, UsageError>;

pub struct Configuration<'a> {
    flags: &'a Common,
    /// The settings for every file, when the flags turn the search off.
    fixed: Option<Arc<Settings>>,
    by_directory: HashMap<PathBuf, Found>,
}

impl Settings {
    /// Whether `exclude` names this very entry, whose path is absolute.
    pub fn excludes(&self, path: &Path, is_directory: bool) -> bool {
        self.exclude.as_ref().is_some_and(|patterns| {
            path.starts_with(patterns.path()) && patterns.matched(path, is_directory).is_ignore()
        })
    }

    fn with_flags(mut self, flags: &Common) -> Arc<Self> {
        let options = &mut self.options;
        options.style = flags.style.unwrap_or(options.style);
        options.rules = flags.rules.unwrap_or(options.rules);
        options.indent = flags.indent.unwrap_or(options.indent);
        let switch = |setting: &mut bool, on: bool, off: bool| *setting = on || *setting && !off;
        switch(&mut options.flat_else_if, flags.flat_else_if, flags.no_flat_else_if);
        switch(&mut options.remove_parens, flags.remove_parens, flags.no_remove_parens);
        switch(&mut options.typecheck, flags.typecheck, flags.no_typecheck);
        self.endings = flags.line_ending.unwrap_or(self.endings);
        Arc::new(self)
    }
}

impl<'a> Configuration<'a> {
    pub fn new(flags: &'a Common) -> Result<Self, UsageError> {
        let fixed = match &flags.config {
            Some(path) => Some(file::load(path, &absolute(directory_of(path)))?),
            None => flags.no_config.then(Settings::default),
        };
        Ok(Self {
            flags,
            fixed: fixed.map(|settings| settings.with_flags(flags)),
            by_directory: HashMap::default(),
        })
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
        let found = match directory.parent() {
            _ if candidate.is_file() => {
                file::load(&candidate, directory).map(|settings| settings.with_flags(self.flags))
            }
            Some(parent) => self.for_directory(parent),
            None => Ok(Settings::default().with_flags(self.flags)),
        };
        self.by_directory.insert(directory.to_owned(), found.clone());
        found
    }

    /// Whether `--force-exclude` is given, and a search from above would not have reached `path`.
    pub fn forces_out(&mut self, path: &Path) -> bool {
        if !self.flags.force_exclude {
            return false;
        }
        let is_directory = path.is_dir();
        let path = match path.file_name() {
            Some(name) if !is_directory => absolute(directory_of(path)).join(name),
            _ => absolute(path),
        };
        path.ancestors().zip(path.ancestors().skip(1)).any(|(entry, parent)| {
            self.for_directory(parent)
                .is_ok_and(|settings| settings.excludes(entry, is_directory || entry != path))
        })
    }
}

/// The real path of a directory, or the most that can be told of one that does not exist.
pub fn absolute(directory: &Path) -> PathBuf {
    directory.canonicalize().unwrap_or_else(|_| {
        let mut result = std::env::current_dir().unwrap_or_default();
        for component in directory.components() {
            match component {
                Component::CurDir => {}
                Component::ParentDir => drop(result.pop()),
                other => result.push(other),
            }
        }
        result
    })
}
