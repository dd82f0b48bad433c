//! W0526: a decimal comma, which makes a list of two expressions.
//!
//! ```text
//! price = 2,75;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Expr, TokenKind as Kind};

messages! {
    decimal_comma(meant) => "decimals take a point: write `{meant}`", "los decimales llevan punto: escribe `{meant}`";
    comma_separates() =>
        "a comma separates two expressions, so these are two whole numbers",
        "la coma separa dos expresiones, así que aquí hay dos números enteros";
}

pub fn check(program: &Program, warnings: &mut Warnings) {
    let tree = program.tree;
    for expr in tree.all_compound_expressions() {
        let Expr::List(items) = tree.expr(expr) else { continue };
        for pair in tree.children(items).windows(2) {
            let whole = tree.last(pair[0]);
            let comma = tree.operator_before(pair[1]);
            let fraction = tree.first(pair[1]);
            if tree.kind(whole) == Kind::Int
                && tree.kind(fraction) == Kind::Int
                && tree.is_glued(comma)
            {
                let span = tree.span_of(whole, fraction);
                warnings.raise(Warning::new(Code::DecimalComma, span), |warning| {
                    let meant = format!("{}.{}", tree.token_text(whole), tree.token_text(fraction));
                    warning
                        .saying(decimal_comma(&meant))
                        .with_help(comma_separates())
                        .with_guess(span, meant)
                });
            }
        }
    }
}
