//! The common cases of the instructions, in a loop small enough to stay in registers.
//!
//! Each one either does all of its work, or changes nothing and is left to the general code.

mod decode;
mod scalar;

use super::arithmetic::{on_floats, on_ints};
use super::value::Value;
use crate::syntax::TokenKind as Kind;
use crate::tac::{Label, Program, Slot};
use crate::types::Types;
use decode::{Decoded, Operands};
use scalar::{Scalar, field, item, item_mut, set, store_field, store_item, with_scalar};

pub struct Quick {
    decoded: Vec<Decoded>,
    /// What `decoded` is to hold for the instructions that are held back.
    held_back: Vec<Decoded>,
}

/// Steps are counted only at jumps, by how far the run has come since the last.
struct Progress {
    next: usize,
    /// The steps that are still allowed, plus `next`.
    fuel: i64,
}

impl Quick {
    pub fn new(program: &Program) -> Self {
        Self { decoded: decode::decode(program), held_back: Vec::new() }
    }

    /// Leaves every instruction to the general code, until it is released.
    pub fn hold_back(&mut self) {
        self.held_back = self.decoded.clone();
        self.decoded.fill(Decoded::Other);
    }

    pub fn release(&mut self, instruction: usize) {
        self.decoded[instruction] = self.held_back[instruction];
    }

    /// Goes on from `next` while the cases are common, up to the first jump after `steps`. Gives
    /// where it stopped, and the steps that it took.
    #[inline(never)]
    pub fn run(&self, slots: &mut [Value], types: &Types, next: usize, steps: u64) -> (usize, u64) {
        let decoded = &self.decoded[..];
        if next >= decoded.len() {
            return (next, 0);
        }
        let mut progress = Progress { next, fuel: steps as i64 + next as i64 };
        while let Some(instruction) = decoded.get(progress.next)
            && progress.execute(instruction, slots, types).is_some()
        {}
        (progress.next, (steps as i64 + progress.next as i64 - progress.fuel) as u64)
    }
}

impl Progress {
    /// `None` to stop.
    #[inline(always)]
    fn execute(&mut self, instruction: &Decoded, slots: &mut [Value], types: &Types) -> Option<()> {
        // A negative index becomes one that no vector has.
        let index = |slot: Slot| {
            Some(int(&slots[slot.index()])? as u64).and_then(|at| usize::try_from(at).ok())
        };
        match *instruction {
            Decoded::Copy { to, from } => {
                with_scalar!(&slots[from.index()], |value| set(slots, to, value))
            }
            Decoded::ToFloat { to, from } => {
                set(slots, to, Scalar::Float(slots[from.index()].as_float()?))
            }
            Decoded::Add(operands) => arithmetic(slots, Kind::Plus, operands)?,
            Decoded::Subtract(operands) => arithmetic(slots, Kind::Minus, operands)?,
            Decoded::Multiply(operands) => arithmetic(slots, Kind::Star, operands)?,
            Decoded::Remainder(operands) => arithmetic(slots, Kind::Percent, operands)?,
            Decoded::Arithmetic(operator, operands) => arithmetic(slots, operator, operands)?,
            Decoded::AddThenLoop { counter, step, bound, label } => {
                if let Some(step) = int(&slots[step.index()])
                    && let Some(bound) = int(&slots[bound.index()])
                    && let Value::Int(counter) = &mut slots[counter.index()]
                {
                    *counter = counter.checked_add(step)?;
                    self.next += 1;
                    return self.jump_if(*counter < bound, label);
                }
                arithmetic(
                    slots,
                    Kind::Plus,
                    Operands { to: counter, left: counter, right: step },
                )?;
            }
            Decoded::MultiplyThenAdd { operands: Operands { to, left, right }, addend, length } => {
                match [left, right, addend].map(|slot| &slots[slot.index()]) {
                    [&Value::Int(left), &Value::Int(right), addend] => {
                        let sum = left.checked_mul(right)?.checked_add(int(addend)?)?;
                        set(slots, to, Scalar::Int(sum));
                    }
                    [left, right, addend] => {
                        // A product that is not finite leaves the sum not finite.
                        let sum = on_floats(
                            Kind::Plus,
                            left.as_float()? * right.as_float()?,
                            addend.as_float()?,
                        )?;
                        set(slots, to, Scalar::Float(sum));
                    }
                }
                self.next += usize::from(length) - 1;
            }
            Decoded::AddThenLoadItem { to, vector, at, offset } => {
                let at = int(&slots[at.index()])?.checked_add(offset.into())?;
                let found = item(&slots[vector.index()], usize::try_from(at as u64).ok()?)?;
                with_scalar!(found, |value| set(slots, to, value));
                self.next += 1;
            }
            Decoded::Length { to, vector } => {
                let Value::Vector(vector) = &slots[vector.index()] else { return None };
                set(slots, to, Scalar::Int(vector.items.len() as i64));
            }
            Decoded::LoadItem { to, vector, at } => {
                let found = item(&slots[vector.index()], index(at)?)?;
                with_scalar!(found, |value| set(slots, to, value));
            }
            Decoded::LoadField { to, record, name } => {
                let found = field(&slots[record.index()], name, types)?;
                with_scalar!(found, |value| set(slots, to, value));
            }
            Decoded::LoadItemThenItem { to, vector, row, at } => {
                let found = item(item(&slots[vector.index()], index(row)?)?, index(at)?)?;
                with_scalar!(found, |value| set(slots, to, value));
                self.next += 1;
            }
            Decoded::LoadItemThenField { to, vector, at, name } => {
                let found = field(item(&slots[vector.index()], index(at)?)?, name, types)?;
                with_scalar!(found, |value| set(slots, to, value));
                self.next += 1;
            }
            Decoded::StoreItem { vector, at, value } => {
                let at = index(at)?;
                with_scalar!(&slots[value.index()], |value| store_item(
                    &mut slots[vector.index()],
                    at,
                    value
                )?);
            }
            Decoded::StoreInRow { vector, row, at, value } => {
                let (row, at) = (index(row)?, index(at)?);
                with_scalar!(&slots[value.index()], |value| {
                    value.overwrite(item_mut(item_mut(&mut slots[vector.index()], row)?, at)?)?
                });
            }
            Decoded::StoreField { record, name, value } => {
                with_scalar!(&slots[value.index()], |value| store_field(
                    &mut slots[record.index()],
                    name,
                    value,
                    types
                )?);
            }
            Decoded::StoreFieldOfItem { vector, at, name, value } => {
                let at = index(at)?;
                with_scalar!(&slots[value.index()], |value| {
                    store_field(item_mut(&mut slots[vector.index()], at)?, name, value, types)?
                });
            }
            Decoded::Jump(label) => return self.jump_if(true, label),
            Decoded::JumpIf { condition, when, label } => {
                let Value::Bool(truth) = slots[condition.index()] else { return None };
                return self.jump_if(truth == when, label);
            }
            Decoded::JumpIfLess { left, right, when, label } => {
                return self.jump_if(compare(slots, left, right, i64::lt, f64::lt)? == when, label);
            }
            Decoded::JumpIfEqual { left, right, when, label } => {
                return self.jump_if(compare(slots, left, right, i64::eq, f64::eq)? == when, label);
            }
            Decoded::Other => return None,
        }
        self.next += 1;
        Some(())
    }

    #[inline(always)]
    fn jump_if(&mut self, is_taken: bool, label: Label) -> Option<()> {
        self.next += 1;
        if !is_taken {
            return Some(());
        }
        let steps_left = self.fuel - self.next as i64;
        (self.next, self.fuel) = (label as usize, steps_left + i64::from(label));
        (steps_left > 0).then_some(())
    }
}

#[inline(always)]
fn int(value: &Value) -> Option<i64> {
    if let Value::Int(number) = *value { Some(number) } else { None }
}

#[inline(always)]
fn arithmetic(
    slots: &mut [Value],
    operator: Kind,
    Operands { to, left, right }: Operands,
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
