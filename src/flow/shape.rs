//! Shapes: the sets of types that form the lattice of the analysis. Like types they are interned.
//!
//! A set holds at most one vector and one record, whose parts are again sets. A record to which
//! each of many `if`s may add a field is then one shape, not exponentially many types.

use std::fmt;
use std::ops::BitOr;

use foldhash::HashMap;
use indexmap::IndexSet;

use crate::limits;
use crate::support::sort::Sort;
use crate::types::{Names, Symbol, TypeId};

/// About how many bytes a field takes in a message.
const USUAL_FIELD_WIDTH: usize = 12;

/// The budget steps charged for storing one field.
const FIELD_COST: usize = 8;

/// Looking up a shape costs one step for this many fields.
const FIELDS_HASHED_PER_STEP: usize = 4;

/// Copying this many fields costs one step of the budget.
const FIELDS_COPIED_PER_STEP: usize = 8;

/// The outermost kinds of value that a shape allows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Kinds(u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShapeId(u32);

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Shape {
    /// The scalar kinds only. `element` and `fields` say whether a vector or a record is possible.
    pub simple: Kinds,
    pub element: Option<ShapeId>,
    /// Sorted by symbol. A field that only some paths have includes `MISSING`.
    pub fields: Option<Box<[(Symbol, ShapeId)]>>,
}

pub struct Shapes {
    all: IndexSet<Shape, foldhash::fast::RandomState>,
    depths: Vec<u16>,
    known: HashMap<Question, ShapeId>,
    budget: usize,
}

/// An operation on compound shapes. Results are memoised, since shapes share their parts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Question {
    Union(ShapeId, ShapeId),
    Join(ShapeId, ShapeId),
    AlwaysJoin(ShapeId, ShapeId),
    Cut(ShapeId, u16),
    IntToFloat(ShapeId, TypeId),
}

/// A scalar shape needs no entry in the table, because its id is its `Kinds` bitmask.
const FIRST_COMPOUND: u32 = 64;
/// The budget steps charged for one table entry, about one for each byte that it takes.
const ENTRY_COST: usize = 64;

impl Kinds {
    pub const NONE: Self = Self(0);
    pub const MISSING: Self = Self(1);
    pub const INT: Self = Self(2);
    pub const FLOAT: Self = Self(4);
    pub const STRING: Self = Self(8);
    pub const BOOL: Self = Self(16);
    /// The top of the lattice, any value at all. It stands for the part of a type that a loop nests
    /// deeper each time round.
    pub const ANY: Self = Self(32);
    pub const VECTOR: Self = Self(64);
    pub const RECORD: Self = Self(128);
    pub const NUMBER: Self = Self(Self::INT.0 | Self::FLOAT.0);
    pub const VALUE: Self = Self(!Self::MISSING.0);

    pub fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn only(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }

    /// Each single kind among them.
    pub fn each(self) -> impl Iterator<Item = Self> {
        (0..u8::BITS).map(|bit| Self(1 << bit)).filter(move |&kind| self.has(kind))
    }

    /// INT and FLOAT join with each other, and any other kind only with itself.
    pub fn and_what_joins(self) -> Self {
        self | Self::NUMBER.when(self.has(Self::NUMBER))
    }
}

impl fmt::Display for Kinds {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let by_bit = ["UNKNOWN", "INT", "FLOAT", "STRING", "BOOL", "…", "VECTOR", "REGISTER"];
        let names: Vec<_> =
            (0..8).filter(|bit| self.has(Kinds(1 << bit))).map(|bit| by_bit[bit]).collect();
        formatter.write_str(&names.join(" | "))
    }
}

impl BitOr for Kinds {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl ShapeId {
    /// The bottom of the lattice: no value ever gets here.
    pub const NOTHING: Self = Self(0);
    pub const MISSING: Self = Self::simple(Kinds::MISSING);

    pub const fn simple(kinds: Kinds) -> Self {
        Self(kinds.0 as u32 % FIRST_COMPOUND)
    }

    /// The kinds of a scalar shape. It must not be called on a vector or record shape.
    pub fn simple_kinds(self) -> Kinds {
        Kinds(self.0 as u8)
    }

    pub fn is_simple(self) -> bool {
        self.0 < FIRST_COMPOUND
    }
}

impl Shapes {
    pub fn new(budget: usize) -> Self {
        Self { all: IndexSet::default(), depths: Vec::new(), known: HashMap::default(), budget }
    }

    /// Whether the budget is used up. Results after that must be discarded.
    pub fn is_exhausted(&self) -> bool {
        self.budget == 0
    }

    pub(super) fn spend(&mut self, work: usize) {
        self.budget = self.budget.saturating_sub(work);
    }

    fn stored(&self, id: ShapeId) -> Option<&Shape> {
        id.0.checked_sub(FIRST_COMPOUND).map(|index| &self.all[index as usize])
    }

    pub(super) fn get(&mut self, id: ShapeId) -> Shape {
        let simple = || Shape { simple: Kinds(id.0 as u8), ..Shape::default() };
        let shape = self.stored(id).map_or_else(simple, Shape::clone);
        self.spend(shape.fields.as_ref().map_or(0, |fields| fields.len() / FIELDS_COPIED_PER_STEP));
        shape
    }

    pub fn kinds(&self, id: ShapeId) -> Kinds {
        self.stored(id).map_or(Kinds(id.0 as u8), |shape| {
            shape.simple
                | Kinds::VECTOR.when(shape.element.is_some())
                | Kinds::RECORD.when(shape.fields.is_some())
        })
    }

    pub fn element(&self, id: ShapeId) -> ShapeId {
        let element = self.stored(id).and_then(|shape| shape.element);
        element.unwrap_or(ShapeId::simple(self.kinds(id).only(Kinds::ANY)))
    }

    pub fn fields(&self, id: ShapeId) -> &[(Symbol, ShapeId)] {
        self.stored(id).and_then(|shape| shape.fields.as_deref()).unwrap_or_default()
    }

    /// Includes `MISSING` if the record may lack the field.
    pub fn field(&self, id: ShapeId, name: Symbol) -> ShapeId {
        match self.stored(id).and_then(|shape| shape.fields.as_deref()) {
            Some(fields) => field_in(fields, name),
            None => ShapeId::simple(self.kinds(id).only(Kinds::ANY)),
        }
    }

    pub(super) fn depth(&self, id: ShapeId) -> u16 {
        id.0.checked_sub(FIRST_COMPOUND).map_or(0, |index| self.depths[index as usize])
    }

    pub(super) fn vector(&mut self, element: ShapeId) -> ShapeId {
        self.intern(Shape { element: Some(element), ..Shape::default() })
    }

    pub(super) fn intern(&mut self, mut shape: Shape) -> ShapeId {
        shape.element.take_if(|element| *element == ShapeId::NOTHING);
        shape.fields.take_if(|fields| fields.iter().any(|&(_, field)| field == ShapeId::NOTHING));
        let fields = shape.fields.as_deref().unwrap_or_default();
        let parts = fields.iter().map(|&(_, field)| field).chain(shape.element);
        let depth = parts.map(|part| self.depth(part) + 1).max().unwrap_or(0);
        if shape.simple.has(Kinds::ANY) || usize::from(depth) > limits::NESTING {
            return ShapeId::simple(Kinds::ANY | shape.simple.only(Kinds::MISSING));
        } else if depth == 0 {
            return ShapeId::simple(shape.simple);
        }
        let size = fields.len();
        let (index, is_new) = self.all.insert_full(shape);
        if is_new {
            self.depths.push(depth);
        }
        self.spend(if is_new {
            ENTRY_COST + FIELD_COST * size
        } else {
            size / FIELDS_HASHED_PER_STEP
        });
        ShapeId(FIRST_COMPOUND + index as u32)
    }

    pub(super) fn remembering(
        &mut self,
        question: Question,
        answer: impl FnOnce(&mut Self) -> ShapeId,
    ) -> ShapeId {
        if let Some(&known) = self.known.get(&question) {
            return known;
        } else if self.is_exhausted() {
            return ShapeId::NOTHING;
        }
        self.spend(ENTRY_COST);
        let result = answer(self);
        self.known.insert(question, result);
        result
    }

    /// The `kinds` of a shape as `INT | STRING`, cut after about `width` bytes.
    pub fn spell(&self, id: ShapeId, kinds: Kinds, names: &Names, width: usize) -> String {
        let kinds = kinds.only(self.kinds(id));
        let part = |id, width: usize| match width {
            0 => "…".to_owned(),
            _ => self.spell(id, self.kinds(id), names, width),
        };
        let mut choices = vec![kinds.without(Kinds::VECTOR | Kinds::RECORD).to_string()];
        if kinds.has(Kinds::VECTOR) {
            choices.push(format!("VECTOR({})", part(self.element(id), width / 2)));
        }
        if let Some(fields) = self
            .stored(id)
            .and_then(|shape| shape.fields.as_deref())
            .filter(|_| kinds.has(Kinds::RECORD))
        {
            let mut fields: Vec<_> =
                fields.iter().map(|&(name, field)| (names.text(name), field)).collect();
            fields.order_by(|&(name, _)| name);
            let shown = fields.len().min(width / USUAL_FIELD_WIDTH + 1);
            let mut texts: Vec<_> = fields[..shown]
                .iter()
                .map(|&(name, field)| format!("{name}: {}", part(field, width / (shown + 1))))
                .collect();
            texts.extend((shown < fields.len()).then(|| "…".to_owned()));
            choices.push(format!("REGISTER{{{}}}", texts.join(", ")));
        }
        choices.retain(|choice| !choice.is_empty());
        choices.join(" | ")
    }
}

pub(super) fn field_in(fields: &[(Symbol, ShapeId)], name: Symbol) -> ShapeId {
    fields
        .binary_search_by_key(&name, |&(name, _)| name)
        .map_or(ShapeId::MISSING, |at| fields[at].1)
}
