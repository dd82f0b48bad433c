//! Standard output and standard error.

use std::env;
use std::io::{self, ErrorKind, IsTerminal, Write};

use clap::ColorChoice;

use super::outcome::{Status, UsageError};
use super::{say, signals};
use crate::diagnostics::{Language, Message};

pub struct Console {
    pub language: Language,
    colour: ColorChoice,
    /// Opened on first use, so that it takes no descriptor that a path such as `/dev/fd/3` could name.
    stdout: Option<Box<dyn Write>>,
    /// Why standard output takes no more.
    closed_by: Option<ErrorKind>,
}

/// Above this size, output that goes to a file may meet a file-size limit.
const SMALL_OUTPUT: usize = 512;

pub fn to_stderr(text: &str) {
    // There is nowhere left to report a failure.
    let _ = io::stderr().write_all(text.as_bytes());
}

impl Console {
    pub fn new(language: Language, colour: ColorChoice) -> Self {
        Self { language, colour, stdout: None, closed_by: None }
    }

    pub fn out(&mut self, bytes: &[u8]) {
        if self.is_closed() || bytes.is_empty() {
            return;
        }
        if bytes.len() > SMALL_OUTPUT {
            signals::survive_file_size_limit();
        }
        let stdout = self.stdout.get_or_insert_with(candid_stdout);
        if let Err(error) = stdout.write_all(bytes).and_then(|()| stdout.flush()) {
            self.closed_by = Some(error.kind());
            if error.kind() != ErrorKind::BrokenPipe {
                self.usage_error(&UsageError(say::cannot_write_stdout(say::cause(&error))));
            }
        }
    }

    pub fn err(&self, text: &str) {
        to_stderr(text);
    }

    /// A line on standard output.
    pub fn tell(&mut self, message: &Message) {
        self.out((message.text(self.language) + "\n").as_bytes());
    }

    pub fn note(&self, message: &Message) {
        self.err(&(message.text(self.language) + "\n"));
    }

    pub fn usage_error(&self, UsageError(message): &UsageError) -> Status {
        self.err(&format!("error: {}\n", message.text(self.language)));
        Status::Failed
    }

    pub fn is_closed(&self) -> bool {
        self.closed_by.is_some()
    }

    /// A closed pipe only means that the reader has seen enough.
    pub fn status(&self) -> Status {
        match self.closed_by {
            None | Some(ErrorKind::BrokenPipe) => Status::Fine,
            Some(_) => Status::Failed,
        }
    }

    pub fn colours(&self, stream: &impl IsTerminal) -> bool {
        // A Windows console shows colours only once it is asked to.
        let is_capable =
            || stream.is_terminal() && anstyle_query::windows::enable_ansi_colors().unwrap_or(true);
        match self.colour {
            ColorChoice::Never => false,
            ColorChoice::Auto if anstyle_query::no_color() => false,
            ColorChoice::Auto if !anstyle_query::clicolor_force() => {
                let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
                anstyle_query::clicolor().unwrap_or(!is_dumb) && is_capable()
            }
            _ => {
                is_capable();
                true
            }
        }
    }
}

/// Rust's own standard output takes a descriptor that is not open for writing as a success.
fn candid_stdout() -> Box<dyn Write> {
    #[cfg(unix)]
    if let Ok(copy) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Box::new(std::fs::File::from(copy));
    }
    Box::new(io::stdout())
}
