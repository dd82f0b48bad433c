//! The four output formats.

mod excerpt;
mod full;
mod machine;
mod short;

pub(super) use excerpt::Excerpt;
pub use full::full;
pub use machine::{github, json_entries};
pub use short::{omitted_note, short};
