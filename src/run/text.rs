//! Strings. A long one shares its bytes with those made by adding to its end, so building one
//! takes linear time wherever it is kept.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use super::fault::Fault;
use super::footprint::{Footprint, HEADER_BYTES, check_size};

/// Copying a shorter string costs little, and keeps a constant from holding on to a long buffer.
const SHARED_FROM_BYTES: usize = 256;

/// The start of a buffer.
pub struct Text {
    buffer: Rc<RefCell<Buffer>>,
    bytes: usize,
    characters: usize,
}

struct Buffer {
    string: String,
    footprint: Footprint,
}

impl Text {
    pub fn new(string: String) -> Rc<Self> {
        let characters = string.chars().count();
        Self::of_length(string, characters)
    }

    fn of_length(string: String, characters: usize) -> Rc<Self> {
        let (bytes, footprint) = (string.len(), Footprint::new(HEADER_BYTES + string.len()));
        Rc::new(Self {
            buffer: Rc::new(RefCell::new(Buffer { string, footprint })),
            bytes,
            characters,
        })
    }

    pub fn as_str(&self) -> Ref<'_, str> {
        Ref::map(self.buffer.borrow(), |buffer| &buffer.string[..self.bytes])
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn characters(&self) -> usize {
        self.characters
    }

    pub fn followed_by(&self, more: &str) -> Result<Rc<Text>, Fault> {
        let (bytes, characters) = (self.bytes + more.len(), self.characters + more.chars().count());
        check_size(bytes)?;
        // The buffer is borrowed already if `more` lies in it.
        match self.buffer.try_borrow_mut() {
            Ok(mut buffer)
                if self.bytes == buffer.string.len() && self.bytes >= SHARED_FROM_BYTES =>
            {
                buffer.string.push_str(more);
                buffer.footprint.grow(more.len());
                return Ok(Rc::new(Self { buffer: Rc::clone(&self.buffer), bytes, characters }));
            }
            _ => {}
        }
        Ok(Self::of_length([&self.as_str(), more].concat(), characters))
    }
}
