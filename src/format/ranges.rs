//! Formats only some lines of a program, with the whole statements that they touch.

use std::ops::RangeInclusive;

use super::white_space::{Gap, gaps};
use crate::source::{Edit, LineIndex, Patch, Span, line_end, line_start};
use crate::support::sort::Sort;
use crate::syntax::{self, Statement, Tree, is_space};

/// Lines count from 1.
pub type Lines = RangeInclusive<u32>;

#[derive(Clone, Copy)]
pub enum Ranges<'a> {
    Lines(&'a [Lines]),
    /// What an editor has selected. It may be empty, for the statement at the cursor.
    Selection(Span),
}

/// The stretches to format: in order, and apart.
struct Chosen(Vec<Span>);

impl Ranges<'_> {
    /// `text`, laid out as in `formatted` wherever the ranges reach. `None` if the two differ in more
    /// than white space.
    pub fn apply(self, text: &str, formatted: &str) -> Option<String> {
        let chosen = Chosen::of(self.spans(text), &syntax::parse(text).tree);
        let edits = gaps(text, formatted)?.into_iter().filter_map(|gap| chosen.edit(text, gap));
        Some(Patch::new(edits.collect())?.apply(text))
    }

    fn spans(self, text: &str) -> Vec<Span> {
        let ranges = match self {
            Ranges::Lines(ranges) => ranges,
            Ranges::Selection(span) => return vec![span],
        };
        let index = LineIndex::new(text);
        let end_of = |line| index.offset_of_utf16(text, line, 0);
        let span =
            |lines: &Lines| Span { start: end_of(lines.start() - 1), end: end_of(*lines.end()) };
        // Lines that follow each other are one range, however they were given.
        merged(ranges.iter().map(span).filter(|span| span.start < span.end).collect())
    }
}

impl Chosen {
    fn of(ranges: Vec<Span>, tree: &Tree) -> Self {
        let widened = |range: Span| {
            let span = statements_touched(tree, range).map_or(range, |all| all.covering(range));
            whole_lines(tree, span)
        };
        Self(merged(ranges.into_iter().map(widened).collect()))
    }

    /// The stretch that holds the byte at `offset`.
    fn at(&self, offset: u32) -> Option<&Span> {
        self.0
            .get(self.0.partition_point(|each| each.end <= offset))
            .filter(|each| each.start <= offset)
    }

    /// Of a gap at the edge of a stretch, only the parts that lie on chosen lines change.
    fn edit(&self, text: &str, (span, new): Gap) -> Option<Edit> {
        let old = Some(&text[span.range()]).filter(|&old| old != new)?;
        let last = span.end.min(text.len() as u32 - 1);
        if self.at(span.start.saturating_sub(1)).is_some_and(|stretch| stretch.end > last) {
            return Some(Edit::replace(span, new));
        }
        // At the start of the text, the first line end is that of a blank line too.
        let first_blank = usize::from(span.start > 0);
        let mut line_ends =
            memchr::memchr_iter(b'\n', old.as_bytes()).map(|at| span.start + at as u32);
        let others =
            line_ends.clone().skip(first_blank).filter(|&at| self.at(at).is_none()).count();
        let mut blanks_left = new.matches('\n').count().saturating_sub(first_blank + others);
        let mut result = String::new();
        for (at, piece) in old.split('\n').enumerate() {
            match line_ends.next() {
                Some(end) if self.at(end).is_none() => result.extend([piece, "\n"]),
                Some(_) if at < first_blank => result += "\n",
                Some(_) if blanks_left > 0 => {
                    (result, blanks_left) = (result + "\n", blanks_left - 1)
                }
                Some(_) => {}
                None if at >= first_blank && self.at(last).is_some() => {
                    let indentation = new.rsplit_once('\n').map(|(_, indentation)| indentation);
                    result += indentation.unwrap_or(if span.start == 0 { new } else { piece });
                }
                None => result += piece,
            }
        }
        (result != old).then(|| Edit::replace(span, result))
    }
}

fn merged(mut spans: Vec<Span>) -> Vec<Span> {
    spans.order();
    spans.dedup_by(|later, earlier| {
        let touches = later.start <= earlier.end;
        earlier.end = if touches { earlier.end.max(later.end) } else { earlier.end };
        touches
    });
    spans
}

/// `span` with the rest of its first and last line, unless other code is there.
fn whole_lines(tree: &Tree, span: Span) -> Span {
    let text = tree.text;
    let (start, end) = (span.start as usize, span.end as usize);
    let margin = line_start(text, start);
    let start = if text[margin..start].chars().all(is_space) { margin } else { start };
    let next_line = (line_end(text, end) + 1).min(text.len());
    let is_last = tree.token_span(tree.token_from(span.end)).start as usize >= next_line;
    let has_its_end = start < end && text[..end].ends_with('\n');
    Span::new(start, if is_last && !has_its_end { next_line } else { end })
}

fn statements_touched(tree: &Tree, range: Span) -> Option<Span> {
    let is_point = range.start == range.end;
    let line = Span::new(
        line_start(tree.text, range.start as usize),
        line_end(tree.text, range.start as usize),
    );
    let next = tree.token_from(range.start);
    let (first, last) = match is_point {
        true => [next, next.saturating_sub(1)]
            .into_iter()
            .find(|&each| tree.token_span(each).overlaps(line))
            .map(|each| (each, each))?,
        false => (
            next,
            (tree.tokens.partition_point(|token| token.span().start < range.end) as u32)
                .checked_sub(1)?,
        ),
    };
    let last = last.min(tree.end_of_input().checked_sub(1)?);
    let [starts, ends]: [Vec<&Statement>; 2] =
        [first, last].map(|token| tree.statements_around(token).collect());
    let depth = starts
        .iter()
        .zip(&ends)
        .take_while(|(ours, theirs)| std::ptr::eq(**ours, **theirs))
        .count();
    let (from, to) = match (&starts[..depth], starts.get(depth).zip(ends.get(depth))) {
        _ if first > last => return None,
        (outer, Some((from, to))) if outer.last().is_none_or(|parent| parent.is_block()) => {
            (from, to)
        }
        // A body's braces go with their header.
        ([.., owner, body], _) if body.is_block() && !owner.is_block() => (owner, owner),
        (outer, _) => (outer.last()?, outer.last()?),
    };
    Some(tree.span_of(from.first, to.last))
}
