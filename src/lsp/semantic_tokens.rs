//! Semantic tokens, which give an editor its highlighting.

use gen_lsp_types::{Position, SemanticToken, SemanticTokens};

use super::document::Document;
use crate::source::Span;
use crate::syntax::{self, NameRole, TokenKind as Kind};

/// In the order of [`Class`].
pub const LEGEND: [&str; 8] =
    ["variable", "property", "function", "keyword", "number", "string", "operator", "comment"];

#[derive(Clone, Copy)]
enum Class {
    Variable,
    Property,
    Function,
    Keyword,
    Number,
    String,
    Operator,
    Comment,
}

pub fn of(document: &Document) -> SemanticTokens {
    let tree = syntax::parse(&document.text).tree;
    let names = tree.names().map(|(token, role)| {
        (
            tree.token_span(token),
            if role == NameRole::Variable { Class::Variable } else { Class::Property },
        )
    });
    let others = tree.tokens.iter().filter_map(|token| Some((token.span(), class_of(token.kind)?)));
    let comments = tree.comments.iter().map(|comment| (comment.span, Class::Comment));
    let mut spans: Vec<_> = names.chain(others).chain(comments).collect();
    spans.sort_by_key(|&(span, _)| span);

    let (mut data, mut previous) = (Vec::new(), Position::default());
    for (span, class) in spans {
        for piece in lines_of(&document.text, span).map(|piece| document.range(piece)) {
            let delta_line = piece.start.line - previous.line;
            data.push(SemanticToken {
                delta_line,
                delta_start: piece.start.character
                    - if delta_line == 0 { previous.character } else { 0 },
                length: piece.end.character - piece.start.character,
                token_type: class as u32,
                token_modifiers_bitset: 0,
            });
            previous = piece.start;
        }
    }
    SemanticTokens { result_id: None, data }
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

/// Few editors take a token that spans lines.
fn lines_of(text: &str, span: Span) -> impl Iterator<Item = Span> {
    let pieces = text[span.range()].split('\n').scan(span.start as usize, |start, line| {
        let piece = Span::new(*start, *start + line.len());
        *start += line.len() + 1;
        Some(piece)
    });
    pieces.filter(|piece| piece.start < piece.end)
}
