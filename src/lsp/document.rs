//! An open document, and positions in it as editors count them.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use serde_json::{Value, json};

use crate::diagnostics::Message;
use crate::ide::{Edit, Snapshot};
use crate::limits;
use crate::options::Options;
use crate::source::{self, FileForm, LineEnding, LineIndex, Span};
use crate::syntax::has_more_tokens;

pub struct Document {
    pub uri: String,
    pub version: Value,
    /// With LF line ends, which leaves every line and column as it was.
    pub text: Rc<str>,
    /// False if the editor may hold another text, and then no edit is made from this one.
    pub is_exact: bool,
    /// Neovim's last line always has a line end, so the edit that adds it must replace that one. Such
    /// an edit ends on a line that does not exist, which other editors may refuse.
    pub implies_final_line_end: bool,
    /// The messages that the user has been shown about this very text.
    told: RefCell<Vec<Message>>,
    form: FileForm,
    has_mixed_line_ends: bool,
    /// The editor counts a byte-order mark as a column, so a space stands in for it.
    has_mark: bool,
    lines: OnceCell<LineIndex>,
    snapshot: RefCell<Option<Rc<Snapshot>>>,
}

impl Document {
    /// `None` if the text is too large.
    pub fn new(uri: &str, typed: &str) -> Option<Self> {
        let has_mark = typed.starts_with('\u{FEFF}');
        let count = |ending| typed.matches(ending).count();
        let has_mixed_line_ends = typed.contains('\r')
            && typed.contains('\n')
            && [count("\r"), count("\n")] != [count("\r\n"); 2];
        (!has_more_tokens(typed, limits::COMPARED_TOKENS)).then(|| Self {
            uri: uri.to_owned(),
            version: Value::Null,
            text: [if has_mark { " " } else { "" }, &source::normalize(typed)].concat().into(),
            is_exact: true,
            implies_final_line_end: false,
            told: RefCell::default(),
            form: FileForm::of(typed.trim_start_matches('\u{FEFF}')),
            has_mixed_line_ends,
            has_mark,
            lines: OnceCell::new(),
            snapshot: RefCell::default(),
        })
    }

    /// After one `contentChanges` entry. `None` if that is malformed.
    pub fn changed(&self, change: &Value) -> Option<Self> {
        let typed = change["text"].as_str()?;
        if change["range"].is_null() {
            return Self::new(&self.uri, typed);
        }
        let range = self.span(&change["range"])?.range();
        let (before, after) = (&self.text[..range.start], &self.text[range.end..]);
        let text = [before, typed, after].concat();
        let inserted = Self::new(&self.uri, typed)?;
        // Line ends are those of what was there, or else those of what was typed.
        let (form, has_mixed_line_ends) = if before.contains('\n') || after.contains('\n') {
            let differs = inserted.text.contains('\n') && inserted.form != self.form;
            (self.form, self.has_mixed_line_ends || inserted.has_mixed_line_ends || differs)
        } else if inserted.text.contains('\n') {
            (inserted.form, inserted.has_mixed_line_ends)
        } else {
            (self.form, false)
        };
        let is_exact = self.is_exact;
        let has_mark = self.has_mark && text.starts_with(' ');
        Some(Self { is_exact, form, has_mixed_line_ends, has_mark, ..Self::new(&self.uri, &text)? })
    }

    /// The analysis under `options`, which is made once.
    pub fn snapshot(&self, options: &Options) -> Rc<Snapshot> {
        let mut kept = self.snapshot.borrow_mut();
        kept.take_if(|snapshot| snapshot.options() != options);
        Rc::clone(
            kept.get_or_insert_with(|| {
                Rc::new(Snapshot::new(Rc::clone(&self.text), options.clone()))
            }),
        )
    }

    /// True only the first time that it is asked about `message`.
    pub fn is_news(&self, message: &Message) -> bool {
        let mut told = self.told.borrow_mut();
        let is_news = !told.contains(message);
        told.extend(is_news.then(|| message.clone()));
        is_news
    }

    /// Whether some line end is not as `chosen`, or else as the first one.
    pub fn has_other_line_ends(&self, chosen: Option<LineEnding>) -> bool {
        self.has_mixed_line_ends || self.form.with_line_ending(chosen) != self.form
    }

    pub fn line_and_column(&self, offset: u32) -> (u32, u32) {
        self.lines().utf16_position(&self.text, offset)
    }

    pub fn position(&self, offset: u32) -> Value {
        let (line, character) = self.line_and_column(offset);
        json!({"line": line, "character": character})
    }

    pub fn range(&self, span: Span) -> Value {
        json!({"start": self.position(span.start), "end": self.position(span.end)})
    }

    pub fn location(&self, span: Span) -> Value {
        json!({"uri": self.uri, "range": self.range(span)})
    }

    pub fn offset(&self, position: &Value) -> Option<u32> {
        let number = |name: &str| Some(position[name].as_u64()?.try_into().unwrap_or(u32::MAX));
        Some(self.lines().offset_of_utf16(&self.text, number("line")?, number("character")?))
    }

    pub fn span(&self, range: &Value) -> Option<Span> {
        let (start, end) = (self.offset(&range["start"])?, self.offset(&range["end"])?);
        Some(Span { start: start.min(end), end: start.max(end) })
    }

    pub fn text_edits<List: FromIterator<Value>>(
        &self,
        edits: Vec<Edit>,
        line_ending: Option<LineEnding>,
    ) -> List {
        let form = self.form.with_line_ending(line_ending);
        let text_edit = |Edit { span, text }| {
            let span = Span { start: span.start.max(self.has_mark.into()), ..span };
            let mut range = self.range(span);
            if self.implies_final_line_end && self.gets_final_line_end(span, &text) {
                range["end"] =
                    json!({"line": self.line_and_column(span.end).0 + 1, "character": 0});
            }
            let text = String::from_utf8_lossy(&form.encode(text)).into_owned();
            (span.start < span.end || !text.is_empty())
                .then(|| json!({"range": range, "newText": text}))
        };
        edits.into_iter().filter_map(text_edit).collect()
    }

    pub fn workspace_edit(&self, edits: Vec<Edit>) -> Value {
        json!({"changes": {&self.uri: self.text_edits::<Value>(edits, None)}})
    }

    fn gets_final_line_end(&self, span: Span, new: &str) -> bool {
        let ending = if new.is_empty() { &self.text[..span.start as usize] } else { new };
        span.end as usize == self.text.len() && !self.text.ends_with('\n') && ending.ends_with('\n')
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(&self.text))
    }
}
