//! Two layouts of one program, as the stretches of white space in which they may differ.

use crate::source::{Edit, Span};
use crate::syntax::is_space;

/// A stretch of white space, with any parentheses that go, and what it becomes.
pub type Gap<'t> = (Span, &'t str);

/// `None` if the two texts differ in more than that.
pub fn gaps<'t>(old: &str, mut new: &'t str) -> Option<Vec<Gap<'t>>> {
    let mut gaps = Vec::new();
    let mut rest = old;
    loop {
        let start = old.len() - rest.len();
        let code = new.trim_start_matches(is_space);
        let next = code.chars().next();
        rest = rest
            .trim_start_matches(|each| is_space(each) || "()".contains(each) && Some(each) != next);
        let gap = (Span::new(start, old.len() - rest.len()), &new[..new.len() - code.len()]);
        gaps.extend((gap.0.start < gap.0.end || !gap.1.is_empty()).then_some(gap));
        let Some(next) = next else { return rest.is_empty().then_some(gaps) };
        (rest, new) = (rest.strip_prefix(next)?, &code[next.len_utf8()..]);
    }
}

/// `None` if the text at `span` is `new` already.
pub fn smallest_edit(text: &str, span: Span, new: &str) -> Option<Edit> {
    (text[span.range()] != *new).then(|| Edit::replace(span, new).trimmed(text))
}
