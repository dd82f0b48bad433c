//! The policy for the edit of a row, which knows the mistake and so is trusted.

use super::step::{Errors, Policy, Step};
use crate::diagnostics::{Code, Diagnostic};
use crate::mend::candidate::{Candidate, Confidence};
use crate::mend::certain;
use crate::mend::habits::Reach;
use crate::source::{Patch, line_end, line_start};
use crate::support::sort::Sort;
use crate::syntax::TokenKind as Kind;

pub struct OfRow;

impl Policy for OfRow {
    fn was_waiting<'a>(&self, step: &Step<'a, '_>, error: &'a Diagnostic) -> bool {
        match error.code() {
            Code::ElseWithoutIf => step.after.draft.surplus_of(Kind::OpenBrace) != 0,
            code if code.is_about_syntax()
                || step.after.explained.habit_behind(error).is_some() =>
            {
                !step.stops_in_edit(error)
            }
            _ => step.was_unchecked(error),
        }
    }

    /// `for k := 1 to n` first becomes `k <= n`, and the row for `<=` does the rest. On the lines that
    /// the edit touches, the same mistake is mended again, and so is whatever is certain.
    fn follow_up<'a>(&self, step: &Step<'a, '_>, errors: &Errors<'a>) -> Option<Patch> {
        (step.candidate.confidence == Confidence::Likely).then_some(())?;
        let text = step.after.draft.tree.text;
        let edits = step.patch.results();
        let lines =
            line_start(text, edits[0].start as usize)..=line_end(text, edits.last()?.end as usize);
        let is_one_line = !text[*lines.start()..*lines.end()].contains('\n');
        let near =
            errors.waiting.iter().filter(|error| lines.contains(&(error.span.start as usize)));
        let optional =
            near.filter_map(|&error| match is_part_of_target(step, error, is_one_line) {
                true => step.by_row(error),
                false => certain::fix_for(step.after.draft, error),
            });
        let mut next: Vec<_> = match errors.caused.is_empty() {
            true => optional.collect(),
            false => errors.caused.iter().filter_map(|&error| step.by_row(error)).collect(),
        };
        next.order_by(Candidate::extent);
        next.dedup_by(|later, earlier| {
            later.extent().map(|span| span.start) <= earlier.extent().map(|span| span.end)
        });
        let patches: Vec<_> =
            next.iter().filter_map(|each| each.patch(step.after.draft.tree)).collect();
        Patch::new(patches.iter().flat_map(Patch::edits).cloned().collect())
            .filter(|_| !patches.is_empty())
    }
}

/// The second `len` of a sum, the `mientras` on the line of a `hacer`, or the template string that a
/// `console.log` prints.
fn is_part_of_target(step: &Step, error: &Diagnostic, is_one_line: bool) -> bool {
    match (
        step.before.explained.habit_behind(step.target),
        step.after.explained.habit_behind(error),
    ) {
        (Some((own, _)), Some((other, _))) => {
            std::ptr::eq(own, other) || is_one_line && other.reach == Reach::Echo
        }
        (None, None) => error.code() == step.target.code(),
        (Some(_), None) => error.code() == Code::ForeignQuotes && step.is_foreign_in_focus(error),
        _ => false,
    }
}
