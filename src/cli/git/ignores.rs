//! The files that tell git what to ignore.

use std::path::{Path, PathBuf};

use super::process::{git, path_from};
use crate::cli::gitignore::{Dialect, Gitignore};

/// The patterns that one directory brings, strongest first.
pub struct Ignores {
    patterns: Vec<Gitignore>,
    /// The patterns of the directories above a repository do not reach into it.
    pub is_top_of_repository: bool,
    /// `core.ignoreCase` of the repository.
    ignores_case: bool,
}

impl Ignores {
    pub fn of(directory: &Path, parent: Option<&Ignores>) -> Self {
        let is_top_of_repository = directory.join(".git").exists();
        let mut files = vec![directory.join(".gitignore")];
        let mut ignores_case = parent.is_some_and(|parent| parent.ignores_case);
        if is_top_of_repository {
            ignores_case = ask(directory, ["config", "--bool", "core.ignoreCase"])
                .is_some_and(|answer| answer == Path::new("true"));
            files.extend(files_of_repository(directory));
        }
        // As in git, a pattern that is not valid matches nothing.
        let read = |file: PathBuf| {
            let mut patterns = Gitignore::new(directory, Dialect::Git { ignores_case });
            let bytes = std::fs::read(file).ok()?;
            for line in String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').lines() {
                patterns.add(line);
            }
            Some(patterns)
        };
        let patterns = files.into_iter().filter(|file| file.is_file()).filter_map(read).collect();
        Self { patterns, is_top_of_repository, ignores_case }
    }

    /// Whether `path` is ignored, if a pattern mentions it.
    pub fn verdict(&self, path: &Path, is_directory: bool) -> Option<bool> {
        self.patterns.iter().find_map(|each| each.verdict(path, is_directory))
    }
}

/// `info/exclude` and `core.excludesFile`, or their usual places if git does not say.
fn files_of_repository(top: &Path) -> impl Iterator<Item = PathBuf> {
    let usual_global = || {
        let home = std::env::var_os("XDG_CONFIG_HOME").filter(|home| !home.is_empty());
        let home = home.map(PathBuf::from).or_else(|| Some(std::env::home_dir()?.join(".config")));
        Some(home?.join("git/ignore"))
    };
    let local = match top.join(".git").is_dir() {
        true => Some(".git/info/exclude".into()),
        false => ask(top, ["rev-parse", "--git-path", "info/exclude"]),
    };
    let global = ask(top, ["config", "--path", "core.excludesFile"]).or_else(usual_global);
    local.into_iter().chain(global).map(|file| top.join(file))
}

/// The one line that git answers about the repository at `top`.
fn ask(top: &Path, question: [&str; 3]) -> Option<PathBuf> {
    let mut command = git(["--git-dir", ".git"]);
    path_from(command.args(question).current_dir(top).env_remove("GIT_COMMON_DIR")).ok()
}
