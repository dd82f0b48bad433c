//! Which warning is shown when two have one cause.

use crate::diagnostics::Code;
use crate::source::Span;
use crate::support::sort::Sort;

/// What a warning is about: its own code, or for one from the trial run, the code of the failure.
/// An error of the checker counts as [`TYPE_ERROR`].
pub type Topic = Code;

pub const TYPE_ERROR: Topic = Code::OperandMismatch;
/// A loop that the trial run has seen repeat itself.
pub const REPEATS_FOR_EVER: Topic = Code::TooManySteps;

/// A warning on the left supersedes one on the right if their scopes overlap. It does so even if it
/// is silenced, since the writer has then seen the cause.
const SUPERSEDES: [(&[Topic], &[Topic]); 13] = {
    use Code::*;
    [
        (&[TYPE_ERROR, UnknownCopied, UnknownUsed], &[MaybeNoValue, MaybeWrongType]),
        (&[UnknownCopied, UnknownUsed, MaybeNoValue], &[MissingValue]),
        (&[MaybeWrongType], &[WrongType]),
        (&[LiteralZeroDivisor], &[DivisionByZero]),
        (
            &[EndlessLoop, SelfAssignment, IntegerDivision, NeverEqual, ZeroProduct],
            &[REPEATS_FOR_EVER],
        ),
        (&[EndlessLoop], &[MisleadingIndentation]),
        (&[EndlessLoop, ConstantCondition], &[NeverEntered, NeverSetBack]),
        (&[ChangedCopy, SelfAssignment, EndlessLoop], &[ChangedTooLate]),
        (&[NoSuchPosition], &[ReadPastEnd]),
        (&[SelfAssignment], &[SameOperands]),
        (&[ChangedCopy], &[NeverRead]),
        (&[ReturnsAtOnce], &[Unreachable]),
        (&[LastRoundOnly], &[Overwritten]),
    ]
};

/// The scopes of all the warnings that may supersede another.
pub struct Overlaps {
    /// For each row of the table: sorted spans, each stretched to the furthest end so far.
    scopes: [Vec<Span>; SUPERSEDES.len()],
}

impl Overlaps {
    pub fn of(raised: impl Iterator<Item = (Topic, Span)>) -> Self {
        let mut scopes: [Vec<Span>; SUPERSEDES.len()] = Default::default();
        for (topic, scope) in raised {
            let rows = SUPERSEDES
                .iter()
                .zip(&mut scopes)
                .filter(|((stronger, _), _)| stronger.contains(&topic));
            rows.for_each(|(_, scopes)| scopes.push(scope));
        }
        for spans in &mut scopes {
            spans.order();
            (1..spans.len()).for_each(|at| spans[at].end = spans[at].end.max(spans[at - 1].end));
        }
        Self { scopes }
    }

    pub fn supersede(&self, topic: Topic, scope: Span) -> bool {
        SUPERSEDES.iter().zip(&self.scopes).filter(|((_, weaker), _)| weaker.contains(&topic)).any(
            |(_, spans)| {
                let starting_before =
                    &spans[..spans.partition_point(|span| span.start < scope.end)];
                starting_before.last().is_some_and(|span| span.end > scope.start)
            },
        )
    }
}

pub fn supersedes(stronger: Topic, weaker: Topic) -> bool {
    SUPERSEDES.iter().any(|(left, right)| left.contains(&stronger) && right.contains(&weaker))
}
