//! The loop that executes instructions.
//!
//! [`Quick`] is the fast path for the common cases. Any other case, and every failure, goes to
//! [`Machine::in_general`].

use std::rc::Rc;

use foldhash::HashMap;

use super::fault::Fault;
use super::footprint;
use super::quick::Quick;
use super::value::{Position, Value};
use crate::analysis::Analysis;
use crate::support::sink::{Buffered, Sink};
use crate::support::sort::Sort;
use crate::tac::{Holder, Program};
use crate::types::{MESSAGE_WIDTH, Names, TypeId, Types};

/// The fields of a record type in alphabetical order, each with its place in the record.
type FieldsByName<'a> = Rc<[(&'a str, usize)]>;

/// Effort is counted in quick instructions. A general one costs this many, and so does each
/// stretch of this many bytes that it makes or reads.
pub(super) const GENERAL_EFFORT: u64 = 32;
const BYTES_PER_EFFORT: usize = 4;

/// Where the program goes after `return` has given a value.
pub(super) const RETURNED: usize = usize::MAX;

/// Is called before each instruction that the general code executes.
pub trait Observer {
    /// Gives whether a machine that was slowed down may run this instruction quickly from now on.
    fn is_done_with_next(&mut self, machine: &Machine) -> bool;
}

/// The observer of a plain run.
impl Observer for () {
    fn is_done_with_next(&mut self, _: &Machine) -> bool {
        false
    }
}

pub struct Machine<'a> {
    pub(super) program: &'a Program<'a>,
    pub(super) slots: Vec<Value>,
    pub(super) types: Types,
    pub(super) names: &'a Names<'a>,
    /// `None` in a trial run, where printing does nothing.
    pub(super) output: Option<Buffered<'a>>,
    /// The instruction that comes next, or the one that failed.
    pub(super) next: usize,
    pub(super) steps: u64,
    /// How many times it has printed, with or without an output.
    pub(super) prints: u64,
    /// Kept between stores, so that a store allocates nothing.
    pub(super) positions: Vec<Position>,
    /// Whether the latest conditional jump of the general code was taken.
    pub(super) took_jump: bool,
    /// Whether vectors remember the positions that were never set. Only a trace asks.
    pub(super) tracks_gaps: bool,
    quick: Quick,
    field_orders: HashMap<TypeId, FieldsByName<'a>>,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, analysis: &'a Analysis, sink: Option<Sink<'a>>) -> Self {
        let mut types = analysis.checked.types.clone();
        // That rule is the checker's alone: on other paths than the one it saw, a field may widen.
        types.rules.widens_fields_in_vectors = true;
        let initial = |holder: &Holder| match *holder {
            Holder::Constant { kind, text, is_negative } => {
                Value::of_literal(kind, text, is_negative).unwrap_or_default()
            }
            _ => Value::Missing,
        };
        Self {
            program,
            slots: program.slots.iter().map(initial).collect(),
            types,
            names: &analysis.checked.names,
            output: sink.map(Buffered::new),
            next: 0,
            steps: 0,
            prints: 0,
            positions: Vec::new(),
            took_jump: false,
            tracks_gaps: false,
            quick: Quick::new(program),
            field_orders: HashMap::default(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.next >= self.program.instructions.len()
    }

    /// Turns off the fast path for each instruction, until an observer is done with that
    /// instruction.
    pub fn slow_down(&mut self) {
        self.quick.hold_back();
    }

    /// Goes on for about `effort`. It may run over by as many steps as the program has instructions.
    pub fn advance(&mut self, mut effort: u64, observer: &mut impl Observer) -> Result<(), Fault> {
        while effort > 0 {
            let (next, steps) = self.quick.run(&mut self.slots, &self.types, self.next, effort);
            (self.next, self.steps, effort) =
                (next, self.steps + steps, effort.saturating_sub(steps));
            if effort == 0 || self.is_finished() {
                break;
            }
            effort = effort.saturating_sub(self.observed_step(observer)?);
        }
        Ok(())
    }

    /// Executes just the next instruction, and gives the effort that it took.
    pub fn observed_step(&mut self, observer: &mut impl Observer) -> Result<u64, Fault> {
        if observer.is_done_with_next(self) {
            self.quick.release(self.next);
        }
        footprint::take_work();
        self.step()?;
        Ok(GENERAL_EFFORT + (footprint::take_work() / BYTES_PER_EFFORT) as u64)
    }

    pub fn flush(&mut self) -> Result<(), Fault> {
        Ok(self.output.as_mut().map_or(Ok(()), Buffered::flush)?)
    }

    fn step(&mut self) -> Result<(), Fault> {
        self.next = self.in_general(&self.program.instructions[self.next], self.next + 1)?;
        self.steps += 1;
        Ok(())
    }

    /// Prints `res`, unless `return` has given the result.
    pub fn finish(&mut self) -> Result<(), Fault> {
        match self.variable("res").filter(|_| self.next != RETURNED).cloned() {
            Some(result) => self.print(&result),
            None => Ok(()),
        }
    }

    /// Those that have a value.
    pub(super) fn variables(&self) -> impl Iterator<Item = (&'a str, &Value)> {
        self.program.slots.iter().zip(&self.slots).filter_map(|pair| match pair {
            (_, Value::Missing) => None,
            (&Holder::Variable(name), value) => Some((name, value)),
            _ => None,
        })
    }

    pub(super) fn variable(&self, name: &str) -> Option<&Value> {
        self.variables().find(|&(own, _)| own == name).map(|(_, value)| value)
    }

    pub(super) fn fields_by_name(&mut self, record: TypeId) -> FieldsByName<'a> {
        let sorted = self.field_orders.entry(record).or_insert_with(|| {
            let fields = self.types.fields(record).unwrap_or_default().iter();
            let mut fields: Vec<_> =
                fields.map(|field| self.names.text(field.name)).zip(0..).collect();
            fields.order();
            fields.into()
        });
        Rc::clone(sorted)
    }

    pub(super) fn spell(&self, value: &Value) -> String {
        self.spell_type(value.ty())
    }

    pub(super) fn spell_type(&self, ty: TypeId) -> String {
        self.types.spell(ty, self.names, MESSAGE_WIDTH)
    }
}
