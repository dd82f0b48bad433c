//! An edit that may mend an error, before and after it is validated.

use std::collections::BTreeSet;

use super::typed::{self, Declared};
use crate::diagnostics::{Diagnostic, Language, Message, Suggestion, quotation, say};
use crate::source::{Edit, Patch, Span};
use crate::syntax::{self, TokenKind as Kind, Tree};

/// How many values a title lists.
const MOST_NAMED: usize = 8;

pub struct Candidate<'a> {
    pub edits: Vec<Edit>,
    pub declared: Declared,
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
    /// Whether the code at its focus is SLS now, and so may be shown as what to write.
    pub mends_its_focus: bool,
    /// The indexes of the other diagnostics that are still there.
    pub remaining: BTreeSet<usize>,
}

impl<'a> Candidate<'a> {
    pub fn likely(edits: impl IntoIterator<Item = Edit>) -> Self {
        let edits = edits.into_iter().collect();
        let (declared, confidence) = (Declared::default(), Confidence::Likely);
        Self {
            edits,
            declared,
            confidence,
            cost: 0,
            focus: None,
            rewording: None,
            loss: None,
            label: None,
        }
    }

    pub fn guess(edits: impl IntoIterator<Item = Edit>, cost: i32) -> Self {
        Self { confidence: Confidence::Guess, cost, ..Self::likely(edits) }
    }

    /// Declares that the values in `spans` may be dropped or changed.
    pub fn giving_up(mut self, spans: impl IntoIterator<Item = Span>) -> Self {
        self.declared.spans.extend(spans);
        self
    }

    /// Declares that for all that it replaces.
    pub fn respelling(mut self) -> Self {
        self.declared.spans.extend(self.edits.iter().map(|edit| edit.span));
        self
    }

    pub fn requoting(mut self) -> Self {
        self.declared.requotes = true;
        self
    }

    /// `None` unless it holds to what was typed.
    pub fn patch(&self, tree: &Tree) -> Option<Patch> {
        typed::checked(tree, &self.edits, &self.declared)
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

    /// What `patch` does, which is this candidate with any follow-ups. It names each value that goes.
    pub fn title(&self, patch: &Patch, tree: &Tree) -> Message {
        let text = tree.text;
        let holds_all =
            |focus: &Span| patch.edits().iter().all(|edit| focus.covering(edit.span) == *focus);
        let focus = self.focus.or(self.extent().filter(|_| patch.edits().len() > 1));
        let quoted = focus.filter(|focus| holds_all(focus) && !text[focus.range()].contains('\n'));
        let code = quoted.map(|focus| patch.apply_within(focus, text));
        let lost =
            if self.declared.requotes { Vec::new() } else { typed::lost_values(tree, patch) };
        let title = match code.as_deref().and_then(whole_quotation).zip(quoted) {
            Some((code, _)) if lost.is_empty() => say::write_text(code),
            Some((code, old)) => say::write_in_place_of(code, quotation(&text[old.range()])),
            None => Suggestion::title_of(patch, text),
        };
        let replaced = quoted.into_iter().chain(patch.edits().iter().map(|edit| edit.span));
        let title = naming(title, lost, replaced.map(|span| quotation(&text[span.range()])));
        self.loss.iter().fold(title, |title, loss| say::with_values(title, loss.clone()))
    }

    /// The diagnostic that it brings, if any, with the writer's code as it leaves that.
    pub fn reworded(&self, progress: &Progress, text: &str) -> Option<Diagnostic> {
        let (rewording, focus) = self.rewording.as_ref().zip(self.focus.or(self.extent()))?;
        let mended = progress.patch.apply(text);
        let code = mended[progress.patch.result_of(focus).range()].trim();
        // The lines after the first are a body, or statements that follow.
        let first_line = code.lines().next().unwrap_or_default();
        Some(
            rewording(whole_quotation(first_line).filter(|_| progress.mends_its_focus))
                .with_help(self.loss.clone())
                .with_labels(self.label.clone()),
        )
    }

    /// From the first edit to the last.
    pub fn extent(&self) -> Option<Span> {
        self.edits.iter().map(|edit| edit.span).reduce(Span::covering)
    }
}

/// `title`, and then those of `values` that it does not quote as part of the `replaced` code.
fn naming(title: Message, values: Vec<&str>, replaced: impl Iterator<Item = String>) -> Message {
    let said = title.text(Language::English);
    let shown: Vec<_> = replaced.take(MOST_NAMED).filter(|code| said.contains(code)).collect();
    let is_quoted = |value: &str| shown.iter().any(|code| code.contains(value));
    let mut others = Vec::new();
    for value in values.into_iter().filter(|value| !is_quoted(value)) {
        let named = if others.len() < MOST_NAMED {
            say::as_code(quotation(value))
        } else {
            say::as_written("…")
        };
        if !others.contains(&named) {
            others.push(named);
        }
    }
    let others = others.into_iter().reduce(say::comma_between);
    others.into_iter().fold(title, say::which_changes)
}

/// `code`, unless it is too long to quote, or has a comment or one half of a pair of brackets.
fn whole_quotation(code: &str) -> Option<&str> {
    let code = Some(code.trim()).filter(|&code| quotation(code) == code)?;
    let Tree { tokens, comments, .. } = syntax::parse(code).tree;
    let brackets =
        tokens.iter().filter(|each| !matches!(each.kind, Kind::OpenBrace | Kind::CloseBrace));
    (brackets.map(|each| each.kind.nesting()).sum::<i32>() == 0 && comments.is_empty())
        .then_some(code)
}
