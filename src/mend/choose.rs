//! Chooses the suggestions of each error among its candidates.

use super::candidate::{Candidate, Confidence};
use super::draft::Draft;
use super::explain::Explained;
use super::search::Search;
use super::validate::{Progress, Validator};
use super::{certain, habits};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Severity, Suggestion};
use crate::options::Options;

const MOST_CANDIDATES: usize = 40;
/// After this many errors that no edit mends, the rest of the file is not searched for slips.
const MOST_VAIN_SEARCHES: usize = 8;
const MOST_SUGGESTIONS: usize = 3;
/// An edit that costs more than this is more likely to mislead than to help.
const HIGHEST_COST: i32 = 45;
/// Another reading is offered too if it costs at most this much more than the best.
const NEARLY_AS_GOOD: i32 = 3;
/// An edit that also removes another error may cost this much more, and still be the best.
const WORTH_OF_AN_ERROR: i32 = 25;

type Validated<'a> = (Candidate<'a>, Progress);

/// Gives the errors their suggestions, and drops those that the fix of another also removes.
pub fn mend_errors(explained: &mut Explained, analysis: &Analysis, options: &Options) {
    let mut errors = explained.findings.take_where(|each| each.severity() == Severity::Error);
    errors.sort_by_key(|error| error.span.start);
    let draft = Draft::new(analysis, options.rules);
    let validator = Validator::new(&draft, options, &errors, explained);
    let search = Search::new(&draft);
    let mut vain_searches = 0;
    let mut shown: Vec<_> = errors.iter().cloned().map(Some).collect();
    for (at, error) in errors.iter().enumerate() {
        if shown[at].is_none() || validator.budget.is_spent() || !error.code().may_be_mended() {
            continue;
        }
        let is_habit = explained.habit_behind(error).is_some();
        let mut candidates = habits::candidates(&draft, error, explained);
        let mut best = Vec::from_iter(
            certain::among(&mut candidates, &draft, error)
                .and_then(|fix| validator.validate(&fix, at).map(|progress| (fix, progress))),
        );
        if best.is_empty() {
            // A foreign word such as `null` is not a misspelling of some other name.
            if vain_searches < MOST_VAIN_SEARCHES && !(is_habit && error.code() == Code::NoValue) {
                let slips = search.candidates(error).into_iter();
                candidates.extend(slips.map(|slip| match is_habit {
                    true => Candidate { confidence: Confidence::Guess, ..slip },
                    false => slip,
                }));
                validator.budget.spend(analysis.tree.text.len());
            }
            best = best_of(candidates, &validator, &shown, at);
        }
        vain_searches += usize::from(best.is_empty() && !is_habit);
        let Some((_, first)) = best.first() else { continue };
        for (other, slot) in shown.iter_mut().enumerate() {
            slot.take_if(|each| {
                each.suggestions.is_empty() && first.remaining.binary_search(&other).is_err()
            });
        }
        shown[at] = Some(suggesting(error, best, analysis.tree.text));
    }
    shown.into_iter().flatten().for_each(|error| explained.findings.push(error));
}

/// The candidates that make progress on the error at index `target`, the best first. `shown` has
/// the errors that no earlier edit removes.
fn best_of<'a>(
    mut candidates: Vec<Candidate<'a>>,
    validator: &Validator,
    shown: &[Option<Diagnostic>],
    target: usize,
) -> Vec<Validated<'a>> {
    let score = |(_, progress): &Validated| {
        progress.cost + WORTH_OF_AN_ERROR * progress.remaining.len() as i32
    };
    let unmended_code = |at: usize| {
        shown[at].as_ref().filter(|error| error.suggestions.is_empty()).map(Diagnostic::code)
    };
    // One lost bracket or quote makes the parser stop in several places, and one name has many uses.
    let may_share_its_cause = |&other: &usize| match unmended_code(other) {
        Some(Code::NoValue) => unmended_code(target) == Some(Code::NoValue),
        Some(Code::UnclosedString | Code::UnclosedBracket | Code::UnmatchedBracket) => true,
        code => matches!(code, Some(Code::UnexpectedToken | Code::ElseWithoutIf)),
    };
    let mut passed: Vec<Validated> = Vec::new();
    candidates.sort_by_key(|each| each.cost);
    for candidate in candidates.into_iter().take(MOST_CANDIDATES) {
        let highest = match passed.iter().min_by_key(|each| score(each)) {
            None => HIGHEST_COST,
            Some((_, best)) if best.remaining.iter().any(may_share_its_cause) => {
                best.cost + WORTH_OF_AN_ERROR
            }
            Some((_, best)) => best.cost + NEARLY_AS_GOOD,
        };
        if candidate.cost > highest {
            break;
        }
        let progress =
            validator.validate(&candidate, target).filter(|each| each.cost <= HIGHEST_COST);
        passed.extend(progress.map(|progress| (candidate, progress)));
    }
    passed.sort_by_key(score);
    let lowest = passed.first().map_or(0, score);
    let mut readings = Vec::new();
    passed.retain(|each| {
        let reading: String = each.1.mended.split_whitespace().collect();
        let is_new = readings.is_empty() || !readings.contains(&reading) && !each.1.is_partial;
        readings.push(reading);
        is_new && score(each) <= lowest + NEARLY_AS_GOOD
    });
    passed.truncate(MOST_SUGGESTIONS);
    passed
}

/// `error`, under a headline that says what its first suggestion does. The general help is dropped,
/// since the suggestion shows the writer's own code.
fn suggesting(error: &Diagnostic, best: Vec<Validated>, text: &str) -> Diagnostic {
    let (candidate, Progress { patch, .. }) = &best[0];
    let mut reworded =
        candidate.reworded(patch, text).unwrap_or_else(|| error.clone().without_help());
    let suggestion = |(candidate, Progress { patch, .. }): Validated| {
        let title = candidate.title(&patch, text);
        Suggestion::new(patch, candidate.confidence == Confidence::Certain, title)
    };
    reworded.suggestions = best.into_iter().map(suggestion).collect();
    reworded
}
