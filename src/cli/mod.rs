//! The command. This and the language server are the only code that does I/O.
//!
//! It reads in one direction. The `arguments` become a `plan`, the `worker` does its job on each
//! program, and `deliver` hands over what came of that.
//!
//! It is public only so that the binary can call it, and is no part of the library's interface.

mod arguments;
mod choices;
mod config;
mod console;
mod deliver;
mod dialog;
mod diff;
#[cfg(feature = "lsp")]
mod editor;
mod git;
mod gitignore;
mod hook;
mod inline;
mod input;
mod inspect;
mod line_diff;
mod outcome;
mod paths;
mod plan;
mod say;
mod settings;
mod show_config;
mod signals;
mod streams;
mod worker;
mod write;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;

use clap::ColorChoice;

use crate::diagnostics::{explain, list_of_codes};
use crate::{dump, run};
use arguments::{Arguments, Job, Stop, shell};
use choices::OutputFormat;
use console::Console;
use deliver::refusal;
use outcome::{Status, UsageError};
use plan::Plan;
use worker::Worker;

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let (language, arguments) = Arguments::from_process();
    let colour = arguments.as_ref().map_or(ColorChoice::Auto, |given| given.common.color);
    let mut console = Console::new(language, colour);
    let guards_commit = (arguments.as_ref())
        .is_ok_and(|given| refusal::guards_commit(&given.destination, &given.common));
    let result = match arguments {
        Ok(arguments) => {
            catch_unwind(AssertUnwindSafe(|| with_warnings(&Plan::of(arguments)?, &mut console)))
                .unwrap_or(Ok(Status::Failed))
        }
        Err(Stop::Wrong(error)) => Err(error),
        Err(Stop::Show(text)) => {
            let is_coloured = console.colours(&std::io::stdout());
            console.out(
                if is_coloured { text.ansi().to_string() } else { text.to_string() }.as_bytes(),
            );
            Ok(Status::Fine)
        }
    };
    if let (Err(UsageError(reason)), true) = (&result, guards_commit) {
        console.note(&refusal::for_failure(reason, language));
    }
    let status = result.unwrap_or_else(|error| console.usage_error(&error));
    if guards_commit && status != Status::Fine {
        console.note(&say::commit_anyway());
    }
    ExitCode::from(status.max(console.status()) as u8)
}

/// Carries out the plan, and warns of the flags that have no effect on it.
fn with_warnings(plan: &Plan, console: &mut Console) -> Result<Status, UsageError> {
    let warnings = if plan.common.quiet { Vec::new() } else { plan.idle_flags() };
    // For one program, whoever asked for JSON reads all of standard error as that.
    let is_json = plan.common.output_format == OutputFormat::Json
        && !plan.destination.takes_many()
        && !matches!(plan.job, Job::Lsp);
    let must_wait = is_json || refusal::guards_commit(&plan.destination, &plan.common);
    warnings.iter().filter(|_| !must_wait).for_each(|warning| console.note(warning));
    let status = carry_out(plan, console)?;
    if must_wait && status == Status::Fine {
        warnings.iter().for_each(|warning| console.note(warning));
    }
    Ok(status)
}

fn carry_out(plan: &Plan, console: &mut Console) -> Result<Status, UsageError> {
    let language = console.language;
    let text = match plan.job {
        Job::Format | Job::Fix { .. } | Job::Lint => {
            let worker = Worker::new(plan, console);
            let outcomes = worker.outcomes(&plan.found.programs);
            return Ok(deliver::deliver(plan, outcomes, &worker, console));
        }
        Job::Dump(stage, ref wanted) => {
            return Ok(inspect::show(plan, console, |text, options, sink| {
                dump::dump(text, stage, options, wanted, sink)
            }));
        }
        Job::Run { max_steps } => {
            return Ok(inspect::show(plan, console, |text, options, sink| {
                run::run(text, options.rules, max_steps, sink)
            }));
        }
        Job::Trace(ref wanted) => return inspect::trace(plan, wanted, console),
        Job::InstallHook(duties) => return hook::install::install(duties, &plan.common, console),
        Job::UninstallHook => return hook::install::uninstall(console),
        #[cfg(feature = "lsp")]
        Job::Lsp => return editor::serve(&plan.common),
        #[cfg(not(feature = "lsp"))]
        Job::Lsp => return Err(UsageError(say::built_without_server())),
        Job::ShowConfig => show_config::as_toml(plan, language)?,
        Job::Explain(Some(code)) => explain(code, language),
        Job::Explain(None) => list_of_codes(language),
        Job::Completions(name) => shell::completions(name, language),
        Job::Man => shell::manual_page(language),
    };
    console.out(text.as_bytes());
    Ok(Status::Fine)
}
