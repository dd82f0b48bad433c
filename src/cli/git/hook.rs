//! `install-hook` and `uninstall-hook`. Neither changes a hook that someone else wrote or edited.

use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::advice::quoted;
use super::process::{self, git, output_of, path_from};
use crate::cli::console::Console;
use crate::cli::outcome::{Status, UsageError};
use crate::cli::paths::{below, directory_of, path_name};
use crate::cli::say;
use crate::diagnostics::{Blank, Message};

const SCRIPT: &str = include_str!("../../../scripts/pre-commit");
const CALL: &str = "slsfmt --check --staged";
/// The line of the script that is completed with the path of this binary.
const FALLBACK: &str = "installed_by=";
/// The scripts that earlier releases installed. They are kept in `tests/stored`.
const RELEASED_FINGERPRINTS: [u64; 2] = [0x5e3d_981d_b465_852f, 0x484d_cee2_0cc9_806e];

/// The file that git runs before a commit.
struct Hook {
    path: PathBuf,
    /// husky's hook is committed, so it must not name a path of this machine.
    is_huskys: bool,
    is_for_every_repository: bool,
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
    let failure = |error| UsageError(say::cannot_install_hook(hook.shown(), say::cause(&error)));
    let (script, contents) = (hook.script(), hook.contents().map_err(failure)?);
    let has_fallback = !hook.is_huskys && matches!(contents, Contents::Nothing | Contents::Ours(_));
    let news = match contents {
        Contents::Nothing => {
            create(&hook.path, &script).map_err(failure)?;
            say::hook_installed(hook.shown())
        }
        Contents::Ours(old) if old != script => {
            renew(&hook.path, &script).map_err(failure)?;
            say::hook_renewed(hook.shown())
        }
        Contents::Ours(_) | Contents::CallsSlsfmt => say::hook_already_there(hook.shown()),
        Contents::Other => {
            return Err(UsageError(say::other_hook_is_there(
                hook.shown(),
                format!("{CALL} || exit"),
            )));
        }
    };
    make_executable(&hook.path).map_err(failure)?;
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
        let is_huskys = directory.ends_with(".husky/_")
            || directory.ends_with("_") && directory.join("husky.sh").exists();
        if is_huskys {
            directory.pop();
        }
        let scope = output_of(&mut git(["config", "--show-scope", "core.hooksPath"]), b"")
            .unwrap_or_default();
        let is_for_every_repository = (scope.starts_with(b"global")
            || scope.starts_with(b"system"))
            && path_from(&mut git(["config", "--path", "core.hooksPath"]))?.is_absolute();
        Ok(Self { path: directory.join("pre-commit"), is_huskys, is_for_every_repository })
    }

    fn contents(&self) -> io::Result<Contents> {
        let text = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound && !self.path.is_symlink() => {
                return Ok(Contents::Nothing);
            }
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Contents::Other),
            bytes => String::from_utf8_lossy(&bytes?).into_owned(),
        };
        let bare = with_fallback(&text, "");
        let is_ours = bare == with_fallback(SCRIPT, "")
            || RELEASED_FINGERPRINTS.contains(&fingerprint(&bare));
        let is_call = |line: &str| line.contains(CALL) && !line.trim_start().starts_with('#');
        Ok(match text.lines().any(is_call) {
            _ if is_ours && !self.path.is_symlink() => Contents::Ours(text),
            true => Contents::CallsSlsfmt,
            false => Contents::Other,
        })
    }

    fn script(&self) -> String {
        let binary = std::env::current_exe().ok().filter(|_| !self.is_huskys);
        with_fallback(SCRIPT, &binary.map_or(String::new(), |path| quoted(path.as_os_str())))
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

/// `script` with `binary` as its fallback, and with the LF line ends that a shell needs.
fn with_fallback(script: &str, binary: &str) -> String {
    let line = |line: &str| match line.starts_with(FALLBACK) {
        true => format!("{FALLBACK}{binary}\n"),
        false => format!("{line}\n"),
    };
    script.lines().map(line).collect()
}

/// The FNV-1a hash, which unlike the standard library's is the same in every release.
fn fingerprint(text: &str) -> u64 {
    const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
    const PRIME: u64 = 0x100_0000_01b3;
    text.bytes().fold(OFFSET_BASIS, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(PRIME))
}

fn create(path: &Path, script: &str) -> io::Result<()> {
    fs::create_dir_all(directory_of(path))?;
    let mut file = OpenOptions::new().write(true).create_new(true).open(path)?;
    file.write_all(script.as_bytes()).inspect_err(|_| drop(fs::remove_file(path)))
}

/// The old hook stays until the new one is complete.
fn renew(path: &Path, script: &str) -> io::Result<()> {
    let mut new = tempfile::NamedTempFile::new_in(directory_of(path))?;
    new.write_all(script.as_bytes())?;
    new.as_file().set_permissions(fs::metadata(path)?.permissions())?;
    Ok(new.into_temp_path().persist(path)?)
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
