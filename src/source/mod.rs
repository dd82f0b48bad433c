//! Program text: how bytes become text, and how places in it are named.
//!
//! Every later stage sees UTF-8 with LF line ends, and points into it by byte offset.

mod edit;
mod encoding;
mod lines;
mod span;
mod windows_1252;

pub use edit::{Edit, Patch};
pub use encoding::{Decoded, FileForm, LineEnding, NotText, decode, normalize};
pub use lines::{LineIndex, Position, line_end, line_start};
pub use span::Span;
pub use windows_1252::StrayByte;
