//! Words in the wrong role: reserved words as names, and calls to what is no built-in.

use nom::Err;

use super::failure::{Expected, fail};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::builder::Builder;
use crate::syntax::input::{Input, Stop};
use crate::syntax::{TokenId, TokenKind as Kind};

#[cold]
pub fn unknown_function(input: Input) -> Err<Stop> {
    fail(input, || {
        let name = input.builder.text_of(input.at);
        let span = input.builder.span(input.at);
        Diagnostic::new(Code::UnknownFunction, span, say::unknown_function(name))
            .with_help(say::the_functions_are())
    })
}

#[cold]
pub fn reserved_word(input: Input, word: TokenId) -> Err<Stop> {
    fail(input, || reserved(input.builder, word))
}

pub(super) fn misused_word(input: Input, expected: Expected) -> Option<Diagnostic> {
    let builder = input.builder;
    let found = input.peek();
    let next = input.peek_ahead(1);
    let previous = builder.kind_before(input.at);
    if found.is_assignment() && previous.is_reserved_word() && !previous.is_variable() {
        return Some(reserved(builder, input.at - 1));
    }
    if !found.is_reserved_word() {
        return None;
    }
    let ends_operand = next.is_assignment()
        || next.is_closing_bracket()
        || next.precedence().is_some()
        || matches!(next, Kind::Semicolon | Kind::Comma | Kind::Dot);
    let is_bare_print = found == Kind::Print && next == Kind::Semicolon;
    match expected {
        Expected::Field if previous == Kind::Dot || next == Kind::Colon => {
            Some(reserved(builder, input.at))
        }
        Expected::Expression if ends_operand && !is_bare_print => Some(reserved(builder, input.at)),
        Expected::Expression => call_without_arguments(builder, input.at),
        _ => None,
    }
}

fn reserved(builder: &Builder, word: TokenId) -> Diagnostic {
    let text = builder.text_of(word);
    Diagnostic::new(Code::ReservedWord, builder.span(word), say::reserved_word(text))
        .with_help(say::choose_another_name(text))
}

pub(super) fn call_without_arguments(builder: &Builder, name: TokenId) -> Option<Diagnostic> {
    let builtin = builder.kind(name).builtin()?;
    let diagnostic = Diagnostic::new(
        Code::ArgumentCount,
        builder.span(name),
        say::call_needs_arguments(builtin.name()),
    );
    Some(diagnostic.with_help(say::signature_is(builtin.signature())))
}
