//! Spaces inside a statement or header.
//!
//! The space before a token depends only on its role and that of the token before it.
//!
//! ```text
//! x=a++ +b*-c[ 0 ] ;     x = a++ + b * -c[0];
//! ```

use super::style::Layout;
use crate::syntax::{TokenKind as Kind, would_merge};

/// What a token asks of the gaps on either side. A gap gets a space only if both sides allow one.
#[derive(Clone, Copy)]
#[repr(align(4))]
struct Role {
    space_before: bool,
    space_after: bool,
    ends_operand: bool,
    /// Whether the token needs more checks: a sign may merge with its neighbour, and a `:` has two
    /// uses.
    needs_care: bool,
}

/// Decides the gaps of a line from left to right.
pub struct Spacing {
    /// The role of each kind of token, before and after an operand. Looking it up takes no branch.
    roles: [[Role; 2]; Kind::COUNT],
    spaces_field_values: bool,
    /// For each `{` or `?` that is open, whether it is a `{`.
    open_records: Vec<bool>,
}

/// The token on the left of a gap.
#[derive(Clone, Copy)]
pub struct Left {
    kind: Kind,
    role: Role,
}

fn role(kind: Kind, after_operand: bool, layout: Layout) -> Role {
    let (space_before, space_after, ends_operand) = match kind {
        _ if kind.is_variable() || kind.is_literal() => (true, true, true),
        Kind::Plus | Kind::Minus => (true, after_operand, false),
        Kind::Increment | Kind::Decrement => (!after_operand, after_operand, after_operand),
        Kind::Caret => (layout.spaces_powers, layout.spaces_powers, false),
        Kind::Dot => (false, false, false),
        Kind::Comma | Kind::Semicolon => (false, true, false),
        Kind::OpenParen | Kind::OpenBracket | Kind::OpenBrace => (!after_operand, false, false),
        _ if kind.is_closing_bracket() => (false, true, true),
        _ => (true, kind.builtin().is_none(), false),
    };
    let is_sign = kind.is_prefix_operator() && !after_operand;
    let needs_care = is_sign
        || matches!(
            kind,
            Kind::Dot | Kind::Colon | Kind::Question | Kind::OpenBrace | Kind::CloseBrace
        );
    Role { space_before, space_after, ends_operand, needs_care }
}

impl Left {
    /// The state at the start of a statement, with no token on the left.
    pub const START: Left = Left {
        kind: Kind::Semicolon,
        role: Role {
            space_before: false,
            space_after: false,
            ends_operand: false,
            needs_care: false,
        },
    };
}

impl Spacing {
    pub fn new(layout: Layout) -> Self {
        Self {
            roles: Kind::ALL
                .map(|kind| [false, true].map(|after_operand| role(kind, after_operand, layout))),
            spaces_field_values: layout.spaces_field_values,
            open_records: Vec::new(),
        }
    }

    /// Whether a space goes between `left` and a token of this `kind`, which then becomes `left`.
    #[inline(always)]
    pub fn is_spaced(&mut self, left: &mut Left, kind: Kind) -> bool {
        let mut role = self.roles[kind as usize][usize::from(left.role.ends_operand)];
        let mut merges = false;
        if role.needs_care {
            merges = would_merge(left.kind, kind);
            if self.is_field_colon(kind) {
                (role.space_before, role.space_after) = (false, self.spaces_field_values);
            }
        }
        let before = std::mem::replace(left, Left { kind, role });
        (before.role.space_after & role.space_before) | merges
    }

    /// Tells the `:` of a record from the `:` of a ternary.
    #[inline(never)]
    fn is_field_colon(&mut self, kind: Kind) -> bool {
        match kind {
            Kind::OpenBrace | Kind::Question => self.open_records.push(kind == Kind::OpenBrace),
            Kind::CloseBrace => drop(self.open_records.pop()),
            Kind::Colon => return self.open_records.pop_if(|is_record| !*is_record).is_none(),
            _ => {}
        }
        false
    }
}
