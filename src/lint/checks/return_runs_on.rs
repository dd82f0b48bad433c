//! W0543: a `return` that lacks its `;`, so that the next statement becomes its value.
//!
//! ```text
//! if (n < 0) return
//! total += n;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::warnings::{Warning, Warnings};
use crate::source::Span;
use crate::syntax::{StatementKind, Tree};

messages! {
    return_runs_on() =>
        "this `return` has no `;`, so the next line is its value: add the `;`",
        "este `return` no lleva `;`, así que la línea siguiente es su valor: agrega el `;`";
    runs_only_with_it() => "this runs only as part of the `return`", "esto solo se ejecuta como parte del `return`";
}

pub fn check(tree: &Tree, warnings: &mut Warnings) {
    for statement in tree.all_statements() {
        if let StatementKind::Return(Some(value)) = statement.kind
            && tree.ends_line(statement.first)
            && tree.assignment(value).is_some()
        {
            let span = tree.token_span(statement.first);
            warnings.raise(Warning::new(Code::ReturnRunsOn, span), |warning| {
                let diagnostic = warning
                    .saying(return_runs_on())
                    .with_label(tree.span(value), runs_only_with_it());
                diagnostic.with_guess(Span::empty_at(span.end), ";")
            });
        }
    }
}
