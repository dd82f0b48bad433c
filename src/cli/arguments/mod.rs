//! Reads the command line.

mod definition;
mod help;
mod locale;
mod mistakes;
mod request;
pub mod scope;
pub mod shell;
mod words;

pub use request::{Arguments, Common, Destination, Duties, Job, Stop, usage};

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::ArgMatches;
use clap::parser::ValueSource;

use super::choices::{LANGUAGES, List, OutputFormat, choose};
use super::outcome::UsageError;
use super::say;
use super::settings::{Form, Given, SETTINGS, Setting};
use crate::diagnostics::Language;
use crate::dump::{DumpOptions, Stage};
use crate::limits::DEFAULT_MAX_STEPS;
use crate::run::trace::TraceOptions;
use definition::Definition;
use locale::language_of_locale;

impl Arguments {
    /// Also gives the language in which to answer, whether or not the arguments are right.
    pub fn from_process() -> (Language, Result<Self, Stop>) {
        let words = words::of_process();
        let asked = words::value_of(&words, "--lang").and_then(|word| choose(LANGUAGES, word).ok());
        let definition = Definition(asked.unwrap_or_else(language_of_locale));
        let command = definition.for_parsing(&words);
        let matches = command.try_get_matches_from(words).map_err(mistakes::of_clap);
        (definition.0, matches.and_then(|matches| Self::read(&matches).map_err(Stop::Wrong)))
    }

    fn read(top: &ArgMatches) -> Result<Self, UsageError> {
        let common = Common::read(top);
        let mode =
            ["check", "diff", "write", "show-config"].into_iter().find(|&flag| top.get_flag(flag));
        let output: Option<PathBuf> = one(top, "output");
        let operands = all(top, "operands");
        let (job, destination, word, operands) = match top.subcommand() {
            None => {
                mistakes::command_of_another_tool(&operands)?;
                let destination = match mode {
                    Some("check") => Destination::List,
                    Some("diff") => Destination::Diff,
                    Some("write") if common.staged => Destination::Index,
                    Some("write") => Destination::InPlace,
                    _ => output
                        .filter(|path| path.as_os_str() != "-")
                        .map_or(Destination::Screen, Destination::File),
                };
                let job = if mode == Some("show-config") { Job::ShowConfig } else { Job::Format };
                (job, destination, mode.map(|flag| format!("--{flag}")), operands)
            }
            Some(_) if mode.is_some() || output.is_some() || !operands.is_empty() => {
                return Err(UsageError(say::subcommand_comes_first()));
            }
            Some((name, own)) => {
                let job = Job::of_subcommand(name, own)?;
                let destination = match job {
                    Job::Lint => Destination::List,
                    Job::Fix { .. } if own.get_flag("diff") => Destination::Diff,
                    Job::Fix { .. } => Destination::InPlace,
                    _ => Destination::Screen,
                };
                (job, destination, Some(name.to_owned()), all(own, "operands"))
            }
        };
        if common.staged && (!destination.takes_many() || matches!(job, Job::Fix { .. })) {
            return Err(UsageError(say::staged_needs_check()));
        }
        Ok(Self { job, destination, word, operands, common })
    }
}

impl Job {
    fn of_subcommand(name: &str, own: &ArgMatches) -> Result<Self, UsageError> {
        const REQUIRED: &str = "clap has checked that it is there";
        Ok(match name {
            "lint" if own.get_flag("fix") => Job::Fix { asks: own.get_flag("interactive") },
            "lint" => Job::Lint,
            "dump" => {
                let stage: Stage = one(own, "kind").expect(REQUIRED);
                let [positions, kinds, binary] =
                    ["positions", "kinds", "binary"].map(|flag| own.get_flag(flag));
                if (positions || kinds) && stage != Stage::Tokens {
                    let flag = if kinds { "--kinds" } else { "--positions" };
                    return Err(UsageError(say::only_for_tokens(flag)));
                } else if binary && !stage.is_tree() {
                    return Err(UsageError(say::only_for_trees()));
                }
                let stage = if positions { Stage::TokensWithPositions } else { stage };
                Job::Dump(stage, DumpOptions { partial: true, kinds, binary })
            }
            "run" => {
                let max_steps = one(own, "max-steps").unwrap_or(DEFAULT_MAX_STEPS);
                let watch: Vec<String> = all(own, "watch");
                let [rows, last] =
                    ["max-rows", "last"].map(|name| one(own, name).map(NonZeroUsize::get));
                if !own.get_flag("trace") && watch.is_empty() && rows.or(last).is_none() {
                    return Ok(Job::Run { max_steps });
                }
                let watch = watch.iter().map(|name| name.trim().to_owned()).collect();
                let max_rows = rows.unwrap_or(TraceOptions::default().max_rows);
                Job::Trace(TraceOptions { watch, max_rows, last, max_steps, counts_steps: false })
            }
            "install-hook" => Job::InstallHook(Duties {
                writes: own.get_flag("write"),
                lints: own.get_flag("lint"),
            }),
            "uninstall-hook" => Job::UninstallHook,
            "lsp" => Job::Lsp,
            "explain" => Job::Explain(one(own, "code")),
            "completions" => Job::Completions(one(own, "shell").expect(REQUIRED)),
            _ => Job::Man,
        })
    }
}

impl Common {
    fn read(matches: &ArgMatches) -> Self {
        let names = matches.ids().map(|id| id.as_str());
        let given =
            names.filter(|name| matches.value_source(name) == Some(ValueSource::CommandLine));
        Self {
            given: given.map(str::to_owned).collect(),
            input: one(matches, "input"),
            lines: matches.contains_id("lines").then(|| all(matches, "lines")),
            staged: matches.get_flag("staged"),
            settings: SETTINGS
                .iter()
                .flat_map(|setting| {
                    given_for(setting, matches).into_iter().map(move |given| (setting, given))
                })
                .collect(),
            output_format: one(matches, "output-format").unwrap_or(OutputFormat::Full),
            lang: one(matches, "lang"),
            color: one(matches, "color").unwrap_or_default(),
            config: one(matches, "config"),
            no_config: matches.get_flag("no-config"),
            patterns: (List::ALL.map(|list| (list, all(matches, list.name()))).into_iter())
                .filter(|(_, lines)| !lines.is_empty())
                .collect(),
            force_exclude: matches.get_flag("force-exclude"),
            stdin_filename: one(matches, "stdin-filename"),
            jobs: one(matches, "jobs"),
            quiet: matches.get_flag("quiet"),
        }
    }
}

fn given_for(setting: &Setting, matches: &ArgMatches) -> Vec<Given> {
    match setting.form {
        Form::Switch { .. } if matches.get_flag(setting.name) => vec![Given::Switch(true)],
        Form::Switch { .. } if matches.get_flag(&setting.opposite_name()) => {
            vec![Given::Switch(false)]
        }
        Form::Switch { .. } => Vec::new(),
        Form::Word { .. } | Form::List { .. } => {
            all(matches, setting.name).into_iter().map(Given::Word).collect()
        }
    }
}

fn one<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Option<T> {
    matches.get_one(name).cloned()
}

/// Nothing, if the subcommand has no such argument.
fn all<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
    matches.try_get_many(name).ok().flatten().into_iter().flatten().cloned().collect()
}
