//! How a run of the command ends.

use std::fmt;

use crate::diagnostics::{Language, Message};

/// The exit status. The greater of two wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    /// Something is wrong with a program.
    Faulted = 1,
    /// Something is wrong with the usage, the configuration, a file, or slsfmt.
    Failed = 2,
}

/// Wrong usage or configuration.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsageError(pub Message);

impl fmt::Display for UsageError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.text(Language::English))
    }
}

impl std::error::Error for UsageError {}
