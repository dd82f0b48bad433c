//! W0544: a loop whose body returns on every path, so that it has only one round.
//!
//! ```text
//! for (i = 0; i < length(v); i++)
//!     if (v[i] == x) return true; else return false;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Part, Statement, StatementKind, TokenId, Tree};

messages! {
    returns_at_once() =>
        "this loop never has a second round, since its body returns on every path",
        "este ciclo nunca da una segunda vuelta, porque su cuerpo llega a un `return` por todos los caminos";
    ends_the_program() => "this ends the program in the first round", "esto termina el programa en la primera vuelta";
    return_after_the_loop() =>
        "a `return` that is meant for when every round is over goes after the loop",
        "el `return` que corresponde al final de todas las vueltas va después del ciclo";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for each in part.loops().filter(|each| program.may_return_in(&each.body.tokens())) {
        let Some(keyword) = sure_return(tree, each.body) else { continue };
        let warning = Warning::new(Code::ReturnsAtOnce, tree.token_span(each.statement.first));
        warnings.raise(
            warning.within(tree.span_of(each.statement.first, each.statement.last)),
            |warning| {
                (warning.saying(returns_at_once()))
                    .with_label(tree.token_span(keyword), ends_the_program())
                    .with_help(return_after_the_loop())
            },
        );
    }
}

/// If every path through `statement` returns, the `return` of the last path.
fn sure_return(tree: &Tree, statement: &Statement) -> Option<TokenId> {
    match statement.kind {
        StatementKind::Return(_) => Some(statement.first),
        StatementKind::Block(inner) => {
            tree.statements(inner).iter().find_map(|each| sure_return(tree, each))
        }
        StatementKind::If { then, otherwise, .. } => sure_return(tree, tree.body(otherwise?))
            .filter(|_| sure_return(tree, tree.body(then)).is_some()),
        _ => None,
    }
}
