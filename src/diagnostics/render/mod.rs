//! The four output formats.

mod excerpt;
mod full;
#[cfg(feature = "cli")]
mod machine;
mod short;

pub(super) use excerpt::Excerpt;
pub use full::full;
#[cfg(feature = "cli")]
pub use machine::{github, json_entries};
pub use short::{omitted_note, short};
