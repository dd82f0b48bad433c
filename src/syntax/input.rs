//! Tokens as nom input.

use nom::IResult;
use nom::error::{ErrorKind, ParseError};

use super::builder::Builder;
use super::{TokenId, TokenKind};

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

impl ParseError<Input<'_>> for Stop {
    fn from_error_kind(input: Input, _: ErrorKind) -> Self {
        Stop(input.at)
    }

    fn append(_: Input, _: ErrorKind, other: Self) -> Self {
        other
    }
}
