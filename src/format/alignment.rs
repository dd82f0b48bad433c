//! Keeps trailing comments in one column where their author put them in one. A comment on its own
//! line continues a trailing one if it starts right below it.
//!
//! ```text
//! a=1;     # one        a = 1;   # one
//!          # more                # more
//! b=100;   # two        b = 100; # two
//! ```

use unicode_width::UnicodeWidthStr;

use super::style::TAB_COLUMNS;
use crate::source::{line_end, line_start};

/// Where a comment starts, in the source and in the formatted text.
#[derive(Clone, Copy)]
pub struct Placed {
    pub typed: usize,
    pub written: usize,
    pub follows_code: bool,
}

/// `formatted` with the spaces that align `comments`. `None` if it would pass `limit` bytes.
pub fn aligned(
    formatted: String,
    source: &str,
    comments: &[Placed],
    limit: usize,
) -> Option<String> {
    let runs = runs(&formatted, source, comments);
    if runs.is_empty() {
        return Some(formatted);
    }
    let mut result = String::with_capacity(formatted.len());
    let mut copied = 0;
    for run in runs {
        let trailing = run.iter().filter(|comment| comment.follows_code);
        let target = trailing.map(|comment| column(&formatted, comment.written)).max()?;
        for comment in run {
            let now = column(&formatted, comment.written);
            let (kept_up_to, spaces) = match target.checked_sub(now) {
                Some(missing) => (comment.written, missing),
                // Its line is indented past the comment that it continues.
                None => (line_start(&formatted, comment.written), target),
            };
            result.extend([&formatted[copied..kept_up_to], &" ".repeat(spaces)]);
            copied = comment.written;
            if result.len() > limit {
                return None;
            }
        }
    }
    Some(result + &formatted[copied..])
}

/// The runs of comments that share a column. Each starts with one that follows code.
fn runs<'c>(formatted: &str, source: &str, comments: &'c [Placed]) -> Vec<&'c [Placed]> {
    let has_extra_space = |comment: &Placed| {
        let before = &source[..comment.typed];
        comment.follows_code
            && (before.ends_with("  ") || before.trim_end_matches(' ').ends_with('\t'))
    };
    let typed_columns =
        comments.chunk_by(|above, below| is_right_below(source, above.typed, below.typed));
    let runs = typed_columns.filter(|typed| typed.len() > 1).flat_map(|typed| {
        let is_deliberate = typed.iter().any(has_extra_space);
        typed.chunk_by(move |above, below| {
            (is_deliberate || !below.follows_code)
                && are_in_a_row(formatted, above.written, below.written)
        })
    });
    runs.filter_map(|run| Some(&run[run.iter().position(|comment| comment.follows_code)?..]))
        .filter(|run| run.len() > 1)
        .collect()
}

fn are_in_a_row(text: &str, above: usize, below: usize) -> bool {
    line_end(text, above) + 1 == line_start(text, below)
}

/// Whether two offsets are in one column, on lines that follow each other.
pub fn is_right_below(text: &str, above: usize, below: usize) -> bool {
    are_in_a_row(text, above, below) && column(text, above) == column(text, below)
}

pub fn column(text: &str, offset: usize) -> usize {
    column_past(0, &text[line_start(text, offset)..offset])
}

/// Where `text` ends if it starts at `start`. A tab goes on to the next tab stop.
pub fn column_past(start: usize, text: &str) -> usize {
    let mut pieces = text.split('\t');
    let first = start + pieces.next().map_or(0, |piece| piece.width());
    pieces.fold(first, |column, piece| (column + 1).next_multiple_of(TAB_COLUMNS) + piece.width())
}
