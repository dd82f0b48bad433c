//! Validates the edit for a warning, by linting the text after it.
//!
//! In `total = 1; print(totla);` the misspelling is the one mistake. That `total` is never read is
//! only a consequence: that warning goes once the name is mended.

use std::cell::Cell;

use super::step::State;
use crate::diagnostics::{Code, Diagnostic, Findings};
use crate::limits::SHOWN_DIAGNOSTICS;
use crate::mend::candidate::{Candidate, Progress};
use crate::source::Patch;

/// The budget of one file: this many bytes may be linted again, for at most this many edits.
const MOST_WORK: usize = 2 << 20;
const MOST_EDITS: usize = 32;
/// An edit can be judged only if all that is left after it is shown. With more warnings than this,
/// linting again would be in vain.
const MOST_WARNINGS: usize = 10 * SHOWN_DIAGNOSTICS;

/// Gives the findings of a text.
pub type Lint<'a> = &'a dyn Fn(&str) -> Findings;

pub struct OfWarnings<'a> {
    before: State<'a>,
    lint: Lint<'a>,
    errors: usize,
    edits_left: Cell<usize>,
}

impl<'a> OfWarnings<'a> {
    pub fn new(before: State<'a>, errors: usize, warnings: usize, lint: Lint<'a>) -> Self {
        let edits = match warnings {
            0..=MOST_WARNINGS => MOST_EDITS.min(MOST_WORK / before.draft.tree.text.len().max(1)),
            _ => 0,
        };
        Self { before, lint, errors, edits_left: Cell::new(edits) }
    }

    pub fn is_spent(&self) -> bool {
        self.edits_left.get() == 0
    }

    /// For each of `warnings`, whether it is still there after `patch`. `None` if that adds an error.
    pub fn survivors(
        &self,
        warnings: &[Diagnostic],
        patch: &Patch,
        may_add_errors: bool,
    ) -> Option<Vec<bool>> {
        self.edits_left.set(self.edits_left.get().checked_sub(1)?);
        let after = (self.lint)(&patch.apply(self.before.draft.tree.text));
        let survives = |warning: &Diagnostic| {
            let mut same_kind = after.kept().iter().filter(|other| other.code() == warning.code());
            same_kind.any(|other| patch.traces_back(other.span.start, warning.span.start))
        };
        (after.kept().len() < SHOWN_DIAGNOSTICS
            && (may_add_errors || after.error_count() <= self.errors))
            .then(|| warnings.iter().map(survives).collect())
    }

    /// `None` unless `candidate` removes the warning at index `target`.
    pub fn validate(
        &self,
        warnings: &[Diagnostic],
        candidate: &Candidate,
        target: usize,
    ) -> Option<Progress> {
        let patch = candidate.patch(self.before.draft.tree)?;
        let survivors = self.survivors(warnings, &patch, false).filter(|all| !all[target])?;
        let is_cause = may_be_misspelling(&warnings[target])
            || self.before.explained.habit_behind(&warnings[target]).is_some();
        // A warning with an edit of its own is a mistake of its own.
        let remains = |&at: &usize| {
            at != target && (survivors[at] || !is_cause && !warnings[at].proposal.is_empty())
        };
        let remaining = (0..warnings.len()).filter(remains).collect();
        Some(Progress {
            patch,
            cost: candidate.cost,
            is_partial: false,
            mends_its_focus: true,
            remaining,
        })
    }
}

/// In `totla = total + 1;` the name that is never read is the misspelt one.
pub fn may_be_misspelling(warning: &Diagnostic) -> bool {
    matches!(warning.code(), Code::UnknownCopied | Code::UnknownUsed | Code::NeverRead)
}
