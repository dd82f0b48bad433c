//! Values and code, cut to a size that a step can keep.

use std::fmt;

use super::steps::Excerpt;
use crate::run::machine::Machine;
use crate::run::printing::{spelled, write_quoted};
use crate::run::value::Value;
use crate::source::Span;
use crate::syntax::Tree;

const MOST_ITEMS: usize = 50;
/// In one excerpt, at any depth.
const MOST_VALUES: usize = 200;
const MOST_CHARACTERS: usize = 100;

impl Excerpt {
    pub(super) fn of(value: &Value, machine: &mut Machine) -> Self {
        let mut room = MOST_VALUES;
        Self::within(&mut room, value, machine)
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

/// The tokens in `span`, with one space wherever the text has any gap.
pub fn code_at(span: Span, tree: &Tree) -> String {
    let (first, end) = (tree.token_from(span.start), tree.token_from(span.end));
    let pieces = (first..end).flat_map(|token| {
        let is_spaced = token > first && !tree.gap_before(token).is_empty();
        is_spaced.then_some(' ').into_iter().chain(tree.spelling(token).chars())
    });
    cut(pieces)
}

fn cut(mut characters: impl Iterator<Item = char>) -> String {
    let mut text: String = characters.by_ref().take(MOST_CHARACTERS).collect();
    text.extend(characters.next().map(|_| '…'));
    text
}
