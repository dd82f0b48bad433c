//! Notes what the instructions of one step read, compare and change.

use super::excerpt::{code_at, from_difference};
use super::steps::{Change, Excerpt, Read, Remark, Step, StepKind};
use crate::run::fault::Fault;
use crate::run::machine::Machine;
use crate::run::value::{Position, Value};
use crate::source::{LineIndex, Span};
use crate::syntax::{Run, TokenKind as Kind, Tree};
use crate::tac::{Holder, Instruction, Part, Slot};

/// A step keeps this many of its reads, and of its comparisons.
const MOST_KEPT: usize = 64;

pub struct Recorder<'t> {
    tree: &'t Tree<'t>,
    lines: LineIndex,
    /// For each slot, whether it is a variable whose changes are kept.
    pub is_shown: Vec<bool>,
    pub changes: Vec<Change>,
    /// About how much memory the changes take.
    pub bytes: usize,
    // Under `watch` most steps are dropped, so these are spelled only for a step that is kept.
    surprises: Vec<Surprise>,
    loads: Vec<Load>,
    tests: Vec<(Span, Test)>,
}

enum Surprise {
    Ready(Remark),
    NeverSet(Span, usize),
}

/// A part of `variable` that now lies in the slot `to`.
struct Load {
    to: Slot,
    variable: Slot,
    path: Vec<Position>,
    value: Value,
}

enum Test {
    Flag(Value),
    Comparison(Value, Kind, Value),
}

impl<'t> Recorder<'t> {
    pub fn new(tree: &'t Tree<'t>, is_shown: Vec<bool>) -> Self {
        Self {
            tree,
            lines: LineIndex::new(tree.text),
            is_shown,
            changes: Vec::new(),
            bytes: 0,
            surprises: Vec::new(),
            loads: Vec::new(),
            tests: Vec::new(),
        }
    }

    /// Looks at the machine before and after `execute` has run its next instruction.
    pub fn record<T>(
        &mut self,
        machine: &mut Machine,
        execute: impl FnOnce(&mut Machine) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let instruction = &machine.program.instructions[machine.next];
        let surprise = surprise_in(instruction, machine);
        let load = self.load_in(instruction, machine);
        if self.tests.len() < MOST_KEPT {
            self.tests.extend(test_in(instruction, machine));
        }
        let assigned = instruction.output().filter(|slot| self.is_shown[slot.index()]);
        let old = assigned.map_or(&Value::Missing, |slot| &machine.slots[slot.index()]);
        let old_type = (!matches!(old, Value::Missing)).then(|| old.ty());
        // Holding on to a vector would make a store copy it.
        let is_store = matches!(instruction, Instruction::Store { .. });
        let old = if is_store { Value::Missing } else { old.clone() };

        let result = execute(machine)?;

        self.surprises.extend(surprise);
        self.loads.extend(
            load.map(|load| Load { value: machine.slots[load.to.index()].clone(), ..load }),
        );
        let Some(slot) = assigned else { return Ok(result) };
        // `y = (x++, x + 1)` computes into `y`, and then copies `y` to itself.
        let is_repeat = matches!(*instruction, Instruction::Copy { to, from } if to == from)
            && self.changes.last().is_some_and(|last| last.variable == name_of(slot, machine));
        if !is_repeat {
            let path = if is_store { machine.positions.clone() } else { Vec::new() };
            let change = change_of(slot, &path, &old, machine);
            if let Some(old) = old_type.filter(|&old| old != machine.slots[slot.index()].ty()) {
                self.surprises.push(Surprise::Ready(Remark::TypeChanged {
                    variable: change.variable.clone(),
                    old: machine.spell_type(old),
                    new: change.type_name.clone(),
                }));
            }
            self.bytes += size_of::<Change>() + change.value.bytes() + change.whole.bytes();
            self.changes.push(change);
        }
        Ok(result)
    }

    /// `m[i][j]` is two loads. The second takes the place of the first.
    fn load_in(&mut self, instruction: &Instruction, machine: &Machine) -> Option<Load> {
        let Instruction::Load { to, whole, part } = *instruction else { return None };
        let (variable, mut path) = match machine.program.slots[whole.index()] {
            Holder::Variable(_) => (self.loads.len() < MOST_KEPT).then(|| (whole, Vec::new()))?,
            _ => {
                let outer =
                    self.loads.remove(self.loads.iter().rposition(|load| load.to == whole)?);
                (outer.variable, outer.path)
            }
        };
        path.push(match part {
            Part::Index(index) => Position::Index(machine.slots[index.index()].as_index()?),
            Part::Field(name) => Position::Field(name),
        });
        Some(Load { to, variable, path, value: Value::Missing })
    }

    /// Notes what each variable holds now, as if it had just been assigned.
    pub fn record_variables(&mut self, machine: &mut Machine) {
        let assigned = machine.program.instructions.iter().filter_map(Instruction::output);
        let mut is_due = self.is_shown.clone();
        for slot in assigned.filter(|slot| std::mem::take(&mut is_due[slot.index()])) {
            if !matches!(machine.slots[slot.index()], Value::Missing) {
                self.changes.push(change_of(slot, &[], &Value::Missing, machine));
            }
        }
    }

    pub fn forget(&mut self) {
        self.changes.clear();
        self.surprises.clear();
        self.loads.clear();
        self.tests.clear();
        self.bytes = 0;
    }

    /// All that was recorded as one step, with about how much memory it takes.
    pub fn take_step(
        &mut self,
        kind: StepKind,
        span: Span,
        printed: String,
        first_print: u64,
        machine: &mut Machine,
    ) -> (Step, usize) {
        let tree = self.tree;
        let remark = |surprise| match surprise {
            Surprise::Ready(remark) => remark,
            Surprise::NeverSet(span, position) => {
                Remark::NeverSet { place: code_at(span, tree, &[]), position }
            }
        };
        let read = |load: &Load| Read {
            variable: name_of(load.variable, machine).to_owned(),
            path: spelled_path(&load.path, machine),
            value: Excerpt::of(&load.value, machine),
        };
        let step = Step {
            kind,
            line: self.lines.position(tree.text, span.start).line,
            range: span.range(),
            code: code_at(span, tree, &[]),
            reads: self.loads.iter().map(read).collect(),
            evaluated: matches!(kind, StepKind::Condition(_))
                .then(|| self.evaluated(span, machine))
                .flatten(),
            changes: std::mem::take(&mut self.changes),
            printed,
            prints: first_print..machine.prints,
            remarks: self.surprises.drain(..).map(remark).collect(),
        };
        let reads: usize =
            step.reads.iter().map(|read| size_of::<Read>() + read.value.bytes()).sum();
        let remarks = step.remarks.len() * 2 * size_of::<Remark>();
        let bytes = self.bytes + reads + remarks + 2 * size_of::<Step>() + step.printed.len();
        self.forget();
        (step, bytes)
    }

    /// `None` if that would say no more than `true` or `false`.
    fn evaluated(&self, condition: Span, machine: &mut Machine) -> Option<String> {
        let tree = self.tree;
        let mut spelled = |value| Excerpt::of(value, machine);
        // A test inside another, as in `(a > b ? a : b) > 0`, has run before it.
        let outermost_first = self.tests.iter().rev().map(|(span, test)| {
            let text = match test {
                Test::Flag(value) => spelled(value).to_string(),
                Test::Comparison(left, operator, right) => {
                    format!(
                        "{} {} {}",
                        spelled(left),
                        operator.spelling().unwrap_or_default(),
                        spelled(right)
                    )
                }
            };
            (tree.inside_parens(tree.run_at(*span)), text)
        });
        let values: Vec<(Run, String)> = outermost_first.collect();
        Some(code_at(condition, tree, &values))
            .filter(|text| !matches!(text.as_str(), "true" | "false"))
    }
}

fn test_in(instruction: &Instruction, machine: &Machine) -> Option<(Span, Test)> {
    let value = |slot: Slot| machine.slots[slot.index()].clone();
    let test = match *instruction {
        Instruction::JumpIf { condition, .. } => Test::Flag(value(condition)),
        Instruction::JumpIfCompared { operator, left, right, .. } => {
            Test::Comparison(value(left), operator, value(right))
        }
        _ => return None,
    };
    Some((machine.program.spans[machine.next], test))
}

/// What `instruction` is about to do in silence, unless it fails.
fn surprise_in(instruction: &Instruction, machine: &Machine) -> Option<Surprise> {
    let value = |slot: Slot| &machine.slots[slot.index()];
    match *instruction {
        Instruction::Load { whole, part: Part::Index(index), .. } => {
            let Value::Vector(vector) = value(whole) else { return None };
            let position = value(index).as_index().filter(|&at| vector.was_never_set(at))?;
            Some(Surprise::NeverSet(machine.program.spans[machine.next], position))
        }
        Instruction::Binary { operator: Kind::Slash, left, right, .. } => {
            let (&Value::Int(dividend), &Value::Int(divisor)) = (value(left), value(right)) else {
                return None;
            };
            (dividend.checked_rem(divisor)? != 0)
                .then_some(Surprise::Ready(Remark::FractionDropped { dividend, divisor }))
        }
        _ => None,
    }
}

/// The variable in `slot`, which held `old`, has just been changed at `path`.
fn change_of(slot: Slot, path: &[Position], old: &Value, machine: &mut Machine) -> Change {
    let whole = machine.slots[slot.index()].clone();
    let part =
        path.iter().try_fold(&whole, |outer, &position| outer.part(position, &machine.types));
    Change {
        variable: name_of(slot, machine).to_owned(),
        path: spelled_path(path, machine),
        value: Excerpt::of(part.unwrap_or(&whole), machine),
        whole: Excerpt::of(&whole, machine),
        type_name: machine.spell(&whole),
        from_difference: from_difference(old, &whole, machine),
    }
}

fn name_of<'m>(variable: Slot, machine: &Machine<'m>) -> &'m str {
    let Holder::Variable(name) = machine.program.slots[variable.index()] else {
        unreachable!("only variables are shown")
    };
    name
}

fn spelled_path(path: &[Position], machine: &Machine) -> Vec<String> {
    let spelled = |position: &Position| match *position {
        Position::Index(index) => format!("[{index}]"),
        Position::Field(field) => format!(".{}", machine.names.text(field)),
    };
    path.iter().map(spelled).collect()
}
