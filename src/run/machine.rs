//! The loop that executes instructions.
//!
//! Whatever [`Quick`] declines, which includes every failure, goes to [`Machine::in_general`].

use std::rc::Rc;

use foldhash::HashMap;

use super::fault::Fault;
use super::footprint;
use super::quick::Quick;
use super::value::{Position, Value};
use crate::analysis::Analysis;
use crate::sink::{Buffered, Sink};
use crate::tac::{Holder, Program};
use crate::types::{MESSAGE_WIDTH, Names, TypeId, Types};

/// The fields of a record type in alphabetical order, each with its place in the record.
type FieldsByName<'a> = Rc<[(&'a str, usize)]>;

/// Effort is counted in quick instructions. A general one costs this many, and so does each
/// stretch of this many bytes that it makes or reads.
const GENERAL_EFFORT: u64 = 32;
const BYTES_PER_EFFORT: usize = 4;

/// Where the program goes after `return` has given a value.
pub(super) const RETURNED: usize = usize::MAX;

pub struct Machine<'a> {
    pub(super) program: &'a Program<'a>,
    pub(super) slots: Vec<Value>,
    pub(super) types: Types,
    pub(super) names: &'a Names<'a>,
    pub(super) output: Buffered<'a>,
    /// The instruction that comes next, or the one that failed.
    pub(super) next: usize,
    pub(super) steps: u64,
    /// Whether the latest instruction read past the end of a vector that was given whole.
    pub(super) read_past_end: bool,
    /// Kept between stores, so that a store allocates nothing.
    pub(super) positions: Vec<Position>,
    quick: Quick,
    field_orders: HashMap<TypeId, FieldsByName<'a>>,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, analysis: &'a Analysis, sink: Sink<'a>) -> Self {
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
            output: Buffered::new(sink),
            next: 0,
            steps: 0,
            read_past_end: false,
            positions: Vec::new(),
            quick: Quick::new(program),
            field_orders: HashMap::default(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.next >= self.program.instructions.len()
    }

    /// Goes on for about `effort`, or up to a read past the end, and gives what is left of it.
    ///
    /// It may run over by as many steps as the program has instructions.
    pub fn advance(&mut self, mut effort: u64) -> Result<u64, Fault> {
        footprint::take_work();
        self.read_past_end = false;
        loop {
            let (next, steps) = self.quick.run(&mut self.slots, &self.types, self.next, effort);
            (self.next, self.steps, effort) =
                (next, self.steps + steps, effort.saturating_sub(steps));
            if effort == 0 || self.is_finished() {
                return Ok(effort);
            }
            self.step()?;
            let bytes = footprint::take_work() / BYTES_PER_EFFORT;
            effort = effort.saturating_sub(GENERAL_EFFORT + bytes as u64);
            if effort == 0 || self.read_past_end {
                return Ok(effort);
            }
        }
    }

    /// Executes just the next instruction.
    pub fn step(&mut self) -> Result<(), Fault> {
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

    /// `None` if it has no value.
    pub(super) fn variable(&self, name: &str) -> Option<&Value> {
        let mut holders = self.program.slots.iter();
        let slot =
            holders.position(|holder| matches!(*holder, Holder::Variable(own) if own == name))?;
        Some(&self.slots[slot]).filter(|value| !matches!(value, Value::Missing))
    }

    pub(super) fn fields_by_name(&mut self, record: TypeId) -> FieldsByName<'a> {
        let sorted = self.field_orders.entry(record).or_insert_with(|| {
            let fields = self.types.fields(record).unwrap_or_default().iter();
            let mut fields: Vec<_> =
                fields.map(|field| self.names.text(field.name)).zip(0..).collect();
            fields.sort_unstable();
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
