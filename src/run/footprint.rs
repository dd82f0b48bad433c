//! Counts the memory that values hold, so that a program is stopped before the system stops it.

use std::cell::Cell;

use super::fault::Fault;
use crate::diagnostics::{Code, say};
use crate::limits::{ALL_VALUES_BYTES, VALUE_BYTES};

thread_local! {
    static IN_USE: Cell<usize> = const { Cell::new(0) };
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

/// Checks that a value of `size` bytes is allowed, and that all values together still are.
#[inline]
pub fn check_size(size: usize) -> Result<(), Fault> {
    if size > VALUE_BYTES {
        Err(Fault::new(Code::ValueTooLarge, say::value_too_large(VALUE_BYTES >> 20)))
    } else if IN_USE.get() > ALL_VALUES_BYTES {
        Err(Fault::new(Code::ValueTooLarge, say::values_too_large(ALL_VALUES_BYTES >> 20)))
    } else {
        Ok(())
    }
}
