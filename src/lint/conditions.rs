//! Conditions that do not choose anything.

use super::code::{
    has_effects, negated, operands_of, plain_assignment, same_tokens, same_value, text_of,
    tokens_of,
};
use super::relation::Relation;
use super::uses::Uses;
use super::warnings::Warnings;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Expr, ExprId, Statement, StatementKind, TokenKind as Kind, Tree};
use crate::types::TypeId;

/// How many later operands or arms each one is held against.
const NEIGHBOURS: usize = 16;

pub fn check(uses: &Uses, warnings: &mut Warnings) {
    let tree = uses.tree;
    for statement in tree.all_statements() {
        let Some(condition) = statement.condition() else { continue };
        assignments(uses, condition, warnings);
        let has_else = matches!(statement.kind, StatementKind::If { otherwise: Some(_), .. });
        // A loop on a bare `true` is an idiom, and code that cannot run has a warning of its own.
        let is_for_others = match tree.literal_kind(condition) {
            Some(Kind::True) => has_else || statement.loop_condition().is_some(),
            other => other.is_some(),
        };
        if !is_for_others {
            constant(uses, condition, warnings);
        }
        branches(tree, statement, warnings);
    }
    for expr in tree.all_compound_expressions() {
        match tree.expr(expr) {
            Expr::Ternary(parts) => {
                let [condition, then, otherwise] = tree.ternary(parts);
                assignments(uses, condition, warnings);
                constant(uses, condition, warnings);
                if same_tokens(tree, tokens_of(tree, then), tokens_of(tree, otherwise)) {
                    warnings.say(Code::IdenticalBranches, tree.span(otherwise), || {
                        (say::identical_branches(), say::change_one_branch())
                    });
                }
            }
            Expr::Chain(operands) => {
                chain(tree, expr, tree.chain_operator(operands), tree.children(operands), warnings)
            }
            _ => {}
        }
    }
}

fn constant(Uses { tree, analysis, .. }: &Uses, condition: ExprId, warnings: &mut Warnings) {
    let mut kinds = tokens_of(tree, condition).map(|token| tree.kind(token));
    if kinds.all(|kind| !kind.is_variable() && kind.builtin().is_none())
        && analysis.notes.type_of(condition) == TypeId::BOOL
    {
        warnings.say(Code::ConstantCondition, tree.span(condition), || {
            (say::constant_condition(), say::test_a_variable())
        });
    }
}

/// `if (ok = true)`. Any other type than BOOL is an error there.
fn assignments(uses: &Uses, condition: ExprId, warnings: &mut Warnings) {
    let (tree, bare) = (uses.tree, uses.tree.without_parens(condition));
    if let Some(operand) = negated(tree, bare) {
        assignments(uses, operand, warnings);
    } else if let Expr::Chain(operands) = tree.expr(bare)
        && tree.chain_operator(operands).is_logical()
    {
        tree.children(operands).iter().for_each(|&operand| assignments(uses, operand, warnings));
    } else if let Some((_, value)) = plain_assignment(tree, bare)
        && (matches!(tree.kind(tree.first(value)), Kind::True | Kind::False)
            || tree.place(value.into()).is_some())
        && uses.analysis.notes.type_of(value) == TypeId::BOOL
    {
        warnings.add(
            Code::AssignmentAsCondition,
            tree.token_span(tree.operator_before(value)),
            |code, span| {
                Diagnostic::new(code, span, say::assignment_as_condition()).with_guess(span, "==")
            },
        );
    }
}

fn chain(tree: &Tree, whole: ExprId, operator: Kind, operands: &[ExprId], warnings: &mut Warnings) {
    if let &[left, right] = operands
        && operator.is_comparison()
        && tree.literal_kind(left).is_none()
        && same_value(tree, left, right)
    {
        warnings.say(Code::ConstantCondition, tree.span(whole), || {
            (say::compared_with_itself(text_of(tree, left)), say::one_side_is_another())
        });
    }
    if !operator.is_logical() {
        return;
    }
    // An OR always holds if two of its operands cannot both fail.
    let relation = |operand| {
        Relation::of(tree, operand)
            .map(|each| if operator == Kind::Or { each.opposite() } else { each })
    };
    for (at, &operand) in operands.iter().enumerate() {
        let ours = relation(operand);
        for &later in operands[at + 1..].iter().take(NEIGHBOURS) {
            let span = tree.span(operand).to(tree.span(later));
            let is_repeated = same_value(tree, operand, later);
            let is_settled = || {
                ours.is_some_and(|ours| {
                    relation(later).is_some_and(|theirs| ours.excludes(tree, theirs))
                })
            };
            if !(is_repeated || is_settled())
                || (tree.first(operand)..tree.last(later))
                    .any(|token| tree.kind(token).has_effect())
            {
                continue;
            } else if is_repeated {
                return warnings.say(Code::RepeatedTest, tree.span(later), || {
                    (say::tested_twice(text_of(tree, later)), say::one_side_is_another())
                });
            }
            return warnings.say(Code::ConstantCondition, span, || match operator {
                Kind::Or => (say::always_true(), say::meant_other_operator("AND")),
                _ => (say::never_true(), say::meant_other_operator("OR")),
            });
        }
    }
}

fn branches(tree: &Tree, statement: &Statement, warnings: &mut Warnings) {
    let StatementKind::If { condition, then, otherwise: Some(otherwise) } = statement.kind else {
        return;
    };
    let [ours, theirs] = [then, otherwise].map(|body| {
        let body = tree.body(body);
        let braces = u32::from(body.is_block() && body.last > body.first + 1);
        body.first + braces..=body.last - braces
    });
    if same_tokens(tree, ours, theirs) {
        let keyword = tree.token_span(tree.body(otherwise).first - 1);
        warnings.say(Code::IdenticalBranches, keyword, || {
            (say::identical_branches(), say::change_one_branch())
        });
    }
    let arms = std::iter::successors(Some(tree.body(otherwise)), |arm| match arm.kind {
        StatementKind::If { otherwise, .. } => Some(tree.body(otherwise?)),
        _ => None,
    });
    let tests = arms.map_while(|arm| arm.condition().filter(|_| arm.loop_condition().is_none()));
    let failed = Relation::of(tree, condition).map(Relation::opposite);
    let is_covered = |&test: &ExprId| {
        operands_of(tree, test, Kind::And).into_iter().take(NEIGHBOURS).any(|part| {
            same_value(tree, condition, part)
                || failed
                    .zip(Relation::of(tree, part))
                    .is_some_and(|(failed, needed)| failed.excludes(tree, needed))
        })
    };
    let mut pure_tests = tests.take(NEIGHBOURS).take_while(|&test| !has_effects(tree, test));
    if let Some(test) = pure_tests.find(is_covered) {
        warnings.add(Code::RepeatedTest, tree.span(test), |code, span| {
            Diagnostic::new(code, span, say::arm_never_taken())
                .with_label(tree.span(condition), say::taken_first())
                .with_help(say::change_or_reorder_tests())
        });
    }
}
