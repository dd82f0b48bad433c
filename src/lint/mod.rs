//! Warnings: code that the type rules accept, but that is probably wrong.
//!
//! Each file of [`checks`] looks for one kind of bug, in the [`program`] and in the [`evidence`] of
//! its flow analysis and trial run. [`overlaps`] says which warning is shown when two have one
//! cause.

mod allow;
mod checks;
mod evidence;
mod faithful;
mod fix;
mod idioms;
mod layout_changes;
mod linted;
mod overlaps;
mod program;
mod review;
mod warnings;

pub use fix::fix;
pub use layout_changes::LayoutChanges;
pub use linted::{Linted, lint};
pub use review::{Answer, Ask, review};
