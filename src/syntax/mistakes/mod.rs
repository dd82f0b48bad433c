//! Says what the grammar needed where it met another token. What the writer meant, and the edit
//! that gives it, are for `mend` to find.

mod failure;
mod limits;
pub mod structure;
mod words;

pub use failure::Expected;
pub use limits::{too_deep, too_many_fields, too_many_steps};
pub use words::{reserved_word, unknown_function};

use nom::Err;

use super::input::{Input, Parsed, Stop};
use super::recovery::{closes_soon, starts_assignment, starts_statement};
use super::{TokenId, TokenKind as Kind, foreign_operator};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use failure::fail;
use words::{call_without_arguments, misused_word};

/// The number of no token, for an excuse that covers nothing.
const NO_TOKEN: TokenId = TokenId::MAX;

#[cold]
pub fn unexpected(input: Input, expected: Expected) -> Err<Stop> {
    fail(input, || {
        foreign_pair(input)
            .or_else(|| malformed_number(input))
            .or_else(|| misused_word(input, expected))
            .or_else(|| empty_brackets(input, expected))
            .or_else(|| bracket_left_open(input, expected))
            .unwrap_or_else(|| plainly_unexpected(input, expected))
    })
}

/// Goes on as though the `;` were there when the statement evidently ends.
#[cold]
pub fn no_semicolon(input: Input) -> Parsed<()> {
    let builder = input.builder;
    let found = input.peek();
    if matches!(found, Kind::CloseParen | Kind::CloseBracket) {
        return Err(unmatched_bracket(input));
    }
    if let Some(diagnostic) = malformed_number(input) {
        return Err(fail(input, || diagnostic));
    }
    let ends_here = matches!(found, Kind::CloseBrace | Kind::EndOfInput | Kind::Print)
        || found.is_statement_keyword()
        || starts_assignment(input)
        || builder.starts_line(input.at);
    let stop = fail(input, || {
        let last = builder.text_of(input.at - 1);
        let end = end_of_previous(input);
        let starts_operand = found.is_variable() || found.is_literal() || found.builtin().is_some();
        if !ends_here {
            let next = builder.text_of(input.at);
            let span = builder.span(input.at);
            let message = if starts_operand {
                say::nothing_between(last, next)
            } else {
                say::unexpected_after(next, last)
            };
            return Diagnostic::new(Code::UnexpectedToken, span, message);
        }
        Diagnostic::new(Code::MissingSemicolon, end, say::missing_semicolon(last))
            .with_help(say::statements_end_with_semicolon())
    });
    if !ends_here {
        return Err(stop);
    }
    // What follows is a new statement, whose own mistakes count.
    builder.excuse(NO_TOKEN);
    Ok((input, ()))
}

#[cold]
pub fn chained_assignment(input: Input) -> Err<Stop> {
    if let Some(spaced_equals) = foreign_pair(input.next()) {
        return fail(input, || spaced_equals);
    }
    fail(input, || {
        Diagnostic::new(
            Code::ChainedAssignment,
            input.builder.span(input.at),
            say::chained_assignment(),
        )
        .with_help(say::split_assignments())
    })
}

#[cold]
pub fn unmatched_bracket(input: Input) -> Err<Stop> {
    fail(input, || unmatched(input))
}

/// Two operators that are one in another language, or that are one but for a space.
fn foreign_pair(input: Input) -> Option<Diagnostic> {
    let builder = input.builder;
    let [left, right] = [input.at.checked_sub(1)?, input.at].map(|token| builder.text_of(token));
    let meant = foreign_operator(&[left, right].concat()).filter(|_| !right.is_empty())?;
    let space = if builder.gap_before(input.at).is_empty() { "" } else { " " };
    let typed = [left, space, right].concat();
    let span = builder.span(input.at - 1).to(builder.span(input.at));
    Some(Diagnostic::new(Code::ForeignOperator, span, say::no_such_operator(typed, meant)))
}

/// `1e5`, `2x`, `1.2.3`.
fn malformed_number(input: Input) -> Option<Diagnostic> {
    let builder = input.builder;
    let is_glued = builder.kind_before(input.at).is_number()
        && (matches!(input.peek(), Kind::Name | Kind::Float) || input.peek().is_reserved_word())
        && builder.gap_before(input.at).is_empty();
    is_glued.then(|| {
        let span = builder.span(input.at - 1).to(builder.span(input.at));
        Diagnostic::new(
            Code::MalformedNumber,
            span,
            say::malformed_number(&builder.text[span.range()]),
        )
        .with_help(say::number_rule())
    })
}

fn empty_brackets(input: Input, expected: Expected) -> Option<Diagnostic> {
    let builder = input.builder;
    let before_pair = input.at.wrapping_sub(2);
    let is_index =
        builder.kind(before_pair).is_variable() || builder.kind(before_pair).is_closing_bracket();
    let (message, help) = match (expected, builder.kind_before(input.at), input.peek()) {
        (Expected::Expression, Kind::OpenParen, Kind::CloseParen) => {
            return call_without_arguments(builder, before_pair);
        }
        (Expected::Expression, Kind::OpenBracket, Kind::CloseBracket) if !is_index => {
            (say::empty_vector(), say::start_vector())
        }
        (Expected::Field, Kind::OpenBrace, Kind::CloseBrace) => {
            (say::empty_record(), say::start_record())
        }
        _ => return None,
    };
    let span = builder.span(input.at - 1).to(builder.span(input.at));
    Some(Diagnostic::new(Code::EmptyBrackets, span, message).with_help(help))
}

fn bracket_left_open(input: Input, expected: Expected) -> Option<Diagnostic> {
    let Expected::Closing(opening) = expected else { return None };
    if !input.peek().is_closing_bracket() && closes_soon(input) {
        return None;
    }
    let builder = input.builder;
    Some(never_closed(builder.span(opening), builder.kind(opening), end_of_previous(input)))
}

/// The bracket `kind` at `opening` lacks a partner, which was due at `due`.
pub fn never_closed(opening: Span, kind: Kind, due: Span) -> Diagnostic {
    let bracket = kind.spelling().unwrap_or_default();
    Diagnostic::new(Code::UnclosedBracket, opening, say::unclosed_bracket(bracket))
        .with_label(opening, say::opened_here())
        .with_label(due, say::expected_here(partner(kind)))
        .with_help(say::add_token(partner(kind)))
}

fn unmatched(input: Input) -> Diagnostic {
    let span = input.builder.span(input.at);
    let bracket = input.builder.text_of(input.at);
    Diagnostic::new(Code::UnmatchedBracket, span, say::unmatched_bracket(bracket))
        .with_help(say::remove_or_open(partner(input.peek())))
}

fn plainly_unexpected(input: Input, expected: Expected) -> Diagnostic {
    let builder = input.builder;
    let previous = builder.kind_before(input.at);
    let found = builder.text_of(input.at);
    let last = builder.text_of(input.at.saturating_sub(1));
    let starts_fresh = input.at == 0
        || matches!(
            previous,
            Kind::CloseParen | Kind::CloseBrace | Kind::OpenBrace | Kind::Semicolon
        );
    let is_in_for = previous == Kind::Semicolon && input.peek() == Kind::Semicolon;
    let (message, help) = match expected {
        Expected::Expression if is_in_for => {
            (say::expected_expression(found), Some(say::for_shape()))
        }
        Expected::Expression if starts_fresh && input.peek().is_closing_bracket() => {
            return unmatched(input);
        }
        Expected::Expression if starts_fresh => (say::expected_statement(found), None),
        Expected::Expression | Expected::Field
            if previous == Kind::Comma && input.peek().is_closing_bracket() =>
        {
            let message = if expected == Expected::Field {
                say::expected_field(found)
            } else {
                say::expected_expression(found)
            };
            (message, Some(say::remove_last_comma()))
        }
        Expected::Expression => {
            (say::expected_expression(found), Some(say::something_must_follow(last)))
        }
        Expected::Statement => {
            (say::expected_statement(found), Some(say::something_must_follow(last)))
        }
        Expected::Field if previous == Kind::Dot => {
            (say::expected_field(found), Some(say::name_rule()))
        }
        Expected::Field => (say::expected_field(found), Some(say::record_shape())),
        Expected::FieldColon => (say::expected_token(":", found), Some(say::record_shape())),
        Expected::TernaryColon => (say::expected_token(":", found), Some(say::ternary_shape())),
        Expected::ForSemicolon => (say::expected_token(";", found), Some(say::for_shape())),
        Expected::Header => {
            (say::expected_token("(", found), Some(say::header_needs_parentheses(last)))
        }
        Expected::DoWhile(_) => (say::expected_token("while", found), Some(say::do_shape())),
        Expected::Closing(opening) => return still_inside(input, opening),
    };
    let diagnostic = if input.peek() == Kind::EndOfInput {
        Diagnostic::new(Code::UnexpectedToken, end_of_previous(input), say::ends_early(last))
    } else if input.at > 0 && builder.starts_line(input.at) && starts_statement(input) {
        // The next statement is correct, so report that this one is incomplete.
        Diagnostic::new(Code::UnexpectedToken, end_of_previous(input), message)
    } else {
        Diagnostic::new(Code::UnexpectedToken, builder.span(input.at), message)
    };
    match expected {
        Expected::DoWhile(keyword) => {
            diagnostic.with_label(builder.span(keyword), say::opened_here())
        }
        _ => diagnostic,
    }
    .with_help(help)
}

/// A stray token inside brackets that do get closed.
fn still_inside(input: Input, opening: TokenId) -> Diagnostic {
    let builder = input.builder;
    let closing = partner(builder.kind(opening));
    let found = builder.text_of(input.at);
    let before = builder.kind_before(opening);
    let is_index = builder.kind(opening) == Kind::OpenBracket
        && (before.is_variable() || before.is_closing_bracket());
    let message = if is_index {
        say::expected_token(closing, found)
    } else {
        say::expected_comma_or(closing, found)
    };
    Diagnostic::new(Code::UnexpectedToken, builder.span(input.at), message)
        .with_label(builder.span(opening), say::opened_here())
        .with_help(input.peek().is_assignment().then(say::assignment_needs_parentheses))
}

fn end_of_previous(input: Input) -> Span {
    Span::empty_at(input.builder.span(input.at.saturating_sub(1)).end)
}

fn partner(bracket: Kind) -> &'static str {
    bracket.partner().and_then(Kind::spelling).unwrap_or_default()
}
