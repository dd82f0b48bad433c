//! Everything that asks git: the staged programs, the index and the ignore files.

pub mod ignores;
pub mod index_file;
pub mod objects;
pub mod process;
pub mod staged;
