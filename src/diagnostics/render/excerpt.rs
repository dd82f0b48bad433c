//! Cuts out the source that a diagnostic shows: short, and safe for a terminal.

use std::ops::Range;

use crate::diagnostics::{Diagnostic, Message, escaped};
use crate::source::{LineIndex, Span};

/// The pieces of lines that a diagnostic points to, in order.
#[derive(Clone, Debug, Default)]
pub struct Excerpt {
    pub(super) pieces: Vec<Piece>,
    pub is_ascii: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub line: usize,
    pub text: String,
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
pub(super) struct Mark {
    pub range: Range<usize>,
    pub is_fault: bool,
    pub label: Option<Message>,
}

/// Bytes shown on either side of a mark, and of the mark itself.
const CONTEXT: usize = 60;
const LONGEST_MARK: usize = 80;

impl Excerpt {
    pub fn new(diagnostic: &Diagnostic, text: &str, lines: &LineIndex) -> Self {
        let mut marks = marks_of(diagnostic, text);
        marks.sort_by_key(|mark| mark.range.start);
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
        let is_ascii = groups.iter().all(|(shown, _)| text[shown.clone()].is_ascii());
        let pieces = groups.into_iter().map(|(shown, marks)| piece(text, lines, shown, marks));
        Self { pieces: pieces.collect(), is_ascii }
    }
}

/// The labels, and the fault itself unless labels already underline parts of it.
fn marks_of(diagnostic: &Diagnostic, text: &str) -> Vec<Mark> {
    let fault = diagnostic.span;
    let mark = |span: Span, label| {
        let Range { start, end } = span.range();
        let is_fault = fault.start <= span.start && span.end <= fault.end;
        Mark { range: start..end.min(on_from(text, start, LONGEST_MARK)), is_fault, label }
    };
    let labels = diagnostic.labels.iter();
    let mut marks: Vec<_> = labels.map(|(span, label)| mark(*span, Some(label.clone()))).collect();
    if !text.is_empty() && marks.iter().all(|mark| !mark.is_fault) {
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
    Piece { line, text: up_to(shown.end) + after, marks }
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
