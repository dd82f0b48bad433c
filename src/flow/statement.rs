//! Control flow: statements, and the conditions that choose between paths.

use super::graph::{Need, NodeId};
use super::paths::{Builder, Exits, Path};
use super::shape::Kinds;
use crate::syntax::{Children, Expr, ExprId, Statement, StatementKind, TokenKind};

/// The paths on which a condition is true and false.
pub struct Outcomes {
    pub holds: Path,
    pub fails: Path,
}

impl Builder<'_> {
    pub fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        let tree = self.tree;
        if self.has_given_up() {
            return;
        }
        if !matches!(statement.kind, StatementKind::Empty | StatementKind::Block(_)) {
            if !self.is_reachable && !self.in_dead_code {
                self.graph.unreachable.push(tree.span_of(statement.first, statement.last));
            }
            self.in_dead_code = !self.is_reachable;
        }
        match statement.kind {
            StatementKind::Empty | StatementKind::Broken => {}
            StatementKind::Expression(expr) => self.optional(Some(expr)),
            StatementKind::Return(value) => {
                self.optional(value);
                self.is_reachable = false;
            }
            StatementKind::Block(contents) => self.statements(tree.statements(contents)),
            StatementKind::If { condition, then, otherwise } => {
                self.choose(condition, [Some(then), otherwise], |this, body| {
                    body.into_iter().for_each(|body| this.statement(tree.body(body)));
                });
            }
            StatementKind::While { condition, body } => {
                self.loop_while(condition, tree.body(body), None, false)
            }
            StatementKind::For { start, condition, step, body } => {
                self.optional(start);
                let is_sure =
                    start.is_some_and(|start| self.bounds.holds_at_first(start, condition));
                self.loop_while(condition, tree.body(body), step, is_sure);
            }
            StatementKind::Do { body, condition } => {
                let heads = self.enter_loop(statement.first, statement.last);
                self.statement(tree.body(body));
                let outcomes = self.test(condition);
                let fork = self.fork();
                self.follow(&outcomes.holds);
                self.come_round(&heads);
                self.undo_to(fork);
                self.follow(&outcomes.fails);
            }
        }
    }

    fn optional(&mut self, expr: Option<ExprId>) {
        if let Some(expr) = expr {
            self.expression(expr);
        }
    }

    /// `is_sure` means that the body runs at least once, so its assignments hold after the loop.
    fn loop_while(
        &mut self,
        condition: ExprId,
        body: &Statement,
        step: Option<ExprId>,
        is_sure: bool,
    ) {
        let heads = self.enter_loop(self.tree.first(condition), body.last);
        let outcomes = self.test(condition);
        let fork = self.fork();
        self.follow(&outcomes.holds);
        self.statement(body);
        self.optional(step);
        self.come_round(&heads);
        if !(is_sure && self.is_reachable) {
            self.undo_to(fork);
            self.follow(&outcomes.fails);
        }
    }

    /// Walks one branch where `condition` holds and the other where it fails, and joins them.
    pub fn choose<B, T>(
        &mut self,
        condition: ExprId,
        [then, otherwise]: [B; 2],
        mut walk: impl FnMut(&mut Self, B) -> T,
    ) -> [T; 2] {
        let outcomes = self.test(condition);
        let fork = self.fork();
        let [(first, left), (second, right)] =
            [(outcomes.holds, then), (outcomes.fails, otherwise)].map(|(path, branch)| {
                self.follow(&path);
                (walk(self, branch), self.back_to(fork))
            });
        let after = self.meet(left, right);
        self.follow(&after);
        [first, second]
    }

    /// Builds the true and false paths of a condition, and leaves the builder where it was.
    pub fn test(&mut self, condition: ExprId) -> Outcomes {
        let tree = self.tree;
        let bare = tree.without_parens(condition);
        match tree.expr(bare) {
            Expr::Prefix(operand) if tree.kind(tree.first(bare)) == TokenKind::Not => {
                self.test(operand).swapped_if(true)
            }
            Expr::Chain(operands) if tree.chain_operator(operands).is_logical() => {
                self.short_circuit(operands)
            }
            expr => {
                let fork = self.fork();
                let node = self.expression(condition);
                if node != NodeId::BOOL {
                    self.require(node, Need::Kinds(Kinds::BOOL), tree.span(condition));
                }
                let path = self.back_to(fork);
                let mut outcomes = Outcomes { holds: path.clone(), fails: path };
                if let Expr::Literal(token) = expr {
                    outcomes.holds.is_reachable &= tree.kind(token) != TokenKind::False;
                    outcomes.fails.is_reachable &= tree.kind(token) != TokenKind::True;
                }
                outcomes
            }
        }
    }

    /// An `OR` is walked as an `AND` with the outcomes swapped.
    fn short_circuit(&mut self, operands: Children) -> Outcomes {
        let is_or = self.tree.chain_operator(operands) == TokenKind::Or;
        let start = self.fork();
        let mut exits = Exits::default();
        for &operand in self.tree.children(operands) {
            let outcomes = self.test(operand).swapped_if(is_or);
            self.take_exit(&mut exits, &outcomes.fails);
            self.follow_towards(&mut exits, &outcomes.holds);
        }
        Outcomes { holds: self.back_to(start), fails: exits.into() }.swapped_if(is_or)
    }
}

impl Outcomes {
    fn swapped_if(self, swaps: bool) -> Self {
        if swaps { Self { holds: self.fails, fails: self.holds } } else { self }
    }
}
