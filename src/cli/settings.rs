//! The options that can be set both by a flag and by a key of `slsfmt.toml`.
//!
//! Each is one row of [`SETTINGS`]. Its flag, its key and its line of help all come from that row.

use std::path::PathBuf;

use super::choices::{self, LINE_ENDINGS, RULES, STYLES, choose, word_for, words_of};
use crate::diagnostics::{Message, messages};
use crate::format::Layout;
use crate::options::{Indent, Options};
use crate::source::LineEnding;

messages! {
    style_help() => "classic (default), course or modern", "classic (predeterminado), course o modern";
    rules_help() => "Type rules: classic (default) or course", "De tipos: classic (predeterminado) o course";
    indent_help() => "Indent with N spaces, or with `tab`", "Sangría de N espacios, o `tab`";
    line_width_help() => "Wrap lines at N columns; 0 never wraps", "Parte las líneas en N columnas; 0 no parte";
    keep_blank_lines_help() => "Keep one blank line of each run", "Conserva una línea en blanco de cada grupo";
    keep_rows_help() => "Keep your line breaks and tables when wrapping", "Conserva tus cortes de línea y tus tablas";
    flat_else_if_help() => "Keep `else if` on one line", "Deja `else if` en una sola línea";
    remove_parens_help() => "Drop parentheses that change nothing", "Quita los paréntesis que no cambian nada";
    no_typecheck_help() => "Format whatever parses", "Formatea sin verificar los tipos";
    line_ending_help() => "lf, crlf or auto (default)", "lf, crlf o auto (predeterminado)";
    allow_help() => "Do not report this warning", "No informa esta advertencia";
    style_name() => "STYLE", "ESTILO";
    rules_name() => "RULES", "REGLAS";
    number() => "N", "N";
    code() => "CODE", "CÓDIGO";
    ending() => "END", "FIN";
}

pub struct Setting {
    /// The key, and the flag without its `--`.
    pub name: &'static str,
    pub help: fn() -> Message,
    pub topic: Topic,
    pub form: Form,
    /// Its value as TOML, for a list that of each item.
    pub get: fn(&Values) -> Vec<String>,
}

/// What a setting decides.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Layout,
    Types,
    Warnings,
}

pub enum Form {
    /// `--name` and `--no-name`. The help shows the one that departs from `usual`.
    Switch { usual: bool, set: fn(&mut Values, bool) },
    /// `--name WORD`. A shell completes `words`, if there are any.
    Word { placeholder: fn() -> Message, words: fn() -> Vec<&'static str>, set: SetWord },
    /// `--name WORD,WORD`, and a list of strings as a key. Each word adds to the earlier ones.
    List { placeholder: fn() -> Message, add: SetWord },
}

/// Fails with the reason why the word is not valid.
pub type SetWord = fn(&mut Values, &str) -> Result<(), Message>;

/// What the settings decide.
#[derive(Default)]
pub struct Values {
    pub options: Options,
    /// `None` keeps that of the input.
    pub line_ending: Option<LineEnding>,
    /// The name of a setting and who set it, each time that one did.
    pub origins: Vec<(&'static str, Origin)>,
}

#[derive(Clone)]
pub enum Origin {
    File(PathBuf),
    Flag(String),
}

pub static SETTINGS: &[Setting] = &[
    Setting {
        name: "style",
        help: style_help,
        get: |of| quoted(word_for(STYLES, of.options.style)),
        topic: Topic::Layout,
        form: Form::Word {
            placeholder: style_name,
            words: || words_of(STYLES),
            set: |to, word| choose(STYLES, word).map(|style| to.options.style = style),
        },
    },
    Setting {
        name: "rules",
        help: rules_help,
        get: |of| quoted(word_for(RULES, of.options.rules)),
        topic: Topic::Types,
        form: Form::Word {
            placeholder: rules_name,
            words: || words_of(RULES),
            set: |to, word| choose(RULES, word).map(|rules| to.options.rules = rules),
        },
    },
    Setting {
        name: "indent",
        help: indent_help,
        get: |of| match layout(of).indent {
            Indent::Tab => quoted("tab"),
            Indent::Spaces(width) => plain(width),
        },
        topic: Topic::Layout,
        form: Form::Word {
            placeholder: number,
            words: Vec::new,
            set: |to, word| choices::indent(word).map(|indent| to.options.set_indent(indent)),
        },
    },
    Setting {
        name: "line-width",
        help: line_width_help,
        get: |of| plain(layout(of).line_width),
        topic: Topic::Layout,
        form: Form::Word {
            placeholder: number,
            words: Vec::new,
            set: |to, word| {
                choices::line_width(word).map(|width| to.options.line_width = Some(width))
            },
        },
    },
    Setting {
        name: "keep-blank-lines",
        help: keep_blank_lines_help,
        get: |of| plain(layout(of).keep_blank_lines),
        topic: Topic::Layout,
        form: Form::Switch {
            usual: false,
            set: |to, is_on| to.options.keep_blank_lines = Some(is_on),
        },
    },
    Setting {
        name: "keep-rows",
        help: keep_rows_help,
        get: |of| plain(layout(of).keep_rows),
        topic: Topic::Layout,
        form: Form::Switch { usual: false, set: |to, is_on| to.options.keep_rows = Some(is_on) },
    },
    Setting {
        name: "flat-else-if",
        help: flat_else_if_help,
        get: |of| plain(layout(of).flat_else_if),
        topic: Topic::Layout,
        form: Form::Switch { usual: false, set: |to, is_on| to.options.set_flat_else_if(is_on) },
    },
    Setting {
        name: "remove-parens",
        help: remove_parens_help,
        get: |of| plain(of.options.remove_parens),
        topic: Topic::Layout,
        form: Form::Switch { usual: false, set: |to, is_on| to.options.remove_parens = is_on },
    },
    Setting {
        name: "typecheck",
        help: no_typecheck_help,
        get: |of| plain(of.options.typecheck),
        topic: Topic::Types,
        form: Form::Switch { usual: true, set: |to, is_on| to.options.typecheck = is_on },
    },
    Setting {
        name: "line-ending",
        help: line_ending_help,
        get: |of| quoted(word_for(LINE_ENDINGS, of.line_ending)),
        topic: Topic::Layout,
        form: Form::Word {
            placeholder: ending,
            words: || words_of(LINE_ENDINGS),
            set: |to, word| choose(LINE_ENDINGS, word).map(|ending| to.line_ending = ending),
        },
    },
    Setting {
        name: "allow",
        help: allow_help,
        get: |of| of.options.allow.iter().flat_map(|code| quoted(code.as_str())).collect(),
        topic: Topic::Warnings,
        form: Form::List {
            placeholder: code,
            add: |to, word| choices::warning_code(word).map(|code| to.options.allow.push(code)),
        },
    },
];

fn plain(value: impl ToString) -> Vec<String> {
    vec![value.to_string()]
}

fn quoted(word: &str) -> Vec<String> {
    vec![format!("\"{word}\"")]
}

fn layout(values: &Values) -> Layout {
    Layout::from(&values.options)
}

/// The value that a flag gave to a setting.
pub enum Given {
    Switch(bool),
    Word(String),
}

impl Setting {
    pub fn opposite_name(&self) -> String {
        format!("no-{}", self.name)
    }

    pub fn is_set_by(&self, flag: &str) -> bool {
        flag.strip_prefix("no-").unwrap_or(flag) == self.name
    }

    pub fn apply(&self, given: &Given, to: &mut Values) {
        to.origins.push((self.name, Origin::Flag(self.spelled(given).remove(0))));
        match (&self.form, given) {
            (Form::Switch { set, .. }, &Given::Switch(is_on)) => set(to, is_on),
            (Form::Word { set, .. } | Form::List { add: set, .. }, Given::Word(word)) => {
                set(to, word).expect("clap has checked the word");
            }
            _ => unreachable!("a flag is read in the form of its setting"),
        }
    }

    /// The flag as it would be typed again.
    pub fn spelled(&self, given: &Given) -> Vec<String> {
        match given {
            Given::Switch(true) => vec![format!("--{}", self.name)],
            Given::Switch(false) => vec![format!("--{}", self.opposite_name())],
            Given::Word(word) => vec![format!("--{}", self.name), word.clone()],
        }
    }
}
