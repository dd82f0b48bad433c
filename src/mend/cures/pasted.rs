//! Text that is no part of the program, and only has to go.

use super::line_opener;
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::source::{Edit, Span, line_end};
use crate::syntax::{Run, TokenKind as Kind};

/// `import math`, `int a, b;` or `endif`, with its `;`.
pub fn statement<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let first = marked.first - u32::from(tree.kind(marked.first) == Kind::Colon);
    let mut whole = tree.rest_of_statement(first)?;
    let sets_a_value = whole.tokens().any(|token| tree.kind(token).has_effect());
    whole.last += u32::from(tree.kind(whole.last + 1) == Kind::Semicolon);
    let is_creation = tree.token_text(marked.first) == "new";
    let first = if is_creation { line_opener(subject, marked) } else { whole.first };
    let is_alone = tree
        .outermost(Run { first, last: marked.first })
        .all(|token| tree.kind(token) != Kind::Semicolon);
    (!sets_a_value && is_alone).then(|| Candidate::likely([subject.remove(Run { first, ..whole })]))
}

/// Line numbers, prompts and Markdown fences, on every line that starts as the marked one does.
pub fn from_each_line<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let text = subject.tree.text;
    let sign = subject.tree.run_text(marked).chars().next()?;
    let (mut start, mut edits) = (0, Vec::new());
    for line in text.split_inclusive('\n') {
        let code = line.trim_start_matches([' ', '\t']);
        let rest = match sign {
            '`' if code.starts_with("```") => "",
            '0'..='9' if code.starts_with(|each: char| each.is_ascii_digit()) => code
                .trim_start_matches(|each: char| each.is_ascii_digit())
                .trim_start_matches(['.', ':', ')', '|']),
            '>' if code.starts_with('>') => code.trim_start_matches('>'),
            _ => line,
        };
        if rest.len() < line.len() {
            let kept = rest.strip_prefix([' ', '\t']).unwrap_or(rest);
            edits.push(Edit::delete(Span::new(start, start + line.len() - kept.len())));
        }
        start += line.len();
    }
    Some(Candidate::likely(edits))
}

/// `int main() { … return 0; }` leaves its statements.
pub fn unwrapped<'a>(subject: &Subject, marked: Run) -> Option<Candidate<'a>> {
    let (tree, first) = (subject.tree, line_opener(subject, marked));
    let after_name = marked.last + 1;
    let opening = if tree.kind(after_name) == Kind::OpenParen {
        tree.partner(after_name)? + 1
    } else {
        after_name + 1
    };
    let closing = tree
        .partner(opening)
        .filter(|&closing| tree.kind(opening) == Kind::OpenBrace && closing > opening + 1)?;
    // In SLS a `return` prints its value.
    let status = Run { first: closing.saturating_sub(3), last: closing - 1 };
    let returns =
        tree.kind(status.first) == Kind::Return && tree.token_text(status.first + 1) == "0";
    let parts =
        [Some(Run { first, last: opening }), returns.then_some(status), Some(Run::of(closing))];
    Some(Candidate::likely(parts.into_iter().flatten().map(|run| subject.remove(run))))
}

/// Prose, or a comment with another language's mark.
pub fn comment<'a>(subject: &Subject, marked: Run) -> Candidate<'a> {
    let (tree, span) = (subject.tree, subject.tree.run_span(marked));
    let is_prose = tree.kind(marked.first) == Kind::Name
        && !tree.token_text(marked.first).eq_ignore_ascii_case("rem");
    let line = &tree.text[span.start as usize..line_end(tree.text, span.start as usize)];
    // Code may follow a comment that has an end of its own.
    let is_whole_line = !line.starts_with(['(', '<']) || line.trim_end().ends_with([')', '>']);
    Candidate::likely(
        is_whole_line.then(|| {
            if is_prose { Edit::insert(span.start, "# ") } else { Edit::replace(span, "#") }
        }),
    )
}
