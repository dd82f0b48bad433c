//! W0519: an `=` of a BOOL where `==` was meant. With any other type it is an error.
//!
//! ```text
//! if (ok = true) …
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Expr, ExprId, Part, Precedence, Statement};
use crate::types::TypeId;

messages! {
    assignment_as_condition() =>
        "this `=` assigns instead of comparing: write `==`",
        "este `=` asigna en vez de comparar: escribe `==`";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let conditions = part.statements().filter_map(Statement::condition);
    for condition in conditions.chain(part.ternaries().map(|[condition, ..]| condition)) {
        tested(program, condition, warnings);
    }
}

fn tested(program: &Program, condition: ExprId, warnings: &mut Warnings) {
    let tree = program.tree;
    let bare = program.tree.without_parens(condition);
    match tree.expr(bare) {
        Expr::Prefix(operand) => tested(program, operand, warnings),
        Expr::Chain(operands) if tree.chain_operator(operands).is_logical() => {
            tree.children(operands).iter().for_each(|&operand| tested(program, operand, warnings))
        }
        // `while (ok = i < n)` keeps the result of a real test, and is meant.
        Expr::Assign { value, .. } if program.analysis.notes.type_of(value) == TypeId::BOOL => {
            let first = tree
                .terms(value)
                .first()
                .copied()
                .filter(|_| tree.precedence(tree.without_parens(value)) <= Precedence::And);
            if tree.is_constant(first.unwrap_or(value)) || tree.place(value.into()).is_some() {
                let span = tree.token_span(tree.operator_before(value));
                warnings.raise(Warning::new(Code::AssignmentAsCondition, span), |warning| {
                    warning.saying(assignment_as_condition()).with_guess(span, "==")
                });
            }
        }
        _ => {}
    }
}
