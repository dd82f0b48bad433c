//! The command line.

use std::env;
use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};

use super::choices::{self, Endings, LANGUAGES, LINE_ENDINGS, RULES, STYLES, flag_parser};
use super::{Mode, UsageError};
use crate::diagnostics::{Code, Language};
use crate::dump::Stage;
use crate::options::{Indent, Rules, Style};

const USAGE: &str = "\
slsfmt [OPTIONS] [-o OUTPUT] [-c INPUT | SOURCE]   format one program
       slsfmt --check | --diff | --write [PATH...]        format many
       slsfmt lint [PATH...]                              errors and warnings
       slsfmt run | dump KIND [-c INPUT | SOURCE]         run it, show a stage
       slsfmt lsp | explain CODE | completions SHELL | man";

const EXAMPLES: &str = "\
Examples:
  slsfmt \"a=100;if(true)b=100; else b=123;\"
  slsfmt -c input.sls -o output.sls
  slsfmt --check --style course src/";

/// Format and type-check SLS programs
#[derive(Parser)]
#[command(name = "slsfmt", version, override_usage = USAGE, after_help = EXAMPLES)]
#[command(help_template = "{about}\n\n{usage-heading} {usage}\n\n{options}{after-help}")]
#[command(disable_help_subcommand = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub formatting: Formatting,
}

// All but the subcommands.
#[derive(Parser)]
#[command(args_override_self = true)]
pub struct Formatting {
    #[command(flatten)]
    pub operands: Operands,
    /// Write the formatted program to this file
    #[arg(short, long, value_name = "FILE", conflicts_with = "mode", display_order = 1)]
    pub output: Option<PathBuf>,
    /// List the files that would change
    #[arg(long, group = "mode", display_order = 2)]
    check: bool,
    /// Show what would change, as a unified diff
    #[arg(long, group = "mode", display_order = 2)]
    diff: bool,
    /// Rewrite the files that would change
    #[arg(long, group = "mode", display_order = 2)]
    write: bool,
    #[command(flatten)]
    pub common: Common,
}

/// The options that every mode takes.
#[derive(Args, Clone)]
#[command(about = None, long_about = None)]
pub struct Common {
    /// Read the program from this file
    #[arg(short = 'c', long, global = true, value_name = "FILE", display_order = 0)]
    pub input: Option<PathBuf>,
    /// Layout: classic (default) or course
    #[arg(long, global = true, value_parser = flag_parser(STYLES), hide_possible_values = true)]
    pub style: Option<Style>,
    /// Type rules: classic (default) or course
    #[arg(long, global = true, value_parser = flag_parser(RULES), hide_possible_values = true)]
    pub rules: Option<Rules>,
    /// Indent with N spaces instead of a tab
    #[arg(long, global = true, value_name = "N", value_parser = choices::indent)]
    pub indent: Option<Indent>,
    /// Keep `else if` on one line
    #[arg(long, global = true, overrides_with = "no_flat_else_if")]
    pub flat_else_if: bool,
    #[arg(long, global = true, hide = true)]
    pub no_flat_else_if: bool,
    /// Drop parentheses that change nothing
    #[arg(long, global = true, overrides_with = "no_remove_parens")]
    pub remove_parens: bool,
    #[arg(long, global = true, hide = true)]
    pub no_remove_parens: bool,
    /// lf, crlf or auto (default)
    #[arg(long, global = true, value_name = "END", value_parser = flag_parser(LINE_ENDINGS), hide_possible_values = true)]
    pub line_ending: Option<Endings>,
    /// Format whatever parses
    #[arg(long, global = true, overrides_with = "typecheck")]
    pub no_typecheck: bool,
    #[arg(long, global = true, hide = true)]
    pub typecheck: bool,
    /// full (default), short, json or github
    #[arg(
        long,
        global = true,
        value_name = "FORM",
        default_value = "full",
        hide_default_value = true,
        hide_possible_values = true
    )]
    pub output_format: OutputFormat,
    /// Diagnostics in en or es (default: the locale)
    #[arg(long, global = true, value_parser = flag_parser(LANGUAGES), hide_possible_values = true)]
    pub lang: Option<Language>,
    /// auto (default), always or never
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        hide_default_value = true,
        hide_possible_values = true
    )]
    pub color: ColorChoice,
    /// Use this file, not the nearest slsfmt.toml
    #[arg(long, global = true, value_name = "FILE", conflicts_with = "no_config")]
    pub config: Option<PathBuf>,
    /// Ignore every slsfmt.toml
    #[arg(long, global = true)]
    pub no_config: bool,
    /// Apply `exclude` to files named outright too
    #[arg(long, global = true)]
    pub force_exclude: bool,
    /// The path that standard input stands for
    #[arg(long, global = true, value_name = "PATH")]
    pub stdin_filename: Option<PathBuf>,
    /// Files to work on at once (default: all cores)
    #[arg(short, long, global = true, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Leave out the summary
    #[arg(short, long, global = true)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Operands {
    /// A file, a directory, `-` for standard input, or program text
    #[arg(value_name = "PATH|SOURCE")]
    pub words: Vec<OsString>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report errors and warnings
    Lint(Operands),
    /// Show one stage of a program
    Dump {
        kind: DumpKind,
        #[command(flatten)]
        operands: Operands,
        /// With `tokens`, show the line and column of each
        #[arg(long)]
        positions: bool,
    },
    /// Check a program and run it
    Run {
        #[command(flatten)]
        operands: Operands,
        /// Stop after this many instructions
        #[arg(long, value_name = "N", default_value = "1000000000")]
        max_steps: u64,
    },
    /// Serve an editor on standard input and output
    Lsp {
        /// Accepted because many editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Give a short lesson on an error or warning
    Explain {
        /// Such as E0203
        code: Code,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    Man,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum OutputFormat {
    Full,
    Short,
    Json,
    Github,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum DumpKind {
    Tokens,
    Ast,
    Typed,
    Dot,
    Symbols,
    Tac,
}

impl DumpKind {
    pub fn stage(self, positions: bool) -> Result<Stage, UsageError> {
        match self {
            DumpKind::Tokens => Ok(Stage::Tokens { positions }),
            _ if positions => {
                Err(UsageError("--positions goes only with `dump tokens`".to_owned()))
            }
            DumpKind::Ast => Ok(Stage::Ast),
            DumpKind::Typed => Ok(Stage::Typed),
            DumpKind::Dot => Ok(Stage::Dot),
            DumpKind::Symbols => Ok(Stage::Symbols),
            DumpKind::Tac => Ok(Stage::Tac),
        }
    }
}

impl Arguments {
    /// Exits with a message if the arguments are wrong.
    pub fn from_process() -> Self {
        let mut words: Vec<_> = env::args_os().collect();
        let options_end = words.iter().position(|word| word == "--");
        // Source text such as `--a;` is not a flag.
        let programs: Vec<_> = words
            .extract_if(..options_end.unwrap_or(words.len()), |word| is_dashed_source(word))
            .collect();
        if !programs.is_empty() && options_end.is_none() {
            words.push("--".into());
        }
        words.extend(programs);
        // Setting up the subcommands takes longer than formatting a small file.
        let names_subcommand =
            words.iter().any(|word| word.to_str().is_some_and(Command::has_subcommand));
        match (!names_subcommand).then(|| Formatting::try_parse_from(&words)) {
            Some(Ok(formatting)) => Self { command: None, formatting },
            _ => Self::parse_from(words),
        }
    }
}

impl Formatting {
    pub fn mode(&self) -> Option<Mode> {
        let modes = [(self.check, Mode::Check), (self.diff, Mode::Diff), (self.write, Mode::Write)];
        modes.into_iter().find_map(|(is_set, mode)| is_set.then_some(mode))
    }
}

impl Common {
    pub fn language(&self) -> Language {
        self.lang.unwrap_or_else(|| {
            let names = ["LC_ALL", "LC_MESSAGES", "LANG"];
            let locale = names
                .into_iter()
                .filter_map(|name| env::var(name).ok())
                .find(|value| !value.is_empty());
            locale.map_or(Language::English, |locale| Language::of_locale(&locale))
        })
    }
}

fn is_dashed_source(word: &OsString) -> bool {
    let text = word.to_string_lossy();
    let takes_a_path = ["--input=", "--output=", "--config=", "--stdin-filename="];
    text.starts_with('-')
        && text.contains(';')
        && !takes_a_path.iter().any(|flag| text.starts_with(flag))
}
