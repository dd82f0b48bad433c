//! The `full` and `short` formats.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::excerpt::{Excerpt, Mark, Piece};
use crate::diagnostics::{Diagnostic, Language, Report, Severity, escaped, say};

/// Each diagnostic with its excerpt and help.
pub fn full(report: &Report, path: &str, language: Language, coloured: bool) -> String {
    let renderer = if coloured { Renderer::styled() } else { Renderer::plain() };
    // Excerpts are already cut, so the renderer must not cut them again.
    let renderer = renderer.term_width(usize::from(u16::MAX));
    let mut output = String::new();
    for (diagnostic, excerpt) in report.diagnostics().iter().zip(&report.excerpts) {
        output += &renderer.render(&[group(diagnostic, excerpt, path, language)]);
        output += "\n\n";
    }
    output + &omitted_note(report, path, language)
}

/// One line for each diagnostic. Tools match on `error` and `warning`, so those stay in English.
pub fn short(report: &Report, path: &str, language: Language) -> String {
    let lines = report.diagnostics().iter().map(|diagnostic| {
        let (start, severity, code) =
            (diagnostic.start(), diagnostic.severity(), diagnostic.code());
        let (path, message) = (escaped(path), diagnostic.message(language));
        format!("{path}:{}:{}: {severity}[{code}]: {message}\n", start.line, start.column)
    });
    lines.chain([omitted_note(report, path, language)]).collect()
}

/// The line that counts the diagnostics that were not shown, if there are any.
pub fn omitted_note(report: &Report, path: &str, language: Language) -> String {
    match report.omitted() {
        0 => String::new(),
        count => format!("{}: {}\n", escaped(path), say::more_not_shown(count).text(language)),
    }
}

fn group<'a>(
    diagnostic: &Diagnostic,
    excerpt: &'a Excerpt,
    path: &'a str,
    language: Language,
) -> Group<'a> {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING.with_name(say::warning().text(language)),
    };
    let start = diagnostic.start();
    let origin = Origin::path(escaped(path)).line(start.line as usize);
    let help = diagnostic.help(language);
    level
        .primary_title(diagnostic.message(language))
        .id(diagnostic.code().as_str())
        .element(origin.char_column(start.column as usize))
        .elements(excerpt.pieces.iter().map(|piece| snippet(piece, language)))
        .elements(help.map(|help| Level::HELP.with_name(say::help().text(language)).message(help)))
}

fn snippet(piece: &Piece, language: Language) -> Snippet<'_, Annotation<'_>> {
    let annotation = |mark: &Mark| {
        let kind = if mark.is_fault { AnnotationKind::Primary } else { AnnotationKind::Context };
        kind.span(mark.range.clone()).label(mark.label.as_ref().map(|label| label.text(language)))
    };
    let annotations = piece.marks.iter().map(annotation);
    Snippet::source(&piece.text).line_start(piece.line).annotations(annotations)
}
