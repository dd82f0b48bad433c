//! W0507: a value that is worked out and thrown away.
//!
//! ```text
//! total == 5;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Expr, ExprId, Part, StatementKind, TokenKind as Kind};

messages! {
    no_effect() => "this has no effect", "esto no tiene ningún efecto";
    use_the_value() =>
        "its value is thrown away: assign it or print it",
        "su valor se descarta: asígnalo o imprímelo";
    comparison_has_no_effect() =>
        "this only compares, and has no effect: `=` assigns",
        "esto solo compara y no tiene ningún efecto: para asignar se usa `=`";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    let discarded = part.statements().flat_map(|statement| match statement.kind {
        StatementKind::Expression(expr) => [Some(expr), None],
        StatementKind::For { start, step, .. } => [start, step],
        _ => [None, None],
    });
    let is_idle =
        |&expr: &ExprId| !matches!(tree.expr(expr), Expr::Assign { .. }) && !tree.has_effects(expr);
    for expr in discarded.flatten().filter(is_idle) {
        warnings.raise(Warning::new(Code::NoEffect, tree.span(expr)), |warning| {
            match tree.binary(expr) {
                Some((_, Kind::Equal, right)) => warning
                    .saying(comparison_has_no_effect())
                    .with_guess(tree.token_span(tree.operator_before(right)), "="),
                _ => warning.saying(no_effect()).with_help(use_the_value()),
            }
        });
    }
}
