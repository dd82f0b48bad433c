//! Fuses a few instructions in a row into one superinstruction.
//!
//! Only shapes that the benchmark shows to pay are fused: the end of a counted loop, the read of one
//! place such as `t[i - 1][j]`, `a * b + c`, and an INT's conversion with the operation that needs it.

use super::decode::Decoder;
use super::decoded::{Decoded, Operands};
use super::path::{Index, Path, Step};
use crate::syntax::{Builtin, TokenKind as Kind};
use crate::tac::{Instruction, Part, Slot};
use crate::types::TypeId;

/// A longer path is read in parts.
const MOST_FUSED_STEPS: usize = 4;

impl Decoder<'_> {
    /// The superinstruction that starts with the first of `instructions`, if there is one.
    pub fn fused(&self, instructions: &[Instruction]) -> Option<Decoded> {
        self.load(instructions)
            .or_else(|| self.end_of_loop(instructions))
            .or_else(|| self.end_of_stepped_loop(instructions))
            .or_else(|| self.pair(instructions))
    }

    /// The read of a place that starts with the first of `instructions`.
    fn load(&self, instructions: &[Instruction]) -> Option<Decoded> {
        let (mut to, whole, first, mut length) = self.step(instructions)?;
        let mut steps = vec![first];
        while steps.len() < MOST_FUSED_STEPS
            && self.is_passed_on(to)
            && let Some((next_to, from, step, more)) =
                self.step(&instructions[usize::from(length)..])
            && from == to
        {
            steps.push(step);
            (to, length) = (next_to, length + more);
        }
        let moves = self.is_temporary(whole);
        Some(match (moves, &steps[..]) {
            (false, &[Step::Index(at)]) => Decoded::LoadItem { to, vector: whole, at, length },
            (false, &[Step::Index(row), Step::Index(at)]) => {
                Decoded::LoadCell { to, vector: whole, row, at, length }
            }
            (false, [Step::Index(at), Step::Field(field)]) => Decoded::LoadFieldOfItem {
                to,
                vector: whole,
                at: *at,
                field: field.clone(),
                length,
            },
            _ => Decoded::Load { to, path: Box::new(Path { whole, steps }), moves, length },
        })
    }

    /// One `Load`, perhaps after the `i + 1` that gives its index. The result is its destination,
    /// what it reads from, the step, and the number of instructions.
    fn step(&self, instructions: &[Instruction]) -> Option<(Slot, Slot, Step, u8)> {
        match *instructions {
            [Instruction::Load { to, whole, part }, ..] => Some((to, whole, part.into(), 1)),
            [
                Instruction::Binary {
                    to: sum,
                    operator: sign @ (Kind::Plus | Kind::Minus),
                    left: slot,
                    right,
                },
                Instruction::Load { to, whole, part: Part::Index(index) },
                ..,
            ] if index == sum && self.is_passed_on(sum) => {
                Some((to, whole, Step::Index(Index { slot, offset: self.addend(sign, right)? }), 2))
            }
            _ => None,
        }
    }

    /// A counter's step by a constant, and the test that follows it.
    fn end_of_loop(&self, instructions: &[Instruction]) -> Option<Decoded> {
        let [Instruction::Binary { to: counter, operator, left, right }, ref rest @ ..] =
            *instructions
        else {
            return None;
        };
        let step = self.addend(operator, right).filter(|&step| left == counter && step != 0)?;
        // The jump, if it goes on while the counter has not passed a bound.
        let test = |instruction: Option<&Instruction>| match *instruction? {
            Instruction::JumpIfCompared { operator, left, right, when: true, label }
                if left == counter
                    && right != counter
                    && operator == if step > 0 { Kind::Less } else { Kind::Greater } =>
            {
                Some((right, label))
            }
            _ => None,
        };
        if let Some((slot, label)) = test(rest.first()) {
            return Some(Decoded::CountThenLoop {
                counter,
                step,
                bound: Index { slot, offset: 0 },
                label,
                length: 2,
            });
        }
        let (bound, label) = test(rest.get(1))
            .filter(|&(bound, _)| rest[0].output() == Some(bound) && self.is_passed_on(bound))?;
        match rest[0] {
            Instruction::Binary {
                operator: sign @ (Kind::Plus | Kind::Minus),
                left: slot,
                right,
                ..
            } if slot != counter && slot != bound => {
                let bound = Index { slot, offset: self.addend(sign, right)? };
                Some(Decoded::CountThenLoop { counter, step, bound, label, length: 3 })
            }
            Instruction::Call { builtin: Builtin::Length, ref arguments, .. }
                if step == 1 && !self.is_temporary(arguments[0]) =>
            {
                Some(Decoded::CountThenLoopOver { counter, vector: arguments[0], label })
            }
            _ => None,
        }
    }

    /// A multiplication or a conversion, and the one operation that reads its result.
    fn pair(&self, instructions: &[Instruction]) -> Option<Decoded> {
        let [ref first, Instruction::Binary { to, operator, left, right }, ..] = *instructions
        else {
            return None;
        };
        let passed = first.output().filter(|&slot| self.is_passed_on(slot))?;
        let other = [(left, right), (right, left)].into_iter().find(|&(one, _)| one == passed)?.1;
        match *first {
            Instruction::Binary { operator: Kind::Star, left, right, .. }
                if operator == Kind::Plus =>
            {
                Some(Decoded::MultiplyThenAdd {
                    operands: Operands { to, left, right },
                    addend: other,
                })
            }
            Instruction::IntToFloat { from, target: TypeId::FLOAT, .. } => {
                let (left, right) = if left == passed { (from, other) } else { (other, from) };
                let fused = match operator {
                    Kind::Plus => Decoded::ToFloatThenAdd,
                    Kind::Minus => Decoded::ToFloatThenSubtract,
                    Kind::Star => Decoded::ToFloatThenMultiply,
                    Kind::Slash => Decoded::ToFloatThenDivide,
                    _ => return None,
                };
                Some(fused(Operands { to, left, right }))
            }
            _ => None,
        }
    }

    /// `counter += step` by a variable, and the test that follows it.
    fn end_of_stepped_loop(&self, instructions: &[Instruction]) -> Option<Decoded> {
        match *instructions {
            [
                Instruction::Binary {
                    to: counter,
                    operator: Kind::Plus | Kind::Increment,
                    left,
                    right: step,
                },
                Instruction::JumpIfCompared {
                    operator: Kind::Less,
                    left: tested,
                    right: bound,
                    when: true,
                    label,
                },
                ..,
            ] if counter == left && counter == tested && counter != bound => {
                Some(Decoded::AddThenLoop { counter, step, bound, label })
            }
            _ => None,
        }
    }

    /// Whether only one instruction reads `slot`, so that a fused one need not write it.
    fn is_passed_on(&self, slot: Slot) -> bool {
        self.reads[slot.index()] == 1 && self.is_temporary(slot)
    }
}
