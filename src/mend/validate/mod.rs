//! Validates an edit: the text after it is parsed and checked, and the [`policy`] judges its errors.

mod budget;
mod follow_up;
mod oddness;
mod policy;

use super::candidate::{Candidate, Confidence};
use super::draft::Draft;
use super::explain::{Explained, explained};
use crate::diagnostics::Diagnostic;
use crate::options::Options;
use crate::source::{Edit, Patch};
use crate::syntax::Tree;
use budget::Budget;
use policy::Step;

const MOST_FOLLOW_UPS: usize = 8;

pub struct Validator<'a> {
    draft: &'a Draft<'a>,
    options: &'a Options,
    /// The errors before any edit, in order, and the habits behind them.
    errors: &'a [Diagnostic],
    explained: &'a Explained,
    pub budget: Budget,
}

/// An edit that makes progress, with its follow-ups.
pub struct Progress {
    pub patch: Patch,
    pub mended: String,
    pub cost: i32,
    /// Whether it uncovers another error.
    pub is_partial: bool,
    /// The errors that are still there, as sorted indexes.
    pub remaining: Vec<usize>,
}

impl<'a> Validator<'a> {
    pub fn new(
        draft: &'a Draft<'a>,
        options: &'a Options,
        errors: &'a [Diagnostic],
        explained: &'a Explained,
    ) -> Self {
        Self { draft, options, errors, explained, budget: Budget::for_text(draft.tree.text) }
    }

    /// `None` unless `candidate` removes the error at index `target`, and causes none.
    pub fn validate(&self, candidate: &Candidate, target: usize) -> Option<Progress> {
        let mut patch = patch_for(self.draft.tree, candidate.edits.clone())?;
        let mut progress = None;
        for _ in 0..=MOST_FOLLOW_UPS {
            let mended = patch.apply(self.draft.tree.text);
            let Some(analysis) = self.budget.analyse(&mended, self.options.rules) else { break };
            let after = Draft::new(&analysis, self.options.rules);
            let explained = explained(analysis.findings(self.options.typecheck), &analysis.tree);
            let step = Step {
                validator: self,
                candidate,
                target: &self.errors[target],
                patch: &patch,
                after: &after,
                explained: &explained,
            };
            let errors = step.errors();
            if errors.remaining.contains(&target) {
                break;
            }
            if let Some(cost) = step.cost(&errors) {
                let remaining = errors.remaining.clone();
                let is_partial = !errors.waiting.is_empty();
                progress = Some(Progress {
                    patch: patch.clone(),
                    mended: mended.clone(),
                    cost,
                    is_partial,
                    remaining,
                });
            }
            let may_go_on = candidate.confidence == Confidence::Likely;
            let Some(next) = may_go_on.then(|| step.follow_up(&errors)).flatten() else { break };
            patch = patch.then(&next, &next.apply(&mended));
        }
        progress
    }
}

/// `None` if the edits overlap, change nothing, or would delete a comment.
pub fn patch_for(tree: &Tree, edits: Vec<Edit>) -> Option<Patch> {
    let keeps_comments = |edit: &Edit| {
        let inside = tree.run_at(edit.span).tokens().skip(1);
        let inside = inside.filter(|&token| tree.token_span(token).start < edit.span.end);
        let gaps = inside.map(|token| tree.gap_before(token).trim());
        let first = tree.comments.partition_point(|comment| comment.span.end <= edit.span.start);
        let comments =
            tree.comments[first..].iter().take_while(|comment| comment.span.start < edit.span.end);
        let mut texts = gaps.chain(comments.map(|comment| &tree.text[comment.span.range()]));
        edit.span.start == edit.span.end || texts.all(|comment| edit.text.contains(comment))
    };
    let changes = |edit: &Edit| tree.text[edit.span.range()] != edit.text;
    let edits: Vec<_> = edits.into_iter().filter(changes).collect();
    (!edits.is_empty() && edits.iter().all(keeps_comments)).then(|| Patch::new(edits))?
}
