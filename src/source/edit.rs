//! Changes to a text, and the way back from the changed text to the original.

use super::Span;
use crate::support::sort::Sort;

/// Puts `text` in the place of `span`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edit {
    /// What is replaced. It is empty for an insertion.
    pub span: Span,
    /// What takes its place.
    pub text: String,
}

impl Edit {
    pub(crate) fn replace(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }

    pub(crate) fn insert(offset: u32, text: impl Into<String>) -> Self {
        Self::replace(Span::empty_at(offset), text)
    }

    pub(crate) fn delete(span: Span) -> Self {
        Self::replace(span, "")
    }

    /// The same change without the marks and spaces at its ends that it would leave as they are.
    pub(crate) fn trimmed(self, original: &str) -> Self {
        let (old, new) = (&original[self.span.range()], self.text.as_str());
        let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
            pairs
                .take_while(|(old, new)| old == new && !old.is_alphanumeric())
                .map(|(each, _)| each.len_utf8())
                .sum()
        };
        let front = shared(&mut old.chars().zip(new.chars()));
        let back = shared(&mut old[front..].chars().rev().zip(new[front..].chars().rev()));
        let span = Span { start: self.span.start + front as u32, end: self.span.end - back as u32 };
        Self::replace(span, &new[front..new.len() - back])
    }
}

/// Edits that are made together: in order, with none touching the next.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Patch {
    edits: Vec<Edit>,
    /// Where the text of each edit lies once all are made.
    results: Vec<Span>,
}

impl Patch {
    /// Joins the edits that touch. `None` if two overlap.
    pub fn new(mut edits: Vec<Edit>) -> Option<Self> {
        edits.order_by(|edit| edit.span);
        let mut patch = Self::default();
        for edit in edits {
            if patch.edits.last().is_some_and(|last| edit.span.start < last.span.end) {
                return None;
            }
            patch.push(edit);
        }
        Some(patch)
    }

    fn push(&mut self, edit: Edit) {
        let length = edit.text.len() as u32;
        match self.edits.last_mut().zip(self.results.last_mut()) {
            Some((last, result)) if last.span.end == edit.span.start => {
                last.span.end = edit.span.end;
                last.text += &edit.text;
                result.end += length;
            }
            last => {
                let unchanged = |(last, result): (&mut Edit, &mut Span)| {
                    result.end + (edit.span.start - last.span.end)
                };
                let start = last.map_or(edit.span.start, unchanged);
                self.results.push(Span { start, end: start + length });
                self.edits.push(edit);
            }
        }
    }

    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// Where the text of each edit lies in the changed text.
    pub fn results(&self) -> &[Span] {
        &self.results
    }

    pub fn apply(&self, original: &str) -> String {
        self.apply_within(Span::new(0, original.len()), original)
    }

    /// What becomes of `span`, which holds all the edits.
    pub fn apply_within(&self, span: Span, original: &str) -> String {
        let mut changed = String::with_capacity(span.range().len() + 16);
        let mut copied = span.start as usize;
        for edit in &self.edits {
            changed.extend([&original[copied..edit.span.start as usize], &edit.text]);
            copied = edit.span.end as usize;
        }
        changed + &original[copied..span.end as usize]
    }

    /// The original text behind a span of the changed one, with every edit that it touches.
    pub fn origin_of(&self, changed: Span) -> Span {
        mapped(changed, self.edits.len(), |at| (self.results[at], self.edits[at].span))
    }

    /// Whether the offset `new` in the patched text may stand for the offset `old` in the original.
    pub fn traces_back(&self, new: u32, old: u32) -> bool {
        let origin = self.origin_of(Span::empty_at(new));
        (origin.start..=origin.end).contains(&old)
    }

    /// Where a span of the original text lies in the changed one. `None` if an edit cuts into it.
    pub fn place_of_untouched(&self, span: Span) -> Option<Span> {
        let earlier = self.edits.partition_point(|edit| edit.span.end <= span.start);
        let moved = |offset| match earlier.checked_sub(1) {
            Some(last) => self.results[last].end + (offset - self.edits[last].span.end),
            None => offset,
        };
        let is_untouched = self.edits.get(earlier).is_none_or(|next| span.end <= next.span.start);
        is_untouched.then(|| Span { start: moved(span.start), end: moved(span.end) })
    }

    /// What becomes of a span of the original text, with every edit that it touches.
    pub fn result_of(&self, original: Span) -> Span {
        mapped(original, self.edits.len(), |at| (self.edits[at].span, self.results[at]))
    }

    /// One patch that does this one and then `next`. `end_result` is the text after both.
    pub fn then(&self, next: &Patch, end_result: &str) -> Patch {
        // Both patches meet in the middle text, so their stretches are merged there.
        let mut stretches: Vec<_> =
            self.results.iter().copied().chain(next.edits.iter().map(|edit| edit.span)).collect();
        stretches.order();
        stretches.dedup_by(|later, earlier| {
            let touches = later.start <= earlier.end;
            earlier.end = if touches { earlier.end.max(later.end) } else { earlier.end };
            touches
        });
        let mut both = Patch::default();
        for middle in stretches {
            let text = &end_result[next.result_of(middle).range()];
            both.push(Edit::replace(self.origin_of(middle), text));
        }
        both
    }
}

/// Carries a span across `count` edits. `pair` gives the place of one on this side and on the other.
fn mapped(span: Span, count: usize, pair: impl Fn(usize) -> (Span, Span)) -> Span {
    let across = |offset: u32| {
        let (mut low, mut high) = (0, count);
        while low < high {
            let middle = low.midpoint(high);
            if pair(middle).0.start <= offset { low = middle + 1 } else { high = middle }
        }
        match low.checked_sub(1).map(&pair) {
            None => Span::empty_at(offset),
            Some((here, there)) if offset <= here.end => there,
            Some((here, there)) => Span::empty_at(there.end + (offset - here.end)),
        }
    };
    across(span.start).to(across(span.end))
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn any_patch(rng: &mut Rng, text: &str) -> Patch {
        let mut ends: Vec<_> = (0..2 * rng.usize(..4)).map(|_| rng.usize(..=text.len())).collect();
        ends.sort_unstable();
        let edit =
            |ends: &[usize]| Edit::replace(Span::new(ends[0], ends[1]), &"XYZ"[rng.usize(..4)..]);
        Patch::new(ends.chunks(2).map(edit).collect()).unwrap()
    }

    #[test]
    fn two_patches_in_one_give_the_same_text() {
        for seed in 0..2000 {
            let rng = &mut Rng::with_seed(seed);
            let original = "abcdefghijklmnop";
            let first = any_patch(rng, original);
            let middle = first.apply(original);
            let second = any_patch(rng, &middle);
            let end = second.apply(&middle);
            assert_eq!(first.then(&second, &end).apply(original), end, "seed {seed}");
        }
    }
}
