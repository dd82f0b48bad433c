//! Reads and writes numbers and booleans in place, without looking up their types.

use crate::run::value::Value;
use crate::tac::Slot;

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

/// Evaluates `$body` with the value as a [`Scalar`], or else `$otherwise`. `$body` is expanded once for
/// each kind, so the compiler can specialise it.
macro_rules! with_scalar {
    ($value:expr, |$scalar:ident| $body:expr, $otherwise:expr) => {
        if let &Value::Int(number) = $value {
            let $scalar = Scalar::Int(number);
            $body
        } else if let &Value::Float(number) = $value {
            let $scalar = Scalar::Float(number);
            $body
        } else if let &Value::Bool(truth) = $value {
            let $scalar = Scalar::Bool(truth);
            $body
        } else {
            $otherwise
        }
    };
}

pub(super) use with_scalar;

/// A slot usually keeps its kind, so usually only the payload is written.
#[inline(always)]
pub fn set(slots: &mut [Value], to: Slot, scalar: Scalar) {
    #[cold]
    #[inline(never)]
    fn clear(place: &mut Value) {
        *place = Value::Missing;
    }
    let slot = &mut slots[to.index()];
    if scalar.overwrite(slot).is_none() {
        // Passing the scalar to an out-of-line function would spill it to the stack on the hot path.
        clear(slot);
        std::mem::forget(std::mem::replace(slot, scalar.value()));
    }
}

#[inline(always)]
pub fn int(value: &Value) -> Option<i64> {
    if let Value::Int(number) = *value { Some(number) } else { None }
}

/// A copy of the value in `slot`, or the value itself if it `moves`. `None` if there is none.
#[inline(always)]
pub fn take(slots: &mut [Value], slot: Slot, moves: bool) -> Option<Value> {
    match &mut slots[slot.index()] {
        Value::Missing => None,
        value if moves && value.is_on_heap() => Some(std::mem::take(value)),
        value => Some(value.clone()),
    }
}

/// Out of line, so that the code which drops the old value stays out of the loop.
#[inline(never)]
pub fn put(slots: &mut [Value], to: Slot, value: Value) {
    slots[to.index()] = value;
}
