//! A program as versions of its variables, each with a type.
//!
//! This is SSA form. The checker's view has no φ-nodes, since it reads the text as one path.

use std::hash::Hash;
use std::rc::Rc;

use crate::analysis::Analysis;
use crate::flow::Kinds;
use crate::syntax::{Expr, ExprId, Step, TokenId, TokenKind};
use crate::types::{Key, Symbol};

/// The indexes and fields that lead to a part of a value. It is empty for the whole.
pub type Path = Rc<[Key]>;

pub trait View {
    type Type: Copy + Eq + Hash;
    /// What a variable holds at some point. A later version compares as greater.
    type Version: Copy + Ord + Hash;

    fn type_of(&self, expr: ExprId) -> Self::Type;
    fn kinds(&self, ty: Self::Type) -> Kinds;
    fn part(&self, ty: Self::Type, key: Key) -> Self::Type;
    fn fields(&self, ty: Self::Type) -> Vec<Symbol>;

    /// The version that is read, or stored into, at the token `variable`.
    fn version_at(&self, variable: TokenId) -> Self::Version;
    fn type_in(&self, version: Self::Version) -> Self::Type;
    fn definition(&self, version: Self::Version) -> Definition<Self::Version>;

    fn kinds_at(&self, ty: Self::Type, path: &[Key]) -> Kinds {
        self.kinds(path.iter().fold(ty, |whole, &key| self.part(whole, key)))
    }

    fn kinds_in(&self, version: Self::Version, path: &[Key]) -> Kinds {
        self.kinds_at(self.type_in(version), path)
    }
}

pub enum Definition<Version> {
    Unassigned,
    /// Where two paths meet.
    Either(Version, Version),
    /// An assignment, and the version that it replaces or stores into.
    Written(Write, Version),
}

/// An assignment, `++` or `--`.
#[derive(Clone, Copy, PartialEq)]
pub struct Write {
    pub expr: ExprId,
    pub variable: TokenId,
}

/// What a write does to one part of its variable.
pub enum Effect {
    None,
    /// The part is now that of the new value at this path.
    Replaces(Path),
    /// The same inside a vector, where it joins with the other items.
    Joins(Path),
    /// It stores into the part, and creates that if it is missing.
    Fills,
}

impl Write {
    pub fn effect_on(self, path: &[Key], analysis: &Analysis) -> Effect {
        let tree = &analysis.tree;
        let Expr::Assign { target, .. } = tree.expr(self.expr) else { return Effect::None };
        let place = tree.place(target.into());
        let Some(keys) = place.and_then(|place| keys_of(analysis, place.steps)) else {
            return Effect::None;
        };
        match path.strip_prefix(&keys[..]) {
            Some(rest) if keys.contains(&Key::Index) => Effect::Joins(rest.into()),
            Some(rest) => Effect::Replaces(rest.into()),
            None if keys.starts_with(path) => Effect::Fills,
            None => Effect::None,
        }
    }

    /// Whether it is `x = value`, which needs nothing of the old `x`.
    pub fn starts_afresh(self, analysis: &Analysis) -> bool {
        let tree = &analysis.tree;
        matches!(tree.expr(self.expr), Expr::Assign { target, value }
            if tree.variable(target).is_some()
                && tree.kind(tree.operator_before(value)) == TokenKind::Assign)
    }
}

/// `None` if the checker never came to one of the fields.
pub fn keys_of(analysis: &Analysis, steps: impl IntoIterator<Item = Step>) -> Option<Vec<Key>> {
    let key = |step| match step {
        Step::Field(field) => {
            analysis.checked.names.of_token(&analysis.tree, field).map(Key::Field)
        }
        _ => Some(Key::Index),
    };
    steps.into_iter().map(key).collect()
}
