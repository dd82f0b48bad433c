//! Why a program stops early.

use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::source::Span;
use crate::syntax::{NameRole, Tree};
use crate::types::Limit;

/// Boxed, so that the result of every operation stays small.
pub struct Fault(Box<Cause>);

enum Cause {
    Failure {
        code: Code,
        message: Message,
        help: Option<Message>,
    },
    MissingVariable(String),
    TypeLimit(Limit),
    /// The reader of the output has gone.
    Cancelled,
}

impl Fault {
    #[cold]
    pub fn new(code: Code, message: Message) -> Self {
        let help = match code {
            Code::MissingValue | Code::WrongType => Some(say::lint_finds_this()),
            Code::TooManySteps => Some(say::raise_max_steps()),
            _ => None,
        };
        Self(Box::new(Cause::Failure { code, message, help }))
    }

    #[cold]
    pub fn wrong_type(message: Message) -> Self {
        Self::new(Code::WrongType, message)
    }

    #[cold]
    pub fn overflow(is_int: bool) -> Self {
        Self::new(Code::Overflow, if is_int { say::int_overflow() } else { say::float_overflow() })
    }

    #[cold]
    pub fn division_by_zero() -> Self {
        Self::new(Code::DivisionByZero, say::division_by_zero())
    }

    #[cold]
    pub fn gap(index: usize, length: usize) -> Self {
        let (code, message) = (Code::NoSuchPosition, say::position_not_set(index, length));
        Self(Box::new(Cause::Failure { code, message, help: Some(say::no_gaps()) }))
    }

    pub fn missing_variable(name: &str) -> Self {
        Self(Box::new(Cause::MissingVariable(name.to_owned())))
    }

    pub fn type_limit(limit: Limit) -> Self {
        Self(Box::new(Cause::TypeLimit(limit)))
    }

    pub fn cancelled() -> Self {
        Self(Box::new(Cause::Cancelled))
    }

    /// `span` is the source of the instruction that failed.
    pub fn diagnostic(self, tree: &Tree, span: Span) -> Option<Diagnostic> {
        Some(match *self.0 {
            Cause::Failure { code, message, help } => {
                Diagnostic::new(code, span, message).with_help(help)
            }
            Cause::TypeLimit(limit) => limit.diagnostic(span),
            Cause::MissingVariable(name) => {
                // It is the last use that starts before the instruction's source ends.
                let uses = tree.names().filter(|&(token, role)| {
                    role == NameRole::Variable && tree.spelling(token) == name
                });
                let nearest = uses
                    .map(|(token, _)| tree.token_span(token))
                    .take_while(|each| each.start < span.end)
                    .last();
                Diagnostic::new(
                    Code::MissingValue,
                    nearest.unwrap_or(span),
                    say::variable_missing(name),
                )
                .with_help(say::lint_finds_this())
            }
            Cause::Cancelled => return None,
        })
    }
}
