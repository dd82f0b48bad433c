//! Finds the few patterns that may match a clause, by a word that each of them needs.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use foldhash::HashMap;

use super::habit::Habit;
use super::pattern::{self, Choice, Item};
use super::table;
use crate::syntax::{TokenId, Tree};

/// How many tokens before or after a clause a pattern may reach without a `..`.
const OVERHANG: TokenId = 8;

type Pattern = (&'static Habit, Vec<Item>);

#[derive(Default)]
struct Index {
    /// In the order of the table.
    patterns: Vec<Pattern>,
    by_word: HashMap<&'static str, Vec<usize>>,
    /// The patterns that need no word in particular.
    wordless: Vec<usize>,
}

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    let mut index = Index::default();
    for (habit, text) in
        table::all().flat_map(|habit| habit.patterns.iter().map(move |text| (habit, text)))
    {
        let (items, at) = (pattern::parse(text), index.patterns.len());
        match items
            .iter()
            .take_while(|item| !matches!(item, Item::Skip))
            .filter_map(words_of)
            .min_by_key(|words| words[0].len() < 2)
        {
            Some(words) => {
                words.into_iter().for_each(|word| index.by_word.entry(word).or_default().push(at))
            }
            None => index.wordless.push(at),
        }
        index.patterns.push((habit, items));
    }
    index
});

/// The words that an item takes, if it takes nothing else.
fn words_of(item: &Item) -> Option<Vec<&'static str>> {
    let Item::Token { choices, .. } = item else { return None };
    choices
        .iter()
        .map(|choice| if let Choice::Word(word) = *choice { Some(word) } else { None })
        .collect()
}

/// In the order of the table.
pub fn patterns_for(
    tree: &Tree,
    clause: &RangeInclusive<TokenId>,
) -> impl Iterator<Item = &'static Pattern> {
    let tokens =
        clause.start().saturating_sub(OVERHANG)..(clause.end() + OVERHANG).min(tree.end_of_input());
    let listed = tokens
        .filter_map(|token| INDEX.by_word.get(tree.token_text(token).to_lowercase().as_str()));
    let mut found: Vec<_> = listed.flatten().chain(&INDEX.wordless).copied().collect();
    found.sort_unstable();
    found.dedup();
    found.into_iter().map(|at| &INDEX.patterns[at])
}
