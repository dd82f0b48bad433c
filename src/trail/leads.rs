//! The operands that decide the type of an expression.

use super::view::{Path, View, keys_of};
use crate::analysis::Analysis;
use crate::flow::Kinds;
use crate::support::sort::Sort;
use crate::syntax::{Builtin, Expr, ExprId, Target, TokenId, TokenKind};
use crate::types::Key;

pub enum Lead {
    Origin(Origin),
    Read(Read),
}

/// An expression whose type, at `path`, comes from none of its operands: a literal, a built-in, a
/// comparison, or the store that creates a vector or a record.
#[derive(Clone)]
pub struct Origin {
    pub expr: ExprId,
    pub path: Path,
}

/// A part of a variable, where it is read.
#[derive(Clone)]
pub struct Read {
    pub variable: TokenId,
    pub path: Path,
}

/// Collects the leads that have the `wanted` kind of type.
pub struct Leads<'a, V: View> {
    analysis: &'a Analysis<'a>,
    view: &'a V,
    wanted: Kinds,
    /// Each with the version that it reads.
    found: Vec<(Option<V::Version>, Lead)>,
}

impl<'a, V: View> Leads<'a, V> {
    /// Those of a part of `targets`, the best last. A read beats an origin, since its assignment is
    /// out of the reader's sight, and a later assignment beats an earlier one.
    pub fn of(
        analysis: &'a Analysis<'a>,
        view: &'a V,
        targets: &[Target],
        path: &Path,
        wanted: Kinds,
    ) -> Vec<Lead> {
        let mut leads = Self { analysis, view, wanted, found: Vec::new() };
        targets.iter().for_each(|&target| leads.target(target, path));
        let mut found = leads.found;
        found.reverse();
        found.order_by(|&(version, _)| version);
        found.into_iter().map(|(_, lead)| lead).collect()
    }

    fn target(&mut self, target: Target, path: &Path) {
        let tree = &self.analysis.tree;
        // `x++` has the type of `x`.
        let target = tree.split_at_update(target).map_or(target, |(place, ..)| place);
        match keys_of(self.analysis, target.steps.iter().map(|&step| tree.step(step))) {
            Some(keys) if keys.is_empty() => self.expression(target.base, path),
            Some(keys) => self.expression(target.base, &[&keys, &path[..]].concat().into()),
            None => {}
        }
    }

    fn expression(&mut self, expr: ExprId, path: &Path) {
        let (tree, view) = (&self.analysis.tree, self.view);
        match tree.expr(expr) {
            Expr::Variable(variable) => {
                let version = view.version_at(variable);
                let read = || (Some(version), Lead::Read(Read { variable, path: path.clone() }));
                self.found.extend(view.kinds_in(version, path).has(self.wanted).then(read));
            }
            Expr::Group(inner) => self.expression(inner, path),
            Expr::Access(children) => self.target(tree.access(children), path),
            _ if view.kinds_at(view.type_of(expr), path).has(self.wanted) => {
                let earlier = self.found.len();
                self.operands(expr, path);
                if self.found.len() == earlier {
                    self.found.push((None, Lead::Origin(Origin { expr, path: path.clone() })));
                }
            }
            _ => {}
        }
    }

    /// Goes into each operand whose type `expr` passes on.
    fn operands(&mut self, expr: ExprId, path: &Path) {
        let Analysis { tree, checked, .. } = self.analysis;
        let mut each = |operands: &[ExprId], path: &Path| {
            operands.iter().for_each(|&operand| self.expression(operand, path));
        };
        match (tree.expr(expr), &path[..]) {
            (Expr::Prefix(operand), _) if !tree.is_constant(expr) => each(&[operand], path),
            (Expr::Chain(operands), _) if !tree.chain_operator(operands).is_comparison() => {
                each(tree.children(operands), path)
            }
            (Expr::Ternary(parts), _) => each(tree.split(parts).1, path),
            (Expr::List(items), _) => each(&tree.children(items)[items.count() - 1..], path),
            (Expr::Assign { target, value }, _) => match tree.operator_of(value) {
                TokenKind::Assign => each(&[value], path),
                _ => each(&[target, value], path),
            },
            (Expr::Vector(items), [Key::Index, rest @ ..]) => {
                each(tree.children(items), &rest.into())
            }
            (Expr::Record(values), [Key::Field(name), rest @ ..]) => {
                let is_named = |&value: &ExprId| {
                    tree.spelling(tree.field_of(value)) == checked.names.text(*name)
                };
                each(tree.children(values).iter().copied().find(is_named).as_slice(), &rest.into())
            }
            (Expr::Call(arguments), [Key::Index])
                if tree.callee(expr) == Builtin::MultiplicacionEscalar =>
            {
                // With a third argument, it is the call that makes the items INT.
                let is_truncated = arguments.count() == 3 && self.wanted == Kinds::INT;
                if let (&[vector, factor, ..], false) = (tree.children(arguments), is_truncated) {
                    self.expression(vector, path);
                    self.expression(factor, &Path::default());
                }
            }
            _ => {}
        }
    }
}
