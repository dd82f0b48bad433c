//! Tokens as nom input, and the small combinators that both grammar layers are made of.

use nom::combinator::iterator;
use nom::error::{ErrorKind, ParseError};
use nom::{Err, IResult, Parser};

use super::builder::{Builder, Nesting};
use super::mistakes::{self, Expected};
use super::{TokenId, TokenKind};
use crate::limits;

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub builder: &'a Builder<'a>,
    pub at: TokenId,
}

/// Where parsing stopped. As an `Err::Failure` it has been reported; an `Err::Error` only means
/// that an optional part is absent.
#[derive(Clone, Copy, Debug)]
pub struct Stop(pub TokenId);

pub type Parsed<'a, T> = IResult<Input<'a>, T, Stop>;

/// Any combinator over tokens that gives a `T`.
pub trait Grammar<'a, T>: Parser<Input<'a>, Output = T, Error = Stop> {}

impl<'a, T, P: Parser<Input<'a>, Output = T, Error = Stop>> Grammar<'a, T> for P {}

impl<'a> Input<'a> {
    pub fn new(builder: &'a Builder<'a>) -> Self {
        Self { builder, at: 0 }
    }

    #[inline]
    pub fn peek(self) -> TokenKind {
        self.builder.kind(self.at)
    }

    #[inline]
    pub fn peek_ahead(self, distance: TokenId) -> TokenKind {
        self.builder.kind(self.at + distance)
    }

    #[inline]
    pub fn moved_to(self, at: TokenId) -> Self {
        Self { at, ..self }
    }

    #[inline]
    pub fn next(self) -> Self {
        self.moved_to(self.at + 1)
    }
}

/// The next token, if its kind is `wanted`.
#[inline]
pub fn token_if<'a>(wanted: impl Fn(TokenKind) -> bool) -> impl Grammar<'a, TokenId> {
    move |input: Input<'a>| {
        if wanted(input.peek()) {
            Ok((input.next(), input.at))
        } else {
            Err(Err::Error(Stop(input.at)))
        }
    }
}

#[inline]
pub fn token<'a>(kind: TokenKind) -> impl Grammar<'a, TokenId> {
    token_if(move |found| found == kind)
}

/// A token that must be there.
#[inline]
pub fn expect<'a>(kind: TokenKind, expected: Expected) -> impl Grammar<'a, TokenId> {
    move |input: Input<'a>| {
        if input.peek() == kind {
            Ok((input.next(), input.at))
        } else {
            Err(mistakes::unexpected(input, expected))
        }
    }
}

/// `item*`, with each item handed to `keep`.
#[inline]
pub fn repeated<'a, T>(
    mut item: impl Grammar<'a, T>,
    mut keep: impl FnMut(T),
) -> impl Grammar<'a, ()> {
    move |input: Input<'a>| {
        let mut items = iterator(input, |rest| item.parse(rest));
        items.by_ref().for_each(&mut keep);
        items.finish()
    }
}

/// Runs `inner` one level deeper. nom has no depth limit of its own.
#[inline]
pub fn nested<'a, T>(nesting: Nesting, mut inner: impl Grammar<'a, T>) -> impl Grammar<'a, T> {
    move |input: Input<'a>| {
        let depth = input.builder.depth(nesting);
        let outer = depth.get();
        // The first arm of a chain is its `if`, which counts as a statement.
        if outer + usize::from(matches!(nesting, Nesting::ElseIf)) >= limits::NESTING {
            return Err(mistakes::too_deep(input, nesting));
        }
        depth.set(outer + 1);
        let result = inner.parse(input);
        depth.set(outer);
        result
    }
}

impl ParseError<Input<'_>> for Stop {
    fn from_error_kind(input: Input, _: ErrorKind) -> Self {
        Stop(input.at)
    }

    fn append(_: Input, _: ErrorKind, other: Self) -> Self {
        other
    }
}
