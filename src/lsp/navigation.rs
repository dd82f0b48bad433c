//! Definitions, references, renaming and symbols.
//!
//! There are no scopes, so a name is one variable everywhere. Records have no declarations, so all
//! fields of one name count as one field.

use foldhash::HashSet;
use gen_lsp_types::{DocumentSymbol, Location, Position, Range, SymbolKind, WorkspaceEdit};

use super::document::{Analysed, Document};
use crate::analysis::Analysis;
use crate::diagnostics::{Message, say};
use crate::syntax::{NameRole, TokenId, TokenKind, Tree, is_name};
use crate::types::{MESSAGE_WIDTH, TypeId};

/// A variable, or the fields of one name.
#[derive(Clone, Copy)]
struct Subject<'s> {
    name: &'s str,
    is_variable: bool,
}

pub fn first_assignment(
    analysed @ (document, analysis): &Analysed,
    position: Position,
) -> Option<Location> {
    let (_, subject) = subject_at(analysed, position)?;
    Some(location(document, &analysis.tree, first_given(analysis, subject)?))
}

pub fn references(
    analysed @ (document, analysis): &Analysed,
    position: Position,
    with_first: bool,
) -> Option<Vec<Location>> {
    let (_, subject) = subject_at(analysed, position)?;
    let left_out = first_given(analysis, subject).filter(|_| !with_first);
    let tokens = occurrences(&analysis.tree, subject).filter(|&token| Some(token) != left_out);
    Some(tokens.map(|token| location(document, &analysis.tree, token)).collect())
}

pub fn renamable(
    analysed @ (document, Analysis { tree, .. }): &Analysed,
    position: Position,
) -> Option<Range> {
    let (token, _) = subject_at(analysed, position)?;
    (tree.kind(token) == TokenKind::Name).then(|| document.range(tree.token_span(token)))
}

/// Refuses whatever would change the meaning of the program.
pub fn rename(
    analysed @ (document, Analysis { tree, .. }): &Analysed,
    position: Position,
    new_name: &str,
) -> Result<WorkspaceEdit, Message> {
    let named =
        subject_at(analysed, position).filter(|&(token, _)| tree.kind(token) == TokenKind::Name);
    let (_, subject) = named.ok_or_else(say::nothing_to_rename)?;
    if !is_name(new_name) {
        return Err(say::invalid_name(new_name));
    } else if new_name != subject.name
        && occurrences(tree, Subject { name: new_name, ..subject }).next().is_some()
    {
        return Err(say::name_is_taken(new_name));
    }
    let edits =
        occurrences(tree, subject).map(|token| document.edit(tree.token_span(token), new_name));
    Ok(WorkspaceEdit {
        changes: Some([(document.uri.clone(), edits.collect())].into()),
        ..WorkspaceEdit::default()
    })
}

/// Each variable, at its first assignment.
#[allow(deprecated, reason = "the struct has no other way to leave `deprecated` out")]
pub fn symbols(
    (document, Analysis { tree, checked, notes, .. }): &Analysed,
) -> Vec<DocumentSymbol> {
    let mut assignments = notes.assignments.clone();
    assignments.sort_by_key(|assignment| assignment.variable);
    let mut seen = HashSet::default();
    let firsts = assignments
        .into_iter()
        .filter(|assignment| seen.insert(tree.spelling(assignment.variable)));
    let symbols = firsts.map(|first| {
        let range = document.range(tree.token_span(first.variable));
        DocumentSymbol {
            name: tree.spelling(first.variable).to_owned(),
            detail: (first.ty != TypeId::POISON)
                .then(|| checked.types.spell(first.ty, &checked.names, MESSAGE_WIDTH)),
            kind: SymbolKind::Variable,
            tags: None,
            deprecated: None,
            range,
            selection_range: range,
            children: None,
        }
    });
    symbols.collect()
}

fn subject_at<'s>(
    (document, Analysis { tree, .. }): &Analysed<'s>,
    position: Position,
) -> Option<(TokenId, Subject<'s>)> {
    let token = document.token_at(tree, position)?;
    let (_, role) = tree.names().find(|&(each, _)| each == token)?;
    Some((token, Subject { name: tree.spelling(token), is_variable: role == NameRole::Variable }))
}

fn occurrences<'t>(tree: &'t Tree, subject: Subject<'t>) -> impl Iterator<Item = TokenId> {
    let is_subject = move |&(token, role): &_| {
        (role == NameRole::Variable) == subject.is_variable && tree.spelling(token) == subject.name
    };
    tree.names().filter(is_subject).map(|(token, _)| token)
}

fn first_given(Analysis { tree, notes, .. }: &Analysis, subject: Subject) -> Option<TokenId> {
    if subject.is_variable {
        return notes
            .assignments
            .iter()
            .map(|each| each.variable)
            .filter(|&token| tree.spelling(token) == subject.name)
            .min();
    }
    let is_given = |&token: &TokenId| {
        tree.kind(token - 1) != TokenKind::Dot || tree.kind(token + 1) == TokenKind::Assign
    };
    occurrences(tree, subject).find(is_given).or_else(|| occurrences(tree, subject).next())
}

fn location(document: &Document, tree: &Tree, token: TokenId) -> Location {
    Location { uri: document.uri.clone(), range: document.range(tree.token_span(token)) }
}
