//! Operators on numbers. Each gives `None` when it fails, and [`why_not`] says why.

use super::fault::Fault;
use crate::syntax::TokenKind as Kind;

#[inline(always)]
pub fn on_ints(operator: Kind, left: i64, right: i64) -> Option<i64> {
    match operator {
        Kind::Plus | Kind::Increment => left.checked_add(right),
        Kind::Minus | Kind::Decrement => left.checked_sub(right),
        Kind::Star => left.checked_mul(right),
        Kind::Slash => left.checked_div(right),
        Kind::Percent => (right != 0).then(|| left.wrapping_rem(right)),
        Kind::Caret => power(left, right),
        _ => None,
    }
}

#[inline(always)]
pub fn on_floats(operator: Kind, left: f64, right: f64) -> Option<f64> {
    let result = match operator {
        Kind::Plus | Kind::Increment => left + right,
        Kind::Minus | Kind::Decrement => left - right,
        Kind::Star => left * right,
        Kind::Slash => left / right,
        Kind::Percent => left % right,
        Kind::Caret => left.powf(right),
        _ => return None,
    };
    result.is_finite().then_some(result)
}

#[cold]
pub fn why_not(operator: Kind, left: f64, right: f64, is_int: bool) -> Fault {
    match operator {
        Kind::Slash | Kind::Percent if right == 0.0 => Fault::division_by_zero(),
        Kind::Caret if left == 0.0 => Fault::division_by_zero(),
        _ => Fault::overflow(is_int),
    }
}

/// Toward zero, if the result is an INT.
pub fn truncated(number: f64) -> Option<i64> {
    const TWO_TO_63: f64 = -(i64::MIN as f64);
    (-TWO_TO_63..TWO_TO_63).contains(&number).then_some(number as i64)
}

/// A negative exponent gives a fraction, which is truncated.
fn power(base: i64, exponent: i64) -> Option<i64> {
    match base {
        1 => Some(1),
        -1 => Some(if exponent % 2 == 0 { 1 } else { -1 }),
        0 => (exponent >= 0).then_some(i64::from(exponent == 0)),
        _ if exponent < 0 => Some(0),
        _ => base.checked_pow(exponent.try_into().ok()?),
    }
}
