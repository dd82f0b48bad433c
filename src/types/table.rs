//! Types and their join.
//!
//! Types are interned: each distinct one is stored once, so comparing two is comparing two numbers,
//! and a type that would be exponential if written out stays small.

use std::hash::{Hash, Hasher};

use foldhash::HashMap;
use indexmap::IndexSet;

use super::{RuleSet, Symbol};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::limits;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(u32);

#[derive(Clone, Copy)]
pub enum Type<'t> {
    /// One of the constants of [`TypeId`].
    Simple,
    Vector(TypeId),
    /// Sorted by symbol.
    Record(&'t [Field]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: Symbol,
    pub ty: TypeId,
}

#[derive(Clone)]
pub struct Types {
    pub rules: RuleSet,
    /// A vector is stored as a record whose one field is [`ELEMENT`].
    compounds: IndexSet<Box<[Field]>, foldhash::fast::RandomState>,
    summaries: Vec<Summary>,
    joins: HashMap<(TypeId, TypeId), Option<TypeId>>,
    widenings: HashMap<(TypeId, TypeId), TypeId>,
    /// Joins of shared records can be made to multiply without end, so the table has a size limit.
    room: usize,
    passed_limit: Option<Limit>,
}

/// What is known of a type without walking it.
#[derive(Clone, Copy)]
struct Summary {
    depth: u16,
    poisoned: bool,
}

#[derive(Clone, Copy)]
pub enum Limit {
    Depth,
    Fields,
    Room,
}

const ELEMENT: Symbol = Symbol(u32::MAX);
const FIRST_COMPOUND: u32 = 7;
/// Room is counted in fields. An entry costs this many besides its own.
const ENTRY_COST: usize = 32;
const BASE_ROOM: usize = 32 << 20;
const ROOM_PER_BYTE: usize = 8;

impl TypeId {
    pub const INT: Self = Self(0);
    pub const FLOAT: Self = Self(1);
    pub const STRING: Self = Self(2);
    pub const BOOL: Self = Self(3);
    pub const UNKNOWN: Self = Self(4);
    pub const VOID: Self = Self(5);
    /// The error type, given to an expression whose mistake has been reported.
    pub const POISON: Self = Self(6);

    pub fn is_number(self) -> bool {
        self == Self::INT || self == Self::FLOAT
    }

    pub fn is_compound(self) -> bool {
        self.0 >= FIRST_COMPOUND
    }
}

impl Hash for Field {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(u64::from(self.name.0) << 32 | u64::from(self.ty.0));
    }
}

impl Types {
    pub fn new(rules: RuleSet, program_bytes: usize) -> Self {
        Self {
            rules,
            compounds: IndexSet::default(),
            summaries: Vec::new(),
            joins: HashMap::default(),
            widenings: HashMap::default(),
            room: BASE_ROOM + program_bytes.saturating_mul(ROOM_PER_BYTE).min(BASE_ROOM),
            passed_limit: None,
        }
    }

    #[inline]
    pub fn get(&self, ty: TypeId) -> Type<'_> {
        let Some(index) = ty.0.checked_sub(FIRST_COMPOUND) else { return Type::Simple };
        match &*self.compounds[index as usize] {
            [Field { name: ELEMENT, ty }] => Type::Vector(*ty),
            fields => Type::Record(fields),
        }
    }

    pub fn element(&self, ty: TypeId) -> Option<TypeId> {
        match self.get(ty) {
            Type::Vector(element) => Some(element),
            _ => None,
        }
    }

    pub fn fields(&self, ty: TypeId) -> Option<&[Field]> {
        match self.get(ty) {
            Type::Record(fields) => Some(fields),
            _ => None,
        }
    }

    pub fn field(&self, ty: TypeId, name: Symbol) -> Option<TypeId> {
        let fields = self.fields(ty)?;
        Some(fields[place_among(fields, name)?].ty)
    }

    /// Where a field is among those of a record type.
    #[inline]
    pub fn place_of_field(&self, ty: TypeId, name: Symbol) -> Option<usize> {
        place_among(self.fields(ty)?, name)
    }

    pub fn vector(&mut self, element: TypeId) -> TypeId {
        self.record(&[Field { name: ELEMENT, ty: element }])
    }

    /// `fields` must be sorted by symbol. Past a limit this gives `POISON`.
    pub fn record(&mut self, fields: &[Field]) -> TypeId {
        if let Some(index) = self.compounds.get_index_of(fields) {
            return TypeId(FIRST_COMPOUND + index as u32);
        }
        let depth = 1 + fields.iter().map(|field| self.summary(field.ty).depth).max().unwrap_or(0);
        if usize::from(depth) > limits::NESTING {
            return self.pass_limit(Limit::Depth);
        } else if fields.len() > limits::FIELDS {
            return self.pass_limit(Limit::Fields);
        } else if !self.take_room(fields.len()) {
            return self.pass_limit(Limit::Room);
        }
        let poisoned = fields.iter().any(|field| self.is_poisoned(field.ty));
        self.summaries.push(Summary { depth, poisoned });
        TypeId(FIRST_COMPOUND + self.compounds.insert_full(fields.into()).0 as u32)
    }

    /// The least upper bound: the type that holds values of both, if there is one.
    #[inline]
    pub fn join(&mut self, left: TypeId, right: TypeId) -> Option<TypeId> {
        if left == right { Some(left) } else { self.join_distinct(left, right) }
    }

    /// Whether a join that has been asked for, or that needs no work, succeeds.
    pub(super) fn is_known_to_join(&self, left: TypeId, right: TypeId) -> bool {
        let fits = |ty| ty == TypeId::POISON || ty == TypeId::UNKNOWN && self.rules.unknown_fits;
        let is_plain =
            left == right || left.is_number() && right.is_number() || fits(left) || fits(right);
        let is_pair = left.is_compound() && right.is_compound();
        is_plain || is_pair && self.joins.get(&(left, right)) != Some(&None)
    }

    fn join_distinct(&mut self, left: TypeId, right: TypeId) -> Option<TypeId> {
        match (left, right) {
            _ if left.is_number() && right.is_number() => Some(TypeId::FLOAT),
            (TypeId::POISON, _) | (_, TypeId::POISON) => Some(TypeId::POISON),
            (TypeId::UNKNOWN, other) | (other, TypeId::UNKNOWN) if self.rules.unknown_fits => {
                Some(other)
            }
            _ if left.is_compound() && right.is_compound() => {
                if let Some(&known) = self.joins.get(&(left, right)) {
                    return known;
                }
                let joined = self.join_compounds(left, right);
                self.joins.insert((left, right), joined);
                joined
            }
            _ => None,
        }
    }

    fn join_compounds(&mut self, left: TypeId, right: TypeId) -> Option<TypeId> {
        let [mut fields, others] = [left, right].map(|ty| self.parts(ty));
        if !self.take_room(fields.len()) {
            return Some(self.pass_limit(Limit::Room));
        }
        if !fields.iter().map(|field| field.name).eq(others.iter().map(|field| field.name)) {
            return None;
        }
        for (field, other) in fields.iter_mut().zip(&others) {
            field.ty = self.join(field.ty, other.ty)?;
        }
        Some(self.record(&fields))
    }

    /// `ty` with FLOAT for every INT that stands where `target` has a FLOAT.
    pub fn widened(&mut self, ty: TypeId, target: TypeId) -> TypeId {
        if ty == target || !ty.is_compound() || !target.is_compound() {
            return if (ty, target) == (TypeId::INT, TypeId::FLOAT) { target } else { ty };
        } else if let Some(&known) = self.widenings.get(&(ty, target)) {
            return known;
        }
        let [mut fields, targets] = [ty, target].map(|ty| self.parts(ty));
        if !self.take_room(fields.len()) {
            return self.pass_limit(Limit::Room);
        }
        for field in &mut fields {
            if let Some(at) = place_among(&targets, field.name) {
                field.ty = self.widened(field.ty, targets[at].ty);
            }
        }
        let widened = self.record(&fields);
        self.widenings.insert((ty, target), widened);
        widened
    }

    fn parts(&self, compound: TypeId) -> Box<[Field]> {
        self.compounds[(compound.0 - FIRST_COMPOUND) as usize].clone()
    }

    /// The limit that some type has passed, if any.
    pub fn passed_limit(&self) -> Option<Limit> {
        self.passed_limit
    }

    pub(super) fn pass_limit(&mut self, limit: Limit) -> TypeId {
        self.passed_limit.get_or_insert(limit);
        TypeId::POISON
    }

    /// Whether any part of `ty` is `POISON`.
    pub fn is_poisoned(&self, ty: TypeId) -> bool {
        self.summary(ty).poisoned
    }

    fn summary(&self, ty: TypeId) -> Summary {
        let simple = Summary { depth: 0, poisoned: ty == TypeId::POISON };
        ty.0.checked_sub(FIRST_COMPOUND).map_or(simple, |index| self.summaries[index as usize])
    }

    fn take_room(&mut self, fields: usize) -> bool {
        self.room = self.room.saturating_sub(ENTRY_COST + fields);
        self.room > 0
    }
}

fn place_among(fields: &[Field], name: Symbol) -> Option<usize> {
    fields.binary_search_by_key(&name, |field| field.name).ok()
}

impl Limit {
    pub fn diagnostic(self, span: Span) -> Diagnostic {
        match self {
            Limit::Depth => {
                Diagnostic::new(Code::NestedTooDeeply, span, say::type_too_deep(limits::NESTING))
            }
            Limit::Fields => {
                Diagnostic::new(Code::TooManyFields, span, say::too_many_fields(limits::FIELDS))
            }
            Limit::Room => Diagnostic::new(Code::TooManyTypes, span, say::too_many_types()),
        }
    }
}
