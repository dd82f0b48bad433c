//! Where each variable is named and where it is changed, worked out once for all the checks.

use std::ops::RangeInclusive;

use crate::analysis::Analysis;
use crate::grouped::Grouped;
use crate::syntax::{NameRole, StatementKind, TokenId, TokenKind, Tree};
use crate::types::Symbol;

pub struct Uses<'a> {
    pub analysis: &'a Analysis<'a>,
    pub tree: &'a Tree<'a>,
    /// For each symbol, the tokens that name it as a variable, in order.
    mentions: Grouped,
    /// Those of them at which it, or a part of it, is changed.
    writes: Grouped,
    returns: Vec<TokenId>,
}

impl<'a> Uses<'a> {
    pub fn new(analysis: &'a Analysis<'a>) -> Self {
        let (tree, names) = (&analysis.tree, &analysis.checked.names);
        let by_symbol = |pairs: Vec<(TokenId, Symbol)>| {
            Grouped::new(names.count(), || pairs.iter().map(|&(token, name)| (name.index(), token)))
        };
        let variables = tree.names().filter(|&(_, role)| role == NameRole::Variable);
        let mentions = by_symbol(
            variables
                .filter_map(|(token, _)| Some((token, names.of_token(tree, token)?)))
                .collect(),
        );
        let writes = by_symbol(analysis.notes.assigned_in_order());
        let returns =
            tree.all_statements().filter(|each| matches!(each.kind, StatementKind::Return(_)));
        let mut returns: Vec<_> = returns.map(|statement| statement.first).collect();
        returns.sort_unstable();
        Self { analysis, tree, mentions, writes, returns }
    }

    pub fn symbol(&self, token: TokenId) -> Option<Symbol> {
        self.analysis.checked.names.of_token(self.tree, token)
    }

    /// Every mention of the variable that `token` names.
    pub fn mentions(&self, token: TokenId) -> &[TokenId] {
        self.symbol(token).map_or(&[], |name| self.mentions.of(name.index()))
    }

    /// Every change to the variable that `token` names.
    pub fn writes(&self, token: TokenId) -> &[TokenId] {
        self.symbol(token).map_or(&[], |name| self.writes.of(name.index()))
    }

    /// The mentions and the changes of each variable.
    pub fn each_variable(&self) -> impl Iterator<Item = (&[TokenId], &[TokenId])> {
        self.mentions.lists().zip(self.writes.lists())
    }

    pub fn is_changed_in(&self, variable: TokenId, tokens: &RangeInclusive<TokenId>) -> bool {
        !within(self.writes(variable), tokens).is_empty()
    }

    pub fn may_return_in(&self, tokens: &RangeInclusive<TokenId>) -> bool {
        !within(&self.returns, tokens).is_empty()
    }

    /// The variables among `tokens`.
    pub fn variables_in(&self, tokens: RangeInclusive<TokenId>) -> impl Iterator<Item = TokenId> {
        let tree = self.tree;
        let is_label = move |token: TokenId| {
            tree.kind(token + 1) == TokenKind::Colon
                && matches!(tree.kind(token - 1), TokenKind::OpenBrace | TokenKind::Comma)
        };
        tokens.filter(move |&token| tree.names_variable(token) && !is_label(token))
    }
}

/// Those of the sorted `tokens` that lie in `range`.
pub fn within<'t>(tokens: &'t [TokenId], range: &RangeInclusive<TokenId>) -> &'t [TokenId] {
    let rest = &tokens[tokens.partition_point(|token| token < range.start())..];
    &rest[..rest.partition_point(|token| token <= range.end())]
}
