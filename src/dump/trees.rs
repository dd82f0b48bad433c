//! An outline as an S-expression, and as a Graphviz graph.

use std::fmt::{self, Write};

use super::outline::{Entry, fit_for_quotes};
use crate::support::sink::Buffered;

/// Graphviz cannot lay out labels of any length.
const LONGEST_LABEL: usize = 500;

pub fn s_expression(out: &mut Buffered) -> impl FnMut(Entry) -> fmt::Result {
    let mut indentation = String::new();
    move |entry| match entry {
        Entry::Open(name, _) => {
            writeln!(out, "{indentation}({name}").map(|()| indentation.push_str("  "))
        }
        Entry::Leaf(leaf, _) => writeln!(out, "{indentation}{leaf}"),
        Entry::Close => {
            indentation.truncate(indentation.len() - 2);
            writeln!(out, "{indentation})")
        }
    }
}

pub fn dot(out: &mut Buffered) -> impl FnMut(Entry) -> fmt::Result {
    let mut parents = Vec::new();
    let mut numbers = 0_usize..;
    move |entry| {
        let node = numbers.next().unwrap_or_default();
        let (label, shape) = match &entry {
            Entry::Open(name, _) => (name, "ellipse"),
            Entry::Leaf(leaf, _) => (leaf, "box"),
            Entry::Close => {
                parents.pop();
                return if parents.is_empty() { writeln!(out, "}}") } else { Ok(()) };
            }
        };
        if parents.is_empty() {
            writeln!(out, "digraph program {{\n  ordering=out;\n  node [fontname=\"monospace\"];")?;
        }
        writeln!(out, "  n{node} [label=\"{}\", shape={shape}];", quoted(label))?;
        if let Some(parent) = parents.last() {
            writeln!(out, "  n{parent} -> n{node};")?;
        }
        parents.extend(matches!(entry, Entry::Open(..)).then_some(node));
        Ok(())
    }
}

/// Graphviz reads backslash escapes and HTML entities in a label.
fn quoted(label: &str) -> String {
    let cut = label.char_indices().nth(LONGEST_LABEL).map(|(at, _)| format!("{}…", &label[..at]));
    fit_for_quotes(cut.as_deref().unwrap_or(label)).replace('&', "&amp;")
}
