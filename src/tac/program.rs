//! The instructions, and the slots that they work on.

use std::ops::Range;

use crate::source::Span;
use crate::syntax::{Builtin, TokenKind};
use crate::types::{Symbol, TypeId};

pub struct Program<'s> {
    pub instructions: Vec<Instruction>,
    /// The source of each instruction.
    pub spans: Vec<Span>,
    pub slots: Vec<Holder<'s>>,
    /// In the order of their instructions.
    pub units: Vec<Unit>,
}

/// What a trace shows as one step: a simple statement, a part of a `for` header, or a condition.
pub struct Unit {
    pub span: Span,
    pub instructions: Range<usize>,
    pub test: Option<Test>,
}

/// How to tell which way a condition went.
pub struct Test {
    /// The jumps that leave the condition.
    pub exits: Vec<usize>,
    /// Its value if one of them is taken. Otherwise it has the other value.
    pub when: bool,
}

impl<'s> Program<'s> {
    pub(super) fn new_slot(&mut self, holder: Holder<'s>) -> Slot {
        self.slots.push(holder);
        Slot(self.slots.len() as u32 - 1)
    }
}

/// An index into [`Program::slots`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot(pub u32);

#[derive(Clone, Copy)]
pub enum Holder<'s> {
    Variable(&'s str),
    /// A literal as it was typed.
    Constant {
        kind: TokenKind,
        text: &'s str,
        is_negative: bool,
    },
    /// A string, vector or record is moved out of a temporary when it is read. A reference left
    /// behind would make the next store copy the whole value.
    Temporary(u32),
}

/// The index of an instruction, or the number of instructions for the end.
pub type Label = u32;

pub enum Instruction {
    Copy {
        to: Slot,
        from: Slot,
    },
    /// As `Copy`, but it does not move the value out of a temporary.
    Share {
        to: Slot,
        from: Slot,
    },
    /// `++` and `--` are operators here too. Unlike `+`, they take only numbers.
    Binary {
        to: Slot,
        operator: TokenKind,
        left: Slot,
        right: Slot,
    },
    Unary {
        to: Slot,
        operator: TokenKind,
        operand: Slot,
    },
    ToString {
        to: Slot,
        from: Slot,
    },
    /// Makes FLOAT every INT that stands where `target` has a FLOAT.
    IntToFloat {
        to: Slot,
        from: Slot,
        target: TypeId,
    },
    Vector {
        to: Slot,
        items: Box<[Slot]>,
    },
    Record {
        to: Slot,
        fields: Box<[(Symbol, Slot)]>,
    },
    Load {
        to: Slot,
        whole: Slot,
        part: Part,
    },
    Store {
        variable: Slot,
        value: Slot,
        path: Box<[Part]>,
    },
    Call {
        to: Slot,
        builtin: Builtin,
        arguments: Box<[Slot]>,
    },
    Print(Slot),
    Jump(Label),
    JumpIf {
        condition: Slot,
        when: bool,
        label: Label,
    },
    JumpIfCompared {
        operator: TokenKind,
        left: Slot,
        right: Slot,
        when: bool,
        label: Label,
    },
    Return(Option<Slot>),
}

#[derive(Clone, Copy)]
pub enum Part {
    Index(Slot),
    Field(Symbol),
}

impl Slot {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Instruction {
    pub fn label(&self) -> Option<Label> {
        match *self {
            Self::Jump(label) | Self::JumpIf { label, .. } | Self::JumpIfCompared { label, .. } => {
                Some(label)
            }
            _ => None,
        }
    }

    /// The slot that it writes.
    pub fn output(&self) -> Option<Slot> {
        match *self {
            Self::Copy { to, .. }
            | Self::Share { to, .. }
            | Self::Binary { to, .. }
            | Self::Unary { to, .. }
            | Self::ToString { to, .. }
            | Self::IntToFloat { to, .. }
            | Self::Vector { to, .. }
            | Self::Record { to, .. }
            | Self::Load { to, .. }
            | Self::Call { to, .. }
            | Self::Store { variable: to, .. } => Some(to),
            _ => None,
        }
    }

    /// The slots that it reads.
    pub fn inputs(&self) -> Vec<Slot> {
        let index = |part: &Part| if let Part::Index(slot) = *part { Some(slot) } else { None };
        match *self {
            Self::Copy { from, .. }
            | Self::Share { from, .. }
            | Self::ToString { from, .. }
            | Self::IntToFloat { from, .. }
            | Self::Unary { operand: from, .. }
            | Self::JumpIf { condition: from, .. }
            | Self::Print(from)
            | Self::Return(Some(from)) => vec![from],
            Self::Binary { left, right, .. } | Self::JumpIfCompared { left, right, .. } => {
                vec![left, right]
            }
            Self::Vector { ref items, .. } | Self::Call { arguments: ref items, .. } => {
                items.to_vec()
            }
            Self::Record { ref fields, .. } => fields.iter().map(|&(_, slot)| slot).collect(),
            Self::Load { whole, ref part, .. } => [whole].into_iter().chain(index(part)).collect(),
            Self::Store { variable, value, ref path } => {
                [variable, value].into_iter().chain(path.iter().filter_map(index)).collect()
            }
            Self::Jump(_) | Self::Return(None) => Vec::new(),
        }
    }
}
