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

    /// Code that `items` describe, after a line that assigns `s`, and the code of its diagnostic.
    fn sample(items: &[Item]) -> (String, Code) {
        let (mut text, mut code, mut gap) = ("s = 1;".to_owned(), Code::UnexpectedToken, "\n");
        for item in items {
            match item {
                Item::Token { choices, .. } => {
                    let word = match choices[0] {
                        Choice::Word(word) => word,
                        Choice::Any | Choice::Name | Choice::Ending | Choice::Set => "s",
                        Choice::Unset => "u",
                        Choice::Number | Choice::Operand => "1",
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
        let mut silent = Vec::new();
        for (habit, pattern) in
            all().flat_map(|habit| habit.patterns.iter().map(move |pattern| (habit, pattern)))
        {
            let (text, code) = sample(&parse(pattern));
            let tree = crate::syntax::parse(&text).tree;
            let (matcher, clause) = (
                Matcher::new(&tree),
                "s = 1 ;".split(' ').count() as u32..=tree.end_of_input() - 1,
            );
            let first = patterns_for(&tree, &clause)
                .find(|(_, items)| matcher.find(items, &clause, code).is_some());
            if !first.is_some_and(|(found, _)| std::ptr::eq(*found, habit)) {
                silent.push((pattern, text.clone(), first.map(|(found, _)| found.patterns[0])));
            }
        }
        assert!(silent.is_empty(), "{silent:#?}");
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
