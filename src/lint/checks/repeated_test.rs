//! W0520: a test that an earlier one has already settled.
//!
//! ```text
//! if (a > 0 AND a > 0) …
//! if (n > 4) … else if (n > 7) …
//! ```

use foldhash::HashSet;

use crate::diagnostics::{Code, messages, say};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{
    Comparison, ExprId, Part, Precedence, Statement, StatementKind, TokenKind as Kind, Tree,
};

messages! {
    tested_twice(text) => "`{text}` is tested twice", "`{text}` se comprueba dos veces";
    arm_never_taken() =>
        "this branch is never taken: an earlier test covers it",
        "esta rama nunca se ejecuta: una condición anterior ya abarca este caso";
    taken_first() => "this is true first", "esta se cumple antes";
    change_or_reorder_tests() =>
        "change this test, or put the narrower one first",
        "cambia esta condición, o pon primero la más restrictiva";
}

/// How many later operands or arms each one is compared with.
const NEIGHBOURS: usize = 16;

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    // Several earlier tests may settle the same one.
    let mut warned = HashSet::default();
    for &chain in
        program.chains_of(part).iter().filter(|&&chain| tree.precedence(chain) <= Precedence::And)
    {
        if let Some((_, later)) = tree
            .pure_pairs(&tree.terms(chain), NEIGHBOURS)
            .find(|&(first, later)| tree.is_same_code(first, later))
            && warned.insert(tree.span(later))
        {
            warnings.say(Code::RepeatedTest, tree.span(later), || {
                (tested_twice(tree.text_of(later)), say::one_side_is_another())
            });
        }
    }
    for statement in part.statements() {
        if let StatementKind::If { condition, otherwise: Some(_), .. } = statement.kind
            && let Some(test) = covered_arm(tree, statement, condition)
            && warned.insert(tree.span(test))
        {
            warnings.raise(Warning::new(Code::RepeatedTest, tree.span(test)), |warning| {
                warning
                    .saying(arm_never_taken())
                    .with_label(tree.span(condition), taken_first())
                    .with_help(change_or_reorder_tests())
            });
        }
    }
}

/// The test of a later `else if` that cannot hold once `condition` has failed.
fn covered_arm(tree: &Tree, statement: &Statement, condition: ExprId) -> Option<ExprId> {
    let failed = tree.comparison(condition).map(Comparison::opposite);
    let is_covered = |part| {
        tree.is_same_value(condition, part)
            || failed
                .zip(tree.comparison(part))
                .is_some_and(|(failed, needed)| failed.excludes(tree, needed))
    };
    let tests = tree.arms(statement).take(NEIGHBOURS).filter_map(Statement::condition);
    let mut later = tests.take_while(|&test| !tree.has_effects(test)).skip(1);
    later.find(|&test| tree.joined_by(Kind::And, test).into_iter().take(NEIGHBOURS).any(is_covered))
}
