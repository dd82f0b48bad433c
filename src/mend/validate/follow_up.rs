//! Finishes a row's edit with the edits of other rows.
//!
//! `for k := 1 to n` first becomes `k <= n`, and the row for `<=` does the rest. On the lines that
//! the edit touches, the same mistake is mended again, and so is whatever is certain.

use super::patch_for;
use super::policy::{Errors, Step};
use crate::diagnostics::Diagnostic;
use crate::mend::candidate::Candidate;
use crate::mend::habits::Reach;
use crate::mend::{certain, habits};
use crate::source::{Patch, line_end, line_start};

impl<'a> Step<'a, '_> {
    /// The next edits, on the text after this step. What it has caused comes first.
    pub fn follow_up(&self, errors: &Errors<'a>) -> Option<Patch> {
        let text = self.after.tree.text;
        let edits = self.patch.results();
        let lines =
            line_start(text, edits[0].start as usize)..=line_end(text, edits.last()?.end as usize);
        let is_one_line = !text[*lines.start()..*lines.end()].contains('\n');
        let near =
            errors.waiting.iter().filter(|error| lines.contains(&(error.span.start as usize)));
        let optional = near.filter_map(|&error| match self.is_part_of_target(error, is_one_line) {
            true => self.by_row(error),
            false => certain::fix_for(self.after, error),
        });
        let mut next: Vec<_> = match errors.caused.is_empty() {
            true => optional.collect(),
            false => errors.caused.iter().filter_map(|&error| self.by_row(error)).collect(),
        };
        next.sort_by_key(Candidate::extent);
        next.dedup_by(|later, earlier| {
            later.extent().map(|span| span.start) <= earlier.extent().map(|span| span.end)
        });
        patch_for(self.after.tree, next.into_iter().flat_map(|each| each.edits).collect())
    }

    /// The second `len` of a sum, or the `mientras` on the line of a `hacer`.
    fn is_part_of_target(&self, error: &Diagnostic, is_one_line: bool) -> bool {
        match (
            self.validator.explained.habit_behind(self.target),
            self.explained.habit_behind(error),
        ) {
            (Some((own, _)), Some((other, _))) => {
                std::ptr::eq(own, other) || is_one_line && other.reach == Reach::Echo
            }
            (None, None) => error.code() == self.target.code(),
            _ => false,
        }
    }

    /// An edit with a cost is one reading among others, which the writer should see by itself.
    pub fn by_row(&self, error: &'a Diagnostic) -> Option<Candidate<'a>> {
        habits::candidates(self.after, error, self.explained)
            .into_iter()
            .find(|each| each.cost == 0)
    }
}
