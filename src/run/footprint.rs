//! Counts the memory that values hold, so that a program is stopped before the system stops it,
//! and the bytes that instructions go through, so that a slow one counts for what it costs.

use std::cell::Cell;

use super::fault::Fault;
use crate::diagnostics::{Code, say};
use crate::limits::{ALL_VALUES_BYTES, VALUE_BYTES};

/// What a string, vector or record takes besides its contents.
pub const HEADER_BYTES: usize = 80;

thread_local! {
    static IN_USE: Cell<usize> = const { Cell::new(0) };
    static CEILING: Cell<usize> = const { Cell::new(ALL_VALUES_BYTES) };
    static WORK: Cell<usize> = const { Cell::new(0) };
}

/// Bytes that count as in use for as long as this lives.
pub struct Footprint(usize);

impl Footprint {
    pub fn new(bytes: usize) -> Self {
        let mut footprint = Self(0);
        footprint.grow(bytes);
        footprint
    }

    pub fn grow(&mut self, bytes: usize) {
        self.0 += bytes;
        IN_USE.set(IN_USE.get() + bytes);
        count_work(bytes);
    }
}

impl Clone for Footprint {
    fn clone(&self) -> Self {
        Self::new(self.0)
    }
}

impl Drop for Footprint {
    fn drop(&mut self) {
        IN_USE.set(IN_USE.get() - self.0);
    }
}

pub fn count_work(bytes: usize) {
    WORK.set(WORK.get().saturating_add(bytes));
}

/// The bytes made or read since the last call.
pub fn take_work() -> usize {
    WORK.take()
}

/// Runs `work` with a lower limit on each value and on all of them together.
pub fn with_ceiling(bytes: usize, work: impl FnOnce()) {
    let usual = CEILING.replace(bytes);
    work();
    CEILING.set(usual);
}

/// Checks that a value of `size` bytes is allowed, and that all values together still are.
#[inline]
pub fn check_size(size: usize) -> Result<(), Fault> {
    if size > VALUE_BYTES.min(CEILING.get()) {
        Err(Fault::new(Code::ValueTooLarge, say::value_too_large(VALUE_BYTES >> 20)))
    } else if IN_USE.get() > CEILING.get() {
        Err(Fault::new(Code::ValueTooLarge, say::values_too_large(ALL_VALUES_BYTES >> 20)))
    } else {
        Ok(())
    }
}
