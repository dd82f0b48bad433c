//! Three-address code: what `dump tac` shows and `run` executes.
//!
//! A conversion is written out where the flow analysis shows that it always applies. Where an
//! operand's type depends on the path, the instruction itself converts the values that it meets.

mod expression;
mod lowering;
mod place;
mod program;
mod statement;

pub use lowering::lower;
pub use program::{Holder, Instruction, Label, Part, Program, Slot, Test, Unit};
