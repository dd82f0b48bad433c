//! The text being written.

use crate::source::Span;

/// Copying this many bytes and keeping only some is quicker than copying just enough.
const CHUNK: usize = 16;

/// Formatted text, whose last line is still open.
pub struct Output {
    /// The text, and then room for more. Room that is never written takes no memory.
    bytes: Vec<u8>,
    length: usize,
}

/// Writes into room that was made for it. Being a local, it lives in registers.
pub struct Pen<'o> {
    room: &'o mut [u8],
    written: usize,
}

impl Output {
    pub fn for_input_of(bytes: usize) -> Self {
        Self { bytes: vec![0; 2 * bytes + 256], length: 0 }
    }

    pub fn into_text(mut self) -> String {
        self.bytes.truncate(self.length);
        self.bytes.push(b'\n');
        String::from_utf8(self.bytes).expect("tokens and comments are whole characters")
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn truncate(&mut self, length: usize) {
        self.length = length;
    }

    /// Lets `write` add at most `most` bytes.
    #[inline(always)]
    pub fn write(&mut self, most: usize, write: impl FnOnce(&mut Pen)) {
        let needed = self.length + most + CHUNK;
        if needed > self.bytes.len() {
            self.bytes.resize(needed + (64 << 10), 0);
        }
        let mut pen = Pen { room: &mut self.bytes[self.length..], written: 0 };
        write(&mut pen);
        self.length += pen.written;
    }
}

impl Pen<'_> {
    /// Branching on `is_wanted` would be mispredicted half of the time.
    #[inline(always)]
    pub fn byte_if(&mut self, byte: u8, is_wanted: bool) {
        self.room[self.written] = byte;
        self.written += usize::from(is_wanted);
    }

    #[inline(always)]
    pub fn repeat(&mut self, byte: u8, count: usize) {
        let room = &mut self.room[self.written..];
        room[..CHUNK].fill(byte);
        if count > CHUNK {
            room[..count].fill(byte);
        }
        self.written += count;
    }

    #[inline(always)]
    pub fn copy(&mut self, text: &str, span: Span) {
        let (source, length) =
            (&text.as_bytes()[span.start as usize..], (span.end - span.start) as usize);
        let room = &mut self.room[self.written..];
        match (source.first_chunk::<CHUNK>(), room.first_chunk_mut()) {
            (Some(chunk), Some(place)) if length <= CHUNK => *place = *chunk,
            _ => room[..length].copy_from_slice(&source[..length]),
        }
        self.written += length;
    }
}
