//! Directives that do nothing.

use super::allow::words_after_allow;
use super::uses::Uses;
use super::warnings::Warnings;
use crate::diagnostics::{Code, Severity, say};
use crate::format::idle_directives;
use crate::syntax::Directive;

pub fn check(Uses { tree, .. }: &Uses, warnings: &mut Warnings) {
    for (comment, directive) in idle_directives(tree) {
        warnings.say(Code::IdleDirective, comment.span, || match directive {
            Directive::Off => (say::idle_directive("fmt: off"), say::where_off_goes()),
            Directive::On => (say::idle_directive("fmt: on"), say::where_on_goes()),
            Directive::Skip => (say::idle_directive("fmt: skip"), say::where_skip_goes()),
        });
    }
    for comment in &tree.comments {
        let Some(words) = words_after_allow(comment.body(tree.text)) else { continue };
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
            Some(unknown) => say::allow_of_unknown(unknown),
            None if codes.is_empty() => say::allow_of_nothing(),
            None => continue,
        };
        warnings.say(Code::IdleDirective, comment.span, || (message, say::where_codes_are()));
    }
}
