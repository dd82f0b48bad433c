//! W0526: a decimal comma, which makes a list of two expressions.
//!
//! ```text
//! price = 2,75;
//! pay = 1.500,50;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Expr, TokenKind as Kind, Tree};

messages! {
    decimal_comma(meant) => "decimals take a point: write `{meant}`", "los decimales llevan punto: escribe `{meant}`";
    comma_separates() =>
        "a comma separates two expressions, so these are two numbers",
        "la coma separa dos expresiones, así que aquí hay dos números";
}

pub fn check(tree: &Tree, warnings: &mut Warnings) {
    for expr in tree.all_compound_expressions() {
        let Expr::List(items) = tree.expr(expr) else { continue };
        for pair in tree.children(items).windows(2) {
            let whole = tree.last(pair[0]);
            let comma = tree.operator_before(pair[1]);
            let fraction = tree.first(pair[1]);
            let digits = tree.token_text(whole);
            let has_thousands = digits.split_once('.').is_some_and(|(_, group)| group.len() == 3);
            if (tree.kind(whole) == Kind::Int || tree.kind(whole) == Kind::Float && has_thousands)
                && tree.kind(fraction) == Kind::Int
                && tree.is_glued(comma)
            {
                let span = tree.span_of(whole, fraction);
                warnings.raise(Warning::new(Code::DecimalComma, span), |warning| {
                    let meant =
                        format!("{}.{}", digits.replace('.', ""), tree.token_text(fraction));
                    warning
                        .saying(decimal_comma(&meant))
                        .with_help(comma_separates())
                        .with_guess(span, meant)
                        .respelling()
                });
            }
        }
    }
}
