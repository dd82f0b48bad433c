//! The statement layer. A simple statement or a header that does not parse becomes a `Broken`
//! node, and parsing goes on after it.

use nom::combinator::{cond, opt};

use nom::sequence::{delimited, preceded, terminated};
use nom::{Err, Parser};

use super::builder::Nesting;
use super::combinators::{Grammar, expect, nested, repeated, token};
use super::expression::list;
use super::input::{Input, Parsed, Stop};
use super::mistakes::{self, Expected, structure};
use super::recovery::{self, starts_record};
use super::tree::Body;
use super::{Expr, ExprId, Statement, StatementKind, TokenKind as Kind};

/// `statement*`
pub fn program(mut input: Input) {
    if input.peek() == Kind::EndOfInput && !input.builder.has_comments {
        structure::empty_program(input);
    }
    while let Ok((rest, ())) = statements(input) {
        if rest.peek() == Kind::EndOfInput {
            break;
        }
        structure::stray_brace(rest);
        input = rest.next();
    }
}

/// Statements up to a `}` or the end of the input, added to the open ones.
fn statements<'a>(input: Input<'a>) -> Parsed<'a, ()> {
    let builder = input.builder;
    let mark = builder.open_statements();
    let item = |input: Input<'a>| match input.peek() {
        Kind::CloseBrace | Kind::EndOfInput => Err(Err::Error(Stop(input.at))),
        Kind::Else if !input.peek_ahead(1).is_assignment() => {
            structure::else_without_if(input, mark);
            spanned(token(Kind::Else).map(|_| StatementKind::Broken)).parse(input)
        }
        _ => statement(input),
    };
    repeated(item, |statement| builder.add_statement(statement)).parse(input)
}

fn statement(input: Input) -> Parsed<Statement> {
    let compound = match input.peek() {
        Kind::If => if_statement,
        Kind::While => while_statement,
        Kind::Do => do_statement,
        Kind::For => for_statement,
        Kind::OpenBrace if !starts_record(input) => block,
        _ => return recovered(simple_statement).parse(input),
    };
    if input.peek() != Kind::OpenBrace && input.peek_ahead(1).is_assignment() {
        return recovered(|input: Input| Err(mistakes::reserved_word(input, input.at)))
            .parse(input);
    }
    recovered(nested(Nesting::Statement, compound)).parse(input)
}

/// `[list] ";" | "return" [list] ";"`
fn simple_statement(input: Input) -> Parsed<StatementKind> {
    match input.peek() {
        Kind::Semicolon => token(Kind::Semicolon).map(|_| StatementKind::Empty).parse(input),
        Kind::Return => {
            let value = list_unless(|next| {
                matches!(next, Kind::Semicolon | Kind::CloseBrace | Kind::EndOfInput)
            });
            delimited(token(Kind::Return), value, semicolon).map(StatementKind::Return).parse(input)
        }
        _ => terminated(list, semicolon).map(StatementKind::Expression).parse(input),
    }
}

#[inline]
fn semicolon(input: Input) -> Parsed<()> {
    if input.peek() == Kind::Semicolon {
        Ok((input.next(), ()))
    } else {
        mistakes::no_semicolon(input)
    }
}

/// `"{" statement* "}"`
fn block(input: Input) -> Parsed<StatementKind> {
    let mark = input.builder.open_statements();
    let (rest, closing) =
        preceded((token(Kind::OpenBrace), statements), opt(token(Kind::CloseBrace)))
            .parse(input)?;
    match closing {
        None => structure::unclosed_block(input, rest.at),
        Some(closing) if closing == input.at + 1 => structure::block_without_statements(input),
        Some(_) => {}
    }
    Ok((rest, StatementKind::Block(input.builder.close_statements(mark))))
}

/// `"if" "(" list ")" statement ["else" statement]`
fn if_statement(input: Input) -> Parsed<StatementKind> {
    let otherwise = opt(preceded(token(Kind::Else), else_body));
    (preceded(token(Kind::If), condition), body, otherwise)
        .map(|(condition, then, otherwise)| StatementKind::If { condition, then, otherwise })
        .parse(input)
}

fn else_body(input: Input) -> Parsed<Body> {
    if input.peek() != Kind::If {
        return body(input);
    }
    recovered(nested(Nesting::ElseIf, if_statement)).map(|arm| input.builder.body(arm)).parse(input)
}

/// `"while" "(" list ")" statement`
fn while_statement(input: Input) -> Parsed<StatementKind> {
    (preceded(token(Kind::While), condition), body)
        .map(|(condition, body)| StatementKind::While { condition, body })
        .parse(input)
}

/// `"do" statement "while" "(" list ")" ";"`
fn do_statement(input: Input) -> Parsed<StatementKind> {
    let (rest, body) = preceded(token(Kind::Do), body).parse(input)?;
    let tail = delimited(expect(Kind::While, Expected::DoWhile(input.at)), condition, semicolon)
        .parse(rest);
    let (rest, condition) = tail.unwrap_or_else(|error| {
        // If the `while` is missing, what follows is often a correct statement, so do not skip it.
        let is_separate = rest.peek() != Kind::While && rest.builder.starts_line(rest.at);
        let end = if is_separate { rest } else { recovery::past_statement(rest, error) };
        (end, broken_expression(rest, end))
    });
    Ok((rest, StatementKind::Do { body, condition }))
}

/// `"for" "(" [list] ";" list ";" [list] ")" statement`
fn for_statement(input: Input) -> Parsed<StatementKind> {
    let separator = || expect(Kind::Semicolon, Expected::ForSemicolon);
    let start = terminated(list_unless(|next| next == Kind::Semicolon), separator());
    let parts =
        (start, terminated(list, separator()), list_unless(|next| next == Kind::CloseParen));
    let header = header(parts, |broken| (None, broken, None));
    (preceded(token(Kind::For), header), body)
        .map(|((start, condition, step), body)| StatementKind::For { start, condition, step, body })
        .parse(input)
}

fn condition(input: Input) -> Parsed<ExprId> {
    header(list, |broken| broken).parse(input)
}

/// `"(" inner ")"`. After a mistake in it, the body is still parsed.
fn header<'a, T>(mut inner: impl Grammar<'a, T>, instead: fn(ExprId) -> T) -> impl Grammar<'a, T> {
    move |input: Input<'a>| {
        let opening = expect(Kind::OpenParen, Expected::Header);
        let closing = expect(Kind::CloseParen, Expected::Closing(input.at));
        delimited(opening, |rest| inner.parse(rest), closing).parse(input).or_else(|error| {
            let rest = recovery::past_header(input, error);
            Ok((rest, instead(broken_expression(input, rest))))
        })
    }
}

fn body(input: Input) -> Parsed<Body> {
    let (rest, statement) = match input.peek() {
        // For the nesting limit, `if (c) { … }` is one level and not two.
        Kind::OpenBrace if !starts_record(input) => spanned(block).parse(input)?,
        Kind::Else | Kind::CloseBrace | Kind::EndOfInput => {
            mistakes::unexpected(input, Expected::Statement);
            (input, Statement { kind: StatementKind::Broken, first: input.at, last: input.at - 1 })
        }
        _ => statement(input)?,
    };
    Ok((rest, input.builder.body(statement)))
}

fn list_unless<'a>(ends: fn(Kind) -> bool) -> impl Grammar<'a, Option<ExprId>> {
    move |input: Input<'a>| cond(!ends(input.peek()), list).parse(input)
}

fn broken_expression(start: Input, end: Input) -> ExprId {
    start.builder.node(Expr::Broken, start.at, end.at - 1)
}

#[inline]
fn recovered<'a>(mut parser: impl Grammar<'a, StatementKind>) -> impl Grammar<'a, Statement> {
    spanned(move |input: Input<'a>| {
        parser
            .parse(input)
            .or_else(|error| Ok((recovery::past_statement(input, error), StatementKind::Broken)))
    })
}

#[inline]
fn spanned<'a>(mut parser: impl Grammar<'a, StatementKind>) -> impl Grammar<'a, Statement> {
    move |input: Input<'a>| {
        let (rest, kind) = parser.parse(input)?;
        Ok((rest, Statement { kind, first: input.at, last: rest.at - 1 }))
    }
}
