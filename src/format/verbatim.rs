//! `# fmt: off` regions. The two comments are laid out; what lies between them is not.

use super::writer::Writer;
use crate::source::{Span, line_end, line_start};
use crate::syntax::{Comment, Directive, Statement, StatementKind, TokenId, Tree, is_space};

/// Text to keep as typed.
pub struct Region {
    /// From the line end after `# fmt: off`.
    pub span: Span,
    /// How many statements lie in it.
    pub statements: usize,
}

impl Writer<'_> {
    /// Writes the comments before `statements`, and any region that they start. Gives the
    /// statements that are left.
    #[inline]
    pub fn skip_verbatim<'a>(
        &mut self,
        mut statements: &'a [Statement],
        end: TokenId,
        level: usize,
    ) -> &'a [Statement] {
        while let Some(comment) = self.comment_before(next_token(statements, end)) {
            self.comment_between_statements(level);
            if let Some(region) = region_from(self.tree, comment, statements, end) {
                self.verbatim(region.span);
                statements = &statements[region.statements..];
            }
        }
        statements
    }
}

/// The spans of all regions of a tree, sorted by their start.
pub fn regions(tree: &Tree) -> Vec<Span> {
    let blocks = tree.all_statements().filter_map(|statement| match statement.kind {
        StatementKind::Block(contents) => Some((tree.statements(contents), statement.last)),
        _ => None,
    });
    let mut spans = Vec::new();
    for (statements, end) in blocks.chain([(tree.top_level(), tree.end_of_input())]) {
        let mut covered = 0;
        for (at, statement) in statements.iter().enumerate() {
            for &comment in &tree.comments[tree.comments_before(statement.first)] {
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
    if comment.directive(text) != Some(Directive::Off) {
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
