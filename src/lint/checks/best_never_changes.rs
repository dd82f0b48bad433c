//! W0535: a running minimum or maximum that starts at 0, and that the trial run never updates.
//!
//! ```text
//! least = 0;
//! for (i = 0; i < length(v); i++) if (v[i] < least) least = v[i];
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Assignment, Comparison, ExprId, Orders, StatementKind};

messages! {
    never_beaten(name) =>
        "`{name}` starts at 0 and never changes, since no value beats that",
        "`{name}` empieza en 0 y nunca cambia, porque ningún valor lo mejora";
    never_holds() =>
        "this never holds when the program runs",
        "esto nunca se cumple al ejecutar el programa";
    start_from_the_first() =>
        "start it from the first of the values that are compared",
        "iníciala con el primero de los valores que se comparan";
}

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    let Some(trial) = evidence.whole_run() else { return };
    for statement in tree.all_statements() {
        let StatementKind::If { condition, then, .. } = statement.kind else { continue };
        let is_never_taken = trial.seen.has_run(tree.span(condition))
            && !trial.seen.has_run(tree.span_of(tree.body(then).first, tree.body(then).last));
        let stores = tree
            .statements_of(tree.body(then))
            .iter()
            .filter_map(|inner| tree.assignment_statement(inner));
        for write in
            stores.filter(|write| is_never_taken && keeps_the_best(program, condition, write))
        {
            if let Some((start, around)) = program.start_before(&write)
                && tree.number(start) == Some(0.0)
                && program.writes_in(write.variable, &around.round(tree)).len() == 1
            {
                warnings.raise(Warning::new(Code::BestNeverChanges, tree.span(start)), |warning| {
                    (warning.saying(never_beaten(tree.spelling(write.variable))))
                        .with_label(tree.span(condition), never_holds())
                        .with_help(start_from_the_first())
                });
            }
        }
    }
}

/// Whether `write` stores the value that `condition` has found to be below or above its variable.
fn keeps_the_best(program: &Program, condition: ExprId, write: &Assignment) -> bool {
    let tree = program.tree;
    let (Some(comparison), Some(value)) = (tree.comparison(condition), write.new_value()) else {
        return false;
    };
    // For a running balance or a count, 0 is a true first value.
    let is_built_up = tree
        .variable(value)
        .is_some_and(|name| program.writes(name).any(|other| program.fresh_value(other).is_none()));
    let is_item = tree.place(value.into()).is_some_and(|place| !place.steps.is_empty());
    comparison.both_ways().into_iter().any(|Comparison { left, right, orders }| {
        tree.variable(right).is_some_and(|best| program.is_same_variable(best, write.variable))
            && tree.is_same_value(left, value)
            && (orders.without_equal() == Orders::LESS && !is_built_up
                || orders.without_equal() == Orders::GREATER && is_item)
    })
}
