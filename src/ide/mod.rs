//! What an editor can ask of a program, as plain functions on its text and on byte offsets.
//!
//! It is public only for the playground, and is no part of the library's interface.

mod completion;
mod edits;
mod fixes;
mod highlight;
mod navigation;
mod rename;
mod snapshot;
mod types;

pub use crate::diagnostics::Lesson;
pub use crate::source::{Edit, Span};
pub use completion::{Completion, completions};
pub use edits::{Formatting, formatting};
pub use fixes::{QuickFix, fix_all, fixes_of, quick_fixes, related_to, span_of};
pub use highlight::{Class, highlights};
pub use navigation::{Symbol, definition, node_spans, references, symbols};
pub use rename::{renamable, rename};
pub use snapshot::{Snapshot, text_of_file};
pub use types::{hover, type_hints};
