//! Everything that asks git: the staged programs, the index, the ignore files and the hook.

pub mod advice;
pub mod hook;
pub mod ignores;
pub mod index_file;
mod managers;
pub mod objects;
mod process;
mod script;
pub mod staged;
