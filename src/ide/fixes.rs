//! The edits that mend diagnostics.

use super::snapshot::Snapshot;
use crate::diagnostics::{Diagnostic, Label, Language, Suggestion};
use crate::rewrite::{Original, Request, Task, rewrite};
use crate::source::{Edit, Span, line_end, line_start};
use crate::support::sort::Sort;

pub struct QuickFix<'s> {
    pub title: String,
    pub edits: Vec<Edit>,
    pub is_certain: bool,
    pub diagnostic: &'s Diagnostic,
}

pub fn span_of(diagnostic: &Diagnostic) -> Span {
    diagnostic.span
}

/// The labels that lie outside the fault, in the order of the text.
pub fn related_to(diagnostic: &Diagnostic) -> Vec<(Span, &Label)> {
    let all = diagnostic.labels().iter().map(|label| (label.span, label));
    let mut outside: Vec<_> = all.filter(|(span, _)| !span.overlaps(diagnostic.span)).collect();
    outside.order_by(|&(span, _)| span);
    outside
}

/// The suggestions of one diagnostic, the best first.
pub fn fixes_of(diagnostic: &Diagnostic, language: Language) -> Vec<QuickFix<'_>> {
    let fix = |suggestion: &Suggestion| {
        // A title starts a line of a menu.
        let title = suggestion.title(language);
        let mut letters = title.chars();
        QuickFix {
            title: letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect(),
            edits: suggestion.patch.edits().to_vec(),
            is_certain: suggestion.is_certain(),
            diagnostic,
        }
    };
    diagnostic.suggestions().iter().map(fix).collect()
}

/// The fixes of the diagnostics that touch `range`, or else of those on its lines. Those of a
/// diagnostic at just that range come first, and then those of errors.
pub fn quick_fixes(snapshot: &Snapshot, range: Span, language: Language) -> Vec<QuickFix<'_>> {
    let text = snapshot.text();
    let lines =
        Span::new(line_start(text, range.start as usize), line_end(text, range.end as usize));
    let touching = |span: Span| -> Vec<_> {
        let all = snapshot.report().diagnostics().iter();
        let touched = all.filter(|each| each.span.start <= span.end && span.start <= each.span.end);
        touched.flat_map(|each| fixes_of(each, language)).collect()
    };
    let mut fixes =
        Some(touching(range)).filter(|fixes| !fixes.is_empty()).unwrap_or_else(|| touching(lines));
    fixes.order_by(|fix| (fix.diagnostic.span != range, fix.diagnostic.severity()));
    fixes
}

/// What `lint --fix` does, as small edits that leave the cursor where it is.
pub fn fix_all(snapshot: &Snapshot) -> Vec<Edit> {
    let text = snapshot.text();
    if !snapshot.analysis().syntax_errors.has_errors() && !text.contains("=\n=") {
        return Vec::new();
    }
    let request = Request::new(snapshot.options(), Task::Fix(None));
    let patch =
        rewrite(Original::Text(text), &request).map(|new| new.fixes.patch).unwrap_or_default();
    patch.edits().iter().map(|edit| edit.clone().trimmed(text)).collect()
}
