//! Several `if`s that cover every case between them, with or without `else`.
//!
//! ```text
//! if (a < b) m = b;  if (a > b) m = a;  if (a == b) m = 0;
//! ```

use super::budget::Budget;
use crate::syntax::{
    Comparison, ExprId, Orders, Statement, StatementKind, TokenKind as Kind, Tree,
};

/// Whether one of the `if`s among `statements` whose body `provides` the value is always taken.
pub fn are_covered(
    tree: &Tree,
    statements: &[Statement],
    budget: &Budget,
    provides: impl Fn(&Statement) -> bool,
) -> bool {
    let arms = statements.iter().flat_map(|first| tree.arms(first)).take_while(|_| budget.spend());
    let tests = arms.filter_map(|arm| match arm.kind {
        StatementKind::If { condition, then, .. } => provides(tree.body(then)).then_some(condition),
        _ => None,
    });
    let tests: Vec<_> =
        tests.flat_map(|test| tree.joined_by(Kind::Or, test).into_iter().chain([test])).collect();
    let others = || tests.iter().copied().take_while(|_| budget.spend());
    let has_its_opposite = |&test: &ExprId| {
        tree.negated(test)
            .is_some_and(|operand| others().any(|other| tree.is_same_value(operand, other)))
    };
    let comparisons = || others().filter_map(|test| tree.comparison(test));
    let completes = |ours: Comparison| {
        let orders = comparisons().filter_map(|other| ours.orders_of(tree, other));
        orders.fold(Orders::NONE, |all, orders| all | orders) == Orders::ALL
            || comparisons().any(|other| ours.opposite().excludes(tree, other.opposite()))
    };
    tests.iter().any(has_its_opposite) || comparisons().any(completes)
}
