//! The candidates that follow from what an error says, with no search.

use super::candidate::{Candidate, Standing};
use super::subject::Subject;
use super::{cures, rewrites};
use crate::diagnostics::Diagnostic;
use crate::habits::{Cure, Habit};

/// The best first. `habit` is the one that has explained the error, if any.
pub fn candidates<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
    habit: Option<&Habit>,
) -> Vec<Candidate<'a>> {
    let mut all =
        habit.map_or_else(Vec::new, |habit| cures::candidates(subject, error, habit.cure));
    all.extend(rewrites::candidates(subject, error));
    for each in all.iter_mut().filter(|each| each.standing == Standing::Certain) {
        if each.extent().is_none_or(|extent| subject.doubt().covers(extent)) {
            each.standing = Standing::Likely;
        }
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
    // A file may have a great many errors, and the other kinds take longer to work out.
    let may_be_certain = match habit {
        Some(habit) => matches!(
            habit.cure,
            Cure::Certainly(_) | Cure::Declaration | Cure::Sigil | Cure::Header
        ),
        None => rewrites::MAY_BE_CERTAIN.contains(&error.code()),
    };
    let all = may_be_certain.then(|| candidates(subject, error, habit))?;
    all.into_iter().find(|each| each.standing == Standing::Certain)
}
