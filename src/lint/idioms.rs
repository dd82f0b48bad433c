//! The ways in which people make sure of a value without giving it on every path.
//!
//! A gap that fits one of these is reported only if the trial run cannot rule it out. Any other is
//! a real gap, whatever today's data does.
//!
//! - a loop fills a vector, since SLS has no `[]`, or assigns in every round;
//! - the first round assigns: `if (i == 0) min = v[i];`, or a best so far starts from a sentinel;
//! - the use is guarded by a flag that is set beside the value, or by the same condition;
//! - several `if`s cover every case between them.

use std::cell::Cell;
use std::ops::RangeInclusive;

use super::code::{negated, number, operands_of, same_value, tokens_of, variable};
use super::relation::{ALWAYS, Relation};
use super::uses::{Uses, within};
use crate::syntax::{ExprId, Statement, StatementKind, TokenId, TokenKind as Kind};

/// How many statements may be looked at for a whole program.
pub const BUDGET: usize = 500_000;

/// A condition, and whether it held.
type Fact = (ExprId, bool);

pub struct Gap<'a> {
    uses: &'a Uses<'a>,
    budget: &'a Cell<usize>,
    /// Where the variable or field is given a value, in order.
    stores: &'a [TokenId],
    /// What is known where it is used.
    facts: Vec<Fact>,
    /// The tokens of the statement with the use, up to the use. They may guard it too.
    lead_in: RangeInclusive<TokenId>,
}

impl<'a> Gap<'a> {
    /// Whether the use at `token`, of what `stores` assign, fits an idiom.
    pub fn is_idiomatic(
        uses: &'a Uses,
        token: TokenId,
        stores: &'a [TokenId],
        budget: &'a Cell<usize>,
    ) -> bool {
        let tree = uses.tree;
        let around: Vec<_> = tree.statements_around(token).collect();
        let Some(innermost) = around.last() else { return false };
        let mut gap =
            Self { uses, budget, stores, facts: Vec::new(), lead_in: innermost.first..=token };
        let lists =
            [tree.top_level()].into_iter().chain(around.iter().map(|outer| match outer.kind {
                StatementKind::Block(contents) => tree.statements(contents),
                _ => &[],
            }));
        let earlier: Vec<_> =
            lists.map(|list| &list[..list.partition_point(|each| each.last < token)]).collect();
        earlier.iter().copied().flatten().for_each(|statement| gap.learn_from_passing(statement));
        around.iter().for_each(|statement| gap.learn_from_entering(statement, token));
        earlier.iter().any(|statements| gap.is_set_by_all(statements, false))
            || around
                .iter()
                .any(|outer| outer.loop_condition().is_some() && gap.is_set_by(outer, false))
    }

    fn learn_from_passing(&mut self, statement: &Statement) {
        let tree = self.uses.tree;
        match statement.kind {
            _ if !self.spend()
                || self.stores.first().is_none_or(|&first| first > statement.last) => {}
            StatementKind::If { condition, then, otherwise: None } => {
                let body = tree.body(then);
                if self.uses.may_return_in(&(body.first..=body.last)) {
                    self.learn((condition, false));
                }
            }
            // Only a loop that has a single way out says why it ended.
            _ => statement.loop_condition().into_iter().for_each(|condition| {
                if operands_of(tree, condition, Kind::And).len() == 1 {
                    self.learn((condition, false));
                }
            }),
        }
    }

    fn learn_from_entering(&mut self, statement: &Statement, token: TokenId) {
        let [first, second] = self
            .uses
            .tree
            .inner_statements(statement)
            .map(|run| run.iter().take(1).any(|body| body.holds(token)));
        if let Some(condition) = statement.condition().filter(|_| first || second) {
            self.learn((condition, first));
        }
    }

    fn learn(&mut self, (condition, holds): Fact) {
        let tree = self.uses.tree;
        let parts = operands_of(tree, condition, if holds { Kind::And } else { Kind::Or });
        match negated(tree, condition) {
            Some(operand) => self.learn((operand, !holds)),
            None if parts.len() > 1 => parts.into_iter().for_each(|part| self.learn((part, holds))),
            None => {}
        }
        self.facts.push((condition, holds));
    }

    fn is_set_by_all(&self, statements: &[Statement], in_loop: bool) -> bool {
        statements.iter().any(|each| self.is_set_by(each, in_loop))
            || self.cases_are_covered(statements, in_loop)
    }

    fn is_set_by(&self, statement: &Statement, in_loop: bool) -> bool {
        let tree = self.uses.tree;
        let stores = within(self.stores, &(statement.first..=statement.last));
        if !self.spend() || stores.is_empty() {
            return false;
        } else if in_loop
            && stores.iter().take(8).any(|&store| tree.kind(store + 1) == Kind::OpenBracket)
        {
            return true;
        }
        match statement.kind {
            StatementKind::Block(contents) => {
                self.is_set_by_all(tree.statements(contents), in_loop)
            }
            StatementKind::If { condition, then, otherwise } => {
                let branches = [(Some(then), true), (otherwise, false)].map(|(body, holds)| {
                    body.map(|body| tree.body(body))
                        .filter(|body| self.is_set_by(body, in_loop))
                        .map(|body| (body, holds))
                });
                branches.iter().all(Option::is_some)
                    || branches
                        .into_iter()
                        .flatten()
                        .any(|(body, holds)| self.is_taken((condition, holds), body, in_loop))
            }
            StatementKind::Expression(expr) => tokens_of(tree, expr)
                .take_while(|&token| token < stores[0])
                .all(|token| !tree.kind(token).is_logical() && tree.kind(token) != Kind::Question),
            _ => tree.inner_statements(statement)[0].iter().any(|body| self.is_set_by(body, true)),
        }
    }

    /// Whether `body`, which `guard` leads to, will have run before the use.
    fn is_taken(&self, guard @ (condition, holds): Fact, body: &Statement, in_loop: bool) -> bool {
        let (uses, tree, inside) = (self.uses, self.uses.tree, body.first..=body.last);
        let is_same_guard = |&(known, held): &Fact| {
            held == holds && same_value(tree, known, condition)
                || self
                    .relation(guard)
                    .zip(self.relation((known, held)))
                    .is_some_and(|(ours, known)| known.excludes(tree, ours.opposite()))
        };
        let is_flag_set_beside = |&(known, held): &Fact| match variable(tree, known) {
            Some(flag) => within(uses.writes(flag), &inside)
                .iter()
                .any(|&write| tree.kind(write + 2) != if held { Kind::False } else { Kind::True }),
            None => {
                Relation::of(tree, known).is_some()
                    && self.has_companion(tokens_of(tree, known), &inside)
            }
        };
        let guards_inline = self
            .lead_in
            .clone()
            .any(|token| tree.kind(token).is_logical() || tree.kind(token) == Kind::Question);
        self.facts
            .iter()
            .take_while(|_| self.spend())
            .any(|fact| is_same_guard(fact) || is_flag_set_beside(fact))
            || guards_inline && self.has_companion(self.lead_in.clone(), &inside)
            || in_loop
                && operands_of(tree, condition, if holds { Kind::Or } else { Kind::And })
                    .into_iter()
                    .any(|part| self.picks_a_first_round(part, &inside))
    }

    /// Whether another variable among `tokens` is changed `inside`.
    fn has_companion(
        &self,
        tokens: RangeInclusive<TokenId>,
        inside: &RangeInclusive<TokenId>,
    ) -> bool {
        let is_other = |&each: &TokenId| self.uses.writes(each).first() != self.stores.first();
        self.uses
            .variables_in(tokens)
            .filter(is_other)
            .any(|each| self.uses.is_changed_in(each, inside))
    }

    /// `i == 0`, `first`, or `v[i] > best` where `best` starts as a literal.
    fn picks_a_first_round(&self, condition: ExprId, inside: &RangeInclusive<TokenId>) -> bool {
        let (uses, tree) = (self.uses, self.uses.tree);
        let starts_as_literal = |variable: TokenId| {
            uses.writes(variable).first().is_some_and(|&first| {
                let value = first + 2 + u32::from(tree.kind(first + 2) == Kind::Minus);
                tree.kind(first + 1) == Kind::Assign && tree.kind(value).is_literal()
            })
        };
        let counts = |variable: TokenId| {
            uses.writes(variable).iter().take(8).any(|&write| {
                tree.kind(write + 1).applied_operator().is_some()
                    || tree.kind(write + 1) == Kind::Assign
                        && tree.spelling(write + 2) == tree.spelling(write)
                    || write > 0 && tree.kind(write - 1).is_update()
            })
        };
        let Some(relation) = Relation::of(tree, condition) else {
            let flag = variable(tree, negated(tree, condition).unwrap_or(condition));
            return flag.is_some_and(|flag| {
                starts_as_literal(flag)
                    && uses.writes(flag).len() > 1
                    && self.is_only_set_plainly(flag)
            });
        };
        [relation, relation.mirrored()].iter().any(|&Relation { left, right, .. }| {
            variable(tree, left).is_some_and(|own| {
                let is_bound =
                    tree.first(right) == tree.last(right) || number(tree, right).is_some();
                counts(own) && is_bound
                    || starts_as_literal(own) && !counts(own) && uses.is_changed_in(own, inside)
            })
        })
    }

    fn is_only_set_plainly(&self, flag: TokenId) -> bool {
        let mut values =
            self.uses.writes(flag).iter().take(8).map(|&write| self.uses.tree.kind(write + 2));
        values.all(|kind| matches!(kind, Kind::True | Kind::False))
    }

    /// `if (a < b) … ; if (a > b) … ; if (a == b) … ;`, with or without `else` between them.
    fn cases_are_covered(&self, statements: &[Statement], in_loop: bool) -> bool {
        let tree = self.uses.tree;
        let arms = statements.iter().flat_map(|first| {
            std::iter::successors(Some(first), |arm| tree.inner_statements(arm)[1].first())
        });
        let tests = arms.take_while(|_| self.spend()).filter_map(|arm| match arm.kind {
            StatementKind::If { condition, then, .. } => {
                self.is_set_by(tree.body(then), in_loop).then_some(condition)
            }
            _ => None,
        });
        let tests: Vec<_> = tests.take(16).collect();
        let relations =
            tests.iter().flat_map(|&test| operands_of(tree, test, Kind::Or).into_iter().take(4));
        let relations: Vec<_> = relations.filter_map(|test| Relation::of(tree, test)).collect();
        let is_negation_of_another = |&test: &ExprId| {
            negated(tree, test)
                .is_some_and(|operand| tests.iter().any(|&other| same_value(tree, operand, other)))
        };
        tests.iter().any(is_negation_of_another)
            || relations.iter().any(|ours| {
                relations
                    .iter()
                    .filter_map(|&other| ours.orders_of(tree, other))
                    .fold(0, |all, orders| all | orders)
                    == ALWAYS
                    || relations
                        .iter()
                        .any(|other| ours.opposite().excludes(tree, other.opposite()))
            })
    }

    fn relation(&self, (condition, holds): Fact) -> Option<Relation> {
        Relation::of(self.uses.tree, condition)
            .map(|relation| if holds { relation } else { relation.opposite() })
    }

    fn spend(&self) -> bool {
        self.budget.replace(self.budget.get().saturating_sub(1)) > 0
    }
}
