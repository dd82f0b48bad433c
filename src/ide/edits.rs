//! Formatting as small edits, so that an editor keeps its cursor, marks and folds.

use super::snapshot::Snapshot;
use crate::diagnostics::{Code, Report, say};
use crate::format::read_back;
use crate::limits::{COMPARED_TOKENS, with_stack_for};
use crate::options::Options;
use crate::pipeline::{self, Watcher};
use crate::source::{Edit, FileForm, Patch, Span, line_end, line_start};
use crate::syntax::{self, Statement, Tree, is_space};
use crate::verdict::within;

/// A stretch of white space, with any parentheses that go, and what it becomes.
type Gap<'t> = (Span, &'t str);

/// `None` if the text does not parse. With `every_line_end`, those that stay are rewritten too.
pub fn format_edits(text: &str, options: &Options, every_line_end: bool) -> Option<Vec<Edit>> {
    let formatted = formatted(text, options)?;
    let edit = |(span, new): Gap| match every_line_end && new.contains('\n') {
        true => Some(Edit { span, text: new.to_owned() }),
        false => smallest_edit(text, span, new),
    };
    Some(gaps(text, &formatted)?.into_iter().filter_map(edit).collect())
}

/// Only the white space of the statements that `range` touches.
pub fn range_format_edits(snapshot: &Snapshot, range: Span) -> Option<Vec<Edit>> {
    let formatted = formatted(snapshot.text(), &keeping_parens(snapshot.options()))?;
    edits_within(&snapshot.analysis().tree, &formatted, &[range])
}

/// `text` after the edits of [`range_format_edits`] for each range. All of it must be correct.
pub fn with_ranges_formatted(
    text: &str,
    options: &Options,
    ranges: &[Span],
    watcher: Watcher,
) -> Result<String, Report> {
    within(text, COMPARED_TOKENS)?;
    let formatted = pipeline::format_watched(text, &keeping_parens(options), watcher)?;
    let edits =
        with_stack_for(text.len(), || edits_within(&syntax::parse(text).tree, &formatted, ranges));
    let fault = || Report::about_file(Code::InternalFault, say::read_back_differs(), None);
    Ok(edits.and_then(Patch::new).ok_or_else(fault)?.apply(text))
}

fn keeping_parens(options: &Options) -> Options {
    let mut options = options.clone();
    options.remove_parens = false;
    options
}

fn edits_within(tree: &Tree, formatted: &str, ranges: &[Span]) -> Option<Vec<Edit>> {
    let text = tree.text;
    let touched: Vec<_> =
        ranges.iter().filter_map(|&range| statements_touched(tree, range)).collect();
    let edit = |(span, new): Gap| {
        if touched.iter().any(|whole| whole.start < span.start && span.end < whole.end) {
            return smallest_edit(text, span, new);
        }
        // Of the gap before the statements, only their indentation is theirs.
        touched.iter().find(|whole| whole.start == span.end)?;
        let margin = Span::new(line_start(text, span.end as usize), span.end as usize);
        match new.rsplit_once('\n') {
            _ if margin.start < span.start => None,
            Some((_, indentation)) => smallest_edit(text, margin, indentation),
            None => smallest_edit(text, margin, "").filter(|_| span.start == 0),
        }
    };
    Some(gaps(text, formatted)?.into_iter().filter_map(edit).collect())
}

fn formatted(text: &str, options: &Options) -> Option<String> {
    let options = options.without_typecheck();
    let formatted = pipeline::format(text, &options).ok()?;
    read_back::verify(text, FileForm::default(), formatted.as_bytes(), &options).ok()?;
    Some(formatted)
}

fn gaps<'t>(old: &str, mut new: &'t str) -> Option<Vec<Gap<'t>>> {
    let mut gaps = Vec::new();
    let mut rest = old;
    loop {
        let start = old.len() - rest.len();
        let code = new.trim_start_matches(is_space);
        let next = code.chars().next();
        rest = rest
            .trim_start_matches(|each| is_space(each) || "()".contains(each) && Some(each) != next);
        let gap = (Span::new(start, old.len() - rest.len()), &new[..new.len() - code.len()]);
        gaps.extend((gap.0.start < gap.0.end || !gap.1.is_empty()).then_some(gap));
        let Some(next) = next else { return rest.is_empty().then_some(gaps) };
        (rest, new) = (rest.strip_prefix(next)?, &code[next.len_utf8()..]);
    }
}

/// `None` if the text at `span` is `new` already.
fn smallest_edit(text: &str, span: Span, new: &str) -> Option<Edit> {
    (text[span.range()] != *new).then(|| Edit::replace(span, new).trimmed(text))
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
