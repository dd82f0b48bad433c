//! Validates an edit: the text after it is parsed and checked, and a policy judges what is left.

mod budget;
mod of_guess;
mod of_row;
mod of_warning;
mod step;

pub use budget::Budget;
pub use of_warning::{Lint, OfWarnings, may_be_misspelling};
pub use step::State;

use super::candidate::{Candidate, Confidence, Progress};
use super::draft::Draft;
use super::explain::explained;
use crate::diagnostics::Diagnostic;
use of_guess::OfGuess;
use of_row::OfRow;
use step::{Policy, Step};

const MOST_FOLLOW_UPS: usize = 8;

pub struct OfErrors<'a> {
    pub before: State<'a>,
    /// In order.
    pub errors: &'a [Diagnostic],
    pub with_types: bool,
    pub budget: &'a Budget,
}

impl OfErrors<'_> {
    /// `None` unless `candidate` removes the error at index `target`, and causes none.
    pub fn validate(&self, candidate: &Candidate, target: usize) -> Option<Progress> {
        let (before, rules) = (self.before, self.before.draft.rules);
        let policy: &dyn Policy =
            if candidate.confidence == Confidence::Guess { &OfGuess } else { &OfRow };
        let mut patch = candidate.patch(before.draft.tree)?;
        let mut progress = None;
        for _ in 0..=MOST_FOLLOW_UPS {
            let mended = patch.apply(before.draft.tree.text);
            let Some(analysis) = self.budget.analyse(&mended, rules) else { break };
            let explained = &explained(analysis.findings(self.with_types), &analysis.tree);
            let after = State { draft: &Draft::new(&analysis, rules), explained };
            let step =
                Step { before, after, candidate, target: &self.errors[target], patch: &patch };
            let mut errors = step.errors(self.errors, policy);
            if errors.keeps_target {
                break;
            }
            if errors.caused.is_empty()
                && let Some(surcharge) = policy.surcharge(&step, &mut errors, self.errors.len())
            {
                progress = Some(Progress {
                    patch: patch.clone(),
                    cost: candidate.cost + step.cost_of_waiting(&errors) + surcharge,
                    is_partial: !errors.waiting.is_empty(),
                    mends_its_focus: !errors
                        .waiting
                        .iter()
                        .any(|error| step.is_foreign_in_focus(error)),
                    remaining: errors
                        .remaining
                        .iter()
                        .copied()
                        .filter(|&at| at != target)
                        .collect(),
                });
            }
            let Some(next) = policy.follow_up(&step, &errors) else { break };
            patch = patch.then(&next, &next.apply(&mended));
        }
        progress
    }
}
