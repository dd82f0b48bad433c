//! `install-hook` and `uninstall-hook`. Neither changes a hook that someone else wrote or edited.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::advice::quoted;
use super::managers::Manager;
use super::script::{Task, is_unedited};
use crate::cli::arguments::{Common, Duties};
use crate::cli::choices::{STYLES, word_for};
use crate::cli::config::Configuration;
use crate::cli::console::Console;
use crate::cli::git::process::{self, git, output_of, path_from};
use crate::cli::outcome::{Status, UsageError};
use crate::cli::paths::{absolute, below, directory_of, path_name, path_of_bytes};
use crate::cli::say;
use crate::cli::write::{Refusal, write};
use crate::diagnostics::{Blank, Message};

/// The file that git runs before a commit.
struct Hook {
    path: PathBuf,
    top: PathBuf,
    is_for_every_repository: bool,
    /// Whether `core.hooksPath` names no directory, which is how people turn hooks off.
    is_turned_off: bool,
}

enum Contents {
    Nothing,
    /// Exactly what some release of slsfmt installs.
    Ours(String),
    /// Someone's own script, with these lines that run slsfmt.
    CallsSlsfmt(Vec<String>),
    Generated(Manager),
    Other,
}

pub fn install(
    duties: Duties,
    flags: &Common,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let hook = Hook::find().map_err(UsageError)?;
    if hook.is_turned_off {
        return Err(UsageError(say::hooks_are_off()));
    }
    let failure = |Refusal(reason)| UsageError(say::cannot_install_hook(hook.shown(), reason));
    let contents = contents_of(&hook.path).map_err(|error| failure(error.into()))?;
    // A hook in a work tree is committed, so it must not name a path of this machine.
    let fallback = std::env::current_exe().ok().filter(|_| !hook.is_in_work_tree());
    let has_fallback = fallback.is_some() && !matches!(contents, Contents::CallsSlsfmt(_));
    let mut configuration = Configuration::new(flags)?;
    let task = Task { duties, flags, top: &hook.top };
    let script = task.script(fallback.as_deref());
    let lines = Blank::Text(task.lines().collect::<Vec<_>>().join("\n    "));
    let is_ours = matches!(contents, Contents::Nothing | Contents::Ours(_));
    let news = match contents {
        Contents::Nothing => {
            hook.write(&script, None).map_err(failure)?;
            say::hook_installed(hook.shown())
        }
        Contents::Ours(old) if old != script => {
            hook.write(&script, Some(&old)).map_err(failure)?;
            say::hook_renewed(hook.shown())
        }
        Contents::CallsSlsfmt(calls) if !task.is_done_by(&calls) => {
            return Err(UsageError(say::hook_does_otherwise(hook.shown(), lines)));
        }
        Contents::Ours(_) | Contents::CallsSlsfmt(_) => say::hook_already_there(hook.shown()),
        Contents::Generated(manager) => {
            return Err(UsageError(manager.advice(hook.shown(), &task)));
        }
        Contents::Other => return Err(UsageError(say::other_hook_is_there(hook.shown(), lines))),
    };
    make_executable(&hook.path).map_err(|error| failure(error.into()))?;
    hook.announce(&news, console);
    if is_ours {
        describe(&task, &mut configuration, console);
    }
    if !has_fallback && !is_on_path() {
        console.note(&say::not_on_path());
    }
    if let Some(folder) = hook.committed_elsewhere() {
        console.note(&say::hook_is_committed(Blank::whole(&quoted(folder.as_os_str()))));
    }
    Ok(Status::Fine)
}

/// Says what the hook will do, and in which style.
fn describe(task: &Task, configuration: &mut Configuration, console: &mut Console) {
    let settings = match configuration.for_directory(&absolute(task.top)) {
        Ok(settings) => settings,
        Err(UsageError(reason)) => return console.note(&say::hook_will_fail(reason)),
    };
    let Task { duties, flags, .. } = task;
    let name = word_for(STYLES, settings.values.options.style);
    let is_fixed = flags.no_config
        || flags.config.is_some()
        || flags.settings.iter().any(|(setting, _)| setting.name == "style");
    let style = if is_fixed { say::the_style(name) } else { say::the_style_or_nearest(name) };
    let lines = [
        Some(if duties.writes { say::hook_formats(style) } else { say::hook_checks(style) }),
        duties.lints.then(say::hook_lints),
        (!flags.settings.is_empty()).then(say::configuration_serves_more),
    ];
    lines.iter().flatten().for_each(|line| console.tell(line));
}

pub fn uninstall(console: &mut Console) -> Result<Status, UsageError> {
    let hook = Hook::find().map_err(UsageError)?;
    let failure = |error| UsageError(say::cannot_remove_hook(hook.shown(), say::cause(&error)));
    let news = match contents_of(&hook.path).map_err(failure)? {
        Contents::Ours(_) => {
            fs::remove_file(&hook.path).map_err(failure)?;
            say::hook_removed(hook.shown())
        }
        Contents::CallsSlsfmt(calls) => {
            return Err(UsageError(say::hook_is_not_ours(hook.shown(), calls.join("`, `"))));
        }
        Contents::Nothing | Contents::Generated(_) | Contents::Other => {
            say::no_hook_to_remove(hook.shown())
        }
    };
    hook.announce(&news, console);
    Ok(Status::Fine)
}

/// Whether the hook goes on to check or format the commit after it has linted it.
pub fn checks_layout_too() -> bool {
    let script = Hook::find().ok().and_then(|hook| fs::read_to_string(hook.path).ok());
    let is_step = |line: &str| {
        ["slsfmt --check ", "slsfmt --write "].iter().any(|start| line.starts_with(start))
    };
    script.is_some_and(|script| script.lines().any(is_step))
}

impl Hook {
    fn find() -> Result<Self, Message> {
        // git takes a relative `core.hooksPath` from the top.
        let top = process::top()?;
        let mut directory =
            top.join(path_from(git(["rev-parse", "--git-path", "hooks"]).current_dir(&top))?);
        // husky generates this directory. Its scripts run the user's own, which lie above it.
        if directory.ends_with(".husky/_")
            || directory.ends_with("_") && directory.join("husky.sh").exists()
        {
            directory.pop();
        }
        let setting = path_from(&mut git(["config", "--path", "core.hooksPath"])).ok();
        let scope = output_of(&mut git(["config", "--show-scope", "core.hooksPath"]), b"")
            .unwrap_or_default();
        let is_shared = scope.starts_with(b"global") || scope.starts_with(b"system");
        Ok(Self {
            path: Self::path_in(&directory),
            top,
            is_for_every_repository: is_shared && setting.as_deref().is_some_and(Path::is_absolute),
            is_turned_off: setting.is_some_and(|path| path.as_os_str().is_empty())
                || directory.exists() && !directory.is_dir(),
        })
    }

    /// The framework moves the hook that it finds to another name, and goes on running it there.
    fn path_in(directory: &Path) -> PathBuf {
        let [usual, moved] = ["pre-commit", "pre-commit.legacy"].map(|name| directory.join(name));
        let is_moved = matches!(contents_of(&usual), Ok(Contents::Generated(Manager::Framework)))
            && matches!(contents_of(&moved), Ok(Contents::Ours(_) | Contents::CallsSlsfmt(_)));
        if is_moved { moved } else { usual }
    }

    /// The folder, from the top, of a hook of ours that the repository holds and git does not run.
    fn committed_elsewhere(&self) -> Option<PathBuf> {
        let mut listing = git(["ls-files", "-z", ":(glob)*/**/pre-commit"]);
        let names = output_of(listing.current_dir(&self.top), b"").ok()?;
        let mut names = names.split(|&byte| byte == 0).map(path_of_bytes);
        let is_ours =
            |name: &PathBuf| matches!(contents_of(&self.top.join(name)), Ok(Contents::Ours(_)));
        let name = names.find(is_ours).filter(|_| !self.is_in_work_tree())?;
        name.parent().map(Path::to_owned)
    }

    fn is_in_work_tree(&self) -> bool {
        let existing = self.path.ancestors().find(|above| above.is_dir()).unwrap_or(&self.path);
        let mut question = git(["rev-parse", "--is-inside-work-tree"]);
        output_of(question.current_dir(existing), b"").is_ok_and(|answer| answer == b"true\n")
    }

    fn write(&self, script: &str, old: Option<&str>) -> Result<(), Refusal> {
        fs::create_dir_all(directory_of(&self.path))?;
        write(&self.path, script.as_bytes(), old.map(str::as_bytes))
    }

    fn shown(&self) -> Blank {
        let hooks = below(Path::new("."), directory_of(&self.path));
        let near = hooks.zip(self.path.file_name()).map(|(hooks, name)| hooks.join(name));
        Blank::whole(&path_name(near.as_ref().unwrap_or(&self.path)))
    }

    fn announce(&self, news: &Message, console: &mut Console) {
        console.tell(news);
        if self.is_for_every_repository {
            console.note(&say::hooks_are_global());
        }
    }
}

fn contents_of(hook: &Path) -> io::Result<Contents> {
    let text = match fs::read(hook) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            return Ok(if hook.is_symlink() { Contents::Other } else { Contents::Nothing });
        }
        bytes => String::from_utf8_lossy(&bytes?).into_owned(),
    };
    let is_call = |line: &&str| {
        line.contains("slsfmt ") && line.contains(" --staged") && !line.starts_with('#')
    };
    let calls: Vec<_> = text.lines().map(str::trim).filter(is_call).map(str::to_owned).collect();
    Ok(match Manager::of(&text) {
        _ if is_unedited(&text) && !hook.is_symlink() => Contents::Ours(text),
        _ if !calls.is_empty() => Contents::CallsSlsfmt(calls),
        Some(manager) => Contents::Generated(manager),
        None => Contents::Other,
    })
}

#[cfg(unix)]
fn make_executable(path: &Path) -> io::Result<()> {
    use std::os::unix::fs::PermissionsExt;

    match fs::metadata(path)?.permissions().mode() {
        mode if mode & 0o100 != 0 => Ok(()),
        mode => fs::set_permissions(path, PermissionsExt::from_mode(mode | (mode & 0o444) >> 2)),
    }
}

#[cfg(not(unix))]
fn make_executable(_: &Path) -> io::Result<()> {
    Ok(())
}

fn is_on_path() -> bool {
    let name = format!("slsfmt{}", std::env::consts::EXE_SUFFIX);
    let directories = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&directories).any(|directory| directory.join(&name).is_file())
}
