//! Drives the machine one instruction at a time, and keeps a step for each statement or condition.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::ControlFlow;

use foldhash::HashSet;
use foldhash::fast::RandomState;
use indexmap::IndexMap;

use super::recorder::Recorder;
use super::steps::{Change, Ending, Step, StepKind, Trace, TraceOptions};
use crate::analysis::Analysis;
use crate::diagnostics::Report;
use crate::limits::with_stack_for;
use crate::options::Rules;
use crate::run::endless::Watch;
use crate::run::fault::Fault;
use crate::run::footprint::take_work;
use crate::run::machine::Machine;
use crate::run::whole::{failure, unwatched_steps};
use crate::source::Span;
use crate::syntax::{NameRole, Tree};
use crate::tac::{self, Holder, Program, Unit};
use crate::verdict::sound_analysis;

/// About a second, in the machine's units of effort.
const MOST_EFFORT: u64 = 400_000_000;
/// An untraced run looks at its budget after this much effort.
const EFFORT_PER_CHECK: u64 = 1 << 17;
const MOST_OUTPUT_BYTES: usize = 16 << 20;
const MOST_KEPT_BYTES: usize = 128 << 20;
/// Counting goes one instruction at a time, so it is given up after about a second.
const MOST_COUNTED_INSTRUCTIONS: u64 = 20_000_000;

struct Tracer<'t, 'm> {
    machine: Machine<'m>,
    tree: &'t Tree<'t>,
    options: &'t TraceOptions,
    recorder: Recorder<'t>,
    output: &'t RefCell<String>,
    /// How many bytes the output had when the present step began, and how many prints the run had made.
    printed_from: usize,
    first_print: u64,
    /// Each with its size in bytes.
    steps: VecDeque<(Step, usize)>,
    kept_bytes: usize,
    starts_late: bool,
    /// The latest change to each variable by the steps that `last` has left out.
    earlier: IndexMap<String, Change, RandomState>,
    effort: u64,
    watch: Watch,
}

enum Stop {
    Fault(Fault),
    OutOfSteps,
    TooManyRows,
    TooLong,
}

pub fn trace(text: &str, rules: Rules, options: &TraceOptions) -> Result<Trace, Report> {
    with_stack_for(text.len(), || Ok(trace_of(&sound_analysis(text, rules)?, options)))
}

/// `analysis` must have no errors.
pub fn trace_of(analysis: &Analysis, options: &TraceOptions) -> Trace {
    // Reserve the full stack: even a short program can build a deeply nested value.
    with_stack_for(usize::MAX, || {
        let program = tac::lower(analysis);
        let Some(rows) = options.last else {
            return trace_from(0, &program, analysis, options);
        };
        // Every run is the same, so a first one at full speed finds where the last rows begin.
        let mut first = Machine::new(&program, analysis, None);
        let count = run_untraced(&mut first, options);
        let length = first.steps.min(options.max_steps);
        drop(first);
        let mut stretch = (rows as u64).saturating_add(1).saturating_mul(16);
        loop {
            let trace = trace_from(length.saturating_sub(stretch), &program, analysis, options);
            if trace.steps.len() >= rows || stretch >= length || trace.sequel.is_some() {
                let results = trace.steps.iter().filter(|step| step.kind == StepKind::Result);
                let step_count = count.map(|count| count + results.count() as u64);
                return Trace { step_count, ..trace };
            }
            stretch = stretch.saturating_mul(16);
        }
    })
}

/// Runs to the end, a failure or the limit of steps. Gives the number of statements and conditions
/// that ran, if they were counted.
fn run_untraced(machine: &mut Machine, options: &TraceOptions) -> Option<u64> {
    let mut starts_unit = vec![false; machine.program.instructions.len() + 1];
    machine.program.units.iter().for_each(|unit| starts_unit[unit.instructions.start] = true);
    let mut count = options.counts_steps.then_some(0);
    while !machine.is_finished() {
        if machine.steps >= options.max_steps {
            return None;
        }
        count = count.filter(|_| machine.steps < MOST_COUNTED_INSTRUCTIONS);
        count = count.map(|count| count + u64::from(starts_unit[machine.next]));
        let result = match count {
            Some(_) => machine.observed_step(&mut ()).map(drop),
            None => machine.advance(EFFORT_PER_CHECK, &mut ()),
        };
        if result.is_err() {
            break;
        }
    }
    count
}

/// Every variable of a program, in the order of the text.
pub fn variables_of(tree: &Tree) -> Vec<String> {
    let variables = tree.names().filter(|&(_, role)| role == NameRole::Variable);
    without_repeats(variables.map(|(token, _)| tree.spelling(token)))
}

/// The trace of a run whose first `untraced` instructions are passed over.
fn trace_from(
    untraced: u64,
    program: &Program,
    analysis: &Analysis,
    options: &TraceOptions,
) -> Trace {
    let tree = &analysis.tree;
    let output = RefCell::new(String::new());
    let mut sink = |piece: &str| {
        let output = &mut *output.borrow_mut();
        match options.last {
            Some(rows) => push_up_to(output, piece, MOST_OUTPUT_BYTES / rows.max(1)),
            None if output.len() + piece.len() > MOST_OUTPUT_BYTES => return ControlFlow::Break(()),
            None => output.push_str(piece),
        }
        ControlFlow::Continue(())
    };
    let is_shown = |holder: &Holder| match *holder {
        Holder::Variable(name) => {
            options.watch.is_empty() || options.watch.iter().any(|own| own == name)
        }
        _ => false,
    };
    let mut tracer = Tracer {
        machine: Machine::new(program, analysis, Some(&mut sink)),
        tree,
        options,
        recorder: Recorder::new(tree, program.slots.iter().map(is_shown).collect()),
        output: &output,
        printed_from: 0,
        first_print: 0,
        steps: VecDeque::new(),
        kept_bytes: 0,
        starts_late: untraced > 0,
        earlier: IndexMap::default(),
        effort: 0,
        watch: Watch::default(),
    };
    let result = tracer.skip_to(untraced).and_then(|()| {
        tracer.recorder.record_variables(&mut tracer.machine);
        tracer.drop_step();
        tracer.run()
    });
    let ending = tracer.ending(result);
    if matches!(ending, Ending::Failed(_)) {
        let next = tracer.machine.next;
        let unit = program.units.iter().find(|unit| unit.instructions.contains(&next));
        tracer.add_step(StepKind::Failure, unit.map_or(program.spans[next], |unit| unit.span));
    }
    let sequel = matches!(ending, Ending::TooManyRows | Ending::TooLong).then(|| {
        tracer.recorder.forget();
        let result = tracer.skip_to(options.max_steps);
        let has_ended = tracer.machine.is_finished();
        tracer.ending(result.and(if has_ended { Ok(()) } else { Err(Stop::OutOfSteps) }))
    });
    let steps: Vec<_> = tracer.steps.into_iter().map(|(step, _)| step).collect();
    Trace {
        variables: variables_of(tree),
        watched: without_repeats(options.watch.iter().map(String::as_str)),
        output: match options.last {
            Some(_) => steps.iter().map(|step| step.printed.as_str()).collect(),
            None => output.take(),
        },
        steps,
        ending,
        sequel,
        starts_late: tracer.starts_late,
        earlier: tracer.earlier.into_values().collect(),
        step_count: None,
    }
}

/// Adds what fits in `most` bytes, and marks the cut.
fn push_up_to(printed: &mut String, piece: &str, most: usize) {
    let Some(room) = most.checked_sub(printed.len()) else { return };
    let end = (0..=room.min(piece.len())).rfind(|&end| piece.is_char_boundary(end)).unwrap_or(0);
    printed.extend([&piece[..end], if end < piece.len() { "…\n" } else { "" }]);
}

impl Tracer<'_, '_> {
    fn ending(&mut self, result: Result<(), Stop>) -> Ending {
        let ending = match result {
            Ok(()) => return Ending::Finished,
            Err(Stop::TooManyRows) => return Ending::TooManyRows,
            Err(Stop::TooLong) => return Ending::TooLong,
            Err(Stop::OutOfSteps) => Ok(Some(std::mem::take(&mut self.watch))),
            Err(Stop::Fault(fault)) => Err(fault),
        };
        // The only fault with no report is that the output has passed its limit.
        failure(ending, &self.machine, self.tree, self.options.max_steps)
            .map_or(Ending::TooLong, Ending::Failed)
    }

    /// Runs on up to the instruction count `steps`, with nothing traced or printed. Only `last` may
    /// exceed the budget.
    fn skip_to(&mut self, steps: u64) -> Result<(), Stop> {
        let output = self.machine.output.take();
        self.machine.tracks_gaps = false;
        let overrun = self.machine.program.instructions.len() as u64;
        let quickly = unwatched_steps(&self.machine, self.options.max_steps)
            .min(steps.saturating_sub(overrun));
        while !self.machine.is_finished() && self.machine.steps < steps {
            let slice = EFFORT_PER_CHECK.min(quickly.saturating_sub(self.machine.steps));
            let effort = match slice {
                0 => self.watch.step(&mut self.machine, &mut ()),
                _ => self.machine.advance(slice, &mut ()).map(|()| slice),
            };
            let effort = effort.map_err(Stop::Fault)?;
            if self.options.last.is_none() {
                self.spend(effort)?;
            }
        }
        self.machine.output = output;
        Ok(())
    }

    fn run(&mut self) -> Result<(), Stop> {
        self.machine.tracks_gaps = true;
        let units = &self.machine.program.units;
        while !self.machine.is_finished() {
            match units.binary_search_by_key(&self.machine.next, |unit| unit.instructions.start) {
                Ok(at) => {
                    let kind = self.run_unit(&units[at])?;
                    self.end_step(kind, units[at].span, self.is_wanted(&units[at]))?;
                }
                // A jump into a loop or over an `else`, or the rest of a step that began untraced.
                Err(_) => {
                    self.execute()?;
                    self.drop_step();
                }
            }
        }
        self.machine.finish().and_then(|()| self.machine.flush()).map_err(Stop::Fault)?;
        let is_wanted =
            self.options.watch.is_empty() && self.output.borrow().len() > self.printed_from;
        self.end_step(StepKind::Result, self.tree.token_span(self.tree.end_of_input()), is_wanted)
    }

    fn run_unit(&mut self, unit: &Unit) -> Result<StepKind, Stop> {
        loop {
            let at = self.machine.next;
            self.execute()?;
            let has_left = !unit.instructions.contains(&self.machine.next);
            match &unit.test {
                Some(test) if self.machine.took_jump && test.exits.binary_search(&at).is_ok() => {
                    return Ok(StepKind::Condition(test.when));
                }
                Some(test) if has_left => return Ok(StepKind::Condition(!test.when)),
                None if has_left => return Ok(StepKind::Statement),
                _ => {}
            }
        }
    }

    fn execute(&mut self) -> Result<(), Stop> {
        let max_steps = self.options.max_steps;
        if self.machine.steps >= max_steps {
            return Err(Stop::OutOfSteps);
        }
        let is_watched = self.machine.steps >= unwatched_steps(&self.machine, max_steps);
        let effort = self.recorder.record(&mut self.machine, |machine| match is_watched {
            true => self.watch.step(machine, &mut ()),
            false => machine.observed_step(&mut ()),
        });
        let effort = effort.map_err(Stop::Fault)? + take_work() as u64;
        self.machine.flush().map_err(Stop::Fault)?;
        if self.kept_bytes + self.recorder.bytes > MOST_KEPT_BYTES {
            return Err(Stop::TooLong);
        }
        // The number of rows bounds the work, unless `watch` may drop any number of steps.
        let is_bounded = self.options.last.is_some() && self.options.watch.is_empty();
        if is_bounded { Ok(()) } else { self.spend(effort) }
    }

    fn spend(&mut self, effort: u64) -> Result<(), Stop> {
        self.effort += effort;
        if self.effort > MOST_EFFORT { Err(Stop::TooLong) } else { Ok(()) }
    }

    /// Whether `unit`, which has just run, changed a watched variable or is a condition that reads one.
    fn is_wanted(&self, unit: &Unit) -> bool {
        let instructions = self.machine.program.instructions[unit.instructions.clone()].iter();
        let mut inputs = instructions.flat_map(|each| each.inputs());
        self.options.watch.is_empty()
            || !self.recorder.changes.is_empty()
            || unit.test.is_some() && inputs.any(|slot| self.recorder.is_shown[slot.index()])
    }

    fn end_step(&mut self, kind: StepKind, span: Span, is_wanted: bool) -> Result<(), Stop> {
        if !is_wanted {
            self.drop_step();
        } else if self.options.last.is_some() || self.steps.len() < self.options.max_rows {
            self.add_step(kind, span);
        } else {
            return Err(Stop::TooManyRows);
        }
        Ok(())
    }

    fn drop_step(&mut self) {
        let changes = std::mem::take(&mut self.recorder.changes);
        self.leave_out(changes);
        self.recorder.forget();
        if self.options.last.is_some() {
            self.output.borrow_mut().clear();
        }
        (self.printed_from, self.first_print) = (self.output.borrow().len(), self.machine.prints);
    }

    fn add_step(&mut self, kind: StepKind, span: Span) {
        let printed = self.output.borrow()[self.printed_from..].to_owned();
        let (step, bytes) =
            self.recorder.take_step(kind, span, printed, self.first_print, &mut self.machine);
        self.steps.push_back((step, bytes));
        self.kept_bytes += bytes;
        self.drop_step();
        if self.options.last.is_some_and(|rows| self.steps.len() > rows)
            && let Some((oldest, bytes)) = self.steps.pop_front()
        {
            self.kept_bytes -= bytes;
            self.starts_late = true;
            self.leave_out(oldest.changes);
        }
    }

    fn leave_out(&mut self, changes: Vec<Change>) {
        self.earlier.extend(changes.into_iter().map(|change| (change.variable.clone(), change)));
    }
}

fn without_repeats<'n>(names: impl Iterator<Item = &'n str>) -> Vec<String> {
    let mut seen = HashSet::default();
    names.filter(|&name| seen.insert(name)).map(str::to_owned).collect()
}
