//! `lint --fix`: applies the fixes that are certain, until none is left.

use super::program::lint;
use crate::diagnostics::Report;
use crate::options::Options;

/// A round mends at most the mistakes that are shown, so a huge file gets only so many.
const MOST_BYTES_LINTED: usize = 256 << 20;
const MOST_ROUNDS: usize = 1000;

/// The mended text, and what is still wrong with it.
pub fn fix(text: &str, options: &Options) -> (String, Report) {
    let (mut text, mut report) = (text.to_owned(), lint(text, options));
    for _ in 0..(MOST_BYTES_LINTED / text.len().max(1)).clamp(1, MOST_ROUNDS) {
        let Some(mended) = with_certain_fixes(&text, &report) else { break };
        (report, text) = (lint(&mended, options), mended);
    }
    (text, report)
}

/// `None` if there are none. Of two that touch, the second waits for the next round.
fn with_certain_fixes(text: &str, report: &Report) -> Option<String> {
    let fixes = report.diagnostics().iter().filter_map(|diagnostic| diagnostic.fix.as_ref());
    let mut fixes: Vec<_> = fixes.filter(|fix| fix.is_certain).collect();
    fixes.sort_by_key(|fix| fix.span);
    fixes.dedup_by(|later, earlier| later.span.start <= earlier.span.end);
    let (mut mended, mut copied) = (String::new(), 0);
    for fix in &fixes {
        mended.extend([&text[copied..fix.span.start as usize], &fix.replacement]);
        copied = fix.span.end as usize;
    }
    (!fixes.is_empty()).then(|| mended + &text[copied..])
}
