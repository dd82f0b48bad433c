//! Makes the choices that do not depend on values, and joins instructions that go together.

use crate::syntax::{Builtin, TokenKind as Kind};
use crate::tac::{Holder, Instruction, Label, Part, Program, Slot};
use crate::types::{Symbol, TypeId};

/// There is one for each instruction. One that also does those after it then skips them.
#[derive(Clone, Copy)]
pub enum Decoded {
    Copy {
        to: Slot,
        from: Slot,
    },
    ToFloat {
        to: Slot,
        from: Slot,
    },
    Add(Operands),
    Subtract(Operands),
    Multiply(Operands),
    Remainder(Operands),
    Arithmetic(Kind, Operands),
    /// `counter += step`, and then a jump while it is less than `bound`.
    AddThenLoop {
        counter: Slot,
        step: Slot,
        bound: Slot,
        label: Label,
    },
    /// `to = addend + left * right`, in `length` instructions: an INT may be made FLOAT first.
    MultiplyThenAdd {
        operands: Operands,
        addend: Slot,
        length: u8,
    },
    /// `vector[at + offset]`.
    AddThenLoadItem {
        to: Slot,
        vector: Slot,
        at: Slot,
        offset: i32,
    },
    Length {
        to: Slot,
        vector: Slot,
    },
    LoadItem {
        to: Slot,
        vector: Slot,
        at: Slot,
    },
    LoadField {
        to: Slot,
        record: Slot,
        name: Symbol,
    },
    LoadItemThenItem {
        to: Slot,
        vector: Slot,
        row: Slot,
        at: Slot,
    },
    LoadItemThenField {
        to: Slot,
        vector: Slot,
        at: Slot,
        name: Symbol,
    },
    StoreItem {
        vector: Slot,
        at: Slot,
        value: Slot,
    },
    StoreInRow {
        vector: Slot,
        row: Slot,
        at: Slot,
        value: Slot,
    },
    StoreField {
        record: Slot,
        name: Symbol,
        value: Slot,
    },
    StoreFieldOfItem {
        vector: Slot,
        at: Slot,
        name: Symbol,
        value: Slot,
    },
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

pub fn decode(program: &Program) -> Vec<Decoded> {
    let mut reads = vec![0_u8; program.slots.len()];
    for slot in program.instructions.iter().flat_map(Instruction::inputs) {
        reads[slot.index()] = reads[slot.index()].saturating_add(1);
    }
    let is_passed_on = |slot: Slot| {
        reads[slot.index()] == 1 && matches!(program.slots[slot.index()], Holder::Temporary(_))
    };
    let each = |at| {
        joined(program, &program.instructions[at..], &is_passed_on)
            .unwrap_or_else(|| alone(program, at))
    };
    (0..program.instructions.len()).map(each).collect()
}

/// Instructions of which each but the last leaves a value that only the next one reads.
fn joined(
    program: &Program,
    instructions: &[Instruction],
    is_passed_on: &dyn Fn(Slot) -> bool,
) -> Option<Decoded> {
    use Instruction::{Binary, IntToFloat, Load};
    match *instructions {
        [
            Binary { to: product, operator: Kind::Star, left, right },
            Binary { to, operator: Kind::Plus, left: first, right: second },
            ..,
        ] if is_passed_on(product) && [first, second].contains(&product) => {
            let addend = if first == product { second } else { first };
            Some(Decoded::MultiplyThenAdd {
                operands: Operands { to, left, right },
                addend,
                length: 2,
            })
        }
        // The other factor is a FLOAT, so multiplying converts anyway.
        [
            IntToFloat { to: converted, from, target: TypeId::FLOAT },
            Binary { operator: Kind::Star, left, right, .. },
            ..,
        ] if is_passed_on(converted)
            && [left, right].contains(&converted)
            && is_float_constant(program, if left == converted { right } else { left }) =>
        {
            let Decoded::MultiplyThenAdd { operands, addend, .. } =
                joined(program, &instructions[1..], is_passed_on)?
            else {
                return None;
            };
            let [left, right] =
                [left, right].map(|factor| if factor == converted { from } else { factor });
            Some(Decoded::MultiplyThenAdd {
                operands: Operands { left, right, ..operands },
                addend,
                length: 3,
            })
        }
        [
            Binary { to: sum, operator: sign @ (Kind::Plus | Kind::Minus), left: at, right },
            Load { to, whole, part: Part::Index(index) },
            ..,
        ] if is_passed_on(sum)
            && index == sum
            && matches!(program.slots[whole.index()], Holder::Variable(_)) =>
        {
            let Holder::Constant { text, is_negative: false, .. } = program.slots[right.index()]
            else {
                return None;
            };
            let offset: i32 = text.parse().ok()?;
            Some(Decoded::AddThenLoadItem {
                to,
                vector: whole,
                at,
                offset: if sign == Kind::Plus { offset } else { -offset },
            })
        }
        _ => None,
    }
}

fn is_float_constant(program: &Program, slot: Slot) -> bool {
    matches!(program.slots[slot.index()], Holder::Constant { kind: Kind::Float, .. })
}

fn alone(program: &Program, at: usize) -> Decoded {
    // A vector in a temporary must be taken out of it, or the next store would copy it.
    let is_variable = |slot: Slot| matches!(program.slots[slot.index()], Holder::Variable(_));
    let next = program.instructions.get(at + 1);
    match program.instructions[at] {
        Instruction::Copy { to, from } => Decoded::Copy { to, from },
        Instruction::IntToFloat { to, from, target: TypeId::FLOAT } => {
            Decoded::ToFloat { to, from }
        }
        Instruction::Binary { to, operator, left, right } => binary(
            operator.applied_operator().unwrap_or(operator),
            Operands { to, left, right },
            next,
        ),
        Instruction::Call { to, builtin: Builtin::Length, ref arguments }
            if is_variable(arguments[0]) =>
        {
            Decoded::Length { to, vector: arguments[0] }
        }
        Instruction::Load { to, whole, part } if is_variable(whole) => {
            load(to, whole, part, next.filter(|_| !is_variable(to)))
        }
        Instruction::Store { variable, value, ref path } => match path[..] {
            [Part::Index(at)] => Decoded::StoreItem { vector: variable, at, value },
            [Part::Field(name)] => Decoded::StoreField { record: variable, name, value },
            [Part::Index(row), Part::Index(at)] => {
                Decoded::StoreInRow { vector: variable, row, at, value }
            }
            [Part::Index(at), Part::Field(name)] => {
                Decoded::StoreFieldOfItem { vector: variable, at, name, value }
            }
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

fn binary(operator: Kind, operands: Operands, next: Option<&Instruction>) -> Decoded {
    let Operands { to: counter, left: added_to, right: step } = operands;
    match (operator, next) {
        (
            Kind::Plus,
            Some(&Instruction::JumpIfCompared {
                operator: Kind::Less,
                left,
                right,
                when: true,
                label,
            }),
        ) if counter == added_to && counter == left && counter != right => {
            Decoded::AddThenLoop { counter, step, bound: right, label }
        }
        (Kind::Plus, _) => Decoded::Add(operands),
        (Kind::Minus, _) => Decoded::Subtract(operands),
        (Kind::Star, _) => Decoded::Multiply(operands),
        (Kind::Percent, _) => Decoded::Remainder(operands),
        _ => Decoded::Arithmetic(operator, operands),
    }
}

fn load(loaded: Slot, variable: Slot, first: Part, next: Option<&Instruction>) -> Decoded {
    match (first, next) {
        (Part::Index(row), Some(&Instruction::Load { to, whole, part })) if whole == loaded => {
            match part {
                Part::Index(at) => Decoded::LoadItemThenItem { to, vector: variable, row, at },
                Part::Field(name) => {
                    Decoded::LoadItemThenField { to, vector: variable, at: row, name }
                }
            }
        }
        (Part::Index(at), _) => Decoded::LoadItem { to: loaded, vector: variable, at },
        (Part::Field(name), _) => Decoded::LoadField { to: loaded, record: variable, name },
    }
}
