//! Which statements lie inside which.

use super::token::TokenId;
use super::tree::{ExprId, Statement, StatementKind, Tree};

impl Statement {
    pub fn holds(&self, token: TokenId) -> bool {
        (self.first..=self.last).contains(&token)
    }

    /// The condition of an `if` or a loop.
    pub fn condition(&self) -> Option<ExprId> {
        match self.kind {
            StatementKind::If { condition, .. } => Some(condition),
            _ => self.loop_condition(),
        }
    }

    pub fn loop_condition(&self) -> Option<ExprId> {
        match self.kind {
            StatementKind::While { condition, .. }
            | StatementKind::Do { condition, .. }
            | StatementKind::For { condition, .. } => Some(condition),
            _ => None,
        }
    }
}

impl Tree<'_> {
    /// The statements directly inside `statement`, in two runs since an `if` has two bodies.
    pub fn inner_statements(&self, statement: &Statement) -> [&[Statement]; 2] {
        let one = |body| std::slice::from_ref(self.body(body));
        match statement.kind {
            StatementKind::Block(contents) => [self.statements(contents), &[]],
            StatementKind::If { then, otherwise, .. } => [one(then), otherwise.map_or(&[], one)],
            StatementKind::While { body, .. }
            | StatementKind::Do { body, .. }
            | StatementKind::For { body, .. } => [one(body), &[]],
            _ => [&[], &[]],
        }
    }

    /// The statements that hold `token`, from the outside in.
    pub fn statements_around(&self, token: TokenId) -> impl Iterator<Item = &Statement> {
        std::iter::successors(holder(self.top_level(), token), move |outer| {
            self.inner_statements(outer).into_iter().find_map(|run| holder(run, token))
        })
    }

    /// The body with which `statement` ends, if it ends with one.
    pub fn last_body(&self, statement: &Statement) -> Option<&Statement> {
        let inner = self.inner_statements(statement).into_iter().flatten().next_back();
        inner.filter(|inner| inner.last == statement.last)
    }
}

fn holder(statements: &[Statement], token: TokenId) -> Option<&Statement> {
    let next = statements.get(statements.partition_point(|statement| statement.last < token));
    next.filter(|statement| statement.holds(token))
}
