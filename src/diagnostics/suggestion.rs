//! A change to the writer's own code that removes a diagnostic.

use super::{Language, Message, say};
use crate::source::{self, Edit, LineIndex, Patch, Position};

/// Edits that together remove a diagnostic. They have been tried, and bring no new error.
#[derive(Clone, Debug)]
pub struct Suggestion {
    pub(crate) patch: Patch,
    is_certain: bool,
    pub(crate) title: Message,
    /// Filled in by [`super::Report`], which works out the lines and columns.
    replacements: Vec<Replacement>,
}

/// One edit of a [`Suggestion`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Replacement {
    /// Where the text to be replaced starts.
    pub start: Position,
    /// The position just past that text. For an insertion it is `start`.
    pub end: Position,
    /// The new text, with LF line ends.
    pub text: String,
}

/// How many edits a title describes.
const DESCRIBED_EDITS: usize = 3;
const LONGEST_QUOTATION: usize = 60;

impl Suggestion {
    /// Whether the code has this one reading, so that [`crate::fix`] applies it. Any other
    /// suggestion is only likely, and is for the writer to choose.
    pub fn is_certain(&self) -> bool {
        self.is_certain
    }

    /// What it does, in a few words. The wording may change between releases.
    pub fn title(&self, language: Language) -> String {
        self.title.text(language)
    }

    /// The edits, in order. All their positions refer to the text before any is made.
    pub fn edits(&self) -> &[Replacement] {
        &self.replacements
    }

    /// `source` with the edits made, and with LF line ends. `None` if they do not fit in it.
    pub fn apply(&self, source: &str) -> Option<String> {
        let text = source::normalize(source);
        let fits = self.patch.edits().iter().all(|edit| text.get(edit.span.range()).is_some());
        fits.then(|| self.patch.apply(&text))
    }

    pub(crate) fn new(patch: Patch, is_certain: bool, title: Message) -> Self {
        Self { patch, is_certain, title, replacements: Vec::new() }
    }

    /// A title that lists the first edits of `patch`, which is for `text`.
    pub(crate) fn title_of(patch: &Patch, text: &str) -> Message {
        let described = |edit: &Edit| match [&text[edit.span.range()], &edit.text].map(quotation) {
            [old, new] if old.is_empty() => say::insert_text(new),
            [old, new] if new.is_empty() && edit.text.contains('\n') => say::break_line_at(old),
            [old, new] if new.is_empty() => say::delete_text(old),
            [old, new] => say::replace_text(old, new),
        };
        let mut parts: Vec<_> = patch.edits().iter().map(described).collect();
        parts.dedup();
        let is_cut = parts.len() > DESCRIBED_EDITS;
        parts.truncate(DESCRIBED_EDITS);
        parts.extend(is_cut.then(|| say::as_written("…")));
        parts.into_iter().reduce(say::comma_between).expect("a patch has an edit")
    }

    pub(super) fn locate(&mut self, text: &str, lines: &LineIndex) {
        let located = self.patch.edits().iter().map(|edit| Replacement {
            start: lines.position(text, edit.span.start),
            end: lines.position(text, edit.span.end),
            text: edit.text.clone(),
        });
        self.replacements = located.collect();
    }
}

/// Code as a message quotes it: its first line, cut if it is long.
pub fn quotation(code: &str) -> String {
    let code = code.trim();
    let shown: String =
        code.chars().take_while(|&each| each != '\n').take(LONGEST_QUOTATION).collect();
    if shown.len() < code.len() { shown + " …" } else { shown }
}
