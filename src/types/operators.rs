//! Unary and binary operators.

use super::checker::Checker;
use super::{RuleSet, TypeId, Types};
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::syntax::{ExprId, Target, TokenId, TokenKind as Kind};

impl Types {
    /// What a binary operator gives, or `None` if it does not take these operands.
    #[inline]
    pub fn binary(&mut self, operator: Kind, left: TypeId, right: TypeId) -> Option<TypeId> {
        let both = |fits: fn(TypeId) -> bool| {
            [left, right].into_iter().all(|ty| fits(ty) || ty == TypeId::UNKNOWN)
        };
        let either = |ty| left == ty || right == ty;
        if either(TypeId::POISON) {
            Some(TypeId::POISON)
        } else if operator.is_comparison() {
            self.join(left, right).map(|_| TypeId::BOOL)
        } else if operator.is_logical() {
            both(|ty| ty == TypeId::BOOL).then_some(TypeId::BOOL)
        } else if both(TypeId::is_number) {
            if either(TypeId::UNKNOWN) { Some(TypeId::UNKNOWN) } else { self.join(left, right) }
        } else {
            let mixes = self.rules.adds_strings_to_numbers
                && both(|ty| ty == TypeId::STRING || ty.is_number());
            (operator == Kind::Plus && (mixes || both(|ty| ty == TypeId::STRING)))
                .then_some(TypeId::STRING)
        }
    }
}

/// What a binary operator takes.
fn operator_help(operator: Kind, rules: RuleSet) -> Message {
    let spelling = operator.spelling().unwrap_or_default();
    match operator {
        Kind::Plus if rules.adds_strings_to_numbers => say::needs_numbers_or_strings(),
        Kind::Plus => say::course_adds_like_to_like(),
        _ if operator.is_comparison() => say::needs_comparable(),
        _ if operator.is_logical() => say::needs_booleans(spelling),
        _ => say::needs_numbers(spelling),
    }
}

impl Checker<'_, '_> {
    pub(super) fn chain(&mut self, operands: &[ExprId]) -> TypeId {
        let tree = self.tree;
        let mut so_far = self.operand(operands[0]);
        for (at, &operand) in operands.iter().enumerate().skip(1) {
            let operator = tree.operator_before(operand);
            let right = self.operand(operand);
            let result = self.state.types.binary(tree.kind(operator), so_far, right);
            so_far =
                result.unwrap_or_else(|| self.mismatch(&operands[..at], so_far, operand, right));
            self.note_at(operator, so_far);
        }
        so_far
    }

    /// The operator between `before`, the chain so far, and `operand` does not take them.
    #[cold]
    pub(super) fn mismatch(
        &mut self,
        before: &[ExprId],
        left: TypeId,
        operand: ExprId,
        right: TypeId,
    ) -> TypeId {
        let tree = self.tree;
        let operator = tree.operator_before(operand);
        self.error(tree.span(before[0]).to(tree.span(operand)), |this, span| {
            let kind = tree.kind(operator).applied_operator().unwrap_or(tree.kind(operator));
            let help = if before.len() > 1 && kind.is_comparison() {
                say::comparisons_do_not_chain("a < b AND b < c")
            } else if kind == Kind::Plus
                && [left, right].contains(&TypeId::STRING)
                && (left.is_compound() || right.is_compound())
            {
                say::print_it_apart()
            } else {
                operator_help(kind, this.state.types.rules)
            };
            let message =
                say::cannot_apply(tree.spelling(operator), this.spell(left), this.spell(right));
            let error = Diagnostic::new(Code::OperandMismatch, span, message).with_help(help);
            let error = match *before {
                [only] => this.blaming(error, [(only, left)]),
                _ => {
                    let so_far = tree.span_of(tree.first(before[0]), operator - 1);
                    this.blaming_span(error, so_far, None, left)
                }
            };
            this.blaming(error, [(operand, right)])
        })
    }

    pub(super) fn prefix(&mut self, operator: TokenId, operand: ExprId) -> TypeId {
        let kind = self.tree.kind(operator);
        if kind.is_update() {
            return self.update(operator, operand.into());
        }
        match (kind, self.operand(operand)) {
            (Kind::Not, TypeId::BOOL | TypeId::UNKNOWN) => TypeId::BOOL,
            (_, ty @ (TypeId::POISON | TypeId::UNKNOWN)) => ty,
            (Kind::Plus | Kind::Minus, ty) if ty.is_number() => ty,
            (_, ty) => self.unary_mismatch(operator, operand.into(), ty),
        }
    }

    #[cold]
    pub(super) fn unary_mismatch(
        &mut self,
        operator: TokenId,
        operand: Target,
        ty: TypeId,
    ) -> TypeId {
        let tree = self.tree;
        let (first, last) = tree.extent(operand);
        self.error(tree.span_of(first.min(operator), last.max(operator)), |this, span| {
            let spelling = tree.spelling(operator);
            let help = match tree.kind(operator) {
                Kind::Not if tree.kind(last + 1).is_comparison() => {
                    say::not_binds_tightly(format!("NOT (a {} b)", tree.spelling(last + 1)))
                }
                Kind::Not => say::needs_booleans(spelling),
                _ => say::needs_numbers(spelling),
            };
            let message = say::cannot_apply_unary(spelling, this.spell(ty));
            this.blaming(Diagnostic::new(Code::OperandMismatch, span, message), [(operand, ty)])
                .with_help(help)
        })
    }
}
