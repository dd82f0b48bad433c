//! Each stage of a program, as text that is sent on as it is made.

mod outline;
mod symbols;
mod tac;
mod tokens;
mod trees;

use crate::diagnostics::{Code, Diagnostic, Report, say};
use crate::limits::{NESTING, TREE_TOKENS, with_stack_for};
use crate::options::Options;
use crate::source::Span;
use crate::support::sink::{Buffered, Sink};
use crate::syntax::Tree;
use crate::verdict::{judged_analysis, judged_tree, sound_analysis, within};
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

/// How a stage is shown. Each choice is off by default, and ignored by a stage that it does not name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DumpOptions {
    /// Show what there is of a program that has errors, in every stage but [`Stage::Tac`].
    pub partial: bool,
    /// Give the kind of each token.
    pub kinds: bool,
    /// In the three trees, nest a chain of operators two operands at a time.
    pub binary: bool,
}

pub fn dump(
    text: &str,
    stage: Stage,
    options: &Options,
    wanted: &DumpOptions,
    sink: Sink,
) -> Result<(), Report> {
    let DumpOptions { partial, kinds, binary } = *wanted;
    let out = &mut Buffered::new(sink);
    // A write fails only when the reader has seen enough, so its result is dropped.
    with_stack_for(text.len(), || {
        if stage == Stage::Tac {
            let _ = tac::listing(&sound_analysis(text, options.rules)?, out);
            return Ok(());
        }
        within(text, TREE_TOKENS)?;
        let may_show = |tree: &Tree, verdict: &Result<(), Report>| match verdict {
            Err(report) if !partial => Err(report.clone()),
            _ if binary && stage.is_tree() => chains_can_nest(tree),
            _ => Ok(()),
        };
        if stage.has_types() {
            let (mut analysis, verdict) = judged_analysis(text, options.rules);
            may_show(&analysis.tree, &verdict)?;
            let _ = match stage {
                Stage::Symbols => symbols::table(&analysis, out),
                _ => outline::typed(&mut analysis, binary, &mut trees::s_expression(out)),
            };
            return verdict;
        }
        let (tree, verdict) = judged_tree(text, &options.without_typecheck());
        may_show(&tree, &verdict)?;
        let _ = match stage {
            Stage::Ast => outline::plain(&tree, binary, &mut trees::s_expression(out)),
            Stage::Dot => outline::plain(&tree, binary, &mut trees::dot(out)),
            _ => tokens::list(&tree, stage == Stage::TokensWithPositions, kinds, out),
        };
        verdict
    })
}

/// Each level is indented further, so a long chain would give text that grows with its square.
fn chains_can_nest(tree: &Tree) -> Result<(), Report> {
    outline::chain_past_limit(tree).map_or(Ok(()), |span| {
        let error = Diagnostic::new(Code::NestedTooDeeply, span, say::chain_too_long(NESTING))
            .with_help(say::show_chains_flat());
        Err(Report::of(error, tree.text))
    })
}

impl Stage {
    pub(crate) fn has_types(self) -> bool {
        matches!(self, Stage::Typed | Stage::Symbols | Stage::Tac)
    }

    pub(crate) fn is_tree(self) -> bool {
        matches!(self, Stage::Ast | Stage::Typed | Stage::Dot)
    }
}

/// The source of each node and leaf of [`Stage::Ast`], in the same order.
pub fn node_spans(tree: &Tree) -> Vec<Span> {
    let mut spans = Vec::new();
    let listed = outline::plain(tree, false, &mut |entry| {
        if let Entry::Open(_, span) | Entry::Leaf(_, span) = entry {
            spans.push(span);
        }
        Ok(())
    });
    listed.map_or(Vec::new(), |()| spans)
}
