//! Where each variable is named and where it is changed, worked out once for all the checks.

use std::ops::RangeInclusive;

use crate::analysis::Analysis;
use crate::syntax::{NameRole, StatementKind, TokenId, TokenKind, Tree};
use crate::types::Symbol;

pub struct Uses<'a> {
    pub analysis: &'a Analysis<'a>,
    pub tree: &'a Tree<'a>,
    /// For each symbol, the tokens that name it as a variable, in order.
    mentions: Vec<Vec<TokenId>>,
    /// Those of them at which it, or a part of it, is changed.
    writes: Vec<Vec<TokenId>>,
    returns: Vec<TokenId>,
}

impl<'a> Uses<'a> {
    pub fn new(analysis: &'a Analysis<'a>) -> Self {
        let (tree, symbols) = (&analysis.tree, analysis.checked.names.count());
        let (mut mentions, mut writes) = (vec![Vec::new(); symbols], vec![Vec::new(); symbols]);
        for (token, _) in tree.names().filter(|&(_, role)| role == NameRole::Variable) {
            analysis
                .checked
                .names
                .of_token(tree, token)
                .inspect(|name| mentions[name.index()].push(token));
        }
        analysis
            .notes
            .assignments
            .iter()
            .for_each(|each| writes[each.name.index()].push(each.variable));
        writes.iter_mut().for_each(|tokens| tokens.sort());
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
        self.symbol(token).map_or(&[], |name| &self.mentions[name.index()])
    }

    /// Every change to the variable that `token` names.
    pub fn writes(&self, token: TokenId) -> &[TokenId] {
        self.symbol(token).map_or(&[], |name| &self.writes[name.index()])
    }

    /// The mentions and the changes of each variable.
    pub fn each_variable(&self) -> impl Iterator<Item = (&[TokenId], &[TokenId])> {
        self.mentions
            .iter()
            .zip(&self.writes)
            .map(|(mentions, writes)| (&mentions[..], &writes[..]))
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
