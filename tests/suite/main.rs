//! Every test that goes through the command or the public library, in one binary.

mod command;
mod common;
mod deadline;
mod fixtures;
mod imports;
mod language_server;
mod library;
#[cfg(unix)]
mod limits;
mod manual;
mod mistakes;
mod properties;
mod stored;
mod suggestions;
mod trace;
