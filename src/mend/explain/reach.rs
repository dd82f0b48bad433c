//! Which tokens belong to a mistake. The tree cannot say, since the code did not parse.

use crate::diagnostics::{Code, Diagnostic};
use crate::mend::habits::Reach;
use crate::mend::patterns::Match;
use crate::source::Span;
use crate::syntax::{Run, TokenId, TokenKind as Kind, Tree};

/// How far from a fault its clause is followed, in tokens.
const LONGEST_CLAUSE: TokenId = 48;

/// The tokens around `place` that are on its line and between its `;`s.
pub fn clause_at(tree: &Tree, place: Span) -> Run {
    // What is missing is reported at the end of the token before it.
    let offset = place.start.saturating_sub(u32::from(place.start == place.end));
    let token = tree.token_from(offset);
    let starts_clause = |each: TokenId| {
        tree.starts_line(each)
            || tree.kind(each - 1) == Kind::Semicolon
            || each == tree.end_of_input()
    };
    let earliest = token.saturating_sub(LONGEST_CLAUSE);
    let first = (earliest..=token).rev().find(|&each| starts_clause(each)).unwrap_or(earliest);
    let latest = (token + LONGEST_CLAUSE).min(tree.end_of_input());
    Run { first, last: (token..latest).find(|&each| starts_clause(each + 1)).unwrap_or(latest) }
}

/// Where the parser stopped. An unclosed bracket is reported where it opens.
pub fn stop_of(error: &Diagnostic) -> Span {
    let labels = error.labels().iter().filter(|_| error.code() == Code::UnclosedBracket);
    labels.map(|label| label.span).fold(error.span, Span::max)
}

/// Whether the tokens of a habit may have caused an error of this `code` at `place`. The parser stops
/// at them or at the next token, and what it misses before them is due just there.
pub fn may_cause(tree: &Tree, found: &Match, reach: Reach, code: Code, place: Span) -> bool {
    let (own, faulty) = (found.with_context, tree.run_at(place));
    let slack = TokenId::from(code.is_about_syntax() && !code.is_lexical());
    own.first <= faulty.last.max(faulty.first)
        && (faulty.first <= own.last + slack || reach != Reach::Clause)
}

/// The code in which other errors are taken to come of a habit: its header or statement, in its line.
pub fn damaged_by(tree: &Tree, found: &Match, reach: Reach) -> Run {
    let own = found.with_context;
    let clause = clause_at(tree, tree.run_span(found.marked));
    let keywords = clause
        .tokens()
        .filter(|&token| matches!(tree.kind(token), Kind::If | Kind::While | Kind::For));
    let ends = keywords.filter(|&keyword| tree.kind(keyword + 1) == Kind::OpenParen);
    let ends = ends.filter_map(|keyword| tree.partner(keyword + 1));
    let first =
        ends.clone().filter(|&end| end < own.first).max().map_or(clause.first, |end| end + 1);
    let last = ends.filter(|&end| end >= own.last).min().unwrap_or(clause.last);
    match reach {
        Reach::Body | Reach::Echo => with_body(tree, Run { first, ..clause }),
        _ => Run { first, last: last.min(clause.last) },
    }
}

/// A header, and the block or the indented lines that it governs.
fn with_body(tree: &Tree, header: Run) -> Run {
    let first = header.first;
    let end = tree.end_of_input();
    let margin = tree.indentation_at(first).len();
    let mut depth = 0_usize;
    let last = (first..end).find(|&token| {
        depth = (depth + usize::from(tree.kind(token) == Kind::OpenBrace))
            .saturating_sub((tree.kind(token) == Kind::CloseBrace).into());
        let next = token + 1;
        let goes_on = || match tree.starts_line(next) {
            true => tree.kind(next) == Kind::OpenBrace || tree.indentation_at(next).len() > margin,
            false => !matches!(tree.kind(token), Kind::CloseBrace | Kind::Semicolon),
        };
        token >= header.last && depth == 0 && !goes_on()
    });
    Run { first, last: last.unwrap_or(end) }
}
