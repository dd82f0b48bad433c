//! The built-in functions that give a value.

use super::arithmetic::truncated;
use super::fault::Fault;
use super::footprint::{check_size, count_work};
use super::machine::Machine;
use super::value::{ITEM_BYTES, Value};
use crate::diagnostics::say;
use crate::syntax::{Builtin, TokenKind};
use crate::types::parameters;

/// How far two FLOAT directions may differ and still be one, since `0.1 * 3` is not `0.3`.
const TOLERANCE: f64 = 1e-12;

impl Machine<'_> {
    pub(super) fn call(&mut self, builtin: Builtin, arguments: &[Value]) -> Result<Value, Fault> {
        for (at, (argument, parameter)) in arguments.iter().zip(parameters(builtin)).enumerate() {
            if !parameter.accepts(argument.ty(), &self.types) {
                let message = say::wrong_argument(
                    at + 1,
                    builtin.name(),
                    parameter.spelling(),
                    self.spell(argument),
                );
                return Err(Fault::wrong_type(message));
            }
        }
        match (builtin, arguments) {
            (Builtin::Length, [Value::Text(text)]) => Ok(Value::Int(text.characters() as i64)),
            (Builtin::Length, [Value::Vector(vector)]) => Ok(Value::Int(vector.items.len() as i64)),
            (Builtin::Capitalizar, [Value::Text(text)]) => {
                let capitalized = capitalized(&text.as_str());
                count_work(text.bytes() * ITEM_BYTES);
                check_size(capitalized.len()).map(|()| Value::text(capitalized))
            }
            (Builtin::Colineales, [Value::Vector(left), Value::Vector(right)]) => {
                count_work(left.size);
                Ok(Value::Bool(are_collinear(&left.items, &right.items)))
            }
            (_, [Value::Vector(vector), factor, flag @ ..]) => {
                let products = vector.items.iter().map(|item| {
                    match self.binary(TokenKind::Star, item.clone(), factor)? {
                        Value::Float(product) if matches!(flag, [Value::Bool(true)]) => {
                            truncated(product).map(Value::Int).ok_or_else(|| Fault::overflow(true))
                        }
                        product => Ok(product),
                    }
                });
                let items = products.collect::<Result<_, _>>()?;
                self.vector(items)
            }
            _ => unreachable!("the arguments have been counted and checked"),
        }
    }
}

/// Words are separated by white space. Punctuation before a word, as in `¿qué`, is passed over.
fn capitalized(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for word in text.split_inclusive(char::is_whitespace) {
        // The whole word is lowered, because a Greek sigma depends on its neighbours.
        let lower = word.to_lowercase();
        let Some((start, first)) = word.char_indices().find(|(_, each)| each.is_alphanumeric())
        else {
            result.push_str(word);
            continue;
        };
        let lowered_start =
            word[..start + first.len_utf8()].chars().flat_map(char::to_lowercase).count();
        result.push_str(&word[..start]);
        result.extend(first.to_uppercase().chain(lower.chars().skip(lowered_start)));
    }
    result
}

/// A vector of zeros is a multiple of any other.
fn are_collinear(left: &[Value], right: &[Value]) -> bool {
    let float = |value: &Value| value.as_float().unwrap_or_default();
    let largest = (0..left.len())
        .max_by(|&one, &other| float(&left[one]).abs().total_cmp(&float(&left[other]).abs()));
    let Some(pivot) = largest.filter(|_| left.len() == right.len()) else { return false };
    let left_pivot = &left[pivot];
    let right_pivot = &right[pivot];
    left.iter().zip(right).all(|pair| match (pair, left_pivot, right_pivot) {
        (
            (&Value::Int(ours), &Value::Int(theirs)),
            &Value::Int(our_pivot),
            &Value::Int(their_pivot),
        ) => {
            i128::from(ours) * i128::from(their_pivot) == i128::from(theirs) * i128::from(our_pivot)
        }
        _ if float(left_pivot) == 0.0 => true,
        ((_, theirs), ..) if float(right_pivot) == 0.0 => float(theirs) == 0.0,
        ((ours, theirs), ..) => {
            let (ours, theirs) =
                (float(ours) / float(left_pivot), float(theirs) / float(right_pivot));
            (ours - theirs).abs() <= TOLERANCE * ours.abs()
        }
    })
}
