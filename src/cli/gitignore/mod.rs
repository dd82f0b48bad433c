//! Lines in the syntax of a `.gitignore`, which `include` and `exclude` share.
//!
//! The crates that read them bring an engine for regular expressions, which is a tenth of the build.

mod wildcard;

use std::path::{Path, PathBuf};

pub use wildcard::Dialect;
use wildcard::Wildcard;

pub struct Gitignore {
    /// Where the lines start from.
    pub directory: PathBuf,
    dialect: Dialect,
    lines: Vec<Line>,
}

struct Line {
    wildcard: Wildcard,
    is_negated: bool,
    /// With a `/` before its end, it is about the whole path. Otherwise it is about the last name.
    is_anchored: bool,
    only_directories: bool,
}

impl Gitignore {
    pub fn new(directory: &Path, dialect: Dialect) -> Self {
        Self { directory: directory.to_owned(), dialect, lines: Vec::new() }
    }

    /// `None` if the line is not valid.
    pub fn add(&mut self, line: &str) -> Option<()> {
        let text = without_trailing_spaces(line);
        let (text, is_negated) = text.strip_prefix('!').map_or((text, false), |rest| (rest, true));
        let folder = text.strip_suffix('/').map(|rest| rest.strip_suffix('\\').unwrap_or(rest));
        let text = folder.unwrap_or(text);
        let pattern = text.strip_prefix('/').unwrap_or(text);
        if !line.starts_with('#') && !pattern.is_empty() {
            self.lines.push(Line {
                wildcard: Wildcard::new(pattern, self.dialect)?,
                is_negated,
                is_anchored: text.contains('/'),
                only_directories: folder.is_some(),
            });
        }
        Some(())
    }

    /// Whether the lines name this very entry. The last one that mentions it decides.
    pub fn verdict(&self, path: &Path, is_directory: bool) -> Option<bool> {
        let path = path.strip_prefix(&self.directory).unwrap_or(path).as_os_str();
        let plain = |&byte: &u8| match std::path::is_separator(byte.into()) {
            true => b'/',
            false => self.dialect.folded(byte),
        };
        let path: Vec<_> = path.as_encoded_bytes().iter().map(plain).collect();
        let name = path.rsplit(|&byte| byte == b'/').next().unwrap_or_default();
        let mentions = |line: &&Line| {
            (is_directory || !line.only_directories)
                && line.wildcard.matches(if line.is_anchored { &path } else { name })
        };
        self.lines.iter().rev().find(mentions).map(|line| !line.is_negated)
    }
}

/// A space after a backslash stays.
fn without_trailing_spaces(line: &str) -> &str {
    let trimmed = line.trim_end_matches(' ');
    let backslashes = trimmed.len() - trimmed.trim_end_matches('\\').len();
    &line[..line.len().min(trimmed.len() + backslashes % 2)]
}
