//! Recognises a vector that its author padded into columns.
//!
//! ```text
//! m = [[  1, 20],
//!      [100,  2]];
//! ```
//!
//! A row is a line of the vector's items. A cell is what lies between two commas of a row, at any
//! depth, without its brackets.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::alignment::column;
use crate::syntax::{ExprId, TokenId, TokenKind as Kind, Tree};

pub struct Table {
    /// The tokens of each row with its last comma, and how far it starts past the margin.
    pub rows: Vec<(Range<TokenId>, usize)>,
    /// The column of the source at which the leftmost row or comment line starts.
    pub margin: usize,
}

struct Row {
    tokens: Range<TokenId>,
    start: usize,
    /// The columns of each cell.
    cells: Vec<Range<usize>>,
    /// Whether some gap has several spaces.
    is_padded: bool,
    starts_with_number: bool,
}

impl Table {
    pub fn of(tree: &Tree, vector: ExprId, items: &[ExprId]) -> Option<Self> {
        let (opening, closing) = (tree.first(vector), tree.last(vector));
        let row = |items: &[ExprId]| {
            let end = (tree.last(items[items.len() - 1]) + 2).min(closing);
            Row::of(tree, tree.first(items[0])..end)
        };
        let rows = items.chunk_by(|_, &next| !tree.starts_line(tree.first(next))).map(row);
        let rows: Vec<_> = rows.collect::<Option<_>>()?;
        let pairs = || rows.iter().zip(&rows[1..]);
        let has_padded_pair = pairs()
            .any(|(above, below)| (above.is_padded || below.is_padded) && above.lines_up(below));
        // Numbers that are set flush right may be padded only at the start of their lines.
        let is_flush_right = || {
            rows.iter().all(|row| row.starts_with_number)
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
        let comments = tree.comments_before(opening + 1).start..tree.comments_before(closing).end;
        let comments = tree.comments[comments].iter().filter(|comment| comment.own_line);
        let indentation = tree.indentation_at(opening);
        let indentation = column(indentation, indentation.len());
        let margin = comments
            .map(|comment| column(tree.text, comment.span.start as usize))
            .filter(|&start| start > indentation)
            .chain((0..rows.len()).filter(is_placed).map(|at| rows[at].start))
            .min()?;
        let placed = |at| {
            let Row { tokens, start, .. } = &rows[at];
            (tokens.clone(), if is_placed(&at) { start - margin } else { 0 })
        };
        Some(Self { rows: (0..rows.len()).map(placed).collect(), margin })
    }
}

impl Row {
    /// `None` unless it lies on one line, with only spaces between its tokens.
    fn of(tree: &Tree, tokens: Range<TokenId>) -> Option<Self> {
        if tree.text[tree.span_of(tokens.start, tokens.end - 1).range()].contains(['\n', '\t']) {
            return None;
        }
        let start = column(tree.text, tree.token_span(tokens.start).start as usize);
        let mut row = Self {
            tokens: tokens.clone(),
            start,
            cells: Vec::new(),
            is_padded: false,
            starts_with_number: false,
        };
        let (mut end, mut is_in_cell) = (start, false);
        for token in tokens {
            let (kind, text) = (tree.kind(token), tree.token_text(token));
            let gap = if token == row.tokens.start { "" } else { tree.gap_before(token) };
            if gap.contains(|each| each != ' ') || kind == Kind::Equal && text != "==" {
                return None;
            }
            row.is_padded |= gap.len() > 1;
            let start = end + gap.len();
            end = start + text.width();
            if kind == Kind::Comma {
                is_in_cell = false;
            } else if !kind.is_opening_bracket() && !kind.is_closing_bracket() {
                let start = if is_in_cell { row.cells.pop()?.start } else { start };
                row.cells.push(start..end);
                is_in_cell = true;
                if row.cells.len() == 1 {
                    row.starts_with_number = kind.is_number();
                }
            }
        }
        Some(row)
    }

    fn lines_up(&self, other: &Row) -> bool {
        let mut columns = self.cells.iter().zip(&other.cells);
        columns.all(|(ours, theirs)| ours.start == theirs.start || ours.end == theirs.end)
    }
}
