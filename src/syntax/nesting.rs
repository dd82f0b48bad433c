//! Which statements lie inside which.

use std::ops::RangeInclusive;

use super::token::TokenId;
use super::tree::{ExprId, Statement, StatementKind, Tree};

impl Statement {
    pub fn tokens(&self) -> RangeInclusive<TokenId> {
        self.first..=self.last
    }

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

    /// The contents of a block, or else just the statement.
    pub fn statements_of<'t>(&'t self, body: &'t Statement) -> &'t [Statement] {
        match body.kind {
            StatementKind::Block(contents) => self.statements(contents),
            _ => std::slice::from_ref(body),
        }
    }

    /// The top level, and the contents of every block.
    pub fn statement_lists(&self) -> impl Iterator<Item = &[Statement]> {
        let blocks = self.all_statements().filter(|each| each.is_block());
        blocks.map(|block| self.statements_of(block)).chain([self.top_level()])
    }

    /// At the top level and in each block around `token`, the statements that end before it.
    pub fn statements_before(&self, token: TokenId) -> impl Iterator<Item = &[Statement]> {
        let blocks = self.statements_around(token).filter(|each| each.is_block());
        let lists =
            [self.top_level()].into_iter().chain(blocks.map(|block| self.statements_of(block)));
        lists.map(move |list| &list[..list.partition_point(|each| each.last < token)])
    }

    /// The two statements of one block, or of the top level, that hold these tokens.
    pub fn siblings_around(
        &self,
        one: TokenId,
        other: TokenId,
    ) -> Option<(&Statement, &Statement)> {
        let mut is_list = true;
        for (ours, theirs) in self.statements_around(one).zip(self.statements_around(other)) {
            if !std::ptr::eq(ours, theirs) {
                return is_list.then_some((ours, theirs));
            }
            is_list = ours.is_block();
        }
        None
    }

    /// An `if`, and each `else if` after it.
    pub fn arms<'t>(&'t self, first: &'t Statement) -> impl Iterator<Item = &'t Statement> {
        let chain = std::iter::successors(Some(first), |arm| self.inner_statements(arm)[1].first());
        chain.take_while(|arm| matches!(arm.kind, StatementKind::If { .. }))
    }

    pub fn else_keyword(&self, statement: &Statement) -> Option<TokenId> {
        self.inner_statements(statement)[1].first().map(|otherwise| otherwise.first - 1)
    }

    /// The first and last token of `if (…)`, `while (…)` or `for (…)`, or of the `while (…);` of a `do`.
    pub fn header(&self, statement: &Statement) -> Option<(TokenId, TokenId)> {
        let body = statement.condition().and(self.inner_statements(statement)[0].first())?;
        Some(match statement.kind {
            StatementKind::Do { .. } => (body.last + 1, statement.last),
            _ => (statement.first, body.first - 1),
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
