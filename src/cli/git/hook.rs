//! `install-hook` and `uninstall-hook`. Neither changes a hook that someone else wrote or edited.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::process::{self, git, output_of, path_from};
use super::script::{is_unedited, script};
use crate::cli::console::Console;
use crate::cli::outcome::{Status, UsageError};
use crate::cli::paths::{below, directory_of, path_name};
use crate::cli::say;
use crate::cli::write::{Refusal, write};
use crate::diagnostics::{Blank, Message};

const CALL: &str = "slsfmt --check --staged";

/// The file that git runs before a commit.
struct Hook {
    path: PathBuf,
    is_for_every_repository: bool,
    /// Whether `core.hooksPath` names no directory, which is how people turn hooks off.
    is_turned_off: bool,
}

enum Contents {
    Nothing,
    /// Exactly what some release of slsfmt installs.
    Ours(String),
    /// Someone's own script, with a line that runs slsfmt.
    CallsSlsfmt,
    Other,
}

pub fn install(console: &mut Console) -> Result<Status, UsageError> {
    let hook = Hook::find().map_err(UsageError)?;
    if hook.is_turned_off {
        return Err(UsageError(say::hooks_are_off()));
    }
    let failure = |Refusal(reason)| UsageError(say::cannot_install_hook(hook.shown(), reason));
    let contents = hook.contents().map_err(|error| failure(error.into()))?;
    // A hook in a work tree is committed, so it must not name a path of this machine.
    let fallback = std::env::current_exe().ok().filter(|_| !hook.is_in_work_tree());
    let has_fallback = fallback.is_some() && !matches!(contents, Contents::CallsSlsfmt);
    let script = script(fallback.as_deref());
    let news = match contents {
        Contents::Nothing => {
            hook.write(&script, None).map_err(failure)?;
            say::hook_installed(hook.shown())
        }
        Contents::Ours(old) if old != script => {
            hook.write(&script, Some(&old)).map_err(failure)?;
            say::hook_renewed(hook.shown())
        }
        Contents::Ours(_) | Contents::CallsSlsfmt => say::hook_already_there(hook.shown()),
        Contents::Other => {
            let line = format!("{CALL} || exit");
            return Err(UsageError(say::other_hook_is_there(hook.shown(), line)));
        }
    };
    make_executable(&hook.path).map_err(|error| failure(error.into()))?;
    hook.announce(&news, console);
    if !has_fallback && !is_on_path() {
        console.note(&say::not_on_path());
    }
    Ok(Status::Fine)
}

pub fn uninstall(console: &mut Console) -> Result<Status, UsageError> {
    let hook = Hook::find().map_err(UsageError)?;
    let failure = |error| UsageError(say::cannot_remove_hook(hook.shown(), say::cause(&error)));
    let news = match hook.contents().map_err(failure)? {
        Contents::Ours(_) => {
            fs::remove_file(&hook.path).map_err(failure)?;
            say::hook_removed(hook.shown())
        }
        Contents::CallsSlsfmt => return Err(UsageError(say::hook_is_not_ours(hook.shown(), CALL))),
        Contents::Nothing | Contents::Other => say::no_hook_to_remove(hook.shown()),
    };
    hook.announce(&news, console);
    Ok(Status::Fine)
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
            path: directory.join("pre-commit"),
            is_for_every_repository: is_shared && setting.as_deref().is_some_and(Path::is_absolute),
            is_turned_off: setting.is_some_and(|path| path.as_os_str().is_empty())
                || directory.exists() && !directory.is_dir(),
        })
    }

    fn is_in_work_tree(&self) -> bool {
        let existing = self.path.ancestors().find(|above| above.is_dir()).unwrap_or(&self.path);
        let mut question = git(["rev-parse", "--is-inside-work-tree"]);
        output_of(question.current_dir(existing), b"").is_ok_and(|answer| answer == b"true\n")
    }

    fn contents(&self) -> io::Result<Contents> {
        let text = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound && !self.path.is_symlink() => {
                return Ok(Contents::Nothing);
            }
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Contents::Other),
            bytes => String::from_utf8_lossy(&bytes?).into_owned(),
        };
        let is_call = |line: &str| line.contains(CALL) && !line.trim_start().starts_with('#');
        Ok(match text.lines().any(is_call) {
            _ if is_unedited(&text) && !self.path.is_symlink() => Contents::Ours(text),
            true => Contents::CallsSlsfmt,
            false => Contents::Other,
        })
    }

    fn write(&self, script: &str, old: Option<&str>) -> Result<(), Refusal> {
        fs::create_dir_all(directory_of(&self.path))?;
        write(&self.path, script.as_bytes(), old.map(str::as_bytes))
    }

    fn shown(&self) -> Blank {
        let near =
            below(Path::new("."), directory_of(&self.path)).map(|hooks| hooks.join("pre-commit"));
        Blank::whole(&path_name(near.as_ref().unwrap_or(&self.path)))
    }

    fn announce(&self, news: &Message, console: &mut Console) {
        console.out(format!("{}\n", news.text(console.language)).as_bytes());
        if self.is_for_every_repository {
            console.note(&say::hooks_are_global());
        }
    }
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
