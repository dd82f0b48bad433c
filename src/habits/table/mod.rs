//! The habits. The first row that matches wins, so the particular goes before the general.
//!
//! A pattern must match only what is surely a mistake, since it is tried on any faulty line.

mod calls;
mod control;
mod definitions;
mod operators;
mod pasted;
mod slips;
mod values;

use super::habit::Habit;

pub fn all() -> impl Iterator<Item = &'static Habit> {
    let tables = [
        pasted::HABITS,
        definitions::HABITS,
        control::HABITS,
        calls::HABITS,
        values::HABITS,
        operators::HABITS,
        slips::HABITS,
    ];
    tables.into_iter().flatten()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_is_sls_and_every_pattern_marks_a_token() {
        for habit in all() {
            assert!(
                habit
                    .patterns
                    .iter()
                    .all(|pattern| pattern.split(' ').any(|item| item.starts_with('@')))
            );
            // An example may be a statement, an expression or a header.
            let example = habit.example.replace('…', ";");
            let parses =
                |end| !crate::syntax::parse(&format!("{example}{end}")).findings.has_errors();
            assert!(parses(";") || parses(""), "{example}");
        }
    }
}
