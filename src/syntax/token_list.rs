//! Tokens with the text that they point into. The parser and the finished tree both read them here.

use super::{Token, TokenId, TokenKind};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct TokenList<'t, 's> {
    pub text: &'s str,
    pub tokens: &'t [Token],
}

impl<'s> TokenList<'_, 's> {
    /// Past the last token this is the end of the input.
    #[inline]
    pub fn kind(self, token: TokenId) -> TokenKind {
        self.tokens.get(token as usize).map_or(TokenKind::EndOfInput, |token| token.kind)
    }

    /// Before the first token this is the end of the input too.
    pub fn kind_before(self, token: TokenId) -> TokenKind {
        self.kind(token.wrapping_sub(1))
    }

    #[inline]
    pub fn span(self, token: TokenId) -> Span {
        let end = || Span::empty_at(self.text.len() as u32);
        self.tokens.get(token as usize).map_or_else(end, |token| token.span())
    }

    #[inline]
    pub fn text_of(self, token: TokenId) -> &'s str {
        &self.text[self.span(token).range()]
    }

    /// The white space and comments between `token` and the one before it.
    pub fn gap_before(self, token: TokenId) -> &'s str {
        let start = token.checked_sub(1).map_or(0, |previous| self.span(previous).end);
        &self.text[start as usize..self.span(token).start as usize]
    }

    pub fn starts_line(self, token: TokenId) -> bool {
        token == 0 || self.gap_before(token).contains('\n')
    }
}
