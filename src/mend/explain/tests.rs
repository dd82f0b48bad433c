//! Checks of the table itself. What it says of real programs is in tests/habits.tsv.

use super::index;
use crate::diagnostics::Code;
use crate::mend::habits::{Role, Row, rows};
use crate::mend::patterns::{Choice, ItemKind, Matcher, Pattern};
use crate::syntax::{Run, parse};

const FIRST_LINE: &str = "s = 1;";

/// Code that `pattern` describes, after a line that assigns `s`.
fn sample(pattern: &Pattern) -> String {
    let mut text = FIRST_LINE.to_owned();
    let mut gap = "\n";
    let mut awaited = None;
    for item in &pattern.items {
        let word = match &item.kind {
            ItemKind::Token(choices) | ItemKind::Unset(choices) => sample_of(choices[0]),
            ItemKind::Argument | ItemKind::Operand(_) if awaited == Some("(") => "(s)",
            ItemKind::Argument | ItemKind::Operand(_) => "s",
            ItemKind::Arrow => "=",
            other => {
                match other {
                    ItemKind::LineEdge | ItemKind::StatementStart => gap = "\n",
                    ItemKind::Glued(true) => gap = "",
                    ItemKind::Next(choices, true) => awaited = Some(sample_of(choices[0])),
                    _ => {}
                }
                continue;
            }
        };
        awaited = None;
        text.extend([std::mem::replace(&mut gap, " "), word]);
    }
    text + " " + awaited.unwrap_or_default()
}

fn sample_of(choice: Choice) -> &'static str {
    match choice {
        Choice::Word(word) => word,
        Choice::Any | Choice::Name | Choice::Ending | Choice::Set => "s",
        Choice::Unset => "u",
        Choice::Number | Choice::Operand => ".5",
        Choice::Text => "\"t\"",
        Choice::Logical => "OR",
        Choice::Comparison => "==",
        Choice::Invalid => "@",
        Choice::Escape => "\\n",
        Choice::Fence => "```",
        Choice::LineNumber => "1 s = 2;\n2",
    }
}

fn first_match(text: &str, code: Code) -> Option<&'static Row> {
    let tree = &parse(text).tree;
    let matcher = Matcher { tree, assigned: &tree.assigned_names() };
    let clause =
        Run { first: tree.token_from(FIRST_LINE.len() as u32), last: tree.end_of_input() - 1 };
    let mut patterns = index::patterns_for(tree, clause, code);
    patterns.find_map(|(habit, pattern)| matcher.matches(pattern, clause).next().map(|_| habit))
}

#[test]
fn every_pattern_of_a_habit_is_the_first_to_match_its_own_sample() {
    let patterns = rows()
        .filter(|row| matches!(row.role, Role::Habit { .. }))
        .flat_map(|habit| habit.patterns.iter().map(move |text| (habit, text)));
    let silent = patterns.filter(|&(habit, &(own, pattern))| {
        let text = sample(&Pattern::parse(pattern));
        let code = own.first().copied().unwrap_or(Code::UnexpectedToken);
        // Another row may take a word at the end of its line.
        let mut found =
            ["", " s"].iter().filter_map(|more| first_match(&format!("{text}{more}"), code));
        !found.any(|found| std::ptr::eq(found, habit))
    });
    assert_eq!(silent.map(|(_, pattern)| pattern.1).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_example_is_sls_and_every_pattern_marks_a_token_and_names_what_it_uses() {
    for row in rows() {
        for (_, text) in row.patterns.iter().filter(|(_, text)| *text != "ERROR") {
            Pattern::parse(text);
            let (items, template) = text.split_once(" ==> ").unwrap_or((text, ""));
            assert!(items.split(' ').any(|item| item.starts_with('@')), "{text}");
            let mut slots = template.split('$').skip(1).filter(|slot| !slot.starts_with("new"));
            assert!(slots.all(|slot| items.contains(&format!("${}", &slot[..1]))), "{text}");
        }
        if let Role::Habit { example } = row.role {
            // An example may be a statement, an expression or a header.
            let example = example.replace('…', ";");
            let parses = |end| !parse(&format!("{example}{end}")).findings.has_errors();
            assert!(parses(";") || parses(""), "{example}");
        }
    }
}
