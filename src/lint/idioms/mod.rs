//! Correct idioms that the flow analysis cannot prove, since they do not assign a variable on every
//! path.
//!
//! A *gap* is a read that has no value on some path. It fits an idiom if the code before it, or a
//! loop around it, *provides* the value by these rules:
//!
//! 1. A statement that assigns it provides it, and so does a block or a loop with a statement that
//!    provides it. The loop is trusted to go round.
//! 2. In a loop, any store into an item provides the vector, since SLS has no `[]` to start from.
//! 3. An `if` provides it if both branches do, or if one does and the read is under the same guard:
//!    see [`guards`].
//! 4. In a loop, one branch is enough if the first round takes it: see [`first_round`].
//! 5. Several `if`s provide it if they cover every case between them: see [`cases`].
//!
//! Such a gap is reported only if the trial run cannot rule it out. Any other is reported whatever
//! today's data does.

mod budget;
mod cases;
mod first_round;
mod guards;

use foldhash::HashMap;

use super::program::{Program, within};
use crate::flow::{Flow, Need, ShapeId, Use};
use crate::support::sort::Sort;
use crate::syntax::{NameRole, Statement, StatementKind, Step, TokenId, TokenKind as Kind};
use budget::Budget;
use guards::Guards;

/// Where a variable or a field is given a value.
#[derive(Clone, Copy)]
struct Store {
    token: TokenId,
    /// `v[i] = …`
    is_to_item: bool,
}

struct Gap<'a> {
    program: &'a Program<'a>,
    budget: &'a Budget,
    /// In the order of the text.
    stores: &'a [Store],
    guards: Guards<'a>,
}

pub fn idiomatic_gaps(program: &Program, flow: &Flow) -> Vec<Use> {
    let tree = program.tree;
    let budget = Budget::new();
    let has_field_gaps = flow.graph.uses.iter().any(|each| matches!(each.need, Need::Field(_)));
    let of_fields = if has_field_gaps { stores_of_fields(program) } else { HashMap::default() };
    let mut of_variables = HashMap::default();
    let is_idiomatic = |gap: &&Use| {
        let read = tree.token_from(gap.span.start);
        let stores: &[Store] = match gap.need {
            _ if !budget.spend() => &[],
            Need::Value if flow.shape(gap.node) != ShapeId::MISSING => of_variables
                .entry(tree.spelling(read))
                .or_insert_with(|| stores_of_variable(program, read)),
            Need::Field(_) => of_fields.get(tree.token_text(read)).map_or(&[], Vec::as_slice),
            _ => &[],
        };
        stores.first().is_some_and(|first| {
            let guards = Guards::of(program, read, first.token, &budget);
            Gap { program, budget: &budget, stores, guards }.is_provided_before(read)
        })
    };
    flow.graph.uses.iter().filter(is_idiomatic).copied().collect()
}

fn stores_of_variable(program: &Program, variable: TokenId) -> Vec<Store> {
    let stores = program.writes(variable).map(|write| {
        let steps =
            program.tree.place(program.tree.target(write)).map_or(Vec::new(), |place| place.steps);
        Store { token: write.variable, is_to_item: matches!(steps[..], [Step::Index(_), ..]) }
    });
    stores.collect()
}

/// By the name of the field: its labels in record literals, and the assignments through it.
fn stores_of_fields<'a>(program: &Program<'a>) -> HashMap<&'a str, Vec<Store>> {
    let tree = program.tree;
    let labels = tree.names().filter(|&(_, role)| role == NameRole::Label);
    let mut all: Vec<_> = labels.map(|(token, _)| Store { token, is_to_item: false }).collect();
    for place in program.assignments.iter().filter_map(|write| tree.place(tree.target(write))) {
        let mut steps = place.steps.iter().peekable();
        while let Some(step) = steps.next() {
            if let Step::Field(token) = *step {
                all.push(Store { token, is_to_item: matches!(steps.peek(), Some(Step::Index(_))) });
            }
        }
    }
    all.order_by(|store| store.token);
    let mut by_name: HashMap<_, Vec<_>> = HashMap::default();
    all.into_iter()
        .for_each(|store| by_name.entry(tree.token_text(store.token)).or_default().push(store));
    by_name
}

impl Gap<'_> {
    fn is_provided_before(&self, read: TokenId) -> bool {
        let tree = self.program.tree;
        tree.statements_before(read).any(|statements| self.is_provided_by_any(statements, false))
            || tree.loops_around(read).any(|around| self.is_provided_by(around.statement, false))
    }

    fn is_provided_by_any(&self, statements: &[Statement], is_in_loop: bool) -> bool {
        let provides = |statement: &Statement| self.is_provided_by(statement, is_in_loop);
        statements.iter().take_while(|_| self.budget.spend()).any(provides)
            || cases::are_covered(self.program.tree, statements, self.budget, provides)
    }

    fn is_provided_by(&self, statement: &Statement, is_in_loop: bool) -> bool {
        let program = self.program;
        let tree = self.program.tree;
        let stores = within(self.stores, &statement.tokens(), |store| store.token);
        let Some(first) = stores.first().filter(|_| self.budget.spend()) else { return false };
        if is_in_loop
            && stores.iter().take_while(|_| self.budget.spend()).any(|store| store.is_to_item)
        {
            return true;
        }
        match statement.kind {
            // After an `AND`, an `OR` or a `?`, the store may be skipped.
            StatementKind::Expression(_) => (statement.first..first.token)
                .all(|token| !tree.kind(token).is_logical() && tree.kind(token) != Kind::Question),
            StatementKind::Block(contents) => {
                self.is_provided_by_any(tree.statements(contents), is_in_loop)
            }
            StatementKind::If { condition, then, otherwise } => {
                let branches = [(Some(then), true), (otherwise, false)].map(|(body, holds)| {
                    Some((tree.body(body?), holds))
                        .filter(|(body, _)| self.is_provided_by(body, is_in_loop))
                });
                branches.iter().all(Option::is_some)
                    || branches.into_iter().flatten().any(|(body, holds)| {
                        self.guards.imply((condition, holds), body)
                            || is_in_loop
                                && first_round::takes(
                                    program,
                                    (condition, holds),
                                    body,
                                    self.budget,
                                )
                    })
            }
            _ => tree.as_loop(statement).is_some_and(|inner| self.is_provided_by(inner.body, true)),
        }
    }
}
