//! Windows-1252, and the signs that bytes read as such were meant as something else.

/// The bytes from 0x80 to 0x9F. Every other byte is the code point of the same number.
const BLOCK: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// The first byte that keeps a file from being read rightly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StrayByte {
    pub byte: u8,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    /// Otherwise the file is in some other code page.
    pub is_among_utf8: bool,
}

pub fn decode(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| character_of(byte)).collect()
}

/// `text` must have only characters that [`decode`] gives.
pub fn encode(text: &str) -> Vec<u8> {
    let byte = |character: char| {
        u8::try_from(character).unwrap_or_else(|_| {
            BLOCK.iter().position(|&each| each == character).map_or(b'?', |at| 0x80 + at as u8)
        })
    };
    text.chars().map(byte).collect()
}

fn character_of(byte: u8) -> char {
    BLOCK.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(byte.into())
}

/// `bytes` must not be valid UTF-8.
pub fn stray_byte(bytes: &[u8]) -> Option<StrayByte> {
    let is_among_utf8 = bytes.utf8_chunks().any(|chunk| was_meant_as_utf8(chunk.valid()));
    let at = match is_among_utf8 {
        true => str::from_utf8(bytes).err()?.valid_up_to(),
        false => bytes.iter().position(|&byte| byte > 0x7F && character_of(byte).is_control())?,
    };
    Some(StrayByte::at(bytes, at, is_among_utf8))
}

impl StrayByte {
    pub fn at(bytes: &[u8], offset: usize, is_among_utf8: bool) -> Self {
        let before = String::from_utf8_lossy(&bytes[..offset]).replace("\r\n", "\n");
        let lines = before.split(['\n', '\r']);
        let (line, last) = lines.enumerate().last().unwrap_or_default();
        Self {
            byte: bytes[offset],
            line: line + 1,
            column: last.chars().count() + 1,
            is_among_utf8,
        }
    }
}

/// Windows-1252 such as `SÍ…` is valid UTF-8 by chance, but gives a lone and unlikely character.
fn was_meant_as_utf8(text: &str) -> bool {
    let is_likely =
        |each| matches!(each, '\u{A0}'..='\u{17F}' | '\u{2000}'..='\u{2BFF}' | '\u{FE00}'..);
    let mut pairs = text.chars().zip(text.chars().skip(1));
    text.contains(is_likely) || pairs.any(|(left, right)| !left.is_ascii() && !right.is_ascii())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_comes_back() {
        let bytes: Vec<u8> = (0..=255).collect();
        assert_eq!(encode(&decode(&bytes)), bytes);
        assert_eq!(decode(b"\x80\x93\x9F\xF1"), "€“Ÿñ");
    }
}
