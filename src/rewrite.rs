//! The one path by which a file gets new text: decode, format or fix, encode, and read back.
//!
//! [`rewrite`] is for text that will be written or applied. Only it makes a [`Rewritten`], and only
//! after the read-back. [`preview`] stops one step short, for text that is compared or shown.

use std::borrow::Cow;

use crate::diagnostics::{Code, Message, Report, say};
use crate::format::{Ranges, is_same_program};
use crate::lint::{self, Ask, LayoutChanges};
use crate::options::Options;
use crate::source::{self, Decoded, FileForm, LineEnding, LineIndex, Patch};
use crate::{input, pipeline};

#[derive(Clone, Copy)]
pub enum Original<'a> {
    File(&'a [u8]),
    /// What a caller has decoded already. The result is UTF-8 with LF.
    Text(&'a str),
}

pub struct Request<'a> {
    pub options: &'a Options,
    pub task: Task<'a>,
    /// `None` keeps that of the file.
    pub line_ending: Option<LineEnding>,
    pub spelling: Spelling,
}

#[derive(Clone, Copy)]
pub enum Task<'a> {
    Format,
    FormatOnly(Ranges<'a>),
    /// Makes the certain fixes, and the likely ones that are agreed to.
    Fix(Option<Ask<'a>>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    /// The file's own encoding, mark and line ends.
    AsFound,
    /// Plain UTF-8, for reading.
    Readable { keeps_line_ends: bool },
}

/// New bytes that have been read back.
pub struct Rewritten<'a> {
    pub fixes: Fixes,
    bytes: Vec<u8>,
    old: Cow<'a, str>,
    request: &'a Request<'a>,
}

#[derive(Default)]
pub struct Fixes {
    /// The line in the original and the title of each.
    pub titles: Vec<(u32, Message)>,
    /// From the old text to the new.
    pub patch: Patch,
}

impl<'a> Request<'a> {
    pub fn new(options: &'a Options, task: Task<'a>) -> Self {
        Self { options, task, line_ending: None, spelling: Spelling::AsFound }
    }
}

pub fn rewrite<'a>(original: Original<'a>, request: &'a Request) -> Result<Rewritten<'a>, Report> {
    let (old, bytes, fixes) = draft(original, request)?;
    let is_faithful = |new: &str| match request.task {
        Task::Fix(_) => new == fixes.patch.apply(&old.text),
        _ => is_same_program(&old.text, new, request.options),
    };
    let reads_back = match original {
        Original::File(old) if old == bytes => true,
        Original::File(_) => source::decode(&bytes).is_ok_and(|new| is_faithful(&new.text)),
        Original::Text(_) => str::from_utf8(&bytes).is_ok_and(is_faithful),
    };
    match reads_back {
        true => Ok(Rewritten { bytes, fixes, old: old.text, request }),
        false => Err(Report::about_file(Code::InternalFault, say::read_back_differs(), None)),
    }
}

/// The bytes that [`rewrite`] would give. They must not be written to a file.
pub fn preview(original: Original, request: &Request) -> Result<Vec<u8>, Report> {
    draft(original, request).map(|(_, bytes, _)| bytes)
}

fn draft<'a>(
    original: Original<'a>,
    request: &Request,
) -> Result<(Decoded<'a>, Vec<u8>, Fixes), Report> {
    let old = match (original, request.spelling) {
        (Original::File(bytes), Spelling::AsFound) => input::decode(bytes)?,
        (Original::File(bytes), Spelling::Readable { .. }) => input::readable(bytes)?,
        (Original::Text(text), _) => {
            Decoded { text: input::text_of(text)?, form: FileForm::default(), stray_byte: None }
        }
    };
    let (text, fixes) =
        new_text(&old, request).map_err(|report| input::unless_garbled(report, &old))?;
    let form = match request.spelling {
        Spelling::AsFound => old.form,
        Spelling::Readable { keeps_line_ends: true } => old.form.in_plain_utf8(),
        Spelling::Readable { .. } => FileForm::default(),
    };
    let form = form.with_line_ending(request.line_ending);
    let bytes = match (original, request.task) {
        // With nothing to mend, even mixed line ends stay.
        (Original::File(bytes), Task::Fix(_)) if fixes.titles.is_empty() => bytes.to_vec(),
        _ => form.encode(text),
    };
    if let (Original::File(old_bytes), Spelling::AsFound) = (original, request.spelling) {
        input::must_stay_readable(&old, old_bytes, &bytes)?;
    }
    Ok((old, bytes, fixes))
}

fn new_text(
    old: &Decoded,
    &Request { options, task, .. }: &Request,
) -> Result<(String, Fixes), Report> {
    let text = &old.text;
    let fixed = match task {
        Task::Format => return Ok((pipeline::format(text, options)?, Fixes::default())),
        Task::FormatOnly(ranges) => {
            return Ok((pipeline::format_only(ranges, text, options)?, Fixes::default()));
        }
        // A question would quote text that was decoded wrongly.
        Task::Fix(Some(ask)) if old.stray_byte.is_none() => lint::review(text, options, ask)?,
        Task::Fix(_) => lint::fix(text, options)?,
    };
    let lines = LineIndex::new(text);
    let titles = fixed.titles.into_iter().map(|(at, title)| (lines.line_of(at) + 1, title));
    Ok((fixed.text, Fixes { titles: titles.collect(), patch: fixed.patch }))
}

impl Rewritten<'_> {
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// For an [`Original::Text`].
    pub fn into_text(self) -> String {
        String::from_utf8(self.bytes).expect("the read-back has decoded it")
    }

    /// The warnings that the new layout erases, and those that formatting only a part has made. It
    /// takes a second look at both texts, so only those who replace the original should ask.
    pub fn layout_changes(&self) -> LayoutChanges {
        let Request { options, task, .. } = *self.request;
        let new = source::decode(&self.bytes).ok().filter(|new| new.text != self.old);
        match (task, new) {
            (Task::Fix(_), _) | (_, None) => LayoutChanges::default(),
            (_, Some(new)) => LayoutChanges::between(
                &self.old,
                &new.text,
                options,
                matches!(task, Task::FormatOnly(_)),
            ),
        }
    }
}
