//! One view of `for`, `while` and `do` loops.

use std::ops::RangeInclusive;

use crate::syntax::{ExprId, Statement, StatementKind, TokenId, Tree};

#[derive(Clone, Copy)]
pub struct Loop<'t> {
    pub statement: &'t Statement,
    pub start: Option<ExprId>,
    pub condition: ExprId,
    pub step: Option<ExprId>,
    pub body: &'t Statement,
    /// False for a `do`, whose body runs before the first test.
    pub tests_first: bool,
}

impl Loop<'_> {
    /// The tokens that run in each round, which leaves out the start of a `for`.
    pub fn round(&self, tree: &Tree) -> RangeInclusive<TokenId> {
        tree.first(self.condition).min(self.body.first)..=self.statement.last
    }
}

impl Tree<'_> {
    pub fn as_loop<'t>(&'t self, statement: &'t Statement) -> Option<Loop<'t>> {
        let (start, condition, step, body) = match statement.kind {
            StatementKind::For { start, condition, step, body } => (start, condition, step, body),
            StatementKind::While { condition, body } | StatementKind::Do { condition, body } => {
                (None, condition, None, body)
            }
            _ => return None,
        };
        let tests_first = !matches!(statement.kind, StatementKind::Do { .. });
        Some(Loop { statement, start, condition, step, body: self.body(body), tests_first })
    }

    pub fn loops(&self) -> impl Iterator<Item = Loop<'_>> {
        self.all_statements().filter_map(|statement| self.as_loop(statement))
    }

    /// From the outside in.
    pub fn loops_around(&self, token: TokenId) -> impl Iterator<Item = Loop<'_>> {
        self.statements_around(token).filter_map(|statement| self.as_loop(statement))
    }

    /// The variable that the start of a `for` sets.
    pub fn counter(&self, of: &Loop) -> Option<TokenId> {
        self.assignment(of.start?)
            .filter(|start| start.new_value().is_some())
            .map(|start| start.variable)
    }
}
