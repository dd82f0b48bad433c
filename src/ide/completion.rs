//! Completion: fields after a `.`, and otherwise variables, built-ins and keywords.

use indexmap::IndexMap;

use super::highlight::Class;
use super::snapshot::Snapshot;
use super::types::type_ending_at;
use crate::syntax::{TokenId, TokenKind as Kind};
use crate::types::{MESSAGE_WIDTH, TypeId};

pub struct Completion {
    pub label: String,
    pub class: Class,
    /// Its type or signature.
    pub detail: Option<String>,
}

pub fn completions(snapshot: &Snapshot, offset: u32) -> Vec<Completion> {
    let tree = &snapshot.analysis().tree;
    // The tokens that start before the cursor, less the word that is being typed.
    let mut before = tree.tokens.partition_point(|token| token.span().start < offset) as TokenId;
    let in_comment = tree.comments[tree.comments_before(before)].iter().any(|comment| {
        comment.span.start < offset
            && !tree.text[comment.span.start as usize..offset as usize].contains('\n')
    });
    match before.checked_sub(1).map(|last| (tree.kind(last), tree.token_span(last).end)) {
        _ if in_comment => return Vec::new(),
        Some((Kind::String, end)) if offset < end => return Vec::new(),
        Some((kind, end)) if offset <= end && (kind.is_number() || kind == Kind::Invalid) => {
            return Vec::new();
        }
        Some((kind, end)) if offset <= end && (kind == Kind::Name || kind.is_reserved_word()) => {
            before -= 1
        }
        _ => {}
    }
    match before.checked_sub(2) {
        Some(last) if tree.kind(last + 1) == Kind::Dot => {
            fields(snapshot, last).unwrap_or_default()
        }
        _ => words(snapshot, before),
    }
}

/// The fields of the record that ends at `last`.
fn fields(snapshot: &Snapshot, last: TokenId) -> Option<Vec<Completion>> {
    let analysis = snapshot.analysis();
    let checked = &analysis.checked;
    let fields = checked.types.fields(type_ending_at(analysis, last)?)?;
    Some(
        fields
            .iter()
            .map(|field| {
                item(
                    checked.names.text(field.name),
                    Class::Field,
                    snapshot.spell(field.ty, MESSAGE_WIDTH),
                )
            })
            .collect(),
    )
}

/// Each variable comes with its type at the token `here`, or else its first.
fn words(snapshot: &Snapshot, here: TokenId) -> Vec<Completion> {
    let analysis = snapshot.analysis();
    let mut variables = IndexMap::new();
    for assignment in analysis.notes.assignments.iter().filter(|each| each.variable != here) {
        let ty =
            variables.entry(analysis.tree.spelling(assignment.variable)).or_insert(assignment.ty);
        if assignment.variable < here && assignment.ty != TypeId::POISON {
            *ty = assignment.ty;
        }
    }
    variables.entry("res").or_insert(TypeId::POISON);
    let variables = variables
        .into_iter()
        .map(|(name, ty)| item(name, Class::Variable, snapshot.spell(ty, MESSAGE_WIDTH)));
    let reserved =
        Kind::WORDS.iter().filter(|(_, kind)| !kind.is_variable()).map(|&(word, kind)| match kind
            .builtin()
        {
            Some(builtin) => item(word, Class::Function, Some(builtin.signature().to_owned())),
            None => item(word, Class::Keyword, None),
        });
    variables.chain(reserved).collect()
}

fn item(label: &str, class: Class, detail: Option<String>) -> Completion {
    Completion { label: label.to_owned(), class, detail }
}
