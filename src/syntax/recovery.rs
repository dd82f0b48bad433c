//! Panic-mode recovery: where to resume after a syntax error. nom has no recovery of its own.

use nom::Err;

use super::input::{Input, Stop};
use super::{TokenId, TokenKind as Kind};

/// How many tokens ahead a closing bracket is looked for, which keeps recovery linear.
const LOOKAHEAD: u32 = 64;

/// Skips the statement that began at `start`. Takes at least one token, unless there is none.
#[cold]
pub fn past_statement(start: Input, error: Err<Stop>) -> Input {
    skip(start, start.at + 1, error, |input, open| {
        input.peek() == Kind::Semicolon && (open == 0 || !closes_soon(input))
    })
}

/// Skips the header that began at `start`, and leaves its body.
#[cold]
pub fn past_header(start: Input, error: Err<Stop>) -> Input {
    let is_for = start.builder.kind_before(start.at) == Kind::For;
    let mut semicolons_left = if is_for { 3 } else { 0 };
    let rest = skip(start, start.at, error, |input, open| match input.peek() {
        Kind::CloseParen if semicolons_left > 1 && input.peek_ahead(1) == Kind::Semicolon => false,
        Kind::CloseParen => open <= 1 && start.peek() == Kind::OpenParen,
        Kind::Semicolon if semicolons_left > 0 => {
            semicolons_left -= 1;
            false
        }
        kind => kind == Kind::Semicolon,
    });
    // If the search stopped at a `;`, do not consume it: it becomes the empty body.
    let took_semicolon =
        rest.at > start.at && start.builder.kind_before(rest.at) == Kind::Semicolon;
    let rest = rest.moved_to(rest.at - u32::from(took_semicolon));
    start.builder.excuse(rest.at);
    rest
}

/// Goes up to where another statement starts, or past the first token that `is_last` accepts.
/// That is given the number of brackets open before the token.
fn skip<'a>(
    start: Input<'a>,
    earliest_stop: TokenId,
    error: Err<Stop>,
    mut is_last: impl FnMut(Input, usize) -> bool,
) -> Input<'a> {
    let builder = start.builder;
    if builder.gave_up() {
        return start.moved_to(builder.tokens.len() as u32 - 1);
    }
    let failed_at = match error {
        Err::Error(Stop(at)) | Err::Failure(Stop(at)) => at,
        Err::Incomplete(_) => start.at,
    };
    let mut input = start;
    let mut open = 0_usize;
    let mut open_records = 0_usize;
    loop {
        let kind = input.peek();
        let may_stop = input.at >= failed_at.max(earliest_stop);
        let goes_on = matches!(
            input.peek_ahead(1),
            Kind::Comma | Kind::Dot | Kind::CloseBracket | Kind::CloseParen
        );
        let ends_block = kind == Kind::CloseBrace && open_records == 0 && !goes_on;
        if kind == Kind::EndOfInput || may_stop && (ends_block || starts_statement(input)) {
            builder.resumed_at.borrow_mut().push(input.at);
            return input;
        }
        if input.at >= failed_at && is_last(input, open) {
            return input.next();
        }
        open = (open + usize::from(kind.is_opening_bracket()))
            .saturating_sub(kind.is_closing_bracket().into());
        open_records = (open_records + usize::from(kind == Kind::OpenBrace))
            .saturating_sub((kind == Kind::CloseBrace).into());
        input = input.next();
    }
}

/// Whether the next token, met in the middle of a statement, evidently starts another.
pub fn starts_statement(input: Input) -> bool {
    let previous = input.builder.kind_before(input.at);
    let wants_operand = previous.is_assignment()
        || previous.precedence().is_some()
        || matches!(previous, Kind::Comma | Kind::OpenParen | Kind::OpenBracket | Kind::Question);
    match input.peek() {
        Kind::OpenBrace => !starts_record(input) && !wants_operand,
        kind if kind.is_statement_keyword() => input.builder.starts_line(input.at),
        Kind::Print => input.builder.starts_line(input.at),
        _ => {
            starts_assignment(input)
                && previous != Kind::Comma
                && input.builder.starts_line(input.at)
        }
    }
}

pub fn starts_assignment(input: Input) -> bool {
    input.peek().is_variable() && input.peek_ahead(1).is_assignment()
}

/// Whether the `{` that comes next opens a record. A reserved word counts, to be reported there.
pub fn starts_record(input: Input) -> bool {
    let word = input.peek_ahead(1);
    input.peek_ahead(2) == Kind::Colon && (word == Kind::Name || word.is_reserved_word())
}

/// Whether a bracket that is open here is closed before the statement evidently ends.
pub fn closes_soon(start: Input) -> bool {
    let mut open = 0;
    let mut passed_semicolon = false;
    for input in (start.at..start.at + LOOKAHEAD).map(|at| start.moved_to(at)) {
        match input.peek() {
            Kind::EndOfInput => break,
            _ if starts_statement(input) => break,
            kind if passed_semicolon && (kind.is_assignment() || kind.is_statement_keyword()) => {
                break;
            }
            Kind::Semicolon => passed_semicolon = true,
            kind if kind.is_opening_bracket() => open += 1,
            kind if kind.is_closing_bracket() && open > 0 => open -= 1,
            kind if kind.is_closing_bracket() => {
                return !passed_semicolon || input.peek_ahead(1) == Kind::Semicolon;
            }
            _ => {}
        }
    }
    false
}
