//! Runs a program to its end, or to its limit of steps.

use super::endless::{Culprit, Watch};
use super::fault::Fault;
use super::machine::Machine;
use crate::diagnostics::{Code, Diagnostic, Report, say};
use crate::limits::with_stack_for;
use crate::options::Rules;
use crate::support::sink::Sink;
use crate::syntax::Tree;
use crate::tac;
use crate::verdict::sound_analysis;

/// How often output is sent on during the last, slower steps.
const WATCHED_STEPS_PER_FLUSH: u64 = 1024;

/// What has been printed is sent on after this much effort, which takes under a millisecond.
const EFFORT_PER_FLUSH: u64 = 1 << 17;
/// At most this many of the last steps are watched, to see which loop is still running.
const WATCHED_STEPS: u64 = 1 << 20;

/// Checks a program and runs it for at most `max_steps` instructions.
pub fn run(text: &str, rules: Rules, max_steps: u64, sink: Sink) -> Result<(), Report> {
    // Reserve the full stack: even a short program can build a deeply nested value.
    with_stack_for(usize::MAX, || {
        let analysis = sound_analysis(text, rules)?;
        let program = tac::lower(&analysis);
        let mut machine = Machine::new(&program, &analysis, Some(&mut *sink));
        let ending = within_steps(&mut machine, max_steps);
        failure(ending, &machine, &analysis.tree, max_steps).map_or(Ok(()), Err)
    })
}

/// The report on a run that ended with a fault, or with a `Watch` when its steps ran out.
pub(super) fn failure(
    ending: Result<Option<Watch>, Fault>,
    machine: &Machine,
    tree: &Tree,
    max_steps: u64,
) -> Option<Report> {
    let failure = match ending {
        Ok(watch) => {
            let Culprit { header, condition, .. } = watch?.culprit(machine, tree);
            let message = machine.with_values(say::too_many_steps(max_steps), tree, condition);
            Diagnostic::new(Code::TooManySteps, header, message).with_help(say::raise_max_steps())
        }
        Err(fault) => machine.diagnostic(fault, tree)?,
    };
    Some(Report::of(failure, tree.text))
}

/// After how many steps the loops are watched. `advance` may run over by a program's length.
pub(super) fn unwatched_steps(machine: &Machine, max_steps: u64) -> u64 {
    let overrun = machine.program.instructions.len() as u64;
    (max_steps - WATCHED_STEPS.min(max_steps / 2)).saturating_sub(overrun)
}

/// If the steps run out, gives what was seen of the last ones.
fn within_steps(machine: &mut Machine, max_steps: u64) -> Result<Option<Watch>, Fault> {
    let unwatched = unwatched_steps(machine, max_steps);
    while !machine.is_finished() && machine.steps < unwatched {
        machine.advance(EFFORT_PER_FLUSH.min(unwatched - machine.steps), &mut ())?;
        machine.flush()?;
    }
    let mut watch = Watch::default();
    while !machine.is_finished() {
        if machine.steps >= max_steps {
            return Ok(Some(watch));
        }
        watch.step(machine, &mut ())?;
        if machine.steps.is_multiple_of(WATCHED_STEPS_PER_FLUSH) {
            machine.flush()?;
        }
    }
    machine.finish().map(|()| None)
}
