//! Executes three-address code.
//!
//! The type rules ignore control flow, so every value carries its type and every operation checks
//! it. A failure is a diagnostic at the source of the instruction.

mod arithmetic;
mod builtins;
mod compound;
mod endless;
mod evidence;
mod fault;
mod footprint;
mod general;
mod machine;
mod observations;
mod ordering;
mod printing;
mod quick;
mod text;
pub mod trace;
mod trial;
mod value;
mod whole;

pub use trial::{Ending, Trial};
pub use value::Filling;
pub use whole::run;
