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
        // A value that was never given is one mistake, however often it is missed.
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
        let (tree, names) = (self.tree, &self.state.names);
        let (token, message, near, origin) = match self.state.cause {
            Cause::Variable(token) => {
                let (name, origin) = (tree.spelling(token), self.origin(token));
                let known = self.state.variables.with_values().map(|symbol| names.text(symbol));
                let near = self.state.near_names.find(name, known.chain(["true", "false"]));
                (token, say::variable_has_no_value(name), near.filter(|_| origin.is_none()), origin)
            }
            Cause::Field(token, record) => {
                let fields = self.state.types.fields(record).unwrap_or_default();
                let name = tree.spelling(token);
                let near = self
                    .state
                    .near_names
                    .find(name, fields.iter().map(|field| names.text(field.name)));
                (token, say::record_has_no_field(name, self.spell(record)), near, None)
            }
            Cause::Stored | Cause::Reported => {
                let message = say::variable_has_no_value(&tree.text[span.range()]);
                return Diagnostic::new(code, span, message).with_help(say::assign_before_use());
            }
        };
        let span = tree.token_span(token);
        let message = near.iter().fold(message, say::with_near_name);
        let diagnostic = Diagnostic::new(code, span, message).with_labels(origin);
        match near {
            Some(near) => diagnostic.with_help(say::did_you_mean(near)).with_guess(span, near),
            None => diagnostic.with_help(say::assign_before_use()),
        }
    }
}
