//! The diagnostics of one program, ready to be shown.

use super::excerpt::Excerpt;
use super::{Code, Diagnostic, Findings, Message};
use crate::source::{LineIndex, Position, Span, line_end};
use crate::support::sort::Sort;

/// What is wrong with one program, in the order of its text.
#[derive(Clone, Debug, Default)]
pub struct Report {
    diagnostics: Vec<Diagnostic>,
    /// One for each diagnostic, so that a report outlives the text without holding all of it.
    pub(super) excerpts: Vec<Excerpt>,
    errors: usize,
    warnings: usize,
}

impl Report {
    /// The first 100 diagnostics. Warnings give way to errors when there are more.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// How many errors the program has, including those past the first 100.
    pub fn error_count(&self) -> usize {
        self.errors
    }

    /// How many warnings the program has, including those past the first 100.
    pub fn warning_count(&self) -> usize {
        self.warnings
    }

    /// Whether there is no error and no warning.
    pub fn is_empty(&self) -> bool {
        self.diagnostics.is_empty()
    }

    pub(crate) fn new(findings: Findings, text: &str) -> Self {
        let Findings { kept: mut diagnostics, errors, warnings, .. } = findings;
        if diagnostics.is_empty() {
            return Self::default();
        }
        diagnostics.order_by(|diagnostic| diagnostic.span.start);
        let ends = |each: &Diagnostic| {
            let edits = each.suggestions.iter().flat_map(|suggestion| suggestion.patch.edits());
            let others =
                each.labels.iter().map(|label| &label.span).chain(edits.map(|edit| &edit.span));
            others.fold(each.span.end, |furthest, span| furthest.max(span.end))
        };
        let furthest = diagnostics.iter().map(ends).max();
        let lines = LineIndex::new(&text[..line_end(text, furthest.unwrap_or(0) as usize)]);
        for diagnostic in &mut diagnostics {
            diagnostic.start = lines.position(text, diagnostic.span.start);
            diagnostic.end = lines.position(text, diagnostic.span.end);
            for label in &mut diagnostic.labels {
                label.start = lines.position(text, label.span.start);
                label.end = lines.position(text, label.span.end);
            }
            diagnostic.suggestions.iter_mut().for_each(|each| each.locate(text, &lines));
        }
        let excerpts = diagnostics.iter().map(|each| Excerpt::new(each, text, &lines)).collect();
        Self { diagnostics, excerpts, errors, warnings }
    }

    /// A report on a file as a whole, which has no excerpt.
    pub(crate) fn about_file(code: Code, message: Message, help: Option<Message>) -> Self {
        Self::of(Diagnostic::new(code, Span::default(), message).with_help(help), "")
    }

    pub(crate) fn of(diagnostic: Diagnostic, text: &str) -> Self {
        Self::new(diagnostic.into(), text)
    }

    /// Moves a report on a file as a whole to where its cause is.
    pub(crate) fn placed_at(mut self, position: Position) -> Self {
        self.diagnostics.iter_mut().for_each(|each| (each.start, each.end) = (position, position));
        self
    }

    /// Puts `help` in the place of the first diagnostic's own.
    #[cfg(feature = "cli")]
    pub(crate) fn with_first_help(mut self, help: Message) -> Self {
        if let Some(first) = self.diagnostics.first_mut() {
            first.help = Some(help);
        }
        self
    }

    /// Gives `help` to each diagnostic of `code`.
    #[cfg(feature = "cli")]
    pub(crate) fn with_help_for(mut self, code: Code, help: &Message) -> Self {
        let chosen = self.diagnostics.iter_mut().filter(|each| each.code == code);
        chosen.for_each(|each| each.help = Some(help.clone()));
        self
    }

    /// Adds the warnings of `other` that it lacks. That may be about another version of the text, so they
    /// are told by their code and by the source that they quote.
    #[cfg(feature = "cli")]
    pub(crate) fn absorb_warnings(&mut self, other: Report) {
        let omitted = self.omitted().max(other.omitted());
        let mut unmatched: Vec<_> = (0..self.diagnostics.len()).collect();
        for (warning, excerpt) in other.diagnostics.into_iter().zip(other.excerpts) {
            let is_same = |&at: &usize| {
                self.diagnostics[at].code == warning.code
                    && self.excerpts[at].has_the_source_of(&excerpt)
            };
            if let Some(at) = unmatched.iter().position(is_same) {
                unmatched.remove(at);
            } else {
                self.diagnostics.push(warning);
                self.excerpts.push(excerpt);
            }
        }
        self.warnings = self.diagnostics.len() + omitted;
    }

    pub(crate) fn quotes_more_than_ascii(&self) -> bool {
        self.excerpts.iter().any(|excerpt| !excerpt.is_ascii)
    }

    /// How many diagnostics were only counted.
    pub(crate) fn omitted(&self) -> usize {
        self.errors + self.warnings - self.diagnostics.len()
    }
}
