//! Turns the paths on the command line into a sorted list of programs.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::moved_lines::moved;
use super::passed_over::{PassedOver, Reason};
use crate::cli::choices::List;
use crate::cli::config::{Configuration, FILE_NAME, Found, Settings, is_program};
use crate::cli::git::ignores::Ignores;
use crate::cli::git::staged::{Index, Staged};
use crate::cli::input::Input;
use crate::cli::outcome::UsageError;
use crate::cli::paths::{
    absolute, absolute_entry, directory_of, is_plain_file, path_name, without_dot,
};
use crate::cli::say;
use crate::diagnostics::Message;
use crate::format::Lines;
use crate::source;
use crate::support::sort::Sort;

pub struct Program {
    pub input: Input,
    /// An error for a directory that could not be searched.
    pub settings: io::Result<Arc<Settings>>,
    /// What `--lines` leaves of it to format.
    pub lines: Option<Vec<Lines>>,
    /// Whether it passes through unchanged, as one program does under `--force-exclude`.
    pub is_excluded: bool,
    /// Two names for one file have the same.
    pub(super) real_path: Option<PathBuf>,
}

#[derive(Default)]
pub struct Discovery {
    pub programs: Vec<Program>,
    /// The files under a bad `slsfmt.toml` are left alone, and it is reported once.
    pub errors: Vec<UsageError>,
    /// What was passed over by each search that took no file.
    pub notes: Vec<Message>,
    /// Where the programs come from, under `--staged`.
    pub index: Option<Index>,
}

impl Program {
    pub(super) fn new(input: Input, settings: io::Result<Arc<Settings>>) -> Self {
        Self { input, settings, lines: None, is_excluded: false, real_path: None }
    }

    /// The work tree's file for this staged one. Anything but a plain file fails unread.
    pub fn in_work_tree(&self) -> Program {
        let path = self.input.path().map(Path::to_owned).unwrap_or_default();
        let settings = self.settings.as_ref().ok().filter(|_| is_plain_file(&path)).cloned();
        let settings = settings.ok_or(io::ErrorKind::NotFound.into());
        let input = Input::File(path);
        let text =
            |input: &Input| Some(source::decode(&input.read().ok()?).ok()?.text.into_owned());
        let found_again = |lines: &[Lines]| Some(moved(lines, &text(&self.input)?, &text(&input)?));
        let lines = self.lines.as_deref().filter(|_| settings.is_ok());
        let lines = lines.map(|lines| found_again(lines).unwrap_or_default());
        Program { lines, ..Program::new(input, settings) }
    }
}

/// What governs the entries of one directory.
struct Level {
    path: PathBuf,
    settings: Found,
    ignores: Ignores,
    /// Whether `include` names it, or a directory above it.
    is_included: bool,
}

pub fn discover(inputs: Vec<Input>, configuration: &mut Configuration) -> Discovery {
    let mut discovery = Discovery::default();
    for input in inputs {
        match &input {
            _ if input.path().is_some_and(|path| configuration.forces_out(path)) => {}
            Input::File(path) if path.is_dir() => discovery.search(path, configuration),
            _ => discovery.add(
                configuration.for_file(input.path()),
                input.path().map(absolute),
                input,
            ),
        }
    }
    let length = |program: &Program| sort_key(&program.input).map(<[u8]>::len);
    let programs = &mut discovery.programs;
    programs.order_with(|left, right| {
        (&left.real_path, length(left)).cmp(&(&right.real_path, length(right)))
    });
    programs.dedup_by(|later, earlier| {
        later.real_path.is_some() && later.real_path == earlier.real_path
    });
    programs.order_with(|left, right| sort_key(&left.input).cmp(&sort_key(&right.input)));
    discovery
}

/// The staged programs at or below `roots`, or all of them if there are no roots. They are going
/// into the repository, so being hidden or ignored does not spare them.
pub fn discover_staged(
    roots: &[&Path],
    configuration: &mut Configuration,
) -> Result<Discovery, UsageError> {
    let mut roots: Vec<_> =
        roots.iter().map(|&root| (root, absolute_entry(root), PassedOver::default())).collect();
    let index = Index::open().map_err(UsageError)?;
    configuration.add_from_index(index.missing_from_work_tree(FILE_NAME).map_err(UsageError)?);
    let programs = index.programs(|Staged { path, place, .. }| {
        let mut names = |list| configuration.names(list, place, false);
        let reason = match is_program(place, || names(List::Include)) {
            true => names(List::Exclude).then_some(Reason::Excluded),
            false => Some(Reason::OtherName),
        };
        let takes_all = roots.is_empty();
        let root = roots.iter_mut().find(|(_, root, _)| place.starts_with(root));
        match (root, reason) {
            (Some((.., passed_over)), Some(reason)) => passed_over.add(path, false, reason),
            (root, reason) => return reason.is_none() && (takes_all || root.is_some()),
        }
        false
    });
    let programs = programs.map_err(UsageError)?;
    let mut discovery = Discovery::default();
    for (typed, root, passed_over) in roots {
        if !programs.iter().any(|program| program.place.starts_with(&root)) {
            discovery.notes.extend(passed_over.notes(say::nothing_staged(path_name(typed))));
        }
    }
    for program in programs {
        let settings = configuration.for_directory(directory_of(&program.place));
        discovery.add(settings, None, Input::Staged(program));
    }
    Ok(Discovery { index: Some(index), ..discovery })
}

impl Discovery {
    fn add(&mut self, settings: Found, real_path: Option<PathBuf>, input: Input) {
        match settings {
            Ok(settings) => {
                self.programs.push(Program { real_path, ..Program::new(input, Ok(settings)) })
            }
            Err(error) => self.add_error(error),
        }
    }

    fn add_error(&mut self, error: UsageError) {
        if !self.errors.contains(&error) {
            self.errors.push(error);
        }
    }

    fn search(&mut self, root: &Path, configuration: &mut Configuration) {
        let real_root = absolute(root);
        let outer = outer_ignores(&real_root);
        let mut levels = vec![Level::new(real_root, outer.first(), configuration)];
        let programs_before = self.programs.len();
        let mut passed_over = PassedOver::default();
        let mut has_found = levels[0].settings.is_err();
        if let Err(error) = &levels[0].settings {
            self.add_error(error.clone());
        }
        let mut entries = WalkDir::new(root).min_depth(1).into_iter();
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    let input = Input::File(without_dot(error.path().unwrap_or(root)).to_owned());
                    let cause = error
                        .into_io_error()
                        .unwrap_or_else(|| io::Error::other("a loop of links"));
                    self.programs.push(Program::new(input, Err(cause)));
                    continue;
                }
            };
            levels.truncate(entry.depth());
            let kind = entry.file_type();
            let parent = &levels[entry.depth() - 1];
            let path = parent.path.join(entry.file_name());
            let names =
                |list| configuration.names_entry(list, &parent.settings, &path, kind.is_dir());
            let is_included = || parent.is_included || names(List::Include);
            let reason = match entry.file_name().as_encoded_bytes() {
                _ if !kind.is_dir() && !is_program(&path, is_included) => continue,
                [b'.', ..] => Some(Reason::Hidden),
                _ if !kind.is_dir() && !kind.is_file() => Some(Reason::NotAPlainFile),
                _ if names(List::Exclude) => Some(Reason::Excluded),
                _ if is_ignored(&levels, &outer, &path, kind.is_dir()) => Some(Reason::Ignored),
                _ => None,
            };
            let name = without_dot(entry.path());
            match (reason, kind.is_dir()) {
                (None, true) => levels.push(Level::new(path, Some(&parent.ignores), configuration)),
                (None, false) => {
                    has_found = true;
                    self.add(parent.settings.clone(), Some(path), Input::File(name.to_owned()))
                }
                (Some(reason), is_directory) => {
                    passed_over.add(name, is_directory, reason);
                    if is_directory {
                        entries.skip_current_dir();
                    }
                }
            }
        }
        if !has_found && self.programs.len() == programs_before {
            self.notes.extend(passed_over.notes(say::search_took_nothing(path_name(root))));
        }
    }
}

impl Level {
    fn new(path: PathBuf, parent: Option<&Ignores>, configuration: &mut Configuration) -> Self {
        Self {
            settings: configuration.for_directory(&path),
            ignores: Ignores::of(&path, parent),
            is_included: configuration.names(List::Include, &path, true),
            path,
        }
    }
}

/// The nearest pattern that mentions a path decides.
fn is_ignored(levels: &[Level], outer: &[Ignores], path: &Path, is_directory: bool) -> bool {
    let mut nearest_first = levels.iter().rev().map(|level| &level.ignores).chain(outer);
    let verdict = nearest_first.find_map(|ignores| {
        ignores.verdict(path, is_directory).or(ignores.is_top_of_repository.then_some(false))
    });
    verdict.unwrap_or(false)
}

/// Those above `root`, nearest first, up to the top of its repository or else to the working directory.
fn outer_ignores(root: &Path) -> Vec<Ignores> {
    let working = absolute(Path::new("."));
    let top = root.ancestors().position(|directory| directory.join(".git").exists());
    let top = top.or_else(|| root.ancestors().position(|directory| directory == working));
    let directories: Vec<_> = root.ancestors().skip(1).take(top.unwrap_or(0)).collect();
    let mut outer = Vec::new();
    for directory in directories.into_iter().rev() {
        outer.insert(0, Ignores::of(directory, outer.first()));
    }
    outer
}

fn sort_key(input: &Input) -> Option<&[u8]> {
    Some(without_dot(input.path()?).as_os_str().as_encoded_bytes())
}
