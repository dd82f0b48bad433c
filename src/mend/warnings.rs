//! Validates the edits that warnings propose, and drops the warnings that another mistake causes.
//!
//! In `total = 1; print(totla);` the misspelling is the one mistake. That `total` is never read is
//! only a consequence: that warning goes once the name is mended.

use super::candidate::Candidate;
use super::draft::Draft;
use super::explain::Explained;
use super::search::Search;
use super::validate::patch_for;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Severity, Suggestion};
use crate::limits::SHOWN_DIAGNOSTICS;
use crate::options::Options;
use crate::source::Patch;

/// The budget of one file: this many bytes may be linted again, for at most this many edits.
const MOST_WORK: usize = 2 << 20;
const MOST_EDITS: usize = 32;
const MOST_EDITS_PER_WARNING: usize = 3;

/// `lint` gives the findings of a text. The errors of `explained` already have their suggestions.
pub fn mend_warnings(
    explained: &mut Explained,
    analysis: &Analysis,
    options: &Options,
    lint: &dyn Fn(&str) -> Findings,
) {
    let mut warnings = explained.findings.take_where(|each| each.severity() == Severity::Warning);
    let draft = Draft::new(analysis, options.rules);
    let text = analysis.tree.text;
    let mut edits_left = MOST_EDITS.min(MOST_WORK / text.len().max(1));
    let mut linted_after = |patch: &Patch| {
        edits_left = edits_left.checked_sub(1)?;
        Some(lint(&patch.apply(text))).filter(|after| after.kept().len() < SHOWN_DIAGNOSTICS)
    };

    let best = explained.findings.kept().iter().filter_map(|error| error.suggestions().first());
    let edits: Vec<_> = best.flat_map(|best| best.patch.edits().to_vec()).collect();
    if !warnings.is_empty()
        && let Some(patch) = patch_for(&analysis.tree, edits)
        && let Some(after) = linted_after(&patch)
    {
        warnings.retain(|warning| survives(warning, &patch, &after));
    }

    let errors = explained.findings.error_count();
    warnings.sort_by_key(|warning| warning.span.start);
    let search = Search::new(&draft);
    let mut shown: Vec<_> = warnings.iter().cloned().map(Some).collect();
    for (at, warning) in warnings.iter().enumerate() {
        let mut candidates = match explained.habit_behind(warning) {
            _ if shown[at].is_none() || text.len() > MOST_WORK => continue,
            Some((habit, found)) => habit.candidates(&draft, warning, found),
            None if may_be_misspelling(warning) => search.names(warning),
            None => vec![Candidate::likely(warning.proposal.clone())],
        };
        candidates.sort_by_key(|each| each.cost);
        let best = candidates.into_iter().take(MOST_EDITS_PER_WARNING).find_map(|candidate| {
            let patch = patch_for(&analysis.tree, candidate.edits.clone())?;
            let after = linted_after(&patch)?;
            let is_progress = after.error_count() <= errors && !survives(warning, &patch, &after);
            is_progress.then_some((candidate, patch, after))
        });
        let Some((candidate, patch, after)) = best else { continue };
        let is_cause = may_be_misspelling(warning) || explained.habit_behind(warning).is_some();
        let may_be_effect = |other: &Diagnostic| {
            is_cause || other.proposal.is_empty() && other.suggestions.is_empty()
        };
        for slot in &mut shown {
            slot.take_if(|other| may_be_effect(other) && !survives(other, &patch, &after));
        }
        // Any other edit changes what a working program does.
        let is_certain = warning.code() == Code::SplitEquals && analysis.is_fully_checked();
        let title = Suggestion::title_of(&patch, text);
        let mut reworded = candidate.reworded(&patch, text).unwrap_or_else(|| warning.clone());
        reworded.suggestions = vec![Suggestion::new(patch, is_certain, title)];
        shown[at] = Some(reworded);
    }
    shown.into_iter().flatten().for_each(|warning| explained.findings.push(warning));
}

/// In `totla = total + 1;` the name that is never read is the misspelt one.
fn may_be_misspelling(warning: &Diagnostic) -> bool {
    matches!(warning.code(), Code::UnknownCopied | Code::UnknownUsed | Code::NeverRead)
}

/// Whether `warning` is still among the findings `after` the patch.
fn survives(warning: &Diagnostic, patch: &Patch, after: &Findings) -> bool {
    after.kept().iter().any(|other| {
        other.code() == warning.code() && patch.traces_back(other.span.start, warning.span.start)
    })
}
