//! The `json` and `github` formats.

use serde_json::json;

use crate::diagnostics::{Language, Report, escaped};

/// One JSON object for each diagnostic. The caller puts those of every file in one array.
pub fn json_entries(report: &Report, path: &str, language: Language) -> Vec<String> {
    let entries = report.diagnostics().iter().map(|diagnostic| {
        let members = [
            ("path", json!(path)),
            ("line", json!(diagnostic.start().line)),
            ("column", json!(diagnostic.start().column)),
            ("end_line", json!(diagnostic.end().line)),
            ("end_column", json!(diagnostic.end().column)),
            ("severity", json!(diagnostic.severity().to_string())),
            ("code", json!(diagnostic.code().as_str())),
            ("message", json!(diagnostic.message(language))),
            ("help", json!(diagnostic.help(language))),
        ];
        // A JSON map would sort the keys, and people read these too.
        format!("{{{}}}", members.map(|(key, value)| format!("\"{key}\":{value}")).join(","))
    });
    entries.collect()
}

/// GitHub Actions workflow commands, one line for each diagnostic.
pub fn github(report: &Report, path: &str, language: Language) -> String {
    let file = command_text(path).replace(':', "%3A").replace(',', "%2C");
    let lines = report.diagnostics().iter().map(|diagnostic| {
        let (start, end) = (diagnostic.start(), diagnostic.end());
        let help = diagnostic.help(language).map(|help| format!("\n{help}")).unwrap_or_default();
        // GitHub drops an annotation that has columns and spans lines.
        let place = if start.line == end.line {
            format!("col={},endLine={},endColumn={}", start.column, end.line, end.column)
        } else {
            format!("endLine={}", end.line)
        };
        format!(
            "::{} file={file},line={},{place},title={}::{}\n",
            diagnostic.severity(),
            start.line,
            diagnostic.code(),
            command_text(&(diagnostic.message(language) + &help)),
        )
    });
    lines.collect()
}

fn command_text(text: &str) -> String {
    escaped(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}
