//! A branch that a loop is meant to take in its first round.
//!
//! ```text
//! if (i == 0) min = v[i];                        a counter against a bound
//! if (first) { min = v[i]; first = false; }      a flag that is only ever set to constants
//! if (v[i] > max) { max = v[i]; pos = i; }       a best so far, which starts as a constant
//! ```

use super::budget::Budget;
use super::guards::Fact;
use crate::lint::program::Program;
use crate::syntax::{Assignment, Comparison, ExprId, Statement, TokenId, TokenKind as Kind};

pub fn takes(
    program: &Program,
    (condition, holds): Fact,
    body: &Statement,
    budget: &Budget,
) -> bool {
    let tree = program.tree;
    let writes = |variable: TokenId| program.writes(variable).take_while(|_| budget.spend());
    let sets_constant =
        |write: &Assignment| write.new_value().is_some_and(|value| tree.is_constant(value));
    let counts = |variable| {
        writes(variable).any(|write| !write.is_to_part && program.fresh_value(write).is_none())
    };
    let is_flag = |part: ExprId| {
        let flag = tree.variable(tree.negated(part).unwrap_or(part));
        flag.is_some_and(|flag| program.writes(flag).len() > 1 && writes(flag).all(sets_constant))
    };
    let is_counter_or_best = |Comparison { left, right, .. }| {
        tree.variable(left).is_some_and(|own| match counts(own) {
            true => tree.is_constant(right) || tree.variable(right).is_some(),
            false => {
                writes(own).next().is_some_and(sets_constant)
                    && program.is_changed_in(own, &body.tokens())
            }
        })
    };
    tree.joined_by(if holds { Kind::Or } else { Kind::And }, condition).into_iter().any(|part| {
        is_flag(part)
            || tree
                .comparison(part)
                .is_some_and(|each| each.both_ways().into_iter().any(is_counter_or_best))
    })
}
