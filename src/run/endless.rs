//! Watches a running program, to tell which loop does not end, and whether it ever can.

use std::collections::BTreeSet;

use super::fault::Fault;
use super::machine::Machine;
use crate::source::Span;
use crate::syntax::{StatementKind, Tree};

/// How long a program is followed in the hope that it repeats itself.
const MOST_STEPS: usize = 4000;
const MOST_ROUNDS: usize = 40;

#[derive(Default)]
pub struct Watch {
    executed: BTreeSet<usize>,
    /// The instructions that have jumped back.
    came_round: BTreeSet<usize>,
}

impl Watch {
    pub fn step(&mut self, machine: &mut Machine) -> Result<(), Fault> {
        let here = machine.next;
        machine.step()?;
        if machine.next <= here {
            self.came_round.insert(here);
        }
        Ok(())
    }

    /// Whether the program is bound to take the same path again and again.
    pub fn proves_endless(&mut self, machine: &mut Machine) -> Result<bool, Fault> {
        let (start, before, mut rounds) = (machine.next, machine.slots.clone(), 0);
        for _ in 0..MOST_STEPS {
            self.executed.insert(machine.next);
            self.step(machine)?;
            if machine.is_finished() || rounds == MOST_ROUNDS {
                break;
            } else if machine.next == start {
                let now = machine.slots.iter().zip(&before);
                if self
                    .path_is_fixed(machine, now.map(|(now, then)| !now.is_surely(then)).collect())
                {
                    return Ok(true);
                }
                rounds += 1;
            }
        }
        Ok(false)
    }

    /// Whether no jump that was executed depends on a slot that `varies` from round to round.
    fn path_is_fixed(&self, machine: &Machine, mut varies: Vec<bool>) -> bool {
        let (program, mut spreads) = (machine.program, true);
        while std::mem::take(&mut spreads) {
            for instruction in self.executed.iter().map(|&at| &program.instructions[at]) {
                let mut inputs = instruction.inputs().into_iter();
                if !inputs.any(|input| varies[input.index()]) {
                    continue;
                } else if instruction.label().is_some() {
                    return false;
                } else if let Some(output) = instruction.output() {
                    spreads |= !std::mem::replace(&mut varies[output.index()], true);
                }
            }
        }
        true
    }

    /// The header and the condition of the outermost loop around the next instruction that is
    /// still going round, or else of the innermost.
    pub fn culprit(&self, machine: &Machine, tree: &Tree) -> (Span, Span) {
        let token_of =
            |instruction: usize| tree.token_from(machine.program.spans[instruction].start);
        let around = tree.statements_around(token_of(machine.next));
        let loops: Vec<_> =
            around.filter_map(|each| Some((each, each.loop_condition()?))).collect();
        let tests: Vec<_> = self.came_round.iter().map(|&jump| token_of(jump)).collect();
        let going_round = loops.iter().find(|&&(_, condition)| {
            tests.iter().any(|test| (tree.first(condition)..=tree.last(condition)).contains(test))
        });
        let Some(&(statement, condition)) = going_round.or(loops.last()) else {
            return (machine.program.spans[machine.next], Span::default());
        };
        let header = match statement.kind {
            StatementKind::While { body, .. } | StatementKind::For { body, .. } => {
                tree.span_of(statement.first, tree.body(body).first - 1)
            }
            _ => tree.span_of(tree.first(condition) - 2, statement.last - 1),
        };
        (header, tree.span(condition))
    }
}
