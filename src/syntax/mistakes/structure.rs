//! Mistakes in how statements fit together: blocks, and the `else` of an `if`.

use std::ops::Range;

use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::builder::Builder;
use crate::syntax::input::Input;
use crate::syntax::{Statement, StatementKind, TokenId, TokenKind as Kind, is_space};

/// How many statements before an `else` are searched for its `if`.
const LOOKBACK: usize = 20;
/// How many tokens of an unclosed block are searched for a misplaced `}`.
const SEARCHED_TOKENS: usize = 5000;
/// How far before a brace the start of its line is looked for.
const SEARCHED_BYTES: usize = 200;

#[cold]
pub fn empty_program(input: Input) {
    input.builder.report(0, || {
        Diagnostic::new(Code::EmptyProgram, Span::default(), say::empty_program())
            .with_help(say::write_a_statement())
    });
}

/// `input` is at the `{`. Whether comments alone may fill a block is for the type rules to say.
#[cold]
pub fn block_without_statements(input: Input) {
    let builder = input.builder;
    if builder.gap_before(input.at + 1).chars().all(is_space) {
        builder.report_always(input.at, || {
            let span = builder.span(input.at).to(builder.span(input.at + 1));
            Diagnostic::new(Code::EmptyBrackets, span, say::empty_block())
                .with_help(say::fill_block())
        });
    }
}

/// `input` is at a `}` of the top level.
#[cold]
pub fn stray_brace(input: Input) {
    let (builder, forgiven) = (input.builder, &input.builder.forgiven_braces);
    if forgiven.replace(forgiven.get().saturating_sub(1)) == 0 {
        builder.claim_unpaired(Kind::CloseBrace);
        super::unmatched_bracket(input);
    }
    if input.peek_ahead(1) == Kind::Else {
        builder.excuse(input.at + 1);
    }
}

/// `input` is at the `{`, and the block was ended by the token `stop`.
#[cold]
pub fn unclosed_block(input: Input, stop: TokenId) {
    let builder = input.builder;
    builder.excuse(stop);
    builder.report_always(input.at, || {
        let opening = builder.span(input.at);
        let end = Span::empty_at(builder.span(stop - 1).end);
        let suspect = block_closed_too_far_out(builder, input.at + 1..stop);
        Diagnostic::new(Code::UnclosedBracket, opening, say::unclosed_bracket("{"))
            .with_label(opening, say::opened_here())
            .with_labels(
                suspect.map(|brace| (builder.span(brace), say::indentation_suggests_unclosed())),
            )
            .with_label(end, say::expected_here("}"))
            .with_help(say::add_token("}"))
    });
}

/// An inner `{` whose `}` is indented less than it is, and so was meant for an outer block.
fn block_closed_too_far_out(builder: &Builder, inside: Range<TokenId>) -> Option<TokenId> {
    let indentation = |token| {
        let before = &builder.text.as_bytes()[..builder.span(token).start as usize];
        let near = &before[before.len().saturating_sub(SEARCHED_BYTES)..];
        let line = near.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
        line.len() - line.trim_ascii_start().len()
    };
    let mut open = Vec::new();
    inside.take(SEARCHED_TOKENS).find_map(|token| match builder.kind(token) {
        Kind::OpenBrace => {
            open.push(token);
            None
        }
        Kind::CloseBrace => open.pop().filter(|&opening| {
            builder.starts_line(token) && indentation(token) < indentation(opening)
        }),
        _ => None,
    })
}

/// `input` is at the `else`, and `mark` is where the statements of its block begin.
#[cold]
pub fn else_without_if(input: Input, mark: usize) {
    let builder = input.builder;
    let arenas = builder.arenas.borrow();
    let earlier = &arenas.open_statements[mark..];
    // The `if` may be in a statement that did not parse, such as `elif (a) { … }`.
    let was_cut_off =
        |block: &Statement| builder.resumed_at.borrow().binary_search(&block.first).is_ok();
    if earlier.last().is_some_and(|last| last.is_block() && was_cut_off(last)) {
        return;
    }
    // In `if (a) b; } else`, the `}` closed an outer block, whose own `}` is now one too many.
    if builder.kind_before(input.at) == Kind::CloseBrace
        && !earlier.is_empty()
        && builder.claim_unpaired(Kind::CloseBrace)
    {
        builder.forgiven_braces.set(builder.forgiven_braces.get() + 1);
        builder.report(input.at, || {
            Diagnostic::new(Code::ElseWithoutIf, builder.span(input.at), say::else_without_if())
                .with_help(say::opening_brace_is_missing())
        });
        return;
    }
    builder.report(input.at, || {
        let diagnostic =
            Diagnostic::new(Code::ElseWithoutIf, builder.span(input.at), say::else_without_if());
        let open_if = |statement| if_without_else(&arenas.nested, statement);
        let stray_semicolon =
            match (earlier.iter().rev().take(LOOKBACK).find_map(open_if), earlier.last()) {
                (Some((_, body)), _) if matches!(body.kind, StatementKind::Empty) => body.first,
                (Some((_, body)), Some(last))
                    if matches!(last.kind, StatementKind::Empty) && last.first == body.last + 1 =>
                {
                    last.first
                }
                (Some((keyword, body)), _) if !body.is_block() => {
                    return diagnostic
                        .with_label(builder.span(keyword), say::governs_one_statement("if"))
                        .with_help(say::braces_are_missing());
                }
                _ => return diagnostic.with_help(say::else_follows_if()),
            };
        let span = builder.span(stray_semicolon);
        diagnostic
            .with_label(span, say::semicolon_ends_if())
            .with_help(say::remove_semicolon())
            .with_fix(span, "")
    });
}

/// The keyword and body of an `if` that ends `statement` and could still take an `else`.
fn if_without_else<'t>(
    nested: &'t [Statement],
    mut statement: &'t Statement,
) -> Option<(TokenId, &'t Statement)> {
    loop {
        statement = match statement.kind {
            StatementKind::If { then, otherwise: None, .. } => {
                return Some((statement.first, &nested[then.0 as usize]));
            }
            StatementKind::If { otherwise: Some(body), .. }
            | StatementKind::While { body, .. }
            | StatementKind::For { body, .. } => &nested[body.0 as usize],
            _ => return None,
        }
    }
}
