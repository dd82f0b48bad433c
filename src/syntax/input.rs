//! Tokens as nom input, and the small combinators that both grammar layers are made of.

use std::iter::{Copied, Enumerate};
use std::slice;

use nom::error::{ErrorKind, ParseError};
use nom::{Err, IResult, Needed, Parser};

use super::builder::{Builder, Nesting};
use super::mistakes::{self, Expected};
use super::{Token, TokenId, TokenKind};
use crate::limits;

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub builder: &'a Builder<'a>,
    pub at: TokenId,
    end: TokenId,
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
        Self { builder, at: 0, end: builder.tokens.len() as TokenId }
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

    fn tokens(self) -> &'a [Token] {
        &self.builder.tokens[self.at as usize..self.end as usize]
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

impl<'a> nom::Input for Input<'a> {
    type Item = Token;
    type Iter = Copied<slice::Iter<'a, Token>>;
    type IterIndices = Enumerate<Self::Iter>;

    #[inline]
    fn input_len(&self) -> usize {
        (self.end - self.at) as usize
    }

    fn take(&self, count: usize) -> Self {
        Self { end: self.at + count as TokenId, ..*self }
    }

    fn take_from(&self, count: usize) -> Self {
        self.moved_to(self.at + count as TokenId)
    }

    fn take_split(&self, count: usize) -> (Self, Self) {
        (self.take_from(count), self.take(count))
    }

    fn position<P: Fn(Token) -> bool>(&self, predicate: P) -> Option<usize> {
        self.iter_elements().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.tokens().iter().copied()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.iter_elements().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, Needed> {
        if count <= self.input_len() {
            Ok(count)
        } else {
            Err(Needed::new(count - self.input_len()))
        }
    }
}
