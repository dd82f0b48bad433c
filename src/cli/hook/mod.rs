//! The git hook: its script, installing it, and what it says to someone whose commit it refuses.

pub mod advice;
pub mod install;
mod managers;
mod script;
