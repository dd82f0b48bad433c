//! W0541: a comparison with a variable that the loop before it has brought down to 0.
//!
//! ```text
//! while (n > 0) { rev = rev * 10 + n % 10; n = n / 10; }
//! if (rev == n) …
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{
    Change, Comparison, Loop, Orders, Precedence, Run, TokenId, TokenKind as Kind,
};

messages! {
    used_up(name) =>
        "the loop before has used up `{name}`, so this compares with 0",
        "el ciclo anterior ya agotó `{name}`, así que aquí se compara con 0";
    ends_at_zero(name) => "this ends only when `{name}` is 0", "esto solo termina cuando `{name}` vale 0";
    keep_a_copy(name) =>
        "copy `{name}` to another variable before the loop, and compare with the copy",
        "copia `{name}` en otra variable antes del ciclo, y compara con la copia";
}

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let (tree, Some(trial)) = (program.tree, &evidence.trial) else { return };
    for each in tree.loops() {
        // A loop that is never entered may leave a negative number as it was.
        if trial.seen.has_run(tree.span_of(each.body.first, each.body.last))
            && let Some(variable) = brought_to_zero(program, &each)
            && let Some(mention) = compared_later(program, &each, variable)
        {
            let name = tree.spelling(variable);
            warnings.raise(Warning::new(Code::UsedUp, tree.token_span(mention)), |warning| {
                let diagnostic = warning.saying(used_up(name));
                diagnostic
                    .with_label(tree.span(each.condition), ends_at_zero(name))
                    .with_help(keep_a_copy(name))
            });
        }
    }
}

/// The `n` of `n != 0`, or of `n > 0` if the loop cannot take it below 0.
fn brought_to_zero(program: &Program, of: &Loop) -> Option<TokenId> {
    let tree = program.tree;
    let Comparison { left, right, orders } = tree.comparison(of.condition)?;
    let variable = tree.variable(left).filter(|_| tree.number(right) == Some(0.0))?;
    let stops_at_zero = |change| match change {
        Change::Apply(Kind::Slash, _) => true,
        change => tree.step_of(change) == Some(-1.0),
    };
    let mut writes = program.writes_in(variable, &of.round(tree));
    let is_exact = orders == Orders::LESS | Orders::GREATER
        || orders == Orders::GREATER
            && writes.len() == 1
            && writes.all(|write| stops_at_zero(write.change));
    is_exact.then_some(variable)
}

/// A mention that only `of` leads to, on one side of a comparison with something that is no constant.
fn compared_later(program: &Program, of: &Loop, variable: TokenId) -> Option<TokenId> {
    const MOST_MENTIONS: usize = 8;
    let tree = program.tree;
    let later =
        program.mentions_after(variable, of.statement.last).iter().copied().take(MOST_MENTIONS);
    later.take_while(|&mention| program.write_at(mention).is_none()).find(|&mention| {
        let Some((ours, theirs)) = tree.siblings_around(of.statement.first, mention) else {
            return false;
        };
        let is_compared = [mention - 1, mention + 1].into_iter().any(|operator| {
            let sides = tree
                .operand_before(operator, Precedence::Comparison)
                .zip(tree.operand_from(operator + 1, Precedence::Comparison));
            tree.kind(operator).is_comparison()
                && sides.is_some_and(|(left, right)| {
                    [left, right].contains(&Run::of(mention))
                        && program.variables_in(left.first..=right.last).count() > 1
                })
        });
        is_compared
            && ours.first == of.statement.first
            && !(theirs.loop_condition().is_some()
                && program.is_changed_in(variable, &theirs.tokens()))
    })
}
