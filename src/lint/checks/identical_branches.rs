//! W0521: a choice between two branches that are the same.
//!
//! ```text
//! if (x > 0) print("a"); else print("a");
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::Warnings;
use crate::syntax::{Part, StatementKind};

messages! {
    identical_branches() => "both branches are the same", "las dos ramas son iguales";
    change_one_branch() => "change one of them, or remove the condition", "cambia una de ellas, o quita la condición";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    let statements = part.statements().filter_map(|statement| {
        let StatementKind::If { then, otherwise, .. } = statement.kind else { return None };
        let keyword = tree.token_span(tree.else_keyword(statement)?);
        tree.is_same_statement(tree.body(then), tree.body(otherwise?)).then_some(keyword)
    });
    let ternaries =
        part.ternaries().filter(|&[_, then, otherwise]| tree.is_same_code(then, otherwise));
    for span in statements.chain(ternaries.map(|[.., otherwise]| tree.span(otherwise))) {
        warnings.say(Code::IdenticalBranches, span, || (identical_branches(), change_one_branch()));
    }
}
