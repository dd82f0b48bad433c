//! W0509: a division by a 0 that is written out.
//!
//! ```text
//! print(n / 0);
//! ```

use crate::diagnostics::{Code, messages, say};
use crate::lint::program::Program;
use crate::lint::warnings::Warnings;
use crate::syntax::{Expr, Part, TokenKind as Kind};

messages! {
    stops_the_program() =>
        "the program stops with an error when it gets here",
        "el programa se detiene con un error al llegar aquí";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for expr in part.expressions() {
        let right_operands = match tree.expr(expr) {
            Expr::Chain(operands) => tree.split(operands).1,
            Expr::Assign { value, .. } => &[value],
            _ => &[],
        };
        for &operand in right_operands {
            if matches!(tree.operator_of(operand), Kind::Slash | Kind::Percent | Kind::SlashAssign)
                && tree.number(operand) == Some(0.0)
            {
                warnings.say(Code::LiteralZeroDivisor, tree.span(operand), || {
                    (say::division_by_zero(), stops_the_program())
                });
            }
        }
    }
}
