//! Restates a faulty piece of code with its own operands, by the code of its error.

mod comparisons;
mod lexical;
mod operands;
mod operators;
mod places;
mod statements;

pub use comparisons::or_equal;
pub use lexical::block_comment;

use super::candidate::Candidate;
use super::subject::Subject;
use crate::diagnostics::{Code, Diagnostic};

pub fn candidates<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let one = |candidate: Option<Candidate<'a>>| Vec::from_iter(candidate);
    match error.code() {
        Code::ForeignOperator => operators::foreign(subject, error),
        Code::UnexpectedCharacter => one(lexical::character(subject, error)),
        Code::ForeignComment => lexical::comment(subject, error),
        Code::ForeignQuotes => lexical::quotes(subject, error),
        Code::InvalidName => one(lexical::name(subject, error)),
        Code::MalformedNumber => one(lexical::number(subject, error)),
        Code::MissingSemicolon => one(statements::semicolon(subject, error)),
        Code::ElseWithoutIf => one(statements::braces_before_else(subject, error)),
        Code::ChainedAssignment => one(statements::chained_assignment(subject, error)),
        Code::MultipleAssignment => one(statements::multiple_assignment(subject, error)),
        Code::EmptyBrackets => statements::empty_brackets(subject, error),
        Code::ReservedWord => one(statements::reserved_word(subject, error)),
        Code::NoValue => one(statements::starting_value(subject, error)),
        Code::OperandMismatch => operands::mismatch(subject, error),
        Code::ConditionNotBool => one(operands::condition(subject, error)),
        Code::NegativeIndex => one(places::negative_index(subject, error)),
        Code::IndexNotInt | Code::NotAVector => one(places::index(subject, error)),
        Code::NotARecord => one(places::field_of_vector(subject, error)),
        Code::NotAPlace => one(places::swapped_sides(subject, error)),
        _ => Vec::new(),
    }
}
