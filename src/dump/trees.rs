//! An outline as an S-expression, and as a Graphviz graph.

use std::fmt::Write;

use super::outline::Entry;

/// Graphviz cannot lay out labels of any length.
const LONGEST_LABEL: usize = 500;

pub fn s_expression(outline: &[Entry]) -> String {
    let (mut text, mut depth) = (String::new(), 0);
    for entry in outline {
        depth -= usize::from(matches!(entry, Entry::Close));
        text.extend(std::iter::repeat_n("  ", depth));
        match entry {
            Entry::Open(name) => text.extend(["(", name, "\n"]),
            Entry::Leaf(leaf) => text.extend([leaf, "\n"]),
            Entry::Close => text.push_str(")\n"),
        }
        depth += usize::from(matches!(entry, Entry::Open(_)));
    }
    text
}

pub fn dot(outline: &[Entry]) -> String {
    let mut text =
        String::from("digraph program {\n  ordering=out;\n  node [fontname=\"monospace\"];\n");
    let mut parents = Vec::new();
    for (node, entry) in outline.iter().enumerate() {
        let (label, shape) = match entry {
            Entry::Open(name) => (name, "ellipse"),
            Entry::Leaf(leaf) => (leaf, "box"),
            Entry::Close => {
                parents.pop();
                continue;
            }
        };
        let _ = writeln!(text, "  n{node} [label=\"{}\", shape={shape}];", quoted(label));
        if let Some(parent) = parents.last() {
            let _ = writeln!(text, "  n{parent} -> n{node};");
        }
        parents.extend(matches!(entry, Entry::Open(_)).then_some(node));
    }
    text + "}\n"
}

/// Graphviz reads backslash escapes and HTML entities in a label.
fn quoted(label: &str) -> String {
    let cut = label.char_indices().nth(LONGEST_LABEL).map(|(at, _)| format!("{}…", &label[..at]));
    cut.as_deref().unwrap_or(label).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
