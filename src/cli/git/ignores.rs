//! The files that tell git what to ignore.

use std::path::{Path, PathBuf};

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::process::{git, path_from};

/// The patterns that one directory brings, strongest first.
pub struct Ignores {
    patterns: Vec<Gitignore>,
    /// The patterns of the directories above a repository do not reach into it.
    pub is_top_of_repository: bool,
}

impl Ignores {
    pub fn of(directory: &Path) -> Self {
        let is_top_of_repository = directory.join(".git").exists();
        let mut files = vec![directory.join(".gitignore")];
        if is_top_of_repository {
            files.extend(files_of_repository(directory));
        }
        // As in git, a pattern that is not valid matches nothing.
        let read = |file: PathBuf| {
            let mut builder = GitignoreBuilder::new(directory);
            builder.add(file);
            builder.build().ok()
        };
        let patterns = files.into_iter().filter(|file| file.is_file()).filter_map(read).collect();
        Self { patterns, is_top_of_repository }
    }

    /// Whether `path` is ignored, if a pattern mentions it.
    pub fn verdict(&self, path: &Path, is_directory: bool) -> Option<bool> {
        let mut verdicts = self.patterns.iter().map(|each| each.matched(path, is_directory));
        verdicts.find(|verdict| !verdict.is_none()).map(|verdict| verdict.is_ignore())
    }
}

/// `info/exclude` and `core.excludesFile`, or their usual places if git does not say.
fn files_of_repository(top: &Path) -> impl Iterator<Item = PathBuf> {
    let ask = |question: [&str; 3]| {
        let mut command = git(["--git-dir", ".git"]);
        path_from(command.args(question).current_dir(top).env_remove("GIT_COMMON_DIR")).ok()
    };
    let usual_global = || {
        let home = std::env::var_os("XDG_CONFIG_HOME").filter(|home| !home.is_empty());
        let home = home.map(PathBuf::from).or_else(|| Some(std::env::home_dir()?.join(".config")));
        Some(home?.join("git/ignore"))
    };
    let local = match top.join(".git").is_dir() {
        true => Some(".git/info/exclude".into()),
        false => ask(["rev-parse", "--git-path", "info/exclude"]),
    };
    let global = ask(["config", "--path", "core.excludesFile"]).or_else(usual_global);
    local.into_iter().chain(global).map(|file| top.join(file))
}
