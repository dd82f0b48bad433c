//! What the command line and the configuration say.

use std::path::Path;

use crate::diagnostics::{Language, Message};
use crate::options::Options;
use crate::source::LineEnding;

pub struct Host<'a> {
    /// The settings for a file, or why its configuration is wrong.
    pub settings_for: &'a dyn Fn(Option<&Path>) -> Result<Settings, Message>,
    pub language: Language,
    /// Whether the editor's locale may change the language.
    pub follows_editor_locale: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Settings {
    pub options: Options,
    pub line_ending: Option<LineEnding>,
    pub is_excluded: bool,
}
