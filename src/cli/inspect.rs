//! `dump` and `run`.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;

use super::arguments::Common;
use super::config::Configuration;
use super::console::Console;
use super::input::Input;
use super::reporter::Reporter;
use super::{Status, UsageError};
use crate::diagnostics::{Report, escaped_lines};
use crate::dump::Stage;
use crate::options::Options;
use crate::pipeline;

/// Output that no one is watching is written in blocks of this size.
const BLOCK_BYTES: usize = 8 << 10;

pub fn dump(
    stage: Stage,
    operands: &[OsString],
    common: &Common,
    console: &mut Console,
) -> Result<Status, UsageError> {
    with_program(operands, common, console, |text, options, console| {
        crate::dump::dump(text, stage, options).map(|listing| console.out(listing.as_bytes()))
    })
}

pub fn run(
    max_steps: u64,
    operands: &[OsString],
    common: &Common,
    console: &mut Console,
) -> Result<Status, UsageError> {
    with_program(operands, common, console, |text, options, console| {
        let is_terminal = io::stdout().is_terminal();
        let mut pending = String::new();
        let result = crate::run::run(text, options.rules, max_steps, &mut |printed| {
            pending.push_str(&if is_terminal { escaped_lines(printed) } else { printed.into() });
            if is_terminal || pending.len() >= BLOCK_BYTES {
                console.out(pending.as_bytes());
                pending.clear();
            }
            if console.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        console.out(pending.as_bytes());
        result
    })
}

fn with_program(
    operands: &[OsString],
    common: &Common,
    console: &mut Console,
    work: impl FnOnce(&str, &Options, &mut Console) -> Result<(), Report>,
) -> Result<Status, UsageError> {
    let input = Input::the_one(operands, common)?;
    let settings = Configuration::new(common)?.for_file(input.path())?;
    let result = input
        .read(common.language())
        .and_then(|bytes| work(&pipeline::decode(&bytes)?.text, &settings.options, console));
    Ok(Reporter::only(&result.err().unwrap_or_default(), &input.name(), common, console))
}
