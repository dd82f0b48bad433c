//! Says what the writer meant, and finds the edit that gives it. It never changes a verdict.
//!
//! An error takes one way through here:
//!
//! 1. [`explain`] matches its line against the rows of [`habits`]. A row that matches rewords it.
//! 2. [`choose`] gathers edits for it: those of the rows, and the small ones of the [`search`].
//! 3. [`validate`] parses and checks the text after each edit, and judges whether it is progress.
//!
//! `--fix` takes a shorter way. It makes only the edits that [`certain`] proves.

mod candidate;
mod certain;
mod choose;
mod draft;
mod explain;
mod habits;
mod patterns;
mod search;
mod validate;
mod warnings;

pub use certain::{Fix, certain_fixes, is_faithful};
pub use choose::mend_errors;
pub use explain::{Explained, explained};
pub use warnings::mend_warnings;
