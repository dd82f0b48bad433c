//! `# fmt: off` regions and `# fmt: skip`. The comments are laid out; what they govern is not.

use super::writer::{Blanks, Writer};
use crate::source::{Span, line_end, line_start};
use crate::syntax::{
    Comment, Directive, Statement, StatementKind, TokenId, TokenKind, Tree, is_space,
};

/// Text to keep as typed.
struct Region {
    /// From the line end after `# fmt: off`.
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

/// Whether `# fmt: skip` follows the `;` that ends `statement`. A header is kept with its body if
/// they start on one line.
pub fn is_skipped(tree: &Tree, statement: &Statement) -> bool {
    let is_marked = tree.kind(statement.last) == TokenKind::Semicolon
        && tree.comments[tree.comments_before(statement.last + 1)].first().is_some_and(|comment| {
            !comment.own_line && comment.directive(tree.text) == Some(Directive::Skip)
        });
    is_marked && {
        let innermost =
            std::iter::successors(Some(statement), |outer| tree.last_body(outer)).last();
        let start = |statement: &Statement| tree.token_span(statement.first).start as usize;
        !tree.text[start(statement)..start(innermost.unwrap_or(statement))].contains('\n')
    }
}

/// All that is kept as typed, in order, with no span inside another.
pub fn kept_as_typed(tree: &Tree) -> Vec<Span> {
    let skipped = tree.all_statements().filter(|statement| is_skipped(tree, statement));
    let mut spans = regions(tree);
    spans.extend(skipped.map(|statement| tree.span_of(statement.first, statement.last)));
    spans.sort();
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
    ends.sort_unstable();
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
            Directive::Skip => {
                let innermost = || tree.statements_around(comment.before - 1).last();
                comment.own_line
                    || !innermost().is_some_and(|each| {
                        each.last + 1 == comment.before && is_skipped(tree, each)
                    })
            }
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
    spans.sort();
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
