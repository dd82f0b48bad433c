//! Small questions about a piece of code, which several checks ask.

use std::ops::RangeInclusive;

use crate::syntax::{Expr, ExprId, Statement, StatementKind, TokenId, TokenKind as Kind, Tree};

pub fn tokens_of(tree: &Tree, expr: ExprId) -> RangeInclusive<TokenId> {
    tree.first(expr)..=tree.last(expr)
}

pub fn has_effects(tree: &Tree, expr: ExprId) -> bool {
    tokens_of(tree, expr).any(|token| tree.kind(token).has_effect())
}

pub fn same_tokens(
    tree: &Tree,
    left: RangeInclusive<TokenId>,
    right: RangeInclusive<TokenId>,
) -> bool {
    let is_same = |(ours, theirs)| {
        tree.kind(ours) == tree.kind(theirs) && tree.spelling(ours) == tree.spelling(theirs)
    };
    left.end() - left.start() == right.end() - right.start() && left.zip(right).all(is_same)
}

/// Whether the two are written alike and change nothing, and so have one value.
pub fn same_value(tree: &Tree, left: ExprId, right: ExprId) -> bool {
    let [ours, theirs] = [left, right].map(|expr| tokens_of(tree, tree.without_parens(expr)));
    same_tokens(tree, ours, theirs) && !has_effects(tree, left)
}

/// The target and the value of `target = value`.
pub fn plain_assignment(tree: &Tree, expr: ExprId) -> Option<(ExprId, ExprId)> {
    match tree.expr(expr) {
        Expr::Assign { target, value }
            if tree.kind(tree.operator_before(value)) == Kind::Assign =>
        {
            Some((target, value))
        }
        _ => None,
    }
}

pub fn assignment_statement(tree: &Tree, statement: &Statement) -> Option<(ExprId, ExprId)> {
    let StatementKind::Expression(expr) = statement.kind else { return None };
    plain_assignment(tree, expr)
}

pub fn variable(tree: &Tree, expr: ExprId) -> Option<TokenId> {
    if let Expr::Variable(token) = tree.expr(tree.without_parens(expr)) {
        Some(token)
    } else {
        None
    }
}

/// The operand of `NOT`.
pub fn negated(tree: &Tree, expr: ExprId) -> Option<ExprId> {
    let bare = tree.without_parens(expr);
    match tree.expr(bare) {
        Expr::Prefix(operand) if tree.kind(tree.first(bare)) == Kind::Not => Some(operand),
        _ => None,
    }
}

/// The operands of a chain of `operator`, or else just `expr`.
pub fn operands_of(tree: &Tree, expr: ExprId, operator: Kind) -> Vec<ExprId> {
    match tree.expr(tree.without_parens(expr)) {
        Expr::Chain(operands) if tree.chain_operator(operands) == operator => {
            tree.children(operands).to_vec()
        }
        _ => vec![expr],
    }
}

/// The value of a number that is written out, perhaps with a sign.
pub fn number(tree: &Tree, expr: ExprId) -> Option<f64> {
    let bare = tree.without_parens(expr);
    match (tree.expr(bare), tree.kind(tree.first(bare))) {
        (Expr::Literal(token), Kind::Int | Kind::Float) => tree.token_text(token).parse().ok(),
        (Expr::Prefix(operand), Kind::Minus) => number(tree, operand).map(|value| -value),
        (Expr::Prefix(operand), Kind::Plus) => number(tree, operand),
        _ => None,
    }
}

pub fn text_of<'s>(tree: &Tree<'s>, expr: ExprId) -> &'s str {
    &tree.text[tree.span(expr).range()]
}
