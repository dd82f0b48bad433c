//! What the trial run notes for lint, by looking at instructions before they are executed.
//!
//! Every instruction is looked at the first time. After that it runs at full speed, unless there is
//! still something to learn from it.

use foldhash::fast::RandomState;
use indexmap::IndexMap;

use super::machine::{Machine, Observer};
use super::value::{Filling, Value};
use crate::diagnostics::{Message, say};
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{TokenKind as Kind, Tree, near, unaccented};
use crate::tac::{Instruction, Part, Slot};

/// Longer strings are not checked for a near miss.
const LONGEST_TEXT: usize = 40;

/// By the span of an instruction. The order is the same on every run, so a search always finds the same one.
type BySpan<T> = IndexMap<Span, T, RandomState>;

#[derive(Default)]
pub struct Observations {
    /// Where each instruction that was executed starts in the text. Sorted once the trial is over.
    executed: Vec<u32>,
    pub reads_past_end: BySpan<ReadPastEnd>,
    /// Divisions of INTs that have only ever given 0, though not always of 0. Each has the values.
    pub zero_quotients: BySpan<Message>,
    /// Strings that were compared and never equal, with two that differed only in their spelling.
    pub near_misses: BySpan<[String; 2]>,
}

pub struct ReadPastEnd {
    /// With the values of the first such read.
    pub message: Message,
    pub filling: Filling,
    /// Whether every such read was of the position just after the last.
    pub is_by_one: bool,
}

impl Observations {
    /// Whether any of the code at `span` was executed.
    pub fn has_run(&self, span: Span) -> bool {
        let next = self.executed.get(self.executed.partition_point(|&start| start < span.start));
        next.is_some_and(|&start| start < span.end)
    }
}

pub(super) struct Onlooker<'t> {
    tree: &'t Tree<'t>,
    observations: Observations,
    progress: Vec<Progress>,
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Unseen,
    Watched,
    Settled,
}

impl<'t> Onlooker<'t> {
    pub fn new(tree: &'t Tree<'t>, instructions: usize) -> Self {
        Self {
            tree,
            observations: Observations::default(),
            progress: vec![Progress::Unseen; instructions],
        }
    }

    pub fn finish(mut self) -> Observations {
        self.observations.executed.order();
        self.observations
    }

    fn read(&mut self, machine: &Machine, span: Span, vector: &Value, index: &Value) {
        if let (Value::Vector(vector), Some(index)) = (vector, index.as_index())
            && index >= vector.items.len()
        {
            let read = self.observations.reads_past_end.entry(span).or_insert_with(|| {
                let message = machine.with_values(say::reads_past_end(), self.tree, span);
                ReadPastEnd { message, filling: vector.filling, is_by_one: true }
            });
            read.is_by_one &= index == vector.items.len();
        }
    }

    /// Gives whether there may be more to learn from the operation.
    fn operation(
        &mut self,
        machine: &Machine,
        span: Span,
        operator: Kind,
        left: &Value,
        right: &Value,
    ) -> bool {
        let Observations { zero_quotients, near_misses, .. } = &mut self.observations;
        match (operator, left, right) {
            (Kind::Slash, &Value::Int(left), &Value::Int(right))
                if left.checked_div(right) == Some(0) =>
            {
                if left != 0 {
                    zero_quotients.entry(span).or_insert_with(|| {
                        machine.with_values(say::always_gives_zero(), self.tree, span)
                    });
                }
                true
            }
            (Kind::Equal | Kind::NotEqual, Value::Text(left), Value::Text(right))
                if left.bytes().max(right.bytes()) <= LONGEST_TEXT
                    && *left.as_str() != *right.as_str() =>
            {
                if differ_only_in_spelling(&left.as_str(), &right.as_str()) {
                    near_misses
                        .entry(span)
                        .or_insert_with(|| [left, right].map(|text| text.as_str().to_owned()));
                }
                true
            }
            _ => {
                zero_quotients.swap_remove(&span);
                near_misses.swap_remove(&span);
                false
            }
        }
    }
}

impl Observer for Onlooker<'_> {
    fn is_done_with_next(&mut self, machine: &Machine) -> bool {
        let at = machine.next;
        let value = |slot: Slot| &machine.slots[slot.index()];
        let span = machine.program.spans[at];
        let progress = self.progress[at];
        self.observations.executed.extend((progress == Progress::Unseen).then_some(span.start));
        let is_watched = match machine.program.instructions[at] {
            // A read past the end never takes the fast path, so it is always seen here.
            Instruction::Load { whole, part: Part::Index(index), .. } => {
                self.read(machine, span, value(whole), value(index));
                false
            }
            Instruction::Binary { operator, left, right, .. }
            | Instruction::JumpIfCompared { operator, left, right, .. } => {
                progress != Progress::Settled
                    && self.operation(machine, span, operator, value(left), value(right))
            }
            _ => false,
        };
        self.progress[at] = if is_watched { Progress::Watched } else { Progress::Settled };
        !is_watched
    }
}

/// In letter case, accents or outer spaces, or by two letters that have changed places.
fn differ_only_in_spelling(left: &str, right: &str) -> bool {
    const SHORTEST_WORD: usize = 5;
    let is_word = |text: &str| text.trim().chars().all(|each| each.is_alphabetic() || each == ' ');
    if left.len().abs_diff(right.len()) > 2 || !is_word(left) || !is_word(right) {
        return false;
    }
    let [left, right] = [left, right].map(|text| unaccented(text).to_lowercase());
    left == right && !left.is_empty() || left.len() >= SHORTEST_WORD && near::is_swap(&left, &right)
}
