//! `dump` and `run`.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;

use super::arguments::Arguments;
use super::config::Configuration;
use super::console::Console;
use super::input::Input;
use super::outcome::{Status, UsageError};
use super::reporter::Reporter;
use super::say;
use crate::diagnostics::{Report, escaped_lines};
use crate::options::Options;
use crate::run::trace::{self, Ending, TraceOptions};
use crate::sink::Sink;

/// Gives the one program to `work`, and what that writes to standard output.
pub fn show(
    arguments: &Arguments,
    console: &mut Console,
    work: impl FnOnce(&str, &Options, Sink) -> Result<(), Report>,
) -> Result<Status, UsageError> {
    let input = Input::the_one(arguments)?;
    let settings = Configuration::new(&arguments.common)?.for_file(input.path())?;
    let is_terminal = io::stdout().is_terminal();
    let mut sink = |text: &str| {
        console.out(if is_terminal { escaped_lines(text) } else { text.into() }.as_bytes());
        if console.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let result = input.read().and_then(|bytes| {
        work(&crate::input::readable_text(&bytes)?, &settings.options, &mut sink)
    });
    Ok(Reporter::only(&result.err().unwrap_or_default(), &input, &arguments.common, console))
}

pub fn trace(
    arguments: &Arguments,
    wanted: &TraceOptions,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let (language, mut mistake) = (console.language, None);
    let status = show(arguments, console, |text, options, sink| {
        let trace = trace::trace(text, options.rules, wanted)?;
        if let Some(name) = trace.watched.iter().find(|name| !trace.variables.contains(name)) {
            mistake = Some(match &trace.variables[..] {
                [] => say::nothing_to_watch(name),
                variables => say::cannot_watch(name, variables.join(", ")),
            });
            return Ok(());
        }
        // A reader that has gone needs no answer.
        let _ = sink(&trace.table(language));
        if let Ending::Failed(report) = trace.ending { Err(report) } else { Ok(()) }
    });
    mistake.map_or(status, |mistake| Err(UsageError(mistake)))
}
