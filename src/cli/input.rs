//! Where a program comes from, and reading it.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};

use clap::CommandFactory;

use super::UsageError;
use super::arguments::{Arguments, Common};
use crate::diagnostics::{Code, Language, Report, say};
use crate::{limits, pipeline};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Input {
    File(PathBuf),
    /// With the path that it stands for, if it was given one.
    Stdin(Option<PathBuf>),
    Source(OsString),
}

impl Input {
    /// `-c` and the operands, each as a path or as source text.
    pub fn all_named(operands: &[OsString], common: &Common) -> Vec<Input> {
        let file = |path: &OsStr| match path.to_str() {
            Some("-") => Input::Stdin(common.stdin_filename.clone()),
            _ => Input::File(path.into()),
        };
        let operand =
            |text: &OsString| if is_path(text) { file(text) } else { Input::Source(text.clone()) };
        common
            .input
            .iter()
            .map(|path| file(path.as_os_str()))
            .chain(operands.iter().map(operand))
            .collect()
    }

    /// The program of a mode that takes exactly one.
    pub fn the_one(operands: &[OsString], common: &Common) -> Result<Input, UsageError> {
        const MODES: &str = "to format many files, use --check, --diff or --write";
        let mut inputs = Input::all_named(operands, common);
        if inputs.len() > 1 {
            let names: Vec<_> = inputs.iter().map(Input::name).collect();
            return Err(UsageError(format!(
                "expected one program, but got {}; {MODES}",
                names.join(", ")
            )));
        }
        match inputs.pop().unwrap_or_else(|| Input::Stdin(common.stdin_filename.clone())) {
            Input::File(path) if path.is_dir() => {
                Err(UsageError(format!("{} is a directory; {MODES}", path_name(&path))))
            }
            input => input.unless_terminal(),
        }
    }

    /// Shows the usage instead of waiting for someone to type a program.
    pub fn unless_terminal(self) -> Result<Input, UsageError> {
        if matches!(self, Input::Stdin(_)) && io::stdin().is_terminal() {
            let usage = Arguments::command().render_usage();
            return Err(UsageError(format!(
                "no program was given\n\n{usage}\n\nFor more, try `slsfmt --help`."
            )));
        }
        Ok(self)
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Input::File(path) | Input::Stdin(Some(path)) => Some(path),
            _ => None,
        }
    }

    /// What diagnostics call it.
    pub fn name(&self) -> String {
        match self {
            Input::File(path) | Input::Stdin(Some(path)) => path_name(path),
            Input::Stdin(None) => "<stdin>".to_owned(),
            Input::Source(_) => "<source>".to_owned(),
        }
    }

    pub fn read(&self, language: Language) -> Result<Vec<u8>, Report> {
        let failure = |error| unreadable(&error, language);
        match self {
            Input::Source(text) => Ok(text.as_encoded_bytes().to_vec()),
            Input::Stdin(_) => read_up_to_limit(io::stdin().lock(), 0).map_err(failure),
            Input::File(path) => {
                let file = File::open(path).map_err(failure)?;
                let size = file.metadata().map_err(failure)?.len();
                pipeline::within_size_limit(size)?;
                read_up_to_limit(file, size as usize).map_err(failure)
            }
        }
    }
}

pub fn unreadable(error: &io::Error, language: Language) -> Report {
    let reason = match error.kind() {
        ErrorKind::NotFound => say::no_such_file().text(language),
        _ => error.to_string(),
    };
    Report::about_file(Code::FileFailure, say::cannot_read(reason), None)
}

pub fn has_sls_extension(path: &Path) -> bool {
    let name = path.as_os_str().as_encoded_bytes();
    let ends_with = |ending: &[u8]| {
        name[name.len().saturating_sub(ending.len())..].eq_ignore_ascii_case(ending)
    };
    ends_with(b".sls") || ends_with(b".i")
}

/// A path as text, with `\xNN` for bytes that are not UTF-8.
pub fn path_name(path: &Path) -> String {
    let chunks = path.as_os_str().as_encoded_bytes().utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}

fn is_path(operand: &OsStr) -> bool {
    let path = Path::new(operand);
    let exists = || match path.symlink_metadata() {
        Ok(_) => true,
        Err(error) => error.kind() == ErrorKind::PermissionDenied,
    };
    !operand.as_encoded_bytes().contains(&b';')
        && (operand == "-" || has_sls_extension(path) || exists())
}

/// Stops one byte past the limit, so that an endless stream is refused too.
fn read_up_to_limit(reader: impl Read, expected: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected + 1);
    reader.take(limits::INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
