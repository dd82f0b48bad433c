//! The subjects of a warning that a use may fail on some path. The flow analysis knows what it needs.

use super::paths::Paths;
use super::subject::{Reader, Subject};
use super::view::keys_of;
use crate::diagnostics::{Code, Diagnostic};
use crate::flow::{Kinds, Need};
use crate::source::Span;
use crate::syntax::Expr;
use crate::types::Key;

impl<'a> Reader<'a, '_, Paths<'a>> {
    pub fn of_use(&self, warning: &Diagnostic) -> Vec<Subject<'a>> {
        let (span, is_about_a_value) = (warning.span, warning.code() == Code::MaybeNoValue);
        let mut needs = self.view.flow.graph.uses.iter().filter(|each| each.span == span);
        let found = needs
            .find(|each| matches!(each.need, Need::Value | Need::Field(_)) == is_about_a_value);
        let one = |narrowed: &dyn Fn(&Subject<'a>) -> Option<Subject<'a>>| {
            Vec::from_iter(self.at(span).as_ref().and_then(narrowed))
        };
        match found.map(|each| each.need) {
            Some(Need::Value | Need::Field(_)) => one(&|only| only.unless(Kinds::VALUE, &[], self)),
            Some(Need::Kinds(allowed)) => one(&|only| only.unless(allowed, &[], self)),
            Some(Need::VectorOfNumbers) => one(&|only| self.not_numbers(only)),
            Some(Need::JoinWith(_) | Need::SameKindAs(_)) => self.of_join(span).unwrap_or_default(),
            Some(Need::Store) => self.of_store(span).unwrap_or_default(),
            None => Vec::new(),
        }
    }

    /// `span` covers the operands that must go together.
    fn of_join(&self, span: Span) -> Option<Vec<Subject<'a>>> {
        let tree = &self.analysis.tree;
        let run = tree.run_at(span);
        let clash = |left, right| Some(self.clash(&self.at(left)?, &self.at(tree.span(right))?));
        match tree.expr(tree.expression_around(run)?) {
            Expr::Chain(operands) => {
                let &right =
                    tree.children(operands).iter().find(|&&each| tree.last(each) == run.last)?;
                clash(tree.span_of(run.first, tree.operator_before(right) - 1), right)
            }
            Expr::Ternary(parts) => {
                let [_, then, otherwise] = tree.ternary(parts);
                clash(tree.span(then), otherwise)
            }
            Expr::Assign { target, value } => clash(tree.span(target), value),
            Expr::Vector(items) => {
                let (first, rest) = tree.split(items);
                let mut clashes = rest.iter().filter_map(|&item| clash(tree.span(first), item));
                clashes.find(|found| matches!(&found[..], [one, other] if !one.fitting.has(one.wanted) && !other.fitting.has(other.wanted)))
            }
            _ => None,
        }
    }

    /// The first part of the target that may not be a vector or a record, or else the value.
    fn of_store(&self, span: Span) -> Option<Vec<Subject<'a>>> {
        let tree = &self.analysis.tree;
        let run = tree.run_at(span);
        let Expr::Assign { target, .. } = tree.expr(tree.expression_of(run.first, run.last)?)
        else {
            return None;
        };
        let place = tree.place(target.into())?;
        let variable = self.at(tree.token_span(place.variable))?;
        let keys = keys_of(self.analysis, place.steps)?;
        let odd_part = keys.iter().enumerate().find_map(|(at, &key)| {
            let needed = if key == Key::Index { Kinds::VECTOR } else { Kinds::RECORD };
            variable.unless(needed | Kinds::MISSING, &keys[..at], self)
        });
        odd_part.map(|part| vec![part]).or_else(|| self.of_join(span))
    }
}
