//! The words for the values of flags and of keys, and how each is read.

use std::num::{IntErrorKind, NonZeroU8, NonZeroU32, NonZeroUsize};

use clap::ColorChoice;
use clap::builder::{PossibleValuesParser, StringValueParser, TypedValueParser};
use clap_complete::Shell;

use super::outcome::UsageError;
use super::say;
use crate::diagnostics::{Code, Language, Message, Severity};
use crate::dump::Stage;
use crate::format::Lines;
use crate::options::{Indent, Rules, Style};
use crate::source::LineEnding;

pub type Choices<T> = &'static [(&'static str, T)];

pub const STYLES: Choices<Style> =
    &[("classic", Style::Classic), ("course", Style::Course), ("modern", Style::Modern)];
pub const RULES: Choices<Rules> = &[("classic", Rules::Classic), ("course", Rules::Course)];
pub const LANGUAGES: Choices<Language> = &[("en", Language::English), ("es", Language::Spanish)];
pub const LINE_ENDINGS: Choices<Option<LineEnding>> =
    &[("auto", None), ("lf", Some(LineEnding::Lf)), ("crlf", Some(LineEnding::Crlf))];
pub const FORMATS: Choices<OutputFormat> = &[
    ("full", OutputFormat::Full),
    ("short", OutputFormat::Short),
    ("json", OutputFormat::Json),
    ("github", OutputFormat::Github),
];
pub const COLOURS: Choices<ColorChoice> =
    &[("auto", ColorChoice::Auto), ("always", ColorChoice::Always), ("never", ColorChoice::Never)];
pub const STAGES: Choices<Stage> = &[
    ("tokens", Stage::Tokens),
    ("ast", Stage::Ast),
    ("typed", Stage::Typed),
    ("dot", Stage::Dot),
    ("symbols", Stage::Symbols),
    ("tac", Stage::Tac),
];
pub const SHELLS: Choices<Shell> = &[
    ("bash", Shell::Bash),
    ("elvish", Shell::Elvish),
    ("fish", Shell::Fish),
    ("powershell", Shell::PowerShell),
    ("zsh", Shell::Zsh),
];

#[derive(Clone, Copy, PartialEq)]
pub enum OutputFormat {
    Full,
    Short,
    Json,
    Github,
}

impl OutputFormat {
    pub fn is_for_machines(self) -> bool {
        matches!(self, OutputFormat::Json | OutputFormat::Github)
    }
}

pub fn words_of<T>(choices: Choices<T>) -> Vec<&'static str> {
    choices.iter().map(|&(word, _)| word).collect()
}

pub fn word_for<T: PartialEq>(choices: Choices<T>, value: T) -> &'static str {
    choices.iter().find(|(_, each)| *each == value).map_or("", |&(word, _)| word)
}

pub fn choose<T: Copy>(choices: Choices<T>, word: &str) -> Result<T, Message> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    found.map(|&(_, value)| value).ok_or_else(|| expected(&words_of(choices)))
}

fn expected(words: &[&str]) -> Message {
    say::expected_one_of(format!("\"{}\"", words.join("\", \"")))
}

pub fn flag_choice<T: Copy + Send + Sync>(choices: Choices<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(words_of(choices))
        .try_map(move |word| choose(choices, &word).map_err(UsageError))
}

pub fn flag_value<T: Clone + Send + Sync + 'static>(
    read: fn(&str) -> Result<T, Message>,
) -> impl TypedValueParser<Value = T> {
    StringValueParser::new().try_map(move |word| read(&word).map_err(UsageError))
}

pub fn indent(word: &str) -> Result<Indent, Message> {
    match word.parse::<NonZeroU8>() {
        Ok(width) => Ok(Indent::Spaces(width)),
        Err(_) if word.eq_ignore_ascii_case("tab") => Ok(Indent::Tab),
        Err(_) => Err(say::expected_indent()),
    }
}

pub fn line_width(word: &str) -> Result<u32, Message> {
    word.parse().map_err(|_| say::expected_number(0))
}

pub fn steps(word: &str) -> Result<u64, Message> {
    word.parse().map_err(|_| say::expected_number(0))
}

pub fn count(word: &str) -> Result<NonZeroUsize, Message> {
    word.parse().map_err(|_| say::expected_number(1))
}

/// `3-9`, `3:9` or `3`.
pub fn lines(word: &str) -> Result<Lines, Message> {
    let number = |digits: &str| match digits.parse::<NonZeroU32>() {
        Ok(number) => Ok(number.get()),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => Ok(u32::MAX),
        Err(_) => Err(say::expected_lines()),
    };
    let (first, last) = word.split_once(['-', ':']).unwrap_or((word, word));
    let lines = number(first)?..=number(last)?;
    if lines.is_empty() { Err(say::lines_backward()) } else { Ok(lines) }
}

pub fn code(word: &str) -> Result<Code, Message> {
    word.parse().map_err(|_| say::unknown_code(word))
}

pub fn warning_code(word: &str) -> Result<Code, Message> {
    let code = word.parse::<Code>().ok().filter(|code| code.severity() == Severity::Warning);
    code.ok_or_else(|| say::not_a_warning(word))
}

/// A list of patterns, which is both a key and a flag.
#[derive(Clone, Copy, PartialEq)]
pub enum List {
    Include,
    Exclude,
}

impl List {
    pub const ALL: [Self; 2] = [Self::Include, Self::Exclude];

    pub fn name(self) -> &'static str {
        match self {
            Self::Include => "include",
            Self::Exclude => "exclude",
        }
    }
}
