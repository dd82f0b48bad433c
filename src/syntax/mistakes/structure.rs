//! Mistakes in how statements fit together: blocks, and the `else` of an `if`.
//!
//! These errors mark where parsing failed. Which brace is to blame is for `mend` to find.

use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::input::Input;
use crate::syntax::{Statement, TokenId, TokenKind as Kind, is_space};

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
    super::unmatched_bracket(input);
    if input.peek_ahead(1) == Kind::Else {
        input.builder.excuse(input.at + 1);
    }
}

/// `input` is at the `{`, and the block was ended by the token `stop`.
#[cold]
pub fn unclosed_block(input: Input, stop: TokenId) {
    let builder = input.builder;
    builder.excuse(stop);
    builder.report_always(input.at, || {
        let end = Span::empty_at(builder.span(stop - 1).end);
        super::never_closed(builder.span(input.at), Kind::OpenBrace, end)
    });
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
    builder.report(input.at, || {
        Diagnostic::new(Code::ElseWithoutIf, builder.span(input.at), say::else_without_if())
            .with_help(say::else_follows_if())
    });
}
