//! Makes the choices that do not depend on values, and fuses instructions that go together.
//!
//! Only shapes that many programs have are fused: the end of a counted loop, the read of one place
//! such as `t[i - 1][j]`, `a * b + c`, and an INT's conversion with the operation that needs it.

use super::path::{Field, Index, Path, Step, Sum};
use crate::syntax::{Builtin, TokenKind as Kind};
use crate::tac::{Holder, Instruction, Label, Part, Program, Slot};
use crate::types::TypeId;

/// There is one for each instruction. One that does `length` instructions skips the others.
#[derive(Clone)]
pub enum Decoded {
    /// It `moves` a string, vector or record out of a temporary.
    Copy {
        to: Slot,
        from: Slot,
        moves: bool,
    },
    ToFloat {
        to: Slot,
        from: Slot,
    },
    ToText {
        to: Slot,
        from: Slot,
    },
    Unary {
        to: Slot,
        operator: Kind,
        from: Slot,
    },
    Add(Operands),
    Subtract(Operands),
    Multiply(Operands),
    Divide(Operands),
    Remainder(Operands),
    Power(Operands),
    AddConstant {
        to: Slot,
        from: Slot,
        constant: i32,
    },
    /// `to = left * right + addend`.
    MultiplyThenAdd {
        operands: Operands,
        addend: Slot,
    },
    ToFloatThenAdd(Operands),
    ToFloatThenSubtract(Operands),
    ToFloatThenMultiply(Operands),
    ToFloatThenDivide(Operands),
    ToFloatThenJumpIfLess {
        left: Slot,
        right: Slot,
        when: bool,
        label: Label,
    },
    Compare(Kind, Operands),
    /// `counter += step`, and then a jump while it is less than `bound`.
    AddThenLoop {
        counter: Slot,
        step: Slot,
        bound: Slot,
        label: Label,
    },
    /// The end of a loop such as `for (…; i < n + 1; i++)` or `for (…; i > 0; i--)`.
    CountThenLoop {
        counter: Slot,
        step: i32,
        bound: Index,
        label: Label,
        length: u8,
    },
    /// The end of `for (…; i < length(v); i++)`.
    CountThenLoopOver {
        counter: Slot,
        vector: Slot,
        label: Label,
    },
    Length {
        to: Slot,
        of: Slot,
        moves: bool,
    },
    LoadItem {
        to: Slot,
        vector: Slot,
        at: Index,
        length: u8,
    },
    LoadCell {
        to: Slot,
        vector: Slot,
        row: Index,
        at: Index,
        length: u8,
    },
    LoadItemAtSum {
        to: Slot,
        vector: Slot,
        at: Sum,
    },
    LoadCellAtSums {
        to: Slot,
        vector: Slot,
        at: Box<[Sum; 2]>,
    },
    LoadField {
        to: Slot,
        record: Slot,
        field: Field,
    },
    LoadFieldOfItem {
        to: Slot,
        vector: Slot,
        at: Index,
        field: Field,
        length: u8,
    },
    /// Any other place.
    Load {
        to: Slot,
        path: Box<Path>,
        moves: bool,
        length: u8,
    },
    /// This and the next three overwrite a number or boolean, and leave all else to `store`.
    StoreItem {
        value: Slot,
        vector: Slot,
        at: Slot,
        store: Box<Store>,
    },
    StoreCell {
        value: Slot,
        vector: Slot,
        row: Slot,
        at: Slot,
        store: Box<Store>,
    },
    StoreField {
        value: Slot,
        record: Slot,
        field: Box<Field>,
        store: Box<Store>,
    },
    StoreFieldOfItem {
        value: Slot,
        vector: Slot,
        at: Slot,
        field: Box<Field>,
        store: Box<Store>,
    },
    /// Any other place.
    Store(Box<Store>),
    Jump(Label),
    JumpIf {
        condition: Slot,
        when: bool,
        label: Label,
    },
    JumpIfLess {
        left: Slot,
        right: Slot,
        when: bool,
        label: Label,
    },
    JumpIfEqual {
        left: Slot,
        right: Slot,
        when: bool,
        label: Label,
    },
    Other,
}

#[derive(Clone, Copy)]
pub struct Operands {
    pub to: Slot,
    pub left: Slot,
    pub right: Slot,
}

#[derive(Clone)]
pub struct Store {
    pub path: Path,
    pub value: Slot,
    pub moves: bool,
}

/// A longer path is read in parts.
const MOST_FUSED_STEPS: usize = 4;

struct Decoder<'p> {
    program: &'p Program<'p>,
    /// For each slot, how many instructions read it.
    reads: Vec<u8>,
}

pub fn decode(program: &Program) -> Vec<Decoded> {
    let mut reads = vec![0_u8; program.slots.len()];
    for slot in program.instructions.iter().flat_map(Instruction::inputs) {
        reads[slot.index()] = reads[slot.index()].saturating_add(1);
    }
    let decoder = Decoder { program, reads };
    let each = |at| {
        let from_here = &program.instructions[at..];
        decoder
            .load(from_here)
            .or_else(|| decoder.end_of_loop(from_here))
            .or_else(|| decoder.pair(from_here))
            .unwrap_or_else(|| decoder.other(&from_here[0], from_here.get(1)))
    };
    (0..program.instructions.len()).map(each).collect()
}

impl Decoder<'_> {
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
            (false, &[Step::Sum(at)]) => Decoded::LoadItemAtSum { to, vector: whole, at },
            (false, &[Step::Sum(row), Step::Sum(at)]) => {
                Decoded::LoadCellAtSums { to, vector: whole, at: Box::new([row, at]) }
            }
            (false, [Step::Field(field)]) => {
                Decoded::LoadField { to, record: whole, field: field.clone() }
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
                let step = match self.addend(sign, right) {
                    Some(offset) => Step::Index(Index { slot, offset }),
                    None => Step::Sum(Sum {
                        left: slot,
                        right,
                        sign: if sign == Kind::Plus { 1 } else { -1 },
                    }),
                };
                Some((to, whole, step, 2))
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

    /// Two operations of which the first leaves a value that only the second reads.
    fn pair(&self, instructions: &[Instruction]) -> Option<Decoded> {
        let [first, second, ..] = instructions else { return None };
        let passed = first.output().filter(|&slot| self.is_passed_on(slot))?;
        let (Instruction::Binary { operator, left, right, .. }
        | Instruction::JumpIfCompared { operator, left, right, .. }) = *second
        else {
            return None;
        };
        let other = [(left, right), (right, left)].into_iter().find(|&(one, _)| one == passed)?.1;
        match (first, second) {
            (
                &Instruction::Binary { operator: Kind::Star, left, right, .. },
                &Instruction::Binary { to, operator: Kind::Plus, .. },
            ) => Some(Decoded::MultiplyThenAdd {
                operands: Operands { to, left, right },
                addend: other,
            }),
            (&Instruction::IntToFloat { from, target: TypeId::FLOAT, .. }, _) => {
                let (left, right) = if left == passed { (from, other) } else { (other, from) };
                let operands = second.output().map(|to| Operands { to, left, right });
                match (second, operator) {
                    (&Instruction::JumpIfCompared { when, label, .. }, Kind::Less) => {
                        Some(Decoded::ToFloatThenJumpIfLess { left, right, when, label })
                    }
                    (&Instruction::JumpIfCompared { when, label, .. }, Kind::Greater) => {
                        Some(Decoded::ToFloatThenJumpIfLess {
                            left: right,
                            right: left,
                            when,
                            label,
                        })
                    }
                    (_, Kind::Plus) => operands.map(Decoded::ToFloatThenAdd),
                    (_, Kind::Minus) => operands.map(Decoded::ToFloatThenSubtract),
                    (_, Kind::Star) => operands.map(Decoded::ToFloatThenMultiply),
                    (_, Kind::Slash) => operands.map(Decoded::ToFloatThenDivide),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    fn other(&self, instruction: &Instruction, next: Option<&Instruction>) -> Decoded {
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
                self.binary(operator, Operands { to, left, right }, next)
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
            [Part::Field(name)] => {
                Decoded::StoreField { value, record: vector, field: Box::new(name.into()), store }
            }
            [Part::Index(at), Part::Field(name)] => {
                Decoded::StoreFieldOfItem { value, vector, at, field: Box::new(name.into()), store }
            }
            _ => Decoded::Store(store),
        }
    }

    fn binary(&self, operator: Kind, operands: Operands, next: Option<&Instruction>) -> Decoded {
        let Operands { to, left, right } = operands;
        if let Some(&Instruction::JumpIfCompared {
            operator: Kind::Less,
            left: tested,
            right: bound,
            when: true,
            label,
        }) = next
            && matches!(operator, Kind::Plus | Kind::Increment)
            && (to == left && to == tested && to != bound)
        {
            return Decoded::AddThenLoop { counter: to, step: right, bound, label };
        }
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
    fn addend(&self, operator: Kind, literal: Slot) -> Option<i32> {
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

    fn is_temporary(&self, slot: Slot) -> bool {
        matches!(self.program.slots[slot.index()], Holder::Temporary(_))
    }

    /// Whether only one instruction reads `slot`, so that a fused one need not write it.
    fn is_passed_on(&self, slot: Slot) -> bool {
        self.reads[slot.index()] == 1 && self.is_temporary(slot)
    }
}
