//! The command, run as a user would on real files.
#![cfg(unix)]

#[path = "../common/mod.rs"]
mod common;
mod configuration;
mod discovery;
mod encodings;
mod git_hook;
mod many_files;
mod one_program;
mod output_formats;
mod safe_writing;

const UGLY: &str = "if(true){a=1;}";
const TIDY: &str = "if(true){\n\ta = 1;\n}\n";
const ILL_TYPED: &str = "a = 1 + true;\n";
