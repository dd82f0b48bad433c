//! What a trace holds.

use std::ops::Range;

use crate::diagnostics::{Language, Report, messages};

messages! {
    changes_type(name, old, new) => "`{name}` changes from {old} to {new}", "`{name}` pasa de {old} a {new}";
    never_set(place, position) =>
        "`{place}` reads position {position}, which was never set",
        "`{place}` lee la posición {position}, que nunca se asignó";
    drops_fraction(dividend, divisor, quotient) =>
        "{dividend} / {divisor} drops its fraction and gives {quotient}",
        "{dividend} / {divisor} pierde los decimales y da {quotient}";
}

/// What to trace, and for how long.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceOptions {
    /// If it names any variables, only the steps that assign them and the conditions that read them are kept.
    pub watch: Vec<String>,
    /// The run stops when it has this many steps to show. The default is 1,000.
    pub max_rows: usize,
    /// Keeps only this many of the final steps, however long the run is. `max_rows` then does not apply.
    pub last: Option<usize>,
    /// With `last`, also counts the steps of the whole run, which is slower.
    pub counts_steps: bool,
    /// The most instructions, as for [`run`](crate::run()).
    pub max_steps: u64,
}

impl Default for TraceOptions {
    fn default() -> Self {
        Self {
            watch: Vec::new(),
            max_rows: 1000,
            last: None,
            counts_steps: false,
            max_steps: crate::limits::DEFAULT_MAX_STEPS,
        }
    }
}

/// A run, step by step.
#[derive(Debug)]
#[non_exhaustive]
pub struct Trace {
    /// Every variable of the program, in the order of the text.
    pub variables: Vec<String>,
    /// [`TraceOptions::watch`], without repeats.
    pub watched: Vec<String>,
    /// The steps, in the order in which they ran.
    pub steps: Vec<Step>,
    /// All that was printed up to the last step, also by steps that were not kept. With
    /// [`TraceOptions::last`], only what the kept steps printed.
    pub output: String,
    /// Why there are no more steps.
    pub ending: Ending,
    /// If the steps were cut short, how the run ended when it went on untraced.
    pub sequel: Option<Ending>,
    /// Whether [`TraceOptions::last`] has left out earlier steps.
    pub starts_late: bool,
    /// What those earlier steps left in the variables, as one change for each.
    pub earlier: Vec<Change>,
    /// Under [`TraceOptions::counts_steps`], how many steps the whole run has, whether watched or not.
    /// `None` for a run of more than 20 million instructions.
    pub step_count: Option<u64>,
}

/// How a traced run ended.
#[derive(Debug)]
#[non_exhaustive]
pub enum Ending {
    /// The program came to its end.
    Finished,
    /// The last step failed.
    Failed(Report),
    /// It was stopped at [`TraceOptions::max_rows`].
    TooManyRows,
    /// It was stopped after about a second's work, 16 MiB of output or 128 MiB of steps.
    TooLong,
}

/// One statement or condition that ran.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// What ran, and for a condition its value.
    pub kind: StepKind,
    /// The line on which its code starts, counted from 1.
    pub line: u32,
    /// The bytes of its code, in the source with LF line ends and no byte-order mark.
    pub range: Range<usize>,
    /// Its code on one line, without comments. Long code is cut.
    pub code: String,
    /// A condition with the values that it compared, as `5 > 2` for `v[j] > v[j + 1]`.
    pub evaluated: Option<String>,
    /// The items and fields that it read, in order.
    pub reads: Vec<Read>,
    /// Its assignments, in order.
    pub changes: Vec<Change>,
    /// What it printed.
    pub printed: String,
    /// Which of the run's prints those were, counted from 0. Steps that are left out count too.
    pub prints: Range<u64>,
    /// What it did that may come as a surprise.
    pub remarks: Vec<Remark>,
}

/// What a step is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StepKind {
    /// A statement, or the first or last part of a `for` header.
    Statement,
    /// The condition of an `if` or a loop.
    Condition(bool),
    /// The printing of `res` at the end. It has no code of its own.
    Result,
    /// A step that stopped the program.
    Failure,
}

/// An assignment to a variable, or to a part of one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Change {
    /// The name of the variable.
    pub variable: String,
    /// The way to the part, as in `["[2]", ".x"]`. It is empty for the whole variable.
    pub path: Vec<String>,
    /// The new value of that part.
    pub value: Excerpt,
    /// The new value of the whole variable.
    pub whole: Excerpt,
    /// The new type of the whole variable.
    pub type_name: String,
    /// A string or vector from just before its first difference with the old one, as in `"…de 7"`.
    /// `None` if that is its start.
    pub from_difference: Option<String>,
}

/// An item or a field that was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Read {
    /// The name of the variable.
    pub variable: String,
    /// The way to the part, as in [`Change::path`].
    pub path: Vec<String>,
    /// The value of that part.
    pub value: Excerpt,
}

/// A value, or the start of a large one. It displays as `print` spells it, with `…` for the rest.
#[derive(Clone, Debug, PartialEq)]
pub enum Excerpt {
    /// A number, a boolean, or a string in its quotes.
    Simple(String),
    /// The first items, and how many there are in all.
    Vector(Vec<Excerpt>, usize),
    /// The first fields by name, and how many there are in all.
    Record(Vec<(String, Excerpt)>, usize),
}

/// Something that the language does in silence.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Remark {
    /// A variable took another type.
    TypeChanged {
        /// Its name.
        variable: String,
        /// The type that it had.
        old: String,
        /// The type that it has now.
        new: String,
    },
    /// A position of a vector was read that was never set.
    NeverSet {
        /// The code that read it.
        place: String,
        /// The value of its index.
        position: usize,
    },
    /// A division of INTs had a remainder.
    FractionDropped {
        /// The value on the left.
        dividend: i64,
        /// The value on the right.
        divisor: i64,
    },
}

impl Remark {
    /// As a sentence.
    pub fn text(&self, language: Language) -> String {
        let message = match self {
            Remark::TypeChanged { variable, old, new } => changes_type(variable, old, new),
            Remark::NeverSet { place, position } => never_set(place, position),
            Remark::FractionDropped { dividend, divisor } => {
                drops_fraction(dividend, divisor, dividend.checked_div(*divisor).unwrap_or(0))
            }
        };
        message.text(language)
    }
}
