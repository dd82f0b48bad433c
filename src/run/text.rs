//! Strings. A short one lies in a single allocation. A long one shares its bytes with those made by
//! adding to its end, so building one takes linear time wherever it is kept.

use std::cell::{Ref, RefCell};
use std::cmp::Ordering;
use std::ops::Deref;
use std::rc::Rc;

use super::fault::Fault;
use super::footprint::{Footprint, HEADER_BYTES, check_size};

const SHORT_BYTES: usize = 48;
/// Copying a shorter string costs little, and keeps a constant from holding on to a long buffer.
const SHARED_FROM_BYTES: usize = 256;

pub struct Text {
    storage: Storage,
    bytes: usize,
    characters: usize,
}

enum Storage {
    Short {
        start: [u8; SHORT_BYTES],
        _footprint: Footprint,
    },
    /// The string is the start of this buffer.
    Long(Rc<RefCell<Buffer>>),
}

struct Buffer {
    string: String,
    footprint: Footprint,
}

/// The contents of a [`Text`], on loan.
pub enum Contents<'t> {
    Short(&'t str),
    Long(Ref<'t, str>),
}

/// A short string that is not yet a value.
pub struct Short {
    start: [u8; SHORT_BYTES],
    bytes: usize,
    characters: usize,
}

impl Text {
    pub fn new(string: String) -> Rc<Self> {
        let characters = string.chars().count();
        Self::of_length(string, characters)
    }

    fn of_length(string: String, characters: usize) -> Rc<Self> {
        let bytes = string.len();
        let mut start = [0; SHORT_BYTES];
        if bytes <= SHORT_BYTES {
            start[..bytes].copy_from_slice(string.as_bytes());
            return Short { start, bytes, characters }.into_text();
        }
        let buffer = Buffer { string, footprint: Footprint::new(HEADER_BYTES + bytes) };
        Rc::new(Self { storage: Storage::Long(Rc::new(RefCell::new(buffer))), bytes, characters })
    }

    pub fn as_str(&self) -> Contents<'_> {
        match &self.storage {
            Storage::Short { start, .. } => Contents::Short(
                str::from_utf8(&start[..self.bytes]).expect("it is made of whole strings"),
            ),
            Storage::Long(buffer) => {
                Contents::Long(Ref::map(buffer.borrow(), |buffer| &buffer.string[..self.bytes]))
            }
        }
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn characters(&self) -> usize {
        self.characters
    }

    /// A short string, and then zeros.
    #[inline]
    fn short(&self) -> Option<&[u8; SHORT_BYTES]> {
        if let Storage::Short { start, .. } = &self.storage { Some(start) } else { None }
    }

    /// `None` unless both are short.
    #[inline]
    pub fn order_if_short(&self, other: &Text) -> Option<Ordering> {
        Some(self.short()?[..self.bytes].cmp(&other.short()?[..other.bytes]))
    }

    /// `None` unless both are short.
    #[inline]
    pub fn equals_if_short(&self, other: &Text) -> Option<bool> {
        let (ours, theirs) = (self.short()?, other.short()?);
        Some(self.bytes == other.bytes && ours == theirs)
    }

    /// `None` unless the result is short.
    #[inline]
    pub fn joined_if_short(&self, more: &Text) -> Option<Short> {
        let bytes = Some(self.bytes + more.bytes).filter(|&bytes| bytes <= SHORT_BYTES)?;
        let mut start = *self.short()?;
        start[self.bytes..bytes].copy_from_slice(&more.short()?[..more.bytes]);
        Some(Short { start, bytes, characters: self.characters + more.characters })
    }

    pub fn followed_by(&self, more: &Text) -> Result<Rc<Text>, Fault> {
        let bytes = self.bytes + more.bytes;
        let characters = self.characters + more.characters;
        check_size(bytes)?;
        if let Some(short) = self.joined_if_short(more) {
            return Ok(short.into_text());
        }
        let more = more.as_str();
        // The buffer is borrowed already if `more` lies in it.
        if let Storage::Long(shared) = &self.storage
            && let Ok(mut buffer) = shared.try_borrow_mut()
            && self.bytes == buffer.string.len()
            && self.bytes >= SHARED_FROM_BYTES
        {
            buffer.string.push_str(&more);
            buffer.footprint.grow(more.len());
            return Ok(Rc::new(Self {
                storage: Storage::Long(Rc::clone(shared)),
                bytes,
                characters,
            }));
        }
        Ok(Self::of_length([&*self.as_str(), &*more].concat(), characters))
    }

    /// Becomes `start`, or else itself, followed by `more`, in its own buffer. `None` if anything else
    /// can see that buffer, or if much would have to be copied.
    pub fn join_in_place(&mut self, start: Option<&Text>, more: &Text) -> Option<()> {
        let Storage::Long(buffer) = &mut self.storage else { return None };
        let buffer = Rc::get_mut(buffer)?.get_mut();
        let (bytes, characters) =
            start.map_or((self.bytes, self.characters), |start| (start.bytes, start.characters));
        // Do not reuse a large buffer for a small string: the memory limit counts only the
        // string's length.
        let moved = more.bytes + start.map_or(0, |start| start.bytes.max(buffer.string.len()));
        check_size(bytes + more.bytes).ok().filter(|()| moved <= SHARED_FROM_BYTES)?;
        match start {
            Some(start) => {
                buffer.string.clear();
                buffer.string.push_str(&start.as_str());
            }
            None if buffer.string.len() != bytes => return None,
            None => {}
        }
        buffer.string.push_str(&more.as_str());
        buffer.footprint = Footprint::new(HEADER_BYTES + buffer.string.len());
        (self.bytes, self.characters) = (bytes + more.bytes, characters + more.characters);
        Some(())
    }
}

impl Short {
    pub fn of_int(number: i64) -> Self {
        let digits = number.unsigned_abs().checked_ilog10().map_or(1, |log| log as usize + 1);
        let sign = usize::from(number < 0);
        let mut start = [0; SHORT_BYTES];
        let mut rest = number.unsigned_abs();
        start[0] = b'-';
        for digit in start[sign..sign + digits].iter_mut().rev() {
            *digit = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        Self { start, bytes: sign + digits, characters: sign + digits }
    }

    pub fn into_text(self) -> Rc<Text> {
        let Self { start, bytes, characters } = self;
        let storage =
            Storage::Short { start, _footprint: Footprint::new(HEADER_BYTES + SHORT_BYTES) };
        Rc::new(Text { storage, bytes, characters })
    }

    /// Reuses the memory of `place`, if that is short and not shared.
    #[inline]
    pub fn overwrite(self, place: &mut Rc<Text>) {
        match Rc::get_mut(place) {
            Some(Text { storage: Storage::Short { start, .. }, bytes, characters }) => {
                (*start, *bytes, *characters) = (self.start, self.bytes, self.characters);
            }
            _ => *place = self.into_text(),
        }
    }
}

impl Deref for Contents<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        match self {
            Contents::Short(text) => text,
            Contents::Long(text) => text,
        }
    }
}
