//! The common cases of the instructions, in a loop small enough to stay in registers.
//!
//! Each function here either does all of its work, or changes nothing and gives `None`.

use super::arithmetic::{on_floats, on_ints};
use super::scalar::{Scalar, index, load_part, set, store_deep, store_item};
use super::value::Value;
use crate::syntax::{Builtin, TokenKind as Kind};
use crate::tac::{Holder, Instruction, Label, Part, Program, Slot};
use crate::types::{TypeId, Types};

/// An instruction with the choices made that do not depend on values.
#[derive(Clone, Copy)]
enum Decoded {
    Copy { to: Slot, from: Slot },
    Add { to: Slot, left: Slot, right: Slot },
    Subtract { to: Slot, left: Slot, right: Slot },
    Arithmetic { to: Slot, operator: Kind, left: Slot, right: Slot },
    LoadFromVariable { to: Slot, vector: Slot, at: Slot },
    StoreItem { vector: Slot, at: Slot, value: Slot },
    Jump(Label),
    JumpIf { condition: Slot, when: bool, label: Label },
    JumpIfLess { left: Slot, right: Slot, when: bool, label: Label },
    JumpIfEqual { left: Slot, right: Slot, when: bool, label: Label },
    Other,
}

pub struct Quick<'a> {
    program: &'a Program<'a>,
    decoded: Vec<Decoded>,
}

impl<'a> Quick<'a> {
    pub fn new(program: &'a Program) -> Self {
        Self {
            program,
            decoded: program.instructions.iter().map(|each| decode(each, program)).collect(),
        }
    }

    /// Goes on from `next` while the cases are common. Gives where it stopped, and the steps left.
    #[inline(never)]
    pub fn run(
        &self,
        slots: &mut [Value],
        types: &Types,
        mut next: usize,
        mut steps_left: u64,
    ) -> (usize, u64) {
        let decoded = &self.decoded[..];
        while steps_left > 0
            && let Some(instruction) = decoded.get(next)
            && let Some(following) = self.step(instruction, slots, types, next)
        {
            (next, steps_left) = (following, steps_left - 1);
        }
        (next, steps_left)
    }

    /// Executes instruction number `here`, and gives the next.
    #[inline(always)]
    fn step(
        &self,
        instruction: &Decoded,
        slots: &mut [Value],
        types: &Types,
        here: usize,
    ) -> Option<usize> {
        let jump_if = |is_taken, label| Some(if is_taken { label as usize } else { here + 1 });
        match *instruction {
            Decoded::Copy { to, from } => set(slots, to, Scalar::of(&slots[from.index()])?),
            Decoded::Add { to, left, right } => arithmetic(slots, to, Kind::Plus, left, right)?,
            Decoded::Subtract { to, left, right } => {
                arithmetic(slots, to, Kind::Minus, left, right)?
            }
            Decoded::Arithmetic { to, operator, left, right } => {
                arithmetic(slots, to, operator, left, right)?
            }
            Decoded::LoadFromVariable { to, vector, at } => {
                let Value::Vector(vector) = &slots[vector.index()] else { return None };
                match *vector.items.get(index(&slots[at.index()])?)? {
                    Value::Int(number) => set(slots, to, Scalar::Int(number)),
                    Value::Float(number) => set(slots, to, Scalar::Float(number)),
                    Value::Bool(truth) => set(slots, to, Scalar::Bool(truth)),
                    _ => self.less_common(slots, types, here)?,
                }
            }
            Decoded::StoreItem { vector, at, value } => {
                let (at, value) = (index(&slots[at.index()])?, Scalar::of(&slots[value.index()])?);
                store_item(&mut slots[vector.index()], at, value)?;
            }
            Decoded::Jump(label) => return Some(label as usize),
            Decoded::JumpIf { condition, when, label } => {
                let Value::Bool(truth) = slots[condition.index()] else { return None };
                return jump_if(truth == when, label);
            }
            Decoded::JumpIfLess { left, right, when, label } => {
                return jump_if(compare(slots, left, right, i64::lt, f64::lt)? == when, label);
            }
            Decoded::JumpIfEqual { left, right, when, label } => {
                return jump_if(compare(slots, left, right, i64::eq, f64::eq)? == when, label);
            }
            Decoded::Other => self.less_common(slots, types, here)?,
        }
        Some(here + 1)
    }

    #[inline(never)]
    fn less_common(&self, slots: &mut [Value], types: &Types, here: usize) -> Option<()> {
        // Left in a temporary, a vector would be shared, and the next store would copy it.
        let release = |slots: &mut [Value], slot: Slot| {
            if matches!(self.program.slots[slot.index()], Holder::Temporary(_)) {
                slots[slot.index()] = Value::Missing;
            }
        };
        match self.program.instructions[here] {
            Instruction::IntToFloat { to, from, target: TypeId::FLOAT } => {
                set(slots, to, Scalar::Float(slots[from.index()].as_float()?))
            }
            Instruction::Load { to, whole, part } => {
                let item = load_part(slots, whole, part, types)?;
                if let Some(scalar) = Scalar::of(item) {
                    release(slots, whole);
                    set(slots, to, scalar);
                } else {
                    slots[to.index()] = item.clone();
                    release(slots, whole);
                }
            }
            Instruction::Store { variable, value, ref path } => {
                store_deep(slots, variable, path, Scalar::of(&slots[value.index()])?, types)?
            }
            Instruction::Call { to, builtin: Builtin::Length, ref arguments } => {
                let Value::Vector(vector) = &slots[arguments[0].index()] else { return None };
                let length = Scalar::Int(vector.items.len() as i64);
                release(slots, arguments[0]);
                set(slots, to, length);
            }
            _ => return None,
        }
        Some(())
    }
}

fn decode(instruction: &Instruction, program: &Program) -> Decoded {
    match *instruction {
        Instruction::Copy { to, from } => Decoded::Copy { to, from },
        Instruction::Binary { to, operator, left, right } => match operator {
            Kind::Plus | Kind::Increment => Decoded::Add { to, left, right },
            Kind::Minus | Kind::Decrement => Decoded::Subtract { to, left, right },
            _ => Decoded::Arithmetic { to, operator, left, right },
        },
        Instruction::Load { to, whole, part: Part::Index(at) }
            if matches!(program.slots[whole.index()], Holder::Variable(_)) =>
        {
            Decoded::LoadFromVariable { to, vector: whole, at }
        }
        Instruction::Store { variable, value, ref path } => match path[..] {
            [Part::Index(at)] => Decoded::StoreItem { vector: variable, at, value },
            _ => Decoded::Other,
        },
        Instruction::Jump(label) => Decoded::Jump(label),
        Instruction::JumpIf { condition, when, label } => {
            Decoded::JumpIf { condition, when, label }
        }
        Instruction::JumpIfCompared { operator, left, right, when, label } => match operator {
            Kind::Less => Decoded::JumpIfLess { left, right, when, label },
            Kind::Greater => Decoded::JumpIfLess { left: right, right: left, when, label },
            _ => {
                Decoded::JumpIfEqual { left, right, when: when == (operator == Kind::Equal), label }
            }
        },
        _ => Decoded::Other,
    }
}

#[inline(always)]
fn arithmetic(
    slots: &mut [Value],
    to: Slot,
    operator: Kind,
    left: Slot,
    right: Slot,
) -> Option<()> {
    match (&slots[left.index()], &slots[right.index()]) {
        (&Value::Int(left), &Value::Int(right)) => {
            set(slots, to, Scalar::Int(on_ints(operator, left, right)?))
        }
        (left, right) => {
            set(slots, to, Scalar::Float(on_floats(operator, left.as_float()?, right.as_float()?)?))
        }
    }
    Some(())
}

#[inline(always)]
fn compare(
    slots: &[Value],
    left: Slot,
    right: Slot,
    ints: fn(&i64, &i64) -> bool,
    floats: fn(&f64, &f64) -> bool,
) -> Option<bool> {
    Some(match (&slots[left.index()], &slots[right.index()]) {
        (Value::Int(left), Value::Int(right)) => ints(left, right),
        (left, right) => floats(&left.as_float()?, &right.as_float()?),
    })
}
