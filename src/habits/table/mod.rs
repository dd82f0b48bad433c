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
    use crate::diagnostics::Code;
    use crate::habits::index::patterns_for;
    use crate::habits::matcher::Matcher;
    use crate::habits::pattern::{Choice, Item, parse};

    const FIRST_LINE: &str = "s = 1;";

    /// Code that `items` describe, after a line that assigns `s`, and the code of its diagnostic.
    fn sample(items: &[Item]) -> (String, Code) {
        let (mut text, mut code, mut gap) = (FIRST_LINE.to_owned(), Code::UnexpectedToken, "\n");
        for item in items {
            match item {
                Item::Token { choices, .. } => {
                    let word = match choices[0] {
                        Choice::Word(word) => word,
                        Choice::Any | Choice::Name | Choice::Ending | Choice::Set => "s",
                        Choice::Unset => "u",
                        Choice::Number | Choice::Operand => ".5",
                        Choice::Text => "\"t\"",
                        Choice::Invalid => "@",
                        Choice::Fence => "```",
                        Choice::LineNumber => "1 s = 2;\n2",
                    };
                    text.extend([std::mem::replace(&mut gap, " "), word]);
                }
                Item::LineEdge | Item::StatementStart => gap = "\n",
                Item::Glued => gap = "",
                Item::Code(wanted) => code = wanted.parse().unwrap(),
                Item::Skip | Item::Not(_) => {}
            }
        }
        (text, code)
    }

    #[test]
    fn every_pattern_is_valid_and_is_the_first_to_match_its_own_sample() {
        let patterns = all().flat_map(|habit| habit.patterns.iter().map(move |text| (habit, text)));
        let silent = patterns.filter(|&(habit, pattern)| {
            let (text, code) = sample(&parse(pattern));
            // Another row may take a word at the end of its line.
            !["", " s"].iter().any(|more| {
                first_match(&format!("{text}{more}"), code)
                    .is_some_and(|found| std::ptr::eq(found, habit))
            })
        });
        assert_eq!(silent.map(|(_, pattern)| *pattern).collect::<Vec<_>>(), [""; 0]);
    }

    fn first_match(text: &str, code: Code) -> Option<&'static Habit> {
        let tree = crate::syntax::parse(text).tree;
        let (matcher, clause) = (
            Matcher::new(&tree),
            tree.token_from(FIRST_LINE.len() as u32)..=tree.end_of_input() - 1,
        );
        patterns_for(&tree, &clause)
            .find_map(|(habit, items)| matcher.find(items, &clause, code).map(|_| *habit))
    }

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
