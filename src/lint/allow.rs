//! Silenced warnings: `allow` in the configuration, and `# slsfmt: allow CODE` in the program.
//!
//! A comment covers statements and not only lines, since formatting moves both.

use crate::diagnostics::Code;
use crate::source::{Span, line_end, line_start};
use crate::support::sort::Sort;
use crate::syntax::{Comment, Statement, TokenId, TokenKind as Kind, Tree};

pub struct Allowed {
    everywhere: Vec<Code>,
    /// Sorted by code and then by start. Those of one code do not overlap.
    spans: Vec<(u16, Span)>,
}

impl Allowed {
    pub fn new(tree: &Tree, everywhere: &[Code]) -> Self {
        let mut spans = Vec::new();
        for &comment in &tree.comments {
            let Some(words) = words_after_allow(comment, tree.text) else { continue };
            let covered = covered_by(tree, comment);
            for code in words.filter_map(|word| word.parse::<Code>().ok()) {
                spans.extend(covered.iter().map(|&span| (code as u16, span)));
            }
        }
        spans.order();
        spans.dedup_by(|(code, later), (same, earlier)| {
            let joins = code == same && later.start <= earlier.end;
            earlier.end = if joins { earlier.end.max(later.end) } else { earlier.end };
            joins
        });
        Self { everywhere: everywhere.to_vec(), spans }
    }

    pub fn silences(&self, code: Code, span: Span) -> bool {
        let before = &self.spans[..self
            .spans
            .partition_point(|&(own, covered)| (own, covered.start) <= (code as u16, span.start))];
        self.everywhere.contains(&code)
            || before
                .last()
                .is_some_and(|&(own, covered)| own == code as u16 && span.start < covered.end)
    }
}

/// The codes, and the words of any reason, if `comment` is an `allow`.
pub fn words_after_allow(comment: Comment, text: &str) -> Option<impl Iterator<Item = &str>> {
    let list = comment.after_prefix("slsfmt:", text)?.strip_prefix("allow")?;
    Some(list.split(|each: char| !each.is_ascii_alphanumeric()))
}

fn covered_by(tree: &Tree, comment: Comment) -> Vec<Span> {
    let text = tree.text;
    let next = comment.before;
    let line_of =
        |offset: u32| Span::new(line_start(text, offset as usize), line_end(text, offset as usize));
    let mut spans = vec![line_of(comment.span.start)];
    let is_first = tree.comments[tree.comments_before(next).start].span == comment.span;
    let previous = comment.after().filter(|_| is_first);
    // The classic styles move a comment from after a header or a brace to the line below.
    let is_just_below = |token: TokenId| {
        let gap = &text[tree.token_span(token).end as usize..comment.span.start as usize];
        gap.matches('\n').count() <= 1
    };
    let trailed = previous.filter(|&token| match tree.kind(token) {
        Kind::Semicolon => !comment.own_line,
        _ => is_just_below(token),
    });
    spans.extend(trailed.and_then(|token| ending_with(tree, token)));
    let header =
        trailed.filter(|&token| matches!(tree.kind(token), Kind::CloseParen | Kind::OpenBrace));
    spans.extend(header.map(|token| line_of(tree.token_span(token).start)));
    if comment.own_line {
        spans.push(line_of(tree.token_span(next).start));
    }
    if comment.own_line || !trailed.is_some_and(|token| ends_statement(tree, token)) {
        spans.extend(starting_with(tree, next, comment.own_line));
    }
    spans
}

fn ends_statement(tree: &Tree, token: TokenId) -> bool {
    tree.statements_around(token).last().is_some_and(|innermost| innermost.last == token)
}

/// From the start of the statement that `token` lies in or ends, with the headers that lead to it.
fn ending_with(tree: &Tree, token: TokenId) -> Option<Span> {
    let around: Vec<_> = tree.statements_around(token).collect();
    let (_, outer) = around.split_last()?;
    let leading = outer.iter().rev().take_while(|statement| !statement.is_block()).count();
    Some(tree.span_of(around[outer.len() - leading].first, token))
}

/// The statement that starts with `token`, the branch after an `else`, or else the rest of the
/// statement or header in which it lies.
fn starting_with(tree: &Tree, token: TokenId, is_from_above: bool) -> Option<Span> {
    let innermost: &Statement = tree.statements_around(token).last()?;
    let (first, last) = match tree.kind(token) {
        _ if innermost.first == token && (is_from_above || !innermost.is_block()) => {
            (token, innermost.last)
        }
        Kind::Else => (token, innermost.last),
        _ if innermost.is_block() => return after_block(tree, token).filter(|_| is_from_above),
        _ => tree.header(innermost).unwrap_or((innermost.first, innermost.last)),
    };
    Some(tree.span_of(first, last))
}

/// What shares a line with the `}` at `brace` in some style: the `while (…);` of a `do`, or an
/// `else` with the header or the one statement after it.
fn after_block(tree: &Tree, brace: TokenId) -> Option<Span> {
    let around: Vec<_> = tree.statements_around(brace).collect();
    let owner =
        around.iter().rev().find(|each| each.last != brace).filter(|each| !each.is_block())?;
    let (first, last) = match tree.inner_statements(owner)[1].first() {
        Some(otherwise) if otherwise.is_block() => return None,
        Some(otherwise) => tree.header(otherwise).unwrap_or((otherwise.first, otherwise.last)),
        None => tree.header(owner)?,
    };
    Some(tree.span_of(first, last))
}
