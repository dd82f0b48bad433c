//! Where the author ended lines, as `keep-rows` reads it.
//!
//! The formatter's own output is read in the same way, so each rule must find there just the layout
//! that it made. So must the output of a run without `keep-rows`.

use crate::syntax::{Comment, TokenId, TokenKind as Kind, Tree};

/// No more closing brackets in a row are looked at, so that the search takes constant time.
const MOST_CLOSERS: TokenId = 8;

/// Whether a line ends on either side of an operator or a separator.
pub fn is_broken_at(tree: &Tree, mark: TokenId) -> bool {
    tree.starts_line(mark) || tree.starts_line(mark + 1)
}

/// Whether a line ends after the bracket `opening` and another before `closing`.
pub fn is_open(tree: &Tree, opening: TokenId, closing: TokenId) -> bool {
    tree.starts_line(opening + 1) && tree.starts_line(closing)
}

/// As [`is_open`], for parentheses that only group. Two comments end those lines in any layout.
pub fn is_open_group(tree: &Tree, opening: TokenId, closing: TokenId) -> bool {
    is_open(tree, opening, closing)
        && !(tree.has_comments_before(opening + 1) && tree.has_comments_before(closing))
}

/// If the bracket `closing` is on the last row, and only punctuation parts it from `comment` on that
/// line, the token before the comment.
pub fn before_row_comment(tree: &Tree, closing: TokenId, comment: &Comment) -> Option<Kind> {
    let last = comment.before.checked_sub(1)?;
    let is_on_row = (closing..closing + MOST_CLOSERS).contains(&last)
        && !comment.own_line
        && (closing..=last).all(|token| !tree.starts_line(token))
        && (closing..last).all(|token| tree.kind(token).is_closing_bracket());
    let kind = tree.kind(last);
    let is_punctuation = || match kind {
        // A body that starts with a record goes on the next line.
        Kind::OpenBrace => tree.kind((last + 2).min(tree.end_of_input())) != Kind::Colon,
        _ => matches!(kind, Kind::Semicolon | Kind::Comma) || kind.is_closing_bracket(),
    };
    (is_on_row && is_punctuation()).then_some(kind)
}

/// Whether `body` follows its header on the same line, after a space.
pub fn is_guard(tree: &Tree, body: TokenId) -> bool {
    let gap = tree.gap_before(body);
    !gap.is_empty() && !gap.contains('\n')
}
