//! Hands over what became of the programs, in the order of their paths.

pub mod refusal;
pub mod reporter;
mod restage;

use std::cell::LazyCell;
use std::io::{self, IsTerminal};

use super::arguments::{Destination, Job};
use super::console::Console;
use super::hook::advice::{Refused, advice, for_spacing_only};
use super::hook::install::checks_layout_too;
use super::inline;
use super::input::Input;
use super::outcome::{Status, UsageError};
use super::plan::{Discovery, Plan, Program};
use super::say;
use super::worker::{Outcome, Worker};
use crate::diagnostics::{Blank, Code, Message, Report, escaped};
use reporter::Reporter;
use restage::Commit;

pub fn deliver(
    plan: &Plan,
    mut outcomes: Vec<Outcome>,
    worker: &Worker,
    console: &mut Console,
) -> Status {
    let Plan { job, destination, common, found: Discovery { programs, errors, index, .. }, .. } =
        plan;
    let settled = index
        .as_ref()
        .map_or(Ok(Commit::GoesOn), |index| restage::settle(plan, index, &mut outcomes, worker));
    let guards_commit = refusal::guards_commit(destination, common);
    let heading =
        guards_commit.then(|| refusal::heading(plan, &outcomes, &settled, console.language));
    let is_refused = heading.flatten().inspect(|heading| console.note(heading)).is_some();
    // The hook's next step names them, after its own first line if it refuses the commit.
    let leaves_unfinished_unnamed = LazyCell::new(|| {
        guards_commit && !is_refused && matches!(job, Job::Lint) && checks_layout_too()
    });
    let is_the_result = match job {
        Job::Fix { .. } => *destination == Destination::InPlace,
        _ => *destination == Destination::List,
    };
    let mut reporter = Reporter::new(common, is_the_result);
    let mut status =
        errors.iter().map(|error| console.usage_error(error)).max().unwrap_or(Status::Fine);
    let mut refused = Vec::new();
    for (program @ Program { input, .. }, outcome) in programs.iter().zip(&outcomes) {
        let name = || Blank::whole(&input.name());
        console.out(&outcome.output);
        match destination {
            Destination::List | Destination::Diff if outcome.differs => {
                status = status.max(Status::Faulted);
                refused.extend(as_refused(program));
                if *destination == Destination::List && !common.output_format.is_for_machines() {
                    console.out(format!("{}\n", escaped(&input.name())).as_bytes());
                }
            }
            Destination::Index if outcome.differs => console.tell(&say::formatted(name())),
            _ => {}
        }
        if outcome.is_unfinished && !*leaves_unfinished_unnamed {
            console.note(&say::left_unfinished(name()));
        }
        if outcome.differs {
            reporter.add_layout_changes(&outcome.layout, input, console);
        }
        if !common.quiet {
            let line = |(line, title): &(u32, Message)| {
                say::fixed(name(), line, title.clone()).text(console.language) + "\n"
            };
            console.err(&outcome.fixes.iter().map(line).collect::<String>());
        }
        status = status.max(reporter.add(
            &outcome.report,
            outcome.target.as_ref().unwrap_or(input),
            console,
        ));
    }
    reporter.finish(console);
    match settled {
        Ok(Commit::GoesOn) => {}
        Ok(Commit::IsEmpty { still_staged, .. }) => {
            let files = still_staged.iter().filter_map(|&at| as_refused(&programs[at]));
            console.err(&for_spacing_only(&files.collect::<Vec<_>>(), common, console.language));
            status = status.max(Status::Faulted);
        }
        Ok(Commit::MustBeRepeated { .. }) => status = status.max(Status::Faulted),
        Err(reason) => status = console.usage_error(&UsageError(reason)),
    }
    if !refused.is_empty() {
        console.err(&advice(&refused, common, console.language));
    }
    if destination.takes_many() && !common.quiet && !console.is_closed() {
        closing_notes(plan, &outcomes, status).iter().for_each(|note| console.note(note));
    }
    if is_refused && refusal::has_mistakes(&outcomes) {
        console.note(&say::mark_as_unfinished());
    }
    status
}

fn as_refused(Program { input, settings, .. }: &Program) -> Option<Refused<'_>> {
    let configuration = settings.as_ref().ok()?.file_in_index.as_ref();
    Some(Refused { program: input.staged()?, configuration })
}

fn closing_notes(plan: &Plan, outcomes: &[Outcome], status: Status) -> Vec<Message> {
    let inputs = plan.found.programs.iter().map(|program| &program.input);
    let pieces = Input::split_by_shell(inputs.clone()).filter(|_| status != Status::Fine);
    let has_likely_fix = |(input, outcome): (&Input, &Outcome)| {
        let mut suggestions =
            outcome.report.diagnostics().iter().flat_map(|each| each.suggestions());
        matches!(input, Input::File(_)) && suggestions.any(|each| !each.is_certain())
    };
    let may_choose = matches!(plan.job, Job::Lint | Job::Fix { asks: false })
        && plan.destination != Destination::Diff
        && io::stderr().is_terminal()
        && inputs.zip(outcomes).any(has_likely_fix);
    let mut notes = plan.found.notes.clone();
    notes.extend(pieces.map(|pieces| say::each_taken_alone(pieces, inline::cure())));
    notes.extend(may_choose.then(say::interactive_has_more));
    notes.push(summary(plan, outcomes));
    notes
}

fn summary(plan: &Plan, outcomes: &[Outcome]) -> Message {
    let total = |count: fn(&Report) -> usize| {
        outcomes.iter().map(|each| count(&each.report)).sum::<usize>()
    };
    let files = outcomes.len();
    let changed = outcomes.iter().filter(|each| each.differs).count();
    let failed = total(|report| {
        report.diagnostics().first().is_some_and(|first| first.code() != Code::NotFormatted).into()
    });
    let (errors, warnings) = (total(Report::error_count), total(Report::warning_count));
    match (&plan.job, &plan.destination) {
        (Job::Format, Destination::List | Destination::Diff) => {
            say::checked_summary(files, changed, failed)
        }
        (Job::Format, _) => say::written_summary(files, changed, failed),
        (Job::Lint, _) => say::lint_summary(files, errors, warnings),
        (_, Destination::Diff) => say::fixable_summary(files, changed, errors, warnings),
        _ => say::fixed_summary(files, changed, errors, warnings),
    }
}
