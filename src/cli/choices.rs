//! The words for each setting, shared by the flags and `slsfmt.toml`.

use std::num::NonZeroU8;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::diagnostics::Language;
use crate::options::{Indent, Rules, Style};
use crate::source::LineEnding;

pub type Choices<T> = &'static [(&'static str, T)];

pub const STYLES: Choices<Style> = &[("classic", Style::Classic), ("course", Style::Course)];
pub const RULES: Choices<Rules> = &[("classic", Rules::Classic), ("course", Rules::Course)];
pub const LANGUAGES: Choices<Language> = &[("en", Language::English), ("es", Language::Spanish)];
pub const LINE_ENDINGS: Choices<Endings> = &[
    ("auto", Endings(None)),
    ("lf", Endings(Some(LineEnding::Lf))),
    ("crlf", Endings(Some(LineEnding::Crlf))),
];

/// The line ending to write. `None` keeps the input's.
#[derive(Clone, Copy, Debug, Default)]
pub struct Endings(pub Option<LineEnding>);

pub fn choose<T: Copy>(choices: Choices<T>, word: &str) -> Result<T, String> {
    choices.iter().find(|(name, _)| *name == word).map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(name, _)| format!("\"{name}\"")).collect();
        format!("expected {}", names.join(" or "))
    })
}

pub fn flag_parser<T: Copy + Send + Sync>(choices: Choices<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name))
        .try_map(move |word| choose(choices, &word))
}

pub fn indent(word: &str) -> Result<Indent, String> {
    match word.parse::<NonZeroU8>() {
        Ok(width) => Ok(Indent::Spaces(width)),
        Err(_) if word == "tab" => Ok(Indent::Tab),
        Err(_) => Err("expected a number of spaces from 1 to 255, or \"tab\"".to_owned()),
    }
}
