//! What becomes of formatted staged programs: git says whether each differs, and `--write` puts it
//! in the index and formats its file in the work tree.

use super::arguments::Mode;
use super::discover::Job;
use super::git::index_file::{IndexFile, is_in_commit};
use super::git::objects::objects_of;
use super::git::staged::{Index, Replacement, Staged};
use super::input::Input;
use super::paths::is_plain_file;
use super::worker::Outcome;
use super::write::write_file;
use crate::diagnostics::{Code, Message, Report};

pub enum Commit {
    GoesOn,
    /// Formatting undid all that it had. git judged that before the hook, so it would still make it.
    IsEmpty,
}

/// Completes the outcomes of the jobs. `format_files` is `--write` on the work tree.
pub fn settle(
    mode: Mode,
    index: &Index,
    (jobs, outcomes): (&[Job], &mut [Outcome]),
    has_other_errors: bool,
    format_files: impl Fn(&[Job]) -> Vec<Outcome>,
) -> Result<Commit, Message> {
    let writes = mode == Mode::Write;
    let texts =
        (jobs.iter().zip(outcomes.iter_mut()).enumerate()).filter_map(|(at, (job, outcome))| {
            Some((at, job.input.staged()?, outcome.to_stage.take()?))
        });
    let texts: Vec<_> = texts.collect();
    let borrowed: Vec<_> = texts.iter().map(|(_, file, text)| (*file, &text[..])).collect();
    let objects = objects_of(index, &borrowed, writes)?;
    let mut changes = Changes::default();
    for (&(at, file, _), object) in texts.iter().zip(objects) {
        if object == file.object {
            // They differ only in line ends that git itself converts.
            outcomes[at] = Outcome::default();
        } else if writes {
            changes.places.push(at);
            changes.replacements.push(Replacement { file, object });
        }
    }
    if changes.places.is_empty() {
        return Ok(Commit::GoesOn);
    }

    let in_use = IndexFile::all_in_use(index);
    in_use.iter().try_for_each(IndexFile::must_be_unlocked)?;
    let is_emptied = is_in_commit() && index.is_undone_by(&changes.replacements);
    let has_errors = has_other_errors || outcomes.iter().any(|each| each.report.error_count() > 0);
    if (is_emptied || has_errors) && in_use.iter().all(IndexFile::is_temporary) {
        // The lasting index will keep its old text, so a formatted file would show as modified.
        let is_held = IndexFile::lasting(index).holds(&changes.replacements)?;
        changes.drop_where(&is_held);
    }

    // The work tree goes first, so that after an interruption the next run finishes the work.
    let in_work_tree: Vec<_> = changes.places.iter().map(|&at| jobs[at].in_work_tree()).collect();
    let written = changes.places.iter().zip(&changes.replacements).zip(format_files(&in_work_tree));
    let mut has_failed = Vec::new();
    for ((&at, replacement), written) in written {
        let failure = failure_in_work_tree(replacement, written.report);
        has_failed.push(failure.is_some());
        if let Some(report) = failure {
            outcomes[at].report = report;
        }
        // The work tree's text may have more, in edits that are not staged.
        if written.erased.warning_count() > outcomes[at].erased.warning_count() {
            outcomes[at].erased = written.erased;
        }
    }
    changes.drop_where(&has_failed);

    in_use.iter().try_for_each(|file| file.replace(&changes.replacements))?;
    in_use[0].refresh();
    changes.places.iter().for_each(|&at| outcomes[at].differs = true);
    Ok(if is_emptied { Commit::IsEmpty } else { Commit::GoesOn })
}

/// The programs that get a new object.
#[derive(Default)]
struct Changes<'a> {
    /// Where each is among the jobs.
    places: Vec<usize>,
    replacements: Vec<Replacement<'a>>,
}

impl Changes<'_> {
    fn drop_where(&mut self, is_dropped: &[bool]) {
        let all = self.places.drain(..).zip(self.replacements.drain(..)).zip(is_dropped);
        (self.places, self.replacements) =
            all.filter(|&(_, &is_dropped)| !is_dropped).map(|(change, _)| change).unzip();
    }
}

/// A file that is gone, or whose unstaged edits have an error, is left alone and is no failure.
fn failure_in_work_tree(
    Replacement { file, object }: &Replacement,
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
