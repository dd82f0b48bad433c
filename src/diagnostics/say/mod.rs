//! Every sentence of every diagnostic, in English and Spanish.
//!
//! Each entry becomes a function that takes its blanks and gives a [`Message`]. An entry does not
//! compile unless it has both languages and each of them uses every blank.

use super::Message;

macro_rules! messages {
    ($($name:ident($($blank:ident),*) => $english:literal, $spanish:literal;)*) => {$(
        pub fn $name($($blank: impl std::fmt::Display),*) -> super::Message {
            use crate::diagnostics::Language;
            let wording = |language, blanks: &[String]| {
                let [$($blank),*] = blanks else { unreachable!("a message holds its own blanks") };
                match language {
                    Language::English => format!($english $(, $blank = $blank)*),
                    Language::Spanish => format!($spanish $(, $blank = $blank)*),
                }
            };
            super::Message::new(wording, &[$(&$blank),*])
        }
    )*};
}

mod editor;
mod files;
mod lint;
mod run;
mod syntax;
mod types;

pub use editor::*;
pub use files::*;
pub use lint::*;
pub use run::*;
pub use syntax::*;
pub use types::*;

messages! {
    warning() => "warning", "advertencia";
    help() => "help", "ayuda";
    more_not_shown(count) => "{count} more not shown", "{count} más sin mostrar";
    as_written(text) => "{text}", "{text}";
}
