//! The loop that executes instructions.
//!
//! Whatever [`Quick`] declines, which includes every failure, goes to [`Machine::in_general`].

use std::rc::Rc;

use foldhash::HashMap;

use super::Sink;

use super::compound::Position;
use super::fault::Fault;
use super::quick::Quick;
use super::value::Value;
use crate::diagnostics::{Code, say};
use crate::tac::{Holder, Program};
use crate::types::{MESSAGE_WIDTH, Names, TypeId, Types};

/// The fields of a record type in alphabetical order, each with its place in the record.
type FieldsByName<'a> = Rc<[(&'a str, usize)]>;

pub struct Machine<'a> {
    pub(super) program: &'a Program<'a>,
    pub(super) slots: Vec<Value>,
    pub(super) types: Types,
    pub(super) names: &'a Names<'a>,
    pub(super) sink: Sink<'a>,
    /// Kept between stores, so that a store allocates nothing.
    pub(super) positions: Vec<Position>,
    field_orders: HashMap<TypeId, FieldsByName<'a>>,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, mut types: Types, names: &'a Names, sink: Sink<'a>) -> Self {
        // That rule is the checker's alone: on other paths than the one it saw, a field may widen.
        types.rules.widens_fields_in_vectors = true;
        let initial = |holder: &Holder| match *holder {
            Holder::Constant { kind, text, is_negative } => {
                Value::of_literal(kind, text, is_negative).unwrap_or_default()
            }
            _ => Value::Missing,
        };
        let slots = program.slots.iter().map(initial).collect();
        Self {
            program,
            slots,
            types,
            names,
            sink,
            positions: Vec::new(),
            field_orders: HashMap::default(),
        }
    }

    /// A failure comes with the index of its instruction.
    pub fn run(&mut self, max_steps: u64) -> Result<(), (usize, Fault)> {
        let (quick, mut next, mut steps_left) = (Quick::new(self.program), 0, max_steps);
        loop {
            (next, steps_left) = quick.run(&mut self.slots, &self.types, next, steps_left);
            let Some(instruction) = self.program.instructions.get(next) else { break };
            let too_many =
                || (next, Fault::new(Code::TooManySteps, say::too_many_steps(max_steps)));
            steps_left = steps_left.checked_sub(1).ok_or_else(too_many)?;
            next = self.in_general(instruction, next + 1).map_err(|fault| (next, fault))?;
        }
        let res =
            self.program.slots.iter().position(|holder| matches!(holder, Holder::Variable("res")));
        match res.map(|slot| std::mem::take(&mut self.slots[slot])) {
            Some(result) if next != RETURNED && !matches!(result, Value::Missing) => {
                self.print(&result).map_err(|fault| (next, fault))
            }
            _ => Ok(()),
        }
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

/// Where the program goes after `return` has given a value.
pub(super) const RETURNED: usize = usize::MAX;
