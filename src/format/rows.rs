//! What the author did at a place, as `keep-rows` reads it. With that off, the answer is always "nothing".
//!
//! The formatter's own output is read in the same way, so each rule must find there just the layout
//! that it made. So must the output of a run without `keep-rows`.

use super::style::Layout;
use crate::syntax::{Comment, ExprId, TokenId, TokenKind as Kind, Tree};

/// No more closing brackets in a row are looked at, so that the search takes constant time.
const MOST_CLOSERS: TokenId = 8;

/// The author's rows, for one part of an expression.
#[derive(Clone, Copy)]
pub struct Rows<'t> {
    tree: &'t Tree<'t>,
    is_on: bool,
    /// Whether a line end at an operator or a comma is a row here. In `a AND b >⏎0` it is not, since
    /// it falls in the middle of an operand.
    breaks_count: bool,
}

impl<'t> Rows<'t> {
    pub fn of(tree: &'t Tree, layout: &Layout) -> Self {
        Self { tree, is_on: layout.keep_rows, breaks_count: layout.keep_rows }
    }

    /// For a part whose breaks count only if it has its lines to itself.
    pub fn inside(self, has_own_lines: bool) -> Self {
        Self { breaks_count: self.is_on && has_own_lines, ..self }
    }

    /// For what lies between brackets. If they are open, it has its lines to itself.
    pub fn between(self, are_open: bool) -> Self {
        self.inside(self.breaks_count || are_open)
    }

    /// For an index, whose breaks count only if it starts a line.
    pub fn of_index(self, first: TokenId) -> Self {
        self.inside(self.breaks_count && self.tree.starts_line(first))
    }

    /// Whether a row ends at any of these operators or separators.
    pub fn broke_at(self, marks: impl IntoIterator<Item = TokenId>) -> bool {
        self.breaks_count && marks.into_iter().any(|mark| is_broken_at(self.tree, mark))
    }

    /// The same for the operators of a chain. One with a comment has rows wherever it stands.
    pub fn broke_chain(self, operators: impl Iterator<Item = TokenId> + Clone) -> bool {
        let tree = self.tree;
        let is_commented =
            |mark| tree.has_comments_before(mark) || tree.has_comments_before(mark + 1);
        let rows = || self.between(operators.clone().any(is_commented));
        self.is_on && operators.clone().any(|mark| is_broken_at(tree, mark)) && rows().breaks_count
    }

    /// Whether `operands` are a `+` chain with a string, which reads as a sentence and so is filled.
    pub fn joined_text(self, operands: &[ExprId]) -> bool {
        let tree = self.tree;
        let is_added =
            |&operand| matches!(tree.kind(tree.operator_before(operand)), Kind::Plus | Kind::Minus);
        self.is_on
            && operands[1..].iter().all(is_added)
            && operands.iter().any(|&operand| tree.literal_kind(operand) == Some(Kind::String))
    }

    /// Whether a line ends after the bracket `opening` and another before `closing`.
    pub fn left_open(self, opening: TokenId, closing: TokenId) -> bool {
        self.is_on && self.tree.starts_line(opening + 1) && self.tree.starts_line(closing)
    }

    /// As [`Self::left_open`], for parentheses that only group. Two comments end those lines in any layout.
    pub fn left_group_open(self, opening: TokenId, closing: TokenId) -> bool {
        self.left_open(opening, closing)
            && !(self.tree.has_comments_before(opening + 1)
                && self.tree.has_comments_before(closing))
    }

    /// Whether a vector or a record keeps its rows, given that a line ends in it.
    pub fn are_kept(self, is_open: bool) -> bool {
        self.is_on && is_open
    }

    /// Whether the value that starts at `first` was put on the line below its `=`.
    pub fn broke_after_equals(self, first: TokenId) -> bool {
        self.is_on && self.tree.starts_line(first) && !self.tree.has_comments_before(first)
    }

    /// If the bracket `closing` is on the last row, and only punctuation parts it from `comment` on
    /// that line, the token before the comment.
    pub fn before_row_comment(self, closing: TokenId, comment: &Comment) -> Option<Kind> {
        let tree = self.tree;
        let last = comment.before.checked_sub(1).filter(|_| self.is_on)?;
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
    #[inline]
    pub fn is_guard(self, body: TokenId) -> bool {
        self.is_on && {
            let gap = self.tree.gap_before(body);
            !gap.is_empty() && !gap.contains('\n')
        }
    }
}

/// Whether a line ends on either side of an operator or a separator.
pub fn is_broken_at(tree: &Tree, mark: TokenId) -> bool {
    tree.starts_line(mark) || tree.starts_line(mark + 1)
}
