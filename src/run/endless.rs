//! Watches a running program, to tell which loop does not end, and whether it ever can.

use std::collections::BTreeSet;

use super::fault::Fault;
use super::machine::{Machine, Observer};
use crate::source::Span;
use crate::syntax::Tree;

/// How long a program is followed in the hope that it repeats itself.
const MOST_EFFORT: u64 = 400_000;
const MOST_ROUNDS: usize = 40;

#[derive(Default)]
pub struct Watch {
    executed: BTreeSet<usize>,
    /// The instructions that have jumped back.
    came_round: BTreeSet<usize>,
}

/// The loop to report.
#[derive(Default)]
pub struct Culprit {
    pub header: Span,
    pub condition: Span,
    pub whole: Span,
}

impl Watch {
    /// Gives the effort that the step took.
    pub fn step(
        &mut self,
        machine: &mut Machine,
        observer: &mut impl Observer,
    ) -> Result<u64, Fault> {
        let here = machine.next;
        let effort = machine.observed_step(observer)?;
        if machine.next <= here {
            self.came_round.insert(here);
        }
        Ok(effort)
    }

    /// The tests that have sent the program round a loop.
    pub fn going_round(&self, machine: &Machine) -> Vec<Span> {
        self.came_round.iter().map(|&jump| machine.program.spans[jump]).collect()
    }

    /// Whether the program is bound to take the same path again and again.
    pub fn proves_endless(
        &mut self,
        machine: &mut Machine,
        observer: &mut impl Observer,
    ) -> Result<bool, Fault> {
        let start = machine.next;
        let before = machine.slots.clone();
        let mut effort = MOST_EFFORT;
        let mut rounds = 0;
        while effort > 0 && rounds < MOST_ROUNDS {
            self.executed.insert(machine.next);
            effort = effort.saturating_sub(self.step(machine, observer)?);
            if machine.is_finished() {
                break;
            } else if machine.next == start {
                let varies =
                    machine.slots.iter().zip(&before).map(|(now, then)| !now.is_surely(then));
                if self.path_is_fixed(machine, varies.collect(), &mut effort) {
                    return Ok(true);
                }
                rounds += 1;
            }
        }
        Ok(false)
    }

    /// Whether no jump that was executed depends on a slot that `varies` from round to round.
    fn path_is_fixed(&self, machine: &Machine, mut varies: Vec<bool>, effort: &mut u64) -> bool {
        let program = machine.program;
        let mut spreads = true;
        while std::mem::take(&mut spreads) {
            *effort = effort.saturating_sub(self.executed.len() as u64);
            for instruction in self.executed.iter().map(|&at| &program.instructions[at]) {
                let mut inputs = instruction.inputs().into_iter();
                if !inputs.any(|input| varies[input.index()]) {
                    continue;
                } else if instruction.label().is_some() || *effort == 0 {
                    return false;
                } else if let Some(output) = instruction.output() {
                    spreads |= !std::mem::replace(&mut varies[output.index()], true);
                }
            }
        }
        true
    }

    /// The outermost loop around the next instruction that is still going round, or else the innermost.
    pub fn culprit(&self, machine: &Machine, tree: &Tree) -> Culprit {
        let here = machine.program.spans[machine.next];
        let tests = self.going_round(machine);
        let loops: Vec<_> = tree.loops_around(tree.token_from(here.start)).collect();
        let going_round = loops
            .iter()
            .find(|each| tests.iter().any(|test| test.overlaps(tree.span(each.condition))));
        let Some(each) = going_round.or(loops.last()) else {
            return Culprit { header: here, ..Culprit::default() };
        };
        let (first, last) = tree.header(each.statement).expect("a loop has a header");
        // The `;` of a `do` is left out.
        let header = tree.span_of(first, last - u32::from(!each.tests_first));
        Culprit {
            header,
            condition: tree.span(each.condition),
            whole: tree.span_of(each.statement.first, each.statement.last),
        }
    }
}
