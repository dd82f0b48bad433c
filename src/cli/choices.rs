//! The settings, and the words for their values, shared by the flags and `slsfmt.toml`.

use std::num::{NonZeroU8, NonZeroUsize};

use clap::ColorChoice;
use clap::builder::{PossibleValuesParser, StringValueParser, TypedValueParser};
use clap_complete::Shell;

use super::outcome::UsageError;
use super::say;
use crate::diagnostics::{Code, Language, Message, Severity};
use crate::dump::Stage;
use crate::options::{Indent, Options, Rules, Style};
use crate::source::LineEnding;

pub type Choices<T> = &'static [(&'static str, T)];

pub const STYLES: Choices<Style> =
    &[("classic", Style::Classic), ("course", Style::Course), ("modern", Style::Modern)];
pub const RULES: Choices<Rules> = &[("classic", Rules::Classic), ("course", Rules::Course)];
pub const LANGUAGES: Choices<Language> = &[("en", Language::English), ("es", Language::Spanish)];
pub const LINE_ENDINGS: Choices<Endings> = &[
    ("auto", Endings(None)),
    ("lf", Endings(Some(LineEnding::Lf))),
    ("crlf", Endings(Some(LineEnding::Crlf))),
];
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

/// The line ending to write. `None` keeps the input's.
#[derive(Clone, Copy, Debug)]
pub struct Endings(pub Option<LineEnding>);

#[derive(Clone, Copy, PartialEq)]
pub enum OutputFormat {
    Full,
    Short,
    Json,
    Github,
}

/// What the flags, or one `slsfmt.toml`, have set.
#[derive(Default)]
pub struct Chosen {
    pub style: Option<Style>,
    pub rules: Option<Rules>,
    pub indent: Option<Indent>,
    pub line_width: Option<u32>,
    pub keep_blank_lines: Option<bool>,
    pub flat_else_if: Option<bool>,
    pub remove_parens: Option<bool>,
    pub typecheck: Option<bool>,
    pub endings: Option<Endings>,
    pub allow: Vec<Code>,
}

impl Chosen {
    pub fn apply(&self, options: &mut Options, line_ending: &mut Option<LineEnding>) {
        options.style = self.style.unwrap_or(options.style);
        options.rules = self.rules.unwrap_or(options.rules);
        self.indent.inspect(|&indent| options.set_indent(indent));
        self.flat_else_if.inspect(|&is_flat| options.set_flat_else_if(is_flat));
        options.line_width = self.line_width.or(options.line_width);
        options.keep_blank_lines = self.keep_blank_lines.or(options.keep_blank_lines);
        options.remove_parens = self.remove_parens.unwrap_or(options.remove_parens);
        options.typecheck = self.typecheck.unwrap_or(options.typecheck);
        options.allow.extend(&self.allow);
        *line_ending = self.endings.map_or(*line_ending, |Endings(chosen)| chosen);
    }
}

pub fn choose<T: Copy>(choices: Choices<T>, word: &str) -> Result<T, Message> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    found.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(name, _)| format!("\"{name}\"")).collect();
        say::expected_one_of(names.join(", "))
    })
}

pub fn flag_choice<T: Copy + Send + Sync>(choices: Choices<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name))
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

pub fn code(word: &str) -> Result<Code, Message> {
    word.parse().map_err(|_| say::unknown_code(word))
}

pub fn warning_code(word: &str) -> Result<Code, Message> {
    let code = word.parse::<Code>().ok().filter(|code| code.severity() == Severity::Warning);
    code.ok_or_else(|| say::not_a_warning(word))
}
