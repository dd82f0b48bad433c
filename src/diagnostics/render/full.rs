//! The `full` format.
//!
//! ```text
//! error[E0201]: cannot apply `+` to INT and BOOL
//!  --> count.sls:3:9
//!   |
//! 3 | count = 1 + done;
//!   |         ^   ^^^^ BOOL
//!   |         |
//!   |         INT
//!   = help: `+` works on numbers and strings
//! ```
//!
//! Each suggestion follows, with the lines that it changes as they would then read.

use std::cmp::Reverse;

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::short::omitted_note;
use crate::diagnostics::excerpt::{Excerpt, Piece, Role};
use crate::diagnostics::{Diagnostic, Language, Message, Report, Severity, escaped, say};
use crate::support::sort::Sort;

const BOLD: Style = Style::new().bold();
const FRAME: Style = AnsiColor::BrightBlue.on_default().bold();
const ERROR: Style = AnsiColor::BrightRed.on_default().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const MENDED: Style = AnsiColor::BrightGreen.on_default().bold();

/// Each diagnostic with its excerpt and help.
pub fn full(report: &Report, path: &str, language: Language, coloured: bool) -> String {
    let blocks = report.diagnostics().iter().zip(&report.excerpts).map(|(diagnostic, excerpt)| {
        let fault = if diagnostic.severity() == Severity::Error { ERROR } else { WARNING };
        let pieces = excerpt.mended.iter().flatten().chain(&excerpt.pieces);
        let gutter = pieces.map(|piece| piece.line.to_string().len()).max().unwrap_or(1);
        Painter { language, coloured, fault, gutter }.block(diagnostic, excerpt, path)
    });
    blocks.chain([omitted_note(report, path, language)]).collect()
}

struct Painter {
    language: Language,
    coloured: bool,
    fault: Style,
    /// The width of the line numbers.
    gutter: usize,
}

/// Text to draw at a column of the row under a source line.
struct Stroke {
    column: usize,
    text: String,
    style: Style,
}

impl Painter {
    fn block(&self, diagnostic: &Diagnostic, excerpt: &Excerpt, path: &str) -> String {
        let language = self.language;
        let start = diagnostic.start();
        let margin = " ".repeat(self.gutter);
        let severity = match diagnostic.severity() {
            Severity::Error => Severity::Error.to_string(),
            Severity::Warning => say::warning().text(language),
        };
        let title = self.paint(self.fault, &format!("{severity}[{}]", diagnostic.code()));
        let mut rows = vec![
            title + &self.paint(BOLD, &format!(": {}", diagnostic.message(language))),
            format!(
                "{margin}{} {}:{}:{}",
                self.paint(FRAME, "-->"),
                escaped(path),
                start.line,
                start.column
            ),
        ];
        rows.extend((!excerpt.pieces.is_empty()).then(|| self.framed("", "")));
        rows.extend(self.source_rows(&excerpt.pieces));
        rows.extend(diagnostic.help(language).map(|help| self.note(&say::help(), &help)));
        for (at, (suggestion, pieces)) in
            diagnostic.suggestions().iter().zip(&excerpt.mended).enumerate()
        {
            let heading = match at {
                0 if suggestion.is_certain() => say::certain_fix(),
                0 => say::likely_fix(),
                _ => say::other_fix(),
            };
            // What is taken out leaves nothing to underline, so it is named.
            let removes = suggestion.edits().iter().any(|edit| edit.text.trim().is_empty());
            rows.push(
                self.note(
                    &heading,
                    &if removes { suggestion.title(language) } else { String::new() },
                ),
            );
            rows.extend(self.source_rows(pieces));
        }
        rows.join("\n") + "\n\n"
    }

    fn note(&self, heading: &Message, text: &str) -> String {
        let margin = " ".repeat(self.gutter);
        let heading = heading.text(self.language);
        let row =
            format!("{margin} {} {}: {text}", self.paint(FRAME, "="), self.paint(BOLD, &heading));
        row.trim_end().to_owned()
    }

    fn source_rows(&self, pieces: &[Piece]) -> Vec<String> {
        let mut rows = Vec::new();
        let mut previous = None;
        for piece in pieces {
            if previous.replace(piece.line).is_some_and(|line| line + 1 < piece.line) {
                rows.push(self.paint(FRAME, "..."));
            }
            rows.push(self.framed(&piece.line.to_string(), &piece.text));
            let strokes = self.marks(piece).into_iter().filter(|strokes| !strokes.is_empty());
            rows.extend(strokes.map(|strokes| self.framed("", &self.draw(&strokes))));
        }
        rows
    }

    /// The underlines with the last label beside them, then the other labels from right to left.
    fn marks(&self, piece: &Piece) -> Vec<Vec<Stroke>> {
        let mut cells = Vec::new();
        let mut labels = Vec::new();
        let mut marks: Vec<_> = piece.marks.iter().collect();
        // A mark inside another is drawn over it.
        marks.order_by(|mark| (mark.range.start, Reverse(mark.range.end)));
        for mark in &marks {
            let (sign, style) = match mark.role {
                Role::Fault => ("^", self.fault),
                Role::Related => ("-", FRAME),
                Role::Added => ("+", MENDED),
                Role::Replaced => ("~", MENDED),
                Role::Removed => continue,
            };
            let column = piece.text[..mark.range.start].width();
            let end = column + piece.text[mark.range.clone()].width().max(1);
            cells.resize(cells.len().max(end), (" ", Style::new()));
            cells[column..end].fill((sign, style));
            let label = mark.label.as_ref().map(|label| label.text(self.language));
            labels.extend(label.map(|text| (end, Stroke { column, text, style })));
        }
        let mut underlines = Vec::new();
        let mut column = 0;
        for run in cells.chunk_by(|one, other| one == other) {
            underlines.push(Stroke { column, text: run[0].0.repeat(run.len()), style: run[0].1 });
            column += run.len();
        }
        let last_is_labelled = marks.last().is_some_and(|mark| mark.label.is_some());
        let is_alone = labels.iter().filter(|(end, _)| *end >= cells.len()).count() == 1;
        if let Some((_, label)) =
            labels.pop_if(|(end, _)| last_is_labelled && is_alone && *end == cells.len())
        {
            underlines.push(Stroke { text: format!(" {}", label.text), ..label });
        }
        let mut labels: Vec<_> = labels.into_iter().map(|(_, label)| label).collect();
        let stems = |labels: &[Stroke]| -> Vec<Stroke> {
            let columns = labels.chunk_by(|one, other| one.column == other.column);
            columns
                .map(|same| &same[0])
                .map(|label| Stroke { text: "|".to_owned(), ..*label })
                .collect()
        };
        let mut rows = vec![underlines];
        rows.extend((!labels.is_empty()).then(|| stems(&labels)));
        while let Some(label) = labels.pop() {
            let before = labels.partition_point(|each| each.column < label.column);
            rows.push(stems(&labels[..before]).into_iter().chain([label]).collect());
        }
        rows
    }

    fn draw(&self, strokes: &[Stroke]) -> String {
        let mut row = String::new();
        let mut width = 0;
        for stroke in strokes {
            row += &" ".repeat(stroke.column.saturating_sub(width));
            row += &self.paint(stroke.style, &stroke.text);
            width = width.max(stroke.column) + stroke.text.width();
        }
        row
    }

    fn framed(&self, number: &str, text: &str) -> String {
        let frame = self.paint(FRAME, &format!("{number:>width$} |", width = self.gutter));
        if text.is_empty() { frame } else { format!("{frame} {text}") }
    }

    fn paint(&self, style: Style, text: &str) -> String {
        if self.coloured { format!("{style}{text}{style:#}") } else { text.to_owned() }
    }
}
