//! Keeps trailing comments in one column where their author put them in one.
//!
//! ```text
//! a=1;     # one        a = 1;   # one
//! b=100;   # two        b = 100; # two
//! ```

use unicode_width::UnicodeWidthStr;

use super::style::TAB_COLUMNS;
use crate::source::{line_end, line_start};

/// Where a comment that follows code starts, in the source and in the formatted text.
#[derive(Clone, Copy)]
pub struct Trailing {
    pub typed: usize,
    pub written: usize,
}

/// `formatted` has one space before each of `comments`. Gives it with the spaces that align them.
pub fn aligned(formatted: String, source: &str, comments: &[Trailing]) -> String {
    let has_extra_space = |comment: &Trailing| {
        let before = &source[..comment.typed];
        before.ends_with("  ") || before.trim_end_matches(' ').ends_with('\t')
    };
    if !comments.iter().any(has_extra_space) {
        return formatted;
    }
    let typed_columns = comments.chunk_by(|above, below| {
        are_in_a_row(source, above.typed, below.typed)
            && column(source, above.typed) == column(source, below.typed)
    });
    let runs = typed_columns.filter(|run| run.iter().any(has_extra_space)).flat_map(|run| {
        run.chunk_by(|above, below| are_in_a_row(&formatted, above.written, below.written))
    });
    let (mut result, mut copied) = (String::with_capacity(formatted.len()), 0);
    for run in runs {
        let columns = run.iter().map(|comment| column(&formatted, comment.written));
        let widest = columns.clone().max().unwrap_or(0);
        for (comment, column) in run.iter().zip(columns) {
            result.extend([&formatted[copied..comment.written], &" ".repeat(widest - column)]);
            copied = comment.written;
        }
    }
    result + &formatted[copied..]
}

fn are_in_a_row(text: &str, above: usize, below: usize) -> bool {
    line_end(text, above) + 1 == line_start(text, below)
}

/// A tab goes on to the next tab stop.
fn column(text: &str, offset: usize) -> usize {
    let mut pieces = text[line_start(text, offset)..offset].split('\t');
    let first = pieces.next().map_or(0, |piece| piece.width());
    pieces.fold(first, |column, piece| (column + 1).next_multiple_of(TAB_COLUMNS) + piece.width())
}
