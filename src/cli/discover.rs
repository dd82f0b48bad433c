//! Turns the paths on the command line into a sorted list of programs.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::gitignore::Gitignore;
use walkdir::WalkDir;

use super::UsageError;
use super::config::{Configuration, Found, Settings, absolute};
use super::input::{Input, has_sls_extension};

pub struct Job {
    pub input: Input,
    /// An error for a directory that could not be searched.
    pub settings: io::Result<Arc<Settings>>,
}

#[derive(Default)]
pub struct Discovery {
    pub jobs: Vec<Job>,
    /// The files under a bad `slsfmt.toml` are left alone, and it is reported once.
    pub errors: Vec<UsageError>,
}

/// What governs the entries of one directory.
struct Level {
    path: PathBuf,
    settings: Found,
    gitignore: Option<Gitignore>,
}

pub fn discover(inputs: Vec<Input>, configuration: &mut Configuration) -> Discovery {
    let mut discovery = Discovery::default();
    for input in inputs {
        match &input {
            _ if input.path().is_some_and(|path| configuration.forces_out(path)) => {}
            Input::File(path) if path.is_dir() => discovery.search(path, configuration),
            _ => discovery.add(configuration.for_file(input.path()), input),
        }
    }
    discovery.jobs.sort_by(|left, right| sort_key(&left.input).cmp(&sort_key(&right.input)));
    discovery.jobs.dedup_by(|later, earlier| {
        later.input.path().is_some() && sort_key(&later.input) == sort_key(&earlier.input)
    });
    discovery
}

impl Discovery {
    fn add(&mut self, settings: Found, input: Input) {
        match settings {
            Ok(settings) => self.jobs.push(Job { input, settings: Ok(settings) }),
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
        let outer = outer_gitignores(&real_root);
        let mut levels = vec![Level::new(real_root, configuration)];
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
                    self.jobs.push(Job { input, settings: Err(cause) });
                    continue;
                }
            };
            levels.truncate(entry.depth());
            let (kind, parent) = (entry.file_type(), &levels[entry.depth() - 1]);
            let path = parent.path.join(entry.file_name());
            let is_wanted = (kind.is_dir() || kind.is_file() && has_sls_extension(&path))
                && !entry.file_name().as_encoded_bytes().starts_with(b".")
                && !parent
                    .settings
                    .as_ref()
                    .is_ok_and(|settings| settings.excludes(&path, kind.is_dir()))
                && !is_ignored(&levels, &outer, &path, kind.is_dir());
            match (is_wanted, kind.is_dir()) {
                (true, true) => levels.push(Level::new(path, configuration)),
                (true, false) => self.add(
                    parent.settings.clone(),
                    Input::File(without_dot(entry.path()).to_owned()),
                ),
                (false, true) => entries.skip_current_dir(),
                (false, false) => {}
            }
        }
    }
}

impl Level {
    fn new(path: PathBuf, configuration: &mut Configuration) -> Self {
        Self { settings: configuration.for_directory(&path), gitignore: gitignore_in(&path), path }
    }
}

/// The nearest `.gitignore` that mentions a path decides.
fn is_ignored(levels: &[Level], outer: &[Gitignore], path: &Path, is_directory: bool) -> bool {
    let nearest_first =
        levels.iter().rev().filter_map(|level| level.gitignore.as_ref()).chain(outer);
    let verdict = nearest_first
        .map(|patterns| patterns.matched(path, is_directory))
        .find(|verdict| !verdict.is_none());
    verdict.is_some_and(|verdict| verdict.is_ignore())
}

/// Those above `root`, up to the top of its repository or else to the working directory.
fn outer_gitignores(root: &Path) -> Vec<Gitignore> {
    let working = absolute(Path::new("."));
    let top = root.ancestors().position(|directory| directory.join(".git").exists());
    let top = top.or_else(|| root.ancestors().position(|directory| directory == working));
    root.ancestors().skip(1).take(top.unwrap_or(0)).filter_map(gitignore_in).collect()
}

/// As in git, a pattern that is not valid matches nothing.
fn gitignore_in(directory: &Path) -> Option<Gitignore> {
    let path = directory.join(".gitignore");
    path.is_file().then(|| Gitignore::new(path).0)
}

fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}

fn sort_key(input: &Input) -> Option<&[u8]> {
    let bytes = input.path()?.as_os_str().as_encoded_bytes();
    Some(bytes.strip_prefix(b"./").unwrap_or(bytes))
}
