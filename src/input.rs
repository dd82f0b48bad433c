//! Bytes and strings as program text, or the report that says why they are not.

use std::borrow::Cow;

use crate::diagnostics::{Code, Report, say};
use crate::limits;
use crate::source::{self, Decoded, NotText, Position, StrayByte};

/// Decodes for a command that will write the file back in its own encoding.
pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>, Report> {
    within_size_limit(bytes.len() as u64)?;
    let decoded = source::decode(bytes).map_err(|cause| {
        let message = match cause {
            NotText::Binary => say::binary_data(),
            NotText::Utf16WithoutMark => say::utf16_without_mark(),
            NotText::Utf32 => say::utf32(),
            NotText::Damaged(encoding) => say::damaged_encoding(encoding),
            NotText::Stray(stray) => return garbled(stray),
            NotText::LfsPointer => {
                return Report::about_file(
                    Code::NotText,
                    say::lfs_pointer(),
                    Some(say::fetch_with_lfs()),
                );
            }
        };
        Report::about_file(Code::NotText, message, Some(say::save_as_utf8()))
    })?;
    // As UTF-8, a text may be three times as long.
    within_size_limit(decoded.text.len() as u64)?;
    Ok(decoded)
}

/// Decodes for a command that only shows or runs the program.
pub fn readable(bytes: &[u8]) -> Result<Decoded<'_>, Report> {
    let decoded = decode(bytes)?;
    decoded.stray_byte.map_or(Ok(decoded), |stray| Err(garbled(stray)))
}

/// If the report would quote text that was decoded wrongly, report the encoding problem instead.
pub fn unless_garbled(report: Report, decoded: &Decoded) -> Report {
    decoded.stray_byte.filter(|_| report.quotes_more_than_ascii()).map_or(report, garbled)
}

/// In Windows-1252 the byte 0xA0 is white space, which formatting removes. That must not change how
/// the rest is read, nor cut a character of a file that is UTF-8 but for a stray byte.
pub fn must_stay_readable(decoded: &Decoded, old: &[u8], new: &[u8]) -> Result<(), Report> {
    let in_utf8 = |bytes: &[u8]| -> usize {
        bytes
            .utf8_chunks()
            .map(|chunk| chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count())
            .sum()
    };
    let is_misread = decoded.form.would_be_misread(new);
    match decoded.stray_byte {
        Some(stray) if is_misread || stray.is_among_utf8 && in_utf8(old) != in_utf8(new) => {
            Err(garbled(stray))
        }
        _ if is_misread => Err(Report::about_file(
            Code::NotText,
            say::would_read_as_utf8(),
            Some(say::save_as_utf8()),
        )),
        _ => Ok(()),
    }
}

/// [`decode`] for what is already a string.
pub fn text_of(source: &str) -> Result<Cow<'_, str>, Report> {
    within_size_limit(source.len() as u64)?;
    Ok(source::normalize(source))
}

pub fn within_size_limit(bytes: u64) -> Result<(), Report> {
    if bytes > limits::INPUT_BYTES as u64 { Err(too_large()) } else { Ok(()) }
}

pub fn too_large() -> Report {
    Report::about_file(Code::InputTooLarge, say::input_too_large(limits::INPUT_BYTES >> 20), None)
}

fn garbled(StrayByte { byte, line, column, is_among_utf8 }: StrayByte) -> Report {
    let byte = format!("0x{byte:02X}");
    let message = if is_among_utf8 {
        say::stray_byte(line, byte)
    } else {
        say::unknown_code_page(line, byte)
    };
    Report::about_file(Code::NotText, message, Some(say::retype_and_save()))
        .placed_at(Position { line: line as u32, column: column as u32 })
}
