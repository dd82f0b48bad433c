//! W0536: a change to a copy that is then neither read nor stored back.
//!
//! ```text
//! item = v[i];
//! item.price *= 2;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Assignment, Expr, ExprId, Part, TokenId, TokenKind as Kind, Tree};

messages! {
    changes_a_copy(name, source) =>
        "this changes only `{name}`, a copy of `{source}`, and nothing reads it afterwards",
        "esto solo cambia `{name}`, una copia de `{source}`, y nada la lee después";
    copied_here() =>
        "assigning makes a copy",
        "al asignar se hace una copia";
    store_it_back(name, source) =>
        "store it back with `{source} = {name};`, or change `{source}` itself",
        "vuelve a guardarla con `{source} = {name};`, o cambia `{source}` directamente";
}

/// How many later mentions of a variable are followed.
const MOST_MENTIONS: usize = 64;

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for copy in program.assignments_of(part) {
        let Some(source) = copy.new_value().filter(|&value| {
            matches!(tree.expr(tree.without_parens(value)), Expr::Variable(_) | Expr::Access(_))
        }) else {
            continue;
        };
        let Some(change) = lost_change(program, copy, source) else { continue };
        let warning = Warning::new(Code::ChangedCopy, tree.span(change.expr))
            .within(tree.span(copy.expr).to(tree.span(change.expr)));
        warnings.raise(warning, |warning| {
            let name = tree.spelling(copy.variable);
            let source = tree.text_of(source);
            warning
                .saying(changes_a_copy(name, source))
                .with_label(tree.span(copy.expr), copied_here())
                .with_help(store_it_back(name, source))
        });
    }
}

/// The last of the changes that follow `copy`, if nothing reads what they leave.
fn lost_change<'a>(
    program: &'a Program,
    copy: &Assignment,
    source: ExprId,
) -> Option<&'a Assignment> {
    let tree = program.tree;
    let variable = copy.variable;
    let later =
        program.writes_in(variable, &(tree.last(source)..=TokenId::MAX)).take(MOST_MENTIONS);
    let change = later.take_while(|write| program.fresh_value(write).is_none()).last()?;
    let is_part = !tree.place(source.into())?.steps.is_empty();
    let is_statement = |write: &Assignment| {
        tree.statements_around(write.variable)
            .last()
            .and_then(|own| tree.assignment_statement(own))
            .is_some_and(|own| own.expr == write.expr)
    };
    if !(is_part || change.is_to_part)
        || tree.kind(variable) == Kind::Res
        || !program.dominates(copy, change.variable)
        || !is_statement(change)
    {
        return None;
    }
    // In a loop, the next round may read it before the change.
    let first = tree
        .loops_around(change.variable)
        .next()
        .map_or(change.variable, |around| around.statement.first);
    let mentions = program.mentions_in(variable, &(first..=TokenId::MAX));
    let is_harmless = |&mention: &TokenId| {
        let own =
            tree.statements_around(mention).last().and_then(|own| tree.assignment_statement(own));
        let fresh = program
            .writes_in(variable, &(first..=mention))
            .take_while(|write| tree.last(write.expr) < mention);
        let is_between = |write: &Assignment| (write.variable..=mention).contains(&change.variable);
        let hides_it = |write: &Assignment| {
            program.fresh_value(write).is_some()
                && program.dominates(write, mention)
                && !is_between(write)
                && !shares_a_loop(tree, write.variable, mention, change.variable)
        };
        own.is_some_and(|own| {
            program.is_same_variable(own.variable, variable)
                && (own.variable == mention || mention <= tree.last(change.expr))
        }) || fresh.into_iter().any(hides_it)
    };
    (mentions.len() <= MOST_MENTIONS && mentions.iter().all(is_harmless)).then_some(change)
}

/// Whether a loop that starts after `write` holds both `read` and `change`.
fn shares_a_loop(tree: &Tree, write: TokenId, read: TokenId, change: TokenId) -> bool {
    tree.loops_around(read)
        .any(|around| !around.round(tree).contains(&write) && around.statement.holds(change))
}
