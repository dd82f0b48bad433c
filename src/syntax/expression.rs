//! The expression layer. One token of lookahead picks each alternative, so nothing is parsed twice.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::fail;

use nom::sequence::{delimited, preceded};

use super::builder::Nesting;
use super::combinators::{Grammar, expect, nested, repeated, token, token_if};
use super::input::{Input, Parsed};
use super::mistakes::{self, Expected};
use super::{Children, Expr, ExprId, Precedence, TokenKind as Kind};
use crate::limits;

/// `assignment ("," assignment)*`
pub fn list(input: Input) -> Parsed<ExprId> {
    let (rest, first) = assignment(input)?;
    if rest.peek() != Kind::Comma {
        return Ok((rest, first));
    }
    let items = more(first, preceded(token(Kind::Comma), assignment));
    node(input, items.map(Expr::List)).parse(rest)
}

/// `ternary [("=" | "+=" | "-=" | "*=" | "/=") ternary]`
#[inline]
fn assignment(input: Input) -> Parsed<ExprId> {
    let (rest, target) = ternary(input)?;
    if !rest.peek().is_assignment() {
        return Ok((rest, target));
    }
    let value = preceded(token_if(Kind::is_assignment), ternary);
    let (rest, assignment) =
        node(input, value.map(|value| Expr::Assign { target, value })).parse(rest)?;
    if rest.peek().is_assignment() {
        return Err(mistakes::chained_assignment(rest));
    }
    Ok((rest, assignment))
}

/// `binary ["?" list ":" ternary]`
#[inline]
fn ternary(input: Input) -> Parsed<ExprId> {
    let (rest, condition) = binary(input, Precedence::Ternary)?;
    if rest.peek() == Kind::Question {
        branches(input, condition, rest)
    } else {
        Ok((rest, condition))
    }
}

#[inline(never)]
fn branches<'a>(start: Input<'a>, condition: ExprId, input: Input<'a>) -> Parsed<'a, ExprId> {
    let then = delimited(token(Kind::Question), list, expect(Kind::Colon, Expected::TernaryColon));
    let both = (then, ternary).map(|(then, otherwise)| {
        let mark = input.builder.open_children(condition);
        input.builder.add_child(then);
        input.builder.add_child(otherwise);
        Expr::Ternary(input.builder.close_children(mark))
    });
    node(start, nested(Nesting::Ternary, both)).parse(input)
}

/// Operands, and the operators between them that bind tighter than `floor`.
fn binary(input: Input, floor: Precedence) -> Parsed<ExprId> {
    let (mut rest, mut left) = unary(input)?;
    while let Some(level) = rest.peek().precedence().filter(|&level| level > floor) {
        let operator = token_if(|kind| kind.precedence() == Some(level));
        let operands = more(left, preceded(operator, |rest| binary(rest, level)));
        (rest, left) = node(input, operands.map(Expr::Chain)).parse(rest)?;
    }
    Ok((rest, left))
}

/// `("++" | "--" | "+" | "-" | "NOT") unary | primary step*`
#[inline(always)]
fn unary(input: Input) -> Parsed<ExprId> {
    let kind = input.peek();
    let (rest, base) = if kind.is_variable() || kind.is_literal() {
        (input.next(), ExprId::of_token(input.at))
    } else if kind.is_prefix_operator() {
        return prefixed(input);
    } else {
        bracketed(input)?
    };
    match rest.peek() {
        Kind::OpenBracket | Kind::Dot | Kind::Increment | Kind::Decrement => {
            steps(input, base, rest)
        }
        Kind::OpenParen if kind == Kind::Name => Err(mistakes::unknown_function(input)),
        _ => Ok((rest, base)),
    }
}

#[inline(never)]
fn prefixed(input: Input) -> Parsed<ExprId> {
    let operand = preceded(token_if(Kind::is_prefix_operator), unary);
    node(input, nested(Nesting::Prefix, operand).map(Expr::Prefix)).parse(input)
}

/// `("[" ternary "]" | "." name | "++" | "--")*`
#[inline(never)]
fn steps<'a>(start: Input<'a>, base: ExprId, input: Input<'a>) -> Parsed<'a, ExprId> {
    let index = |input: Input<'a>| match input.peek() {
        Kind::OpenBracket => enclosed(Kind::CloseBracket, ternary).parse(input),
        _ => fail().parse(input),
    };
    let field = preceded(token(Kind::Dot), expect(Kind::Name, Expected::Field));
    let step = alt((index, alt((field, token_if(Kind::is_update))).map(ExprId::of_token)));
    let (rest, children) = more(base, step).parse(input)?;
    if children.count() - 1 > limits::NESTING {
        return Err(mistakes::too_many_steps(start));
    }
    Ok((rest, input.builder.node(Expr::Access(children), start.at, rest.at - 1)))
}

/// A group, a vector, a record or a call.
#[inline(never)]
fn bracketed(input: Input) -> Parsed<ExprId> {
    match input.peek() {
        Kind::OpenParen => {
            node(input, enclosed(Kind::CloseParen, list).map(Expr::Group)).parse(input)
        }
        Kind::OpenBracket => {
            node(input, enclosed(Kind::CloseBracket, separated(assignment)).map(Expr::Vector))
                .parse(input)
        }
        Kind::OpenBrace => record(input),
        kind if kind.builtin().is_some() && input.peek_ahead(1) == Kind::OpenParen => {
            let arguments = enclosed(Kind::CloseParen, separated(assignment));
            node(input, preceded(token(kind), arguments).map(Expr::Call)).parse(input)
        }
        _ => Err(mistakes::unexpected(input, Expected::Expression)),
    }
}

/// `"{" name ":" ternary ("," name ":" ternary)* "}"`
fn record<'a>(input: Input<'a>) -> Parsed<'a, ExprId> {
    let field = |input: Input<'a>| {
        let label =
            (expect(Kind::Name, Expected::Field), expect(Kind::Colon, Expected::FieldColon));
        preceded(label, ternary).parse(input)
    };
    let (rest, values) = enclosed(Kind::CloseBrace, separated(field)).parse(input)?;
    if values.count() > limits::FIELDS {
        return Err(mistakes::too_many_fields(input));
    }
    Ok((rest, input.builder.node(Expr::Record(values), input.at, rest.at - 1)))
}

/// The opening bracket that comes next, `inner`, and the bracket `closing`.
#[inline]
fn enclosed<'a, T>(closing: Kind, inner: impl Grammar<'a, T>) -> impl Grammar<'a, T> {
    let mut inside = nested(Nesting::Bracket, preceded(token_if(Kind::is_opening_bracket), inner));
    move |input: Input<'a>| {
        let (rest, value) = inside.parse(input)?;
        let (rest, _) = expect(closing, Expected::Closing(input.at)).parse(rest)?;
        Ok((rest, value))
    }
}

/// `item ("," item)*`
#[inline]
fn separated<'a>(item: impl Fn(Input<'a>) -> Parsed<'a, ExprId>) -> impl Grammar<'a, Children> {
    move |input: Input<'a>| {
        let (rest, first) = item(input)?;
        more(first, preceded(token(Kind::Comma), &item)).parse(rest)
    }
}

/// `first`, and whatever `next` gives as long as it matches, as the children of one node.
#[inline]
fn more<'a>(first: ExprId, mut next: impl Grammar<'a, ExprId>) -> impl Grammar<'a, Children> {
    move |input: Input<'a>| {
        let builder = input.builder;
        let mark = builder.open_children(first);
        let collect = repeated(|rest| next.parse(rest), |child| builder.add_child(child));
        collect.map(|()| builder.close_children(mark)).parse(input)
    }
}

/// Stores what `parser` gives as a node that began at `start`.
#[inline]
fn node<'a>(start: Input<'a>, mut parser: impl Grammar<'a, Expr>) -> impl Grammar<'a, ExprId> {
    move |input: Input<'a>| {
        let (rest, expr) = parser.parse(input)?;
        Ok((rest, input.builder.node(expr, start.at, rest.at - 1)))
    }
}
