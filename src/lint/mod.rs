//! Warnings: code that the type rules accept, but that is probably wrong.
//!
//! Each file of [`checks`] looks for one kind of bug, in the [`program`] and in the [`evidence`] of
//! its flow analysis and trial run. [`overlaps`] says which warning is shown when two have one
//! cause.

mod allow;
mod checks;
#[cfg(feature = "cli")]
mod erased;
mod evidence;
mod faithful;
mod fix;
mod idioms;
mod linted;
mod overlaps;
mod program;
#[cfg(feature = "cli")]
mod review;
mod warnings;

#[cfg(feature = "cli")]
pub use erased::LayoutWarnings;
pub use fix::fix;
pub use linted::{Linted, lint};
#[cfg(feature = "cli")]
pub use review::{Answer, review};
