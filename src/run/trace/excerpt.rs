//! Values and code, cut to a size that a step can keep.

use std::fmt;

use super::steps::Excerpt;
use crate::run::footprint::count_work;
use crate::run::machine::Machine;
use crate::run::printing::{spelled, write_quoted};
use crate::run::value::Value;
use crate::source::Span;
use crate::syntax::{Run, Tree};

const MOST_ITEMS: usize = 50;
/// In one excerpt, at any depth.
const MOST_VALUES: usize = 200;
const MOST_CHARACTERS: usize = 100;
/// How much of a string is shown before the part that changed.
const CONTEXT_BYTES: usize = 6;
const ITEMS_FROM_DIFFERENCE: usize = 8;

impl Excerpt {
    pub(super) fn of(value: &Value, machine: &mut Machine) -> Self {
        let mut room = MOST_VALUES;
        Self::within(&mut room, value, machine)
    }

    /// About how much memory it takes.
    pub(super) fn bytes(&self) -> usize {
        2 * size_of::<Self>()
            + match self {
                Excerpt::Simple(text) => text.len(),
                Excerpt::Vector(items, _) => items.iter().map(Self::bytes).sum(),
                Excerpt::Record(fields, _) => {
                    fields.iter().map(|(name, field)| name.len() + field.bytes()).sum()
                }
            }
    }

    /// Each value takes one from `room`.
    fn within(room: &mut usize, value: &Value, machine: &mut Machine) -> Self {
        *room -= 1;
        let mut part =
            |item, machine: &mut Machine| (*room > 0).then(|| Self::within(room, item, machine));
        match value {
            Value::Vector(vector) => {
                let items =
                    vector.items.iter().take(MOST_ITEMS).map_while(|item| part(item, machine));
                Excerpt::Vector(items.collect(), vector.items.len())
            }
            Value::Record(record) => {
                let fields = machine.fields_by_name(record.ty);
                let first = fields.iter().take(MOST_ITEMS);
                let shown = first.map_while(|&(name, at)| {
                    Some((name.to_owned(), part(&record.items[at], machine)?))
                });
                Excerpt::Record(shown.collect(), fields.len())
            }
            Value::Text(text) => {
                let mut quoted = String::new();
                write_quoted(&cut(text.as_str().chars()), &mut quoted)
                    .expect("a string takes any text");
                Excerpt::Simple(quoted)
            }
            scalar => Excerpt::Simple(spelled(scalar)),
        }
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (mut parts, count, [open, close]): (Vec<_>, _, _) = match self {
            Excerpt::Simple(text) => return out.write_str(text),
            Excerpt::Vector(items, count) => {
                (items.iter().map(Self::to_string).collect(), count, ['[', ']'])
            }
            Excerpt::Record(fields, count) => (
                fields.iter().map(|(name, value)| format!("{name}: {value}")).collect(),
                count,
                ['{', '}'],
            ),
        };
        parts.extend((parts.len() < *count).then(|| "…".to_owned()));
        write!(out, "{open}{}{close}", parts.join(", "))
    }
}

/// See [`super::Change::from_difference`].
pub fn from_difference(old: &Value, new: &Value, machine: &mut Machine) -> Option<String> {
    match (old, new) {
        (Value::Text(old), Value::Text(new)) => {
            let (old, new) = (old.as_str(), new.as_str());
            let shared = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new).count();
            count_work(shared);
            let start =
                (1..=shared.checked_sub(CONTEXT_BYTES)?).rfind(|&at| new.is_char_boundary(at))?;
            Some(
                Excerpt::of(&Value::text(format!("…{}", cut(new[start..].chars()))), machine)
                    .to_string(),
            )
        }
        (Value::Vector(old), Value::Vector(new)) => {
            let shared = old
                .items
                .iter()
                .zip(&new.items)
                .take_while(|(old, new)| old.is_surely(new))
                .count();
            count_work(shared);
            let rest = new.items.get(shared..).filter(|rest| shared > 0 && !rest.is_empty())?;
            let items =
                rest.iter().take(ITEMS_FROM_DIFFERENCE).map(|item| Excerpt::of(item, machine));
            Some(Excerpt::Vector(items.collect(), rest.len()).to_string().replacen('[', "[…, ", 1))
        }
        _ => None,
    }
}

/// The tokens in `span`, with one space wherever the text has any gap. Each of `values` takes the
/// place of its tokens, unless an earlier one has.
pub fn code_at(span: Span, tree: &Tree, values: &[(Run, String)]) -> String {
    let (first, end) = (tree.token_from(span.start), tree.token_from(span.end));
    let pieces = (first..end).filter_map(|token| {
        let text = match values.iter().find(|(run, _)| run.tokens().contains(&token)) {
            Some((run, value)) => (run.first == token).then_some(value.as_str())?,
            None => tree.spelling(token),
        };
        let is_spaced = token > first && !tree.gap_before(token).is_empty();
        Some(is_spaced.then_some(' ').into_iter().chain(text.chars()))
    });
    cut(pieces.flatten())
}

fn cut(mut characters: impl Iterator<Item = char>) -> String {
    let mut text: String = characters.by_ref().take(MOST_CHARACTERS).collect();
    text.extend(characters.next().map(|_| '…'));
    text
}
