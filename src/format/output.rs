//! The text being written.

use super::alignment::{Placed, aligned};
use crate::limits;
use crate::source::Span;

/// Extra capacity, since indentation can make a short program several times larger.
const SPARE_BYTES: usize = 256;

/// The buffer grows by at least this many bytes at a time.
const GROWTH_BYTES: usize = 64 << 10;

/// A short token is copied as this many bytes, since a fixed-size copy is faster.
const CHUNK: usize = 16;

/// Formatted text, whose last line is still open.
pub struct Output {
    /// The text, followed by spare capacity. Pages that are never written use no memory.
    bytes: Vec<u8>,
    length: usize,
    limit: usize,
    /// Set once the output passes its size limit. The text is then discarded.
    is_too_large: bool,
    /// The comments that may be aligned once the text is complete.
    comments: Vec<Placed>,
}

/// Writes into capacity that is already reserved. As a local variable, its position can stay in a
/// register. The output's length follows when the pen is dropped.
pub struct Pen<'o> {
    room: &'o mut [u8],
    written: usize,
    length: &'o mut usize,
}

impl Output {
    pub fn for_input_of(bytes: usize) -> Self {
        let limit = bytes + limits::OUTPUT_GROWTH_BYTES;
        Self {
            bytes: vec![0; 2 * bytes + SPARE_BYTES],
            length: 0,
            limit,
            is_too_large: false,
            comments: Vec::new(),
        }
    }

    /// The text that was made from `source`, or the limit that it passed.
    pub fn into_text(mut self, source: &str) -> Result<String, usize> {
        if self.is_too_large {
            return Err(self.limit);
        }
        self.bytes.truncate(self.length);
        self.bytes.push(b'\n');
        let text = String::from_utf8(self.bytes).expect("tokens and comments are whole characters");
        aligned(text, source, &self.comments, self.limit).ok_or(self.limit)
    }

    /// Notes that the comment at `span` is written next.
    pub fn mark_comment(&mut self, span: Span, follows_code: bool) {
        self.comments.push(Placed {
            typed: span.start as usize,
            written: self.length,
            follows_code,
        });
    }

    pub fn marked_comments(&self) -> usize {
        self.comments.len()
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn written_from(&self, start: usize) -> &[u8] {
        &self.bytes[start.min(self.length)..self.length]
    }

    /// Ends the open line, if there is one, and indents the next with `count` of `byte`.
    #[inline]
    pub fn new_line(&mut self, below_blank: bool, byte: u8, count: usize) {
        let has_text = self.length > 0;
        let count = if self.is_too_large { 0 } else { count };
        let mut pen = self.pen(2 + count);
        pen.byte_if(b'\n', has_text);
        pen.byte_if(b'\n', has_text & below_blank);
        pen.repeat(byte, count);
    }

    /// A pen that may add at most `most` bytes.
    #[inline(always)]
    pub fn pen(&mut self, most: usize) -> Pen<'_> {
        if self.length + most + CHUNK > self.bytes.len() {
            self.make_room(most + CHUNK);
        }
        Pen { room: &mut self.bytes[self.length..], written: 0, length: &mut self.length }
    }

    #[cold]
    fn make_room(&mut self, wanted: usize) {
        if self.length + wanted > self.limit {
            (self.length, self.is_too_large) = (0, true);
        }
        let size = self.bytes.len().max(self.length + wanted + GROWTH_BYTES);
        // Grow by less than double, since the address space may be limited.
        if size > self.bytes.capacity() {
            self.bytes.reserve_exact(size + size / 4 - self.bytes.len());
        }
        self.bytes.resize(size, 0);
    }
}

impl Drop for Pen<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.length += self.written;
    }
}

impl Pen<'_> {
    /// Writes `byte` if `is_wanted`, without a branch, which would often be mispredicted.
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
        let source = &text.as_bytes()[span.start as usize..];
        let length = (span.end - span.start) as usize;
        let room = &mut self.room[self.written..];
        match (source.first_chunk::<CHUNK>(), room.first_chunk_mut()) {
            (Some(chunk), Some(place)) if length <= CHUNK => *place = *chunk,
            _ => room[..length].copy_from_slice(&source[..length]),
        }
        self.written += length;
    }
}
