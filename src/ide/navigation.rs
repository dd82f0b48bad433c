//! Definitions, references and symbols.
//!
//! There are no scopes, so a name is one variable everywhere. Records have no declarations, so all
//! fields of one name count as one field.

use foldhash::HashSet;

use super::snapshot::Snapshot;
use crate::analysis::Analysis;
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{NameRole, TokenId, TokenKind, Tree};
use crate::types::MESSAGE_WIDTH;

/// A variable, or the fields of one name.
#[derive(Clone, Copy)]
pub(super) struct Subject<'s> {
    pub name: &'s str,
    pub is_variable: bool,
}

/// A variable, at its first assignment.
pub struct Symbol {
    pub name: String,
    pub span: Span,
    pub ty: Option<String>,
}

/// Where the name at `offset` is first assigned.
pub fn definition(snapshot: &Snapshot, offset: u32) -> Option<Span> {
    let (analysis, (_, subject)) = (snapshot.analysis(), subject_at(snapshot, offset)?);
    Some(analysis.tree.token_span(first_given(analysis, subject)?))
}

pub fn references(snapshot: &Snapshot, offset: u32, with_definition: bool) -> Option<Vec<Span>> {
    let (analysis, (_, subject)) = (snapshot.analysis(), subject_at(snapshot, offset)?);
    let left_out = first_given(analysis, subject).filter(|_| !with_definition);
    let tokens = occurrences(&analysis.tree, subject).filter(|&token| Some(token) != left_out);
    Some(tokens.map(|token| analysis.tree.token_span(token)).collect())
}

pub fn symbols(snapshot: &Snapshot) -> Vec<Symbol> {
    let Analysis { tree, notes, .. } = snapshot.analysis();
    let mut assignments = notes.assignments.clone();
    let mut seen = HashSet::default();
    assignments.order_by(|assignment| assignment.variable);
    let firsts = assignments.into_iter().filter(|assignment| seen.insert(assignment.name));
    let symbols = firsts.map(|first| Symbol {
        name: tree.spelling(first.variable).to_owned(),
        span: tree.token_span(first.variable),
        ty: snapshot.spell(first.ty, MESSAGE_WIDTH),
    });
    symbols.collect()
}

pub(super) fn subject_at(snapshot: &Snapshot, offset: u32) -> Option<(TokenId, Subject<'_>)> {
    let tree = &snapshot.analysis().tree;
    let token = snapshot.token_at(offset)?;
    let (_, role) = tree.names().find(|&(each, _)| each == token)?;
    Some((token, Subject { name: tree.spelling(token), is_variable: role == NameRole::Variable }))
}

pub(super) fn occurrences<'t>(
    tree: &'t Tree,
    subject: Subject<'t>,
) -> impl Iterator<Item = TokenId> {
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

/// The source of each node and leaf that `dump ast` shows, in the same order.
pub fn node_spans(snapshot: &Snapshot) -> Vec<Span> {
    crate::dump::node_spans(&snapshot.analysis().tree)
}
