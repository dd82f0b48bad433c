//! Cuts out the source that a diagnostic shows: short, and safe for a terminal.

use std::ops::Range;

use crate::diagnostics::{Diagnostic, Message, escaped};
use crate::source::{LineIndex, Patch, Span};
use crate::support::sort::Sort;

/// The pieces of lines that a diagnostic points to, in order.
#[derive(Clone, Debug, Default)]
pub struct Excerpt {
    pub(super) pieces: Vec<Piece>,
    /// For each suggestion, the pieces that it changes, as it leaves them.
    pub(super) mended: Vec<Vec<Piece>>,
    pub is_ascii: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub line: usize,
    pub text: String,
    pub marks: Vec<Mark>,
    /// Whether the source was ASCII, before any `…` was added.
    is_ascii: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Mark {
    pub range: Range<usize>,
    pub role: Role,
    pub label: Option<Message>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Fault,
    Related,
    Added,
    Replaced,
    /// Where text was taken out, so that there is nothing to underline.
    Removed,
}

/// Bytes shown on either side of a mark, and of the mark itself.
const CONTEXT: usize = 60;
const LONGEST_MARK: usize = 80;

/// How many lines of one suggestion are shown.
const MOST_MENDED_LINES: usize = 8;

impl Excerpt {
    pub fn new(diagnostic: &Diagnostic, text: &str, lines: &LineIndex) -> Self {
        let pieces = pieces_around(marks_of(diagnostic, text), text, lines);
        let mended: Vec<_> =
            diagnostic.suggestions.iter().map(|each| mended_pieces(&each.patch, text)).collect();
        let is_ascii = mended.iter().flatten().chain(&pieces).all(|piece| piece.is_ascii);
        Self { pieces, mended, is_ascii }
    }

    #[cfg(feature = "cli")]
    pub fn has_the_source_of(&self, other: &Self) -> bool {
        self.pieces.iter().map(|piece| &piece.text).eq(other.pieces.iter().map(|piece| &piece.text))
    }
}

fn pieces_around(mut marks: Vec<Mark>, text: &str, lines: &LineIndex) -> Vec<Piece> {
    marks.order_by(|mark| mark.range.start);
    let mut groups: Vec<(Range<usize>, Vec<Mark>)> = Vec::new();
    for mark in marks {
        let start = back_from(text, mark.range.start, CONTEXT);
        let end = on_from(text, mark.range.end, CONTEXT);
        match groups.last_mut() {
            Some((shown, group)) if start <= shown.end => {
                shown.end = shown.end.max(end);
                group.push(mark);
            }
            _ => groups.push((start..end, vec![mark])),
        }
    }
    groups.into_iter().map(|(shown, marks)| piece(text, lines, shown, marks)).collect()
}

/// Each line that `patch` changes, with the new text marked.
fn mended_pieces(patch: &Patch, text: &str) -> Vec<Piece> {
    let mended = patch.apply(text);
    let mut marks = Vec::new();
    for (edit, result) in patch.edits().iter().zip(patch.results()) {
        let old = &text[edit.span.range()];
        let role = if old.trim().is_empty() { Role::Added } else { Role::Replaced };
        let mut start = result.start as usize;
        let marked = marks.len();
        for line in edit.text.split('\n') {
            let from = start + line.len() - line.trim_start().len();
            let to = (from + line.trim().len()).min(on_from(&mended, from, LONGEST_MARK));
            marks.extend((from < to).then_some(Mark { range: from..to, role, label: None }));
            start += line.len() + 1;
        }
        // A line that is removed whole leaves nothing to show.
        if marks.len() == marked && !old.ends_with('\n') {
            let range = result.start as usize..result.start as usize;
            marks.push(Mark { range, role: Role::Removed, label: None });
        }
    }
    let mut pieces = pieces_around(marks, &mended, &LineIndex::new(&mended));
    pieces.truncate(MOST_MENDED_LINES);
    pieces
}

/// The labels, and the fault itself unless labels already underline parts of it.
fn marks_of(diagnostic: &Diagnostic, text: &str) -> Vec<Mark> {
    let fault = diagnostic.span;
    let mark = |span: Span, label| {
        let Range { start, end } = span.range();
        let is_inside = |outer: Span| outer.covering(span) == outer;
        // A label inside another one must stand out from it.
        let is_nested =
            diagnostic.labels.iter().any(|each| each.span != span && is_inside(each.span));
        let role = if is_inside(fault) && !is_nested { Role::Fault } else { Role::Related };
        Mark { range: start..end.min(on_from(text, start, LONGEST_MARK)), role, label }
    };
    let labels = diagnostic.labels.iter();
    let mut marks: Vec<_> =
        labels.map(|label| mark(label.span, Some(label.message.clone()))).collect();
    if !text.is_empty() && marks.iter().all(|mark| mark.role != Role::Fault) {
        marks.push(mark(fault, None));
    }
    marks
}

fn piece(text: &str, lines: &LineIndex, shown: Range<usize>, mut marks: Vec<Mark>) -> Piece {
    let before = if shown.start == 0 || text[..shown.start].ends_with('\n') { "" } else { "…" };
    let after =
        if shown.end == text.len() || text[shown.end..].starts_with('\n') { "" } else { "…" };
    let up_to =
        |end: usize| format!("{before}{}", escaped(&text[shown.start..end].replace('\t', "    ")));
    for mark in &mut marks {
        mark.range = up_to(mark.range.start).len()..up_to(mark.range.end).len();
    }
    let line = lines.line_of(shown.start as u32) as usize + 1;
    Piece { line, text: up_to(shown.end) + after, marks, is_ascii: text[shown].is_ascii() }
}

/// About `distance` bytes before `offset`, without leaving its line.
fn back_from(text: &str, offset: usize, distance: usize) -> usize {
    let within = text[..offset].char_indices().rev();
    let last = within.take_while(|&(at, each)| each != '\n' && offset - at <= distance).last();
    last.map_or(offset, |(at, _)| at)
}

/// About `distance` bytes after `offset`, without leaving its line.
fn on_from(text: &str, offset: usize, distance: usize) -> usize {
    let stop = text[offset..].char_indices().find(|&(at, each)| each == '\n' || at >= distance);
    stop.map_or(text.len(), |(at, _)| offset + at)
}
