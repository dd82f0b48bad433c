//! Reading and writing numbers and booleans in place, with no type to work out.

use std::rc::Rc;

use crate::run::value::Value;
use crate::tac::Slot;
use crate::types::{Symbol, Types};

/// A value that owns no memory, and so can live in a register.
#[derive(Clone, Copy)]
pub enum Scalar {
    Int(i64),
    Float(f64),
    Bool(bool),
}

impl Scalar {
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
    pub fn overwrite(self, place: &mut Value) -> Option<()> {
        match (self, place) {
            (Scalar::Int(new), Value::Int(old)) => *old = new,
            (Scalar::Float(new), Value::Float(old)) => *old = new,
            (Scalar::Bool(new), Value::Bool(old)) => *old = new,
            _ => return None,
        }
        Some(())
    }
}

/// Evaluates `$body` with the value as a [`Scalar`], once for each kind so that the kind is known
/// in it, or else gives `None`.
macro_rules! with_scalar {
    ($value:expr, |$scalar:ident| $body:expr) => {
        if let &Value::Int(number) = $value {
            let $scalar = Scalar::Int(number);
            $body
        } else {
            match *$value {
                Value::Float(number) => {
                    let $scalar = Scalar::Float(number);
                    $body
                }
                Value::Bool(truth) => {
                    let $scalar = Scalar::Bool(truth);
                    $body
                }
                _ => return None,
            }
        }
    };
}

pub(super) use with_scalar;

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
pub fn item(vector: &Value, at: usize) -> Option<&Value> {
    let Value::Vector(vector) = vector else { return None };
    vector.items.get(at)
}

/// `None` too if the vector is shared.
#[inline(always)]
pub fn item_mut(vector: &mut Value, at: usize) -> Option<&mut Value> {
    let Value::Vector(vector) = vector else { return None };
    Rc::get_mut(vector)?.items.get_mut(at)
}

#[inline(never)]
pub fn field<'v>(record: &'v Value, name: Symbol, types: &Types) -> Option<&'v Value> {
    let Value::Record(record) = record else { return None };
    record.items.get(types.place_of_field(record.ty, name)?)
}

#[inline(never)]
pub fn store_field(record: &mut Value, name: Symbol, scalar: Scalar, types: &Types) -> Option<()> {
    let Value::Record(record) = record else { return None };
    let at = types.place_of_field(record.ty, name)?;
    scalar.overwrite(Rc::get_mut(record)?.items.get_mut(at)?)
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
