//! A comparison, as the orders in which it holds.

use std::cmp::Ordering;

use super::code::{negated, number, same_value};
use crate::syntax::{Expr, ExprId, TokenKind as Kind, Tree};

pub const LESS: u8 = 1;
pub const EQUAL: u8 = 2;
pub const GREATER: u8 = 4;
pub const ALWAYS: u8 = LESS | EQUAL | GREATER;

#[derive(Clone, Copy)]
pub struct Relation {
    pub left: ExprId,
    pub right: ExprId,
    pub orders: u8,
}

impl Relation {
    /// `None` unless `condition` is one comparison, perhaps under `NOT`. A literal goes on the right.
    pub fn of(tree: &Tree, condition: ExprId) -> Option<Self> {
        if let Some(operand) = negated(tree, condition) {
            return Self::of(tree, operand).map(Self::opposite);
        }
        let Expr::Chain(operands) = tree.expr(tree.without_parens(condition)) else { return None };
        let &[left, right] = tree.children(operands) else { return None };
        let orders = match tree.chain_operator(operands) {
            Kind::Less => LESS,
            Kind::Greater => GREATER,
            Kind::Equal => EQUAL,
            Kind::NotEqual => LESS | GREATER,
            _ => return None,
        };
        let relation = Self { left, right, orders };
        Some(if tree.literal_kind(left).is_some() { relation.mirrored() } else { relation })
    }

    pub fn opposite(self) -> Self {
        Self { orders: self.orders ^ ALWAYS, ..self }
    }

    pub fn mirrored(self) -> Self {
        let orders = self.orders & EQUAL | (self.orders & LESS) << 2 | (self.orders & GREATER) >> 2;
        Self { left: self.right, right: self.left, orders }
    }

    /// The orders of `other`, if it compares the same two things.
    pub fn orders_of(self, tree: &Tree, other: Self) -> Option<u8> {
        let is_alike = |each: &Self| {
            same_value(tree, self.left, each.left) && same_value(tree, self.right, each.right)
        };
        [other, other.mirrored()].into_iter().find(is_alike).map(|each| each.orders)
    }

    /// Whether the two are sure never to hold at once.
    pub fn excludes(self, tree: &Tree, other: Self) -> bool {
        if let Some(orders) = self.orders_of(tree, other) {
            return self.orders & orders == 0;
        } else if !same_value(tree, self.left, other.left) {
            return false;
        }
        let is_text = |each: Self| {
            tree.literal_kind(each.right) == Some(Kind::String) && each.orders == EQUAL
        };
        // A value lies below both bounds, at one, between them or above both.
        let places = |low: u8, high: u8| {
            let pairs = [
                (LESS, LESS),
                (EQUAL, LESS),
                (GREATER, LESS),
                (GREATER, EQUAL),
                (GREATER, GREATER),
            ];
            pairs.iter().all(|(to_low, to_high)| low & to_low == 0 || high & to_high == 0)
        };
        match number(tree, self.right)
            .zip(number(tree, other.right))
            .and_then(|(ours, theirs)| ours.partial_cmp(&theirs))
        {
            Some(Ordering::Less) => places(self.orders, other.orders),
            Some(Ordering::Greater) => places(other.orders, self.orders),
            Some(Ordering::Equal) => false,
            None => is_text(self) && is_text(other),
        }
    }
}
