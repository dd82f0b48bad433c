//! The instructions of the fast path.

use super::path::{Field, Index, Path, Store};
use crate::syntax::TokenKind as Kind;
use crate::tac::{Label, Slot};

/// The fast form of the instruction at one index. A fused form covers `length` instructions. The
/// others keep their own forms, since a jump may land on them.
#[derive(Clone)]
pub enum Decoded {
    /// `moves` is set if `from` is a temporary, whose value is taken and not cloned.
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
    /// This and the next two overwrite a number or boolean in place, and leave any other case to `store`.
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
