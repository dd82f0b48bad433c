//! Variables that are never read, and values that are thrown away.

use super::code::{has_effects, plain_assignment};
use super::uses::Uses;
use super::warnings::Warnings;
use crate::diagnostics::{Code, say};
use crate::syntax::{Expr, ExprId, StatementKind, TokenId, TokenKind, Tree};

pub fn variables(uses: &Uses, warnings: &mut Warnings) {
    let (tree, analysis) = (uses.tree, uses.analysis);
    let only_changed =
        uses.each_variable().filter(|(mentions, writes)| mentions.len() == writes.len());
    // `res` is the result of the script.
    let mut suspects: Vec<&[TokenId]> = only_changed.map(|(_, writes)| writes).collect();
    suspects
        .retain(|writes| writes.first().is_some_and(|&first| tree.kind(first) != TokenKind::Res));
    if suspects.is_empty() {
        return;
    }
    // `+=` and `++` read their place. Only `=` does not.
    let (mut only_written, mut is_sound) =
        (vec![false; tree.tokens.len()], vec![false; tree.tokens.len()]);
    for (target, _) in
        tree.all_compound_expressions().filter_map(|expr| plain_assignment(tree, expr))
    {
        tree.place(target.into()).inspect(|place| only_written[place.variable as usize] = true);
    }
    for assignment in &analysis.notes.assignments {
        is_sound[assignment.variable as usize] = !analysis.checked.types.is_poisoned(assignment.ty);
    }
    for writes in suspects
        .into_iter()
        .filter(|writes| writes.iter().all(|&token| only_written[token as usize]))
    {
        if let Some(&first) = writes.iter().find(|&&token| is_sound[token as usize]) {
            warnings.say(Code::NeverRead, tree.token_span(first), || {
                (say::never_read(tree.spelling(first)), say::use_or_remove())
            });
        }
    }
}

pub fn values(Uses { tree, .. }: &Uses, warnings: &mut Warnings) {
    for statement in tree.all_statements() {
        match statement.kind {
            StatementKind::Expression(expr) => discarded(tree, expr, warnings),
            StatementKind::For { start, step, .. } => {
                start.into_iter().chain(step).for_each(|expr| discarded(tree, expr, warnings))
            }
            _ => {}
        }
    }
}

fn discarded(tree: &Tree, expr: ExprId, warnings: &mut Warnings) {
    if matches!(tree.expr(expr), Expr::Assign { .. }) || has_effects(tree, expr) {
        return;
    }
    warnings.say(Code::NoEffect, tree.span(expr), || match tree.expr(expr) {
        Expr::Chain(operands) if tree.chain_operator(operands) == TokenKind::Equal => {
            (say::comparison_has_no_effect(), say::assign_with_one_equals())
        }
        _ => (say::no_effect(), say::use_the_value()),
    });
}
