//! Expressions, from left to right.

use super::lowering::Lowering;
use super::{Instruction, Slot};
use crate::flow::Kinds;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, TokenId, TokenKind as Kind};
use crate::types::TypeId;

impl Lowering<'_, '_> {
    pub fn value(&mut self, expr: ExprId) -> Slot {
        self.value_in(expr, None)
    }

    /// Leaves the value of `expr` in `to`, which is written last of all.
    pub fn value_into(&mut self, expr: ExprId, to: Slot) {
        let from = self.value_in(expr, Some(to));
        // `a = a` does nothing, but still needs a value.
        if from != to
            || matches!(
                self.tree.expr(self.tree.without_parens(expr)),
                Expr::Variable(_) | Expr::List(_)
            )
        {
            self.copy(self.tree.span(expr), to, from);
        }
    }

    /// Runs `expr` for its effects.
    pub fn discard(&mut self, expr: ExprId) {
        let tree = self.tree;
        let bare = tree.without_parens(expr);
        match tree.expr(bare) {
            Expr::List(items) => tree.children(items).iter().for_each(|&item| self.discard(item)),
            Expr::Ternary(parts) => {
                let [condition, then, otherwise] = tree.ternary(parts);
                self.either(condition, [then, otherwise], Self::discard);
            }
            Expr::Call(arguments) if tree.kind(tree.first(bare)) == Kind::Print => {
                let argument = tree.split(arguments).0;
                let value = self.value(argument);
                self.emit(tree.span(argument), Instruction::Print(value));
            }
            Expr::Variable(_) => {
                let from = self.value(bare);
                self.compute(tree.span(bare), None, |to| Instruction::Copy { to, from });
            }
            _ if self.discard_change(bare) => {}
            _ => _ = self.value(bare),
        }
    }

    /// Gives the slot that holds the value. That is `wanted` if an instruction computes it.
    fn value_in(&mut self, expr: ExprId, wanted: Option<Slot>) -> Slot {
        let tree = self.tree;
        let span = self.tree.span(expr);
        match tree.expr(expr) {
            Expr::Variable(token) => self.variable(token),
            Expr::Literal(token) => self.constant(tree.kind(token), tree.spelling(token), false),
            Expr::Group(inner) => self.value_in(inner, wanted),
            Expr::Prefix(operand) => self.prefix(tree.first(expr), operand, wanted),
            Expr::Access(children) => self.access(tree.access(children), wanted),
            Expr::Chain(operands) if tree.chain_operator(operands).is_logical() => {
                let to = wanted.unwrap_or_else(|| self.temporary());
                self.either(
                    expr,
                    [(Kind::True, "true"), (Kind::False, "false")],
                    |this, (kind, text)| {
                        let from = this.constant(kind, text, false);
                        this.copy(span, to, from);
                    },
                );
                to
            }
            Expr::Chain(operands) => {
                let (operator, left, right) = self.last_operation(tree.children(operands));
                self.compute(span, wanted, |to| Instruction::Binary { to, operator, left, right })
            }
            Expr::Ternary(parts) => self.ternary(expr, tree.ternary(parts), wanted),
            Expr::Assign { target, value } => self.assignment(expr, [target, value], true),
            Expr::List(items) => {
                let (&last, earlier) = tree.children(items).split_last().expect("a list has items");
                earlier.iter().for_each(|&item| self.discard(item));
                self.value_in(last, wanted)
            }
            Expr::Vector(items) => {
                let items = self.values(tree.children(items), self.element_kinds(expr)).into();
                self.compute(span, wanted, |to| Instruction::Vector { to, items })
            }
            Expr::Record(values) => {
                let names: Vec<_> = tree
                    .children(values)
                    .iter()
                    .map(|&value| self.symbol(tree.field_of(value)))
                    .collect();
                let fields =
                    names.into_iter().zip(self.values(tree.children(values), Kinds::ANY)).collect();
                self.compute(span, wanted, |to| Instruction::Record { to, fields })
            }
            Expr::Call(arguments) => {
                let builtin = tree.callee(expr);
                let arguments = self.values(tree.children(arguments), Kinds::ANY).into();
                self.compute(span, wanted, |to| Instruction::Call { to, builtin, arguments })
            }
            Expr::Broken => unreachable!("only programs without errors are translated"),
        }
    }

    /// Several values that are used together, each converted to go with `partner`.
    fn values(&mut self, exprs: &[ExprId], partner: Kinds) -> Vec<Slot> {
        let end = exprs.last().map_or(0, |&last| self.tree.last(last));
        let held = exprs.iter().map(|&expr| {
            let slot = self.value(expr);
            let slot = self.converted_for(
                slot,
                self.tree.span(expr),
                self.kinds(expr),
                partner.without(Kinds::STRING),
            );
            self.held_until(slot, self.tree.last(expr), end)
        });
        held.collect()
    }

    fn prefix(&mut self, operator: TokenId, operand: ExprId, wanted: Option<Slot>) -> Slot {
        let tree = self.tree;
        match (tree.kind(operator), tree.expr(tree.without_parens(operand))) {
            (kind, _) if kind.is_update() => self.update(operator, operand.into(), true),
            // The sign is part of the constant, since 9223372036854775808 alone does not fit in an
            // INT.
            (Kind::Minus, Expr::Literal(number)) => {
                self.constant(tree.kind(number), tree.spelling(number), true)
            }
            (kind, _) => {
                let span = tree.span_of(operator, tree.last(operand));
                let operand = self.value(operand);
                self.compute(span, wanted, |to| Instruction::Unary { to, operator: kind, operand })
            }
        }
    }

    fn ternary(
        &mut self,
        expr: ExprId,
        [condition, then, otherwise]: [ExprId; 3],
        wanted: Option<Slot>,
    ) -> Slot {
        let notes = &self.analysis.notes;
        let to = wanted.unwrap_or_else(|| self.temporary());
        let target = notes.type_of(expr);
        self.either(condition, [then, otherwise], |this, branch| {
            if !this.may_need_conversion(branch, target) {
                return this.value_into(branch, to);
            }
            let from = this.value(branch);
            this.emit(this.tree.span(branch), Instruction::IntToFloat { to, from, target });
        });
        to
    }

    /// Runs a chain up to its last operator, and gives that with its operands.
    pub fn last_operation(&mut self, operands: &[ExprId]) -> (Kind, Slot, Slot) {
        let tree = self.tree;
        let first = tree.first(operands[0]);
        let mut so_far = self.value(operands[0]);
        let mut kinds = self.kinds(operands[0]);
        let (&last, middle) = operands[1..].split_last().expect("a chain has two operands");
        for &operand in middle {
            let (operator, left, right) = self.operation(first, so_far, kinds, operand);
            so_far = self.compute(tree.span_of(first, tree.last(operand)), None, |to| {
                Instruction::Binary { to, operator, left, right }
            });
            kinds = self.kinds(ExprId::of_token(tree.operator_before(operand)));
        }
        self.operation(first, so_far, kinds, last)
    }

    /// The operator before `operand`, and both operands converted. `left` began at the token `first`.
    pub fn operation(
        &mut self,
        first: TokenId,
        left: Slot,
        left_kinds: Kinds,
        operand: ExprId,
    ) -> (Kind, Slot, Slot) {
        let tree = self.tree;
        let token = tree.operator_before(operand);
        let operator = tree.kind(token).applied_operator().unwrap_or(tree.kind(token));
        let left = self.held_until(left, token, tree.last(operand));
        let right = self.value(operand);
        let right_kinds = self.kinds(operand);
        let mixes =
            operator == Kind::Plus && self.analysis.checked.types.rules.adds_strings_to_numbers;
        let partner =
            |kinds: Kinds| if kinds.has(Kinds::STRING) && !mixes { Kinds::ANY } else { kinds };
        let left = self.converted_for(
            left,
            tree.span_of(first, token - 1),
            left_kinds,
            partner(right_kinds),
        );
        (
            operator,
            left,
            self.converted_for(right, tree.span(operand), right_kinds, partner(left_kinds)),
        )
    }

    /// Emits a conversion if, on every path, the value needs one to go with `partner`, as the `1`
    /// of `1 + 0.5` does.
    pub fn converted_for(&mut self, from: Slot, span: Span, own: Kinds, partner: Kinds) -> Slot {
        let is_number = own != Kinds::NONE && own.without(Kinds::NUMBER) == Kinds::NONE;
        match partner {
            Kinds::FLOAT if own == Kinds::INT => self.compute(span, None, |to| {
                Instruction::IntToFloat { to, from, target: TypeId::FLOAT }
            }),
            Kinds::STRING if is_number => {
                self.compute(span, None, |to| Instruction::ToString { to, from })
            }
            _ => from,
        }
    }
}
