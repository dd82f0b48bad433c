//! The patterns of `include` and `exclude`, and of their flags.

use std::path::{Component, Path, PathBuf};

use crate::cli::choices::List;
use crate::cli::gitignore::{Dialect, Gitignore};
use crate::cli::paths::{absolute, portable_name, seen_from};
use crate::cli::say;
use crate::diagnostics::Message;

pub struct Patterns {
    pub list: List,
    pub directory: PathBuf,
    pub lines: Vec<String>,
    /// Each has the directory that its lines start from. A later one overrides an earlier one.
    sets: Vec<Gitignore>,
}

impl Patterns {
    /// Lines as in a `.gitignore` that lies in `directory`. They may also be paths, such as `./gen`.
    pub fn new(list: List, directory: &Path, lines: &[&str]) -> Result<Self, Message> {
        let readings = lines.iter().flat_map(|&line| {
            [(directory.to_owned(), line.to_owned())].into_iter().chain(as_path(directory, line))
        });
        let set = |run: &[(PathBuf, String)]| {
            let mut set = Gitignore::new(&run[0].0, Dialect::Settings);
            for (_, line) in run {
                set.add(line).ok_or_else(|| say::invalid_pattern(line))?;
            }
            Ok::<_, Message>(set)
        };
        let readings: Vec<_> = readings.collect();
        let sets =
            readings.chunk_by(|one, next| one.0 == next.0).map(set).collect::<Result<_, _>>()?;
        let lines = lines.iter().map(|&line| line.to_owned()).collect();
        Ok(Self { list, directory: directory.to_owned(), lines, sets })
    }

    /// Whether they name this very entry, whose path is absolute. `None` if none mentions it.
    /// With `anywhere`, a bare name also counts outside their directory.
    pub fn verdict(&self, path: &Path, is_directory: bool, anywhere: bool) -> Option<bool> {
        let mut sets = self.sets.iter().rev().filter(|set| {
            set.directory == self.directory && (anywhere || path == self.directory)
                || path.parent().is_some_and(|parent| parent.starts_with(&set.directory))
        });
        sets.find_map(|set| set.verdict(path, is_directory))
    }
}

/// A `line` that is relative to the directory `from`, as it must be written in `to`.
pub fn moved(line: &str, from: &Path, to: &Path) -> String {
    let (negation, written) = line.split_at(usize::from(line.starts_with('!')));
    let is_anchored = written.trim_end_matches('/').contains('/');
    let is_absolute = Path::new(written).is_absolute()
        && as_path(from, line).is_some_and(|(base, _)| base.parent().is_some());
    let is_no_pattern = written.trim().is_empty() || line.starts_with('#');
    if from == to || is_absolute || is_no_pattern || !is_anchored && to.starts_with(from) {
        return line.to_owned();
    }
    let way = portable_name(&seen_from(to, from));
    let start = if from.starts_with(to) { "./" } else { "" };
    let anywhere = if is_anchored { "" } else { "**/" };
    format!("{negation}{start}{way}/{anywhere}{}", written.trim_start_matches('/'))
}

/// For `./gen`, `../gen` or an absolute path: a real directory, and the pattern that starts from it.
fn as_path(directory: &Path, line: &str) -> Option<(PathBuf, String)> {
    let (negation, written) = line.split_at(usize::from(line.starts_with('!')));
    let path = Path::new(written);
    let is_relative = matches!(path.components().next()?, Component::CurDir | Component::ParentDir);
    let whole = (is_relative || path.is_absolute()).then(|| directory.join(path))?;
    let base = whole.ancestors().skip(1).find(|above| above.is_dir())?;
    let real_base = absolute(base);
    let rest = portable_name(whole.strip_prefix(base).ok()?);
    // `/tmp/*` is a pattern for a project's own `tmp`, even when the project lies in `/tmp`.
    let is_above = directory.parent().is_some_and(|parent| parent.starts_with(&real_base));
    let slash = if written.ends_with('/') { "/" } else { "" };
    (is_relative || !is_above || whole.exists())
        .then(|| (real_base, format!("{negation}/{rest}{slash}")))
}
