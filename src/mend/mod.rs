//! Says what the writer meant, and finds the edit that gives it. It never changes a verdict.
//!
//! An error or a warning takes one way through here, and each step imports only those before it:
//!
//! 1. [`explain`] matches its tokens against the rows of [`habits`]. A row that matches rewords it.
//! 2. Its edits come from that row, from [`certain`] and from the [`search`], each with its [`costs`].
//! 3. [`typed`] holds each edit to what was typed, [`validate`] checks the text after it, and
//!    [`choose`] keeps the best.
//!
//! `--fix` stops at the edits of [`certain`], which are proved and so need only the first check.

mod candidate;
mod certain;
mod choose;
mod costs;
mod draft;
mod explain;
mod facts;
mod habits;
mod patterns;
mod search;
mod typed;
mod validate;

pub use certain::{Fix, certain_fixes};
pub use choose::suggest;
pub use explain::{Explained, as_foreign_word, explained};
