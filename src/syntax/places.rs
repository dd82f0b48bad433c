//! Places: a variable followed by any indexes and fields, whatever parentheses are around them.

use super::{Children, Expr, ExprId, Step, TokenId, Tree};

/// What an assignment, `++` or `--` is applied to: `base`, followed by `steps`.
#[derive(Clone, Copy)]
pub struct Target<'t> {
    pub base: ExprId,
    pub steps: &'t [ExprId],
}

pub struct Place {
    pub variable: TokenId,
    /// Only indexes and fields.
    pub steps: Vec<Step>,
}

impl From<ExprId> for Target<'_> {
    fn from(base: ExprId) -> Self {
        Self { base, steps: &[] }
    }
}

impl Tree<'_> {
    /// The base and steps of an [`Expr::Access`].
    pub fn access(&self, children: Children) -> Target<'_> {
        let (base, steps) = self.split(children);
        Target { base, steps }
    }

    #[inline]
    pub fn place(&self, target: Target) -> Option<Place> {
        let mut place = match self.expr(target.base) {
            Expr::Variable(variable) => Place { variable, steps: Vec::new() },
            Expr::Group(inner) => self.place(inner.into())?,
            Expr::Access(children) => self.place(self.access(children))?,
            _ => return None,
        };
        for &step in target.steps {
            match self.step(step) {
                Step::Update(_) => return None,
                step => place.steps.push(step),
            }
        }
        Some(place)
    }

    /// Splits an access at its first `++` or `--`: what that changes, the operator, and the rest.
    pub fn split_at_update<'t>(
        &self,
        access: Target<'t>,
    ) -> Option<(Target<'t>, TokenId, &'t [ExprId])> {
        access.steps.iter().enumerate().find_map(|(at, &step)| match self.step(step) {
            Step::Update(operator) => {
                let target = Target { base: access.base, steps: &access.steps[..at] };
                Some((target, operator, &access.steps[at + 1..]))
            }
            _ => None,
        })
    }

    /// The first and last token of a target.
    pub fn extent(&self, target: Target) -> (TokenId, TokenId) {
        let end_of = |&step| self.end_of_step(self.step(step));
        (self.first(target.base), target.steps.last().map_or(self.last(target.base), end_of))
    }
}
