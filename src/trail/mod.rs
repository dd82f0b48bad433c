//! Where a type came from. It is worked out only for a diagnostic that will be shown.
//!
//! In `half = 0.5; step = n * half; print(v[step]);` the *trail* of the index leads from the read of
//! `step`, through each assignment, back to its *origin*, the `0.5`.
//!
//! 1. [`subject`] and [`uses`] say which part of which operand a diagnostic is about.
//! 2. [`leads`] finds the operands that decided a type, and [`search`] follows them. Both look through
//!    a [`view`]: that of the checker, in [`text_order`], or that of the flow analysis, in [`paths`].
//! 3. [`trails`] compares the two views, to find where the checker takes a path that no run does.
//! 4. [`labels`] puts the result in words.

mod labels;
mod leads;
mod paths;
mod search;
mod subject;
mod text_order;
mod trails;
mod uses;
mod view;

pub use labels::with_trails;
pub use trails::{Disorder, Trails};
