//! The command. This and the language server are the only code that does I/O.
//!
//! It is public only so that the binary can call it, and is no part of the library's interface.

mod arguments;
mod choices;
mod config;
mod console;
mod diff;
mod discover;
mod input;
mod inspect;
mod many;
mod one;
mod reporter;
mod signals;
mod write;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::process::ExitCode;

use clap::CommandFactory;

use crate::diagnostics::explain;
use crate::lsp;
use arguments::{Arguments, Command, Common};
use config::Configuration;
use console::Console;
use many::Mode;

/// The exit status. The greater of two wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Fine = 0,
    /// Something is wrong with a program.
    Faulted = 1,
    /// Something is wrong with the usage, the configuration, a file, or slsfmt.
    Failed = 2,
}

/// Wrong usage or configuration, in words for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
struct UsageError(String);

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let arguments = Arguments::from_process();
    let mut console = Console::new(arguments.formatting.common.color);
    let status = match catch_unwind(AssertUnwindSafe(|| dispatch(&arguments, &mut console))) {
        Ok(Ok(status)) => status,
        Ok(Err(error)) => console.usage_error(&error),
        Err(_) => Status::Failed,
    };
    ExitCode::from(status.max(console.status()) as u8)
}

fn dispatch(
    Arguments { command, formatting }: &Arguments,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let common = &formatting.common;
    let Some(command) = command else {
        return match formatting.mode() {
            Some(mode) => many::run(mode, &formatting.operands.words, common, console),
            None => one::format(
                &formatting.operands.words,
                formatting.output.as_deref(),
                common,
                console,
            ),
        };
    };
    if formatting.mode().is_some()
        || formatting.output.is_some()
        || !formatting.operands.words.is_empty()
    {
        let advice = "for a path with the name of a subcommand, write it as `./lint`";
        return Err(UsageError(format!(
            "a subcommand comes first, and takes no -o, --check, --diff or --write; {advice}"
        )));
    }
    let mut text = Vec::new();
    match command {
        Command::Lint(operands) => return many::run(Mode::Lint, &operands.words, common, console),
        Command::Dump { kind, operands, positions } => {
            return inspect::dump(kind.stage(*positions)?, &operands.words, common, console);
        }
        Command::Run { operands, max_steps } => {
            return inspect::run(*max_steps, &operands.words, common, console);
        }
        Command::Lsp { .. } => return Ok(serve_editor(common, console)),
        Command::Explain { code } => text = explain(*code, common.language()).into_bytes(),
        Command::Completions { shell } => {
            clap_complete::generate(*shell, &mut Arguments::command(), "slsfmt", &mut text)
        }
        Command::Man => clap_mangen::Man::new(Arguments::command())
            .render(&mut text)
            .expect("a vector takes any bytes"),
    }
    console.out(&text);
    Ok(Status::Fine)
}

fn serve_editor(common: &Common, console: &Console) -> Status {
    // Read anew each time, so that a change to `slsfmt.toml` needs no restart.
    let settings_for = |path: Option<&Path>| {
        let settings =
            Configuration::new(common).and_then(|mut configuration| configuration.for_file(path));
        let settings = settings.map_err(|UsageError(reason)| reason)?;
        Ok(lsp::Settings { options: settings.options.clone(), line_ending: settings.endings.0 })
    };
    let host = lsp::Host {
        settings_for: &settings_for,
        language: common.language(),
        follows_editor_locale: common.lang.is_none(),
    };
    match lsp::serve(host) {
        Ok(true) => Status::Fine,
        Ok(false) => Status::Faulted,
        Err(error) => console.usage_error(&UsageError(format!("lost the editor: {error}"))),
    }
}
