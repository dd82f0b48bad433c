//! Wrong usage, in words that say what to type.

use std::error::Error;
use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};

use super::Stop;
use super::definition::SUBCOMMANDS;
use crate::cli::outcome::UsageError;
use crate::cli::paths::path_name;
use crate::cli::say;
use crate::diagnostics::say::did_you_mean;

/// A longer word is not compared with the names of commands.
const LONGEST_COMMAND: usize = 20;

/// What people type for a mode, and its real spelling.
const OTHER_NAMES: [(&[&str], &str); 10] = [
    (&["help", "ayuda", "h", "?", "/?"], "--help"),
    (&["version", "versión"], "--version"),
    (&["check", "verify", "typecheck", "revisar", "verificar"], "--check"),
    (&["format", "fmt", "write", "formatear"], "--write"),
    (&["diff"], "--diff"),
    (&["fix", "corregir"], "lint --fix"),
    (&["exec", "execute", "eval", "ejecutar", "correr"], "run"),
    (&["hook", "install", "install-hooks", "init"], "install-hook"),
    (&["uninstall", "uninstall-hooks"], "uninstall-hook"),
    (&["server", "serve"], "lsp"),
];

pub fn of_clap(error: clap::Error) -> Stop {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (flag, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let reason = error.source().and_then(|source| source.downcast_ref::<UsageError>());
    let mistake = match (error.kind(), reason) {
        (ErrorKind::DisplayHelp | ErrorKind::DisplayVersion, _) => {
            return Stop::Show(error.render());
        }
        (_, Some(UsageError(reason))) => say::invalid_flag_value(value, flag, reason.clone()),
        (ErrorKind::InvalidValue, _) if value.is_empty() => say::missing_value(flag),
        (ErrorKind::InvalidValue, _) => {
            let reason = say::expected_one_of(context(ContextKind::ValidValue));
            say::invalid_flag_value(value, flag, reason)
        }
        (ErrorKind::UnknownArgument, _) => match context(ContextKind::SuggestedArg) {
            meant if meant.is_empty() => say::unknown_argument(flag),
            meant => say::with_hint(say::unknown_argument(flag), did_you_mean(meant)),
        },
        (ErrorKind::ArgumentConflict, _) => match context(ContextKind::PriorArg) {
            other if other == flag => say::flag_repeated(flag),
            other => say::flags_conflict(flag, other),
        },
        (ErrorKind::MissingRequiredArgument, _) => say::missing_argument(flag),
        (ErrorKind::TooManyValues, _) => say::takes_no_value(flag),
        _ => say::wrong_arguments(),
    };
    Stop::Wrong(UsageError(say::try_help(mistake)))
}

/// Refuses `slsfmt check f.sls` and the like, unless there is a file named `check`.
pub fn command_of_another_tool(operands: &[OsString]) -> Result<(), UsageError> {
    let Some((first, rest)) = operands.split_first() else { return Ok(()) };
    let Some(typed) = first.to_str().filter(|word| word.len() < LONGEST_COMMAND) else {
        return Ok(());
    };
    let word = typed.to_lowercase();
    let names =
        OTHER_NAMES.iter().flat_map(|&(names, real)| names.iter().map(move |&name| (name, real)));
    let slips = usize::from(word.len() > 2 && !rest.is_empty());
    let meant = (SUBCOMMANDS.into_iter().map(|name| (name, name)).chain(names))
        .map(|(name, real)| (crate::syntax::near::distance(&word, name), real))
        .min_by_key(|&(distance, _)| distance)
        .filter(|&(distance, _)| distance <= slips && Path::new(first).symlink_metadata().is_err());
    let Some((_, real)) = meant else { return Ok(()) };
    let rest: String = rest.iter().map(|word| format!(" {}", path_name(word.as_ref()))).collect();
    let command = match real {
        "--help" => format!("slsfmt{rest} {real}"),
        _ => format!("slsfmt {real}{rest}"),
    };
    Err(UsageError(say::no_such_command(typed, command)))
}
