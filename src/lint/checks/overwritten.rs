//! W0523: a value that is always overwritten before it is read.
//!
//! ```text
//! if (n > 8) grade = "A";
//! if (n > 5) grade = "B"; else grade = "C";
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{
    Assignment, Constant, Expr, ExprId, Part, Statement, StatementKind, TokenId, TokenKind as Kind,
    Tree,
};

messages! {
    overwritten(name) =>
        "this value of `{name}` is overwritten before it is read",
        "este valor de `{name}` se sobrescribe antes de leerse";
    overwritten_here() => "overwritten here", "se sobrescribe aquí";
    use_before_overwriting() =>
        "remove this assignment, or check whether the second needs `+=`, an `else` or another name",
        "quita esta asignación, o revisa si a la segunda le falta un `+=`, un `else` u otro nombre";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for store in program.assignments_of(part) {
        if let Some(later) = overwriter(program, store) {
            warnings.raise(
                Warning::new(Code::Overwritten, tree.token_span(store.variable)),
                |warning| {
                    let diagnostic = warning.saying(overwritten(tree.spelling(store.variable)));
                    diagnostic
                        .with_label(tree.token_span(later), overwritten_here())
                        .with_help(use_before_overwriting())
                },
            );
        }
    }
}

/// The next mention of the variable, if the statement that holds it overwrites `store` on every path.
fn overwriter(program: &Program, store: &Assignment) -> Option<TokenId> {
    let tree = program.tree;
    let value = store.new_value()?;
    let next = *program.mentions_after(store.variable, tree.last(store.expr)).first()?;
    program.fresh_value(program.write_at(next)?)?;
    let (ours, theirs) = tree.siblings_around(store.variable, next)?;
    overwrites(program, theirs, store.variable).then_some(())?;
    let statement = tree.statements_around(store.variable).last()?;
    tree.assignment_statement(statement).filter(|whole| whole.expr == store.expr)?;
    let is_unconditional = ours.first == statement.first;
    let is_in_other_loop =
        tree.loops_around(store.variable).any(|around| !around.statement.holds(next));
    let is_meant = is_unconditional
        && (is_placeholder(tree, value) || theirs.condition().is_some() && is_default(tree, value));
    (!is_meant && !is_in_other_loop && !program.may_return_in(&(statement.last..=next)))
        .then_some(next)
}

fn overwrites(program: &Program, statement: &Statement, variable: TokenId) -> bool {
    let tree = program.tree;
    let Some(&first) = program.mentions_in(variable, &statement.tokens()).first() else {
        return false;
    };
    match statement.kind {
        StatementKind::Block(contents) => {
            let holder = tree.statements(contents).iter().find(|inner| inner.holds(first));
            holder.is_some_and(|inner| overwrites(program, inner, variable))
                && !program.may_return_in(&(statement.first..=first))
        }
        StatementKind::If { condition, then, otherwise: Some(otherwise) } => {
            !program.is_mentioned_in(variable, condition)
                && [then, otherwise]
                    .iter()
                    .all(|&body| overwrites(program, tree.body(body), variable))
        }
        _ => program
            .tree
            .assignment_statement(statement)
            .is_some_and(|write| write.variable == first && program.fresh_value(&write).is_some()),
    }
}

/// People who are used to declarations start a variable with a value that means "nothing yet".
fn is_placeholder(tree: &Tree, value: ExprId) -> bool {
    match (tree.expr(tree.without_parens(value)), tree.constant(value)) {
        (Expr::Vector(parts) | Expr::Record(parts), _) => {
            tree.children(parts).iter().all(|&part| is_placeholder(tree, part))
        }
        (_, Some(Constant::Text(text))) => !text.contains(char::is_alphanumeric),
        (_, Some(constant)) => {
            constant.as_number().is_none_or(|number| number == 0.0 || number == -1.0)
        }
        _ => false,
    }
}

/// Before an `if … else`, they also write a default such as `"unknown"` or 1.
fn is_default(tree: &Tree, value: ExprId) -> bool {
    tree.literal_kind(value) == Some(Kind::String) || tree.number(value) == Some(1.0)
}
