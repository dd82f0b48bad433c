//! A trial run for lint. A program has no input, so one run shows what every run does.
//!
//! Its budget is counted in effort and bytes, never in time, so its result is always the same.

use std::ops::ControlFlow;

use foldhash::HashSet;

use super::endless::Watch;
use super::fault::Fault;
use super::footprint;
use super::machine::Machine;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::limits::with_stack_for;
use crate::source::Span;
use crate::syntax::Tree;
use crate::tac;

const MOST_TOKENS: usize = 100_000;
const BYTES: usize = 20 << 20;
/// About a millisecond.
const EFFORT: u64 = 500_000;
/// So many times as much, while the run may yet show that a warning is a false alarm.
const MOST_EXTENSIONS: usize = 100;
const MOST_READS_PAST_END: usize = 20;

pub struct Trial<'s> {
    pub ending: Ending,
    /// Where a vector that was given whole was read past its end, and with what values.
    pub reads_past_end: Vec<(Span, Message)>,
    /// Those of the awaited variables that had no value when the trial stopped.
    pub still_missing: HashSet<&'s str>,
}

pub enum Ending {
    Finished,
    Failed(Diagnostic),
    /// The header of the loop, and the values in its condition.
    Endless(Span, Message),
    /// The budget ran out, or the program was too large to try.
    Unknown,
}

impl<'s> Trial<'s> {
    /// Tries a program that has no errors, for longer while an `awaited` variable has no value.
    pub fn of(analysis: &Analysis, awaited: HashSet<&'s str>) -> Self {
        let mut trial =
            Self { ending: Ending::Unknown, reads_past_end: Vec::new(), still_missing: awaited };
        if analysis.tree.tokens.len() <= MOST_TOKENS {
            // A short loop can nest values to the limit.
            with_stack_for(usize::MAX, || footprint::with_ceiling(BYTES, || trial.run(analysis)));
        }
        trial
    }

    fn run(&mut self, analysis: &Analysis) {
        let (tree, program, mut discard) =
            (&analysis.tree, tac::lower(analysis), |_: &str| ControlFlow::Continue(()));
        let mut machine = Machine::new(&program, analysis, &mut discard);
        self.ending = self.ending_of(&mut machine, tree).unwrap_or_else(|fault| {
            // The limits on size are not those of a real run.
            let failure =
                machine.diagnostic(fault, tree).filter(|each| each.code() != Code::ValueTooLarge);
            failure.map_or(Ending::Unknown, Ending::Failed)
        });
        self.still_missing.retain(|name| machine.variable(name).is_none());
    }

    fn ending_of(&mut self, machine: &mut Machine, tree: &Tree) -> Result<Ending, Fault> {
        for extension in 0..MOST_EXTENSIONS {
            self.spend(EFFORT, machine, tree)?;
            let mut watch = Watch::default();
            if extension == 0 && !machine.is_finished() && watch.proves_endless(machine)? {
                let (header, condition) = watch.culprit(machine, tree);
                return Ok(Ending::Endless(
                    header,
                    machine.with_values(say::goes_round_for_ever(), tree, condition),
                ));
            } else if machine.is_finished() {
                return Ok(Ending::Finished);
            } else if self.still_missing.iter().all(|name| machine.variable(name).is_some()) {
                break;
            }
        }
        Ok(Ending::Unknown)
    }

    fn spend(&mut self, mut effort: u64, machine: &mut Machine, tree: &Tree) -> Result<(), Fault> {
        while effort > 0 && !machine.is_finished() {
            effort = machine.advance(effort)?;
            if machine.read_past_end && self.reads_past_end.len() < MOST_READS_PAST_END {
                let span = machine.program.spans[machine.next - 1];
                if self.reads_past_end.iter().all(|&(known, _)| known != span) {
                    self.reads_past_end
                        .push((span, machine.with_values(say::reads_past_end(), tree, span)));
                }
            }
        }
        Ok(())
    }
}
