//! Reads files as people save them, and writes them back the same way.

use std::borrow::Cow;

use super::windows_1252::{self, StrayByte};

/// A file's text, with LF line ends and no byte-order mark.
pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub form: FileForm,
    /// If there is one, `text` still gives back the same bytes, but is garbled for reading.
    pub stray_byte: Option<StrayByte>,
}

/// How a file spells its text. The default is UTF-8 with LF.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FileForm {
    encoding: Encoding,
    line_ending: LineEnding,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineEnding {
    #[default]
    Lf,
    Crlf,
    Cr,
}

/// The likely reason why some bytes are not a text file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotText {
    Binary,
    /// What Git LFS leaves in place of a file that it has not fetched.
    LfsPointer,
    Utf16WithoutMark,
    Utf32,
    /// The mark names an encoding that the rest does not follow.
    Damaged(&'static str),
    /// The mark says UTF-8, and this byte is not.
    Stray(StrayByte),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Encoding {
    #[default]
    Utf8,
    Utf8WithMark,
    Utf16LittleEndian,
    Utf16BigEndian,
    Windows1252,
}

const MARK: &str = "\u{FEFF}";
const LFS_POINTER: &[u8] = b"version https://git-lfs.github.com/spec/";

pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>, NotText> {
    let (text, encoding) = match bytes {
        _ if bytes.starts_with(LFS_POINTER) => return Err(NotText::LfsPointer),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(NotText::Utf32),
        [0xFF, 0xFE, rest @ ..] => (utf16(rest, u16::from_le_bytes)?, Encoding::Utf16LittleEndian),
        [0xFE, 0xFF, rest @ ..] => (utf16(rest, u16::from_be_bytes)?, Encoding::Utf16BigEndian),
        [0xEF, 0xBB, 0xBF, rest @ ..] => {
            let text = str::from_utf8(rest)
                .map_err(|error| NotText::Stray(StrayByte::at(rest, error.valid_up_to(), true)))?;
            (text.into(), Encoding::Utf8WithMark)
        }
        _ => match str::from_utf8(bytes) {
            Ok(text) => (text.into(), Encoding::Utf8),
            Err(_) if bytes.iter().any(is_never_typed) => return Err(likely_cause(bytes)),
            Err(_) => (windows_1252::decode(bytes).into(), Encoding::Windows1252),
        },
    };
    if memchr::memchr(0, text.as_bytes()).is_some() {
        return Err(likely_cause(text.as_bytes()));
    }
    let form = FileForm { encoding, line_ending: first_line_ending(&text) };
    let stray_byte =
        (encoding == Encoding::Windows1252).then(|| windows_1252::stray_byte(bytes)).flatten();
    Ok(Decoded { text: with_lf_line_ends(text), form, stray_byte })
}

/// What [`decode`] makes of text that is already a string.
pub fn normalize(text: &str) -> Cow<'_, str> {
    with_lf_line_ends(text.strip_prefix(MARK).unwrap_or(text).into())
}

impl FileForm {
    /// The form in which to write back `text`, which is already a string.
    pub fn of(text: &str) -> Self {
        let encoding = if text.starts_with(MARK) { Encoding::Utf8WithMark } else { Encoding::Utf8 };
        Self { encoding, line_ending: first_line_ending(text) }
    }

    pub fn with_line_ending(self, chosen: Option<LineEnding>) -> Self {
        Self { line_ending: chosen.unwrap_or(self.line_ending), ..self }
    }

    /// With the same line ends, and no mark.
    pub fn in_plain_utf8(self) -> Self {
        Self { encoding: Encoding::Utf8, ..self }
    }

    /// Whether the next reader would take `bytes` for UTF-8. That happens if the only bytes that showed
    /// the file to be Windows-1252 were white space, which formatting has removed.
    pub fn would_be_misread(self, bytes: &[u8]) -> bool {
        self.encoding == Encoding::Windows1252 && !bytes.is_ascii() && str::from_utf8(bytes).is_ok()
    }

    /// Spells `text`, which has LF line ends and only characters that came from such a file.
    pub fn encode(self, text: String) -> Vec<u8> {
        let text = match self.line_ending {
            LineEnding::Lf => text,
            LineEnding::Crlf => text.replace('\n', "\r\n"),
            LineEnding::Cr => text.replace('\n', "\r"),
        };
        let units = MARK.encode_utf16().chain(text.encode_utf16());
        match self.encoding {
            Encoding::Utf8 => text.into_bytes(),
            Encoding::Utf8WithMark => [MARK.as_bytes(), text.as_bytes()].concat(),
            Encoding::Utf16LittleEndian => units.flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16BigEndian => units.flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 => windows_1252::encode(&text),
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, NotText> {
    let (pairs, []) = bytes.as_chunks() else { return Err(NotText::Damaged("UTF-16")) };
    let characters = char::decode_utf16(pairs.iter().copied().map(unit));
    characters.collect::<Result<_, _>>().map_err(|_| NotText::Damaged("UTF-16"))
}

/// Any bytes are Windows-1252, so only control bytes tell it from binary data.
fn is_never_typed(byte: &u8) -> bool {
    matches!(byte, 0x00..=0x06 | 0x0E..=0x19 | 0x1C..=0x1F)
}

/// Latin text in UTF-16 has a zero in every other byte, and in UTF-32 in three of four.
fn likely_cause(bytes: &[u8]) -> NotText {
    let sample = &bytes[..bytes.len().min(1024)];
    let mostly_zero = |first: usize, step: usize| {
        let zeros = sample.iter().skip(first).step_by(step).filter(|&&byte| byte == 0).count();
        zeros * step * 4 > sample.len() * 3
    };
    if mostly_zero(1, 4) && mostly_zero(2, 4) && mostly_zero(0, 4) != mostly_zero(3, 4) {
        NotText::Utf32
    } else if mostly_zero(0, 2) != mostly_zero(1, 2) {
        NotText::Utf16WithoutMark
    } else {
        NotText::Binary
    }
}

fn first_line_ending(text: &str) -> LineEnding {
    let first = memchr::memchr2(b'\r', b'\n', text.as_bytes()).unwrap_or(text.len());
    match text.as_bytes()[first..] {
        [b'\r', b'\n', ..] => LineEnding::Crlf,
        [b'\r', ..] => LineEnding::Cr,
        _ => LineEnding::Lf,
    }
}

fn with_lf_line_ends(text: Cow<'_, str>) -> Cow<'_, str> {
    if memchr::memchr(b'\r', text.as_bytes()).is_none() {
        return text;
    }
    let mut result = String::with_capacity(text.len());
    let mut copied = 0;
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        result.push_str(&text[copied..at]);
        copied = at + 1;
        if !text[copied..].starts_with('\n') {
            result.push('\n');
        }
    }
    result.push_str(&text[copied..]);
    result.into()
}
