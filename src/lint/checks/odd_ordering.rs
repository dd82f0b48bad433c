//! W0510: `<` or `>` on booleans, vectors or records.
//!
//! ```text
//! if ([1, 9] < [2]) …
//! ```

use crate::diagnostics::{Code, messages};
use crate::flow::Kinds;
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::Precedence;
use crate::types::{MESSAGE_WIDTH, TypeId};

messages! {
    odd_ordering(operator, found) =>
        "`{operator}` on {found} rarely means what it seems to",
        "`{operator}` sobre {found} rara vez significa lo que parece";
    compare_parts_instead() =>
        "compare a number or a string instead, such as a field, an item or `length(v)`",
        "compara un número o una cadena, como un campo, un elemento o `length(v)`";
}

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    let Some(flow) = evidence.flow else { return };
    let is_odd = |operand| evidence.is_always(operand, Kinds::BOOL | Kinds::VECTOR | Kinds::RECORD);
    for &chain in
        program.chains.iter().filter(|&&chain| tree.precedence(chain) == Precedence::Comparison)
    {
        let is_sound = program.analysis.notes.type_of(chain) == TypeId::BOOL;
        for &right in tree.terms(chain)[1..].iter().filter(|&&right| is_sound && is_odd(right)) {
            let operator = tree.operator_before(right);
            let shape = flow.shape_of(right);
            warnings.raise(Warning::new(Code::OddOrdering, tree.token_span(operator)), |warning| {
                let found = flow.shapes.spell(
                    shape,
                    flow.shapes.kinds(shape),
                    &program.analysis.checked.names,
                    MESSAGE_WIDTH,
                );
                warning
                    .saying(odd_ordering(tree.spelling(operator), found))
                    .about(tree.span(right), None)
                    .with_help(compare_parts_instead())
            });
        }
    }
}
