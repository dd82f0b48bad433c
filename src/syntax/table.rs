//! A value for each expression of a tree.

use std::ops::{Index, IndexMut};

use super::tree::{ExprId, Tree};

pub struct ExprTable<T> {
    /// First the values of the tokens, and then those of the nodes.
    values: Vec<T>,
    tokens: usize,
}

impl<T: Clone> ExprTable<T> {
    pub fn new(tree: &Tree, initial: T) -> Self {
        let tokens = tree.tokens.len();
        Self { values: vec![initial; tokens + tree.arenas.nodes.len()], tokens }
    }
}

impl<T> ExprTable<T> {
    #[inline]
    fn place_of(&self, expr: ExprId) -> usize {
        expr.node().map_or_else(|token| token as usize, |node| self.tokens + node)
    }
}

impl<T> Index<ExprId> for ExprTable<T> {
    type Output = T;

    #[inline]
    fn index(&self, expr: ExprId) -> &T {
        &self.values[self.place_of(expr)]
    }
}

impl<T> IndexMut<ExprId> for ExprTable<T> {
    #[inline]
    fn index_mut(&mut self, expr: ExprId) -> &mut T {
        let place = self.place_of(expr);
        &mut self.values[place]
    }
}
