//! The command, run as a user would on real files.

mod configuration;
mod discovery;
mod encodings;
mod erased_warnings;
mod filter;
mod flags;
#[cfg(unix)]
mod formatting_hook;
#[cfg(unix)]
mod git_hook;
mod interactive;
mod lines;
mod many_files;
mod one_program;
mod output_formats;
#[cfg(unix)]
mod refusing_hook;
#[cfg(unix)]
mod safe_writing;
mod shell;
mod unfinished;

const UGLY: &str = "if(true){a=1;}";
const TIDY: &str = "if(true){\n\ta = 1;\n}\n";
const ILL_TYPED: &str = "a = 1 + true;\n";
