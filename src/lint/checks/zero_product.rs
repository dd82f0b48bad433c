//! W0533: a product that starts at 0, and so stays there.
//!
//! ```text
//! product = 0;
//! for (i = 1; i < 5; i++) product *= i;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Assignment, Change, Part, TokenKind as Kind};

messages! {
    stays_zero(name) =>
        "`{name}` starts at 0, so multiplying leaves it at 0: start a product at 1",
        "`{name}` empieza en 0, así que al multiplicar sigue en 0: un producto empieza en 1";
    only_multiplied() =>
        "the loop only multiplies it",
        "el ciclo solo lo multiplica";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    let multiplies = |write: &Assignment| {
        !write.is_to_part && matches!(write.change, Change::Apply(Kind::Star, _))
    };
    for write in program.assignments_of(part).iter().filter(|write| multiplies(write)) {
        if let Some((start, around)) = program.start_before(write)
            && tree.number(start) == Some(0.0)
            && program.writes_in(write.variable, &around.round(tree)).all(multiplies)
        {
            let span = tree.span(start);
            warnings.raise(
                Warning::new(Code::ZeroProduct, span).within(span.to(tree.span(write.expr))),
                |warning| {
                    let one =
                        if tree.literal_kind(start) == Some(Kind::Float) { "1.0" } else { "1" };
                    (warning.saying(stays_zero(tree.spelling(write.variable))))
                        .with_label(tree.span(write.expr), only_multiplied())
                        .with_guess(span, one)
                        .respelling()
                },
            );
        }
    }
}
