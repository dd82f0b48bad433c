//! Typed views of the tree: what a piece of code means, however it is written.
//!
//! A view sees through needless parentheses and through other ways to say the same thing, so that
//! `i++`, `i += 1` and `i = (i + 1)` are one [`Assignment`], and `a < b` and `b > a` one
//! [`Comparison`].

mod assignment;
mod comparison;
mod constant;
mod likeness;
mod loops;
mod operations;
mod part;

pub use assignment::{Amount, Assignment, Change};
pub use comparison::{Comparison, Orders};
pub use constant::{Constant, unescaped};
pub use loops::Loop;
pub use part::Part;
