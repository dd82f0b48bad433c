//! What the cells of a step's row say, whatever their width.

use super::steps::{Change, Step, StepKind};
use crate::diagnostics::{Language, escaped, messages};

messages! {
    reads() => "reads", "lee";
    prints() => "prints", "imprime";
    fails() => "fails", "falla";
    the_end() => "(end)", "(fin)";
}

/// Stands for a space at which a line does not break. The table writes it as a plain one.
pub const NO_BREAK: char = '\u{A0}';
/// How many of a step's reads its row names.
const MOST_READS: usize = 6;

/// What takes one line of a cell, if the column is wide enough.
pub enum Entry {
    /// It goes on in the next line.
    Wrapped(String),
    /// If `whole` does not fit, `part` takes its place, and is cut if need be.
    Value { whole: String, part: String },
}

pub type Cell = Vec<Entry>;

impl Entry {
    pub fn text(&self) -> &str {
        let (Entry::Wrapped(text) | Entry::Value { whole: text, .. }) = self;
        text
    }
}

/// The line, the code, a cell for each of `variables`, and what happens. With no variables, that
/// last cell also names what changed. It takes the lines that were printed from `lines_left`.
pub fn row(
    step: &Step,
    variables: &[String],
    lines_left: &mut usize,
    language: Language,
) -> Vec<Cell> {
    let mut row = match step.kind {
        StepKind::Result => vec![Vec::new(), vec![wrapped(&the_end().text(language))]],
        _ => vec![vec![wrapped(&step.line.to_string())], vec![wrapped(&step.code)]],
    };
    let changes_of = |name: &String| {
        step.changes
            .iter()
            .filter(|change| change.variable == *name)
            .map(|change| value(change, ""))
            .collect()
    };
    row.extend(variables.iter().map(changes_of));

    let mut events = Vec::new();
    if let StepKind::Condition(truth) = step.kind {
        let values = step.evaluated.as_ref().map_or(String::new(), |text| format!(": {text}"));
        events.push(wrapped(&format!("{truth}{values}")));
    } else if !step.reads.is_empty() && (!step.changes.is_empty() || step.kind == StepKind::Failure)
    {
        events.push(wrapped(&format!("{} {}", reads().text(language), list_of_reads(step))));
    }
    let named = step.changes.iter().filter(|_| variables.is_empty());
    events.extend(named.map(|change| value(change, &change.variable)));
    let printed = step.printed.split_terminator('\n').take(1 + *lines_left);
    *lines_left = lines_left.saturating_sub(printed.clone().count());
    events.extend(printed.map(|line| wrapped(&format!("{} {line}", prints().text(language)))));
    events.extend((step.kind == StepKind::Failure).then(|| wrapped(&fails().text(language))));
    row.push(events);
    row
}

fn list_of_reads(step: &Step) -> String {
    let mut all: Vec<String> = Vec::new();
    for read in &step.reads {
        let text =
            format!("{}{}{NO_BREAK}={NO_BREAK}{}", read.variable, read.path.concat(), read.value);
        all.extend((!all.contains(&text)).then_some(text));
    }
    if all.len() > MOST_READS {
        all.splice(MOST_READS.., ["…".to_owned()]);
    }
    all.join(", ")
}

/// `name` is empty in the variable's own column.
fn value(change: &Change, name: &str) -> Entry {
    let assigned = |place: String, value: &dyn std::fmt::Display| match place.is_empty() {
        true => escaped(&value.to_string()).into_owned(),
        false => escaped(&format!("{place} = {value}")).into_owned(),
    };
    let part = match &change.from_difference {
        Some(rest) => assigned(name.to_owned(), rest),
        None => assigned(name.to_owned() + &change.path.concat(), &change.value),
    };
    let whole = assigned(name.to_owned(), &change.whole);
    // A whole that was itself cut short may lack the part that changed.
    Entry::Value { whole: if whole.contains('…') { part.clone() } else { whole }, part }
}

pub fn wrapped(text: &str) -> Entry {
    Entry::Wrapped(escaped(text).into_owned())
}
