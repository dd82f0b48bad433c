//! Renaming, which is refused if it could change what the program does.

use std::hash::Hash;

use foldhash::HashSet;

use super::navigation::{Subject, occurrences, subject_at};
use super::snapshot::Snapshot;
use crate::analysis::Analysis;
use crate::diagnostics::{Language, Message, say};
use crate::flow::Kinds;
use crate::source::Span;
use crate::syntax::{Builtin, Expr, ExprId, NameRole, StatementKind, TokenKind as Kind, is_name};
use crate::types::{Symbol, TypeId};

/// The name at `offset`, if it is the user's own.
pub fn renamable(snapshot: &Snapshot, offset: u32) -> Option<Span> {
    let (tree, (token, _)) = (&snapshot.analysis().tree, subject_at(snapshot, offset)?);
    (tree.kind(token) == Kind::Name).then(|| tree.token_span(token))
}

/// Where to put `new_name`, or why not.
pub fn rename(
    snapshot: &Snapshot,
    offset: u32,
    new_name: &str,
    language: Language,
) -> Result<Vec<Span>, String> {
    let analysis = snapshot.analysis();
    let subject = renamable(snapshot, offset).and(subject_at(snapshot, offset));
    let (_, subject) = subject.ok_or_else(|| say::nothing_to_rename().text(language))?;
    match objection(analysis, subject, new_name).filter(|_| new_name != subject.name) {
        Some(reason) => Err(reason.text(language)),
        None => Ok(occurrences(&analysis.tree, subject)
            .map(|token| analysis.tree.token_span(token))
            .collect()),
    }
}

fn objection(analysis: &Analysis, subject: Subject, new_name: &str) -> Option<Message> {
    let tree = &analysis.tree;
    if !is_name(new_name) {
        return Some(say::invalid_name(new_name));
    } else if occurrences(tree, Subject { name: new_name, ..subject }).next().is_some() {
        return Some(say::name_is_taken(new_name));
    }
    let field = analysis.checked.names.find(subject.name).filter(|_| !subject.is_variable)?;
    let holds = |expr: ExprId| may_hold_field(analysis, expr, field);
    let mut others = tree
        .names()
        .filter(|&(_, role)| role != NameRole::Variable)
        .map(|(token, _)| tree.token_text(token));
    let changes_order =
        others.any(|other| other != subject.name && (other < subject.name) != (other < new_name));
    let shown_or_ordered = tree.all_compound_expressions().find_map(|expr| match tree.expr(expr) {
        Expr::Call(arguments)
            if tree.callee(expr) == Builtin::Print && holds(tree.split(arguments).0) =>
        {
            Some(say::field_is_printed(subject.name))
        }
        Expr::Assign { target, value }
            if tree.kind(tree.place(target.into())?.variable) == Kind::Res =>
        {
            let is_stored = (tree.first(target)..=tree.last(target))
                .any(|token| tree.token_text(token) == subject.name);
            (is_stored || holds(value)).then(|| say::field_is_printed(subject.name))
        }
        Expr::Chain(operands)
            if changes_order
                && matches!(tree.chain_operator(operands), Kind::Less | Kind::Greater) =>
        {
            holds(tree.split(operands).0).then(|| say::field_decides_order(subject.name))
        }
        _ => None,
    });
    let is_returned = tree
        .all_statements()
        .any(|each| matches!(each.kind, StatementKind::Return(Some(value)) if holds(value)));
    shown_or_ordered.or(is_returned.then(|| say::field_is_printed(subject.name)))
}

/// By any path if the flow analysis knows, and otherwise as the checker saw it.
fn may_hold_field(analysis: &Analysis, expr: ExprId, field: Symbol) -> bool {
    let types = &analysis.checked.types;
    let Some(flow) = analysis.flow() else {
        return reaches(analysis.notes.type_of(expr), |ty: TypeId| {
            let fields = types.fields(ty).unwrap_or_default().iter();
            types
                .field(ty, field)
                .is_none()
                .then(|| fields.map(|each| each.ty).chain(types.element(ty)).collect())
        });
    };
    reaches(flow.shape_of(expr), |shape| {
        let fields = flow.shapes.fields(shape).iter();
        let has_it = flow.shapes.kinds(shape).has(Kinds::ANY)
            || fields.clone().any(|&(name, _)| name == field);
        (!has_it)
            .then(|| fields.map(|&(_, part)| part).chain([flow.shapes.element(shape)]).collect())
    })
}

/// Whether `parts` gives `None` for `whole` or for anything in it.
fn reaches<T: Copy + Eq + Hash>(whole: T, parts: impl Fn(T) -> Option<Vec<T>>) -> bool {
    let mut seen = HashSet::default();
    let mut waiting = vec![whole];
    while let Some(next) = waiting.pop() {
        let Some(inside) = parts(next) else { return true };
        waiting.extend(inside.into_iter().filter(|&part| seen.insert(part)));
    }
    false
}
