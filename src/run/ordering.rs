//! Comparing values.

use std::cmp::Ordering;

use super::footprint::count_work;
use super::machine::Machine;
use super::value::{ITEM_BYTES, Value};
use crate::syntax::TokenKind as Kind;

/// Whether a comparison holds of two values in this order.
pub fn holds(operator: Kind, order: Ordering) -> bool {
    match operator {
        Kind::Less => order.is_lt(),
        Kind::Greater => order.is_gt(),
        _ => order.is_eq() == (operator == Kind::Equal),
    }
}

impl Machine<'_> {
    /// The types of the two must join.
    pub(super) fn order(&mut self, left: &Value, right: &Value) -> Ordering {
        count_work(ITEM_BYTES);
        match (left, right) {
            (Value::Int(left), Value::Int(right)) => left.cmp(right),
            (Value::Bool(left), Value::Bool(right)) => left.cmp(right),
            (Value::Text(left), Value::Text(right)) => {
                count_work(left.bytes().min(right.bytes()) / ITEM_BYTES);
                str::cmp(&left.as_str(), &right.as_str())
            }
            (Value::Vector(left), Value::Vector(right)) => {
                let mut orders = left
                    .items
                    .iter()
                    .zip(&right.items)
                    .map(|(left, right)| self.order(left, right));
                orders
                    .find(|order| order.is_ne())
                    .unwrap_or(left.items.len().cmp(&right.items.len()))
            }
            (Value::Record(left), Value::Record(right)) => {
                let fields = self.fields_by_name(left.ty);
                let mut orders =
                    fields.iter().map(|&(_, at)| self.order(&left.items[at], &right.items[at]));
                orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }
            // No FLOAT is ever NaN.
            _ => left.as_float().partial_cmp(&right.as_float()).unwrap_or(Ordering::Equal),
        }
    }
}
