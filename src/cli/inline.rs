//! Program text that is typed in a shell, which takes its quotes.

use super::say;
use crate::diagnostics::Message;
use crate::limits::with_stack_for;
use crate::syntax::{self, NameRole, TokenKind as Kind};

/// How to get a program with strings past this system's shells.
pub fn cure() -> Message {
    if cfg!(windows) { say::quoting_on_windows() } else { say::quoting_on_unix() }
}

/// A name that may have been a string: it stands as a value, is never given one, and no `"` is left.
pub fn lost_string(text: &str) -> Option<&str> {
    let tree =
        (!text.contains('"')).then(|| with_stack_for(text.len(), || syntax::parse(text)))?.tree;
    let assigned = tree.assigned_names();
    let mut variables = tree.names().filter(|&(_, role)| role == NameRole::Variable);
    variables.find_map(|(token, _)| {
        // `len(v)` and `int n` have words of another language, and `n++` is no string.
        let is_value = tree.kind(token) == Kind::Name
            && tree.kind(token + 1) != Kind::OpenParen
            && ![tree.kind_before(token), tree.kind(token + 1)].iter().any(|kind| kind.is_update())
            && !(tree.may_start_statement(token) && tree.kind(token + 1) == Kind::Name);
        Some(tree.token_text(token)).filter(|name| is_value && !assigned.contains(name))
    })
}
