//! The edits that mend diagnostics.

use super::edits::Edit;
use super::snapshot::Snapshot;
use crate::diagnostics::{Diagnostic, Language, say};
use crate::source::{Span, line_end, line_start};

pub struct QuickFix<'s> {
    pub title: String,
    pub edit: Edit,
    pub diagnostic: &'s Diagnostic,
}

pub fn span_of(diagnostic: &Diagnostic) -> Span {
    diagnostic.span
}

pub fn quick_fix<'s>(
    snapshot: &Snapshot,
    diagnostic: &'s Diagnostic,
    language: Language,
) -> Option<QuickFix<'s>> {
    let fix = diagnostic.fix.as_ref()?;
    let title = match (snapshot.text()[fix.span.range()].trim(), fix.replacement.trim()) {
        ("", new) => say::insert_text(new),
        (old, "") => say::delete_text(old),
        (old, new) => say::replace_text(old, new),
    };
    Some(QuickFix {
        title: title.text(language),
        edit: Edit { span: fix.span, text: fix.replacement.clone() },
        diagnostic,
    })
}

/// The fixes of the diagnostics that touch `range`, or else of those on its lines.
pub fn quick_fixes(snapshot: &Snapshot, range: Span, language: Language) -> Vec<QuickFix<'_>> {
    let text = snapshot.text();
    let lines =
        Span::new(line_start(text, range.start as usize), line_end(text, range.end as usize));
    let touching = |span: Span| -> Vec<_> {
        let all = snapshot.report().diagnostics().iter();
        let touched = all.filter(|each| each.span.start <= span.end && span.start <= each.span.end);
        touched.filter_map(|each| quick_fix(snapshot, each, language)).collect()
    };
    Some(touching(range)).filter(|fixes| !fixes.is_empty()).unwrap_or_else(|| touching(lines))
}
