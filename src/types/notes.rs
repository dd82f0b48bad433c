//! What the checker saw along the way, kept only for the tools that ask.

use super::{Symbol, TypeId};
use crate::diagnostics::Code;
use crate::source::Span;
use crate::syntax::{ExprId, ExprTable, TokenId, Tree};

pub struct Notes {
    types: ExprTable<TypeId>,
    /// In the order in which they were checked.
    pub assignments: Vec<Assignment>,
    /// Where every error and warning is, shown or not.
    pub faults: Vec<Fault>,
    pub(super) wants_warning: Box<dyn Fn(Code, Span) -> bool + Sync>,
}

#[derive(Clone, Copy)]
pub struct Fault {
    pub span: Span,
    /// `None` for an error.
    pub warning: Option<Code>,
}

#[derive(Clone, Copy)]
pub struct Assignment {
    pub variable: TokenId,
    pub name: Symbol,
    /// The type of the whole variable afterwards.
    pub ty: TypeId,
}

impl Notes {
    pub fn new(tree: &Tree, wants_warning: impl Fn(Code, Span) -> bool + Sync + 'static) -> Self {
        Self {
            types: ExprTable::new(tree, TypeId::POISON),
            assignments: Vec::new(),
            faults: Vec::new(),
            wants_warning: Box::new(wants_warning),
        }
    }

    /// For the target of an assignment, this is its type afterwards.
    pub fn type_of(&self, expr: ExprId) -> TypeId {
        self.types[expr]
    }

    /// The type of a variable or literal; of a chain up to the operand after this operator; of an
    /// access up to this field or `]`; or of the place before this `+=` or the like changes it.
    pub fn type_at(&self, token: TokenId) -> TypeId {
        self.type_of(ExprId::of_token(token))
    }

    /// Each variable that is changed, in the order of the text.
    pub fn assigned_in_order(&self) -> Vec<(TokenId, Symbol)> {
        let mut assigned: Vec<_> =
            self.assignments.iter().map(|each| (each.variable, each.name)).collect();
        assigned.sort();
        assigned
    }

    pub(super) fn set(&mut self, expr: ExprId, ty: TypeId) {
        self.types[expr] = ty;
    }
}
