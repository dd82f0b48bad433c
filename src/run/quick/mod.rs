//! The interpreter's fast path: the common cases of each instruction, in one tight loop.
//!
//! Each case either does all of its work, or changes nothing and is left to the general code.

mod decode;
mod decoded;
mod fuse;
mod operators;
mod path;
mod scalar;
#[cfg(test)]
mod tests;

use super::arithmetic::on_floats;
use super::value::Value;
use crate::syntax::TokenKind as Kind;
use crate::tac::{Label, Program, Slot};
use crate::types::Types;
use decode::Decoder;
use decoded::{Decoded, Operands};
use operators::{
    add_constant, arithmetic, compared, is_equal, is_less, join, length, multiply_then_add,
    to_text, unary,
};
use path::item_mut;
use scalar::{Scalar, int, put, set, take, with_scalar};

pub struct Quick {
    decoded: Vec<Decoded>,
    /// In a trial run, the fast forms that `release` puts into `decoded` one by one.
    held_back: Vec<Decoded>,
}

/// Steps are counted only at a jump, as the number of instructions since the jump before.
struct Progress {
    next: usize,
    /// The steps that are still allowed, plus `next`.
    fuel: i64,
}

impl Quick {
    pub fn new(program: &Program) -> Self {
        let decoder = Decoder::new(program);
        let each = |at: usize| {
            let from_here = &program.instructions[at..];
            decoder.fused(from_here).unwrap_or_else(|| decoder.single(&from_here[0]))
        };
        Self { decoded: (0..program.instructions.len()).map(each).collect(), held_back: Vec::new() }
    }

    /// Leaves every instruction to the general code, until it is released.
    pub fn hold_back(&mut self) {
        self.held_back = self.decoded.clone();
        self.decoded.fill(Decoded::Other);
    }

    /// False in a trial run, where the general code must make strings so that their cost is counted.
    fn makes_strings(&self) -> bool {
        self.held_back.is_empty()
    }

    pub fn release(&mut self, instruction: usize) {
        self.decoded[instruction] = self.held_back[instruction].clone();
    }

    /// Runs from `next` until an instruction needs the general code, or until the first jump after
    /// `steps` instructions. Returns the next instruction, and how many were executed.
    #[inline(never)]
    pub fn run(&self, slots: &mut [Value], types: &Types, next: usize, steps: u64) -> (usize, u64) {
        let decoded = &self.decoded[..];
        if next >= decoded.len() {
            return (next, 0);
        }
        let mut progress = Progress { next, fuel: steps as i64 + next as i64 };
        while let Some(instruction) = decoded.get(progress.next)
            && progress.execute(instruction, slots, types, self).is_some()
        {}
        (progress.next, (steps as i64 + progress.next as i64 - progress.fuel) as u64)
    }
}

impl Progress {
    /// Returns `None` to leave the fast path.
    #[inline(always)]
    fn execute(
        &mut self,
        instruction: &Decoded,
        slots: &mut [Value],
        types: &Types,
        quick: &Quick,
    ) -> Option<()> {
        // A negative index becomes one that no vector has.
        let index = |slot: Slot| usize::try_from(int(&slots[slot.index()])? as u64).ok();
        // A function could not both borrow `$found` from the slots and write to them.
        macro_rules! load {
            ($to:expr, $found:expr, $length:expr) => {{
                let found = $found;
                with_scalar!(found, |value| set(slots, $to, value), {
                    let value = found.clone();
                    put(slots, $to, value)
                });
                self.next += usize::from($length);
                return Some(());
            }};
        }
        match *instruction {
            Decoded::Copy { to, from, moves } => {
                with_scalar!(&slots[from.index()], |value| set(slots, to, value), {
                    let value = take(slots, from, moves)?;
                    put(slots, to, value)
                })
            }
            Decoded::ToFloat { to, from } => {
                set(slots, to, Scalar::Float(slots[from.index()].as_float()?))
            }
            Decoded::ToText { to, from } => {
                quick.makes_strings().then(|| to_text(slots, to, from))??
            }
            Decoded::Unary { to, operator, from } => unary(slots, operator, to, from)?,
            Decoded::Add(operands) => arithmetic(slots, Kind::Plus, operands)
                .or_else(|| quick.makes_strings().then(|| join(slots, operands))?)?,
            Decoded::Subtract(operands) => arithmetic(slots, Kind::Minus, operands)?,
            Decoded::Multiply(operands) => arithmetic(slots, Kind::Star, operands)?,
            Decoded::Divide(operands) => arithmetic(slots, Kind::Slash, operands)?,
            Decoded::Remainder(operands) => arithmetic(slots, Kind::Percent, operands)?,
            Decoded::Power(operands) => arithmetic(slots, Kind::Caret, operands)?,
            Decoded::AddConstant { to, from, constant } => add_constant(slots, to, from, constant)?,
            Decoded::MultiplyThenAdd { operands, addend } => {
                multiply_then_add(slots, operands, addend)?;
                self.next += 1;
            }
            Decoded::ToFloatThenAdd(operands) => self.on_converted(slots, Kind::Plus, operands)?,
            Decoded::ToFloatThenSubtract(operands) => {
                self.on_converted(slots, Kind::Minus, operands)?
            }
            Decoded::ToFloatThenMultiply(operands) => {
                self.on_converted(slots, Kind::Star, operands)?
            }
            Decoded::ToFloatThenDivide(operands) => {
                self.on_converted(slots, Kind::Slash, operands)?
            }
            Decoded::Compare(operator, operands) => compared(slots, operator, operands)?,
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
            Decoded::CountThenLoop { counter, step, bound, label, length } => {
                if let Some(bound) = int(&slots[bound.slot.index()])
                    .and_then(|base| base.checked_add(bound.offset.into()))
                    && let Value::Int(counter) = &mut slots[counter.index()]
                {
                    *counter = counter.checked_add(step.into())?;
                    self.next += usize::from(length) - 1;
                    return self.jump_if(
                        if step > 0 { *counter < bound } else { *counter > bound },
                        label,
                    );
                }
                add_constant(slots, counter, counter, step)?;
            }
            Decoded::CountThenLoopOver { counter, vector, label } => {
                if let Value::Vector(vector) = &slots[vector.index()]
                    && let bound = vector.items.len() as i64
                    && let Value::Int(counter) = &mut slots[counter.index()]
                {
                    *counter = counter.checked_add(1)?;
                    self.next += 2;
                    return self.jump_if(*counter < bound, label);
                }
                add_constant(slots, counter, counter, 1)?;
            }
            Decoded::Length { to, of, moves } => length(slots, to, of, moves)?,
            Decoded::LoadItem { to, vector, at, length } => {
                load!(to, at.of(&slots[vector.index()], slots)?, length)
            }
            Decoded::LoadCell { to, vector, row, at, length } => {
                load!(to, at.of(row.of(&slots[vector.index()], slots)?, slots)?, length)
            }
            Decoded::LoadFieldOfItem { to, vector, at, ref field, length } => {
                load!(to, field.of(at.of(&slots[vector.index()], slots)?, types)?, length)
            }
            Decoded::Load { to, ref path, moves: false, length } => {
                load!(to, path.read(slots, types)?, length)
            }
            Decoded::Load { to, ref path, moves: true, length } => {
                let value = path.read(slots, types)?.clone();
                put(slots, path.whole, Value::Missing);
                load!(to, &value, length)
            }
            Decoded::StoreItem { value, vector, at, ref store } => {
                let at = index(at)?;
                let stored = with_scalar!(
                    &slots[value.index()],
                    |value| item_mut(&mut slots[vector.index()], at)
                        .and_then(|item| value.overwrite(item)),
                    None
                );
                stored.or_else(|| store.execute(slots, types))?
            }
            Decoded::StoreCell { value, vector, row, at, ref store } => {
                let (row, at) = (index(row)?, index(at)?);
                let stored = with_scalar!(
                    &slots[value.index()],
                    |value| item_mut(item_mut(&mut slots[vector.index()], row)?, at)
                        .and_then(|item| value.overwrite(item)),
                    None
                );
                stored.or_else(|| store.execute(slots, types))?
            }
            Decoded::StoreFieldOfItem { value, vector, at, ref field, ref store } => {
                let at = index(at)?;
                let stored = with_scalar!(
                    &slots[value.index()],
                    |value| value
                        .overwrite(field.of_mut(item_mut(&mut slots[vector.index()], at)?, types)?),
                    None
                );
                stored.or_else(|| store.execute(slots, types))?
            }
            Decoded::Store(ref store) => store.execute(slots, types)?,
            Decoded::Jump(label) => return self.jump_if(true, label),
            Decoded::JumpIf { condition, when, label } => {
                let Value::Bool(truth) = slots[condition.index()] else { return None };
                return self.jump_if(truth == when, label);
            }
            Decoded::JumpIfLess { left, right, when, label } => {
                return self.jump_if(is_less(slots, left, right)? == when, label);
            }
            Decoded::JumpIfEqual { left, right, when, label } => {
                return self.jump_if(is_equal(slots, left, right)? == when, label);
            }
            Decoded::Other => return None,
        }
        self.next += 1;
        Some(())
    }

    /// Does an operation on FLOATs, and passes over the conversion that came before it.
    #[inline(always)]
    fn on_converted(
        &mut self,
        slots: &mut [Value],
        operator: Kind,
        Operands { to, left, right }: Operands,
    ) -> Option<()> {
        let result =
            on_floats(operator, slots[left.index()].as_float()?, slots[right.index()].as_float()?)?;
        set(slots, to, Scalar::Float(result));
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
