//! W0511: a `==` with a line end between its two characters.
//!
//! ```text
//! if (a =
//! = b) …
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{TokenKind as Kind, Tree};

messages! {
    split_equals() =>
        "this `==` is split by a line end",
        "este `==` está partido por un salto de línea";
}

pub fn check(tree: &Tree, warnings: &mut Warnings) {
    let equals =
        tree.tokens.iter().filter(|token| token.kind == Kind::Equal).map(|token| token.span());
    for span in equals.filter(|span| tree.text[span.range()] != *"==") {
        warnings.raise(Warning::new(Code::SplitEquals, span), |warning| {
            warning.saying(split_equals()).with_guess(span, "==")
        });
    }
}
