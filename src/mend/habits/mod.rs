//! The table of mistakes. In each row, a pattern, its message and its edit stand side by side.
//!
//! The first habit that matches wins, so the particular goes before the general. A habit's pattern
//! must match only what is surely a mistake, since it is tried on any faulty line.

mod assignments;
mod beginners;
mod blocks;
mod branches;
mod calls;
mod comparisons;
mod concatenation;
mod declarations;
mod definitions;
mod lexical;
mod loops;
mod operands;
mod operators;
mod pasted;
mod printing;
mod records;
mod row;
#[cfg(test)]
mod tests;
mod vectors;

pub use comparisons::or_equal;
pub use lexical::block_comment;
pub use row::{Reach, Row};

use super::candidate::Candidate;
use super::draft::Draft;
use super::explain::{Explained, clause_at};
use super::patterns::{Match, Pattern};
use crate::diagnostics::Diagnostic;
use row::Role;

/// The cost of an edit that a misspelt name goes before, and so does any other common slip.
const LAST_RESORT: i32 = 24;

fn rows() -> impl Iterator<Item = &'static Row> {
    let tables = [
        pasted::ROWS,
        definitions::ROWS,
        declarations::ROWS,
        loops::ROWS,
        branches::ROWS,
        blocks::ROWS,
        printing::ROWS,
        calls::ROWS,
        records::ROWS,
        vectors::ROWS,
        operators::ROWS,
        comparisons::ROWS,
        assignments::ROWS,
        operands::ROWS,
        lexical::ROWS,
        beginners::ROWS,
    ];
    tables.into_iter().flatten()
}

/// The habits, without the advice.
pub fn all() -> impl Iterator<Item = &'static Row> {
    rows().filter(|row| matches!(row.role, Role::Habit { .. }))
}

/// The edits of the habit behind `error`, or else of the advice for its code. The cheapest go first.
pub fn candidates<'a>(
    draft: &'a Draft<'a>,
    error: &'a Diagnostic,
    explained: &Explained,
) -> Vec<Candidate<'a>> {
    let mut all = match explained.habit_behind(error) {
        Some((habit, found)) => habit.candidates(draft, error, found),
        None => rows()
            .filter(|row| matches!(row.role, Role::Advice(code) if code == error.code()))
            .flat_map(|row| {
                matches_at(draft, row, error)
                    .into_iter()
                    .flat_map(|found| row.candidates(draft, error, &found))
            })
            .collect(),
    };
    all.sort_by_key(|each| each.cost);
    all
}

/// Every match of some advice that marks a token of `error`. Validation picks among them.
fn matches_at(draft: &Draft, row: &Row, error: &Diagnostic) -> Vec<Match> {
    let tree = draft.tree;
    if row.patterns == ["ERROR"] {
        return vec![Match::of(tree.run_at(error.span))];
    }
    let clause = clause_at(tree, error.span);
    let mut all = Vec::new();
    for pattern in row.patterns.iter().map(|text| Pattern::parse(text)) {
        let found = draft.matcher().matches(&pattern, clause, error.code());
        all.extend(found.filter(|found| tree.run_span(found.marked).overlaps(error.span)));
    }
    all
}
