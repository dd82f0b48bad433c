//! The `json` and `github` formats.

use serde::Serialize;

use crate::diagnostics::{Language, Report, escaped};

#[derive(Serialize)]
struct Entry<'a> {
    path: &'a str,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
    severity: String,
    code: &'static str,
    message: String,
    help: Option<String>,
}

/// One JSON object for each diagnostic. The caller puts those of every file in one array.
pub fn json_entries(report: &Report, path: &str, language: Language) -> Vec<String> {
    let entries = report.diagnostics().iter().map(|diagnostic| Entry {
        path,
        line: diagnostic.start().line,
        column: diagnostic.start().column,
        end_line: diagnostic.end().line,
        end_column: diagnostic.end().column,
        severity: diagnostic.severity().to_string(),
        code: diagnostic.code().as_str(),
        message: diagnostic.message(language),
        help: diagnostic.help(language),
    });
    entries
        .map(|entry| serde_json::to_string(&entry).expect("strings and numbers are JSON"))
        .collect()
}

/// GitHub Actions workflow commands, one line for each diagnostic.
pub fn github(report: &Report, path: &str, language: Language) -> String {
    let file = command_text(path).replace(':', "%3A").replace(',', "%2C");
    let lines = report.diagnostics().iter().map(|diagnostic| {
        let (start, end) = (diagnostic.start(), diagnostic.end());
        let help = diagnostic.help(language).map(|help| format!("\n{help}")).unwrap_or_default();
        format!(
            "::{} file={file},line={},col={},endLine={},endColumn={},title={}::{}\n",
            diagnostic.severity(),
            start.line,
            start.column,
            end.line,
            end.column,
            diagnostic.code(),
            command_text(&(diagnostic.message(language) + &help)),
        )
    });
    lines.collect()
}

fn command_text(text: &str) -> String {
    escaped(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}
