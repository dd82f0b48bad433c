//! Applies every certain fix of a program at once, which keeps `lint --fix` linear.

use super::candidate::Candidate;
use super::direct;
use super::subject::Subject;
use super::trial::Trials;
use crate::analysis::Analysis;
use crate::diagnostics::Severity;
use crate::options::Options;
use crate::source::Patch;
use crate::{habits, syntax};

/// How many errors one round mends, which bounds its memory.
const MOST_ERRORS: usize = 400_000;
/// Enough trials for a binary search to find two failing fixes among that many.
const MOST_TRIALS: usize = 80;

/// `None` if there are none. Fixes that fail together are halved until the rest pass.
pub fn certain_fixes(text: &str, options: &Options) -> Option<Patch> {
    let analysis =
        Analysis::new(syntax::parse_keeping(text, MOST_ERRORS), options.rules, |_, _| false);
    let mut explained = habits::explained(analysis.findings(options.typecheck), &analysis.tree);
    let mut errors = explained.findings.take_where(|each| each.severity() == Severity::Error);
    errors.sort_by_key(|error| error.span.start);
    let subject = Subject::new(&analysis, options.rules);
    let (mut fixes, mut end) = (Vec::new(), None);
    for (at, error) in errors.iter().enumerate() {
        // Of two that touch, the second waits for the next round.
        if let Some(fix) = direct::certain(&subject, error, explained.habit_behind(error))
            && let Some(extent) = fix.extent().filter(|extent| end < Some(extent.start))
        {
            end = Some(extent.end);
            fixes.push((at, fix.edits));
        }
    }
    let mut trials = Trials::new(&subject, options, &errors, &explained.findings);
    trials.extend_budget(MOST_TRIALS);
    let (mut accepted, mut mended, mut untried) = (Vec::new(), None, vec![&fixes[..]]);
    while let Some(lot) = untried.pop().filter(|lot| !lot.is_empty() && !trials.is_exhausted()) {
        let together = || accepted.iter().copied().chain(lot);
        let targets: Vec<_> = together().map(|&(error, _)| error).collect();
        let candidate =
            Candidate::likely(together().flat_map(|(_, edits)| edits.clone())).certain_if(true);
        match trials.attempt(&candidate, &targets).filter(|outcome| outcome.is_certain) {
            Some(outcome) => {
                accepted.extend(lot);
                mended = Some(outcome.patch);
            }
            None if lot.len() > 1 => untried.extend([&lot[lot.len() / 2..], &lot[..lot.len() / 2]]),
            None => {}
        }
    }
    mended
}
