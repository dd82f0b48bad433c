//! The styles, as the points on which they differ.

use std::num::NonZeroU8;

use crate::options::{Indent, Options, Style};

/// A tab counts as this many columns.
pub const TAB_COLUMNS: usize = 4;

#[derive(Clone, Copy)]
pub struct Layout {
    /// `if (a) {`, against `if(a){`.
    pub spaces_headers: bool,
    /// `for (; a; )`, against `for (; a;)`.
    pub spaces_empty_step: bool,
    /// `} else` and `} while`, against a line for each.
    pub continues_after_brace: bool,
    /// `2 ^ n`, against `2^n`.
    pub spaces_powers: bool,
    /// `{x: 1}`, against `{x:1}`.
    pub spaces_field_values: bool,
    /// Whether a comment stays after a brace or a header, as it always does after a `;`, and
    /// stays aligned with its neighbours.
    pub keeps_trailing_comments: bool,
    /// Whether `};` stays on one line.
    pub keeps_semicolon_at_brace: bool,
    pub flat_else_if: bool,
    pub keep_blank_lines: bool,
    pub keep_rows: bool,
    /// 0 never wraps.
    pub line_width: usize,
    pub indent: Indent,
}

const CLASSIC: Layout = Layout {
    spaces_headers: false,
    spaces_empty_step: false,
    continues_after_brace: false,
    spaces_powers: false,
    spaces_field_values: true,
    keeps_trailing_comments: false,
    keeps_semicolon_at_brace: false,
    flat_else_if: false,
    keep_blank_lines: false,
    keep_rows: false,
    line_width: 0,
    indent: Indent::Tab,
};

const COURSE: Layout = Layout {
    spaces_headers: true,
    spaces_empty_step: true,
    continues_after_brace: true,
    spaces_powers: true,
    spaces_field_values: false,
    ..CLASSIC
};

const MODERN: Layout = Layout {
    spaces_empty_step: false,
    spaces_field_values: true,
    keeps_trailing_comments: true,
    keeps_semicolon_at_brace: true,
    flat_else_if: true,
    keep_blank_lines: true,
    keep_rows: true,
    line_width: 100,
    indent: Indent::Spaces(NonZeroU8::new(4).unwrap()),
    ..COURSE
};

impl From<&Options> for Layout {
    fn from(options: &Options) -> Self {
        let own = match options.style {
            Style::Classic => CLASSIC,
            Style::Course => COURSE,
            Style::Modern => MODERN,
        };
        Self {
            indent: options.chosen_indent().unwrap_or(own.indent),
            flat_else_if: options.chosen_flat_else_if().unwrap_or(own.flat_else_if),
            keep_blank_lines: options.keep_blank_lines.unwrap_or(own.keep_blank_lines),
            keep_rows: options.keep_rows.unwrap_or(own.keep_rows),
            line_width: options.line_width.map_or(own.line_width, |width| width as usize),
            ..own
        }
    }
}

impl Layout {
    /// The byte that indents a line to `level`, and how many of it.
    #[inline]
    pub fn indentation(&self, level: usize) -> (u8, usize) {
        match self.indent {
            Indent::Tab => (b'\t', level),
            Indent::Spaces(width) => (b' ', level * usize::from(width.get())),
        }
    }

    #[inline]
    pub fn columns_of(&self, level: usize) -> usize {
        let (byte, count) = self.indentation(level);
        if byte == b'\t' { count * TAB_COLUMNS } else { count }
    }
}
