//! Finds the few patterns that may match a clause, by a word that each of them needs.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::{Choice, Item, ItemKind, Pattern};
use crate::mend::habits::{self, Row};
use crate::syntax::{Run, TokenId, Tree};

/// How many tokens before or after a clause a pattern may reach without a `..`.
const OVERHANG: TokenId = 8;

#[derive(Default)]
struct Index {
    /// In the order of the table.
    patterns: Vec<(&'static Row, Pattern)>,
    by_word: HashMap<&'static str, Vec<usize>>,
    /// The patterns that need no word in particular.
    wordless: Vec<usize>,
}

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    let mut index = Index::default();
    for (habit, text) in
        habits::all().flat_map(|row| row.patterns.iter().map(move |text| (row, text)))
    {
        let pattern = Pattern::parse(text);
        let at = index.patterns.len();
        let near = pattern.items.iter().take_while(|item| !matches!(item.kind, ItemKind::Skip));
        match near.filter_map(words_of).min_by_key(|words| words[0].len() < 2) {
            Some(words) => {
                words.into_iter().for_each(|word| index.by_word.entry(word).or_default().push(at))
            }
            None => index.wordless.push(at),
        }
        index.patterns.push((habit, pattern));
    }
    index
});

/// The words that an item takes, if it takes nothing else.
fn words_of(item: &Item) -> Option<Vec<&'static str>> {
    let (ItemKind::Token(choices) | ItemKind::Unset(choices)) = &item.kind else { return None };
    let word = |choice: &Choice| if let Choice::Word(word) = *choice { Some(word) } else { None };
    choices.iter().map(word).collect()
}

/// In the order of the table.
pub fn patterns_for(
    tree: &Tree,
    clause: Run,
) -> impl Iterator<Item = &'static (&'static Row, Pattern)> {
    let tokens =
        clause.first.saturating_sub(OVERHANG)..(clause.last + OVERHANG).min(tree.end_of_input());
    let listed = tokens
        .filter_map(|token| INDEX.by_word.get(tree.token_text(token).to_lowercase().as_str()));
    let mut found: Vec<_> = listed.flatten().chain(&INDEX.wordless).copied().collect();
    found.sort_unstable();
    found.dedup();
    found.into_iter().map(|at| &INDEX.patterns[at])
}
