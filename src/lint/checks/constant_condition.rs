//! W0518: a condition that always gives the same answer.
//!
//! ```text
//! if (1 < 2) …
//! if (x == x) …
//! if (x > 5 AND x < 2) …
//! ```

use crate::diagnostics::{Code, messages, say};
use crate::lint::program::Program;
use crate::lint::warnings::Warnings;
use crate::syntax::{ExprId, Part, Precedence, StatementKind, TokenKind as Kind, Tree};
use crate::types::TypeId;

messages! {
    constant_condition() => "this condition is always the same", "esta condición siempre da lo mismo";
    test_a_variable() => "test a variable, or remove the condition", "compara una variable, o quita la condición";
    compared_with_itself(text) => "`{text}` is compared with itself", "`{text}` se compara consigo mismo";
    always_true() => "this is true for every value", "esto es verdadero para cualquier valor";
    never_true() => "no value makes this true", "ningún valor hace que esto sea verdadero";
    meant_other_operator(operator) =>
        "did you mean `{operator}`? If not, check the comparisons",
        "¿quisiste decir `{operator}`? Si no, revisa las comparaciones";
}

/// How many later operands of an `AND` or an `OR` each one is compared with.
const NEIGHBOURS: usize = 16;

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for statement in part.statements() {
        let Some(condition) = statement.condition() else { continue };
        // A bare `true` or `false` that keeps code from running, or a loop from ending, has its own warning.
        let is_plain_if = matches!(statement.kind, StatementKind::If { otherwise: None, .. });
        if tree.literal_kind(condition).is_none_or(|literal| literal == Kind::True && is_plain_if) {
            without_variables(program, condition, warnings);
        }
    }
    part.ternaries().for_each(|[condition, ..]| without_variables(program, condition, warnings));
    for &chain in program.chains_of(part) {
        match tree.precedence(chain) {
            Precedence::Equality | Precedence::Comparison => with_itself(tree, chain, warnings),
            level @ (Precedence::And | Precedence::Or) => {
                _ = at_odds(tree, &tree.terms(chain), level == Precedence::Or, warnings)
            }
            _ => {}
        }
    }
}

fn without_variables(program: &Program, condition: ExprId, warnings: &mut Warnings) {
    let tree = program.tree;
    if tree.tokens_of(condition).all(|token| !tree.kind(token).is_word())
        && program.analysis.notes.type_of(condition) == TypeId::BOOL
    {
        warnings.say(Code::ConstantCondition, tree.span(condition), || {
            (constant_condition(), test_a_variable())
        });
    }
}

fn with_itself(tree: &Tree, comparison: ExprId, warnings: &mut Warnings) {
    if let Some((left, _, right)) = tree.binary(comparison)
        && tree.is_same_value(left, right)
        && !tree.is_constant(left)
    {
        warnings.say(Code::ConstantCondition, tree.span(comparison), || {
            (compared_with_itself(tree.text_of(left)), say::one_side_is_another())
        });
    }
}

/// An `AND` never holds if two of its operands cannot both hold. An `OR` always does if two cannot both fail.
fn at_odds(tree: &Tree, operands: &[ExprId], is_or: bool, warnings: &mut Warnings) -> Option<()> {
    let comparison =
        |operand| tree.comparison(operand).map(|each| if is_or { each.opposite() } else { each });
    let (first, second) = tree.pure_pairs(operands, NEIGHBOURS).find(|&(first, second)| {
        comparison(first).is_some_and(|ours| {
            comparison(second).is_some_and(|theirs| ours.excludes(tree, theirs))
        })
    })?;
    warnings.say(Code::ConstantCondition, tree.span(first).to(tree.span(second)), || match is_or {
        true => (always_true(), meant_other_operator("AND")),
        false => (never_true(), meant_other_operator("OR")),
    });
    Some(())
}
