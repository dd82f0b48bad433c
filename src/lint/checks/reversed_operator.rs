//! W0524: `=+` or `=-` for `+=` or `-=`.
//!
//! ```text
//! total =+ x;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Expr, TokenKind as Kind, Tree};

messages! {
    reversed_operator(sign) =>
        "`={sign}` is `=` and a sign, so the old value is lost: did you mean `{sign}=`?",
        "`={sign}` es un `=` y un signo, así que el valor anterior se pierde: ¿quisiste decir `{sign}=`?";
}

pub fn check(tree: &Tree, warnings: &mut Warnings) {
    for expr in tree.all_compound_expressions() {
        let Expr::Assign { mut value, .. } = tree.expr(expr) else { continue };
        let equals = tree.operator_before(value);
        let sign = tree.first(value);
        if tree.kind(equals) != Kind::Assign
            || !matches!(tree.kind(sign), Kind::Plus | Kind::Minus)
            || !tree.is_glued(sign)
        {
            continue;
        }
        while let Expr::Chain(operands) | Expr::Ternary(operands) = tree.expr(value) {
            value = tree.split(operands).0;
        }
        let Some((_, operand)) = tree.prefixed(value) else { continue };
        // `s=-i` and `s=+1` are how a sign is written with no spaces.
        let is_sign = tree.is_glued(tree.first(operand))
            && (tree.kind(sign) == Kind::Minus
                || tree.is_glued(equals) && tree.is_constant(operand));
        if !is_sign {
            let span = tree.span_of(equals, sign);
            let sign = tree.spelling(sign);
            warnings.raise(Warning::new(Code::ReversedOperator, span), |warning| {
                warning.saying(reversed_operator(sign)).with_guess(span, format!("{sign}="))
            });
        }
    }
}
