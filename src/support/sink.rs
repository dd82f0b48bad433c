//! Where `run` and `dump` send their text, a block at a time.

use std::fmt;
use std::ops::ControlFlow;

/// Receives each piece of text, and returns `Break` to stop the writer.
pub type Sink<'a> = &'a mut dyn FnMut(&str) -> ControlFlow<()>;

const BLOCK_BYTES: usize = 16 << 10;

/// Buffers small writes. A write fails once the sink has returned `Break`.
pub struct Buffered<'a> {
    sink: Sink<'a>,
    pending: String,
    is_stopped: bool,
}

impl<'a> Buffered<'a> {
    pub fn new(sink: Sink<'a>) -> Self {
        Self { sink, pending: String::new(), is_stopped: false }
    }

    pub fn flush(&mut self) -> fmt::Result {
        if !self.pending.is_empty() {
            self.is_stopped = self.is_stopped || (self.sink)(&self.pending).is_break();
            self.pending.clear();
        }
        if self.is_stopped { Err(fmt::Error) } else { Ok(()) }
    }
}

impl fmt::Write for Buffered<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.len() >= BLOCK_BYTES {
            self.flush()?;
            self.is_stopped = (self.sink)(text).is_break();
            return self.flush();
        }
        self.pending.push_str(text);
        if self.pending.len() >= BLOCK_BYTES { self.flush() } else { Ok(()) }
    }
}

impl Drop for Buffered<'_> {
    fn drop(&mut self) {
        let _ = self.flush();
    }
}
