//! The ranges of `--lines`.

use std::ops::RangeInclusive;

use similar::{Algorithm, DiffOp, capture_diff_slices};

use crate::source::{LineIndex, Span};

/// Lines count from 1.
pub type Lines = RangeInclusive<u32>;

/// Each with its last line end, and cut to the text.
pub fn spans_of(ranges: &[Lines], text: &str) -> Vec<Span> {
    let index = LineIndex::new(text);
    let end_of = |line| index.offset_of_utf16(text, line, 0);
    let spans = ranges
        .iter()
        .map(|lines| Span { start: end_of(lines.start() - 1), end: end_of(*lines.end()) });
    spans.filter(|span| span.start < span.end).collect()
}

/// Where the `ranges` of a staged text lie in `edited`, which has unstaged edits besides.
pub fn moved(ranges: &[Lines], staged: &str, edited: &str) -> Vec<Lines> {
    let [old, new] = [staged, edited].map(|text| text.lines().collect::<Vec<_>>());
    let mut moved = Vec::new();
    for operation in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let [old, new] = [operation.old_range(), operation.new_range()]
            .map(|lines| lines.start as u32 + 1..=lines.end as u32);
        for lines in ranges {
            let (first, last) = (*lines.start().max(old.start()), *lines.end().min(old.end()));
            let shifted = |line| line - old.start() + new.start();
            match operation {
                _ if first > last || new.is_empty() => {}
                DiffOp::Equal { .. } => moved.push(shifted(first)..=shifted(last)),
                _ => moved.push(new.clone()),
            }
        }
    }
    moved
}
