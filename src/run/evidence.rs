//! Turns a failure into a diagnostic that shows the values involved.

use super::fault::{Cause, Fault};
use super::machine::Machine;
use super::printing::spelled;
use super::value::{Position, Value};
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::mend;
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{NameRole, TokenId, TokenKind as Kind, Tree};

/// In a message, a FLOAT outside this range is written with an exponent, to keep it short.
const WITHOUT_EXPONENT: std::ops::Range<f64> = 1e-9..1e18;

const MOST_VALUES: usize = 4;
const LONGEST_TEXT: usize = 30;
/// How many tokens of a long expression are searched for variables, from its end.
const SEARCHED_TOKENS: TokenId = 64;

impl Machine<'_> {
    /// `None` if the program was only stopped from outside.
    pub(super) fn diagnostic(&self, fault: Fault, tree: &Tree) -> Option<Diagnostic> {
        let span = self.program.spans.get(self.next).copied().unwrap_or_default();
        Some(match fault.into_cause() {
            Cause::Failure { code, message, help } => {
                Diagnostic::new(code, span, self.with_values(message, tree, span)).with_help(help)
            }
            Cause::TypeLimit(limit) => limit.diagnostic(span),
            Cause::MissingVariable(name) => {
                // It is the last use that starts before the instruction's source ends.
                let uses = tree.names().filter(|&(token, role)| {
                    role == NameRole::Variable && tree.spelling(token) == name
                });
                let spans = uses.map(|(token, _)| tree.token_span(token));
                let place = spans.take_while(|each| each.start < span.end).last().unwrap_or(span);
                missing_variable(&name, place, tree)
            }
            Cause::Cancelled => return None,
        })
    }

    /// `message`, and what the variables in `span` now hold.
    pub(super) fn with_values(&self, message: Message, tree: &Tree, span: Span) -> Message {
        let end = tree.token_from(span.end);
        let tokens = tree.token_from(span.start).max(end.saturating_sub(SEARCHED_TOKENS))..end;
        let mut places: Vec<(&str, &Value)> = Vec::new();
        for (text, value) in tokens.filter_map(|token| self.place_at(tree, token, end)) {
            if places.iter().all(|&(known, _)| known != text) {
                places.push((text, value));
            }
        }
        places.order_by(|(_, value)| matches!(value, Value::Vector(_)));
        let mut facts = places
            .into_iter()
            .filter_map(|(text, value)| fact(text, value))
            .take(MOST_VALUES)
            .collect::<Vec<_>>();
        let Some(last) = facts.pop() else { return message };
        let list = match facts.into_iter().reduce(say::comma_between) {
            Some(earlier) => say::and_between(earlier, last),
            None => last,
        };
        say::with_values(message, list)
    }

    /// The longest place that starts at `first`, ends before `end` and exists, and its value.
    fn place_at<'s>(
        &self,
        tree: &Tree<'s>,
        first: TokenId,
        end: TokenId,
    ) -> Option<(&'s str, &Value)> {
        let mut value = (tree.names_variable(first) && !tree.stands_as_field(first))
            .then(|| self.variable(tree.spelling(first)))??;
        let mut last = first;
        while let Some((position, step_end)) =
            self.step_after(tree, last).filter(|&(_, step_end)| step_end < end)
            && let Some(part) = value.part(position, &self.types)
        {
            (value, last) = (part, step_end);
        }
        Some((&tree.text[tree.span_of(first, last).range()], value))
    }

    /// A field, or an index that is one variable or number.
    fn step_after(&self, tree: &Tree, last: TokenId) -> Option<(Position, TokenId)> {
        match tree.kind(last + 1) {
            Kind::Dot => {
                Some((Position::Field(self.names.find(tree.token_text(last + 2))?), last + 2))
            }
            Kind::OpenBracket if tree.kind(last + 3) == Kind::CloseBracket => {
                let index = tree.spelling(last + 2);
                let index = index.parse().ok().or_else(|| self.variable(index)?.as_index())?;
                Some((Position::Index(index), last + 3))
            }
            _ => None,
        }
    }
}

fn fact(place: &str, value: &Value) -> Option<Message> {
    Some(match value {
        Value::Vector(vector) if vector.items.len() == 1 => say::has_one_item(place),
        Value::Vector(vector) => say::has_items(place, vector.items.len()),
        Value::Text(text) if text.characters() > LONGEST_TEXT => {
            say::has_characters(place, text.characters())
        }
        Value::Text(text) => say::value_is(place, format!("\"{}\"", &*text.as_str())),
        &Value::Float(number) if !WITHOUT_EXPONENT.contains(&number.abs()) && number != 0.0 => {
            say::value_is(place, format!("{number:e}"))
        }
        Value::Record(_) | Value::Missing => return None,
        scalar => say::value_is(place, spelled(scalar)),
    })
}

fn missing_variable(name: &str, place: Span, tree: &Tree) -> Diagnostic {
    if let Some(habit) = mend::as_foreign_word(place, tree) {
        return habit.reworded(Code::MissingValue, |headline| headline);
    }
    let was_passed_by = tree.assignments().iter().any(|each| {
        tree.spelling(each.variable) == name && tree.token_span(each.variable).start < place.start
    });
    let help = if was_passed_by { say::assign_on_every_path() } else { say::assign_before_use() };
    Diagnostic::new(Code::MissingValue, place, say::variable_missing(name)).with_help(help)
}
