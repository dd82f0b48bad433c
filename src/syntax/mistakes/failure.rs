//! What the parser expected, and how it stops when that is not there.

use nom::Err;

use crate::diagnostics::Diagnostic;
use crate::syntax::TokenId;
use crate::syntax::input::{Input, Stop};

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
    /// The `while` of this `do`.
    DoWhile(TokenId),
    /// The partner of this opening bracket.
    Closing(TokenId),
}

pub fn fail(input: Input, build: impl FnOnce() -> Diagnostic) -> Err<Stop> {
    input.builder.report(input.at, build);
    Err::Failure(Stop(input.at))
}
