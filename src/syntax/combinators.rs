//! The small combinators that both grammar layers are made of.

use nom::combinator::iterator;
use nom::{Err, Parser};

use super::builder::Nesting;
use super::input::{Input, Stop};
use super::mistakes::{self, Expected};
use super::{TokenId, TokenKind};
use crate::limits;

/// Any combinator over tokens that gives a `T`.
pub trait Grammar<'a, T>: Parser<Input<'a>, Output = T, Error = Stop> {}

impl<'a, T, P: Parser<Input<'a>, Output = T, Error = Stop>> Grammar<'a, T> for P {}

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
