//! Why a program stops early.

use std::fmt;

use crate::diagnostics::{Code, Message, say};
use crate::types::Limit;

/// Boxed, so that the result of every operation stays small.
pub struct Fault(Box<Cause>);

pub enum Cause {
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
            Code::MissingValue => Some(say::assign_before_use()),
            Code::WrongType => Some(say::keep_one_type()),
            Code::DivisionByZero => Some(say::test_the_divisor()),
            Code::NoSuchPosition => Some(say::positions_start_at_zero()),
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
    pub fn past_the_end(index: usize, length: usize) -> Self {
        Self::new(Code::NoSuchPosition, say::position_not_set(index, length))
    }

    #[cold]
    pub fn gap(index: usize, length: usize) -> Self {
        let code = Code::NoSuchPosition;
        let message = say::position_not_set(index, length);
        Self(Box::new(Cause::Failure { code, message, help: Some(say::no_gaps()) }))
    }

    pub fn missing_variable(name: &str) -> Self {
        Self(Box::new(Cause::MissingVariable(name.to_owned())))
    }

    pub fn type_limit(limit: Limit) -> Self {
        Self(Box::new(Cause::TypeLimit(limit)))
    }

    pub fn into_cause(self) -> Cause {
        *self.0
    }
}

impl From<fmt::Error> for Fault {
    fn from(_: fmt::Error) -> Self {
        Self(Box::new(Cause::Cancelled))
    }
}
