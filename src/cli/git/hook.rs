//! `install-hook`, and what the hook tells someone whose commit it refuses.

use std::ffi::{OsStr, OsString};
use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::process::{self, git, path_from};
use crate::cli::arguments::Common;
use crate::cli::console::Console;
use crate::cli::outcome::{Status, UsageError};
use crate::cli::paths::{absolute, below, directory_of, path_name};
use crate::cli::say;
use crate::diagnostics::{Blank, Language, escaped};

const HOOK: &str = include_str!("../../../scripts/pre-commit");
const CALL: &str = "slsfmt --check --staged";

pub fn install(console: &mut Console) -> Result<Status, UsageError> {
    // git takes a relative `core.hooksPath` from the top.
    let top = process::top().map_err(UsageError)?;
    let hooks = path_from(git(["rev-parse", "--git-path", "hooks"]).current_dir(&top));
    let path = top.join(hooks.map_err(UsageError)?).join("pre-commit");
    let shown = below(Path::new("."), directory_of(&path)).map(|hooks| hooks.join("pre-commit"));
    let shown = || Blank::whole(&path_name(shown.as_ref().unwrap_or(&path)));
    let failure = |error| UsageError(say::cannot_install_hook(shown(), say::cause(&error)));
    fs::create_dir_all(directory_of(&path)).map_err(failure)?;
    let news = match create(&path) {
        Ok(()) => say::hook_installed(shown()),
        Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(failure(error)),
        Err(_) if calls_slsfmt(&path) => say::hook_already_there(shown()),
        Err(_) => {
            return Err(UsageError(say::other_hook_is_there(shown(), format!("{CALL} || exit"))));
        }
    };
    make_executable(&path).map_err(failure)?;
    console.out(format!("{}\n", news.text(console.language)).as_bytes());
    if !is_on_path() {
        console.note(&say::not_on_path());
    }
    Ok(Status::Fine)
}

fn create(path: &Path) -> io::Result<()> {
    let mut file = OpenOptions::new().write(true).create_new(true).open(path)?;
    file.write_all(HOOK.as_bytes()).inspect_err(|_| drop(fs::remove_file(path)))
}

fn calls_slsfmt(hook: &Path) -> bool {
    let text = fs::read_to_string(hook).unwrap_or_default();
    text.lines().any(|line| line.contains(CALL) && !line.trim_start().starts_with('#'))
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

/// How to get the staged files at `paths` formatted.
pub fn advice(paths: &[&Path], common: &Common, language: Language) -> String {
    // A hook runs at the top, but its advice is typed wherever `git commit` was.
    let is_typed_elsewhere =
        std::env::var_os("GIT_PREFIX").is_some_and(|prefix| !prefix.is_empty());
    let operand = |path: &Path| -> OsString {
        let path: PathBuf = match path.as_os_str().as_encoded_bytes() {
            _ if is_typed_elsewhere => std::path::absolute(path).unwrap_or_else(|_| absolute(path)),
            [b'-', ..] => Path::new(".").join(path),
            _ => path.to_owned(),
        };
        path.into()
    };
    let (present, gone): (Vec<&Path>, Vec<&Path>) = paths.iter().partition(|path| path.exists());
    let mut text = String::new();
    if !present.is_empty() {
        let config = common.config.iter().flat_map(|path| ["--config".into(), operand(path)]);
        let words = common.layout_flags.iter().cloned().chain(config);
        let words: String =
            words.chain(present.into_iter().map(operand)).map(|word| quoted(&word)).collect();
        text += &format!(
            "\n{}\n\n    slsfmt --write{words}\n\n",
            say::staged_not_formatted().text(language)
        );
    }
    text.extend(
        gone.iter().map(|path| say::staged_file_is_gone(path_name(path)).text(language) + "\n"),
    );
    text
}

/// A space, and `word` as a POSIX shell reads it back.
fn quoted(word: &OsStr) -> String {
    let is_plain = |each: char| each.is_alphanumeric() || "_-./:".contains(each);
    let text = word.to_str().filter(|text| escaped(text) == *text);
    match text.map(|text| text.replace(std::path::MAIN_SEPARATOR, "/")) {
        Some(text) if text.chars().all(is_plain) => format!(" {text}"),
        Some(text) => format!(" '{}'", text.replace('\'', r"'\''")),
        // The terminal must not see these bytes.
        None => {
            let spelled = word.as_encoded_bytes().iter().map(|&byte| match char::from(byte) {
                each if each.is_ascii() && is_plain(each) => each.to_string(),
                _ => format!("\\{byte:03o}"),
            });
            format!(" \"$(printf '{}')\"", spelled.collect::<String>())
        }
    }
}
