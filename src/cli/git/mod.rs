//! Everything that asks git: the staged programs, the ignore files and the hook.

pub mod advice;
pub mod hook;
pub mod ignores;
mod process;
mod script;
pub mod staged;
