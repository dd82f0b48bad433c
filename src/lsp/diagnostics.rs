//! Diagnostics and their quick fixes.

use gen_lsp_types::{
    self as lsp, CodeAction, CodeActionKind, DiagnosticRelatedInformation, DiagnosticSeverity,
    DiagnosticTag, Location, Range, WorkspaceEdit,
};

use super::document::Document;
use crate::diagnostics::{Code, Diagnostic, Language, Severity, say};
use crate::lint::lint;
use crate::options::Options;

pub fn of(document: &Document, options: &Options, language: Language) -> Vec<lsp::Diagnostic> {
    let report = lint(&document.text, options);
    report
        .diagnostics()
        .iter()
        .map(|diagnostic| converted(document, diagnostic, language))
        .collect()
}

/// The fixes of the diagnostics in `range`, or else of those on its lines.
pub fn quick_fixes(
    document: &Document,
    options: &Options,
    range: Range,
    language: Language,
) -> Vec<CodeAction> {
    let (report, span) = (lint(&document.text, options), document.span(range));
    let is_on_lines = |each: &&Diagnostic| {
        each.start().line - 1 <= range.end.line && range.start.line < each.end().line
    };
    let is_touched =
        |each: &&Diagnostic| each.span.start <= span.end && span.start <= each.span.end;
    let mut fixable: Vec<_> =
        report.diagnostics().iter().filter(|each| each.fix.is_some()).filter(is_on_lines).collect();
    if fixable.iter().any(is_touched) {
        fixable.retain(is_touched);
    }
    let action = |diagnostic: &Diagnostic| {
        let fix = diagnostic.fix.as_ref()?;
        let title = match (&document.text[fix.span.range()], fix.replacement.trim()) {
            ("", new) => say::insert_text(new),
            (old, "") => say::delete_text(old),
            (old, new) => say::replace_text(old, new),
        };
        let changes = [(document.uri.clone(), vec![document.edit(fix.span, &fix.replacement)])];
        Some(CodeAction {
            title: title.text(language),
            kind: Some(CodeActionKind::QuickFix),
            diagnostics: Some(vec![converted(document, diagnostic, language)]),
            is_preferred: Some(true),
            edit: Some(WorkspaceEdit { changes: Some(changes.into()), ..WorkspaceEdit::default() }),
            ..CodeAction::default()
        })
    };
    fixable.into_iter().filter_map(action).collect()
}

fn converted(document: &Document, diagnostic: &Diagnostic, language: Language) -> lsp::Diagnostic {
    let related = diagnostic.labels.iter().map(|(span, label)| DiagnosticRelatedInformation {
        location: Location { uri: document.uri.clone(), range: document.range(*span) },
        message: label.text(language),
    });
    let help =
        diagnostic.help(language).map(|help| format!("\n{}: {help}", say::help().text(language)));
    lsp::Diagnostic {
        range: document.range(diagnostic.span),
        severity: Some(match diagnostic.severity() {
            Severity::Error => DiagnosticSeverity::Error,
            Severity::Warning => DiagnosticSeverity::Warning,
        }),
        code: Some(lsp::Code::String(diagnostic.code().to_string())),
        code_description: None,
        source: Some("slsfmt".to_owned()),
        message: lsp::Message::String(diagnostic.message(language) + &help.unwrap_or_default()),
        tags: matches!(diagnostic.code(), Code::Unreachable | Code::NeverRead)
            .then(|| vec![DiagnosticTag::Unnecessary]),
        related_information: Some(related.collect()),
        data: None,
    }
}
