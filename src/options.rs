//! What a caller can choose.

use std::num::NonZeroU8;

use crate::diagnostics::Code;

/// How to check and lay out a program. Start from [`Options::default`] and set fields.
///
/// A layout option that is left as it was takes the style's own value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The layout.
    pub style: Style,
    /// The type rules.
    pub rules: Rules,
    /// One level of indentation. See also [`Options::set_indent`].
    pub indent: Indent,
    /// Keeps `else if` on one line, and its chain at one level. See also
    /// [`Options::set_flat_else_if`].
    pub flat_else_if: bool,
    /// Keeps one of each run of blank lines.
    pub keep_blank_lines: Option<bool>,
    /// Keeps the line breaks, tables and one-line guards that the author typed. It has an effect
    /// only with a line width.
    pub keep_rows: Option<bool>,
    /// The columns at which lines are wrapped, or 0 to give each statement one line.
    pub line_width: Option<u32>,
    /// Drops the parentheses that change nothing.
    pub remove_parens: bool,
    /// When false, only syntax errors are reported.
    pub typecheck: bool,
    /// Warnings that are not reported.
    pub allow: Vec<Code>,
    indent_is_set: bool,
    flat_else_if_is_set: bool,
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
            keep_blank_lines: None,
            keep_rows: None,
            line_width: None,
            indent_is_set: false,
            flat_else_if_is_set: false,
        }
    }
}

impl Options {
    /// Sets the indentation so that it wins over the style's own even if it is the default, a tab.
    pub fn set_indent(&mut self, indent: Indent) {
        (self.indent, self.indent_is_set) = (indent, true);
    }

    /// Sets `flat_else_if` so that it wins over the style's own even if it is the default, false.
    pub fn set_flat_else_if(&mut self, is_flat: bool) {
        (self.flat_else_if, self.flat_else_if_is_set) = (is_flat, true);
    }

    pub(crate) fn chosen_indent(&self) -> Option<Indent> {
        (self.indent_is_set || self.indent != Indent::default()).then_some(self.indent)
    }

    pub(crate) fn chosen_flat_else_if(&self) -> Option<bool> {
        (self.flat_else_if_is_set || self.flat_else_if).then_some(self.flat_else_if)
    }

    pub(crate) fn without_typecheck(&self) -> Self {
        Self { typecheck: false, ..self.clone() }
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
    /// For formatting on save: keeps blank lines, rows and tables, and wraps at 100 columns.
    Modern,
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
