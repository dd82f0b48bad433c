//! The four output formats.

mod excerpt;
mod human;
mod machine;

pub(super) use excerpt::Excerpt;
pub use human::{full, omitted_note, short};
pub use machine::{github, json_entries};
