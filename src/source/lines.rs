//! Turns byte offsets into lines and columns, at a cost that does not depend on a line's length.

/// A place in a program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line, from 1.
    pub line: u32,
    /// The column, from 1, in characters.
    pub column: u32,
}

/// Where each line starts, and how much text precedes each block of bytes.
pub struct LineIndex {
    line_starts: Vec<u32>,
    before_block: Vec<Length>,
}

#[derive(Clone, Copy, Default)]
struct Length {
    characters: u32,
    utf16_units: u32,
}

const BLOCK_BYTES: usize = 64;

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let breaks = memchr::memchr_iter(b'\n', text.as_bytes());
        // A vector that grew by doubling could take twice the memory.
        let mut line_starts = Vec::with_capacity(1 + breaks.clone().count());
        line_starts.extend([0].into_iter().chain(breaks.map(|at| at as u32 + 1)));
        let mut before_block = vec![Length::default()];
        let mut total = Length::default();
        for block in text.as_bytes().chunks(BLOCK_BYTES) {
            total = total.plus(block);
            before_block.push(total);
        }
        Self { line_starts, before_block }
    }

    /// The line that holds `offset`, from 0.
    pub fn line_of(&self, offset: u32) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset) as u32 - 1
    }

    pub fn position(&self, text: &str, offset: u32) -> Position {
        let (line, length) = self.within_line(text, offset);
        Position { line: line + 1, column: length.characters + 1 }
    }

    /// The line and the column in UTF-16 units, both from 0, as editors count.
    pub fn utf16_position(&self, text: &str, offset: u32) -> (u32, u32) {
        let (line, length) = self.within_line(text, offset);
        (line, length.utf16_units)
    }

    /// The inverse of [`Self::utf16_position`]. A place past the end of a line is that end.
    pub fn offset_of_utf16(&self, text: &str, line: u32, column: u32) -> u32 {
        let Some(&start) = self.line_starts.get(line as usize) else { return text.len() as u32 };
        let mut units = 0;
        let before = text[start as usize..].chars().take_while(|&character| {
            units += character.len_utf16();
            character != '\n' && units <= column as usize
        });
        start + before.map(char::len_utf8).sum::<usize>() as u32
    }

    fn within_line(&self, text: &str, offset: u32) -> (u32, Length) {
        let line = self.line_of(offset);
        let start = self.length_before(text, self.line_starts[line as usize]);
        let end = self.length_before(text, offset);
        let characters = end.characters - start.characters;
        (line, Length { characters, utf16_units: end.utf16_units - start.utf16_units })
    }

    fn length_before(&self, text: &str, offset: u32) -> Length {
        let block = offset as usize / BLOCK_BYTES;
        self.before_block[block].plus(&text.as_bytes()[block * BLOCK_BYTES..offset as usize])
    }
}

impl Length {
    fn plus(self, utf8: &[u8]) -> Self {
        let characters: u32 = utf8.iter().map(|&byte| u32::from(byte & 0xC0 != 0x80)).sum();
        let surrogate_pairs: u32 = utf8.iter().map(|&byte| u32::from(byte >= 0xF0)).sum();
        Self {
            characters: self.characters + characters,
            utf16_units: self.utf16_units + characters + surrogate_pairs,
        }
    }
}

/// The offset at which the line that holds `offset` starts.
pub fn line_start(text: &str, offset: usize) -> usize {
    memchr::memrchr(b'\n', &text.as_bytes()[..offset]).map_or(0, |at| at + 1)
}

/// The offset of the first line end from `offset` on, or the end of the text.
pub fn line_end(text: &str, offset: usize) -> usize {
    memchr::memchr(b'\n', &text.as_bytes()[offset..]).map_or(text.len(), |at| offset + at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_agree_with_counting_from_the_start_of_the_line() {
        let text = "añ😀o €".repeat(30) + "\n\n" + &"😀x".repeat(40);
        let index = LineIndex::new(&text);
        for offset in (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)) {
            let line = text[..offset].matches('\n').count() as u32;
            let before = &text[line_start(&text, offset)..offset];
            let column = before.chars().count() as u32 + 1;
            let units = before.encode_utf16().count() as u32;
            assert_eq!(index.position(&text, offset as u32), Position { line: line + 1, column });
            assert_eq!(index.utf16_position(&text, offset as u32), (line, units));
            assert_eq!(index.offset_of_utf16(&text, line, units), offset as u32);
        }
    }
}
