//! Errors and warnings as data, their wording in each language, and their renderers.

mod code;
mod findings;
mod lesson;
mod message;

pub mod render;
mod report;
pub mod say;

pub use code::{Code, Severity, UnknownCode};
pub use findings::Findings;
pub use lesson::{explain, list_of_codes};
pub use message::{Blank, Language, Message, Wording, escaped, escaped_lines};
pub use report::Report;

use crate::source::{Position, Span};

/// One error or warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    code: Code,
    message: Message,
    pub(crate) span: Span,
    /// What to write under stretches of the excerpt.
    pub(crate) labels: Vec<(Span, Message)>,
    help: Option<Message>,
    pub(crate) fix: Option<Fix>,
    /// Filled in by [`Report`], so that only diagnostics that are shown pay for a column.
    start: Position,
    end: Position,
}

/// An edit that mends the mistake.
#[derive(Clone, Debug)]
pub struct Fix {
    pub span: Span,
    pub replacement: String,
    /// Not a guess, and no change to a program that works. Only such a fix is applied unasked.
    pub is_certain: bool,
}

impl Diagnostic {
    /// The stable code of this kind of mistake.
    pub fn code(&self) -> Code {
        self.code
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// Where the fault starts.
    pub fn start(&self) -> Position {
        self.start
    }

    /// The position just past the fault.
    pub fn end(&self) -> Position {
        self.end
    }

    /// What is wrong, in one line. The wording may change between releases.
    pub fn message(&self, language: Language) -> String {
        self.message.text(language)
    }

    /// How to mend it, when that is evident.
    pub fn help(&self, language: Language) -> Option<String> {
        self.help.as_ref().map(|help| help.text(language))
    }

    pub(crate) fn new(code: Code, span: Span, message: Message) -> Self {
        let start = Position { line: 1, column: 1 };
        Self { code, message, span, labels: Vec::new(), help: None, fix: None, start, end: start }
    }

    pub(crate) fn headline(&self) -> Message {
        self.message.clone()
    }

    /// The same facts under another code, with the headline set in a longer one.
    pub(crate) fn reworded(self, code: Code, around: impl FnOnce(Message) -> Message) -> Self {
        Self { code, message: around(self.message), ..self }
    }

    pub(crate) fn with_label(self, span: Span, label: Message) -> Self {
        self.with_labels([(span, label)])
    }

    pub(crate) fn with_labels(mut self, labels: impl IntoIterator<Item = (Span, Message)>) -> Self {
        for (span, label) in labels {
            if self.labels.iter().all(|(taken, _)| *taken != span) {
                self.labels.push((span, label));
            }
        }
        self
    }

    pub(crate) fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        Self { help: help.into().or(self.help), ..self }
    }

    pub(crate) fn with_fix(self, span: Span, replacement: impl Into<String>) -> Self {
        self.with_edit(span, replacement.into(), true)
    }

    /// A fix that is only offered.
    pub(crate) fn with_guess(self, span: Span, replacement: impl Into<String>) -> Self {
        self.with_edit(span, replacement.into(), false)
    }

    pub(crate) fn with_edit(
        self,
        span: Span,
        replacement: impl Into<String>,
        is_certain: bool,
    ) -> Self {
        Self { fix: Some(Fix { span, replacement: replacement.into(), is_certain }), ..self }
    }
}
