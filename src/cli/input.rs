//! Where a program comes from, and reading it.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::arguments::{Arguments, Common, Destination, usage};
use super::git::staged::Staged;
use super::outcome::UsageError;
use super::paths::{has_sls_extension, is_markdown, path_name, without_dot};
use super::{say, streams};
use crate::diagnostics::{Blank, Code, Language, Report};
use crate::options::Options;
use crate::source::{self, Decoded};
use crate::{limits, pipeline};

#[derive(Clone, Debug)]
pub enum Input {
    File(PathBuf),
    /// Standard input, or the pipe or descriptor `from`.
    Stream {
        from: Option<PathBuf>,
        stands_for: Option<PathBuf>,
    },
    Source(OsString),
    Staged(Staged),
}

impl Input {
    /// `-c` and the operands, each as a path or as source text.
    pub fn all_named(Arguments { destination, operands, common, .. }: &Arguments) -> Vec<Input> {
        // A mode that rewrites files writes back to a named pipe, as to any other path.
        let rewrites = matches!(destination, Destination::InPlace | Destination::Index);
        let is_stream =
            |path: &Path| streams::is_descriptor(path) || !rewrites && streams::is_pipe(path);
        let file = |path: &OsStr| match path.to_str() {
            Some("-") => Input::stdin(common),
            _ if is_stream(path.as_ref()) => {
                Input::Stream { from: Some(path.into()), stands_for: common.stdin_filename.clone() }
            }
            _ => Input::File(path.into()),
        };
        let operand =
            |text: &OsString| if is_path(text) { file(text) } else { Input::Source(text.clone()) };
        let named = common.input.iter().flat_map(|path| expanded(path.as_os_str()));
        let operands = operands.iter().flat_map(|text| expanded(text));
        named.map(|path| file(&path)).chain(operands.map(|text| operand(&text))).collect()
    }

    /// Lists the inputs, if they look like program text that was not quoted.
    pub fn split_by_shell<'i>(inputs: impl Iterator<Item = &'i Input> + Clone) -> Option<String> {
        let is_code =
            |input: &Input| matches!(input, Input::Source(_)) && input.lone_word().is_none();
        let piece = |input: &Input| match input {
            Input::Source(text) => format!("`{}`", text.display()),
            _ => format!("`{}`", input.name()),
        };
        let is_split = inputs.clone().count() > 1 && inputs.clone().any(is_code);
        is_split.then(|| inputs.map(piece).collect::<Vec<_>>().join(", "))
    }

    pub fn stdin(common: &Common) -> Input {
        Input::Stream { from: None, stands_for: common.stdin_filename.clone() }
    }

    pub fn is_stream(&self) -> bool {
        matches!(self, Input::Stream { .. })
    }

    pub fn is_directory(&self) -> bool {
        matches!(self, Input::File(path) if path.is_dir())
    }

    /// By any name, and also as standard input that a shell has opened on it.
    pub fn is_the_file_at(&self, path: &Path) -> bool {
        // Opening a pipe might never end.
        let opened = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
        let own = || match self {
            Input::File(own) | Input::Stream { from: Some(own), .. } => opened(own),
            Input::Stream { .. } => Handle::stdin().ok(),
            _ => None,
        };
        opened(path).is_some_and(|theirs| own() == Some(theirs))
    }

    /// Shows the usage instead of waiting for someone to type a program.
    pub fn unless_terminal(self, language: Language) -> Result<Input, UsageError> {
        if matches!(self, Input::Stream { from: None, .. }) && io::stdin().is_terminal() {
            return Err(UsageError(say::no_program(Blank::Text(usage(language)))));
        }
        Ok(self)
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Input::File(path) | Input::Stream { stands_for: Some(path), .. } => Some(path),
            Input::Staged(staged) => Some(&staged.path),
            _ => None,
        }
    }

    pub fn staged(&self) -> Option<&Staged> {
        if let Input::Staged(staged) = self { Some(staged) } else { None }
    }

    /// What diagnostics call it.
    pub fn name(&self) -> String {
        match (self, self.path()) {
            (_, Some(path)) if path_name(without_dot(path)).starts_with('-') => {
                path_name(without_dot(path))
            }
            (_, Some(path)) => path_name(path),
            (Input::Stream { from: Some(path), .. }, _) => path_name(path),
            (Input::Source(_), _) => "<source>".to_owned(),
            _ => "<stdin>".to_owned(),
        }
    }

    /// Program text that is a single word, and so may have been meant as the name of a file.
    pub fn lone_word(&self) -> Option<&str> {
        let Input::Source(text) = self else { return None };
        text.to_str().filter(|text| !text.is_empty() && text.chars().all(is_in_file_name))
    }

    /// A page's errors would come with fixes that spoil it. A sound program may have any name.
    pub fn must_not_be_markdown(&self, bytes: &[u8], options: &Options) -> Result<(), Report> {
        let has_errors = |page: Decoded| !pipeline::check(&page.text, options).is_empty();
        match self.path().is_some_and(is_markdown) && source::decode(bytes).is_ok_and(has_errors) {
            true => Err(Report::about_file(
                Code::ForeignSyntax,
                say::is_markdown(),
                Some(say::copy_the_program()),
            )),
            false => Ok(()),
        }
    }

    /// In bytes, if that is known without reading.
    pub fn size(&self) -> Option<u64> {
        match self {
            Input::Staged(staged) => staged.bytes.as_ref().map(|bytes| bytes.len() as u64),
            Input::File(path) => path.metadata().ok().map(|metadata| metadata.len()),
            _ => None,
        }
    }

    pub fn read(&self) -> Result<Vec<u8>, Report> {
        let failure = |error| unreadable(&error);
        match self {
            Input::Source(text) => Ok(text.as_encoded_bytes().to_vec()),
            Input::Stream { from: None, .. } => {
                read_up_to_limit(io::stdin().lock(), 0).map_err(failure)
            }
            Input::Stream { from: Some(path), .. } => {
                let stream = streams::descriptor(path).unwrap_or_else(|| File::open(path));
                stream.and_then(|stream| read_up_to_limit(stream, 0)).map_err(failure)
            }
            Input::Staged(staged) => staged.bytes.clone().ok_or_else(crate::input::too_large),
            Input::File(path) => {
                let file = File::open(path).map_err(failure)?;
                let size = file.metadata().map_err(failure)?.len();
                crate::input::within_size_limit(size)?;
                read_up_to_limit(file, size as usize).map_err(failure)
            }
        }
    }
}

pub fn unreadable(error: &io::Error) -> Report {
    Report::about_file(Code::FileFailure, say::cannot_read(say::cause(error)), None)
}

/// The shells of Windows leave `*.sls` to the program. Text that may be code stays as it is.
#[cfg(windows)]
fn expanded(word: &OsStr) -> Vec<OsString> {
    let is_pattern = |text: &&str| text.contains(['*', '?']) && !text.contains([';', '=', '"']);
    let options = glob::MatchOptions { case_sensitive: false, ..Default::default() };
    let paths = word
        .to_str()
        .filter(is_pattern)
        .and_then(|text| glob::glob_with(&text.replace('[', "[[]"), options).ok());
    let paths: Vec<_> = paths.into_iter().flatten().flatten().map(OsString::from).collect();
    if paths.is_empty() { vec![word.to_owned()] } else { paths }
}

#[cfg(not(windows))]
fn expanded(word: &OsStr) -> Vec<OsString> {
    vec![word.to_owned()]
}

fn is_path(operand: &OsStr) -> bool {
    let path = Path::new(operand);
    let text = operand.to_string_lossy();
    let exists = || match path.symlink_metadata() {
        Ok(_) => true,
        Err(error) => error.kind() == ErrorKind::PermissionDenied,
    };
    if text.contains(';') {
        return !text.trim_end().ends_with([';', '}']) && path.exists();
    }
    let has_path_marks = text.contains(['.', '/', '\\'])
        && text.contains(char::is_alphabetic)
        && text.chars().all(|each| is_in_file_name(each) || " ./\\:~".contains(each));
    operand == "-" || has_sls_extension(path) || has_path_marks || exists()
}

fn is_in_file_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '-')
}

/// Stops one byte past the limit, so that an endless stream is refused too.
fn read_up_to_limit(reader: impl Read, expected: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected + 1);
    reader.take(limits::INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    // A stream's buffer has grown by doubling.
    bytes.shrink_to_fit();
    Ok(bytes)
}
