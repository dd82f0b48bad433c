//! Messages. Each holds its English and Spanish wording, and one is chosen only when it is shown.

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

/// A sentence in each language, with `{name}` for each of its blanks and `{{` for a brace.
#[derive(Debug, PartialEq, Eq)]
pub struct Wording {
    pub english: &'static str,
    pub spanish: &'static str,
    pub blanks: &'static [&'static str],
}

/// A wording, and the names and types that go in its blanks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    wording: &'static Wording,
    arguments: Box<[Blank]>,
}

/// What fills a blank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Blank {
    Text(String),
    Phrase(Message),
}

const LONGEST_ARGUMENT: usize = 200;

impl Blank {
    fn cut(shown: &dyn Display) -> Self {
        let mut text = shown.to_string();
        if let Some((cut, _)) = text.char_indices().nth(LONGEST_ARGUMENT) {
            text.replace_range(cut.., "…");
        }
        Blank::whole(&text)
    }

    /// Text that is of no use if it is cut short, such as a path.
    pub fn whole(text: &str) -> Self {
        Blank::Text(escaped(text).into_owned())
    }
}

impl<T: Display> From<T> for Blank {
    fn from(shown: T) -> Self {
        Blank::cut(&shown)
    }
}

impl From<Message> for Blank {
    fn from(phrase: Message) -> Self {
        Blank::Phrase(phrase)
    }
}

impl Message {
    pub fn new(wording: &'static Wording, arguments: Box<[Blank]>) -> Self {
        Self { wording, arguments }
    }

    pub fn text(&self, language: Language) -> String {
        let mut rest = match language {
            Language::English => self.wording.english,
            Language::Spanish => self.wording.spanish,
        };
        let mut text = String::new();
        while let Some(at) = rest.find(['{', '}']) {
            text.push_str(&rest[..at]);
            rest = &rest[at..];
            match self.blank_at(rest) {
                Some((name, blank)) => {
                    rest = &rest[name.len() + 2..];
                    match (blank, text.strip_suffix('`').zip(rest.strip_prefix('`'))) {
                        // Backticks could not be told from those around them.
                        (Blank::Text(code), Some((before, after))) if code.contains('`') => {
                            (text, rest) = (format!("{before}«{code}»"), after)
                        }
                        _ => fill(&mut text, blank, language),
                    }
                }
                None => {
                    let (brace, after) = rest.split_at(1);
                    text.push_str(brace);
                    rest = after.strip_prefix(brace).unwrap_or(after);
                }
            }
        }
        text + rest
    }

    fn blank_at<'t>(&self, template: &'t str) -> Option<(&'t str, &Blank)> {
        let (name, _) = template.strip_prefix('{')?.split_once('}')?;
        let place = self.wording.blanks.iter().position(|&blank| blank == name)?;
        Some((name, &self.arguments[place]))
    }
}

fn fill(text: &mut String, blank: &Blank, language: Language) {
    let filling = match blank {
        Blank::Text(filling) => Cow::from(filling),
        Blank::Phrase(phrase) => phrase.text(language).into(),
    };
    // Spanish says "BOOL e INT", since the next word starts with the sound of "y".
    let starts_with_i = filling.trim_start_matches('`').starts_with(['i', 'I']);
    if language == Language::Spanish && starts_with_i && text.ends_with(" y ") {
        text.replace_range(text.len() - 2.., "e ");
    }
    text.push_str(&filling);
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
