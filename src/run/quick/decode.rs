//! Picks the fast form of each instruction, by all that does not depend on values.

use super::decoded::{Decoded, Operands};
use super::path::{Path, Store};
use crate::syntax::{Builtin, TokenKind as Kind};
use crate::tac::{Holder, Instruction, Part, Program, Slot};
use crate::types::TypeId;

pub struct Decoder<'p> {
    program: &'p Program<'p>,
    /// For each slot, how many instructions read it.
    pub reads: Vec<u8>,
}

impl<'p> Decoder<'p> {
    pub fn new(program: &'p Program<'p>) -> Self {
        let mut reads = vec![0_u8; program.slots.len()];
        for slot in program.instructions.iter().flat_map(Instruction::inputs) {
            reads[slot.index()] = reads[slot.index()].saturating_add(1);
        }
        Self { program, reads }
    }

    pub fn single(&self, instruction: &Instruction) -> Decoded {
        match *instruction {
            Instruction::Copy { to, from } => {
                Decoded::Copy { to, from, moves: self.is_temporary(from) }
            }
            Instruction::IntToFloat { to, from, target: TypeId::FLOAT } => {
                Decoded::ToFloat { to, from }
            }
            Instruction::ToString { to, from } => Decoded::ToText { to, from },
            Instruction::Unary { to, operator, operand } => {
                Decoded::Unary { to, operator, from: operand }
            }
            Instruction::Binary { to, operator, left, right } => {
                self.binary(operator, Operands { to, left, right })
            }
            Instruction::Call { to, builtin: Builtin::Length, ref arguments } => {
                Decoded::Length { to, of: arguments[0], moves: self.is_temporary(arguments[0]) }
            }
            Instruction::Store { variable, value, ref path } => self.store(variable, value, path),
            Instruction::Jump(label) => Decoded::Jump(label),
            Instruction::JumpIf { condition, when, label } => {
                Decoded::JumpIf { condition, when, label }
            }
            Instruction::JumpIfCompared { operator, left, right, when, label } => match operator {
                Kind::Less => Decoded::JumpIfLess { left, right, when, label },
                Kind::Greater => Decoded::JumpIfLess { left: right, right: left, when, label },
                _ => Decoded::JumpIfEqual {
                    left,
                    right,
                    when: when == (operator == Kind::Equal),
                    label,
                },
            },
            _ => Decoded::Other,
        }
    }

    fn store(&self, vector: Slot, value: Slot, parts: &[Part]) -> Decoded {
        let path = Path { whole: vector, steps: parts.iter().map(|&part| part.into()).collect() };
        let store = Box::new(Store { path, value, moves: self.is_temporary(value) });
        match *parts {
            [Part::Index(at)] => Decoded::StoreItem { value, vector, at, store },
            [Part::Index(row), Part::Index(at)] => {
                Decoded::StoreCell { value, vector, row, at, store }
            }
            [Part::Index(at), Part::Field(name)] => {
                Decoded::StoreFieldOfItem { value, vector, at, field: Box::new(name.into()), store }
            }
            _ => Decoded::Store(store),
        }
    }

    fn binary(&self, operator: Kind, operands: Operands) -> Decoded {
        let Operands { to, left, right } = operands;
        match (operator, self.addend(operator, right)) {
            (_, Some(constant)) => Decoded::AddConstant { to, from: left, constant },
            (Kind::Plus, _) => Decoded::Add(operands),
            (Kind::Minus, _) => Decoded::Subtract(operands),
            (Kind::Star, _) => Decoded::Multiply(operands),
            (Kind::Slash, _) => Decoded::Divide(operands),
            (Kind::Percent, _) => Decoded::Remainder(operands),
            (Kind::Caret, _) => Decoded::Power(operands),
            _ => Decoded::Compare(operator, operands),
        }
    }

    /// What `operator` with a small INT literal adds: 1 for `+ 1` or `++`, and -1 for `- 1` or `--`.
    pub fn addend(&self, operator: Kind, literal: Slot) -> Option<i32> {
        let Holder::Constant { text, is_negative: false, .. } = self.program.slots[literal.index()]
        else {
            return None;
        };
        match operator {
            Kind::Plus | Kind::Increment => text.parse().ok(),
            Kind::Minus | Kind::Decrement => text.parse().ok().map(i32::wrapping_neg),
            _ => None,
        }
    }

    pub fn is_temporary(&self, slot: Slot) -> bool {
        matches!(self.program.slots[slot.index()], Holder::Temporary(_))
    }
}
