//! W0532: a directive that does nothing where it stands, or an `allow` of no warning.
//!
//! ```text
//! print(1); # fmt: off
//! ```

use crate::diagnostics::{Code, Severity, messages};
use crate::format::idle_directives;
use crate::lint::allow::words_after_allow;
use crate::lint::warnings::Warnings;
use crate::syntax::{Directive, Tree};

messages! {
    idle_directive(directive) => "`# {directive}` has no effect here", "`# {directive}` no tiene efecto aquí";
    where_off_goes() =>
        "put it on a line of its own between statements, outside any other such region",
        "ponlo en una línea propia entre sentencias, fuera de otra región sin formato";
    where_on_goes() =>
        "it ends a `# fmt: off` of the same block, between statements",
        "sirve para cerrar un `# fmt: off` del mismo bloque, entre sentencias";
    where_skip_goes() =>
        "put it after the `;` or `}}` that ends a statement, on the same line",
        "ponlo después del `;` o la `}}` que termina una sentencia, en la misma línea";
    where_unfinished_goes() =>
        "put it among the comments that open the file, before any code",
        "ponlo entre los comentarios que abren el archivo, antes de cualquier código";
    allow_of_unknown(code) =>
        "`{code}` is not the code of a warning, so it cannot be allowed",
        "`{code}` no es el código de una advertencia, así que no se puede silenciar";
    allow_of_nothing() => "this `allow` names no code", "este `allow` no nombra ningún código";
    where_codes_are() =>
        "write a code such as `W0506`; `slsfmt explain` lists them",
        "escribe un código como `W0506`; `slsfmt explain` muestra la lista";
}

pub fn check(tree: &Tree, warnings: &mut Warnings) {
    for (comment, directive) in idle_directives(tree) {
        warnings.say(Code::IdleDirective, comment.span, || match directive {
            Directive::Off => (idle_directive("fmt: off"), where_off_goes()),
            Directive::On => (idle_directive("fmt: on"), where_on_goes()),
            Directive::Skip => (idle_directive("fmt: skip"), where_skip_goes()),
        });
    }
    for comment in &tree.comments {
        if comment.before > 0 && comment.says_unfinished(tree.text) {
            let words = || (idle_directive("slsfmt: unfinished"), where_unfinished_goes());
            warnings.say(Code::IdleDirective, comment.span, words);
        }
        let Some(words) = words_after_allow(*comment, tree.text) else { continue };
        let looks_like_code = |word: &&str| {
            word.len() > 2
                && word.starts_with(['E', 'W', 'e', 'w'])
                && word[1..].bytes().all(|byte| byte.is_ascii_digit())
        };
        let codes: Vec<_> = words.filter(looks_like_code).collect();
        let is_warning = |word: &str| {
            word.parse::<Code>().is_ok_and(|code| code.severity() == Severity::Warning)
        };
        let message = match codes.iter().find(|word| !is_warning(word)) {
            Some(unknown) => allow_of_unknown(unknown),
            None if codes.is_empty() => allow_of_nothing(),
            None => continue,
        };
        warnings.say(Code::IdleDirective, comment.span, || (message, where_codes_are()));
    }
}
