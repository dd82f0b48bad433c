//! Every sentence of every diagnostic, in English and Spanish.
//!
//! Each entry becomes a function that takes its blanks and gives a message. An entry does not
//! compile unless it has both languages and each of them uses every blank.

macro_rules! messages {
    ($($(#[$only:meta])? $name:ident($($blank:ident),*) => $english:literal, $spanish:literal;)*) => {$(
        $(#[$only])?
        // Inlining these at their many calls would only lengthen the build.
        #[cold]
        #[inline(never)]
        pub fn $name($($blank: impl Into<crate::diagnostics::Blank>),*) -> crate::diagnostics::Message {
            use crate::diagnostics::{Message, Wording};
            const _: fn() = || {
                _ = format_args!($english $(, $blank = "")*);
                _ = format_args!($spanish $(, $blank = "")*);
            };
            const WORDING: Wording =
                Wording { english: $english, spanish: $spanish, blanks: &[$(stringify!($blank)),*] };
            Message::new(&WORDING, Box::new([$($blank.into()),*]))
        }
    )*};
}

pub(crate) use messages;

mod editor;
mod files;
mod lint;
mod mend;
mod run;
mod syntax;
mod types;

pub use editor::*;
pub use files::*;
pub use lint::*;
pub use mend::*;
pub use run::*;
pub use syntax::*;
pub use types::*;

messages! {
    warning() => "warning", "advertencia";
    help() => "help", "ayuda";
    more_not_shown(count) => "{count} more not shown", "{count} más sin mostrar";
    as_written(text) => "{text}", "{text}";
}
