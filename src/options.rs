//! What a caller can choose.

use std::num::NonZeroU8;

use crate::diagnostics::Code;

/// How to check and lay out a program. Start from [`Options::default`] and set fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The layout.
    pub style: Style,
    /// The type rules.
    pub rules: Rules,
    /// One level of indentation.
    pub indent: Indent,
    /// Keeps `else if` on one line, and its chain at one level.
    pub flat_else_if: bool,
    /// Drops the parentheses that change nothing.
    pub remove_parens: bool,
    /// When false, only syntax errors are reported.
    pub typecheck: bool,
    /// Warnings that are not reported.
    pub allow: Vec<Code>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            style: Style::default(),
            rules: Rules::default(),
            indent: Indent::default(),
            flat_else_if: false,
            remove_parens: false,
            typecheck: true,
            allow: Vec::new(),
        }
    }
}

/// A layout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// The original SLSParser's: `if(a){`, with `else` on a line of its own.
    #[default]
    Classic,
    /// The course's: `if (a) {` and `} else {`.
    Course,
}

/// A set of type rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rules {
    /// The original SLSParser's: a variable needs a value before it is an operand.
    #[default]
    Classic,
    /// The course's: a variable with no value fits anywhere, and strings do not add to numbers.
    Course,
}

/// One level of indentation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Indent {
    /// One tab.
    #[default]
    Tab,
    /// This many spaces.
    Spaces(NonZeroU8),
}
