//! The two styles, as the points on which they differ.

use crate::options::{Indent, Options, Style};

#[derive(Clone, Copy)]
pub struct Layout {
    /// `if (a) {` and `for (; a; )`, against `if(a){` and `for(; a;)`.
    pub spaces_headers: bool,
    /// `} else` and `} while`, against a line for each.
    pub continues_after_brace: bool,
    /// `2 ^ n`, against `2^n`.
    pub spaces_powers: bool,
    /// `{x: 1}`, against `{x:1}`.
    pub spaces_field_values: bool,
    pub flat_else_if: bool,
    pub indent_byte: u8,
    pub indent_width: usize,
}

impl From<&Options> for Layout {
    fn from(options: &Options) -> Self {
        let is_course = options.style == Style::Course;
        let (indent_byte, indent_width) = match options.indent {
            Indent::Tab => (b'\t', 1),
            Indent::Spaces(width) => (b' ', width.get().into()),
        };
        Self {
            spaces_headers: is_course,
            continues_after_brace: is_course,
            spaces_powers: is_course,
            spaces_field_values: !is_course,
            flat_else_if: options.flat_else_if,
            indent_byte,
            indent_width,
        }
    }
}
