//! Warnings from the flow analysis: what fails on some path, and what no path reaches.

use std::collections::VecDeque;

use foldhash::HashSet;

use super::warnings::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::flow::{Flow, Kinds, Need, Node, NodeId, ShapeId, Use};
use crate::source::Span;
use crate::syntax::{Builtin, Expr, ExprId};
use crate::types::{MESSAGE_WIDTH, Parameter};

/// How many assignments a warning points to, and how many nodes are searched for them.
const MOST_ORIGINS: usize = 4;
const MOST_SEARCHED: usize = 5000;

struct Paths<'a> {
    flow: &'a Flow,
    analysis: &'a Analysis<'a>,
}

/// The gaps at `ruled_out` are known not to be met.
pub fn report(
    flow: &Flow,
    analysis: &Analysis,
    checks_types: bool,
    ruled_out: &HashSet<Span>,
    warnings: &mut Warnings,
) {
    for &span in &flow.graph.unreachable {
        warnings.add(Code::Unreachable, span, |code, span| {
            Diagnostic::new(code, span, say::unreachable()).with_help(say::why_unreachable())
        });
    }
    if !checks_types {
        return;
    }
    let paths = Paths { flow, analysis };
    let faults = Faults::new(&analysis.notes.faults);
    // One missing assignment is one mistake, however often it is felt.
    let mut reported_gaps = HashSet::default();
    let mut reported_spans = HashSet::default();
    for each in &flow.graph.uses {
        let (code, is_new) = match each.need {
            Need::Value | Need::Field(_) if ruled_out.contains(&each.span) => continue,
            // A silenced use does not speak for the later ones.
            Need::Value | Need::Field(_) if warnings.is_silenced(Code::MaybeNoValue, each.span) => {
                (Code::MaybeNoValue, true)
            }
            Need::Value | Need::Field(_) => {
                let name = &analysis.tree.text[each.span.range()];
                (Code::MaybeNoValue, reported_gaps.insert((paths.variable_behind(each.node), name)))
            }
            _ => (Code::MaybeWrongType, reported_spans.insert(each.span.start)),
        };
        if is_new && !faults.overlap(each.span) {
            warnings.add(code, each.span, |code, _| paths.diagnostic(code, each));
        }
    }
    for call in analysis.tree.all_compound_expressions() {
        paths.scalar_product(call, warnings);
    }
}

impl Paths<'_> {
    fn diagnostic(&self, code: Code, &Use { node, need, span }: &Use) -> Diagnostic {
        let name = &self.analysis.tree.text[span.range()];
        let whole = |node| self.spell(node, self.kinds(node));
        let (message, suspects, odd_kinds) = match (need, &self.flow.graph.nodes[node.index()]) {
            (Need::Value, _) if self.flow.shape(node) == ShapeId::MISSING => {
                (say::no_value_on_any_path(name), vec![node], Kinds::NONE)
            }
            (Need::Value, _) => (say::may_have_no_value(name), vec![node], Kinds::NONE),
            (Need::Field(_), _) => (say::field_may_have_no_value(name), vec![node], Kinds::NONE),
            (Need::Kinds(_), _) if self.kinds(node).has(Kinds::ANY) => {
                (say::type_keeps_growing(), vec![node], Kinds::NONE)
            }
            (Need::Kinds(allowed), _) => {
                let odd = self.kinds(node).without(allowed);
                (say::may_be_wrong_type(self.spell(node, odd), allowed), vec![node], odd)
            }
            (Need::JoinWith(other) | Need::SameKindAs(other), _) => (
                say::may_not_go_together(whole(node), whole(other)),
                vec![node, other],
                Kinds::NONE,
            ),
            (Need::Store, Node::Assigned(store)) => {
                let variable = self.analysis.tree.spelling(store.variable);
                let message =
                    say::store_may_fail(whole(store.value), variable, whole(store.before));
                (message, vec![store.before, store.value], Kinds::NONE)
            }
            _ => (
                say::may_be_wrong_type(whole(node), Parameter::Numbers.spelling()),
                vec![node],
                Kinds::NONE,
            ),
        };
        let help = if code == Code::MaybeNoValue {
            say::assign_on_every_path()
        } else {
            say::keep_one_type()
        };
        Diagnostic::new(code, span, message)
            .with_labels(self.origins(suspects, odd_kinds))
            .with_help(help)
    }

    /// The nearest assignments that feed `suspects`, those that give `odd_kinds` first.
    fn origins(&self, suspects: Vec<NodeId>, odd_kinds: Kinds) -> Vec<(Span, Message)> {
        let mut seen: HashSet<_> = suspects.iter().copied().collect();
        let (mut queue, mut found) = (VecDeque::from(suspects), Vec::new());
        while let Some(node) = queue.pop_front().filter(|_| seen.len() < MOST_SEARCHED) {
            let mut visit = |input| queue.extend(seen.insert(input).then_some(input));
            match &self.flow.graph.nodes[node.index()] {
                Node::Assigned(assigned) => {
                    found.extend(
                        (self.flow.shape(node) != ShapeId::NOTHING).then_some((node, assigned)),
                    );
                    visit(assigned.before);
                    // An odd type that was only passed on came from an earlier assignment.
                    if self.kinds(assigned.value).has(odd_kinds) {
                        visit(assigned.value);
                    }
                }
                other => other.inputs().for_each(visit),
            }
        }
        found.sort_by_key(|&(node, _)| !self.kinds(node).has(odd_kinds));
        let labels = found.into_iter().take(MOST_ORIGINS).map(|(node, assigned)| {
            let name = self.analysis.tree.spelling(assigned.variable);
            (assigned.span, say::becomes_here(name, self.spell(node, self.kinds(node))))
        });
        labels.collect()
    }

    /// The checker takes the third argument of `multiplicacionEscalar` to be true.
    fn scalar_product(&self, call: ExprId, warnings: &mut Warnings) {
        let tree = &self.analysis.tree;
        let Expr::Call(arguments) = tree.expr(call) else { return };
        let shapes = &self.flow.shapes;
        if let &[_, _, flag] = tree.children(arguments)
            && tree.callee(call) == Builtin::MultiplicacionEscalar
            && shapes.kinds(shapes.element(self.flow.shape_of(call))).has(Kinds::FLOAT)
        {
            warnings.add(Code::ProductMayNotBeInt, tree.span(call), |code, span| {
                Diagnostic::new(code, span, say::product_may_not_be_int())
                    .with_label(tree.span(flag), say::truncates_only_if_true())
                    .with_help(say::pass_true_or_nothing())
            });
        }
    }

    /// Two reads of one variable are two nodes.
    fn variable_behind(&self, node: NodeId) -> NodeId {
        match self.flow.graph.nodes[node.index()] {
            Node::Present(variable) => variable,
            _ => node,
        }
    }

    fn kinds(&self, node: NodeId) -> Kinds {
        self.flow.shapes.kinds(self.flow.shape(node))
    }

    fn spell(&self, node: NodeId, kinds: Kinds) -> String {
        self.flow.shapes.spell(
            self.flow.shape(node),
            kinds,
            &self.analysis.checked.names,
            MESSAGE_WIDTH,
        )
    }
}

/// Where the checker has already spoken: sorted spans, each stretched to the furthest end so far.
struct Faults(Vec<Span>);

impl Faults {
    fn new(spans: &[Span]) -> Self {
        let mut spans = spans.to_vec();
        spans.sort();
        for at in 1..spans.len() {
            spans[at].end = spans[at].end.max(spans[at - 1].end);
        }
        Self(spans)
    }

    fn overlap(&self, span: Span) -> bool {
        let starting_before = &self.0[..self.0.partition_point(|fault| fault.start < span.end)];
        starting_before.last().is_some_and(|fault| fault.end > span.start)
    }
}
