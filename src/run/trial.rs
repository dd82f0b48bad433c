//! A trial run for lint. A program has no input, so one run shows what every run does.
//!
//! Its budget is counted in effort and bytes, never in time, so its result is always the same.

use foldhash::{HashMap, HashSet};

use super::endless::{Culprit, Watch};
use super::fault::Fault;
use super::footprint;
use super::machine::{GENERAL_EFFORT, Machine};
use super::observations::{Observations, Onlooker};
use super::value::Value;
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
/// The trial may spend this many budgets while a variable that W0503 suspects is still unassigned.
const MOST_EXTENSIONS: usize = 100;

pub struct Trial<'s> {
    pub ending: Ending,
    pub seen: Observations,
    /// The conditions that were still sending their loops round when the budget ran out.
    pub going_round: Vec<Span>,
    /// Those of the awaited variables that had no value when the trial stopped.
    pub still_missing: HashSet<&'s str>,
    /// The variables that held a number when the budget ran out.
    pub numbers: HashMap<String, f64>,
}

pub enum Ending {
    Finished,
    Failed(Diagnostic),
    /// A loop has come to repeat the same round. The message has the values in its condition.
    Endless {
        header: Span,
        whole: Span,
        message: Message,
    },
    /// The budget ran out, or the program was too large to try.
    Unknown,
}

impl<'s> Trial<'s> {
    /// Tries a program that has no errors, for longer while an `awaited` variable has no value.
    pub fn of(analysis: &Analysis, awaited: HashSet<&'s str>) -> Self {
        let mut trial = Self {
            ending: Ending::Unknown,
            seen: Observations::default(),
            going_round: Vec::new(),
            still_missing: awaited,
            numbers: HashMap::default(),
        };
        if analysis.tree.tokens.len() <= MOST_TOKENS {
            // Reserve the full stack: even a short program can build a deeply nested value.
            with_stack_for(usize::MAX, || footprint::with_ceiling(BYTES, || trial.run(analysis)));
        }
        trial
    }

    fn run(&mut self, analysis: &Analysis) {
        let tree = &analysis.tree;
        let program = tac::lower(analysis);
        let mut machine = Machine::new(&program, analysis, None);
        let mut onlooker = Onlooker::new(tree, program.instructions.len());
        machine.slow_down();
        self.ending = self.ending_of(&mut machine, &mut onlooker, tree).unwrap_or_else(|fault| {
            // The limits on size are not those of a real run.
            let failure =
                machine.diagnostic(fault, tree).filter(|each| each.code() != Code::ValueTooLarge);
            failure.map_or(Ending::Unknown, Ending::Failed)
        });
        self.seen = onlooker.finish();
        self.forget_assigned(&machine);
        if matches!(self.ending, Ending::Finished | Ending::Failed(_)) {
            self.going_round.clear();
        }
    }

    fn ending_of(
        &mut self,
        machine: &mut Machine,
        onlooker: &mut Onlooker,
        tree: &Tree,
    ) -> Result<Ending, Fault> {
        // The first look at each instruction is on top of the budget, so that a long program is not cut short.
        machine.advance(
            EFFORT + GENERAL_EFFORT * machine.program.instructions.len() as u64,
            onlooker,
        )?;
        let mut watch = Watch::default();
        let is_endless = !machine.is_finished() && watch.proves_endless(machine, onlooker)?;
        self.going_round = watch.going_round(machine);
        if !self.going_round.is_empty() {
            let number = |(name, value): (&str, &Value)| match *value {
                Value::Int(number) => Some((name.to_owned(), number as f64)),
                Value::Float(number) => Some((name.to_owned(), number)),
                _ => None,
            };
            self.numbers = machine.variables().filter_map(number).collect();
        }
        if is_endless {
            let Culprit { header, condition, whole } = watch.culprit(machine, tree);
            return Ok(Ending::Endless {
                header,
                whole,
                message: machine.with_values(say::goes_round_for_ever(), tree, condition),
            });
        }
        for _ in 0..MOST_EXTENSIONS {
            self.forget_assigned(machine);
            if machine.is_finished() || self.still_missing.is_empty() {
                break;
            }
            machine.advance(EFFORT, onlooker)?;
        }
        Ok(if machine.is_finished() { Ending::Finished } else { Ending::Unknown })
    }

    fn forget_assigned(&mut self, machine: &Machine) {
        for (name, _) in machine.variables() {
            self.still_missing.remove(name);
        }
    }
}
