//! Statements and conditions, as labels and jumps.

use super::lowering::Lowering;
use super::{Instruction, Label};
use crate::syntax::{Expr, ExprId, Statement, StatementKind, TokenKind};

impl Lowering<'_, '_> {
    pub fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        let tree = self.tree;
        let span = self.tree.span_of(statement.first, statement.last);
        match statement.kind {
            StatementKind::Empty | StatementKind::Broken => {}
            StatementKind::Expression(expr) => self.unit(span, None, |this| this.discard(expr)),
            StatementKind::Return(value) => self.unit(span, None, |this| {
                let value = value.map(|value| this.value(value));
                this.emit(span, Instruction::Return(value));
            }),
            StatementKind::Block(contents) => self.statements(tree.statements(contents)),
            StatementKind::If { condition, then, otherwise: Some(otherwise) } => {
                self.branches(Self::test, condition, [then, otherwise], |this, body| {
                    this.statement(tree.body(body))
                });
            }
            StatementKind::If { condition, then, otherwise: None } => {
                let end = self.new_label();
                self.test(condition, false, end);
                self.statement(tree.body(then));
                self.place_label(end);
            }
            StatementKind::While { condition, body } => {
                self.loop_while(condition, tree.body(body), None)
            }
            StatementKind::For { start, condition, step, body } => {
                start.into_iter().for_each(|start| self.header_part(start));
                self.loop_while(condition, tree.body(body), step);
            }
            StatementKind::Do { body, condition } => {
                let top = self.new_label();
                self.place_label(top);
                self.statement(tree.body(body));
                self.test(condition, true, top);
            }
        }
    }

    /// The test goes below the body, so that each round takes one jump.
    fn loop_while(&mut self, condition: ExprId, body: &Statement, step: Option<ExprId>) {
        let (top, test) = (self.new_label(), self.new_label());
        self.emit(self.tree.span(condition), Instruction::Jump(test));
        self.place_label(top);
        self.statement(body);
        step.into_iter().for_each(|step| self.header_part(step));
        self.place_label(test);
        self.test(condition, true, top);
    }

    fn header_part(&mut self, part: ExprId) {
        self.unit(self.tree.span(part), None, |this| this.discard(part));
    }

    /// As [`Self::jump_when`], for the condition of a statement.
    fn test(&mut self, condition: ExprId, when: bool, label: Label) {
        self.unit(self.tree.span(condition), Some((when, label)), |this| {
            this.jump_when(condition, when, label)
        });
    }

    /// Inside an expression, runs the first branch if `condition` holds, and else the second.
    pub fn either<B>(
        &mut self,
        condition: ExprId,
        branches: [B; 2],
        lower: impl FnMut(&mut Self, B),
    ) {
        self.branches(Self::jump_when, condition, branches, lower);
    }

    fn branches<B>(
        &mut self,
        jump_when: fn(&mut Self, ExprId, bool, Label),
        condition: ExprId,
        [then, otherwise]: [B; 2],
        mut lower: impl FnMut(&mut Self, B),
    ) {
        let (second, end) = (self.new_label(), self.new_label());
        jump_when(self, condition, false, second);
        lower(self, then);
        self.emit(self.tree.span(condition), Instruction::Jump(end));
        self.place_label(second);
        lower(self, otherwise);
        self.place_label(end);
    }

    /// Jumps to `label` if `condition` is `when`, and else goes on.
    fn jump_when(&mut self, condition: ExprId, when: bool, label: Label) {
        let tree = self.tree;
        let bare = tree.without_parens(condition);
        let span = tree.span(condition);
        match tree.expr(bare) {
            Expr::Prefix(operand) if tree.kind(tree.first(bare)) == TokenKind::Not => {
                self.jump_when(operand, !when, label)
            }
            Expr::Chain(operands) if tree.chain_operator(operands).is_logical() => {
                let deciding = tree.chain_operator(operands) == TokenKind::Or;
                self.short_circuit(tree.children(operands), deciding, when, label);
            }
            Expr::Chain(operands) if tree.chain_operator(operands).is_comparison() => {
                let (operator, left, right) = self.last_operation(tree.children(operands));
                self.emit(span, Instruction::JumpIfCompared { operator, left, right, when, label });
            }
            _ => {
                let condition = self.value(condition);
                self.emit(span, Instruction::JumpIf { condition, when, label });
            }
        }
    }

    /// Short-circuit evaluation. The first operand that is `deciding` (true for `OR`, false for
    /// `AND`) gives the result.
    fn short_circuit(&mut self, operands: &[ExprId], deciding: bool, when: bool, label: Label) {
        let past = self.new_label();
        let (&last, earlier) = operands.split_last().expect("a chain has operands");
        for &operand in earlier {
            self.jump_when(operand, deciding, if deciding == when { label } else { past });
        }
        self.jump_when(last, when, label);
        self.place_label(past);
    }
}
