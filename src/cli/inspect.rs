//! `dump` and `run`.

use std::env;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;

use terminal_size::terminal_size_of;

use super::arguments::Job;
use super::console::Console;
use super::deliver::reporter::Reporter;
use super::hook::advice::quoted;
use super::input::{Input, unreadable};
use super::outcome::{Status, UsageError};
use super::plan::{Plan, Program};
use super::say;
use crate::diagnostics::{Blank, Code, Message, Report, escaped_lines};
use crate::limits::with_stack_for;
use crate::lint;
use crate::options::Options;
use crate::run::trace::{Ending, TraceOptions, trace_of, variables_of};
use crate::support::sink::Sink;
use crate::verdict::sound_analysis;

/// Gives the one program to `work`, and what that writes to standard output.
pub fn show(
    plan: &Plan,
    console: &mut Console,
    work: impl FnOnce(&str, &Options, Sink) -> Result<(), Report>,
) -> Status {
    let Program { input, settings, .. } = &plan.found.programs[0];
    let is_terminal = io::stdout().is_terminal();
    let mut sink = |text: &str| {
        console.out(if is_terminal { escaped_lines(text) } else { text.into() }.as_bytes());
        if console.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let is_run = matches!(plan.job, Job::Run { .. } | Job::Trace(_));
    let wants_notice = is_run && !plan.common.quiet && io::stderr().is_terminal();
    let mut notice = None;
    let result = input.read().and_then(|bytes| {
        let text = crate::input::readable(&bytes)?.text;
        let options = &settings.as_ref().map_err(unreadable)?.values.options;
        input.must_not_be_markdown(&bytes, options)?;
        let result = work(&text, options, &mut sink);
        notice = wants_notice.then(|| lint_notice(&text, options, input)).flatten();
        result
    });
    let mut reporter = Reporter::new(&plan.common, false);
    let status = reporter.add(&result.err().unwrap_or_default(), input, console);
    reporter.finish(console);
    notice.inspect(|notice| console.note(notice));
    status
}

pub fn trace(
    plan: &Plan,
    wanted: &TraceOptions,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let language = console.language;
    let mut mistake = None;
    let status = show(plan, console, |text, options, sink| {
        let analysis = with_stack_for(text.len(), || sound_analysis(text, options.rules))?;
        let variables = variables_of(&analysis.tree);
        if let Some(name) = wanted.watch.iter().find(|name| !variables.contains(name)) {
            mistake = Some(match &variables[..] {
                [] => say::nothing_to_watch(name),
                variables => say::cannot_watch(name, variables.join(", ")),
            });
            return Ok(());
        }
        let trace = trace_of(&analysis, wanted);
        // A reader that has gone needs no answer.
        let _ =
            sink(&table_width().map_or_else(
                || trace.table(language),
                |width| trace.table_of_width(language, width),
            ));
        match (trace.ending, trace.sequel.filter(|_| wanted.last.is_some())) {
            (Ending::Failed(report), _) | (_, Some(Ending::Failed(report))) => Err(report),
            _ => Ok(()),
        }
    });
    mistake.map_or(Ok(status), |mistake| Err(UsageError(mistake)))
}

/// `COLUMNS`, or else the width of the terminal that takes the table.
fn table_width() -> Option<usize> {
    let asked = env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let of_terminal = || terminal_size_of(io::stdout()).map(|(width, _)| usize::from(width.0));
    asked.filter(|&columns| columns > 0).or_else(of_terminal)
}

/// A program may run to its end and still be wrong, so a person is told what lint would say.
fn lint_notice(text: &str, options: &Options, input: &Input) -> Option<Message> {
    let report = lint::lint(text, options);
    let is_news = report.diagnostics().iter().any(|each| each.code() != Code::FailsWhenRun);
    let command = match input {
        Input::File(path) => format!("slsfmt lint {}", quoted(path.as_os_str())),
        _ => "slsfmt lint".to_owned(),
    };
    (is_news && report.error_count() == 0)
        .then(|| say::lint_has_warnings(report.warning_count(), Blank::whole(&command)))
}
