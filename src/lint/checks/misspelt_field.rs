//! W0525: a store to a misspelt field, which silently adds a field.
//!
//! ```text
//! p = {edad: 1};
//! p.edda = 2;
//! ```

use foldhash::HashSet;

use crate::analysis::Analysis;
use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::support::sort::Sort;
use crate::syntax::near;
use crate::syntax::{Change, NameRole, Step, TokenId};

messages! {
    misspelt_field(name, meant) =>
        "this adds a field `{name}` beside `{meant}`: is it misspelt?",
        "esto agrega un campo `{name}` junto a `{meant}`: ¿estará mal escrito?";
}

pub fn check(program: &Program, warnings: &mut Warnings) {
    let (tree, Analysis { checked, notes, .. }) = (program.tree, program.analysis);
    // Each field that a plain `=` stores to, with the last token of its record.
    let stored = program
        .assignments
        .iter()
        .filter(|write| write.is_to_part && matches!(write.change, Change::Set(_)))
        .filter_map(|write| {
            let mut place = tree.place(tree.target(write))?;
            let Step::Field(field) = place.steps.pop()? else { return None };
            Some((field, place.steps.last().map_or(place.variable, |&step| tree.end_of_step(step))))
        });
    let mut stored: Vec<_> = stored.collect();
    stored.order();
    let near_siblings = |field: TokenId, record: TokenId| {
        let name = tree.token_text(field);
        let fields = checked.types.fields(notes.type_at(record));
        let siblings = fields.unwrap_or_default().iter().map(|each| checked.names.text(each.name));
        siblings
            .filter(move |other| !are_a_series(name, other))
            .filter_map(move |other| Some((near::edits_between(name, other)?, other)))
    };
    // The first store to each name, if it is near another field of its record.
    let mut seen = HashSet::default();
    let mut suspects = stored.clone();
    suspects.retain(|&(field, record)| {
        seen.insert(tree.token_text(field)) && near_siblings(field, record).next().is_some()
    });
    if suspects.is_empty() {
        return;
    }
    let is_stored_to =
        |token: TokenId| stored.binary_search_by_key(&token, |&(field, _)| field).is_ok();
    let others =
        tree.names().filter(|&(token, role)| role != NameRole::Variable && !is_stored_to(token));
    let known: HashSet<_> = others.map(|(token, _)| tree.token_text(token)).collect();
    for (field, record) in suspects {
        let name = tree.token_text(field);
        if !known.contains(name)
            && let Some((_, meant)) =
                near_siblings(field, record).filter(|(_, other)| known.contains(other)).min()
        {
            let span = tree.token_span(field);
            warnings.raise(Warning::new(Code::MisspeltField, span), |warning| {
                warning.saying(misspelt_field(name, meant)).with_guess(span, meant).respelling()
            });
        }
    }
}

/// `nota1` and `nota2`, or `posX` and `posY`.
fn are_a_series(name: &str, other: &str) -> bool {
    fn stem(name: &str) -> &str {
        let plain =
            name.trim_end_matches(|each: char| each.is_ascii_digit() || each.is_ascii_uppercase());
        plain.rsplit_once('_').filter(|(_, mark)| mark.len() < 2).map_or(plain, |(stem, _)| stem)
    }
    stem(name) == stem(other)
}
