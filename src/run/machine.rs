//! The loop that executes instructions.
//!
//! It does the common cases itself: numbers, comparisons, and scalars in vectors. Everything else,
//! and every failure, goes to [`Machine::in_general`].

use std::rc::Rc;

use foldhash::HashMap;

use super::Sink;
use super::arithmetic::{on_floats, on_ints};
use super::compound::Position;
use super::fault::Fault;
use super::ordering::holds;
use super::value::Value;
use crate::diagnostics::{Code, say};
use crate::tac::{Holder, Instruction, Part, Program, Slot};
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
        let instructions = &self.program.instructions[..];
        let (mut next, mut steps_left) = (0, max_steps);
        while let Some(instruction) = instructions.get(next) {
            if steps_left == 0 {
                return Err((next, Fault::new(Code::TooManySteps, say::too_many_steps(max_steps))));
            }
            steps_left -= 1;
            next = match quickly(instruction, &mut self.slots, &self.program.slots, next + 1) {
                Some(following) => following,
                None => self.in_general(instruction, next + 1).map_err(|fault| (next, fault))?,
            };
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

/// Executes a common case and gives the next instruction, or changes nothing and gives `None`.
#[inline(always)]
fn quickly(
    instruction: &Instruction,
    slots: &mut [Value],
    holders: &[Holder],
    following: usize,
) -> Option<usize> {
    let jump_if = |is_taken, label| Some(if is_taken { label as usize } else { following });
    match *instruction {
        Instruction::Copy { to, from } => set(slots, to, scalar(&slots[from.index()])?),
        Instruction::Binary { to, operator, left, right } => {
            match (&slots[left.index()], &slots[right.index()]) {
                (&Value::Int(left), &Value::Int(right)) => {
                    set(slots, to, Value::Int(on_ints(operator, left, right)?))
                }
                (left, right) => set(
                    slots,
                    to,
                    Value::Float(on_floats(operator, left.as_float()?, right.as_float()?)?),
                ),
            }
        }
        Instruction::IntToFloat { to, from, target: TypeId::FLOAT } => {
            set(slots, to, Value::Float(slots[from.index()].as_float()?))
        }
        Instruction::Load { to, whole, part: Part::Index(index) } => {
            let (Value::Vector(vector), &Value::Int(index)) =
                (&slots[whole.index()], &slots[index.index()])
            else {
                return None;
            };
            let item = scalar(vector.items.get(usize::try_from(index).ok()?)?)?;
            // Left in a temporary, the vector would be shared, and the next store would copy it.
            if matches!(holders[whole.index()], Holder::Temporary(_)) {
                slots[whole.index()] = Value::Missing;
            }
            set(slots, to, item);
        }
        Instruction::Store { variable, value, ref path } => {
            let &[Part::Index(index)] = &path[..] else { return None };
            let (&Value::Int(index), value) =
                (&slots[index.index()], scalar(&slots[value.index()])?)
            else {
                return None;
            };
            let Value::Vector(vector) = &mut slots[variable.index()] else { return None };
            let item = Rc::get_mut(vector)?.items.get_mut(usize::try_from(index).ok()?)?;
            match (item, value) {
                (Value::Int(item), Value::Int(value)) => *item = value,
                (Value::Float(item), Value::Float(value)) => *item = value,
                (Value::Bool(item), Value::Bool(value)) => *item = value,
                _ => return None,
            }
        }
        Instruction::Jump(label) => return Some(label as usize),
        Instruction::JumpIf { condition, when, label } => {
            let Value::Bool(truth) = slots[condition.index()] else { return None };
            return jump_if(truth == when, label);
        }
        Instruction::JumpIfCompared { operator, left, right, when, label } => {
            let order = match (&slots[left.index()], &slots[right.index()]) {
                (Value::Int(left), Value::Int(right)) => left.cmp(right),
                (left, right) => left.as_float()?.partial_cmp(&right.as_float()?)?,
            };
            return jump_if(holds(operator, order) == when, label);
        }
        _ => return None,
    }
    Some(following)
}

#[inline(always)]
fn scalar(value: &Value) -> Option<Value> {
    match *value {
        Value::Int(number) => Some(Value::Int(number)),
        Value::Float(number) => Some(Value::Float(number)),
        Value::Bool(truth) => Some(Value::Bool(truth)),
        _ => None,
    }
}

#[inline(always)]
fn set(slots: &mut [Value], to: Slot, value: Value) {
    slots[to.index()] = value;
}
