//! The command. This and the language server are the only code that does I/O.
//!
//! It is public only so that the binary can call it, and is no part of the library's interface.

mod arguments;
mod choices;
mod config;
mod console;
mod dialog;
mod diff;
mod discover;
#[cfg(feature = "lsp")]
mod editor;
mod formatting;
mod git;
mod input;
mod inspect;
mod lines;
mod many;
mod one;
mod outcome;
mod passed_over;
mod paths;
mod reporter;
mod restage;
mod say;
mod settings;
mod signals;
mod streams;
mod worker;
mod write;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;

use clap::ColorChoice;

use crate::diagnostics::{explain, list_of_codes};
use crate::dump;
use arguments::{Action, Arguments, Stop, scope, shell};
use choices::OutputFormat;
use console::Console;
use outcome::{Status, UsageError};

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let (language, arguments) = Arguments::from_process();
    let colour = arguments.as_ref().map_or(ColorChoice::Auto, |given| given.common.color);
    let mut console = Console::new(language, colour);
    let result = match arguments {
        Ok(arguments) => catch_unwind(AssertUnwindSafe(|| with_warnings(&arguments, &mut console)))
            .unwrap_or(Ok(Status::Failed)),
        Err(Stop::Wrong(error)) => Err(error),
        Err(Stop::Show(text)) => {
            let is_coloured = console.colours(&std::io::stdout());
            console.out(
                if is_coloured { text.ansi().to_string() } else { text.to_string() }.as_bytes(),
            );
            Ok(Status::Fine)
        }
    };
    let status = result.unwrap_or_else(|error| console.usage_error(&error));
    ExitCode::from(status.max(console.status()) as u8)
}

/// Does what was asked, and warns of the flags that have no effect on it.
fn with_warnings(arguments: &Arguments, console: &mut Console) -> Result<Status, UsageError> {
    let Arguments { action, common, .. } = arguments;
    let warnings = if common.quiet { Vec::new() } else { scope::idle_flags(arguments) };
    // For one program, whoever asked for JSON reads all of standard error as that.
    let must_wait = common.output_format == OutputFormat::Json
        && !matches!(action, Action::Many(_) | Action::Lsp);
    warnings.iter().filter(|_| !must_wait).for_each(|warning| console.note(warning));
    let status = dispatch(arguments, console)?;
    if must_wait && status == Status::Fine {
        warnings.iter().for_each(|warning| console.note(warning));
    }
    Ok(status)
}

fn dispatch(arguments: &Arguments, console: &mut Console) -> Result<Status, UsageError> {
    let language = console.language;
    let text = match arguments.action {
        Action::Format { ref output } => return one::format(arguments, output.as_deref(), console),
        Action::Filter => return one::format(arguments, None, console),
        Action::ShowConfig => config::show::as_toml(arguments, language)?,
        Action::Many(mode) => return many::run(mode, arguments, console),
        Action::Dump(stage, ref wanted) => {
            return inspect::show(arguments, console, |text, options, sink| {
                dump::dump(text, stage, options, wanted, sink)
            });
        }
        Action::Run { max_steps } => return inspect::run(arguments, max_steps, console),
        Action::Trace(ref wanted) => return inspect::trace(arguments, wanted, console),
        Action::InstallHook(duties) => {
            return git::hook::install(duties, &arguments.common, console);
        }
        Action::UninstallHook => return git::hook::uninstall(console),
        #[cfg(feature = "lsp")]
        Action::Lsp => return editor::serve(&arguments.common),
        #[cfg(not(feature = "lsp"))]
        Action::Lsp => return Err(UsageError(say::built_without_server())),
        Action::Explain(Some(code)) => explain(code, language),
        Action::Explain(None) => list_of_codes(language),
        Action::Completions(name) => shell::completions(name, language),
        Action::Man => shell::manual_page(language),
    };
    console.out(text.as_bytes());
    Ok(Status::Fine)
}
