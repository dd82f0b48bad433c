//! Which tokens belong to a mistake. The tree cannot say, since the code did not parse.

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

/// A header, and the block or the indented lines that it governs.
pub fn with_body(tree: &Tree, header: Run) -> Run {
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
