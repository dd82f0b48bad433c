//! Finds where a wrong quote makes it unclear what is a string, a comment or code. No edit there is
//! certain.
//!
//! ```text
//! print("Dijo "basta!" y salio");     the `!` is read as code, but is text
//! ```

use crate::source::{Span, line_start};
use crate::syntax::{FOREIGN_QUOTES, TokenId, TokenKind as Kind, Tree};

/// An offset past the end of any text.
const NOWHERE: u32 = u32::MAX;

pub struct Doubt {
    /// A string may span lines, so after one wrong quote the rest of the file is in doubt.
    from: u32,
}

impl Doubt {
    pub fn of(tree: &Tree) -> Self {
        let tokens = || 0..tree.end_of_input();
        let Some(wrong) = tokens().find(|&token| is_wrongly_quoted(tree, token)) else {
            return Self { from: NOWHERE };
        };
        // An earlier string of several lines may be where the quotes first went wrong.
        let spans_lines = |&token: &TokenId| tree.token_text(token).contains('\n');
        let first = (0..wrong).filter(|&token| tree.kind(token) == Kind::String).find(spans_lines);
        let start = tree.token_span(first.unwrap_or(wrong)).start;
        Self { from: line_start(tree.text, start as usize) as u32 }
    }

    pub fn covers(&self, span: Span) -> bool {
        span.end >= self.from
    }
}

/// A quote without a partner, or a string with no operator between it and its neighbour.
fn is_wrongly_quoted(tree: &Tree, token: TokenId) -> bool {
    let may_be_text = |kind: Kind| {
        kind.is_word() || kind.is_literal() || matches!(kind, Kind::Invalid | Kind::Not)
    };
    match tree.kind(token) {
        Kind::Invalid => {
            tree.token_text(token).contains(|each| each == '"' || FOREIGN_QUOTES.contains(&each))
        }
        Kind::String => {
            let is_followed = may_be_text(tree.kind(token + 1)) && !tree.starts_line(token + 1);
            is_followed || may_be_text(tree.kind_before(token)) && !tree.starts_line(token)
        }
        _ => false,
    }
}
