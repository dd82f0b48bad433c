//! Gives the error type `POISON` to the variables that a faulty statement was meant to assign, so
//! that their later uses cause no more errors.

use super::checker::Checker;
use super::variables::Variable;
use super::{Assignment, TypeId};
use crate::syntax::{Target, TokenId, TokenKind as Kind};

impl Checker<'_, '_> {
    /// Poisons what the tokens from `first` to `last` seem to assign. They need not parse.
    #[cold]
    pub(super) fn poison_assigned(&mut self, first: TokenId, last: TokenId) {
        let tree = self.tree;
        // The variable whose place is being read, at each depth of square brackets.
        let mut places: Vec<Option<TokenId>> = Vec::new();
        let mut current = None;
        for token in first..=last {
            match tree.kind(token) {
                _ if tree.names_variable(token) => current = Some(token),
                Kind::OpenBracket => places.push(current.take()),
                Kind::CloseBracket => current = places.pop().flatten(),
                Kind::Dot | Kind::Name | Kind::CloseParen => {}
                kind if kind.is_assignment() => {
                    current.take().into_iter().for_each(|variable| self.poison(variable))
                }
                kind if kind.is_reserved_word()
                    && token > first
                    && tree.kind(token - 1) == Kind::Dot => {}
                _ => current = None,
            }
        }
        // A statement or `for` that starts with a variable is meant to set it, even as `a := 1`.
        let first = first + TokenId::from(first > 0 && tree.kind(first - 1) == Kind::For);
        if first < last && tree.names_variable(first) && tree.kind(first + 1) != Kind::OpenParen {
            self.poison(first);
        }
    }

    pub(super) fn poison_place(&mut self, target: Target) {
        if let Some(place) = self.tree.place(target) {
            self.poison(place.variable);
        }
    }

    fn poison(&mut self, variable: TokenId) {
        let name = self.symbol(variable);
        *self.state.variables.get_mut(name) =
            Variable { ty: TypeId::POISON, assigned_at: None, in_doubt: false };
        if let Some(notes) = &mut self.state.notes {
            notes.assignments.push(Assignment { variable, name, ty: TypeId::POISON });
        }
    }
}
