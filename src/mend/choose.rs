//! Chooses the suggestions of each error and warning among its candidates.

use super::candidate::{Candidate, Confidence, Progress};
use super::draft::Draft;
use super::explain::Explained;
use super::search::Search;
use super::validate::{Budget, Lint, OfErrors, OfWarnings, State, may_be_misspelling};
use super::{certain, costs};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, Suggestion};
use crate::options::Options;
use crate::source::Patch;
use crate::support::sort::Sort;
use crate::syntax::Tree;
use crate::trail::with_trails;

const MOST_CANDIDATES: usize = 40;
const MOST_NAMES_FOR_A_WARNING: usize = 3;
/// After this many errors that no edit mends, the rest of the file is not searched for slips.
const MOST_VAIN_SEARCHES: usize = 8;
const MOST_SUGGESTIONS: usize = 3;

type Validated<'a> = (Candidate<'a>, Progress);
/// Validates a candidate for the diagnostic at an index.
type Validate<'v> = &'v dyn Fn(&Candidate, usize) -> Option<Progress>;

/// Gives the diagnostics their suggestions and their trails, and drops those that the fix of another
/// also removes.
pub fn suggest(
    mut explained: Explained,
    analysis: &Analysis,
    options: &Options,
    lint: Lint,
) -> Findings {
    let warning_count = explained.findings.warning_count();
    let [errors, mut warnings] = [Severity::Error, Severity::Warning].map(|severity| {
        let mut all = explained.findings.take_where(|each| each.severity() == severity);
        all.order_by(|each| each.span.start);
        all
    });
    let draft = &Draft::new(analysis, options.rules);
    let (before, budget) =
        (State { draft, explained: &explained }, &Budget::for_text(analysis.tree.text));
    let of_errors = OfErrors { before, errors: &errors, with_types: options.typecheck, budget };
    let errors =
        with_suggestions(&errors, before, budget, &|edit, at| of_errors.validate(edit, at));

    let of_warnings = OfWarnings::new(
        before,
        errors.len() + explained.findings.error_count(),
        warning_count,
        lint,
    );
    let best = errors.iter().filter_map(|error| error.suggestions().first());
    let all_best = Patch::new(best.flat_map(|best| best.patch.edits().to_vec()).collect());
    if let Some(patch) = all_best.filter(|all| !all.edits().is_empty() && !warnings.is_empty())
        && let Some(survivors) = of_warnings.survivors(&warnings, &patch, true)
    {
        warnings = warnings
            .into_iter()
            .zip(survivors)
            .filter_map(|(each, stays)| stays.then_some(each))
            .collect();
    }
    let validate = |edit: &Candidate, at| of_warnings.validate(&warnings, edit, at);
    let warnings = match of_warnings.is_spent() {
        true => warnings,
        false => with_suggestions(&warnings, before, &Budget::for_text(""), &validate),
    };
    let mut findings = explained.findings.clone();
    let trails = &mut draft.trails.borrow_mut();
    errors.into_iter().chain(warnings).for_each(|each| findings.push(with_trails(each, trails)));
    findings
}

/// `all` are errors or are warnings, in order.
fn with_suggestions<'a>(
    all: &'a [Diagnostic],
    State { draft, explained }: State<'a>,
    budget: &Budget,
    validate: Validate,
) -> Vec<Diagnostic> {
    let search = Search::new(draft);
    let mut vain_searches = 0;
    let mut shown: Vec<_> = all.iter().cloned().map(Some).collect();
    for (at, target) in all.iter().enumerate() {
        if shown[at].is_none() || budget.is_spent() || !target.code().may_be_mended() {
            continue;
        }
        let is_habit = explained.habit_behind(target).is_some();
        let mut candidates = explained.candidates(draft, target);
        let fix = certain::among(&mut candidates, draft, target);
        let mut best =
            Vec::from_iter(fix.and_then(|fix| validate(&fix, at).map(|progress| (fix, progress))));
        if best.is_empty() {
            if may_be_misspelling(target) && !is_habit {
                candidates.extend(search.names(target));
                candidates.order_by(|each| each.cost);
                candidates.truncate(MOST_NAMES_FOR_A_WARNING);
            } else if target.severity() == Severity::Error
                && vain_searches < MOST_VAIN_SEARCHES
                // A foreign word such as `null` is not a misspelling of some other name.
                && !(is_habit && target.code() == Code::NoValue)
            {
                candidates.extend(search.candidates(target).into_iter().map(
                    |slip| match is_habit {
                        true => Candidate { confidence: Confidence::Guess, ..slip },
                        false => slip,
                    },
                ));
                budget.spend(draft.tree.text.len());
            }
            best = best_of(candidates, validate, &shown, at, draft.tree.text);
        }
        vain_searches += usize::from(best.is_empty() && !is_habit);
        let Some((_, first)) = best.first() else { continue };
        for (other, slot) in shown.iter_mut().enumerate() {
            slot.take_if(|each| each.suggestions.is_empty() && !first.remaining.contains(&other));
        }
        shown[at] = Some(suggesting(target, best, draft.tree));
    }
    shown.into_iter().flatten().collect()
}

/// The candidates that make progress on the diagnostic at index `target`, the best first. `shown` has
/// those that no earlier edit removes.
fn best_of<'a>(
    mut candidates: Vec<Candidate<'a>>,
    validate: Validate,
    shown: &[Option<Diagnostic>],
    target: usize,
    text: &str,
) -> Vec<Validated<'a>> {
    let score = |(_, progress): &Validated| {
        progress.cost + costs::WORTH_OF_AN_ERROR * progress.remaining.len() as i32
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
    candidates.order_by(|each| each.cost);
    for candidate in candidates.into_iter().take(MOST_CANDIDATES) {
        let highest = match passed.iter().min_by_key(|each| score(each)) {
            None => costs::HIGHEST,
            Some((_, best)) if best.remaining.iter().any(may_share_its_cause) => {
                best.cost + costs::WORTH_OF_AN_ERROR
            }
            Some((_, best)) => best.cost + costs::NEARLY_AS_GOOD,
        };
        if candidate.cost > highest {
            break;
        }
        let progress = validate(&candidate, target).filter(|each| each.cost <= costs::HIGHEST);
        passed.extend(progress.map(|progress| (candidate, progress)));
    }
    passed.order_by(score);
    let lowest = passed.first().map_or(0, score);
    let mut readings = Vec::new();
    passed.retain(|each| {
        let reading: String = each.1.patch.apply(text).split_whitespace().collect();
        let is_new = readings.is_empty() || !readings.contains(&reading) && !each.1.is_partial;
        readings.push(reading);
        is_new && score(each) <= lowest + costs::NEARLY_AS_GOOD
    });
    passed.truncate(MOST_SUGGESTIONS);
    passed
}

/// `error`, under a headline that says what its first suggestion does. An error's general help is
/// dropped, since the suggestion shows the writer's own code.
fn suggesting(error: &Diagnostic, best: Vec<Validated>, tree: &Tree) -> Diagnostic {
    let (candidate, progress) = &best[0];
    let mut reworded =
        candidate.reworded(progress, tree.text).unwrap_or_else(|| match error.severity() {
            Severity::Error => error.clone().without_help(),
            Severity::Warning => error.clone(),
        });
    let suggestion = |(candidate, Progress { patch, .. }): Validated| {
        let title = candidate.title(&patch, tree);
        Suggestion::new(patch, candidate.confidence == Confidence::Certain, title)
    };
    reworded.suggestions = best.into_iter().map(suggestion).collect();
    reworded
}
