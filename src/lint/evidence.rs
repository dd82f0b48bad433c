//! What is known of how a program runs: its flow analysis, and its trial run.

use foldhash::HashSet;

use super::idioms::idiomatic_gaps;
use super::program::Program;
use crate::diagnostics::Code;
use crate::flow::{Flow, Kinds, Need, Use};
use crate::run::{Ending, Trial};
use crate::source::Span;
use crate::syntax::ExprId;

pub struct Evidence<'a> {
    /// `None` if the program is too complex.
    pub flow: Option<&'a Flow>,
    /// `None` if the program has errors.
    pub trial: Option<Trial<'a>>,
    /// The reads that may lack a value on some path, but fit an idiom and never do in the run.
    pub ruled_out: HashSet<Span>,
    pub checks_types: bool,
}

impl<'a> Evidence<'a> {
    pub fn of(program: &Program<'a>, checks_types: bool) -> Self {
        let analysis = program.analysis;
        let tree = program.tree;
        let flow = program.analysis.flow();
        let gaps =
            flow.filter(|_| checks_types).map_or(Vec::new(), |flow| idiomatic_gaps(program, flow));
        let name = |gap: &Use| tree.spelling(tree.token_from(gap.span.start));
        let is_variable = |gap: &&Use| matches!(gap.need, Need::Value);
        let trial = (!analysis.checked.findings.has_errors())
            .then(|| Trial::of(analysis, gaps.iter().filter(is_variable).map(name).collect()));
        let is_ruled_out = |gap: &&Use| match trial
            .as_ref()
            .map(|trial| (&trial.ending, &trial.still_missing))
        {
            Some((Ending::Failed(failure), _)) => {
                !(failure.code() == Code::MissingValue && failure.span.overlaps(gap.span))
            }
            // A variable that has had a value never loses it. A record may lose a field.
            Some((Ending::Unknown, missing)) => is_variable(gap) && !missing.contains(name(gap)),
            // The run was seen to its end, or has errors and so never starts.
            _ => true,
        };
        let ruled_out = gaps.iter().filter(is_ruled_out).map(|gap| gap.span).collect();
        Self { flow, trial, ruled_out, checks_types }
    }

    /// Whether `expr` has one of these kinds on every path. The checker's type ignores paths.
    pub fn is_always(&self, expr: ExprId, allowed: Kinds) -> bool {
        let kinds = self.flow.map_or(Kinds::NONE, |flow| flow.shapes.kinds(flow.shape_of(expr)));
        kinds != Kinds::NONE && kinds.without(allowed) == Kinds::NONE
    }

    /// The trial, if it has seen all that the program will ever do.
    pub fn whole_run(&self) -> Option<&Trial<'a>> {
        self.trial
            .as_ref()
            .filter(|trial| matches!(trial.ending, Ending::Finished | Ending::Endless { .. }))
    }
}
