//! W0530: two numbers that are joined to a text, where their sum was meant.
//!
//! ```text
//! print("sum: " + a + b);
//! ```

use crate::diagnostics::{Code, messages};
use crate::flow::Kinds;
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Constant, ExprId, TokenKind as Kind};
use crate::types::TypeId;

messages! {
    sum_after_text() =>
        "these numbers are joined to the text one after the other, not added",
        "estos números no se suman: se pegan al texto uno tras otro";
}

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    let is_added = |number: ExprId| {
        tree.operator_of(number) == Kind::Plus && evidence.is_always(number, Kinds::NUMBER)
    };
    let announces_a_value = |label: ExprId| matches!(tree.constant(label), Some(Constant::Text(text)) if text.ends_with([' ', ':', '=', '$']));
    for &chain in program
        .chains
        .iter()
        .filter(|&&chain| program.analysis.notes.type_of(chain) == TypeId::STRING)
    {
        for window in tree.terms(chain).windows(3) {
            if let &[label, first, second] = window
                && is_added(first)
                && is_added(second)
                && announces_a_value(label)
            {
                let span = tree.span(first).to(tree.span(second));
                warnings.raise(Warning::new(Code::SumAfterText, span), |warning| {
                    warning
                        .saying(sum_after_text())
                        .with_guess(span, format!("({})", &tree.text[span.range()]))
                });
            }
        }
    }
}
