//! Drives the machine one instruction at a time, and notes what each statement or condition does.

use std::cell::RefCell;
use std::ops::ControlFlow;

use foldhash::HashSet;

use super::excerpt::code_at;
use super::steps::{Change, Ending, Excerpt, Remark, Step, StepKind, Trace, TraceOptions};
use crate::diagnostics::Report;
use crate::limits::with_stack_for;
use crate::options::Rules;
use crate::run::endless::Watch;
use crate::run::fault::Fault;
use crate::run::machine::Machine;
use crate::run::value::{Position, Value};
use crate::run::whole::{failure, unwatched_steps};
use crate::source::{LineIndex, Span};
use crate::syntax::{NameRole, TokenKind as Kind, Tree};
use crate::tac::{self, Holder, Instruction, Part, Slot, Unit};
use crate::verdict::sound_analysis;

/// About a second, in the machine's units of effort.
const MOST_EFFORT: u64 = 400_000_000;
const MOST_OUTPUT_BYTES: usize = 16 << 20;

struct Tracer<'t, 'm> {
    machine: Machine<'m>,
    tree: &'t Tree<'t>,
    options: &'t TraceOptions,
    output: &'t RefCell<String>,
    lines: LineIndex,
    /// For each slot, whether it is a variable whose changes are kept.
    is_shown: Vec<bool>,
    steps: Vec<Step>,
    effort: u64,
    watch: Watch,
    /// What the step in hand has done so far.
    changes: Vec<Change>,
    surprises: Vec<Surprise>,
    printed_from: usize,
}

/// A remark. Most are never shown under `watch`, so the code of a read is spelled only later.
enum Surprise {
    Ready(Remark),
    NeverSet(Span, usize),
}

enum Stop {
    Fault(Fault),
    OutOfSteps,
    TooManyRows,
    TooLong,
}

pub fn trace(text: &str, rules: Rules, options: &TraceOptions) -> Result<Trace, Report> {
    // A short loop can nest values to the limit.
    with_stack_for(usize::MAX, || {
        let analysis = sound_analysis(text, rules)?;
        let (tree, program, output) =
            (&analysis.tree, tac::lower(&analysis), RefCell::new(String::new()));
        let mut sink = |piece: &str| {
            if output.borrow().len() + piece.len() > MOST_OUTPUT_BYTES {
                return ControlFlow::Break(());
            }
            output.borrow_mut().push_str(piece);
            ControlFlow::Continue(())
        };
        let is_shown = |holder: &Holder| matches!(*holder, Holder::Variable(name) if options.watch.is_empty() || options.watch.iter().any(|own| own == name));
        let mut tracer = Tracer {
            machine: Machine::new(&program, &analysis, Some(&mut sink)),
            tree,
            options,
            output: &output,
            lines: LineIndex::new(text),
            is_shown: program.slots.iter().map(is_shown).collect(),
            steps: Vec::new(),
            effort: 0,
            watch: Watch::default(),
            changes: Vec::new(),
            surprises: Vec::new(),
            printed_from: 0,
        };
        tracer.machine.tracks_gaps = true;
        let ending = tracer.ending();
        let variables = tree.names().filter(|&(_, role)| role == NameRole::Variable);
        Ok(Trace {
            variables: without_repeats(variables.map(|(token, _)| tree.spelling(token))),
            watched: without_repeats(options.watch.iter().map(String::as_str)),
            steps: std::mem::take(&mut tracer.steps),
            output: output.take(),
            ending,
        })
    })
}

impl Tracer<'_, '_> {
    fn ending(&mut self) -> Ending {
        let ending = match self.run() {
            Ok(()) => return Ending::Finished,
            Err(Stop::TooManyRows) => return Ending::TooManyRows,
            Err(Stop::TooLong) => return Ending::TooLong,
            Err(Stop::OutOfSteps) => Ok(Some(std::mem::take(&mut self.watch))),
            Err(Stop::Fault(fault)) => Err(fault),
        };
        // The only fault with no report is that the output has passed its limit.
        let Some(report) = failure(ending, &self.machine, self.tree, self.options.max_steps) else {
            return Ending::TooLong;
        };
        let (program, next) = (self.machine.program, self.machine.next);
        let unit = program.units.iter().find(|unit| unit.instructions.contains(&next));
        self.add_step(StepKind::Failure, unit.map_or(program.spans[next], |unit| unit.span));
        Ending::Failed(report)
    }

    fn run(&mut self) -> Result<(), Stop> {
        let units = &self.machine.program.units;
        while !self.machine.is_finished() {
            match units.binary_search_by_key(&self.machine.next, |unit| unit.instructions.start) {
                Ok(at) => {
                    let kind = self.run_unit(&units[at])?;
                    self.end_step(kind, units[at].span)?;
                }
                // The jump into a loop or over an `else` belongs to no step.
                Err(_) => self.execute()?,
            }
        }
        self.machine.finish().and_then(|()| self.machine.flush()).map_err(Stop::Fault)?;
        if self.output.borrow().len() > self.printed_from {
            self.end_step(StepKind::Result, self.tree.token_span(self.tree.end_of_input()))?;
        }
        Ok(())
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
        let (program, max_steps) = (self.machine.program, self.options.max_steps);
        if self.machine.steps >= max_steps {
            return Err(Stop::OutOfSteps);
        } else if self.effort > MOST_EFFORT {
            return Err(Stop::TooLong);
        }
        let instruction = &program.instructions[self.machine.next];
        let surprise = self.surprise_in(instruction);
        let assigned = instruction.output().filter(|slot| self.is_shown[slot.index()]);
        let old_type = assigned
            .map(|slot| &self.machine.slots[slot.index()])
            .filter(|old| !matches!(old, Value::Missing))
            .map(Value::ty);
        let effort = match self.machine.steps < unwatched_steps(&self.machine, max_steps) {
            true => self.machine.observed_step(&mut ()),
            false => self.watch.step(&mut self.machine, &mut ()),
        };
        self.effort += effort.map_err(Stop::Fault)?;
        self.machine.flush().map_err(Stop::Fault)?;
        self.surprises.extend(surprise);
        if let Some(slot) = assigned {
            let change = self.change_of(slot, instruction);
            let old_type = old_type.filter(|&old| old != self.machine.slots[slot.index()].ty());
            self.surprises.extend(old_type.map(|old| {
                let (variable, new) = (change.variable.clone(), change.type_name.clone());
                Surprise::Ready(Remark::TypeChanged {
                    variable,
                    old: self.machine.spell_type(old),
                    new,
                })
            }));
            self.changes.push(change);
        }
        Ok(())
    }

    /// What `instruction` is about to do in silence, unless it fails.
    fn surprise_in(&self, instruction: &Instruction) -> Option<Surprise> {
        let value = |slot: Slot| &self.machine.slots[slot.index()];
        match *instruction {
            Instruction::Load { whole, part: Part::Index(index), .. } => {
                let (Value::Vector(vector), position) = (value(whole), value(index).as_index()?)
                else {
                    return None;
                };
                let span = self.machine.program.spans[self.machine.next];
                vector.was_never_set(position).then_some(Surprise::NeverSet(span, position))
            }
            Instruction::Binary { operator: Kind::Slash, left, right, .. } => {
                let (&Value::Int(dividend), &Value::Int(divisor)) = (value(left), value(right))
                else {
                    return None;
                };
                (dividend.checked_rem(divisor)? != 0)
                    .then_some(Surprise::Ready(Remark::FractionDropped { dividend, divisor }))
            }
            _ => None,
        }
    }

    /// What `instruction` has just done to the variable in `slot`.
    fn change_of(&mut self, slot: Slot, instruction: &Instruction) -> Change {
        let machine = &mut self.machine;
        let Holder::Variable(name) = machine.program.slots[slot.index()] else {
            unreachable!("only variables are shown")
        };
        let is_store = matches!(instruction, Instruction::Store { .. });
        let positions = if is_store { machine.positions.clone() } else { Vec::new() };
        let whole = machine.slots[slot.index()].clone();
        let part = positions
            .iter()
            .try_fold(&whole, |outer, &position| outer.part(position, &machine.types));
        let spelled = |position: &Position| match *position {
            Position::Index(index) => format!("[{index}]"),
            Position::Field(field) => format!(".{}", machine.names.text(field)),
        };
        Change {
            variable: name.to_owned(),
            path: positions.iter().map(spelled).collect(),
            value: Excerpt::of(part.unwrap_or(&whole), machine),
            whole: Excerpt::of(&whole, machine),
            type_name: machine.spell(&whole),
        }
    }

    fn end_step(&mut self, kind: StepKind, span: Span) -> Result<(), Stop> {
        if !self.options.watch.is_empty() && self.changes.is_empty() {
            self.surprises.clear();
            self.printed_from = self.output.borrow().len();
        } else if self.steps.len() < self.options.max_rows {
            self.add_step(kind, span);
        } else {
            return Err(Stop::TooManyRows);
        }
        Ok(())
    }

    fn add_step(&mut self, kind: StepKind, span: Span) {
        let (tree, output) = (self.tree, self.output.borrow());
        let remark = |surprise| match surprise {
            Surprise::Ready(remark) => remark,
            Surprise::NeverSet(span, position) => {
                Remark::NeverSet { place: code_at(span, tree), position }
            }
        };
        self.steps.push(Step {
            kind,
            line: self.lines.position(tree.text, span.start).line,
            range: span.range(),
            code: code_at(span, tree),
            changes: std::mem::take(&mut self.changes),
            printed: output[self.printed_from..].to_owned(),
            remarks: self.surprises.drain(..).map(remark).collect(),
        });
        self.printed_from = output.len();
    }
}

fn without_repeats<'n>(names: impl Iterator<Item = &'n str>) -> Vec<String> {
    let mut seen = HashSet::default();
    names.filter(|&name| seen.insert(name)).map(str::to_owned).collect()
}
