//! The candidates that follow from what an error says, with no search.

use super::candidate::{Candidate, Standing};
use super::certain::is_certain;
use super::subject::Subject;
use super::{cures, rewrites};
use crate::diagnostics::Diagnostic;
use crate::habits::Habit;

/// The best first. `habit` is the one that has explained the error, if any.
pub fn candidates<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
    habit: Option<&Habit>,
) -> Vec<Candidate<'a>> {
    let mut all =
        habit.map_or_else(Vec::new, |habit| cures::candidates(subject, error, habit.cure));
    all.extend(rewrites::candidates(subject, error));
    for each in all.iter_mut().filter(|each| is_certain(subject, &each.edits)) {
        each.standing = Standing::Certain;
    }
    all.sort_by_key(|each| each.cost);
    all
}

/// The candidate that is certain, if there is one.
pub fn certain<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
    habit: Option<&Habit>,
) -> Option<Candidate<'a>> {
    candidates(subject, error, habit).into_iter().find(|each| each.standing == Standing::Certain)
}
