//! The `short` format.

use crate::diagnostics::{Language, Report, escaped, say};

/// One line for each diagnostic. Tools match on `error` and `warning`, so those stay in English.
pub fn short(report: &Report, path: &str, language: Language) -> String {
    let lines = report.diagnostics().iter().map(|diagnostic| {
        let start = diagnostic.start();
        let severity = diagnostic.severity();
        let code = diagnostic.code();
        let path = escaped(path);
        let message = diagnostic.message(language);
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
