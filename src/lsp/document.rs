//! An open document, and positions in it as editors count them.

use std::path::PathBuf;

use gen_lsp_types::{Position, Range, TextEdit, Uri};

use super::Settings;
use crate::analysis::Analysis;
use crate::format::read_back;
use crate::options::Options;
use crate::source::{self, FileForm, LineIndex, Span};
use crate::syntax::{TokenId, Tree};
use crate::{limits, pipeline};

pub struct Document {
    pub uri: Uri,
    /// With LF line ends, which leaves every line and column as it was.
    pub text: String,
    form: FileForm,
    lines: LineIndex,
}

/// A document, and what is known of its text.
pub type Analysed<'s> = (&'s Document, Analysis<'s>);

impl Document {
    /// `None` past the input limit.
    pub fn new(uri: Uri, typed: &str) -> Option<Self> {
        (typed.len() <= limits::INPUT_BYTES).then(|| {
            // The editor counts a byte-order mark as a column, so a space stands in for it.
            let mark = if typed.starts_with('\u{FEFF}') { " " } else { "" };
            let text = format!("{mark}{}", source::normalize(typed));
            Self { uri, form: FileForm::of(typed), lines: LineIndex::new(&text), text }
        })
    }

    pub fn edited(self, range: Range, replacement: &str) -> Option<Self> {
        let mut text = self.text.clone();
        text.replace_range(self.span(range).range(), replacement);
        Self::new(self.uri, &text).map(|edited| Self { form: self.form, ..edited })
    }

    pub fn position(&self, offset: u32) -> Position {
        let (line, character) = self.lines.utf16_position(&self.text, offset);
        Position { line, character }
    }

    pub fn range(&self, span: Span) -> Range {
        Range { start: self.position(span.start), end: self.position(span.end) }
    }

    pub fn offset(&self, position: Position) -> u32 {
        self.lines.offset_of_utf16(&self.text, position.line, position.character)
    }

    pub fn span(&self, range: Range) -> Span {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        Span { start: start.min(end), end: start.max(end) }
    }

    pub fn edit(&self, span: Span, new_text: impl Into<String>) -> TextEdit {
        TextEdit { range: self.range(span), new_text: new_text.into() }
    }

    /// The token under the cursor. A word that ends at the cursor wins over what follows it.
    pub fn token_at(&self, tree: &Tree, position: Position) -> Option<TokenId> {
        let offset = self.offset(position);
        let next = tree.tokens.partition_point(|token| token.span().end < offset) as TokenId;
        let touched = (next..tree.end_of_input())
            .take(2)
            .filter(|&token| tree.token_span(token).start <= offset);
        touched.max_by_key(|&token| {
            tree.kind(token).is_variable() || tree.kind(token).builtin().is_some()
        })
    }

    /// The edits that format the text, or `None` if it does not parse.
    pub fn formatting(&self, settings: &Settings) -> Option<Vec<TextEdit>> {
        let options = settings.options.without_typecheck();
        let formatted = self
            .form
            .with_line_ending(settings.line_ending)
            .encode(pipeline::format(&self.text, &options).ok()?);
        read_back::verify(&self.text, self.form, &formatted, &options).ok()?;
        let is_changed = formatted != self.form.encode(self.text.clone());
        let edit = self.edit(Span::new(0, self.text.len()), String::from_utf8(formatted).ok()?);
        Some(is_changed.then_some(edit).into_iter().collect())
    }

    /// The path of a `file:` URI.
    pub fn path(&self) -> Option<PathBuf> {
        let with_host = self.uri.0.strip_prefix("file:")?;
        let path = with_host
            .strip_prefix("//")
            .map_or(Some(with_host), |rest| rest.find('/').map(|at| &rest[at..]))?;
        let bytes: Vec<u8> = percent_encoding::percent_decode_str(path).collect();
        #[cfg(unix)]
        return Some(
            <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes).into(),
        );
        #[cfg(not(unix))]
        return Some(String::from_utf8(bytes).ok()?.trim_start_matches('/').into());
    }
}
