//! The patterns of `exclude` and `--exclude`.

use std::path::Path;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use crate::cli::say;
use crate::diagnostics::Message;

#[derive(Default)]
pub struct Patterns(Option<Gitignore>);

impl Patterns {
    /// Lines as in a `.gitignore` that lies in `directory`.
    pub fn new(directory: &Path, lines: &[&str]) -> Result<Self, Message> {
        let mut builder = GitignoreBuilder::new(directory);
        for line in lines {
            builder.add_line(None, line).map_err(|_| say::invalid_pattern(line))?;
        }
        builder
            .build()
            .map(|built| Self(Some(built)))
            .map_err(|_| say::invalid_pattern(lines.join(" ")))
    }

    /// Whether they name this very entry, whose path is absolute.
    pub fn name(&self, path: &Path, is_directory: bool) -> bool {
        self.0.as_ref().is_some_and(|patterns| patterns.matched(path, is_directory).is_ignore())
    }

    /// Whether `path` lies below their directory.
    pub fn reach(&self, path: &Path) -> bool {
        self.0.as_ref().is_some_and(|patterns| path.starts_with(patterns.path()))
    }
}
