//! A sentence that is not yet in any language.

use std::borrow::Cow;
use std::fmt::{Display, Write};

/// A language for diagnostics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    English,
    /// Spanish.
    Spanish,
}

impl Language {
    /// The language of a locale such as `es_AR.UTF-8` or `en-US`.
    pub(crate) fn of_locale(locale: &str) -> Self {
        match locale.split(['_', '-', '.', '@']).next() {
            Some("es") => Language::Spanish,
            _ => Language::English,
        }
    }
}

/// A wording from [`super::say`], and the names and types that go in its blanks.
#[derive(Clone, Debug)]
pub struct Message {
    wording: fn(Language, &[String]) -> String,
    arguments: Box<[String]>,
}

const LONGEST_ARGUMENT: usize = 200;

impl Message {
    pub(super) fn new(wording: fn(Language, &[String]) -> String, blanks: &[&dyn Display]) -> Self {
        let arguments = blanks.iter().map(|blank| {
            let mut text = blank.to_string();
            if let Some((cut, _)) = text.char_indices().nth(LONGEST_ARGUMENT) {
                text.replace_range(cut.., "…");
            }
            escaped(&text).into_owned()
        });
        Self { wording, arguments: arguments.collect() }
    }

    pub fn text(&self, language: Language) -> String {
        (self.wording)(language, &self.arguments)
    }
}

/// `text` with nothing left in it that a terminal would obey, hide or reorder.
pub fn escaped(text: &str) -> Cow<'_, str> {
    escaped_where(text, is_invisible)
}

/// As [`escaped`], but line ends and tabs stay.
pub fn escaped_lines(text: &str) -> Cow<'_, str> {
    escaped_where(text, |character| is_invisible(character) && !matches!(character, '\n' | '\t'))
}

fn escaped_where(text: &str, is_invisible: fn(char) -> bool) -> Cow<'_, str> {
    if !text.chars().any(is_invisible) {
        return text.into();
    }
    let mut result = String::with_capacity(text.len());
    for character in text.chars() {
        if is_invisible(character) {
            let _ = write!(result, "{}", character.escape_default());
        } else {
            result.push(character);
        }
    }
    result.into()
}

fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{AD}' | '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{FEFF}')
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
}
