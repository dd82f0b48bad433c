//! A comparison, as the orders of its two sides in which it holds.

use std::cmp::Ordering;
use std::ops::BitOr;

use super::Constant;
use crate::syntax::{ExprId, TokenKind as Kind, Tree};

/// A set of the three ways in which two values may be ordered. `NOT (a > b)` is `LESS | EQUAL`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Orders {
    less: bool,
    equal: bool,
    greater: bool,
}

#[derive(Clone, Copy)]
pub struct Comparison {
    pub left: ExprId,
    pub right: ExprId,
    pub orders: Orders,
}

impl Orders {
    pub const NONE: Self = Self { less: false, equal: false, greater: false };
    pub const LESS: Self = Self { less: true, ..Self::NONE };
    pub const EQUAL: Self = Self { equal: true, ..Self::NONE };
    pub const GREATER: Self = Self { greater: true, ..Self::NONE };
    pub const ALL: Self = Self { less: true, equal: true, greater: true };

    pub fn overlaps(self, other: Self) -> bool {
        self.less && other.less || self.equal && other.equal || self.greater && other.greater
    }

    /// `LESS` for `<` and for `<=`.
    pub fn without_equal(self) -> Self {
        Self { equal: false, ..self }
    }
}

impl From<Ordering> for Orders {
    fn from(order: Ordering) -> Self {
        Self { less: order.is_lt(), equal: order.is_eq(), greater: order.is_gt() }
    }
}

impl BitOr for Orders {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self {
            less: self.less || other.less,
            equal: self.equal || other.equal,
            greater: self.greater || other.greater,
        }
    }
}

impl Tree<'_> {
    /// One comparison, perhaps under `NOT`. A constant goes on the right.
    pub fn comparison(&self, condition: ExprId) -> Option<Comparison> {
        if let Some(operand) = self.negated(condition) {
            return self.comparison(operand).map(Comparison::opposite);
        }
        let (left, operator, right) = self.binary(condition)?;
        let orders = match operator {
            Kind::Less => Orders::LESS,
            Kind::Greater => Orders::GREATER,
            Kind::Equal => Orders::EQUAL,
            Kind::NotEqual => Orders::LESS | Orders::GREATER,
            _ => return None,
        };
        let comparison = Comparison { left, right, orders };
        Some(if self.is_constant(left) { comparison.mirrored() } else { comparison })
    }
}

impl Comparison {
    pub fn opposite(self) -> Self {
        let Orders { less, equal, greater } = self.orders;
        Self { orders: Orders { less: !less, equal: !equal, greater: !greater }, ..self }
    }

    pub fn mirrored(self) -> Self {
        let orders = Orders { less: self.orders.greater, greater: self.orders.less, ..self.orders };
        Self { left: self.right, right: self.left, orders }
    }

    pub fn both_ways(self) -> [Self; 2] {
        [self, self.mirrored()]
    }

    /// The orders of `other`, if it compares the same two things.
    pub fn orders_of(self, tree: &Tree, other: Self) -> Option<Orders> {
        let is_alike = |each: &Self| {
            tree.is_same_value(self.left, each.left) && tree.is_same_value(self.right, each.right)
        };
        other.both_ways().into_iter().find(is_alike).map(|each| each.orders)
    }

    /// Whether the two are sure never to hold at once.
    pub fn excludes(self, tree: &Tree, other: Self) -> bool {
        if let Some(orders) = self.orders_of(tree, other) {
            return !self.orders.overlaps(orders);
        } else if !tree.is_same_value(self.left, other.left) {
            return false;
        }
        let order = match tree.constant(self.right).zip(tree.constant(other.right)) {
            Some((Constant::Text(ours), Constant::Text(theirs))) => Some(ours.cmp(&theirs)),
            Some((ours, theirs)) => ours
                .as_number()
                .zip(theirs.as_number())
                .and_then(|(ours, theirs)| ours.partial_cmp(&theirs)),
            None => None,
        };
        match order {
            Some(Ordering::Less) => no_value_fits(self.orders, other.orders),
            Some(Ordering::Greater) => no_value_fits(other.orders, self.orders),
            Some(Ordering::Equal) | None => false,
        }
    }
}

/// Whether no value is in these orders to a lower and to a higher bound. A value lies below both
/// bounds, at the lower, between them, at the higher, or above both.
fn no_value_fits(to_lower: Orders, to_higher: Orders) -> bool {
    let (less, equal, greater) = (Orders::LESS, Orders::EQUAL, Orders::GREATER);
    let places =
        [(less, less), (equal, less), (greater, less), (greater, equal), (greater, greater)];
    !places.iter().any(|&(lower, higher)| to_lower.overlaps(lower) && to_higher.overlaps(higher))
}
