//! The `json` and `github` formats.

use serde_json::{Value, json};

use crate::diagnostics::{Label, Language, Replacement, Report, Suggestion, escaped};
use crate::source::Position;

/// One JSON object for each diagnostic. The caller puts those of every file in one array.
pub fn json_entries(report: &Report, path: &str, language: Language) -> Vec<String> {
    let entries = report.diagnostics().iter().map(|diagnostic| {
        let suggestions = diagnostic.suggestions().iter().map(|each| suggestion(each, language));
        let about = [
            ("severity", json!(diagnostic.severity().to_string())),
            ("code", json!(diagnostic.code().as_str())),
            ("message", json!(diagnostic.message(language))),
            ("help", json!(diagnostic.help(language))),
        ];
        let place = place(diagnostic.start(), diagnostic.end());
        let path = json!(path);
        let suggestions = array(suggestions);
        let related = array(diagnostic.labels().iter().map(|each| related(each, language)));
        let about = members(about);
        format!("{{\"path\":{path},{place},{about},\"suggestions\":{suggestions},\"related\":{related}}}")
    });
    entries.collect()
}

fn related(label: &Label, language: Language) -> String {
    format!(
        "{{{},\"message\":{}}}",
        place(label.start(), label.end()),
        json!(label.message(language))
    )
}

fn suggestion(suggestion: &Suggestion, language: Language) -> String {
    let edit = |edit: &Replacement| {
        format!("{{{},\"text\":{}}}", place(edit.start, edit.end), json!(edit.text))
    };
    let confidence = if suggestion.is_certain() { "certain" } else { "likely" };
    let about = [("title", json!(suggestion.title(language))), ("confidence", json!(confidence))];
    format!("{{{},\"edits\":{}}}", members(about), array(suggestion.edits().iter().map(edit)))
}

fn place(start: Position, end: Position) -> String {
    members([
        ("line", json!(start.line)),
        ("column", json!(start.column)),
        ("end_line", json!(end.line)),
        ("end_column", json!(end.column)),
    ])
}

/// A JSON map would sort the keys, and people read these too.
fn members<const N: usize>(members: [(&str, Value); N]) -> String {
    members.map(|(key, value)| format!("\"{key}\":{value}")).join(",")
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

/// GitHub Actions workflow commands, one line for each diagnostic.
pub fn github(report: &Report, path: &str, language: Language) -> String {
    let file = command_text(path).replace(':', "%3A").replace(',', "%2C");
    let lines = report.diagnostics().iter().map(|diagnostic| {
        let (start, end) = (diagnostic.start(), diagnostic.end());
        let fix = diagnostic.suggestions().first().map(|each| each.title(language));
        let notes = diagnostic.help(language).into_iter().chain(fix);
        let help: String = notes.map(|note| format!("\n{note}")).collect();
        // GitHub drops an annotation that has columns and spans lines.
        let place = if start.line == end.line {
            format!("col={},endLine={},endColumn={}", start.column, end.line, end.column)
        } else {
            format!("endLine={}", end.line)
        };
        // GitHub's log shows only the message, and a step gets only ten annotations of a kind.
        let Position { line, column } = start;
        let message =
            format!("{}:{line}:{column}: {}{help}", escaped(path), diagnostic.message(language));
        format!(
            "::{} file={file},line={},{place},title={}::{}\n",
            diagnostic.severity(),
            start.line,
            diagnostic.code(),
            command_text(&message),
        )
    });
    lines.collect()
}

fn command_text(text: &str) -> String {
    escaped(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}
