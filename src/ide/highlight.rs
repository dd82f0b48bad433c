//! What kind of thing each token is, for an editor to colour.

use super::snapshot::Snapshot;
use crate::source::Span;
use crate::support::sort::Sort;
use crate::syntax::{NameRole, TokenKind as Kind};

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Variable,
    Field,
    Function,
    Keyword,
    Number,
    String,
    Operator,
    Comment,
}

/// In the order of the text.
pub fn highlights(snapshot: &Snapshot) -> Vec<(Span, Class)> {
    let tree = &snapshot.analysis().tree;
    let names = tree.names().map(|(token, role)| {
        (
            tree.token_span(token),
            if role == NameRole::Variable { Class::Variable } else { Class::Field },
        )
    });
    let others = tree.tokens.iter().filter_map(|token| Some((token.span(), class_of(token.kind)?)));
    let comments = tree.comments.iter().map(|comment| (comment.span, Class::Comment));
    let mut spans: Vec<_> = names.chain(others).chain(comments).collect();
    spans.order_by(|&(span, _)| span);
    spans
}

fn class_of(kind: Kind) -> Option<Class> {
    match kind {
        Kind::Int | Kind::Float => Some(Class::Number),
        Kind::String => Some(Class::String),
        _ if kind.builtin().is_some() => Some(Class::Function),
        _ if kind.is_keyword() => Some(Class::Keyword),
        _ if kind.precedence().is_some() || kind.is_assignment() || kind.is_update() => {
            Some(Class::Operator)
        }
        _ => None,
    }
}
