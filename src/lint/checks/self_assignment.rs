//! W0522: an assignment of the value that its target already has.
//!
//! ```text
//! x = x;
//! i = i++;
//! a = b; b = a;
//! ```

use crate::diagnostics::{Code, messages, say};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{
    Assignment, Change, Expr, ExprId, Part, Statement, StatementKind, TokenKind as Kind, Tree,
};

messages! {
    assigned_to_itself(name) => "`{name}` is assigned to itself", "a `{name}` se le asigna su propio valor";
    update_is_undone(name, update) =>
        "this leaves `{name}` as it was: `{update}` gives the old value, which is assigned back",
        "esto deja `{name}` como estaba: `{update}` da el valor anterior, que se le vuelve a asignar";
    copies_back(copy, source) =>
        "this gives `{source}` its own value back: `{copy}` was just copied from it",
        "esto le devuelve a `{source}` su propio valor: `{copy}` acaba de copiarse de ahí";
    how_to_swap(first, second) =>
        "to swap them, write `aux = {first}; {first} = {second}; {second} = aux;`",
        "para intercambiarlos, escribe `aux = {first}; {first} = {second}; {second} = aux;`";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for write in program.assignments_of(part) {
        let Change::Set(value) = write.change else { continue };
        let (span, target) = (tree.span(write.expr), tree.target(write));
        let bare = tree.without_parens(value);
        if tree.is_same_value(target.base, value) {
            warnings.say(Code::SelfAssignment, span, || {
                (assigned_to_itself(tree.text_of(value)), say::one_side_is_another())
            });
        } else if matches!(tree.expr(bare), Expr::Access(_))
            && tree
                .assignment(bare)
                .is_some_and(|update| tree.is_same_target(tree.target(&update), target))
            && !tree.has_effects(target.base)
        {
            warnings.raise(Warning::new(Code::SelfAssignment, span), |warning| {
                warning
                    .saying(update_is_undone(tree.text_of(target.base), tree.text_of(bare)))
                    .with_guess(span, tree.text_of(bare))
                    .respelling()
            });
        }
    }
    for pair in part.neighbours() {
        if let Some((first, second)) =
            copy_of(tree, &pair[1]).and_then(|second| Some((copy_of(tree, &pair[0])?, second)))
        {
            failed_swap(program, first, second, warnings);
        }
    }
}

/// `target = source;`, with its source, which is a place.
fn copy_of(tree: &Tree, statement: &Statement) -> Option<(Assignment, ExprId)> {
    let StatementKind::Expression(expr) = statement.kind else { return None };
    let Expr::Assign { value, .. } = tree.expr(tree.without_parens(expr)) else { return None };
    let is_place =
        matches!(tree.expr(tree.without_parens(value)), Expr::Variable(_) | Expr::Access(_));
    (is_place && tree.operator_of(value) == Kind::Assign)
        .then(|| Some((tree.assignment(expr)?, value)))?
}

fn failed_swap(
    program: &Program,
    (first, source): (Assignment, ExprId),
    (second, copy): (Assignment, ExprId),
    warnings: &mut Warnings,
) {
    let tree = program.tree;
    // After `j = v[j];` or `v[0] = v[v[0]];` the same code names another place.
    let is_in_index = |place| {
        !program.mentions_in(first.variable, &(tree.first(place) + 1..=tree.last(place))).is_empty()
    };
    let moves_a_place =
        [source, copy].into_iter().any(|place| is_in_index(tree.without_parens(place)));
    // An INT that is stored among FLOATs comes back as a FLOAT.
    let notes = &program.analysis.notes;
    let is_converted = notes.type_of(source) != notes.type_of(copy);
    if tree.is_same_value(tree.target(&first).base, copy)
        && tree.is_same_value(source, tree.target(&second).base)
        && !tree.is_same_value(source, copy)
        && !moves_a_place
        && !is_converted
    {
        warnings.say(Code::SelfAssignment, tree.span(second.expr), || {
            let [copy, source] = [copy, source].map(|place| tree.text_of(place));
            (copies_back(copy, source), how_to_swap(copy, source))
        });
    }
}
