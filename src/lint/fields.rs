//! A store to a misspelt field, which silently adds a field.

use foldhash::HashSet;

use super::code::plain_assignment;
use super::uses::Uses;
use super::warnings::Warnings;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{NameRole, TokenKind};
use crate::types::edits_between;

pub fn check(Uses { tree, analysis, .. }: &Uses, warnings: &mut Warnings) {
    let names = &analysis.checked.names;
    let targets = tree.all_compound_expressions().filter_map(|expr| plain_assignment(tree, expr));
    let mut stored: Vec<_> = targets.map(|(target, _)| tree.last(target)).collect();
    stored.retain(|&last| last > 0 && tree.kind(last - 1) == TokenKind::Dot);
    if stored.is_empty() {
        return;
    }
    let is_stored_to = |token: u32| tree.kind(token + 1) == TokenKind::Assign;
    let others =
        tree.names().filter(|&(token, role)| role != NameRole::Variable && !is_stored_to(token));
    let known: HashSet<_> = others.map(|(token, _)| tree.token_text(token)).collect();
    for field in stored.into_iter().filter(|&field| !known.contains(tree.token_text(field))) {
        let name = tree.token_text(field);
        let siblings =
            analysis.checked.types.fields(analysis.notes.type_at(field - 2)).unwrap_or_default();
        let siblings = siblings.iter().map(|each| names.text(each.name));
        let candidates =
            siblings.filter(|other| known.contains(other) && !are_a_series(name, other));
        if let Some((_, meant)) =
            candidates.filter_map(|other| Some((edits_between(name, other)?, other))).min()
        {
            warnings.add(Code::MisspeltField, tree.token_span(field), |code, span| {
                Diagnostic::new(code, span, say::misspelt_field(name, meant))
                    .with_guess(span, meant)
            });
        }
    }
}

/// `nota1` and `nota2`, or `posX` and `posY`.
fn are_a_series(name: &str, other: &str) -> bool {
    let stem = |name: &str| {
        let plain =
            name.trim_end_matches(|each: char| each.is_ascii_digit() || each.is_ascii_uppercase());
        plain
            .rsplit_once('_')
            .filter(|(_, mark)| mark.len() < 2)
            .map_or(plain, |(stem, _)| stem)
            .to_owned()
    };
    stem(name) == stem(other)
}
