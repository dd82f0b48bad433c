//! Operators and their operands, and small questions about an expression.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use foldhash::HashSet;

use crate::syntax::{Expr, ExprId, TokenId, TokenKind as Kind, Tree};

impl<'s> Tree<'s> {
    /// The two operands and the operator of `a + b`.
    pub fn binary(&self, expr: ExprId) -> Option<(ExprId, Kind, ExprId)> {
        let Expr::Chain(operands) = self.expr(self.without_parens(expr)) else { return None };
        let &[left, right] = self.children(operands) else { return None };
        let is_longer = self.inner_chain(self.without_parens(expr)).is_some();
        (!is_longer).then(|| (left, self.chain_operator(operands), right))
    }

    /// The operands of a chain, where `(a + b) + c` has three. Anything else has none.
    pub fn terms(&self, expr: ExprId) -> Cow<'_, [ExprId]> {
        let bare = self.without_parens(expr);
        let Expr::Chain(operands) = self.expr(bare) else { return Cow::Borrowed(&[]) };
        match self.inner_chain(bare) {
            Some(inner) => [&self.terms(inner), self.split(operands).1].concat().into(),
            None => self.children(operands).into(),
        }
    }

    /// The first operand of `chain`, if it is a chain of the same precedence in parentheses.
    fn inner_chain(&self, chain: ExprId) -> Option<ExprId> {
        let Expr::Chain(operands) = self.expr(chain) else { return None };
        let Expr::Group(inner) = self.expr(self.split(operands).0) else { return None };
        Some(self.without_parens(inner))
            .filter(|&inner| self.precedence(inner) == self.precedence(chain))
    }

    /// Every chain that is not just the start of a longer one.
    pub fn chains(&self) -> Vec<ExprId> {
        let is_chain = |&expr: &ExprId| matches!(self.expr(expr), Expr::Chain(_));
        let mut chains: Vec<_> = self.all_compound_expressions().filter(is_chain).collect();
        let starts: HashSet<_> =
            chains.iter().filter_map(|&chain| self.inner_chain(chain)).collect();
        chains.retain(|chain| !starts.contains(chain));
        chains
    }

    /// The operator before an operand that is not the first of its chain.
    pub fn operator_of(&self, operand: ExprId) -> Kind {
        self.kind(self.operator_before(operand))
    }

    /// The operands of a chain of `AND` or of `OR`, or else just `expr`.
    pub fn joined_by(&self, operator: Kind, expr: ExprId) -> Vec<ExprId> {
        match *self.terms(expr) {
            [_, second, ..] if self.operator_of(second) == operator => {
                self.terms(expr).into_owned()
            }
            _ => vec![expr],
        }
    }

    /// Each of `operands` with up to `reach` of those after it, if nothing between them has an effect.
    pub fn pure_pairs<'t>(
        &'t self,
        operands: &'t [ExprId],
        reach: usize,
    ) -> impl Iterator<Item = (ExprId, ExprId)> + 't {
        operands.split(|&operand| self.has_effects(operand)).flat_map(move |pure| {
            (0..pure.len()).flat_map(move |at| {
                pure[at + 1..].iter().take(reach).map(move |&later| (pure[at], later))
            })
        })
    }

    /// The operator and the operand of `-x`, `NOT x` and the like.
    pub fn prefixed(&self, expr: ExprId) -> Option<(Kind, ExprId)> {
        let bare = self.without_parens(expr);
        let Expr::Prefix(operand) = self.expr(bare) else { return None };
        Some((self.kind(self.first(bare)), operand))
    }

    pub fn negated(&self, expr: ExprId) -> Option<ExprId> {
        self.prefixed(expr)
            .filter(|&(operator, _)| operator == Kind::Not)
            .map(|(_, operand)| operand)
    }

    /// The token of an expression that is just a variable.
    pub fn variable(&self, expr: ExprId) -> Option<TokenId> {
        if let Expr::Variable(token) = self.expr(self.without_parens(expr)) {
            Some(token)
        } else {
            None
        }
    }

    pub fn tokens_of(&self, expr: ExprId) -> RangeInclusive<TokenId> {
        self.first(expr)..=self.last(expr)
    }

    pub fn text_of(&self, expr: ExprId) -> &'s str {
        &self.text[self.span(expr).range()]
    }

    /// Whether it assigns or prints.
    pub fn has_effects(&self, expr: ExprId) -> bool {
        self.tokens_of(expr).any(|token| self.kind(token).has_effect())
    }
}
