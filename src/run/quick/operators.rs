//! Operators on numbers, booleans and short strings. Each gives `None` for any other case.

use std::rc::Rc;

use super::decoded::Operands;
use super::scalar::{Scalar, int, put, set};
use crate::run::arithmetic::{on_floats, on_ints};
use crate::run::footprint::check_size;
use crate::run::text::Short;
use crate::run::value::Value;
use crate::syntax::TokenKind as Kind;
use crate::tac::Slot;

#[inline(always)]
pub fn arithmetic(
    slots: &mut [Value],
    operator: Kind,
    Operands { to, left, right }: Operands,
) -> Option<()> {
    match (&slots[left.index()], &slots[right.index()]) {
        (&Value::Int(left), &Value::Int(right)) => {
            set(slots, to, Scalar::Int(on_ints(operator, left, right)?))
        }
        (&Value::Float(left), &Value::Float(right)) => {
            set(slots, to, Scalar::Float(on_floats(operator, left, right)?))
        }
        (left, right) => {
            set(slots, to, Scalar::Float(on_floats(operator, left.as_float()?, right.as_float()?)?))
        }
    }
    Some(())
}

#[inline(always)]
pub fn add_constant(slots: &mut [Value], to: Slot, from: Slot, constant: i32) -> Option<()> {
    match slots[from.index()] {
        Value::Int(number) => set(slots, to, Scalar::Int(number.checked_add(constant.into())?)),
        // `-0.0 - 0` and `-0.0 + 0` differ, and `constant` does not tell them apart.
        Value::Float(number) if constant != 0 => {
            set(slots, to, Scalar::Float(number + f64::from(constant)))
        }
        _ => return None,
    }
    Some(())
}

#[inline(always)]
pub fn multiply_then_add(
    slots: &mut [Value],
    Operands { to, left, right }: Operands,
    addend: Slot,
) -> Option<()> {
    match (&slots[left.index()], &slots[right.index()], &slots[addend.index()]) {
        (&Value::Int(left), &Value::Int(right), &Value::Int(addend)) => {
            set(slots, to, Scalar::Int(left.checked_mul(right)?.checked_add(addend)?))
        }
        // Checking the sum is enough, since an infinite product makes the sum infinite too.
        (&Value::Float(left), &Value::Float(right), &Value::Float(addend)) => {
            set(slots, to, Scalar::Float(on_floats(Kind::Plus, left * right, addend)?))
        }
        _ => return None,
    }
    Some(())
}

#[inline(always)]
pub fn unary(slots: &mut [Value], operator: Kind, to: Slot, from: Slot) -> Option<()> {
    match (operator, &slots[from.index()]) {
        (Kind::Not, &Value::Bool(truth)) => set(slots, to, Scalar::Bool(!truth)),
        (Kind::Minus, &Value::Int(number)) => set(slots, to, Scalar::Int(number.checked_neg()?)),
        (Kind::Minus, &Value::Float(number)) => set(slots, to, Scalar::Float(-number)),
        _ => return None,
    }
    Some(())
}

#[inline(always)]
pub fn length(slots: &mut [Value], to: Slot, of: Slot, moves: bool) -> Option<()> {
    let length = match &slots[of.index()] {
        Value::Vector(vector) => vector.items.len(),
        Value::Text(text) => text.characters(),
        _ => return None,
    };
    if moves {
        put(slots, of, Value::Missing);
    }
    set(slots, to, Scalar::Int(length as i64));
    Some(())
}

#[inline(never)]
pub fn to_text(slots: &mut [Value], to: Slot, from: Slot) -> Option<()> {
    set_short(slots, to, Short::of_int(int(&slots[from.index()])?))
}

/// A string may stay behind in its temporary, where the next join reuses its memory.
#[inline(never)]
pub fn join(slots: &mut [Value], Operands { to, left, right }: Operands) -> Option<()> {
    let (Value::Text(start), Value::Text(more)) = (&slots[left.index()], &slots[right.index()])
    else {
        return None;
    };
    if let Some(short) = start.joined_if_short(more) {
        return set_short(slots, to, short);
    }
    let start = (to != left).then(|| Rc::clone(start));
    let more = Rc::clone(more);
    let Value::Text(place) = &mut slots[to.index()] else { return None };
    Rc::get_mut(place)?.join_in_place(start.as_deref(), &more)
}

#[inline(always)]
fn set_short(slots: &mut [Value], to: Slot, short: Short) -> Option<()> {
    check_size(0).ok()?;
    match &mut slots[to.index()] {
        Value::Text(place) => short.overwrite(place),
        place => *place = Value::Text(short.into_text()),
    }
    Some(())
}

#[inline(always)]
pub fn is_less(slots: &[Value], left: Slot, right: Slot) -> Option<bool> {
    Some(match (&slots[left.index()], &slots[right.index()]) {
        (Value::Int(left), Value::Int(right)) => left < right,
        (Value::Float(left), Value::Float(right)) => left < right,
        (Value::Text(left), Value::Text(right)) => left.order_if_short(right)?.is_lt(),
        (left, right) => left.as_float()? < right.as_float()?,
    })
}

#[inline(always)]
pub fn is_equal(slots: &[Value], left: Slot, right: Slot) -> Option<bool> {
    Some(match (&slots[left.index()], &slots[right.index()]) {
        (Value::Int(left), Value::Int(right)) => left == right,
        (Value::Bool(left), Value::Bool(right)) => left == right,
        (Value::Text(left), Value::Text(right)) => left.equals_if_short(right)?,
        (left, right) => left.as_float()? == right.as_float()?,
    })
}

/// A comparison whose result is kept, as in `found = a == b`.
#[inline(never)]
pub fn compared(
    slots: &mut [Value],
    operator: Kind,
    Operands { to, left, right }: Operands,
) -> Option<()> {
    let truth = match operator {
        Kind::Less => is_less(slots, left, right)?,
        Kind::Greater => is_less(slots, right, left)?,
        Kind::Equal => is_equal(slots, left, right)?,
        Kind::NotEqual => !is_equal(slots, left, right)?,
        _ => return None,
    };
    set(slots, to, Scalar::Bool(truth));
    Some(())
}
