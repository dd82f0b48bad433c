//! Mistakes that show in one expression or statement.

use super::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Expr, ExprId, StatementKind, TokenKind as Kind, Tree};
use crate::types::{MESSAGE_WIDTH, TypeId};

pub fn in_expressions(analysis: &Analysis, warnings: &mut Warnings) {
    let tree = &analysis.tree;
    for expr in tree.all_compound_expressions() {
        match tree.expr(expr) {
            Expr::Chain(operands) => tree
                .split(operands)
                .1
                .iter()
                .for_each(|&right| operation(analysis, right, warnings)),
            Expr::Assign { value, .. } => operation(analysis, value, warnings),
            _ => {}
        }
    }
}

/// Looks at the binary operator before `right`.
fn operation(analysis: &Analysis, right: ExprId, warnings: &mut Warnings) {
    let Analysis { tree, notes, checked, .. } = analysis;
    let (operator, ty) = (tree.operator_before(right), notes.type_of(right));
    let span = tree.token_span(operator);
    match tree.kind(operator) {
        Kind::Slash | Kind::Percent | Kind::SlashAssign if is_literal_zero(tree, right) => {
            warnings.add(Code::LiteralZeroDivisor, tree.span(right), |code, span| {
                Diagnostic::new(code, span, say::division_by_zero())
                    .with_help(say::stops_the_program())
            });
        }
        Kind::Less | Kind::Greater
            if (ty == TypeId::BOOL || ty.is_compound())
                && notes.type_at(operator) == TypeId::BOOL =>
        {
            warnings.add(Code::OddOrdering, span, |code, span| {
                let found = checked.types.spell(ty, &checked.names, MESSAGE_WIDTH);
                Diagnostic::new(code, span, say::odd_ordering(tree.spelling(operator), found))
                    .with_help(say::compare_parts_instead())
            });
        }
        Kind::Equal if tree.token_text(operator) != "==" => {
            warnings.add(Code::SplitEquals, span, |code, span| {
                Diagnostic::new(code, span, say::split_equals())
                    .with_help(say::join_equals())
                    .with_fix(span, "==")
            })
        }
        _ => {}
    }
}

fn is_literal_zero(tree: &Tree, expr: ExprId) -> bool {
    let bare = tree.without_parens(expr);
    match tree.expr(bare) {
        Expr::Literal(token) => {
            tree.token_text(token).bytes().all(|byte| matches!(byte, b'0' | b'.'))
        }
        Expr::Prefix(operand) => {
            matches!(tree.kind(tree.first(bare)), Kind::Plus | Kind::Minus)
                && is_literal_zero(tree, operand)
        }
        _ => false,
    }
}

pub fn in_statements(tree: &Tree, warnings: &mut Warnings) {
    for statement in tree.all_statements() {
        match statement.kind {
            StatementKind::Expression(expr) => discarded(tree, expr, warnings),
            StatementKind::For { start, step, .. } => {
                start.into_iter().chain(step).for_each(|expr| discarded(tree, expr, warnings))
            }
            StatementKind::If { then, otherwise: None, .. }
                if matches!(tree.body(then).kind, StatementKind::Empty) =>
            {
                warnings.add(Code::EmptyIf, tree.token_span(statement.last), |code, span| {
                    Diagnostic::new(code, span, say::empty_if())
                        .with_label(span, say::semicolon_ends_if())
                        .with_help(say::remove_semicolon())
                });
            }
            _ => {}
        }
    }
}

fn discarded(tree: &Tree, expr: ExprId, warnings: &mut Warnings) {
    let (first, last) = (tree.first(expr), tree.last(expr));
    if (first..=last).any(|token| tree.kind(token).has_effect()) {
        return;
    }
    warnings.add(Code::NoEffect, tree.span(expr), |code, span| {
        let compares = matches!(tree.expr(expr), Expr::Chain(operands) if tree.chain_operator(operands) == Kind::Equal);
        Diagnostic::new(code, span, say::no_effect()).with_help(if compares { say::assign_with_one_equals() } else { say::use_the_value() })
    });
}
