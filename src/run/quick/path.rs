//! Reading and writing a place such as `v[i].x`, when that changes no type and copies nothing.

use std::cell::Cell;
use std::rc::Rc;

use super::scalar::{int, take};
use crate::run::footprint::{HEADER_BYTES, check_size};
use crate::run::value::{Compound, ITEM_BYTES, Value};
use crate::tac::{Part, Slot};
use crate::types::{Symbol, TypeId, Types};

#[derive(Clone)]
pub struct Path {
    pub whole: Slot,
    pub steps: Vec<Step>,
}

#[derive(Clone)]
pub struct Store {
    pub path: Path,
    pub value: Slot,
    pub moves: bool,
}

#[derive(Clone)]
pub enum Step {
    Index(Index),
    Field(Field),
}

/// `slot + offset`.
#[derive(Clone, Copy)]
pub struct Index {
    pub slot: Slot,
    pub offset: i32,
}

/// A field with an inline cache: the record type last met here, and the field's place in it.
#[derive(Clone)]
pub struct Field {
    name: Symbol,
    last_met: Cell<(TypeId, u32)>,
}

/// A store along a longer path is left to the general code.
const MOST_STORED_STEPS: usize = 4;

impl From<Part> for Step {
    fn from(part: Part) -> Self {
        match part {
            Part::Index(slot) => Step::Index(Index { slot, offset: 0 }),
            Part::Field(name) => Step::Field(name.into()),
        }
    }
}

impl From<Symbol> for Field {
    fn from(name: Symbol) -> Self {
        Self { name, last_met: Cell::new((TypeId::UNKNOWN, 0)) }
    }
}

impl Index {
    /// A negative sum, or one that overflows, becomes a position that no vector has.
    #[inline(always)]
    pub fn position(self, slots: &[Value]) -> Option<usize> {
        usize::try_from(int(&slots[self.slot.index()])?.wrapping_add(self.offset.into()) as u64)
            .ok()
    }

    #[inline(always)]
    pub fn of<'v>(self, vector: &'v Value, slots: &[Value]) -> Option<&'v Value> {
        let Value::Vector(vector) = vector else { return None };
        vector.items.get(self.position(slots)?)
    }
}

impl Field {
    #[inline(always)]
    fn place_in(&self, record: TypeId, types: &Types) -> Option<usize> {
        match self.last_met.get() {
            (known, place) if known == record => Some(place as usize),
            _ => self.look_up(record, types),
        }
    }

    #[cold]
    fn look_up(&self, record: TypeId, types: &Types) -> Option<usize> {
        types
            .place_of_field(record, self.name)
            .inspect(|&place| self.last_met.set((record, place as u32)))
    }

    #[inline(always)]
    pub fn of<'v>(&self, record: &'v Value, types: &Types) -> Option<&'v Value> {
        let Value::Record(record) = record else { return None };
        record.items.get(self.place_in(record.ty, types)?)
    }

    /// `None` if there is no such field, or if the record is shared.
    #[inline(always)]
    pub fn of_mut<'v>(&self, record: &'v mut Value, types: &Types) -> Option<&'v mut Value> {
        let Value::Record(record) = record else { return None };
        let place = self.place_in(record.ty, types)?;
        Rc::get_mut(record)?.items.get_mut(place)
    }
}

impl Path {
    #[inline(always)]
    pub fn read<'v>(&self, slots: &'v [Value], types: &Types) -> Option<&'v Value> {
        self.steps.iter().try_fold(&slots[self.whole.index()], |whole, step| match step {
            Step::Index(index) => index.of(whole, slots),
            Step::Field(field) => field.of(whole, types),
        })
    }
}

impl Store {
    /// Replaces a part by a value of its own type, or appends one to a vector of that type.
    #[inline(never)]
    pub fn execute(&self, slots: &mut [Value], types: &Types) -> Option<()> {
        let whole = &slots[self.path.whole.index()];
        let value = &slots[self.value.index()];
        // Check everything first, so that a store that is left to the general code has changed nothing.
        let mut places = [0; MOST_STORED_STEPS];
        let mut old = whole;
        let mut appends = false;
        let places = places.get_mut(..self.path.steps.len())?;
        for (step, place) in self.path.steps.iter().zip(&mut *places) {
            let compound;
            (compound, *place) = match (step, old) {
                _ if appends => return None,
                (Step::Index(index), Value::Vector(vector)) => (vector, index.position(slots)?),
                (Step::Field(field), Value::Record(record)) => {
                    (record, field.place_in(record.ty, types)?)
                }
                _ => return None,
            };
            appends = *place == compound.items.len();
            old = compound
                .items
                .get(if appends { 0 } else { *place })
                .filter(|_| Rc::strong_count(compound) == 1)?;
        }
        if old.ty() != value.ty() {
            return None;
        }
        let (added, removed) = (value.size(), if appends { 0 } else { old.size() });
        if added > removed {
            check_size(HEADER_BYTES + ITEM_BYTES + whole.size() + added).ok()?;
        }

        let value = take(slots, self.value, self.moves)?;
        let mut place = &mut slots[self.path.whole.index()];
        for &at in &*places {
            let compound = unshared(place).expect("the path was checked");
            compound.size = compound.size + added - removed;
            if at == compound.items.len() {
                compound.append(value);
                return Some(());
            }
            place = &mut compound.items[at];
        }
        *place = value;
        Some(())
    }
}

/// `None` if there is no such item, or if the vector is shared.
#[inline(always)]
pub fn item_mut(vector: &mut Value, at: usize) -> Option<&mut Value> {
    let Value::Vector(vector) = vector else { return None };
    Rc::get_mut(vector)?.items.get_mut(at)
}

#[inline(always)]
fn unshared(value: &mut Value) -> Option<&mut Compound> {
    let (Value::Vector(compound) | Value::Record(compound)) = value else { return None };
    Rc::get_mut(compound)
}
