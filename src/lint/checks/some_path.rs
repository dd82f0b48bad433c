//! W0503, W0504 and W0512: a value that is missing, or of the wrong type, on some path.
//!
//! ```text
//! if (n > 5) big = true;
//! print(big);
//! ```

use foldhash::HashSet;

use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, messages, say};
use crate::flow::{Flow, Kinds, Need, Node, NodeId, ShapeId, Use};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Builtin, Expr, ExprId};
use crate::types::{MESSAGE_WIDTH, Parameter};

messages! {
    may_have_no_value(name) =>
        "`{name}` has no value on some path to here",
        "`{name}` puede no tener valor al llegar aquí";
    no_value_on_any_path(name) =>
        "`{name}` has no value on any path to here",
        "`{name}` nunca tiene valor al llegar aquí";
    field_may_have_no_value(name) =>
        "the field `{name}` has no value on some path to here",
        "el campo `{name}` puede no tener valor al llegar aquí";
    may_be_wrong_type(found, needed) =>
        "on some path or later iteration this is {found}, but it must be {needed}",
        "según la rama o la vuelta del ciclo, esto puede ser {found}, pero debe ser {needed}";
    may_not_go_together(left, right) =>
        "on some path or later iteration these types do not go together: {left} and {right}",
        "según la rama o la vuelta del ciclo, estos tipos pueden ser incompatibles: {left} y {right}";
    store_may_fail(value, name, held) =>
        "on some path or later iteration {value} cannot be stored there, since `{name}` is {held}",
        "según la rama o la vuelta del ciclo, quizá no se pueda guardar {value} ahí, porque `{name}` es {held}";
    type_keeps_growing() =>
        "a loop nests this value deeper each time round, so it has no one type",
        "un ciclo anida más este valor en cada vuelta, así que no tiene un único tipo";
    product_may_not_be_int() =>
        "this is checked as VECTOR(INT), but may be VECTOR(FLOAT)",
        "esto se verifica como VECTOR(INT), pero puede ser VECTOR(FLOAT)";
    truncates_only_if_true() =>
        "the items become INT only if this is true",
        "los elementos pasan a ser INT solo si esto es verdadero";
    pass_true_or_nothing() =>
        "pass `true` to truncate, or leave out the third argument",
        "pasa `true` para truncar, u omite el tercer argumento";
}

struct Paths<'a> {
    flow: &'a Flow,
    analysis: &'a Analysis<'a>,
}

pub fn check(&Program { analysis, .. }: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let Some(flow) = evidence.flow.filter(|_| evidence.checks_types) else { return };
    let paths = Paths { flow, analysis };
    let ruled_out = &evidence.ruled_out;
    // Report a missing assignment once, however many reads it affects.
    let mut reported_gaps = HashSet::default();
    let mut reported_spans = HashSet::default();
    for each in &flow.graph.uses {
        let (code, is_new) = match each.need {
            Need::Value | Need::Field(_) if ruled_out.contains(&each.span) => continue,
            // If this read is silenced, a later one must still be reported.
            Need::Value | Need::Field(_) if warnings.is_silenced(Code::MaybeNoValue, each.span) => {
                (Code::MaybeNoValue, true)
            }
            Need::Value | Need::Field(_) => {
                let name = &analysis.tree.text[each.span.range()];
                (
                    Code::MaybeNoValue,
                    reported_gaps.insert((flow.graph.variable_behind(each.node), name)),
                )
            }
            _ => (Code::MaybeWrongType, reported_spans.insert(each.span.start)),
        };
        if is_new {
            warnings.raise(Warning::new(code, each.span), |_| paths.diagnostic(code, each));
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
        let message = match (need, &self.flow.graph.nodes[node.index()]) {
            (Need::Value, _) if self.flow.shape(node) == ShapeId::MISSING => {
                no_value_on_any_path(name)
            }
            (Need::Value, _) => may_have_no_value(name),
            (Need::Field(_), _) => field_may_have_no_value(name),
            (Need::Kinds(_), _) if self.kinds(node).has(Kinds::ANY) => type_keeps_growing(),
            (Need::Kinds(allowed), _) => {
                may_be_wrong_type(self.spell(node, self.kinds(node).without(allowed)), allowed)
            }
            (Need::JoinWith(other) | Need::SameKindAs(other), _) => {
                may_not_go_together(whole(node), whole(other))
            }
            (Need::Store, &Node::Assigned(at)) => {
                let store = &self.flow.graph.assignments[at as usize];
                let variable = self.analysis.tree.spelling(store.variable);
                store_may_fail(whole(store.value), variable, whole(store.before))
            }
            _ => may_be_wrong_type(whole(node), Parameter::Numbers.spelling()),
        };
        let help = if code == Code::MaybeNoValue {
            say::assign_on_every_path()
        } else {
            say::keep_one_type()
        };
        Diagnostic::new(code, span, message).with_help(help)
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
            warnings.raise(Warning::new(Code::ProductMayNotBeInt, tree.span(call)), |warning| {
                warning
                    .saying(product_may_not_be_int())
                    .with_label(tree.span(flag), truncates_only_if_true())
                    .about(tree.span(call), None)
                    .with_help(pass_true_or_nothing())
            });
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
