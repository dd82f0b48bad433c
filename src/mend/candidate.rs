//! An edit that may mend an error, before and after it is validated.

use std::collections::BTreeSet;

use crate::diagnostics::{Diagnostic, Message, Suggestion, quotation, say};
use crate::source::{Edit, Patch, Span};
use crate::syntax::{self, TokenKind as Kind};

pub struct Candidate<'a> {
    pub edits: Vec<Edit>,
    pub confidence: Confidence,
    /// How unlikely it is that the writer meant this. The cheapest is validated first.
    pub cost: i32,
    /// The code to quote once it is mended. By default, from the first edit to the last.
    pub focus: Option<Span>,
    /// With none, the error keeps its headline.
    pub rewording: Option<Rewording<'a>>,
    /// How the mended code differs from what was meant.
    pub loss: Option<Message>,
    /// A place that shows why the edit is needed.
    pub label: Option<(Span, Message)>,
}

/// Gives the diagnostic to show if the candidate is chosen, from the mended code at its focus, if
/// that can be quoted whole.
pub type Rewording<'a> = Box<dyn Fn(Option<&str>) -> Diagnostic + 'a>;

#[derive(Clone, Copy, PartialEq)]
pub enum Confidence {
    /// The code has one reading, and the edit keeps its meaning.
    Certain,
    /// A row knows the mistake, but the edit may not be what its writer wants.
    Likely,
    /// One of the many edits that the search goes through.
    Guess,
}

/// A candidate that has been validated, with its follow-ups.
pub struct Progress {
    pub patch: Patch,
    pub cost: i32,
    /// Whether it uncovers another error.
    pub is_partial: bool,
    /// The indexes of the other diagnostics that are still there.
    pub remaining: BTreeSet<usize>,
}

impl<'a> Candidate<'a> {
    pub fn likely(edits: impl IntoIterator<Item = Edit>) -> Self {
        let edits = edits.into_iter().collect();
        let confidence = Confidence::Likely;
        Self { edits, confidence, cost: 0, focus: None, rewording: None, loss: None, label: None }
    }

    pub fn guess(edits: impl IntoIterator<Item = Edit>, cost: i32) -> Self {
        Self { confidence: Confidence::Guess, cost, ..Self::likely(edits) }
    }

    pub fn quoting(self, focus: Span) -> Self {
        Self { focus: Some(focus), ..self }
    }

    pub fn losing(self, loss: impl Into<Option<Message>>) -> Self {
        Self { loss: loss.into(), ..self }
    }

    pub fn pointing_at(self, span: Span, label: Message) -> Self {
        Self { label: Some((span, label)), ..self }
    }

    pub fn blaming(self, rewording: impl Fn(Option<&str>) -> Diagnostic + 'a) -> Self {
        Self { rewording: Some(Box::new(rewording)), ..self }
    }

    /// What `patch` does, which is this candidate with any follow-ups.
    pub fn title(&self, patch: &Patch, text: &str) -> Message {
        let holds_all =
            |focus: &Span| patch.edits().iter().all(|edit| focus.covering(edit.span) == *focus);
        let focus = self.focus.or(self.extent().filter(|_| patch.edits().len() > 1));
        let quoted = focus.filter(|focus| holds_all(focus) && !text[focus.range()].contains('\n'));
        let code = quoted.map(|focus| patch.apply_within(focus, text));
        let title = match code.as_deref().and_then(whole_quotation) {
            Some(code) => say::write_text(code),
            None => Suggestion::title_of(patch, text),
        };
        self.loss.iter().fold(title, |title, loss| say::with_values(title, loss.clone()))
    }

    /// The diagnostic that it brings, if any, with the writer's code as `patch` leaves it.
    pub fn reworded(&self, patch: &Patch, text: &str) -> Option<Diagnostic> {
        let (rewording, focus) = self.rewording.as_ref().zip(self.focus.or(self.extent()))?;
        let mended = patch.apply(text);
        let code = mended[patch.result_of(focus).range()].trim();
        // The lines after the first are a body, or statements that follow.
        Some(
            rewording(whole_quotation(code.lines().next().unwrap_or_default()))
                .with_help(self.loss.clone())
                .with_labels(self.label.clone()),
        )
    }

    /// From the first edit to the last.
    pub fn extent(&self) -> Option<Span> {
        self.edits.iter().map(|edit| edit.span).reduce(Span::covering)
    }
}

/// `code`, unless it is too long to quote, or has one half of a pair of brackets.
fn whole_quotation(code: &str) -> Option<&str> {
    let code = Some(code.trim()).filter(|&code| quotation(code) == code)?;
    let tokens = syntax::parse(code).tree.tokens;
    let brackets =
        tokens.iter().filter(|each| !matches!(each.kind, Kind::OpenBrace | Kind::CloseBrace));
    (brackets.map(|each| each.kind.nesting()).sum::<i32>() == 0).then_some(code)
}
