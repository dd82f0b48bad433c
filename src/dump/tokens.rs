//! `dump tokens`.

use std::fmt::{self, Write};

use crate::diagnostics::escaped;
use crate::source::{LineIndex, Position};
use crate::support::sink::Buffered;
use crate::syntax::{TokenId, TokenKind as Kind, Tree};

const KIND_WIDTH: usize = "PUNCTUATION".len();

pub fn list(tree: &Tree, positions: bool, kinds: bool, text: &mut Buffered) -> fmt::Result {
    let tokens = 0..=tree.end_of_input();
    let lines = positions.then(|| LineIndex::new(tree.text));
    let position = |token| {
        let start = tree.token_span(token).start;
        let Position { line, column } = lines.as_ref()?.position(tree.text, start);
        Some(format!("{line}:{column}"))
    };
    let widest = || tokens.clone().filter_map(position).map(|each| each.len()).max();
    let width = kinds.then(widest).flatten();
    for token in tokens {
        match (position(token), width) {
            (Some(position), Some(width)) => write!(text, "{position:width$}  ")?,
            (Some(position), None) => write!(text, "{position}\t")?,
            (None, _) => {}
        }
        if kinds {
            write!(text, "{:KIND_WIDTH$}  ", kind_name(tree, token))?;
        }
        let typed = tree.token_text(token);
        match tree.kind(token) {
            _ if tree.is_repaired(token) => writeln!(text, "{}", escaped(typed)),
            Kind::EndOfInput => writeln!(text, "<EOF>"),
            Kind::Equal => writeln!(text, "=="),
            kind if kind.is_keyword() => writeln!(text, "<{}>", typed.to_ascii_lowercase()),
            _ => writeln!(text, "{}", escaped(typed)),
        }?;
    }
    Ok(())
}

/// As the table of tokens in docs/language.md names it.
fn kind_name(tree: &Tree, token: TokenId) -> &'static str {
    match tree.kind(token) {
        _ if tree.is_repaired(token) => "ERROR",
        Kind::EndOfInput => "EOF",
        Kind::Name => "NAME",
        Kind::Int => "INT",
        Kind::Float => "FLOAT",
        Kind::String => "STRING",
        Kind::Comma | Kind::Semicolon | Kind::Colon | Kind::Dot => "PUNCTUATION",
        kind if kind.nesting() != 0 => "PUNCTUATION",
        kind if kind.is_keyword() => "KEYWORD",
        kind if kind.is_variable() => "SYSTEM",
        kind if kind.builtin().is_some() => "BUILTIN",
        _ => "OPERATOR",
    }
}
