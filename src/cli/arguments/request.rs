//! What the command line asks for.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::ColorChoice;

use super::help;
use super::locale::language_of_locale;
use crate::cli::choices::{List, OutputFormat};
use crate::cli::outcome::UsageError;
use crate::cli::settings::{Given, Setting};
use crate::diagnostics::{Code, Language};
use crate::dump::{DumpOptions, Stage};
use crate::format::Lines;
use crate::run::trace::TraceOptions;

pub struct Arguments {
    pub job: Job,
    pub destination: Destination,
    /// The flag or subcommand that chose the job.
    pub word: Option<String>,
    pub operands: Vec<OsString>,
    pub common: Common,
}

pub enum Job {
    Format,
    Fix { asks: bool },
    Lint,
    Dump(Stage, DumpOptions),
    Run { max_steps: u64 },
    Trace(TraceOptions),
    ShowConfig,
    InstallHook(Duties),
    UninstallHook,
    Lsp,
    Explain(Option<Code>),
    Completions(clap_complete::Shell),
    Man,
}

/// Where the result of a job goes.
#[derive(Clone, PartialEq)]
pub enum Destination {
    /// Standard output, for reading.
    Screen,
    /// Standard output, as the file would be.
    Filter,
    File(PathBuf),
    /// Only what is wrong is told: the diagnostics, and which files would change.
    List,
    Diff,
    InPlace,
    /// git's index, and the same files in the work tree.
    Index,
}

/// What a hook does besides refusing errors.
#[derive(Clone, Copy)]
pub struct Duties {
    /// Whether it formats the commit, and does not just check its layout.
    pub writes: bool,
    pub lints: bool,
}

/// The options that every mode takes.
pub struct Common {
    /// The names of the flags that were given.
    pub given: Vec<String>,
    pub input: Option<PathBuf>,
    pub lines: Option<Vec<Lines>>,
    pub staged: bool,
    pub settings: Vec<(&'static Setting, Given)>,
    pub output_format: OutputFormat,
    pub lang: Option<Language>,
    pub color: ColorChoice,
    pub config: Option<PathBuf>,
    pub no_config: bool,
    /// The lines of each list that was given.
    pub patterns: Vec<(List, Vec<String>)>,
    pub force_exclude: bool,
    pub stdin_filename: Option<PathBuf>,
    pub jobs: Option<NonZeroUsize>,
    pub quiet: bool,
}

/// Why there is nothing to do.
pub enum Stop {
    /// The help or the version was asked for.
    Show(clap::builder::StyledStr),
    Wrong(UsageError),
}

impl Destination {
    pub fn takes_many(&self) -> bool {
        !matches!(self, Destination::Screen | Destination::Filter | Destination::File(_))
    }
}

impl Common {
    /// The flags of the settings that `is_wanted` accepts, as they would be typed again.
    pub fn setting_flags(&self, is_wanted: impl Fn(&Setting) -> bool) -> Vec<OsString> {
        let settings = self.settings.iter().filter(|(setting, _)| is_wanted(setting));
        let words = settings.flat_map(|(setting, given)| setting.spelled(given));
        words.chain(self.no_config.then(|| "--no-config".to_owned())).map(OsString::from).collect()
    }

    pub fn has(&self, flag: &str) -> bool {
        self.given.iter().any(|given| given == flag)
    }

    pub fn language(&self) -> Language {
        self.lang.unwrap_or_else(language_of_locale)
    }
}

pub fn usage(language: Language) -> String {
    format!("{} {}", help::usage_heading().text(language), help::usage().text(language))
}
