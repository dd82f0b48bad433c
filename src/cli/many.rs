//! The modes that take many files: each is done alone, and all are reported in path order.

use std::io::{self, IsTerminal};
use std::sync::Mutex;
use std::thread;

use super::arguments::{Arguments, Common, Mode};
use super::config::Configuration;
use super::console::Console;
use super::dialog::Dialog;
use super::diff::Audience;
use super::discover::{Discovery, Job, discover, discover_staged};
use super::git::advice::{Refused, advice};
use super::input::Input;
use super::outcome::{Status, UsageError};
use super::reporter::Reporter;
use super::restage::{self, Commit};
use super::say;
use super::worker::{Outcome, Worker};
use crate::diagnostics::{Blank, Code, Message, Report, escaped};
use crate::limits;
use crate::support::threads::Tasks;

/// For the calls that lead to the parser, so that it finds its whole stack free.
const SPARE_STACK_BYTES: usize = 1 << 20;

/// Each thread reserves address space for its stack and heap, which may be capped.
const MOST_THREADS: usize = 16;

pub fn run(mode: Mode, arguments: &Arguments, console: &mut Console) -> Result<Status, UsageError> {
    let (Discovery { mut jobs, errors, notes, index }, common) =
        (programs(mode, arguments)?, &arguments.common);
    if common.lines.is_some() && matches!(mode, Mode::Check | Mode::Diff | Mode::Write) {
        match &mut jobs[..] {
            [] => {}
            [job] => job.lines.clone_from(&common.lines),
            _ => return Err(UsageError(say::lines_need_one_program(jobs.len()))),
        }
    }
    let mut reporter =
        Reporter::new(common, matches!(mode, Mode::Check | Mode::Lint | Mode::Fix { .. }));
    let stdout = io::stdout();
    let worker = Worker {
        mode,
        is_for_machines: reporter.is_for_machines(),
        audience: Audience {
            is_terminal: stdout.is_terminal(),
            coloured: console.colours(&stdout),
        },
        dialog: (mode == Mode::Fix { asks: true })
            .then(|| Dialog::new(console.language, console.colours(&io::stderr()))),
        one_at_a_time: Mutex::new(()),
    };
    let work = |jobs: &[Job]| in_parallel(jobs, common, &worker);
    let mut outcomes = work(&jobs);
    let settled = index.map_or(Ok(Commit::GoesOn), |index| {
        restage::settle(mode, &index, (&jobs, &mut outcomes), !errors.is_empty(), work)
    });

    let mut status =
        errors.iter().map(|error| console.usage_error(error)).max().unwrap_or(Status::Fine);
    let mut unwritten = Vec::new();
    for (Job { input, settings, .. }, outcome) in jobs.iter().zip(&outcomes) {
        if outcome.differs && mode.writing_flag().is_none() {
            status = status.max(Status::Faulted);
            if let (Input::Staged(program), Ok(settings)) = (input, settings) {
                unwritten.push(Refused { program, configuration: settings.file_in_index.as_ref() });
            }
            match mode {
                Mode::Check if worker.is_for_machines => {}
                Mode::Check => console.out(format!("{}\n", escaped(&input.name())).as_bytes()),
                _ => console.out(&outcome.diff),
            }
        }
        if outcome.differs && mode == Mode::Write && common.staged {
            console.tell(&say::formatted(Blank::whole(&input.name())));
        }
        if outcome.differs {
            reporter.add_erased(&outcome.erased, input, console);
        }
        if matches!(mode, Mode::Fix { .. }) && !common.quiet {
            let name = input.name();
            let language = console.language;
            let line = |(line, title): &(u32, Message)| {
                say::fixed(Blank::whole(&name), line, title.clone()).text(language) + "\n"
            };
            console.err(&outcome.fixes.iter().map(line).collect::<String>());
        }
        status = status.max(reporter.add(&outcome.report, input, console));
    }
    reporter.finish(console);
    match settled {
        Ok(Commit::GoesOn) => {}
        Ok(Commit::IsEmpty) => {
            console.note(&say::nothing_left_to_commit());
            status = status.max(Status::Faulted);
        }
        Err(reason) => status = console.usage_error(&UsageError(reason)),
    }
    if !unwritten.is_empty() {
        console.err(&advice(&unwritten, common, console.language));
    }
    if !common.quiet && !console.is_closed() {
        notes.iter().for_each(|note| console.note(note));
        let inputs = jobs.iter().map(|job| &job.input);
        if let Some(pieces) = Input::split_by_shell(inputs).filter(|_| status != Status::Fine) {
            console.note(&say::each_taken_alone(pieces));
        }
        let has_likely_fix = |(job, outcome): (&Job, &Outcome)| {
            let mut suggestions =
                outcome.report.diagnostics().iter().flat_map(|each| each.suggestions());
            matches!(job.input, Input::File(_)) && suggestions.any(|each| !each.is_certain())
        };
        if matches!(mode, Mode::Lint | Mode::Fix { asks: false })
            && io::stderr().is_terminal()
            && jobs.iter().zip(&outcomes).any(has_likely_fix)
        {
            console.note(&say::interactive_has_more());
        }
        console.note(&summary(mode, &outcomes));
    }
    Ok(status)
}

fn programs(mode: Mode, arguments: &Arguments) -> Result<Discovery, UsageError> {
    let mut inputs = Input::all_named(arguments);
    let common = &arguments.common;
    let mut configuration = Configuration::new(common)?;
    let not_a_file = inputs.iter().find(|input| !matches!(input, Input::File(_)));
    if common.staged {
        if not_a_file.is_some() || common.stdin_filename.is_some() {
            return Err(UsageError(say::staged_needs_check()));
        }
        let roots: Vec<_> = inputs.iter().filter_map(Input::path).collect();
        return discover_staged(&roots, &mut configuration);
    }
    if inputs.is_empty() {
        let is_named_stdin = common.stdin_filename.is_some();
        inputs.push(if is_named_stdin { Input::stdin(common) } else { Input::File(".".into()) });
    }
    let checked = |input: Input| match (mode.writing_flag(), input) {
        (Some(flag), Input::Source(text)) => {
            Err(UsageError(say::needs_files(flag, text.display())))
        }
        (Some("--write"), Input::Stream { .. }) => Err(UsageError(say::filter_goes_alone())),
        (Some(flag), Input::Stream { .. }) => Err(UsageError(say::cannot_rewrite_stdin(flag))),
        (_, input) => input.unless_terminal(common.language()),
    };
    Ok(discover(inputs.into_iter().map(checked).collect::<Result<_, _>>()?, &mut configuration))
}

fn in_parallel(jobs: &[Job], common: &Common, worker: &Worker) -> Vec<Outcome> {
    let tasks = Tasks::new(jobs.len());
    let take_jobs = || tasks.take_all(|at| worker.outcome(&jobs[at]));
    let wanted =
        common.jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, usize::from);
    // Questions come one at a time, in the order of the files.
    let wanted = if worker.dialog.is_some() { 1 } else { wanted };
    thread::scope(|scope| {
        for _ in 1..wanted.min(jobs.len()).min(MOST_THREADS) {
            // If a thread cannot be started, the others take its share.
            let helper = thread::Builder::new().stack_size(limits::STACK_BYTES + SPARE_STACK_BYTES);
            drop(helper.spawn_scoped(scope, take_jobs));
        }
        limits::with_stack_for(usize::MAX, take_jobs);
    });
    tasks.into_results().collect()
}

fn summary(mode: Mode, outcomes: &[Outcome]) -> Message {
    let total = |count: fn(&Report) -> usize| {
        outcomes.iter().map(|each| count(&each.report)).sum::<usize>()
    };
    let files = outcomes.len();
    let changed = outcomes.iter().filter(|each| each.differs).count();
    let failed = total(|report| {
        report.diagnostics().first().is_some_and(|first| first.code() != Code::NotFormatted).into()
    });
    let (errors, warnings) = (total(Report::error_count), total(Report::warning_count));
    match mode {
        Mode::Check | Mode::Diff => say::checked_summary(files, changed, failed),
        Mode::Write => say::written_summary(files, changed, failed),
        Mode::Lint => say::lint_summary(files, errors, warnings),
        Mode::Fix { .. } => say::fixed_summary(files, changed, errors, warnings),
        Mode::FixDiff => say::fixable_summary(files, changed, errors, warnings),
    }
}
