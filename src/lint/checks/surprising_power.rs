//! W0529: a power that mathematics reads the other way. Parentheses, either way, silence it.
//!
//! ```text
//! print(-x ^ 2);
//! print(2 ^ 3 ^ 2);
//! ```

use crate::diagnostics::{Code, messages, say};
use crate::lint::program::Program;
use crate::lint::warnings::Warnings;
use crate::syntax::{Expr, Part, TokenKind as Kind};

messages! {
    power_is_read_as(reading) =>
        "SLS reads this as `{reading}`, unlike mathematics",
        "SLS lee esto como `{reading}`, a diferencia de la matemática";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for power in part.expressions() {
        let Expr::Chain(operands) = tree.expr(power) else { continue };
        let text = |expr| tree.text_of(expr);
        let (read, meant) = match *tree.children(operands) {
            _ if tree.chain_operator(operands) != Kind::Caret => continue,
            [first, second, third, ..] => (
                format!("({} ^ {}) ^ {}", text(first), text(second), text(third)),
                format!("{} ^ ({} ^ {})", text(first), text(second), text(third)),
            ),
            // `-1 ^ n` is meant to alternate, and an odd exponent gives the same either way.
            [base, exponent] => match tree.expr(base) {
                Expr::Prefix(unsigned)
                    if tree.kind(tree.first(base)) == Kind::Minus
                        && tree.number(unsigned) != Some(1.0)
                        && tree.number(exponent).is_none_or(|exponent| exponent % 2.0 != 1.0) =>
                {
                    (
                        format!("({}) ^ {}", text(base), text(exponent)),
                        format!("-({} ^ {})", text(unsigned), text(exponent)),
                    )
                }
                _ => continue,
            },
            _ => continue,
        };
        warnings.say(Code::SurprisingPower, tree.span(power), || {
            (power_is_read_as(&read), say::write_either(meant, read))
        });
    }
}
