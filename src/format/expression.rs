//! Spaces inside a statement or header.
//!
//! Lines are never wrapped, so an expression is laid out token by token, with no recursion: the
//! space before a token depends only on its role and that of the token before it.
//!
//! ```text
//! x=a++ +b*-c[ 0 ] ;     x = a++ + b * -c[0];
//! ```

use super::writer::Writer;
use crate::syntax::{TokenId, TokenKind as Kind, would_merge};

/// What a token asks of the gaps on either side. A gap gets a space only if both sides allow one.
#[derive(Clone, Copy)]
struct Role {
    space_before: bool,
    space_after: bool,
    ends_operand: bool,
}

impl Writer<'_> {
    /// Writes the tokens after `first`, which is already written, up to `last`.
    pub fn rest_of_line(&mut self, first: TokenId, last: TokenId, level: usize) {
        let tree = self.tree;
        let mut left = tree.kind(first);
        let mut previous = self.role(left, false);
        for token in first + 1..=last {
            let kind = tree.kind(token);
            let role = self.role(kind, previous.ends_operand);
            let spaced = (previous.space_after && role.space_before) || would_merge(left, kind);
            self.continue_line(token, spaced, level);
            (left, previous) = (kind, role);
        }
    }

    #[inline]
    fn role(&mut self, kind: Kind, after_operand: bool) -> Role {
        let role = |space_before, space_after, ends_operand| Role {
            space_before,
            space_after,
            ends_operand,
        };
        let layout = self.layout;
        match kind {
            _ if kind.is_variable() || kind.is_literal() => role(true, true, true),
            Kind::Plus | Kind::Minus => role(true, after_operand, false),
            Kind::Increment | Kind::Decrement => role(!after_operand, after_operand, after_operand),
            Kind::Caret => role(layout.spaces_powers, layout.spaces_powers, false),
            Kind::Dot => role(false, false, false),
            Kind::Comma | Kind::Semicolon => role(false, true, false),
            Kind::OpenParen | Kind::OpenBracket => role(!after_operand, false, false),
            Kind::CloseParen | Kind::CloseBracket => role(false, true, true),
            Kind::OpenBrace => {
                self.open_records.push(true);
                role(true, false, false)
            }
            Kind::CloseBrace => {
                self.open_records.pop();
                role(false, true, true)
            }
            Kind::Question => {
                self.open_records.push(false);
                role(true, true, false)
            }
            Kind::Colon => match self.open_records.pop_if(|is_record| !*is_record) {
                Some(_) => role(true, true, false),
                None => role(false, layout.spaces_field_values, false),
            },
            _ => role(true, kind.builtin().is_none(), false),
        }
    }
}
