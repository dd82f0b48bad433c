//! A read that is guarded as its assignment is.
//!
//! ```text
//! if (a > 0) r = 9 / a;  …  if (a > 0) print(r);                 the same condition
//! if (…) { found = true; pos = i; }  …  if (found) print(pos);   a flag set beside the value
//! if (…) { w[k] = x; k++; }  …  if (k > 0) print(w);             a companion changed beside it
//! ```

use super::budget::Budget;
use crate::lint::program::{Program, Tokens};
use crate::syntax::{
    Comparison, Constant, ExprId, Statement, StatementKind, TokenId, TokenKind as Kind,
};

/// A condition, and whether it held.
pub type Fact = (ExprId, bool);

/// What is known to hold where a value is read.
pub struct Guards<'a> {
    program: &'a Program<'a>,
    budget: &'a Budget,
    first_store: TokenId,
    facts: Vec<Fact>,
    /// The statement of the read, up to the read, if an `AND`, `OR` or `?` there may guard it.
    lead_in: Option<Tokens>,
}

impl<'a> Guards<'a> {
    pub fn of(
        program: &'a Program<'a>,
        read: TokenId,
        first_store: TokenId,
        budget: &'a Budget,
    ) -> Self {
        let tree = program.tree;
        let branches = |lead_in: &Tokens| {
            lead_in
                .clone()
                .any(|token| tree.kind(token).is_logical() || tree.kind(token) == Kind::Question)
        };
        let lead_in =
            tree.statements_around(read).last().map(|own| own.first..=read).filter(branches);
        let mut guards = Self { program, budget, first_store, facts: Vec::new(), lead_in };
        let earlier = tree.statements_before(read).flatten().take_while(|_| budget.spend());
        earlier
            .filter(|each| each.last >= first_store)
            .for_each(|each| guards.learn_from_passing(each));
        for statement in tree.statements_around(read) {
            let [first, second] = tree
                .inner_statements(statement)
                .map(|run| run.first().is_some_and(|body| body.holds(read)));
            if let Some(condition) = statement.condition().filter(|_| first || second) {
                guards.learn((condition, first));
            }
        }
        guards
    }

    /// After `if (c) return;` or `while (c) …`, `c` has failed.
    fn learn_from_passing(&mut self, statement: &Statement) {
        let tree = self.program.tree;
        let failed = match statement.kind {
            StatementKind::If { condition, then, otherwise: None } => {
                self.program.may_return_in(&tree.body(then).tokens()).then_some(condition)
            }
            // Only a loop that has a single way out says why it ended.
            _ => statement
                .loop_condition()
                .filter(|&condition| tree.joined_by(Kind::And, condition).len() == 1),
        };
        failed.into_iter().for_each(|condition| self.learn((condition, false)));
    }

    fn learn(&mut self, (condition, holds): Fact) {
        let tree = self.program.tree;
        let parts = tree.joined_by(if holds { Kind::And } else { Kind::Or }, condition);
        match tree.negated(condition) {
            Some(operand) => self.learn((operand, !holds)),
            None if parts.len() > 1 => parts.into_iter().for_each(|part| self.learn((part, holds))),
            None => {}
        }
        self.facts.push((condition, holds));
    }

    /// Whether reaching the read suggests that `body`, which `guard` leads to, has run.
    pub fn imply(&self, guard: Fact, body: &Statement) -> bool {
        let mut facts = self.facts.iter().copied().take_while(|_| self.budget.spend());
        facts.any(|fact| self.is_same_condition(fact, guard) || self.is_set_beside(fact, body))
            || self.lead_in.clone().is_some_and(|tokens| self.has_companion(tokens, body))
    }

    fn is_same_condition(&self, known: Fact, guard: Fact) -> bool {
        let tree = self.program.tree;
        let compared = |(condition, holds): Fact| {
            tree.comparison(condition).map(|each| if holds { each } else { each.opposite() })
        };
        let implies =
            |(known, guard): (Comparison, Comparison)| known.excludes(tree, guard.opposite());
        known.1 == guard.1 && tree.is_same_value(known.0, guard.0)
            || compared(known).zip(compared(guard)).is_some_and(implies)
    }

    fn is_set_beside(&self, (known, holds): Fact, body: &Statement) -> bool {
        let tree = self.program.tree;
        match tree.variable(known) {
            Some(flag) => self.program.writes_in(flag, &body.tokens()).any(|write| {
                write.new_value().and_then(|value| tree.constant(value))
                    != Some(Constant::Bool(!holds))
            }),
            None => {
                tree.comparison(known).is_some() && self.has_companion(tree.tokens_of(known), body)
            }
        }
    }

    /// Whether `body` changes another variable among `tokens` too.
    fn has_companion(&self, tokens: Tokens, body: &Statement) -> bool {
        let mut others = self
            .program
            .variables_in(tokens)
            .filter(|&each| !self.program.is_same_variable(each, self.first_store));
        others.any(|each| self.program.is_changed_in(each, &body.tokens()))
    }
}
