//! Works out what the writer meant when a token is not the one that the grammar needs.

use nom::Err;

use super::builder::{Builder, Nesting};
use super::input::{Input, Parsed, Stop};
use super::recovery::{closes_soon, meets_unclosed_string, starts_assignment, starts_statement};
use super::{TokenId, TokenKind as Kind};
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::limits;
use crate::source::Span;

#[derive(Clone, Copy, PartialEq)]
pub enum Expected {
    Expression,
    Statement,
    Field,
    FieldColon,
    TernaryColon,
    ForSemicolon,
    /// The `(` after a keyword.
    Header,
    DoWhile,
    /// The partner of this opening bracket.
    Closing(TokenId),
}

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
    let (builder, found) = (input.builder, input.peek());
    if matches!(found, Kind::CloseParen | Kind::CloseBracket) {
        return Err(unmatched_bracket(input));
    }
    if let Some(diagnostic) = malformed_number(input) {
        return Err(fail(input, || diagnostic));
    }
    let stop = fail(input, || {
        let (last, end) = (builder.text_of(input.at - 1), end_of_previous(input));
        let diagnostic = Diagnostic::new(Code::MissingSemicolon, end, say::missing_semicolon(last));
        let declares = ["int", "float", "double", "string", "bool", "char", "var", "let", "const"];
        if declares.contains(&last) && found == Kind::Name && !builder.starts_line(input.at) {
            diagnostic.with_help(say::no_declarations(last))
        } else {
            diagnostic.with_help(say::end_with_semicolon()).with_fix(end, ";")
        }
    });
    let ends_here = matches!(found, Kind::CloseBrace | Kind::EndOfInput | Kind::Print)
        || found.is_statement_keyword()
        || starts_assignment(input)
        || builder.starts_line(input.at);
    if !ends_here {
        return Err(stop);
    }
    // What follows is a new statement, whose own mistakes count.
    builder.excuse(TokenId::MAX);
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
pub fn unknown_function(input: Input) -> Err<Stop> {
    fail(input, || {
        let (name, span) = (input.builder.text_of(input.at), input.builder.span(input.at));
        let diagnostic = Diagnostic::new(Code::UnknownFunction, span, say::unknown_function(name))
            .with_help(say::the_functions_are());
        match intended_word(name) {
            Some(word) => diagnostic.with_label(span, say::did_you_mean(word)).with_fix(span, word),
            None => diagnostic,
        }
    })
}

/// The built-in or keyword that a name before `(` may stand for.
fn intended_word(name: &str) -> Option<&'static str> {
    let name = name.to_ascii_lowercase();
    let takes_parentheses =
        |kind: Kind| kind.builtin().is_some() || matches!(kind, Kind::While | Kind::Return);
    let is_near = |word: &str| {
        name.len().abs_diff(word.len()) <= 2
            && strsim::osa_distance(&name, &word.to_ascii_lowercase()) <= 2
    };
    match name.as_str() {
        "elif" | "elsif" | "elseif" => Some("else if"),
        "len" | "size" => Some("length"),
        _ => Kind::WORDS
            .iter()
            .find(|(word, kind)| takes_parentheses(*kind) && is_near(word))
            .map(|(word, _)| *word),
    }
}

#[cold]
pub fn reserved_word(input: Input, word: TokenId) -> Err<Stop> {
    fail(input, || reserved(input.builder, word))
}

#[cold]
pub fn unmatched_bracket(input: Input) -> Err<Stop> {
    fail(input, || unmatched(input))
}

#[cold]
pub fn too_deep(input: Input, nesting: Nesting) -> Err<Stop> {
    let message = match nesting {
        Nesting::Statement => say::statements_too_deep(limits::NESTING),
        Nesting::ElseIf => say::too_many_arms(limits::NESTING),
        Nesting::Bracket => say::brackets_too_deep(limits::NESTING),
        Nesting::Prefix | Nesting::Ternary => say::operators_too_deep(limits::NESTING),
    };
    past_limit(input, Code::NestedTooDeeply, message)
}

#[cold]
pub fn too_many_steps(input: Input) -> Err<Stop> {
    past_limit(input, Code::NestedTooDeeply, say::too_many_steps_in_a_row(limits::NESTING))
}

#[cold]
pub fn too_many_fields(input: Input) -> Err<Stop> {
    past_limit(input, Code::TooManyFields, say::too_many_fields(limits::FIELDS))
}

fn past_limit(input: Input, code: Code, message: Message) -> Err<Stop> {
    input
        .builder
        .report_always(input.at, || Diagnostic::new(code, input.builder.span(input.at), message));
    input.builder.give_up();
    Err::Failure(Stop(input.at))
}

fn fail(input: Input, build: impl FnOnce() -> Diagnostic) -> Err<Stop> {
    if !meets_unclosed_string(input) {
        input.builder.report(input.at, build);
    }
    Err::Failure(Stop(input.at))
}

/// Two operators that are one in another language, or that are one but for a space.
fn foreign_pair(input: Input) -> Option<Diagnostic> {
    let builder = input.builder;
    let (meant, is_replacement) = match (builder.kind_before(input.at), input.peek()) {
        (Kind::Assign | Kind::Equal, Kind::Assign) => ("==", true),
        (Kind::NotEqual, Kind::Assign) | (Kind::Less, Kind::Greater) => ("!=", true),
        (Kind::Star, Kind::Star) => ("^", true),
        (Kind::Less, Kind::Assign) | (Kind::Assign, Kind::Less) => ("NOT (a > b)", false),
        (Kind::Greater, Kind::Assign) | (Kind::Assign, Kind::Greater) => ("NOT (a < b)", false),
        (Kind::Percent, Kind::Assign) => ("a = a % b", false),
        (Kind::Caret, Kind::Assign) => ("a = a ^ b", false),
        _ => return None,
    };
    let gap = builder.gap_before(input.at);
    let space = if gap.is_empty() { "" } else { " " };
    let typed = format!("{}{space}{}", builder.text_of(input.at - 1), builder.text_of(input.at));
    let span = builder.span(input.at - 1).to(builder.span(input.at));
    let diagnostic = Diagnostic::new(Code::ForeignOperator, span, say::no_such_operator(typed))
        .with_help(say::write_instead(meant));
    Some(if is_replacement && !gap.contains('#') {
        diagnostic.with_fix(span, meant)
    } else {
        diagnostic
    })
}

/// `1e5`, `2x`, `1.2.3`.
fn malformed_number(input: Input) -> Option<Diagnostic> {
    let builder = input.builder;
    let is_glued = builder.kind_before(input.at).is_number()
        && matches!(input.peek(), Kind::Name | Kind::Float)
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

fn misused_word(input: Input, expected: Expected) -> Option<Diagnostic> {
    let (builder, found, next) = (input.builder, input.peek(), input.peek_ahead(1));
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
        Expected::Field if found == Kind::Length && previous == Kind::Dot => {
            Some(reserved(builder, input.at).with_help(say::write_instead("length(v)")))
        }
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

fn call_without_arguments(builder: &Builder, name: TokenId) -> Option<Diagnostic> {
    let builtin = builder.kind(name).builtin()?;
    let diagnostic = Diagnostic::new(
        Code::ArgumentCount,
        builder.span(name),
        say::call_needs_arguments(builtin.name()),
    );
    Some(diagnostic.with_help(say::signature_is(builtin.signature())))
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
    let (builder, end) = (input.builder, end_of_previous(input));
    let (span, closing) = (builder.span(opening), partner(builder.kind(opening)));
    let diagnostic = Diagnostic::new(
        Code::UnclosedBracket,
        span,
        say::unclosed_bracket(builder.text_of(opening)),
    )
    .with_label(span, say::opened_here())
    .with_label(end, say::expected_here(closing));
    Some(diagnostic.with_help(say::add_token(closing)))
}

fn unmatched(input: Input) -> Diagnostic {
    let (span, bracket) = (input.builder.span(input.at), input.builder.text_of(input.at));
    Diagnostic::new(Code::UnmatchedBracket, span, say::unmatched_bracket(bracket))
        .with_help(say::remove_or_open(partner(input.peek())))
}

fn plainly_unexpected(input: Input, expected: Expected) -> Diagnostic {
    let builder = input.builder;
    let (previous, found) = (builder.kind_before(input.at), builder.text_of(input.at));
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
        Expected::DoWhile => (say::expected_token("while", found), Some(say::do_shape())),
        Expected::Closing(opening) => return still_inside(input, opening),
    };
    let diagnostic = if input.peek() == Kind::EndOfInput {
        Diagnostic::new(Code::UnexpectedToken, end_of_previous(input), say::ends_early(last))
    } else if input.at > 0 && builder.starts_line(input.at) && starts_statement(input) {
        // The next statement is sound: the fault is that this one stops short.
        Diagnostic::new(Code::UnexpectedToken, end_of_previous(input), message)
    } else {
        Diagnostic::new(Code::UnexpectedToken, builder.span(input.at), message)
    };
    diagnostic.with_help(help)
}

/// A stray token inside brackets that do get closed.
fn still_inside(input: Input, opening: TokenId) -> Diagnostic {
    let builder = input.builder;
    let (closing, found) = (partner(builder.kind(opening)), builder.text_of(input.at));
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
    match bracket {
        Kind::OpenParen => ")",
        Kind::OpenBracket => "]",
        Kind::OpenBrace => "}",
        Kind::CloseParen => "(",
        Kind::CloseBracket => "[",
        _ => "{",
    }
}
