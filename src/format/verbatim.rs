//! `# fmt: off` regions and `# fmt: skip`. The comments are laid out; what they govern is not.

use super::writer::{Blanks, Writer};
use crate::source::{Span, line_end, line_start};
use crate::support::sort::Sort;
use crate::syntax::{
    Comment, Directive, Statement, StatementKind, TokenId, TokenKind, Tree, is_space,
};

/// Text to keep as typed.
struct Region {
    /// Starts at the line end after `# fmt: off`.
    span: Span,
    /// How many statements lie in it.
    statements: usize,
}

/// Writes the comments before `statements`, and any region that they start. Gives the statements
/// that are left.
#[inline]
pub fn write_regions<'a>(
    writer: &mut Writer,
    mut statements: &'a [Statement],
    end: TokenId,
    level: usize,
) -> &'a [Statement] {
    while writer.has_comments_before(next_token(statements, end)) {
        let comment = writer.comments_left()[0];
        writer.comment_between_statements(level, Blanks::All);
        if let Some(region) = region_from(writer.tree, comment, statements, end) {
            writer.verbatim(region.span);
            statements = &statements[region.statements..];
        }
    }
    statements
}

/// The statements that one `# fmt: skip` keeps, by their first and last tokens.
#[derive(Clone, Copy)]
pub struct Skipped {
    pub first: TokenId,
    pub last: TokenId,
}

/// The ranges that `# fmt: skip` keeps, sorted. If two start at one token, only the longer is returned.
pub fn skipped(tree: &Tree) -> Vec<Skipped> {
    let skips =
        tree.comments.iter().filter(|each| each.directive(tree.text) == Some(Directive::Skip));
    let mut runs: Vec<_> = skips.filter_map(|&comment| skipped_by(tree, comment)).collect();
    runs.order_by(|run| (run.first, std::cmp::Reverse(run.last)));
    runs.dedup_by_key(|run| run.first);
    runs
}

/// The statement that `comment` follows, and those of its block that end on the same line.
fn skipped_by(tree: &Tree, comment: Comment) -> Option<Skipped> {
    let last = comment.after().filter(|_| !comment.own_line)?;
    let around: Vec<_> = tree.statements_around(last).collect();
    let start = |statement: &Statement| tree.token_span(statement.first).start as usize;
    // After `;`, a header is kept with its body only if they start on one line.
    let body_line = line_start(tree.text, start(around.last()?));
    let is_kept = |statement: &Statement| {
        statement.last == last
            && (tree.kind(last) == TokenKind::CloseBrace || start(statement) >= body_line)
    };
    let depth = around.iter().position(|statement| is_kept(statement))?;
    let siblings = match depth.checked_sub(1).map(|outer| around[outer]) {
        None => tree.top_level(),
        Some(outer) if outer.is_block() => tree.statements_of(outer),
        Some(_) => std::slice::from_ref(around[depth]),
    };
    let line = line_start(tree.text, comment.span.start as usize);
    let above = siblings.partition_point(|each| (tree.token_span(each.last).start as usize) < line);
    Some(Skipped { first: siblings[above].first, last })
}

/// All that is kept as typed, in order, with no span inside another.
pub fn kept_as_typed(tree: &Tree) -> Vec<Span> {
    let mut spans = regions(tree);
    spans.extend(skipped(tree).iter().map(|run| tree.span_of(run.first, run.last)));
    spans.order();
    spans.dedup_by(|later, earlier| later.start < earlier.end);
    spans
}

/// The directives that have no effect where they stand.
pub fn idle_directives(tree: &Tree) -> Vec<(Comment, Directive)> {
    let directives =
        tree.comments.iter().filter_map(|&each| Some((each, each.directive(tree.text)?)));
    let mut directives: Vec<_> = directives.collect();
    let regions = if directives.is_empty() { Vec::new() } else { regions(tree) };
    let mut ends: Vec<_> = regions.iter().map(|region| region.end as usize).collect();
    ends.order();
    directives.retain(|&(comment, directive)| {
        let (start, end) = (comment.span.start as usize, comment.span.end as usize);
        match directive {
            Directive::Off => {
                let after = line_end(tree.text, end) as u32;
                regions.binary_search_by_key(&after, |region| region.start).is_err()
            }
            Directive::On if comment.own_line => {
                ends.binary_search(&line_start(tree.text, start).wrapping_sub(1)).is_err()
            }
            Directive::On => ends.binary_search(&end).is_err(),
            Directive::Skip => skipped_by(tree, comment).is_none(),
        }
    });
    directives
}

/// The spans of all regions of a tree, sorted by their start.
fn regions(tree: &Tree) -> Vec<Span> {
    let blocks = tree.all_statements().filter_map(|statement| match statement.kind {
        StatementKind::Block(contents) => Some((tree.statements(contents), statement.last)),
        _ => None,
    });
    let mut spans = Vec::new();
    for (statements, end) in blocks.chain([(tree.top_level(), tree.end_of_input())]) {
        let mut covered = 0;
        for at in 0..=statements.len() {
            for &comment in &tree.comments[tree.comments_before(next_token(&statements[at..], end))]
            {
                if comment.span.start >= covered
                    && let Some(region) = region_from(tree, comment, &statements[at..], end)
                {
                    covered = region.span.end;
                    spans.push(region.span);
                }
            }
        }
    }
    spans.order();
    spans
}

fn next_token(statements: &[Statement], end: TokenId) -> TokenId {
    statements.first().map_or(end, |statement| statement.first)
}

/// The region that `comment` starts, if any. It lies before `statements`, which `end` closes.
fn region_from(
    tree: &Tree,
    comment: Comment,
    statements: &[Statement],
    end: TokenId,
) -> Option<Region> {
    let text = tree.text;
    if !comment.own_line || comment.directive(text) != Some(Directive::Off) {
        return None;
    }
    let start = line_end(text, comment.span.end as usize);
    let after_start = tree.comments.partition_point(|each| each.span.start <= comment.span.start);
    let on = (0..=statements.len()).find_map(|passed| {
        let before = tree.comments_before(next_token(&statements[passed..], end));
        let candidates = &tree.comments[before.start.max(after_start)..before.end];
        candidates
            .iter()
            .find(|each| each.directive(text) == Some(Directive::On))
            .map(|on| (passed, on))
    });
    let (statements, stop) = match on {
        Some((passed, on)) if on.own_line => (passed, line_start(text, on.span.start as usize) - 1),
        Some((passed, on)) => (passed, on.span.end as usize),
        None => (statements.len(), end_of_contents(text, tree.token_span(end).start as usize)),
    };
    Some(Region { span: Span::new(start, stop.max(start)), statements })
}

/// The end of the last line of text before `closing`, or of that text if it shares its line.
fn end_of_contents(text: &str, closing: usize) -> usize {
    let last = text[..closing].trim_end_matches(is_space).len();
    text[last..closing].find('\n').map_or(last, |to_line_end| last + to_line_end)
}
