//! Reads one `slsfmt.toml`.

use std::path::Path;

use toml::de::{DeTable, DeValue};

use super::patterns::Patterns;
use crate::cli::choices::{self, Chosen, LINE_ENDINGS, RULES, STYLES, choose};
use crate::cli::outcome::UsageError;
use crate::cli::paths::path_name;
use crate::cli::say;
use crate::diagnostics::{Blank, Message};
use crate::source::{self, line_end, line_start};

const KEYS: &str = "style, rules, indent, line-width, keep-blank-lines, flat-else-if, \
                    remove-parens, line-ending, typecheck, exclude, allow";

#[derive(Default)]
pub struct File {
    pub chosen: Chosen,
    pub exclude: Patterns,
}

/// `exclude` patterns are relative to `directory`.
pub fn load(path: &Path, directory: &Path) -> Result<File, UsageError> {
    read(path, directory)
        .map_err(|reason| UsageError(say::in_file(Blank::whole(&path_name(path)), reason)))
}

fn read(path: &Path, directory: &Path) -> Result<File, Message> {
    let bytes =
        std::fs::read(path).map_err(|error| say::cannot_read_configuration(say::cause(&error)))?;
    let text = source::decode(&bytes).map_err(|_| say::configuration_not_text())?.text;
    let table = DeTable::parse(&text).map_err(|error| {
        let at = error.span().map_or(0, |span| span.start.min(text.trim_end().len()));
        let line = &text[line_start(&text, at)..line_end(&text, at)];
        say::not_toml(text[..line_start(&text, at)].matches('\n').count() + 1, line.trim())
    })?;
    let mut file = File::default();
    for (key, value) in table.get_ref() {
        let (key, given) = (key.get_ref().as_ref(), value.get_ref());
        let result = file.set(key, given, directory).ok_or_else(|| say::unknown_key(key, KEYS))?;
        let shown =
            given.as_str().map_or(text[value.span()].to_owned(), |word| format!("\"{word}\""));
        result.map_err(|reason| say::invalid_key_value(shown, key, reason))?;
    }
    Ok(file)
}

impl File {
    /// `None` if there is no such key.
    fn set(&mut self, key: &str, value: &DeValue, directory: &Path) -> Option<Result<(), Message>> {
        fn keep<T>(place: &mut Option<T>, value: Result<T, Message>) -> Result<(), Message> {
            value.map(|value| *place = Some(value))
        }
        let (chosen, word) = (&mut self.chosen, &word_of(value));
        let switch = || value.as_bool().ok_or_else(say::expected_switch);
        Some(match key {
            "style" => keep(&mut chosen.style, choose(STYLES, word)),
            "rules" => keep(&mut chosen.rules, choose(RULES, word)),
            "indent" => keep(&mut chosen.indent, choices::indent(word)),
            "line-width" => keep(&mut chosen.line_width, choices::line_width(word)),
            "keep-blank-lines" => keep(&mut chosen.keep_blank_lines, switch()),
            "flat-else-if" => keep(&mut chosen.flat_else_if, switch()),
            "remove-parens" => keep(&mut chosen.remove_parens, switch()),
            "typecheck" => keep(&mut chosen.typecheck, switch()),
            "line-ending" => keep(&mut chosen.endings, choose(LINE_ENDINGS, word)),
            "exclude" => strings(value)
                .and_then(|lines| Patterns::new(directory, &lines))
                .map(|patterns| self.exclude = patterns),
            "allow" => strings(value)
                .and_then(|words| words.into_iter().map(choices::warning_code).collect())
                .map(|codes| chosen.allow = codes),
            _ => return None,
        })
    }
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
