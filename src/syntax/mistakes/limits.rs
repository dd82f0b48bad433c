//! Passing a limit, which ends the parse.

use nom::Err;

use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::limits;
use crate::syntax::builder::Nesting;
use crate::syntax::input::{Input, Stop};

#[cold]
pub fn too_deep(input: Input, nesting: Nesting) -> Err<Stop> {
    let message = match nesting {
        Nesting::Statement => say::statements_too_deep(limits::NESTING),
        Nesting::ElseIf => say::too_many_arms(limits::NESTING),
        Nesting::Bracket => say::brackets_too_deep(limits::NESTING),
        Nesting::Prefix | Nesting::Ternary => say::operators_too_deep(limits::NESTING),
    };
    past_limit(input, Code::NestedTooDeeply, message)
}

#[cold]
pub fn too_many_steps(input: Input) -> Err<Stop> {
    past_limit(input, Code::NestedTooDeeply, say::too_many_steps_in_a_row(limits::NESTING))
}

#[cold]
pub fn too_many_fields(input: Input) -> Err<Stop> {
    past_limit(input, Code::TooManyFields, say::too_many_fields(limits::FIELDS))
}

fn past_limit(input: Input, code: Code, message: Message) -> Err<Stop> {
    input
        .builder
        .report_always(input.at, || Diagnostic::new(code, input.builder.span(input.at), message));
    input.builder.give_up();
    Err::Failure(Stop(input.at))
}
