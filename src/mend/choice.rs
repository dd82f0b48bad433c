//! Chooses the suggestions of each error among its candidates.

use super::candidate::{Candidate, Standing};
use super::direct;
use super::slips::Search;
use super::subject::Subject;
use super::trial::{Passed, Trials};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Severity, Suggestion, quotation};
use crate::habits::{Explained, Habit};
use crate::options::Options;
use crate::source::Span;

const MOST_TRIALS_PER_ERROR: usize = 40;
/// After this many errors that no edit mends, the rest of the file is not searched for slips.
const MOST_VAIN_SEARCHES: usize = 8;
const MOST_SUGGESTIONS: usize = 3;
/// A guess that costs more than this is more likely to mislead than to help.
const HIGHEST_COST: i32 = 45;
/// Another reading is offered too if it costs at most this much more than the best.
const NEARLY_AS_GOOD: i32 = 3;
/// While errors remain, the search goes this much further for an edit that removes them too.
const FURTHER_FOR_FEWER_ERRORS: i32 = 25;

type Tried<'a> = (Candidate<'a>, Passed);

/// The findings, with suggestions on their errors, and without the errors that the fix of another
/// also removes.
pub fn mend_errors(explained: &mut Explained, analysis: &Analysis, options: &Options) {
    let mut errors = explained.findings.take_where(|each| each.severity() == Severity::Error);
    errors.sort_by_key(|error| error.span.start);
    let subject = Subject::new(analysis, options.rules);
    let mut trials = Trials::new(&subject, options, &errors, &explained.findings);
    let (search, mut vain_searches) = (Search::new(&subject), 0);
    let mut shown: Vec<_> = errors.iter().cloned().map(Some).collect();
    for (at, error) in errors.iter().enumerate() {
        if shown[at].is_none() || trials.is_exhausted() || !error.code().may_be_mended() {
            continue;
        }
        let habit = explained.habit_behind(error);
        // A foreign word such as `null` is not a misspelling of some other name.
        let may_search = vain_searches < MOST_VAIN_SEARCHES
            && (habit.is_none() || error.code() != Code::NoValue);
        let best = best_for(
            at,
            direct::candidates(&subject, error, habit),
            || if may_search { search.candidates(error) } else { Vec::new() },
            &mut trials,
        );
        vain_searches += usize::from(best.is_empty() && habit.is_none());
        let Some((_, first)) = best.first() else { continue };
        for (other, slot) in shown.iter_mut().enumerate() {
            slot.take_if(|each| {
                each.suggestions.is_empty() && first.remaining.binary_search(&other).is_err()
            });
        }
        shown[at] = Some(suggesting(error, habit, best, analysis.tree.text));
    }
    shown.into_iter().flatten().for_each(|error| explained.findings.push(error));
}

/// The candidates that pass, the best first. The search is made only if nothing certain passes.
fn best_for<'a>(
    error: usize,
    direct: Vec<Candidate<'a>>,
    search: impl FnOnce() -> Vec<Candidate<'a>>,
    trials: &mut Trials,
) -> Vec<Tried<'a>> {
    let (certain, mut others): (Vec<_>, Vec<_>) =
        direct.into_iter().partition(|each| each.standing == Standing::Certain);
    let mut passed: Vec<Tried> = Vec::new();
    for candidate in certain {
        passed.extend(trials.attempt(&candidate, &[error]).map(|outcome| (candidate, outcome)));
        if passed.last().is_some_and(|(_, outcome)| outcome.is_certain) {
            return passed.split_off(passed.len() - 1);
        }
    }
    others.extend(search());
    trials.spend_on_search();
    others.sort_by_key(|each| each.cost);
    let rank = |(_, outcome): &Tried| (outcome.remaining.len(), outcome.cost);
    for candidate in others.into_iter().take(MOST_TRIALS_PER_ERROR) {
        let highest = match passed.iter().map(rank).min() {
            None => HIGHEST_COST,
            Some((0, cost)) => cost + NEARLY_AS_GOOD,
            Some((_, cost)) => cost + FURTHER_FOR_FEWER_ERRORS,
        };
        if candidate.cost > highest {
            break;
        }
        let outcome =
            trials.attempt(&candidate, &[error]).filter(|outcome| outcome.cost <= HIGHEST_COST);
        passed.extend(outcome.map(|outcome| (candidate, outcome)));
    }
    passed.sort_by_key(rank);
    let Some((fewest, lowest)) = passed.first().map(rank) else { return passed };
    let mut readings = Vec::new();
    passed.retain(|(_, outcome)| {
        let reading: String = outcome.mended.split_whitespace().collect();
        let is_new = !readings.contains(&reading);
        readings.push(reading);
        is_new && outcome.remaining.len() == fewest && outcome.cost <= lowest + NEARLY_AS_GOOD
    });
    passed.truncate(MOST_SUGGESTIONS);
    passed
}

/// `error`, reworded for its best suggestion. The generic help is dropped, since the suggestion
/// shows the writer's own code.
fn suggesting(
    error: &Diagnostic,
    habit: Option<&'static Habit>,
    best: Vec<Tried>,
    text: &str,
) -> Diagnostic {
    let (candidate, outcome) = &best[0];
    let code = quotation(&outcome.mended[outcome.patch.result_of(focus(candidate, error)).range()]);
    let mut reworded = match (&candidate.rewording, habit) {
        (Some(rewording), _) => rewording(&code),
        (None, Some(habit)) => habit.with_own_code(error, text, &code),
        (None, None) => error.clone().without_help(),
    };
    let suggestion = |(candidate, Passed { patch, is_certain, .. }): Tried| {
        let title = candidate.title(&patch, text);
        Suggestion::new(patch, is_certain, title)
    };
    reworded.suggestions = best.into_iter().map(suggestion).collect();
    reworded
}

fn focus(candidate: &Candidate, error: &Diagnostic) -> Span {
    candidate.focus.or(candidate.extent()).unwrap_or(error.span)
}
