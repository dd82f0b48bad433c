//! The command line.

mod definition;
mod help;
mod locale;
mod mistakes;
pub mod shell;
mod words;

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{ArgMatches, ColorChoice};

use super::choices::{Chosen, LANGUAGES, OutputFormat, choose};
use super::outcome::UsageError;
use super::say;
use crate::diagnostics::{Code, Language};
use crate::dump::Stage;
use crate::limits::DEFAULT_MAX_STEPS;
use crate::run::trace::TraceOptions;
use definition::{Definition, SUBCOMMANDS};
use locale::language_of_locale;

pub struct Arguments {
    pub action: Action,
    pub operands: Vec<OsString>,
    pub common: Common,
}

pub enum Action {
    Format { output: Option<PathBuf> },
    Many(Mode),
    Dump(Stage),
    Run { max_steps: u64 },
    Trace(TraceOptions),
    InstallHook,
    UninstallHook,
    Lsp,
    Explain(Option<Code>),
    Completions(clap_complete::Shell),
    Man,
}

/// What to do with each of many files.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Check,
    Diff,
    Write,
    Lint,
    Fix,
    FixDiff,
}

/// The options that every mode takes.
pub struct Common {
    pub input: Option<PathBuf>,
    pub staged: bool,
    pub chosen: Chosen,
    pub output_format: OutputFormat,
    pub lang: Option<Language>,
    pub color: ColorChoice,
    pub config: Option<PathBuf>,
    pub no_config: bool,
    pub exclude: Vec<String>,
    pub force_exclude: bool,
    pub stdin_filename: Option<PathBuf>,
    pub jobs: Option<NonZeroUsize>,
    pub quiet: bool,
    /// The flags that decide a file's layout, as they would be typed again.
    pub layout_flags: Vec<OsString>,
}

/// Why there is nothing to do.
pub enum Stop {
    /// The help or the version was asked for.
    Show(clap::builder::StyledStr),
    Wrong(UsageError),
}

impl Arguments {
    /// Also gives the language in which to answer, whether or not the arguments are right.
    pub fn from_process() -> (Language, Result<Self, Stop>) {
        let words = words::of_process();
        let asked = words::value_of(&words, "--lang").and_then(|word| choose(LANGUAGES, word).ok());
        let definition = Definition(asked.unwrap_or_else(language_of_locale));
        let command = match words.iter().any(|word| SUBCOMMANDS.iter().any(|name| word == name)) {
            true => definition.whole(),
            false => definition.without_subcommands(),
        };
        let matches = command.try_get_matches_from(words).map_err(mistakes::of_clap);
        (definition.0, matches.and_then(|matches| Self::read(&matches).map_err(Stop::Wrong)))
    }

    fn read(top: &ArgMatches) -> Result<Self, UsageError> {
        let modes = [("check", Mode::Check), ("diff", Mode::Diff), ("write", Mode::Write)];
        let mode = modes.into_iter().find_map(|(flag, mode)| top.get_flag(flag).then_some(mode));
        let (output, operands) = (one(top, "output"), all(top, "operands"));
        let (action, operands) = match top.subcommand() {
            None => {
                mistakes::command_of_another_tool(&operands)?;
                (mode.map_or(Action::Format { output }, Action::Many), operands)
            }
            Some(_) if mode.is_some() || output.is_some() || !operands.is_empty() => {
                return Err(UsageError(say::subcommand_comes_first()));
            }
            Some((name, own)) => (Action::of_subcommand(name, own)?, all(own, "operands")),
        };
        let common = Common::read(top);
        if common.staged && !matches!(action, Action::Many(Mode::Check | Mode::Diff | Mode::Lint)) {
            return Err(UsageError(say::staged_needs_check()));
        }
        Ok(Self { action, operands, common })
    }
}

impl Action {
    fn of_subcommand(name: &str, own: &ArgMatches) -> Result<Self, UsageError> {
        const REQUIRED: &str = "clap has checked that it is there";
        Ok(match name {
            "lint" if own.get_flag("diff") => Action::Many(Mode::FixDiff),
            "lint" if own.get_flag("fix") => Action::Many(Mode::Fix),
            "lint" => Action::Many(Mode::Lint),
            "dump" => match (one(own, "kind").expect(REQUIRED), own.get_flag("positions")) {
                (Stage::Tokens, true) => Action::Dump(Stage::TokensWithPositions),
                (_, true) => return Err(UsageError(say::positions_need_tokens())),
                (stage, false) => Action::Dump(stage),
            },
            "run" => {
                let max_steps = one(own, "max-steps").unwrap_or(DEFAULT_MAX_STEPS);
                let (watch, rows) =
                    (all::<String>(own, "watch"), one::<NonZeroUsize>(own, "max-rows"));
                if !own.get_flag("trace") && watch.is_empty() && rows.is_none() {
                    return Ok(Action::Run { max_steps });
                }
                let watch = watch.iter().map(|name| name.trim().to_owned()).collect();
                let max_rows = rows.map_or(TraceOptions::default().max_rows, usize::from);
                Action::Trace(TraceOptions { watch, max_rows, max_steps })
            }
            "install-hook" => Action::InstallHook,
            "uninstall-hook" => Action::UninstallHook,
            "lsp" => Action::Lsp,
            "explain" => Action::Explain(one(own, "code")),
            "completions" => Action::Completions(one(own, "shell").expect(REQUIRED)),
            _ => Action::Man,
        })
    }
}

impl Mode {
    /// The flag by which this mode changes files, if it does.
    pub fn writing_flag(self) -> Option<&'static str> {
        match self {
            Mode::Write => Some("--write"),
            Mode::Fix => Some("--fix"),
            _ => None,
        }
    }
}

impl Common {
    fn read(matches: &ArgMatches) -> Self {
        let switch = |on, off| match (matches.get_flag(on), matches.get_flag(off)) {
            (false, false) => None,
            (is_on, _) => Some(is_on),
        };
        Self {
            input: one(matches, "input"),
            staged: matches.get_flag("staged"),
            chosen: Chosen {
                style: one(matches, "style"),
                rules: one(matches, "rules"),
                indent: one(matches, "indent"),
                line_width: one(matches, "line-width"),
                keep_blank_lines: switch("keep-blank-lines", "no-keep-blank-lines"),
                flat_else_if: switch("flat-else-if", "no-flat-else-if"),
                remove_parens: switch("remove-parens", "no-remove-parens"),
                typecheck: switch("typecheck", "no-typecheck"),
                endings: one(matches, "line-ending"),
                allow: all(matches, "allow"),
            },
            output_format: one(matches, "output-format").unwrap_or(OutputFormat::Full),
            lang: one(matches, "lang"),
            color: one(matches, "color").unwrap_or_default(),
            config: one(matches, "config"),
            no_config: matches.get_flag("no-config"),
            exclude: all(matches, "exclude"),
            force_exclude: matches.get_flag("force-exclude"),
            stdin_filename: one(matches, "stdin-filename"),
            jobs: one(matches, "jobs"),
            quiet: matches.get_flag("quiet"),
            layout_flags: layout_flags(matches),
        }
    }

    pub fn language(&self) -> Language {
        self.lang.unwrap_or_else(language_of_locale)
    }
}

pub fn usage(language: Language) -> String {
    format!("{} {}", help::usage_heading().text(language), help::usage().text(language))
}

fn layout_flags(matches: &ArgMatches) -> Vec<OsString> {
    const VALUES: [&str; 5] = ["style", "rules", "indent", "line-width", "line-ending"];
    const SWITCHES: [&str; 4] = ["keep-blank-lines", "flat-else-if", "remove-parens", "typecheck"];
    let mut words = Vec::new();
    for name in VALUES {
        if let Some(value) = matches.get_raw(name).and_then(Iterator::last) {
            words.extend([format!("--{name}").into(), value.to_owned()]);
        }
    }
    let switches = SWITCHES.into_iter().flat_map(|name| [name.to_owned(), format!("no-{name}")]);
    let given = switches.chain(["no-config".to_owned()]).filter(|name| matches.get_flag(name));
    words.extend(given.map(|name| format!("--{name}").into()));
    words
}

fn one<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Option<T> {
    matches.get_one(name).cloned()
}

/// Nothing, if the subcommand has no such argument.
fn all<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
    matches.try_get_many(name).ok().flatten().into_iter().flatten().cloned().collect()
}
