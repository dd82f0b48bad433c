//! Values. A copy shares its contents until one of the two is written.

use std::rc::Rc;

use super::fault::Fault;
use super::footprint::{Footprint, HEADER_BYTES, check_size};
use super::text::Text;
use crate::syntax::{TokenKind, unescaped};
use crate::types::{Symbol, TypeId, Types};

#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Missing,
    Int(i64),
    Float(f64),
    Bool(bool),
    Text(Rc<Text>),
    /// Never empty, and all its items have one type.
    Vector(Rc<Compound>),
    /// In the order of the fields of its type.
    Record(Rc<Compound>),
}

/// A field, or an index that has been read.
#[derive(Clone, Copy)]
pub enum Position {
    Index(usize),
    Field(Symbol),
}

#[derive(Clone)]
pub struct Compound {
    pub ty: TypeId,
    pub items: Vec<Value>,
    /// The bytes that the items would take if nothing were shared, which bounds every walk of them.
    pub size: usize,
    pub footprint: Footprint,
    pub filling: Filling,
    /// In a traced run, the positions that only fill a gap.
    pub gaps: Option<Box<Gaps>>,
}

/// For each position, whether it was never set. It may be shorter than its vector.
#[derive(Clone, Default)]
pub struct Gaps(Vec<bool>);

/// How a vector came by its items, which tells lint whether a read past its end is meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Filling {
    /// As a literal, and it has not grown since.
    WrittenOut,
    /// Each new item was stored just after the last.
    InOrder,
    WithGaps,
}

pub const ITEM_BYTES: usize = size_of::<Value>();

impl Value {
    /// `None` for a number that is too large.
    pub fn of_literal(kind: TokenKind, text: &str, is_negative: bool) -> Option<Value> {
        let signed = || format!("{}{text}", if is_negative { "-" } else { "" });
        match kind {
            TokenKind::Int => signed().parse().ok().map(Value::Int),
            TokenKind::Float => {
                signed().parse().ok().filter(|number: &f64| number.is_finite()).map(Value::Float)
            }
            TokenKind::String => Some(Value::text(unescaped(text))),
            _ => Some(Value::Bool(kind == TokenKind::True)),
        }
    }

    pub fn text(string: String) -> Value {
        Value::Text(Text::new(string))
    }

    /// What a position that was never set holds, in a vector of values like this one.
    pub fn zero(&self) -> Option<Value> {
        match self {
            Value::Int(_) => Some(Value::Int(0)),
            Value::Float(_) => Some(Value::Float(0.0)),
            Value::Bool(_) => Some(Value::Bool(false)),
            Value::Text(_) => Some(Value::text(String::new())),
            _ => None,
        }
    }

    #[inline]
    pub fn ty(&self) -> TypeId {
        match self {
            Value::Missing => TypeId::UNKNOWN,
            Value::Int(_) => TypeId::INT,
            Value::Float(_) => TypeId::FLOAT,
            Value::Bool(_) => TypeId::BOOL,
            Value::Text(_) => TypeId::STRING,
            Value::Vector(compound) | Value::Record(compound) => compound.ty,
        }
    }

    #[inline]
    pub fn size(&self) -> usize {
        ITEM_BYTES
            + match self {
                Value::Text(text) => HEADER_BYTES + text.bytes(),
                Value::Vector(compound) | Value::Record(compound) => HEADER_BYTES + compound.size,
                _ => 0,
            }
    }

    #[inline]
    pub fn as_float(&self) -> Option<f64> {
        match *self {
            Value::Int(number) => Some(number as f64),
            Value::Float(number) => Some(number),
            _ => None,
        }
    }

    pub fn as_index(&self) -> Option<usize> {
        if let Value::Int(index) = *self { index.try_into().ok() } else { None }
    }

    /// The item or field, if there is one.
    pub fn part(&self, position: Position, types: &Types) -> Option<&Value> {
        match (self, position) {
            (Value::Vector(vector), Position::Index(index)) => vector.items.get(index),
            (Value::Record(record), Position::Field(name)) => {
                record.items.get(types.place_of_field(record.ty, name)?)
            }
            _ => None,
        }
    }

    /// Whether the two are the same, as far as can be told without walking them.
    pub fn is_surely(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Missing, Value::Missing) => true,
            (Value::Int(ours), Value::Int(theirs)) => ours == theirs,
            (Value::Float(ours), Value::Float(theirs)) => ours.to_bits() == theirs.to_bits(),
            (Value::Bool(ours), Value::Bool(theirs)) => ours == theirs,
            (Value::Text(ours), Value::Text(theirs)) => Rc::ptr_eq(ours, theirs),
            (Value::Vector(ours), Value::Vector(theirs))
            | (Value::Record(ours), Value::Record(theirs)) => Rc::ptr_eq(ours, theirs),
            _ => false,
        }
    }

    #[inline]
    pub fn is_on_heap(&self) -> bool {
        matches!(self, Value::Text(_) | Value::Vector(_) | Value::Record(_))
    }
}

impl Compound {
    pub fn new(ty: TypeId, items: Vec<Value>) -> Result<Rc<Self>, Fault> {
        let size = items.iter().map(Value::size).sum();
        let footprint = Footprint::new(HEADER_BYTES + items.len() * ITEM_BYTES);
        check_size(size)?;
        Ok(Rc::new(Self { ty, items, size, footprint, filling: Filling::InOrder, gaps: None }))
    }

    /// Notes a store at `index` that is about to be made.
    pub fn track_gaps(&mut self, index: usize) {
        if index > self.items.len() && check_size(index.saturating_mul(ITEM_BYTES)).is_ok() {
            let Gaps(unset) = &mut **self.gaps.get_or_insert_default();
            unset.resize(self.items.len(), false);
            unset.resize(index, true);
        } else if let Some(is_unset) = self.gaps.as_mut().and_then(|gaps| gaps.0.get_mut(index)) {
            *is_unset = false;
        }
    }

    pub fn was_never_set(&self, index: usize) -> bool {
        index >= self.items.len()
            || self.gaps.as_ref().is_some_and(|gaps| gaps.0.get(index) == Some(&true))
    }

    pub fn grow_in_order(&mut self) {
        if self.filling == Filling::WrittenOut {
            self.filling = Filling::InOrder;
        }
    }

    /// The caller adds the item to `size`, here and in each value around this one.
    #[inline]
    pub fn append(&mut self, item: Value) {
        self.items.push(item);
        self.grow_in_order();
        self.footprint.grow(ITEM_BYTES);
    }
}
