//! The four output formats.

mod full;
#[cfg(feature = "cli")]
mod machine;
mod short;

pub use full::full;
#[cfg(feature = "cli")]
pub use machine::{github, json_entries};
pub use short::{omitted_note, short};

use std::fmt;

use super::{Language, Report};

impl Report {
    /// The diagnostics with their source excerpts, as the command prints them for `path`.
    pub fn render(&self, path: &str, language: Language) -> String {
        full(self, path, language, false)
    }
}

/// One line for each diagnostic, in English, with the program named `<source>`.
impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(short(self, "<source>", Language::English).trim_end())
    }
}

impl std::error::Error for Report {}
