//! `dump tokens`.

use std::fmt::{self, Write};

use crate::diagnostics::escaped;
use crate::source::{LineIndex, Position};
use crate::support::sink::Buffered;
use crate::syntax::{TokenKind as Kind, Tree};

pub fn list(tree: &Tree, positions: bool, text: &mut Buffered) -> fmt::Result {
    let lines = positions.then(|| LineIndex::new(tree.text));
    for token in 0..=tree.end_of_input() {
        if let Some(lines) = &lines {
            let Position { line, column } = lines.position(tree.text, tree.token_span(token).start);
            write!(text, "{line}:{column}\t")?;
        }
        match tree.kind(token) {
            Kind::EndOfInput => writeln!(text, "<EOF>"),
            Kind::Equal => writeln!(text, "=="),
            kind if kind.is_keyword() => {
                writeln!(text, "<{}>", tree.token_text(token).to_ascii_lowercase())
            }
            _ => writeln!(text, "{}", escaped(tree.token_text(token))),
        }?;
    }
    Ok(())
}
