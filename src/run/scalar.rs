//! Reading and writing numbers and booleans in place, with no type to work out.

use std::rc::Rc;

use super::value::Value;
use crate::tac::{Part, Slot};
use crate::types::Types;

/// A value that owns no memory, and so can live in a register.
#[derive(Clone, Copy)]
pub enum Scalar {
    Int(i64),
    Float(f64),
    Bool(bool),
}

impl Scalar {
    #[inline(always)]
    pub fn of(value: &Value) -> Option<Self> {
        match *value {
            Value::Int(number) => Some(Scalar::Int(number)),
            Value::Float(number) => Some(Scalar::Float(number)),
            Value::Bool(truth) => Some(Scalar::Bool(truth)),
            _ => None,
        }
    }

    #[inline(always)]
    fn value(self) -> Value {
        match self {
            Scalar::Int(number) => Value::Int(number),
            Scalar::Float(number) => Value::Float(number),
            Scalar::Bool(truth) => Value::Bool(truth),
        }
    }

    /// `None` if `place` holds another kind of value.
    #[inline(always)]
    fn overwrite(self, place: &mut Value) -> Option<()> {
        match (self, place) {
            (Scalar::Int(new), Value::Int(old)) => *old = new,
            (Scalar::Float(new), Value::Float(old)) => *old = new,
            (Scalar::Bool(new), Value::Bool(old)) => *old = new,
            _ => return None,
        }
        Some(())
    }
}

/// A slot mostly keeps its kind, and then only its number needs writing.
#[inline(always)]
pub fn set(slots: &mut [Value], to: Slot, scalar: Scalar) {
    #[cold]
    fn replace(place: &mut Value, scalar: Scalar) {
        *place = scalar.value();
    }
    let slot = &mut slots[to.index()];
    if scalar.overwrite(slot).is_none() {
        replace(slot, scalar);
    }
}

#[inline(always)]
pub fn index(value: &Value) -> Option<usize> {
    let &Value::Int(index) = value else { return None };
    index.try_into().ok()
}

#[inline(always)]
pub fn load_part<'v>(
    slots: &'v [Value],
    whole: Slot,
    part: Part,
    types: &Types,
) -> Option<&'v Value> {
    match (&slots[whole.index()], part) {
        (Value::Vector(vector), Part::Index(at)) => vector.items.get(index(&slots[at.index()])?),
        (Value::Record(record), Part::Field(name)) => {
            record.items.get(types.place_of_field(record.ty, name)?)
        }
        _ => None,
    }
}

/// Replaces an item of a vector that is not shared by a scalar of its kind, or appends one.
#[inline(always)]
pub fn store_item(place: &mut Value, at: usize, scalar: Scalar) -> Option<()> {
    let Value::Vector(vector) = place else { return None };
    let vector = Rc::get_mut(vector)?;
    match vector.items.get_mut(at) {
        Some(item) => scalar.overwrite(item),
        None => vector.append(at, scalar.value()),
    }
}

/// Replaces a scalar by one of its kind, if nothing on the way to it is shared.
#[inline(always)]
pub fn store_deep(
    slots: &mut [Value],
    variable: Slot,
    path: &[Part],
    scalar: Scalar,
    types: &Types,
) -> Option<()> {
    let mut whole = std::mem::take(&mut slots[variable.index()]);
    let place = path.iter().try_fold(&mut whole, |place, &part| match (place, part) {
        (Value::Vector(vector), Part::Index(at)) => {
            Rc::get_mut(vector)?.items.get_mut(index(&slots[at.index()])?)
        }
        (Value::Record(record), Part::Field(name)) => {
            let at = types.place_of_field(record.ty, name)?;
            Rc::get_mut(record)?.items.get_mut(at)
        }
        _ => None,
    });
    let stored = place.and_then(|place| scalar.overwrite(place));
    slots[variable.index()] = whole;
    stored
}
