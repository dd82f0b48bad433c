//! Runs git. It keeps the environment, in which a hook is told which index is being committed.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};

use crate::cli::paths::path_of_bytes;
use crate::cli::say;
use crate::cli::signals::uninterrupted;
use crate::diagnostics::{Blank, Language, Message, escaped};

pub fn git<const COUNT: usize>(arguments: [&str; COUNT]) -> Command {
    let mut command = Command::new("git");
    command.args(arguments);
    command
}

/// What the command prints when it is given `input`.
pub fn output_of(command: &mut Command, input: &[u8]) -> Result<Vec<u8>, Message> {
    let unavailable = |error| say::cannot_run_git(say::cause(&error));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().map_err(unavailable)?;
    let stdin = child.stdin.take();
    // git answers as it reads, so both pipes must move at once.
    let output = std::thread::scope(|scope| {
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output()
    });
    let output = output.map_err(unavailable)?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    if complaint.trim().is_empty() {
        return Err(say::git_failed(ending_of(output.status)));
    }
    // The later lines often hold git's own remedy.
    let line = |line: &str| escaped(&line.replace('\t', "    ")).into_owned();
    Err(say::git_failed(Blank::Text(complaint.lines().map(line).collect::<Vec<_>>().join("\n"))))
}

fn ending_of(status: ExitStatus) -> Message {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return say::ended_by_signal(signal);
    }
    say::ended_with_status(status.code().unwrap_or_default())
}

/// Gives `work` a folder for git to read from, which is removed even after Ctrl-C.
pub fn in_scratch<T>(work: impl FnOnce(&Path) -> Result<T, Message>) -> Result<T, Message> {
    let failure = |error| say::cannot_use_scratch(say::cause(&error));
    uninterrupted(|| {
        work(tempfile::Builder::new().prefix("slsfmt-").tempdir().map_err(failure)?.path())
    })
}

/// The one path that the command prints.
pub fn path_from(command: &mut Command) -> Result<PathBuf, Message> {
    let output = output_of(command, b"")?;
    Ok(path_of_bytes(output.strip_suffix(b"\n").unwrap_or(&output)))
}

/// The top of the work tree.
pub fn top() -> Result<PathBuf, Message> {
    path_from(&mut git(["rev-parse", "--show-toplevel"])).map_err(|reason| {
        // git also refuses a repository that belongs to someone else.
        let is_distrusted = reason.text(Language::English).contains("safe.directory");
        if is_distrusted { reason } else { say::not_in_repository(reason) }
    })
}
