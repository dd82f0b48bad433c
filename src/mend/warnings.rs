//! Tries the edits that warnings propose, and drops the warnings that another mistake causes.
//!
//! In `total = 1; print(totla);` the misspelling is the one mistake. That `total` is never read is
//! only a consequence: that warning goes once the name is mended.

use super::candidate::Candidate;
use super::cures;
use super::slips::Search;
use super::subject::Subject;
use super::trial::patch_for;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, Suggestion};
use crate::habits::Explained;
use crate::options::Options;
use crate::source::{Patch, Span};

/// The budget of one file: this many bytes may be linted again, in at most this many trials.
const MOST_WORK: usize = 2 << 20;
const MOST_TRIALS: usize = 32;
const MOST_TRIALS_PER_WARNING: usize = 3;

/// `lint` gives the findings of a text. The errors of `explained` already have their suggestions.
pub fn mend_warnings(
    explained: &mut Explained,
    analysis: &Analysis,
    options: &Options,
    lint: &dyn Fn(&str) -> Findings,
) {
    let mut warnings = explained.findings.take_where(|each| each.severity() == Severity::Warning);
    let (subject, text) = (Subject::new(analysis, options.rules), analysis.tree.text);
    let mut trials_left = MOST_TRIALS.min(MOST_WORK / text.len().max(1));
    let mut linted_after = |patch: &Patch| {
        trials_left = trials_left.checked_sub(1)?;
        Some(lint(&patch.apply(text))).filter(|after| after.kept().len() < after.most_kept())
    };

    let best = explained.findings.kept().iter().filter_map(|error| error.suggestions().first());
    let edits: Vec<_> = best.flat_map(|best| best.patch.edits().to_vec()).collect();
    if !warnings.is_empty()
        && let Some(patch) = patch_for(&analysis.tree, edits)
        && let Some(after) = linted_after(&patch)
    {
        warnings.retain(|warning| survives(warning, &patch, &after));
    }

    let (search, errors) = (Search::new(&subject), explained.findings.error_count());
    warnings.sort_by_key(|warning| warning.span.start);
    warnings.reverse();
    let mut done: Vec<Diagnostic> = Vec::new();
    while let Some(warning) = warnings.pop() {
        let mut candidates = match explained.habit_behind(&warning) {
            _ if text.len() > MOST_WORK => Vec::new(),
            Some(habit) => cures::candidates(&subject, &warning, habit.cure),
            None if is_unknown(&warning) => search.names(&warning),
            None => vec![Candidate::likely(warning.proposal.clone())],
        };
        candidates.sort_by_key(|each| each.cost);
        let mended = candidates.into_iter().take(MOST_TRIALS_PER_WARNING).find_map(|candidate| {
            let patch = patch_for(&analysis.tree, candidate.edits)?;
            let after = linted_after(&patch).filter(|after| {
                after.error_count() <= errors && !survives(&warning, &patch, after)
            })?;
            if is_unknown(&warning) {
                [&mut warnings, &mut done]
                    .into_iter()
                    .for_each(|others| others.retain(|other| survives(other, &patch, &after)));
            }
            // Any other edit changes what a working program does.
            let is_certain = warning.code() == Code::SplitEquals && analysis.is_fully_checked();
            let title = Suggestion::title_of(&patch, text);
            let mut reworded =
                candidate.rewording.map_or_else(|| warning.clone(), |rewording| rewording(""));
            reworded.suggestions = vec![Suggestion::new(patch, is_certain, title)];
            Some(reworded)
        });
        done.push(mended.unwrap_or(warning));
    }
    done.into_iter().for_each(|warning| explained.findings.push(warning));
}

fn is_unknown(warning: &Diagnostic) -> bool {
    matches!(warning.code(), Code::UnknownCopied | Code::UnknownUsed)
}

/// Whether `warning` is still among the findings `after` the patch.
fn survives(warning: &Diagnostic, patch: &Patch, after: &Findings) -> bool {
    after.kept().iter().any(|other| {
        let origin = patch.origin_of(Span::empty_at(other.span.start));
        other.code() == warning.code() && (origin.start..=origin.end).contains(&warning.span.start)
    })
}
