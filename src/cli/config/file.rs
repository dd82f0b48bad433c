//! Reads one `slsfmt.toml`.

use std::io;
use std::path::Path;

use toml::de::{DeTable, DeValue};

use super::patterns::Patterns;
use crate::cli::outcome::UsageError;
use crate::cli::paths::path_name;
use crate::cli::say;
use crate::cli::settings::{Form, SETTINGS, Values};
use crate::diagnostics::{Blank, Message};
use crate::source::{self, line_end, line_start};

/// The one key that is no [`crate::cli::settings::Setting`], since it depends on where the file is.
const EXCLUDE: &str = "exclude";

#[derive(Default)]
pub struct File {
    pub values: Values,
    pub exclude: Patterns,
}

/// `bytes` is what reading `path` gave. `exclude` patterns are relative to `directory`.
pub fn load(path: &Path, bytes: io::Result<Vec<u8>>, directory: &Path) -> Result<File, UsageError> {
    bytes
        .map_err(|error| say::cannot_read_configuration(say::cause(&error)))
        .and_then(|bytes| parse(&bytes, directory))
        .map_err(|reason| UsageError(say::in_file(Blank::whole(&path_name(path)), reason)))
}

fn parse(bytes: &[u8], directory: &Path) -> Result<File, Message> {
    let text = source::decode(bytes).map_err(|_| say::configuration_not_text())?.text;
    let table = DeTable::parse(&text).map_err(|error| {
        let at = error.span().map_or(0, |span| span.start.min(text.trim_end().len()));
        let line = &text[line_start(&text, at)..line_end(&text, at)];
        say::not_toml(text[..line_start(&text, at)].matches('\n').count() + 1, line.trim())
    })?;
    let mut file = File::default();
    for (key, value) in table.get_ref() {
        let key = key.get_ref().as_ref();
        let given = value.get_ref();
        let result =
            file.set(key, given, directory).ok_or_else(|| say::unknown_key(key, keys()))?;
        let shown =
            given.as_str().map_or(text[value.span()].to_owned(), |word| format!("\"{word}\""));
        result.map_err(|reason| say::invalid_key_value(shown, key, reason))?;
    }
    Ok(file)
}

impl File {
    /// `None` if there is no such key.
    fn set(&mut self, key: &str, value: &DeValue, directory: &Path) -> Option<Result<(), Message>> {
        if key == EXCLUDE {
            let patterns = strings(value).and_then(|lines| Patterns::new(directory, &lines));
            return Some(patterns.map(|patterns| self.exclude = patterns));
        }
        let to = &mut self.values;
        Some(match SETTINGS.iter().find(|setting| setting.name == key)?.form {
            Form::Switch { set, .. } => {
                value.as_bool().map(|is_on| set(to, is_on)).ok_or_else(say::expected_switch)
            }
            Form::Word { set, .. } => set(to, &word_of(value)),
            Form::List { add, .. } => {
                strings(value).and_then(|words| words.iter().try_for_each(|word| add(to, word)))
            }
        })
    }
}

fn keys() -> String {
    SETTINGS.iter().map(|setting| setting.name).chain([EXCLUDE]).collect::<Vec<_>>().join(", ")
}

/// A string or an integer as a flag would spell it.
fn word_of(value: &DeValue) -> String {
    let number =
        value.as_integer().and_then(|each| i64::from_str_radix(each.as_str(), each.radix()).ok());
    number.map_or(value.as_str().unwrap_or_default().to_owned(), |number| number.to_string())
}

fn strings<'v>(value: &'v DeValue) -> Result<Vec<&'v str>, Message> {
    let items = value
        .as_array()
        .and_then(|items| items.iter().map(|item| item.get_ref().as_str()).collect());
    items.ok_or_else(say::expected_strings)
}
