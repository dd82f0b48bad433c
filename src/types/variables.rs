//! The symbol table: one global map from each variable to its present type.

use super::{Symbol, TypeId};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Variable {
    pub ty: TypeId,
    /// The assignment that gave it this type.
    pub assigned_at: Option<Span>,
    /// It has been in an error, so what is read from it may not be what the writer expects.
    pub in_doubt: bool,
}

#[derive(Default)]
pub struct Variables(Vec<Variable>);

const UNASSIGNED: Variable = Variable { ty: TypeId::UNKNOWN, assigned_at: None, in_doubt: false };

impl Variables {
    #[inline]
    pub fn get(&self, name: Symbol) -> &Variable {
        self.0.get(name.index()).unwrap_or(&UNASSIGNED)
    }

    #[inline]
    pub fn get_mut(&mut self, name: Symbol) -> &mut Variable {
        if name.index() >= self.0.len() {
            self.0.resize(name.index() + 1, UNASSIGNED);
        }
        &mut self.0[name.index()]
    }
}
