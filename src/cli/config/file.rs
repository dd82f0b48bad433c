//! Reads one `slsfmt.toml`, and the files that it extends.

use std::path::{Path, PathBuf};
use std::{fs, io};

use toml::de::{DeTable, DeValue};

use super::patterns::Patterns;
use crate::cli::choices::List;
use crate::cli::outcome::UsageError;
use crate::cli::paths::{absolute_entry, directory_of, path_name};
use crate::cli::say;
use crate::cli::settings::{Form, Origin, SETTINGS, Values};
use crate::diagnostics::{Blank, Message};
use crate::source::{self, line_end, line_start};

/// This key and each [`List`] are no [`crate::cli::settings::Setting`], since they depend on where the
/// file is.
const EXTEND: &str = "extend";

#[derive(Default)]
pub struct File {
    pub values: Values,
    pub directory: Option<PathBuf>,
    /// Those of each file that has some, with its path. The base comes first.
    pub patterns: Vec<(PathBuf, Patterns)>,
}

/// `bytes` is what reading `path` gave. `directory` is its real directory.
pub fn load(path: &Path, bytes: io::Result<Vec<u8>>, directory: &Path) -> Result<File, UsageError> {
    bytes
        .map_err(|error| say::cannot_read_configuration(say::cause(&error)))
        .and_then(|bytes| parse(&bytes, &[directory.join(path.file_name().unwrap_or_default())]))
        .map_err(|reason| UsageError(say::in_file(Blank::whole(&path_name(path)), reason)))
}

/// Each file of `chain` extends the next, and `bytes` are those of the last.
fn parse(bytes: &[u8], chain: &[PathBuf]) -> Result<File, Message> {
    let path = &chain[chain.len() - 1];
    let text = source::decode(bytes).map_err(|_| say::configuration_not_text())?.text;
    let table = DeTable::parse(&text).map_err(|error| {
        let at = error.span().map_or(0, |span| span.start.min(text.trim_end().len()));
        let line = &text[line_start(&text, at)..line_end(&text, at)];
        say::not_toml(text[..line_start(&text, at)].matches('\n').count() + 1, line.trim())
    })?;
    let mut file = match table.get_ref().get(EXTEND).and_then(|base| base.get_ref().as_str()) {
        Some(base) => load_base(absolute_entry(&directory_of(path).join(base)), chain)?,
        None => File::default(),
    };
    file.directory = Some(directory_of(path).to_owned());
    for (key, value) in table.get_ref() {
        let key = key.get_ref().as_ref();
        let given = value.get_ref();
        let result = file.set(key, given, path).ok_or_else(|| say::unknown_key(key, keys()))?;
        let shown =
            given.as_str().map_or(text[value.span()].to_owned(), |word| format!("\"{word}\""));
        result.map_err(|reason| say::invalid_key_value(shown, key, reason))?;
    }
    Ok(file)
}

fn load_base(path: PathBuf, chain: &[PathBuf]) -> Result<File, Message> {
    let name = Blank::whole(&path_name(&path));
    let base = match () {
        _ if chain.contains(&path) => Err(say::extends_in_a_circle()),
        _ if path.exists() && !path.is_file() => Err(say::not_a_plain_file()),
        _ => fs::read(&path).map_err(|error| say::cause(&error)),
    };
    base.and_then(|bytes| parse(&bytes, &[chain, &[path]].concat()))
        .map_err(|reason| say::cannot_extend(name, reason))
}

impl File {
    /// `None` if there is no such key. `path` is that of the file that has it.
    fn set(&mut self, key: &str, value: &DeValue, path: &Path) -> Option<Result<(), Message>> {
        if key == EXTEND {
            return Some(value.as_str().map(drop).ok_or_else(say::expected_path));
        } else if let Some(list) = List::ALL.into_iter().find(|list| list.name() == key) {
            let patterns =
                strings(value).and_then(|lines| Patterns::new(list, directory_of(path), &lines));
            return Some(patterns.map(|patterns| self.patterns.push((path.to_owned(), patterns))));
        }
        let setting = SETTINGS.iter().find(|setting| setting.name == key)?;
        let to = &mut self.values;
        let count = value.as_array().map_or(1, |items| items.len());
        to.origins.extend(vec![(setting.name, Origin::File(path.to_owned())); count]);
        Some(match setting.form {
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
    let keys = SETTINGS
        .iter()
        .map(|setting| setting.name)
        .chain(List::ALL.map(List::name))
        .chain([EXTEND]);
    keys.collect::<Vec<_>>().join(", ")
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
