//! Recognises a `for` whose body is sure to run at least once, such as
//! `for (i = 0; i < length(v); i++)`.
//!
//! It looks only at the syntax. The checker's types ignore paths, so they prove nothing here.

use crate::syntax::{
    Assignment, Builtin, Comparison, Constant, Expr, ExprId, Orders, Step, TokenId,
    TokenKind as Kind, Tree,
};
use crate::types::Names;

/// No vector has more items than this.
const LONGEST_VECTOR: i64 = u32::MAX as i64;

/// What every assignment to a variable gives it, anywhere in the program.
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
    pub fn new(tree: &'a Tree, names: &'a Names) -> Self {
        let mut variables = vec![Always::NeverAssigned; names.count()];
        for expr in tree.all_compound_expressions() {
            // Skip a variable that is already known to hold anything, as most are.
            if let Expr::Assign { target, .. } = tree.expr(expr)
                && let Some(name) =
                    tree.variable(target).and_then(|token| names.of_token(tree, token))
                && variables[name.index()] == Always::Anything
            {
                continue;
            }
            let Some(write) = tree.assignment(expr) else { continue };
            let Some(name) = names.of_token(tree, write.variable) else { continue };
            let known = &mut variables[name.index()];
            if *known != Always::Anything {
                let given = after(tree, &write);
                *known = if [Always::NeverAssigned, given].contains(known) {
                    given
                } else {
                    Always::Anything
                };
            }
        }
        Self { tree, names, variables }
    }

    /// Whether `condition` is true right after `start`. If so, it has no side effects.
    pub fn holds_at_first(&self, start: ExprId, condition: ExprId) -> bool {
        let tree = self.tree;
        let Some((start, comparison)) = tree.assignment(start).zip(tree.comparison(condition))
        else {
            return false;
        };
        let holds = |Comparison { left, right, orders }| {
            tree.variable(left)
                .filter(|&tested| tree.spelling(tested) == tree.spelling(start.variable))?;
            let ((lowest, highest), (least_bound, greatest_bound)) =
                (self.range(start.new_value()?)?, self.range(right)?);
            Some(
                orders.overlaps(Orders::LESS) && highest < least_bound
                    || orders.overlaps(Orders::GREATER) && lowest > greatest_bound,
            )
        };
        comparison.both_ways().into_iter().any(|each| holds(each) == Some(true))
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
                let is_vector =
                    self.always(tree.variable(tree.split(arguments).0)?)? == Always::Vector;
                is_vector.then_some((1, LONGEST_VECTOR))
            }
            Expr::Chain(operands) => {
                let (first, rest) = tree.split(operands);
                rest.iter().try_fold(self.range(first)?, |(least, most), &operand| {
                    let (low, high) = self.range(operand)?;
                    match tree.operator_of(operand) {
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

/// What is known of the variable just after `write`.
fn after(tree: &Tree, write: &Assignment) -> Always {
    let Some(value) = write.new_value().map(|value| tree.without_parens(value)) else {
        // A store into an item fails unless it leaves a vector.
        let is_to_item = tree
            .place(tree.target(write))
            .is_some_and(|place| matches!(place.steps[..], [Step::Index(_), ..]));
        return if is_to_item { Always::Vector } else { Always::Anything };
    };
    match (tree.expr(value), tree.number(value).and_then(|_| tree.constant(value))) {
        (_, Some(Constant::Int(number))) => Always::Number(number),
        (Expr::Vector(_), _) => Always::Vector,
        (Expr::Call(_), _) if tree.callee(value) == Builtin::MultiplicacionEscalar => {
            Always::Vector
        }
        _ => Always::Anything,
    }
}
