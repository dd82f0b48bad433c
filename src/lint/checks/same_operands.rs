//! W0537: a `-`, `/` or `%` of a value and itself, or a test of a value against its fresh copy.
//!
//! ```text
//! d = x - x;
//! a = b; r = a % b;
//! ```

use crate::diagnostics::{Code, messages, say};
use crate::lint::program::Program;
use crate::lint::program::within;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Expr, ExprId, Statement, StatementKind, TokenKind as Kind};

messages! {
    both_sides_are(text) =>
        "both sides of this operation are `{text}`, so it always gives the same",
        "los dos operandos son `{text}`, así que esto siempre da lo mismo";
    are_equal_here(copy, source) =>
        "`{copy}` and `{source}` are equal here, so this always gives the same",
        "aquí `{copy}` y `{source}` son iguales, así que esto siempre da lo mismo";
    made_equal_here() =>
        "made equal here",
        "se igualan aquí";
    use_the_old_value() =>
        "if the old value is needed, do this before that assignment",
        "si hace falta el valor anterior, haz esto antes de esa asignación";
}

/// How many statements after a copy are looked at.
const REACH: usize = 3;

pub fn check(program: &Program, warnings: &mut Warnings) {
    let tree = program.tree;
    // Each chain's first two operands, by where they stand.
    let mut operations: Vec<_> = (program.chains.iter().map(|&chain| tree.terms(chain)))
        .map(|terms| (terms[0], tree.operator_of(terms[1]), terms[1]))
        .filter(|&(_, operator, _)| {
            matches!(operator, Kind::Minus | Kind::Slash | Kind::Percent)
                || operator.is_comparison()
        })
        .filter(|&(left, _, right)| !tree.is_constant(left) && !tree.is_constant(right))
        .collect();
    for &(left, operator, right) in &operations {
        if matches!(operator, Kind::Minus | Kind::Slash | Kind::Percent)
            && tree.is_same_value(left, right)
        {
            let span = tree.span(left).to(tree.span(right));
            warnings.say(Code::SameOperands, span, || {
                (both_sides_are(tree.text_of(left)), say::one_side_is_another())
            });
        }
    }
    operations.retain(|&(_, operator, _)| operator != Kind::Slash);
    operations.sort_by_cached_key(|&(left, ..)| tree.first(left));
    for statements in tree.statement_lists() {
        let mut rest = statements;
        while let [statement, later @ ..] = rest {
            _ = after_copy(program, statement, later, &operations, warnings);
            rest = later;
        }
    }
}

fn after_copy(
    program: &Program,
    statement: &Statement,
    later: &[Statement],
    operations: &[(ExprId, Kind, ExprId)],
    warnings: &mut Warnings,
) -> Option<()> {
    let tree = program.tree;
    let StatementKind::Expression(expr) = statement.kind else { return None };
    let Expr::Assign { target, value } = tree.expr(tree.without_parens(expr)) else { return None };
    let is_plain_copy = tree.operator_of(value) == Kind::Assign
        && matches!(tree.expr(tree.without_parens(value)), Expr::Variable(_) | Expr::Access(_));
    // A vector is compared with its copy to show that they are equal.
    let copy = tree.variable(target).filter(|&copy| {
        is_plain_copy
            && !program.is_mentioned_in(copy, value)
            && !program.analysis.notes.type_of(value).is_compound()
    })?;
    for next in later.iter().take(REACH) {
        let (looked_at, is_test) = match next.kind {
            StatementKind::Expression(expr) => (expr, false),
            StatementKind::If { condition, .. } => (condition, true),
            _ => break,
        };
        // Most statements do not name the copy, and this is quicker than the search below.
        if !program.is_mentioned_in(copy, looked_at) {
            continue;
        }
        let own = tree
            .assignment(looked_at)
            .filter(|write| !write.is_to_part)
            .map(|write| write.variable);
        for &(left, operator, right) in
            within(operations, &tree.tokens_of(looked_at), |&(left, ..)| tree.first(left))
        {
            let since = statement.last..=tree.last(right);
            let is_changed = |variable| {
                program.writes_in(variable, &since).any(|write| Some(write.variable) != own)
            };
            let is_pair = [(left, right), (right, left)].iter().any(|&(one, other)| {
                tree.is_same_value(one, target) && tree.is_same_value(other, value)
            });
            if is_pair
                && (is_test || !operator.is_comparison())
                && !is_changed(copy)
                && !program.variables_in(tree.tokens_of(value)).any(is_changed)
            {
                warnings.raise(
                    Warning::new(Code::SameOperands, tree.span(left).to(tree.span(right)))
                        .within(tree.span(expr).to(tree.span(right))),
                    |warning| {
                        (warning.saying(are_equal_here(tree.text_of(target), tree.text_of(value))))
                            .with_label(tree.span(expr), made_equal_here())
                            .with_help(use_the_old_value())
                    },
                );
            }
        }
    }
    Some(())
}
