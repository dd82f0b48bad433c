//! Recognises a vector that its author padded into columns.
//!
//! ```text
//! m = [[  1, 20],
//!      [100,  2]];
//! ```
//!
//! A row is a line of the vector's items. A cell is what lies between two commas of a row, at any
//! depth, without its brackets.
//!
//! The table places the comment lines between its rows. One that continues a trailing comment is left
//! to [`super::alignment`].

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::alignment::{column, column_past, is_right_below};
use super::style::Layout;
use crate::syntax::{Comment, ExprId, TokenId, TokenKind as Kind, Tree};

pub struct Table {
    /// Each token of each row, with the spaces before it. For the first, those are past the margin.
    pub rows: Vec<Vec<(TokenId, usize)>>,
    pub margin: Margin,
}

/// Where in the source the leftmost row or comment line starts.
#[derive(Clone, Copy)]
pub struct Margin {
    pub column: usize,
    /// Whether a comment there is the table's heading, although it lies right below a trailing one.
    pub has_heading: bool,
}

struct Row {
    /// With the spaces before each.
    tokens: Vec<(TokenId, usize)>,
    start: usize,
    cells: Vec<Cell>,
}

/// Its columns.
struct Cell {
    start: usize,
    end: usize,
    /// If it ends in a number, where that has its point, or would have it.
    point: Option<usize>,
}

impl Table {
    pub fn of(tree: &Tree, vector: ExprId, items: &[ExprId], layout: &Layout) -> Option<Self> {
        let (opening, closing) = (tree.first(vector), tree.last(vector));
        let row = |items: &[ExprId]| {
            let end = (tree.last(items[items.len() - 1]) + 2).min(closing);
            Row::of(tree, tree.first(items[0])..end)
        };
        let rows = items.chunk_by(|_, &next| !tree.starts_line(tree.first(next))).map(row);
        let rows: Vec<_> = rows.collect::<Option<_>>()?;
        let pairs = || rows.iter().zip(&rows[1..]);
        let has_padded_pair = pairs().any(|(above, below)| {
            (above.is_padded() || below.is_padded()) && above.lines_up(below)
        });
        // Numbers that are set flush right, or on their points, may be padded only at the start of their lines.
        let is_flush_right = || {
            rows.iter().all(|row| row.cells[0].point.is_some())
                && pairs().all(|(above, below)| above.lines_up(below))
                && pairs().any(|(above, below)| above.cells[0].start != below.cells[0].start)
        };
        if !has_padded_pair && !is_flush_right() {
            return None;
        }

        // A row or a comment that lines up with nothing starts at the margin.
        let is_placed = |&at: &usize| {
            let neighbours = [rows.get(at.wrapping_sub(1)), rows.get(at + 1)];
            neighbours.into_iter().flatten().any(|other| rows[at].lines_up(other))
        };
        let leftmost_row = (0..rows.len()).filter(is_placed).map(|at| rows[at].start).min()?;
        let margin = Margin::of(tree, [opening, closing], leftmost_row, layout);
        let offsets: Vec<_> = (0..rows.len())
            .map(|at| if is_placed(&at) { rows[at].start - margin.column } else { 0 })
            .collect();
        let moved = |(Row { mut tokens, .. }, offset): (Row, usize)| {
            tokens[0].1 = offset;
            tokens
        };
        Some(Self { rows: rows.into_iter().zip(offsets).map(moved).collect(), margin })
    }
}

impl Margin {
    fn of(
        tree: &Tree,
        [opening, closing]: [TokenId; 2],
        leftmost_row: usize,
        layout: &Layout,
    ) -> Self {
        let indentation = |token| column_past(0, tree.indentation_at(token));
        // Where formatting would have put the contents, if this is formatted text.
        let level = indentation(if tree.starts_line(closing) { closing } else { opening })
            + layout.columns_of(1);
        let outside = indentation(opening);
        let mut margin = Self { column: leftmost_row, has_heading: false };
        let mut trailing: Option<Comment> = None;
        for &comment in &tree.comments
            [tree.comments_before(opening + 1).start..tree.comments_before(closing).end]
        {
            let start = column(tree.text, comment.span.start as usize);
            let continues = trailing.is_some_and(|above| {
                is_right_below(tree.text, above.span.start as usize, comment.span.start as usize)
            });
            trailing = Some(comment)
                .filter(|_| layout.keeps_trailing_comments && (continues || !comment.own_line));
            // After a short `[ #`, a comment at the table's own level starts right below that one.
            let is_own = comment.own_line && (!continues || start == level);
            if is_own && (outside + 1..margin.column).contains(&start) {
                margin = Self { column: start, has_heading: continues };
            }
        }
        margin
    }
}

impl Row {
    /// `None` unless it lies on one line, with only spaces and tabs between its tokens.
    fn of(tree: &Tree, tokens: Range<TokenId>) -> Option<Self> {
        if tree.text[tree.span_of(tokens.start, tokens.end - 1).range()].contains('\n') {
            return None;
        }
        let start = column(tree.text, tree.token_span(tokens.start).start as usize);
        let mut row = Self { tokens: Vec::new(), start, cells: Vec::new() };
        let (mut end, mut is_in_cell) = (start, false);
        for token in tokens.clone() {
            let (kind, text) = (tree.kind(token), tree.token_text(token));
            let gap = if token == tokens.start { "" } else { tree.gap_before(token) };
            let is_plain =
                gap.chars().all(|each| each == ' ' || each == '\t') && !text.contains('\t');
            if !is_plain || kind == Kind::Equal && text != "==" {
                return None;
            }
            let start = column_past(end, gap);
            row.tokens.push((token, start - end));
            end = start + text.width();
            if kind == Kind::Comma {
                is_in_cell = false;
            } else if !kind.is_opening_bracket() && !kind.is_closing_bracket() {
                let point = kind.is_number().then(|| start + text.find('.').unwrap_or(text.len()));
                let start = if is_in_cell { row.cells.pop()?.start } else { start };
                row.cells.push(Cell { start, end, point });
                is_in_cell = true;
            }
        }
        Some(row)
    }

    fn is_padded(&self) -> bool {
        self.tokens.iter().any(|&(_, spaces)| spaces > 1)
    }

    fn lines_up(&self, other: &Row) -> bool {
        self.cells.iter().zip(&other.cells).all(|(ours, theirs)| {
            ours.start == theirs.start
                || ours.end == theirs.end
                || ours.point.is_some() && ours.point == theirs.point
        })
    }
}
