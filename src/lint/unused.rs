//! Variables that are assigned and never read.

use foldhash::HashSet;

use super::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Expr, NameRole, TokenKind};

pub fn variables(Analysis { tree, notes, checked, .. }: &Analysis, warnings: &mut Warnings) {
    // `+=` and `++` read their place. Only `=` does not.
    let mut only_written = vec![false; tree.tokens.len()];
    for expr in tree.all_compound_expressions() {
        if let Expr::Assign { target, value } = tree.expr(expr)
            && tree.kind(tree.operator_before(value)) == TokenKind::Assign
            && let Some(place) = tree.place(target.into())
        {
            only_written[place.variable as usize] = true;
        }
    }
    let reads = tree
        .names()
        .filter(|&(token, role)| role == NameRole::Variable && !only_written[token as usize]);
    // `res` is the result of the script.
    let mut settled: HashSet<_> =
        reads.map(|(token, _)| tree.spelling(token)).chain(["res"]).collect();
    for assignment in notes.assignments.iter().filter(|each| !checked.types.is_poisoned(each.ty)) {
        let name = tree.spelling(assignment.variable);
        if settled.insert(name) {
            warnings.add(Code::NeverRead, tree.token_span(assignment.variable), |code, span| {
                Diagnostic::new(code, span, say::never_read(name)).with_help(say::use_or_remove())
            });
        }
    }
}
