//! Anything that changes a variable or a part of one.

use crate::syntax::{
    Expr, ExprId, Statement, StatementKind, Target, TokenId, TokenKind as Kind, Tree,
};

#[derive(Clone, Copy)]
pub struct Assignment {
    pub expr: ExprId,
    pub variable: TokenId,
    /// Whether it changes an item or a field, and not the whole variable.
    pub is_to_part: bool,
    pub change: Change,
}

#[derive(Clone, Copy)]
pub enum Change {
    /// `x = value`.
    Set(ExprId),
    /// `x += n`, `x = x + n`, `x++` and the like, with their binary operator.
    Apply(Kind, Amount),
}

#[derive(Clone, Copy)]
pub enum Amount {
    /// The amount 1, which `++` and `--` imply.
    One,
    Of(ExprId),
}

impl Assignment {
    /// The value of `x = value`, where `x` is a whole variable.
    pub fn new_value(&self) -> Option<ExprId> {
        match self.change {
            Change::Set(value) if !self.is_to_part => Some(value),
            _ => None,
        }
    }
}

impl Tree<'_> {
    pub fn assignment(&self, expr: ExprId) -> Option<Assignment> {
        let expr = self.without_parens(expr);
        let (target, operator) = self.target_and_operator(expr)?;
        let change = match self.expr(expr) {
            Expr::Assign { target, value } => self.change(target, value),
            _ => Change::Apply(self.kind(operator).applied_operator()?, Amount::One),
        };
        let place = self.place(target)?;
        Some(Assignment {
            expr,
            variable: place.variable,
            is_to_part: !place.steps.is_empty(),
            change,
        })
    }

    /// What `assignment` changes.
    pub fn target(&self, assignment: &Assignment) -> Target<'_> {
        self.target_and_operator(assignment.expr).expect("an assignment has a target").0
    }

    fn target_and_operator(&self, expr: ExprId) -> Option<(Target<'_>, TokenId)> {
        match self.expr(expr) {
            Expr::Assign { target, value } => Some((target.into(), self.operator_before(value))),
            Expr::Prefix(operand) if self.kind(self.first(expr)).is_update() => {
                Some((operand.into(), self.first(expr)))
            }
            Expr::Access(children) => {
                let (target, operator, _) = self.split_at_update(self.access(children))?;
                Some((target, operator))
            }
            _ => None,
        }
    }

    /// The assignment that is all of `statement`.
    pub fn assignment_statement(&self, statement: &Statement) -> Option<Assignment> {
        let StatementKind::Expression(expr) = statement.kind else { return None };
        self.assignment(expr)
    }

    /// Every assignment, in the order in which their variables stand in the text.
    pub fn assignments(&self) -> Vec<Assignment> {
        let bare = self
            .all_compound_expressions()
            .filter(|&expr| !matches!(self.expr(expr), Expr::Group(_)));
        let mut all: Vec<_> = bare.filter_map(|expr| self.assignment(expr)).collect();
        all.sort_by_key(|each| each.variable);
        all
    }

    fn change(&self, target: ExprId, value: ExprId) -> Change {
        if let Some(operator) = self.kind(self.operator_before(value)).applied_operator() {
            return Change::Apply(operator, Amount::Of(value));
        }
        let is_arithmetic =
            |kind: Kind| kind.precedence().is_some() && !kind.is_comparison() && !kind.is_logical();
        match self.binary(value).filter(|&(_, operator, _)| is_arithmetic(operator)) {
            Some((left, operator, right)) if self.is_same_value(target, left) => {
                Change::Apply(operator, Amount::Of(right))
            }
            // `s = t + s` puts text in front, so `x = n + x` counts as `x += n` only if `n` is a
            // number.
            Some((left, operator, right))
                if (operator == Kind::Star
                    || operator == Kind::Plus && self.number(left).is_some())
                    && self.is_same_value(target, right) =>
            {
                Change::Apply(operator, Amount::Of(left))
            }
            _ => Change::Set(value),
        }
    }

    /// The number that an amount is, if it is written out.
    pub fn number_of(&self, amount: Amount) -> Option<f64> {
        match amount {
            Amount::One => Some(1.0),
            Amount::Of(expr) => self.number(expr),
        }
    }

    /// What a change adds to its target, if that is a number that is written out.
    pub fn step_of(&self, change: Change) -> Option<f64> {
        match change {
            Change::Apply(Kind::Plus, amount) => self.number_of(amount),
            Change::Apply(Kind::Minus, amount) => self.number_of(amount).map(|number| -number),
            _ => None,
        }
    }
}
