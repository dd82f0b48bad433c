//! Finds the edit that mends each diagnostic, and tries it before it is shown.
//!
//! Candidates come from three places:
//!
//! - [`cures`] translate a foreign habit that the table in `habits` has named: `len(v)`;
//! - [`rewrites`] restate one faulty expression with its own operands: `i <= 2`, `1 < x < 5`;
//! - [`slips`] search the small edits near an error: a token, a brace, a quote or a name.
//!
//! Each goes through a [`trial`], which parses and checks the mended text. One that removes the
//! error and adds none becomes a suggestion. The best suggestion may also reword the error, and the
//! other errors that it removes are not shown.

mod candidate;
mod certain;
mod choice;
mod cures;
mod direct;
mod facts;
mod read_back;
mod rewrites;
mod slips;
mod subject;
mod trial;
mod warnings;

pub use certain::{Fix, certain_fixes};
pub use choice::mend_errors;
pub use read_back::is_faithful;
pub use warnings::mend_warnings;
