//! Tells a `for` that is sure to go round, such as `for (i = 0; i < length(v); i++)`.

use crate::syntax::{Builtin, Expr, ExprId, TokenId, TokenKind as Kind, Tree};
use crate::types::{Names, Notes, Types};

/// What holds of a variable whenever it has a value.
#[derive(Clone, Copy, PartialEq)]
enum Always {
    NeverAssigned,
    Number(i64),
    Vector,
    Anything,
}

pub struct Bounds<'a> {
    tree: &'a Tree<'a>,
    names: &'a Names<'a>,
    variables: Vec<Always>,
}

impl<'a> Bounds<'a> {
    pub fn new(tree: &'a Tree, names: &'a Names, types: &Types, notes: &Notes) -> Self {
        let mut variables = vec![Always::NeverAssigned; names.count()];
        for assignment in &notes.assignments {
            let (token, known) = (assignment.variable, &mut variables[assignment.name.index()]);
            if *known == Always::Anything {
                continue;
            }
            let given = match tree.kind(token + 1) {
                _ if types.element(assignment.ty).is_some() => Always::Vector,
                Kind::Assign if matches!(tree.kind(token + 3), Kind::Semicolon | Kind::Comma) => {
                    tree.token_text(token + 2).parse().map_or(Always::Anything, Always::Number)
                }
                _ => Always::Anything,
            };
            *known = if [Always::NeverAssigned, given].contains(known) {
                given
            } else {
                Always::Anything
            };
        }
        Self { tree, names, variables }
    }

    /// Whether `condition`, which then has no effects, holds just after `start`.
    pub fn holds_at_first(&self, start: ExprId, condition: ExprId) -> bool {
        let tree = self.tree;
        let holds = || {
            let Expr::Assign { target, value } = tree.expr(start) else { return None };
            let Expr::Chain(operands) = tree.expr(condition) else { return None };
            let &[counter, bound] = tree.children(operands) else { return None };
            let (Expr::Variable(set), Expr::Variable(tested)) =
                (tree.expr(target), tree.expr(counter))
            else {
                return None;
            };
            let (first, bound) = (self.range(value)?, self.range(bound)?);
            let is_below = match tree.chain_operator(operands) {
                Kind::Less => first.1 < bound.0,
                Kind::Greater => first.0 > bound.1,
                _ => false,
            };
            Some(
                is_below
                    && tree.kind(set + 1) == Kind::Assign
                    && tree.spelling(set) == tree.spelling(tested),
            )
        };
        holds().unwrap_or(false)
    }

    /// The least and the greatest value of an INT expression.
    fn range(&self, expr: ExprId) -> Option<(i64, i64)> {
        let tree = self.tree;
        let exactly = |number| Some((number, number));
        let bare = tree.without_parens(expr);
        match tree.expr(bare) {
            Expr::Literal(token) => exactly(tree.token_text(token).parse().ok()?),
            Expr::Variable(token) => match self.always(token)? {
                Always::Number(number) => exactly(number),
                _ => None,
            },
            Expr::Prefix(operand) if tree.kind(tree.first(bare)) == Kind::Minus => {
                let (least, most) = self.range(operand)?;
                Some((most.checked_neg()?, least.checked_neg()?))
            }
            // A vector is never empty.
            Expr::Call(arguments) if tree.callee(bare) == Builtin::Length => {
                match tree.expr(tree.split(arguments).0) {
                    Expr::Variable(token) if self.always(token)? == Always::Vector => {
                        Some((1, u32::MAX.into()))
                    }
                    _ => None,
                }
            }
            Expr::Chain(operands) => {
                let (first, rest) = tree.split(operands);
                rest.iter().try_fold(self.range(first)?, |(least, most), &operand| {
                    let (low, high) = self.range(operand)?;
                    match tree.kind(tree.operator_before(operand)) {
                        Kind::Plus => least.checked_add(low).zip(most.checked_add(high)),
                        Kind::Minus => least.checked_sub(high).zip(most.checked_sub(low)),
                        _ => None,
                    }
                })
            }
            _ => None,
        }
    }

    fn always(&self, variable: TokenId) -> Option<Always> {
        let name = self.names.of_token(self.tree, variable)?;
        Some(self.variables[name.index()])
    }
}
