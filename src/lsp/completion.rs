//! Completion: fields after a `.`, and otherwise variables, built-ins and keywords.

use gen_lsp_types::{CompletionItem, CompletionItemKind as ItemKind, Position};
use indexmap::IndexMap;

use super::document::Analysed;
use super::types::type_ending_at;
use crate::analysis::Analysis;
use crate::syntax::{TokenId, TokenKind as Kind};
use crate::types::{MESSAGE_WIDTH, TypeId};

pub fn at((document, analysis): &Analysed, position: Position) -> Vec<CompletionItem> {
    let (tree, offset) = (&analysis.tree, document.offset(position));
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
            fields(analysis, last).unwrap_or_default()
        }
        _ => words(analysis, before),
    }
}

/// The fields of the record that ends at `last`.
fn fields(analysis: &Analysis, last: TokenId) -> Option<Vec<CompletionItem>> {
    let checked = &analysis.checked;
    let fields = checked.types.fields(type_ending_at(analysis, last)?)?;
    Some(
        fields
            .iter()
            .map(|field| {
                item(checked.names.text(field.name), ItemKind::Field, detail(analysis, field.ty))
            })
            .collect(),
    )
}

/// Each variable comes with its type at the token `here`, or else its first.
fn words(analysis: &Analysis, here: TokenId) -> Vec<CompletionItem> {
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
        .map(|(name, ty)| item(name, ItemKind::Variable, detail(analysis, ty)));
    let reserved =
        Kind::WORDS.iter().filter(|(_, kind)| !kind.is_variable()).map(|&(word, kind)| match kind
            .builtin()
        {
            Some(builtin) => item(word, ItemKind::Function, Some(builtin.signature().to_owned())),
            None => item(word, ItemKind::Keyword, None),
        });
    variables.chain(reserved).collect()
}

fn detail(Analysis { checked, .. }: &Analysis, ty: TypeId) -> Option<String> {
    (ty != TypeId::POISON).then(|| checked.types.spell(ty, &checked.names, MESSAGE_WIDTH))
}

fn item(label: &str, kind: ItemKind, detail: Option<String>) -> CompletionItem {
    CompletionItem {
        label: label.to_owned(),
        kind: Some(kind),
        detail,
        ..CompletionItem::default()
    }
}
