//! Errors and warnings as data, their wording in each language, and their renderers.

mod code;
mod excerpt;
mod findings;
mod lesson;
mod message;

pub mod render;
mod report;
pub mod say;
mod suggestion;

pub use code::{Code, Severity, UnknownCode};
pub use findings::Findings;
pub use lesson::{Lesson, explain, list_of_codes};
pub use message::{Blank, Language, Message, Wording, escaped, escaped_lines};
pub use report::Report;
pub(crate) use say::messages;
pub use suggestion::{Replacement, Suggestion, quotation};

use crate::source::{Edit, Position, Span};

/// One error or warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    code: Code,
    message: Message,
    pub(crate) span: Span,
    /// The labels to draw under parts of the source excerpt.
    labels: Vec<Label>,
    help: Option<Message>,
    /// The operands whose types are at fault. `trail` adds the labels that explain them.
    pub(crate) sides: Vec<Side>,
    /// Edits that a lint check proposes. They are not shown until `mend` has tried them.
    pub(crate) proposal: Vec<Edit>,
    pub(crate) proposal_respells: bool,
    pub(crate) suggestions: Vec<Suggestion>,
    /// Filled in by [`Report`], so that only diagnostics that are shown pay for a column.
    start: Position,
    end: Position,
}

/// A few words on one stretch of the source.
#[derive(Clone, Debug)]
pub struct Label {
    pub(crate) span: Span,
    message: Message,
    /// Filled in by [`Report`], as a diagnostic's own are.
    start: Position,
    end: Position,
}

/// An operand whose type is at fault.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Side {
    pub span: Span,
    /// Where its variable last got a new type. `mend` looks for a slip there too.
    pub assigned_at: Option<Span>,
}

impl Label {
    /// Where the stretch starts.
    pub fn start(&self) -> Position {
        self.start
    }

    /// The position just past it.
    pub fn end(&self) -> Position {
        self.end
    }

    /// The words. They may change between releases.
    pub fn message(&self, language: Language) -> String {
        self.message.text(language)
    }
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

    /// The rule behind it, or advice on mending it.
    pub fn help(&self, language: Language) -> Option<String> {
        self.help.as_ref().map(|help| help.text(language))
    }

    /// The other places that it points to, such as where a bracket was opened.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// Changes to the program that remove this diagnostic, the best first.
    pub fn suggestions(&self) -> &[Suggestion] {
        &self.suggestions
    }

    pub(crate) fn new(code: Code, span: Span, message: Message) -> Self {
        let start = Position { line: 1, column: 1 };
        Self {
            code,
            message,
            span,
            labels: Vec::new(),
            help: None,
            sides: Vec::new(),
            proposal: Vec::new(),
            proposal_respells: false,
            suggestions: Vec::new(),
            start,
            end: start,
        }
    }

    pub(crate) fn headline(&self) -> Message {
        self.message.clone()
    }

    /// The same diagnostic under another code, with its headline quoted inside a longer message.
    pub(crate) fn reworded(self, code: Code, around: impl FnOnce(Message) -> Message) -> Self {
        Self { code, message: around(self.message), ..self }
    }

    pub(crate) fn with_label(self, span: Span, label: Message) -> Self {
        self.with_labels([(span, label)])
    }

    pub(crate) fn with_labels(mut self, labels: impl IntoIterator<Item = (Span, Message)>) -> Self {
        for (span, message) in labels {
            if self.labels.iter().all(|taken| taken.span != span) {
                self.labels.push(Label { span, message, start: self.start, end: self.end });
            }
        }
        self
    }

    pub(crate) fn about(mut self, span: Span, assigned_at: Option<Span>) -> Self {
        self.sides.push(Side { span, assigned_at });
        self
    }

    /// Where the variables of its sides were assigned.
    pub(crate) fn assignments(&self) -> impl Iterator<Item = Span> {
        self.sides.iter().filter_map(|side| side.assigned_at)
    }

    /// The places that its cause may lie in, apart from its own.
    pub(crate) fn other_places(&self) -> impl Iterator<Item = Span> {
        self.labels.iter().map(|label| label.span).chain(self.assignments())
    }

    pub(crate) fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        Self { help: help.into().or(self.help), ..self }
    }

    pub(crate) fn without_help(self) -> Self {
        Self { help: None, ..self }
    }

    pub(crate) fn proposing(self, edits: impl IntoIterator<Item = Edit>) -> Self {
        Self { proposal: edits.into_iter().collect(), ..self }
    }

    /// Declares that its proposal may drop or change the names, numbers and strings that it replaces.
    pub(crate) fn respelling(self) -> Self {
        Self { proposal_respells: true, ..self }
    }

    /// Proposes one edit.
    pub(crate) fn with_guess(self, span: Span, replacement: impl Into<String>) -> Self {
        self.proposing([Edit::replace(span, replacement)])
    }
}
