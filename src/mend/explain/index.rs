//! Finds the few patterns that may match a clause, by the words that each of them needs.

use std::sync::LazyLock;

use foldhash::HashMap;

use crate::diagnostics::Code;
use crate::mend::habits::{Role, Row, rows};
use crate::mend::patterns::{Choice, Item, ItemKind, LONGEST_SKIP, Pattern};
use crate::syntax::{Run, TokenId, Tree};

/// How many tokens before or after a clause a pattern may reach on other lines.
const OVERHANG: TokenId = 8;

#[derive(Default)]
struct Index {
    /// In the order of the table.
    patterns: Vec<(&'static Row, &'static [Code], Pattern)>,
    /// For each pattern, one bit for each of its items that takes only certain words.
    needs: Vec<u32>,
    /// The patterns that a word serves, each with the bit of the item that takes it.
    by_word: HashMap<&'static str, Vec<(usize, u32)>>,
}

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    let mut index = Index::default();
    let habits = rows().filter(|row| matches!(row.role, Role::Habit { .. }));
    for (habit, &(codes, text)) in
        habits.flat_map(|row| row.patterns.iter().map(move |each| (row, each)))
    {
        let pattern = Pattern::parse(text);
        let mut needs = 0;
        for (words, at) in pattern.items.iter().filter_map(words_of).zip(0..) {
            needs |= 1 << at;
            for word in words {
                index.by_word.entry(word).or_default().push((index.patterns.len(), 1 << at));
            }
        }
        index.needs.push(needs);
        index.patterns.push((habit, codes, pattern));
    }
    index
});

/// The words that an item takes, if it takes nothing else.
fn words_of(item: &Item) -> Option<Vec<&'static str>> {
    let (ItemKind::Token(choices) | ItemKind::Unset(choices)) = &item.kind else { return None };
    let word = |choice: &Choice| if let Choice::Word(word) = *choice { Some(word) } else { None };
    choices.iter().map(word).collect()
}

/// Those that may explain an error of this `code`, in the order of the table.
pub fn patterns_for(
    tree: &Tree,
    clause: Run,
    code: Code,
) -> impl Iterator<Item = (&'static Row, &'static Pattern)> {
    // A pattern may go on to the end of the line, past the `;`s of a header.
    let line_end =
        (clause.last..tree.end_of_input()).take(LONGEST_SKIP).find(|&token| tree.ends_line(token));
    let end = (line_end.unwrap_or(clause.last + LONGEST_SKIP as TokenId) + OVERHANG)
        .min(tree.end_of_input());
    let mut missing = INDEX.needs.clone();
    for token in clause.first.saturating_sub(OVERHANG)..end {
        let served = INDEX.by_word.get(tree.token_text(token).to_lowercase().as_str());
        served.into_iter().flatten().for_each(|&(pattern, bit)| missing[pattern] &= !bit);
    }
    INDEX.patterns.iter().zip(missing).filter_map(move |((row, own, pattern), missing)| {
        (missing == 0 && row.may_explain(code, own)).then_some((*row, pattern))
    })
}
