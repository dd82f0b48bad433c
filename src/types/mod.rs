//! The type checker: one pass through the text, in order, over one global variable map.
//!
//! A mistake is recorded and its expression becomes `POISON`, an error type that every operator
//! accepts, so one mistake gives one error.

mod access;
mod builtins;
mod checker;
mod expression;
mod names;
mod notes;
mod odd_field;
mod operators;
mod place;
mod poison;
mod rules;
mod spelling;
mod store;
mod table;
mod unknown;
mod variables;

pub use builtins::{Parameter, parameters};
pub use checker::Checked;
pub use names::{Names, Symbol};
pub use notes::{Assignment, Fault, Notes};

pub use rules::RuleSet;
pub use spelling::{DISPLAY_WIDTH, MESSAGE_WIDTH};
pub use store::{Key, StoreFault};
pub use table::{Field, Limit, Type, TypeId, Types};
