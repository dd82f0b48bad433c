//! What becomes of formatted staged programs: git says whether each differs, and `--write` puts it
//! in the index and formats its file in the work tree.

use crate::cli::arguments::Destination;
use crate::cli::git::index_file::{IndexFile, is_in_commit};
use crate::cli::git::objects::objects_of;
use crate::cli::git::staged::{Index, Replacement, Staged};
use crate::cli::input::Input;
use crate::cli::paths::is_plain_file;
use crate::cli::plan::Plan;
use crate::cli::worker::{Outcome, Worker};
use crate::cli::write::write_file;
use crate::diagnostics::{Code, Message, Report};

/// The numbers are places among the plan's programs.
pub enum Commit {
    GoesOn,
    /// Formatting undid all that it had. git judged that before the hook, so it would still make it.
    IsEmpty {
        first: usize,
        /// Those whose old spacing stays in an index that git has locked.
        still_staged: Vec<usize>,
    },
    /// Only the work tree could be formatted, and the next try will take its files.
    MustBeRepeated {
        first: usize,
    },
}

/// Completes the outcomes of the plan's programs.
pub fn settle(
    plan: &Plan,
    index: &Index,
    outcomes: &mut [Outcome],
    worker: &Worker,
) -> Result<Commit, Message> {
    let (programs, writes) = (&plan.found.programs, plan.destination == Destination::Index);
    let texts =
        programs.iter().zip(outcomes.iter()).zip(0..).filter_map(|((program, outcome), at)| {
            Some((at, (program.input.staged()?, outcome.to_stage.as_deref()?)))
        });
    let (places, texts): (Vec<usize>, Vec<_>) = texts.unzip();
    let objects = objects_of(&texts, writes)?;
    let files = places.into_iter().zip(objects).filter_map(|(at, object)| {
        Some(Replacement { at, file: programs[at].input.staged()?, object })
    });
    // Some differ only in line ends that git itself converts.
    let (same, mut changes): (Vec<_>, Vec<_>) =
        files.partition(|each| each.object == each.file.object);
    same.iter().for_each(|each| outcomes[each.at] = Outcome::default());
    if !writes || changes.is_empty() {
        return Ok(Commit::GoesOn);
    }

    let first = changes[0].at;
    let in_use = IndexFile::all_in_use(index)?;
    in_use.iter().flatten().try_for_each(IndexFile::must_be_unlocked)?;
    let is_emptied = is_in_commit() && index.is_undone_by(&changes);
    let has_errors =
        !plan.found.errors.is_empty() || outcomes.iter().any(|each| each.report.error_count() > 0);
    let lasting = in_use.as_ref().and_then(|all| all[0].lasting());
    let still_staged = match lasting.filter(|_| is_emptied || has_errors) {
        Some(lasting) => lasting.those_held(&changes)?,
        None => Vec::new(),
    };
    // The lasting index will keep its old text, so a formatted file would show as modified.
    changes.retain(|each| still_staged.binary_search(&each.at).is_err());

    // The work tree goes first, so that after an interruption the next run finishes the work.
    let in_work_tree: Vec<_> =
        changes.iter().map(|each| programs[each.at].in_work_tree()).collect();
    for (change, written) in changes.iter().zip(worker.outcomes(&in_work_tree)) {
        let outcome = &mut outcomes[change.at];
        outcome.report = failure_in_work_tree(change, written.report).unwrap_or_default();
        // The work tree's text may lose other warnings, in edits that are not staged.
        outcome.layout.absorb(written.layout);
    }
    changes.retain(|each| outcomes[each.at].report.is_empty());

    in_use.iter().flatten().try_for_each(|file| file.replace(&changes))?;
    changes.iter().for_each(|each| outcomes[each.at].differs = true);
    Ok(match in_use {
        _ if is_emptied => Commit::IsEmpty { first, still_staged },
        Some(_) => Commit::GoesOn,
        None => Commit::MustBeRepeated { first },
    })
}

/// A file that is gone, or whose unstaged edits have an error, is left alone and is no failure.
fn failure_in_work_tree(
    Replacement { file, object, .. }: &Replacement,
    report: Report,
) -> Option<Report> {
    match report.diagnostics().first()?.code() {
        Code::FileFailure | Code::InternalFault => is_plain_file(&file.path).then_some(report),
        Code::NotText => check_out_if_unedited(file, object).err(),
        _ => None,
    }
}

/// Under `working-tree-encoding`, the file may be in an encoding that only git can read.
fn check_out_if_unedited(file: &Staged, object: &str) -> Result<(), Report> {
    let bytes = Input::File(file.path.clone()).read()?;
    match (file.as_checked_out(&file.object), file.as_checked_out(object)) {
        (Ok(old), Ok(new)) if old == bytes => write_file(&file.path, &new, Some(&old)),
        _ => Ok(()),
    }
}
