//! A run of top-level statements, with all that is inside them.

use std::ops::RangeInclusive;

use super::Loop;
use crate::syntax::{Expr, ExprId, Statement, TokenId, Tree};

pub struct Part<'t> {
    pub top_level: &'t [Statement],
    pub tokens: RangeInclusive<TokenId>,
    tree: &'t Tree<'t>,
    /// The same statements, and the one after them.
    with_next: &'t [Statement],
}

impl Tree<'_> {
    /// The whole program, `size` top-level statements at a time.
    pub fn parts(&self, size: usize) -> impl Iterator<Item = Part<'_>> {
        let all = self.top_level();
        (0..all.len()).step_by(size).map(move |start| {
            let up_to = |end: usize| &all[start..end.min(all.len())];
            let top_level = up_to(start + size);
            let tokens = top_level[0].first..=top_level[top_level.len() - 1].last;
            Part { top_level, tokens, tree: self, with_next: up_to(start + size + 1) }
        })
    }
}

impl<'t> Part<'t> {
    /// Every statement at every depth, in no particular order.
    pub fn statements(&self) -> impl Iterator<Item = &'t Statement> {
        self.own(&self.tree.arenas.nested, |each| each.first).iter().chain(self.top_level)
    }

    /// Every expression that is more than a token, children before parents.
    pub fn expressions(&self) -> impl Iterator<Item = ExprId> {
        let end_before = |token| self.tree.arenas.nodes.partition_point(|node| node.last < token);
        (end_before(*self.tokens.start())..end_before(self.tokens.end() + 1)).map(ExprId::of_node)
    }

    pub fn loops(&self) -> impl Iterator<Item = Loop<'t>> {
        self.statements().filter_map(|statement| self.tree.as_loop(statement))
    }

    pub fn ternaries(&self) -> impl Iterator<Item = [ExprId; 3]> {
        self.expressions().filter_map(|expr| match self.tree.expr(expr) {
            Expr::Ternary(parts) => Some(self.tree.ternary(parts)),
            _ => None,
        })
    }

    /// Each two statements in a row. The second may be the first of the next part.
    pub fn neighbours(&self) -> impl Iterator<Item = &'t [Statement]> {
        let blocks = self.statements().filter(|each| each.is_block());
        let lists = blocks.map(|block| self.tree.statements_of(block)).chain([self.with_next]);
        lists.flat_map(|statements| statements.windows(2))
    }

    /// Those of `items` whose token lies in this part. Those of earlier parts must come first.
    pub fn own<'a, T>(&self, items: &'a [T], token: impl Fn(&T) -> TokenId) -> &'a [T] {
        let rest = &items[items.partition_point(|item| token(item) < *self.tokens.start())..];
        &rest[..rest.partition_point(|item| token(item) <= *self.tokens.end())]
    }
}
