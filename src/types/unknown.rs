//! Values that are not there: UNKNOWN and VOID, and where each is allowed.

use super::TypeId;
use super::checker::{Cause, Checker};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::ExprId;

impl Checker<'_, '_> {
    /// Checks an expression whose value is needed. Never gives VOID.
    #[inline(always)]
    pub(super) fn operand(&mut self, expr: ExprId) -> TypeId {
        match self.expression(expr) {
            TypeId::VOID => self.void_used(expr),
            TypeId::UNKNOWN => self.unknown_used(self.tree.span(expr)),
            ty => ty,
        }
    }

    /// Checks an expression that is only copied, stored, printed or returned.
    #[inline]
    pub(super) fn copied(&mut self, expr: ExprId) -> TypeId {
        let ty = self.value(expr);
        if ty == TypeId::UNKNOWN {
            self.warn_of_unknown(Code::UnknownCopied, self.tree.span(expr));
        }
        ty
    }

    /// Checks an expression that may be anything but VOID.
    #[inline]
    pub(super) fn value(&mut self, expr: ExprId) -> TypeId {
        match self.expression(expr) {
            TypeId::VOID => self.void_used(expr),
            ty => ty,
        }
    }

    #[cold]
    pub(super) fn void_used(&mut self, expr: ExprId) -> TypeId {
        self.error(self.tree.span(expr), |_, span| {
            Diagnostic::new(Code::VoidValue, span, say::print_gives_no_value())
                .with_help(say::print_on_its_own())
        })
    }

    #[cold]
    pub(super) fn unknown_used(&mut self, span: Span) -> TypeId {
        if self.state.types.rules.unknown_fits {
            self.warn_of_unknown(Code::UnknownUsed, span);
            return TypeId::UNKNOWN;
        }
        // Report a variable with no value only once, however often it is read.
        match self.state.cause {
            Cause::Variable(token) => {
                let name = self.symbol(token);
                self.state.variables.get_mut(name).in_doubt = true;
            }
            Cause::Field(token, record) => {
                let name = self.symbol(token);
                if !self.state.reported_fields.insert((record, name)) {
                    return TypeId::POISON;
                }
            }
            Cause::Stored | Cause::Reported => {}
        }
        self.error(span, |this, span| this.no_value(Code::NoValue, span))
    }

    #[cold]
    pub(super) fn warn_of_unknown(&mut self, code: Code, span: Span) {
        if !matches!(self.state.cause, Cause::Reported) {
            self.warn(code, span, |this, span| this.no_value(code, span));
            self.state.cause = Cause::Reported;
        }
    }

    fn no_value(&self, code: Code, span: Span) -> Diagnostic {
        let tree = self.tree;
        let (span, message, assigned_at) = match self.state.cause {
            Cause::Variable(token) => (
                tree.token_span(token),
                say::variable_has_no_value(tree.spelling(token)),
                self.assigned_at(token),
            ),
            Cause::Field(token, record) => (
                tree.token_span(token),
                say::record_has_no_field(tree.spelling(token), self.spell(record)),
                None,
            ),
            Cause::Stored | Cause::Reported => {
                (span, say::variable_has_no_value(&tree.text[span.range()]), None)
            }
        };
        Diagnostic::new(code, span, message)
            .about(span, assigned_at)
            .with_help(say::assign_before_use())
    }
}
