//! Unified diffs that `patch -p0` applies.
//!
//! They are made of the file's own bytes, so they apply whatever its encoding and line ending. On a
//! terminal they are for reading, and show decoded text with control characters escaped.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;
use std::time::{Duration, Instant};

use anstyle::{AnsiColor, Style};
use similar::{DiffOp, DiffTag, group_diff_ops};

use super::input::Input;
use super::line_diff;
use super::paths::{below, portable_name, with_stray_bytes_escaped};
use crate::diagnostics::{escaped, escaped_lines};
use crate::source;

#[derive(Clone, Copy)]
pub struct Audience {
    pub is_terminal: bool,
    pub coloured: bool,
}

const CONTEXT_LINES: usize = 3;
const DEADLINE: Duration = Duration::from_secs(1);

const PLAIN: Style = Style::new();
const BOLD: Style = Style::new().bold();
const RED: Style = AnsiColor::Red.on_default();
const GREEN: Style = AnsiColor::Green.on_default();
const CYAN: Style = AnsiColor::Cyan.on_default();

pub fn unified(input: &Input, old: &[u8], new: &[u8], audience: Audience) -> Vec<u8> {
    let [old, new] = [old, new]
        .map(|bytes| if audience.is_terminal { readable(bytes).into() } else { Cow::from(bytes) });
    let [old, new] =
        [&old, &new].map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let changes = line_diff::changes(&old, &new, Some(Instant::now() + DEADLINE));

    let mut diff = Diff { bytes: Vec::new(), coloured: audience.coloured };
    let name = input.path().map_or_else(|| input.name(), header_name);
    diff.line(BOLD, "--- ", format!("{name}\n").as_bytes());
    diff.line(BOLD, "+++ ", format!("{name}\n").as_bytes());
    for hunk in group_diff_ops(changes, CONTEXT_LINES) {
        let ranges = format!(
            "-{} +{} @@\n",
            lines_of(&hunk, DiffOp::old_range),
            lines_of(&hunk, DiffOp::new_range)
        );
        diff.line(CYAN, "@@ ", ranges.as_bytes());
        for (tag, removed, added) in hunk.iter().map(DiffOp::as_tag_tuple) {
            if tag == DiffTag::Equal {
                old[removed].iter().for_each(|line| diff.line(PLAIN, " ", line));
            } else {
                old[removed].iter().for_each(|line| diff.line(RED, "-", line));
                new[added].iter().for_each(|line| diff.line(GREEN, "+", line));
            }
        }
    }
    diff.bytes
}

struct Diff {
    bytes: Vec<u8>,
    coloured: bool,
}

impl Diff {
    fn line(&mut self, style: Style, sign: &str, line: &[u8]) {
        let style = if self.coloured { style } else { PLAIN };
        let (text, end) = match line.strip_suffix(b"\n") {
            Some(text) => (text, "\n"),
            None => (line, "\n\\ No newline at end of file\n"),
        };
        self.bytes.extend(format!("{style}{sign}").bytes());
        self.bytes.extend_from_slice(text);
        self.bytes.extend(format!("{style:#}{end}").bytes());
    }
}

/// `start,count` for one side of a hunk.
fn lines_of(hunk: &[DiffOp], side: fn(&DiffOp) -> Range<usize>) -> String {
    let count: usize = hunk.iter().map(|change| side(change).len()).sum();
    let first =
        hunk.iter().map(side).find(|range| !range.is_empty()).unwrap_or_else(|| side(&hunk[0]));
    format!("{},{count}", first.start + usize::from(count > 0))
}

fn readable(bytes: &[u8]) -> Vec<u8> {
    let text = match source::decode(bytes) {
        Ok(decoded) if decoded.stray_byte.is_none() => decoded.text,
        _ => source::normalize(&with_stray_bytes_escaped(bytes)).into_owned().into(),
    };
    escaped_lines(&text).into_owned().into_bytes()
}

/// `patch` refuses absolute paths and symbolic links, ends a name at a space unless a tab follows
/// it, and reads C quoting.
fn header_name(path: &Path) -> String {
    let real = below(Path::new("."), path)
        .or_else(|| path.canonicalize().ok().filter(|_| path.is_symlink()));
    let path = real.as_deref().unwrap_or(path);
    match path.to_str().filter(|name| {
        escaped(name) == *name && !name.starts_with(['"', ' ']) && !name.ends_with(' ')
    }) {
        Some(name) if name.contains(' ') => format!("{}\t", portable_name(path)),
        Some(_) => portable_name(path),
        None => {
            let quoted = path.as_os_str().as_encoded_bytes().iter().map(|&byte| match byte {
                b' '..=b'~' if byte != b'"' && byte != b'\\' => char::from(byte).to_string(),
                _ => format!("\\{byte:03o}"),
            });
            format!("\"{}\"", quoted.collect::<String>())
        }
    }
}
