//! Warnings: code that the type rules accept, but that is probably wrong.

mod allow;
mod arithmetic;
mod code;
mod conditions;
mod directives;
mod fields;
mod fix;
mod idioms;
mod indentation;
mod loops;
mod paths;
mod program;
mod relation;
mod running;
mod stores;
mod unused;
mod uses;
mod warnings;

pub use fix::{fix, fixed};
pub use program::{Linted, lint};
