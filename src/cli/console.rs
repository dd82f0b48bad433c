//! Standard output and standard error.

use std::env;
use std::io::{self, ErrorKind, IsTerminal, Write};

use clap::ColorChoice;

use super::{Status, UsageError, signals};
use crate::diagnostics::escaped_lines;

pub struct Console {
    colour: ColorChoice,
    /// Why standard output takes no more.
    closed_by: Option<ErrorKind>,
}

/// Above this size, output that goes to a file may meet a file-size limit.
const SMALL_OUTPUT: usize = 512;

impl Console {
    pub fn new(colour: ColorChoice) -> Self {
        Self { colour, closed_by: None }
    }

    pub fn out(&mut self, bytes: &[u8]) {
        if self.is_closed() {
            return;
        }
        if bytes.len() > SMALL_OUTPUT {
            signals::survive_file_size_limit();
        }
        let mut stdout = io::stdout().lock();
        if let Err(error) = stdout.write_all(bytes).and_then(|()| stdout.flush()) {
            self.closed_by = Some(error.kind());
            if error.kind() != ErrorKind::BrokenPipe {
                self.err(&format!("error: cannot write to standard output: {error}\n"));
            }
        }
    }

    pub fn err(&self, text: &str) {
        // There is nowhere left to report a failure.
        let _ = io::stderr().write_all(text.as_bytes());
    }

    pub fn usage_error(&self, UsageError(message): &UsageError) -> Status {
        self.err(&format!("error: {}\n", escaped_lines(message.trim_end())));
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
        match self.colour {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => {
                env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
                    && env::var_os("TERM").is_none_or(|value| value != "dumb")
                    && stream.is_terminal()
            }
        }
    }
}
