//! Whether two pieces of code say the same.

use super::assignment::{Amount, Change};
use crate::syntax::{Children, Expr, ExprId, Statement, StatementKind, Step, Target, Tree};

impl Tree<'_> {
    /// Whether the two say the same and change nothing, and so have one value.
    pub fn is_same_value(&self, left: ExprId, right: ExprId) -> bool {
        self.is_same_code(left, right) && !self.has_effects(left)
    }

    pub fn is_same_code(&self, left: ExprId, right: ExprId) -> bool {
        let (left, right) = (self.without_parens(left), self.without_parens(right));
        let all = |ours: Children, theirs: Children| {
            self.are_all_same(self.children(ours), self.children(theirs))
        };
        let same_start = || self.spelling(self.first(left)) == self.spelling(self.first(right));
        match (self.expr(left), self.expr(right)) {
            (Expr::Variable(_), Expr::Variable(_)) => same_start(),
            (Expr::Literal(_), Expr::Literal(_)) => {
                same_start()
                    || self.constant(left).is_some_and(|ours| Some(ours) == self.constant(right))
            }
            (Expr::Prefix(ours), Expr::Prefix(theirs)) => {
                same_start() && self.is_same_code(ours, theirs)
            }
            (Expr::Access(ours), Expr::Access(theirs)) => {
                self.is_same_target(self.access(ours), self.access(theirs))
            }
            (Expr::Chain(_), Expr::Chain(_)) => self.is_same_chain(left, right),
            (Expr::Assign { .. }, Expr::Assign { .. }) => self.is_same_assignment(left, right),
            (Expr::Call(ours), Expr::Call(theirs)) => same_start() && all(ours, theirs),
            (Expr::Record(ours), Expr::Record(theirs)) => {
                let labels = |values| {
                    self.children(values).iter().map(|&value| self.token_text(self.field_of(value)))
                };
                labels(ours).eq(labels(theirs)) && all(ours, theirs)
            }
            (Expr::Ternary(ours), Expr::Ternary(theirs))
            | (Expr::List(ours), Expr::List(theirs))
            | (Expr::Vector(ours), Expr::Vector(theirs)) => all(ours, theirs),
            _ => false,
        }
    }

    fn are_all_same(&self, ours: &[ExprId], theirs: &[ExprId]) -> bool {
        ours.len() == theirs.len()
            && ours.iter().zip(theirs).all(|(&ours, &theirs)| self.is_same_code(ours, theirs))
    }

    fn is_same_chain(&self, left: ExprId, right: ExprId) -> bool {
        if let Some((ours, theirs)) = self.comparison(left).zip(self.comparison(right)) {
            let mut readings =
                theirs.both_ways().into_iter().filter(|each| each.orders == ours.orders);
            return readings
                .any(|each| self.are_all_same(&[ours.left, ours.right], &[each.left, each.right]));
        }
        let (ours, theirs) = (self.terms(left), self.terms(right));
        let mut pairs = ours.iter().zip(&*theirs).skip(1);
        self.are_all_same(&ours, &theirs)
            && pairs.all(|(&ours, &theirs)| self.operator_of(ours) == self.operator_of(theirs))
    }

    pub fn is_same_target(&self, left: Target, right: Target) -> bool {
        let ((our_base, ours), (their_base, theirs)) =
            (self.flattened(left), self.flattened(right));
        let is_same_step = |pair| match pair {
            (&Step::Index(ours), &Step::Index(theirs)) => self.is_same_code(ours, theirs),
            (&Step::Field(ours), &Step::Field(theirs))
            | (&Step::Update(ours), &Step::Update(theirs)) => {
                self.token_text(ours) == self.token_text(theirs)
            }
            _ => false,
        };
        ours.len() == theirs.len()
            && self.is_same_code(our_base, their_base)
            && ours.iter().zip(&theirs).all(is_same_step)
    }

    /// The base and all the steps of a target such as `(m[i])[j]`.
    fn flattened(&self, target: Target) -> (ExprId, Vec<Step>) {
        let (base, mut steps) = match self.expr(self.without_parens(target.base)) {
            Expr::Access(children) => self.flattened(self.access(children)),
            _ => (target.base, Vec::new()),
        };
        steps.extend(target.steps.iter().map(|&step| self.step(step)));
        (base, steps)
    }

    fn is_same_assignment(&self, left: ExprId, right: ExprId) -> bool {
        let Some((ours, theirs)) = self.assignment(left).zip(self.assignment(right)) else {
            return false;
        };
        self.is_same_target(self.target(&ours), self.target(&theirs))
            && match (ours.change, theirs.change) {
                (Change::Set(ours), Change::Set(theirs)) => self.is_same_code(ours, theirs),
                (Change::Apply(operator, ours), Change::Apply(other, theirs))
                    if operator == other =>
                {
                    match (ours, theirs) {
                        (Amount::Of(ours), Amount::Of(theirs)) => self.is_same_code(ours, theirs),
                        _ => self.number_of(ours) == self.number_of(theirs),
                    }
                }
                _ => false,
            }
    }

    /// Braces around a single statement make no difference.
    pub fn is_same_statement(&self, left: &Statement, right: &Statement) -> bool {
        // Where the value is not used, `i++` is `i += 1`.
        let effect = |ours: Option<ExprId>, theirs: Option<ExprId>| match (ours, theirs) {
            (Some(ours), Some(theirs)) => {
                self.is_same_assignment(ours, theirs) || self.is_same_code(ours, theirs)
            }
            _ => ours.is_none() && theirs.is_none(),
        };
        let (ours, theirs) = (self.statements_of(left), self.statements_of(right));
        let ([left], [right]) = (ours, theirs) else {
            return ours.len() == theirs.len()
                && ours.len() != 1
                && ours
                    .iter()
                    .zip(theirs)
                    .all(|(ours, theirs)| self.is_same_statement(ours, theirs));
        };
        let headers_are_same = match (left.kind, right.kind) {
            (StatementKind::Expression(ours), StatementKind::Expression(theirs)) => {
                effect(Some(ours), Some(theirs))
            }
            (StatementKind::Return(ours), StatementKind::Return(theirs)) => effect(ours, theirs),
            (
                StatementKind::For { start, step, .. },
                StatementKind::For { start: their_start, step: their_step, .. },
            ) => effect(start, their_start) && effect(step, their_step),
            (ours, theirs) => std::mem::discriminant(&ours) == std::mem::discriminant(&theirs),
        };
        let [ours, theirs] = [left, right].map(|each| self.inner_statements(each).concat());
        headers_are_same
            && effect(left.condition(), right.condition())
            && ours.len() == theirs.len()
            && ours.iter().zip(&theirs).all(|(ours, theirs)| self.is_same_statement(ours, theirs))
    }
}
