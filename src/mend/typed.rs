//! The one check that holds every edit to what was typed. No patch is made without it.
//!
//! - The tokens outside an edit stay as they were. A space goes in where two would run together.
//! - No comment is lost.
//! - No *value*, which is a name, a number or a string, is dropped or changed, unless the edit has
//!   [`Declared`] that. Its title then names the value.
//!
//! It reads only the tokens that an edit touches and their neighbours, so `--fix` stays linear.

use foldhash::HashMap;

use crate::source::{Edit, Patch, Span};
use crate::support::sort::Sort;
use crate::syntax::{Lexer, Token, Tree};

/// How an edit may depart from what was typed.
#[derive(Clone, Default)]
pub struct Declared {
    /// The tokens here may be dropped, respelt, or joined to what the edit writes.
    pub spans: Vec<Span>,
    /// Whether it opens or closes a string or a comment, so that the tokens are others by design.
    pub requotes: bool,
}

impl Declared {
    fn covers(&self, token: Span) -> bool {
        self.spans.iter().any(|span| span.start < token.end && token.start < span.end)
    }
}

/// `None` if the edits overlap, change nothing, or fail the check.
pub fn checked(tree: &Tree, edits: &[Edit], declared: &Declared) -> Option<Patch> {
    let mut changes = Vec::new();
    for edit in edits {
        changes.extend((tree.text.get(edit.span.range())? != edit.text).then(|| edit.clone()));
    }
    let patch = Patch::new(changes).filter(|patch| !patch.edits().is_empty())?;
    if declared.requotes {
        return Some(patch);
    }
    let patch =
        Patch::new(patch.edits().iter().map(|edit| spaced(tree, edit, declared)).collect())?;
    let holds = patch.edits().iter().all(|edit| keeps_comments(tree, edit))
        && lost_tokens(tree, &patch, declared).into_iter().all(|(span, _)| declared.covers(span));
    holds.then_some(patch)
}

/// The values that `patch` drops or changes, in order.
pub fn lost_values<'s>(tree: &Tree<'s>, patch: &Patch) -> Vec<&'s str> {
    let mut lost = lost_tokens(tree, patch, &Declared::default());
    lost.order();
    lost.iter()
        .filter(|(_, is_value)| *is_value)
        .map(|(span, _)| &tree.text[span.range()])
        .collect()
}

/// `edit`, with a space on each side where it would run into its neighbour.
fn spaced(tree: &Tree, edit: &Edit, declared: &Declared) -> Edit {
    let Span { start, end } = edit.span;
    let token_at = |offset: u32| tree.token_span(tree.token_from(offset));
    let left = start.checked_sub(1).map(token_at).filter(|token| token.end == start);
    let right = Some(token_at(end)).filter(|token| token.start == end);
    let [left, right] = [left, right].map(|token| match token {
        Some(token) => (&tree.text[token.range()], !declared.covers(token)),
        None => ("", false),
    });
    let gap =
        |is_kept: bool, one, other| if is_kept && run_together(one, other) { " " } else { "" };
    let text = match edit.text.as_str() {
        "" => gap(left.1 || right.1, left.0, right.0).to_owned(),
        text => [gap(left.1, left.0, text), text, gap(right.1, text, right.0)].concat(),
    };
    Edit::replace(edit.span, text)
}

fn run_together(left: &str, right: &str) -> bool {
    let joint = left.len() as u32;
    let spans_the_joint = |token: &Token| token.span().start < joint && joint < token.span().end;
    left.ends_with(char::is_alphanumeric) && right.starts_with(char::is_alphanumeric)
        || tokens_of(&[left, right].concat()).iter().any(spans_the_joint)
}

/// Whether all that lies between the tokens that `edit` replaces is in its text too.
fn keeps_comments(tree: &Tree, Edit { span, text }: &Edit) -> bool {
    (tree.token_from(span.start)..=tree.token_from(span.end)).all(|token| {
        let end = tree.token_span(token).start;
        let start = end - tree.gap_before(token).len() as u32;
        let replaced = tree.text.get(start.max(span.start) as usize..end.min(span.end) as usize);
        text.contains(replaced.unwrap_or_default().trim())
    })
}

/// The tokens outside the edits that are tokens no longer, and the values inside them that are not
/// written again. Each comes with whether it is a value.
fn lost_tokens(tree: &Tree, patch: &Patch, declared: &Declared) -> Vec<(Span, bool)> {
    let is_value = |token: &Token| token.kind.is_variable() || token.kind.is_literal();
    let (mut lost, mut replaced) = (Vec::new(), Vec::new());
    let mut written = HashMap::<String, usize>::default();
    for (window, edits) in windows(tree, patch) {
        let mended = edits.apply_within(window, tree.text);
        let mut new: HashMap<_, _> =
            tokens_of(&mended).iter().map(|each| (each.span(), is_value(each))).collect();
        for token in tokens_of(&tree.text[window.range()]) {
            let span = Span {
                start: window.start + token.span().start,
                end: window.start + token.span().end,
            };
            let in_window = |moved: Span| Span {
                start: moved.start - window.start,
                end: moved.end - window.start,
            };
            match edits.place_of_untouched(span) {
                Some(moved) if new.remove(&in_window(moved)).is_some() => {}
                Some(_) => lost.push((span, is_value(&token))),
                None => replaced.extend(is_value(&token).then_some(span)),
            }
        }
        for (span, _) in new.into_iter().filter(|&(_, is_value)| is_value) {
            *written.entry(mended[span.range()].to_owned()).or_default() += 1;
        }
    }
    // Of two equal values, the one that is written again is the one that has to be.
    replaced.order_by(|&span| declared.covers(span));
    for span in replaced {
        match written.get_mut(&tree.text[span.range()]) {
            Some(copies @ 1..) => *copies -= 1,
            _ => lost.push((span, true)),
        }
    }
    lost
}

/// The stretches to read, each with its edits: from a token that touches an edit to the next on its line.
fn windows(tree: &Tree, patch: &Patch) -> Vec<(Span, Patch)> {
    let mut all: Vec<(Span, Vec<Edit>)> = Vec::new();
    for edit @ Edit { span, .. } in patch.edits() {
        let first = tree.token_span(tree.token_from(span.start.saturating_sub(1)));
        let next = tree.token_span(tree.token_from(span.end));
        let gap = tree.text.get(span.end as usize..next.start as usize).unwrap_or_default();
        let end = if gap.contains('\n') { span.end } else { next.end };
        let window = Span { start: first.start.min(span.start), end };
        match all.last_mut() {
            Some((last, edits)) if window.start < last.end => {
                *last = last.covering(window);
                edits.push(edit.clone());
            }
            _ => all.push((window, vec![edit.clone()])),
        }
    }
    all.into_iter().filter_map(|(window, edits)| Some((window, Patch::new(edits)?))).collect()
}

fn tokens_of(text: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    Lexer::new(text).read_up_to(usize::MAX, &mut tokens, &mut Vec::new());
    tokens.pop();
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `text` once `old` is `new`, if that passes.
    fn edited(text: &str, old: &str, new: &str, declares: bool) -> Option<String> {
        let start = text.find(old).unwrap();
        let span = Span::new(start, start + old.len());
        let declared =
            Declared { spans: Vec::from_iter(declares.then_some(span)), requotes: false };
        let tree = crate::syntax::parse(text).tree;
        Some(checked(&tree, &[Edit::replace(span, new)], &declared)?.apply(text))
    }

    #[test]
    fn a_space_keeps_two_tokens_apart() {
        let cases = [
            ("a&&b", "&&", "AND", "a AND b"),
            ("1–-1", "–", "-", "1- -1"),
            ("a;b", ";", "", "a b"),
        ];
        for (text, old, new, mended) in cases {
            assert_eq!(edited(text, old, new, false).unwrap(), mended);
        }
    }

    #[test]
    fn a_value_goes_only_if_that_is_declared() {
        for (old, new) in
            [(",10", ""), ("10,10", "10"), ("x", "y"), ("\"s\"", "\"t\""), ("0,", "1,")]
        {
            let passes = |declares| edited("x = 10,10 + \"s\";", old, new, declares).is_some();
            assert_eq!([passes(false), passes(true)], [false, true], "{old}");
        }
        assert!(edited("x = a + b;", "a + b", "b + a", false).is_some());
    }

    #[test]
    fn no_edit_swallows_its_neighbour_or_a_comment() {
        for (old, new) in [("=", "= #"), ("=", "= \""), ("+ # one\n", "+"), ("* // two\n", "*")] {
            assert_eq!(edited("x = a + # one\n b * // two\n c;", old, new, true), None, "{new}");
        }
    }
}
