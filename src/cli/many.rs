//! The modes that take many files: each is done alone, and all are reported in path order.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;

use rayon::prelude::*;

use super::arguments::Common;
use super::config::Configuration;
use super::console::Console;
use super::diff::{self, Audience};
use super::discover::{Job, discover};
use super::input::{Input, unreadable};
use super::reporter::Reporter;
use super::write::{has_other_hard_links, write_file};
use super::{Status, UsageError};
use crate::diagnostics::{Code, Diagnostic, Language, Report, escaped, say};
use crate::source::{self, Span};
use crate::{limits, lint, pipeline, read_back};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Check,
    Diff,
    Write,
    Lint,
}

enum Outcome {
    Unchanged,
    Rewritten,
    /// With the entry that `json` and `github` show for it.
    WouldChange(Option<Report>),
    Diff(Vec<u8>),
    Diagnosed(Report),
}

struct Worker {
    mode: Mode,
    language: Language,
    is_for_machines: bool,
    audience: Audience,
    /// Two names of one file must not be read and written in place at the same time.
    hard_links: Mutex<()>,
}

/// Each thread reserves address space for its stack and heap, which may be capped.
const MOST_THREADS: usize = 16;

pub fn run(
    mode: Mode,
    operands: &[OsString],
    common: &Common,
    console: &mut Console,
) -> Result<Status, UsageError> {
    let discovery = discover(inputs(mode, operands, common)?, &mut Configuration::new(common)?);
    let mut reporter = Reporter::new(common, matches!(mode, Mode::Check | Mode::Lint));
    let stdout = io::stdout();
    let worker = Worker {
        mode,
        language: common.language(),
        is_for_machines: reporter.is_for_machines(),
        audience: Audience {
            is_terminal: stdout.is_terminal(),
            coloured: console.colours(&stdout),
        },
        hard_links: Mutex::new(()),
    };
    let outcomes = in_parallel(&discovery.jobs, common, |job| worker.outcome(job));

    let mut status = discovery
        .errors
        .iter()
        .map(|error| console.usage_error(error))
        .max()
        .unwrap_or(Status::Fine);
    for (job, outcome) in discovery.jobs.iter().zip(&outcomes) {
        status = status.max(match outcome {
            Outcome::Unchanged | Outcome::Rewritten => Status::Fine,
            Outcome::WouldChange(Some(report)) | Outcome::Diagnosed(report) => {
                reporter.add(report, &job.input.name(), console)
            }
            Outcome::WouldChange(None) => {
                console.out(format!("{}\n", escaped(&job.input.name())).as_bytes());
                Status::Faulted
            }
            Outcome::Diff(diff) => {
                console.out(diff);
                Status::Faulted
            }
        });
    }
    reporter.finish(console);
    if !common.quiet && !console.is_closed() {
        console.err(&summary(mode, &outcomes, worker.language));
    }
    Ok(status)
}

fn inputs(mode: Mode, operands: &[OsString], common: &Common) -> Result<Vec<Input>, UsageError> {
    let mut inputs = Input::all_named(operands, common);
    if inputs.is_empty() {
        let named_stdin = common.stdin_filename.clone().map(|name| Input::Stdin(Some(name)));
        inputs.push(named_stdin.unwrap_or_else(|| Input::File(".".into())));
    }
    match inputs.iter().find(|input| mode == Mode::Write && !matches!(input, Input::File(_))) {
        Some(Input::Source(text)) => Err(UsageError(format!(
            "--write needs files, but `{}` is not one; name a file with `;` in its path with -c",
            text.display()
        ))),
        Some(_) => {
            Err(UsageError("--write needs files, and cannot rewrite standard input".to_owned()))
        }
        None => inputs.into_iter().map(Input::unless_terminal).collect(),
    }
}

fn in_parallel(
    jobs: &[Job],
    common: &Common,
    work: impl Fn(&Job) -> Outcome + Sync,
) -> Vec<Outcome> {
    let wanted =
        common.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let threads = wanted.min(jobs.len()).min(MOST_THREADS);
    let builder = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .stack_size(limits::STACK_BYTES + (1 << 20));
    match (threads > 1).then(|| builder.build()) {
        Some(Ok(pool)) => pool.install(|| jobs.par_iter().with_max_len(16).map(&work).collect()),
        _ => limits::with_stack_for(usize::MAX, || jobs.iter().map(work).collect()),
    }
}

fn summary(mode: Mode, outcomes: &[Outcome], language: Language) -> String {
    let reports = outcomes.iter().filter_map(|outcome| match outcome {
        Outcome::Diagnosed(report) => Some(report),
        _ => None,
    });
    let failed = reports.clone().count();
    let changed =
        outcomes.iter().filter(|outcome| !matches!(outcome, Outcome::Unchanged)).count() - failed;
    let message = match mode {
        Mode::Check | Mode::Diff => say::checked_summary(outcomes.len(), changed, failed),
        Mode::Write => say::written_summary(outcomes.len(), changed, failed),
        Mode::Lint => {
            let total = |count: fn(&Report) -> usize| reports.clone().map(count).sum::<usize>();
            say::lint_summary(
                outcomes.len(),
                total(Report::error_count),
                total(Report::warning_count),
            )
        }
    };
    message.text(language) + "\n"
}

impl Worker {
    /// A fault in slsfmt on one file does not stop the others.
    fn outcome(&self, job: &Job) -> Outcome {
        let fault = |_| Err(Report::about_file(Code::InternalFault, say::internal_fault(), None));
        catch_unwind(AssertUnwindSafe(|| self.work(job)))
            .unwrap_or_else(fault)
            .unwrap_or_else(Outcome::Diagnosed)
    }

    fn work(&self, Job { input, settings }: &Job) -> Result<Outcome, Report> {
        let settings = settings.as_ref().map_err(|error| unreadable(error, self.language))?;
        let written_path = input.path().filter(|_| self.mode == Mode::Write);
        let is_linked = written_path
            .is_some_and(|path| path.metadata().is_ok_and(|file| has_other_hard_links(&file)));
        let _alone = is_linked.then(|| self.hard_links.lock());

        let bytes = input.read(self.language)?;
        let decoded = pipeline::decode(&bytes)?;
        if self.mode == Mode::Lint {
            return Ok(Outcome::Diagnosed(lint::lint(&decoded.text, &settings.options)));
        }
        let formatted = pipeline::format_decoded(&decoded, &settings.options, settings.endings.0)?;
        if formatted == bytes {
            return Ok(Outcome::Unchanged);
        }
        if self.mode == Mode::Check {
            return Ok(Outcome::WouldChange(
                self.is_for_machines.then(|| first_change(&decoded.text, &formatted)),
            ));
        }
        // A diff may be applied, so it gets the same guard as a write.
        read_back::verify(&decoded.text, decoded.form, &formatted, &settings.options)?;
        match written_path {
            Some(path) => write_file(path, &formatted, self.language).map(|()| Outcome::Rewritten),
            None => Ok(Outcome::Diff(diff::unified(input, &bytes, &formatted, self.audience))),
        }
    }
}

/// Points to where the formatted text first differs, or to the start if only line ends do.
fn first_change(text: &str, formatted: &[u8]) -> Report {
    let formatted = source::decode(formatted).map(|decoded| decoded.text).unwrap_or_default();
    let same = text.chars().zip(formatted.chars()).take_while(|(before, after)| before == after);
    let offset =
        if text == formatted { 0 } else { same.map(|(character, _)| character.len_utf8()).sum() };
    let diagnostic =
        Diagnostic::new(Code::NotFormatted, Span::new(offset, offset), say::not_formatted());
    Report::of(diagnostic.with_help(say::run_write()), text)
}
