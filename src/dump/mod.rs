//! Each stage of a program, as text that is sent on as it is made.

mod outline;
mod symbols;
mod tac;
mod tokens;
mod trees;

use crate::diagnostics::Report;
use crate::limits::with_stack_for;
use crate::options::Options;
use crate::source::Span;
use crate::support::sink::{Buffered, Sink};
use crate::syntax::Tree;
use crate::verdict::{sound_analysis, sound_tree};
use outline::Entry;

/// A stage of a program that can be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// One token on each line.
    Tokens,
    /// The same, each after its line and column.
    TokensWithPositions,
    /// The tree, as an S-expression.
    Ast,
    /// The tree with its types and conversions.
    Typed,
    /// The tree, as a Graphviz graph.
    Dot,
    /// Each type that each variable takes.
    Symbols,
    /// Three-address code.
    Tac,
}

pub fn dump(text: &str, stage: Stage, options: &Options, sink: Sink) -> Result<(), Report> {
    let parsed = || sound_tree(text, &options.without_typecheck());
    let checked = || sound_analysis(text, options.rules);
    let out = &mut Buffered::new(sink);
    with_stack_for(text.len(), || {
        // A write fails only when the reader has seen enough.
        let _ = match stage {
            Stage::Tokens => tokens::list(&parsed()?, false, out),
            Stage::TokensWithPositions => tokens::list(&parsed()?, true, out),
            Stage::Ast => outline::plain(&parsed()?, &mut trees::s_expression(out)),
            Stage::Dot => outline::plain(&parsed()?, &mut trees::dot(out)),
            Stage::Typed => outline::typed(&mut checked()?, &mut trees::s_expression(out)),
            Stage::Symbols => symbols::table(&checked()?, out),
            Stage::Tac => tac::listing(&checked()?, out),
        };
        Ok(())
    })
}

impl Stage {
    pub(crate) fn has_types(self) -> bool {
        matches!(self, Stage::Typed | Stage::Symbols | Stage::Tac)
    }
}

/// The source of each node and leaf of [`Stage::Ast`], in the same order.
pub fn node_spans(tree: &Tree) -> Vec<Span> {
    let mut spans = Vec::new();
    let listed = outline::plain(tree, &mut |entry| {
        if let Entry::Open(_, span) | Entry::Leaf(_, span) = entry {
            spans.push(span);
        }
        Ok(())
    });
    listed.map_or(Vec::new(), |()| spans)
}
