//! Collects the warnings that are not silenced.

use super::allow::Allowed;
use crate::diagnostics::{Code, Diagnostic, Findings, Message, Severity};
use crate::source::Span;

pub struct Warnings<'a> {
    pub findings: Findings,
    allowed: &'a Allowed,
    /// Where a warning, silenced or not, has already given a cause for which a run may go wrong.
    foretold: Vec<(Code, Span)>,
}

impl<'a> Warnings<'a> {
    pub fn new(findings: Findings, allowed: &'a Allowed) -> Self {
        Self { findings, allowed, foretold: Vec::new() }
    }

    /// `words` gives the headline and the help.
    pub fn say(&mut self, code: Code, span: Span, words: impl FnOnce() -> (Message, Message)) {
        self.add(code, span, |code, span| {
            let (message, help) = words();
            Diagnostic::new(code, span, message).with_help(help)
        });
    }

    /// `build` is called only if the warning may be shown.
    pub fn add(&mut self, code: Code, span: Span, build: impl FnOnce(Code, Span) -> Diagnostic) {
        use Code::{EndlessLoop, LiteralZeroDivisor, MaybeNoValue, MaybeWrongType, SelfAssignment};
        if matches!(
            code,
            LiteralZeroDivisor | MaybeNoValue | MaybeWrongType | EndlessLoop | SelfAssignment
        ) {
            self.foretold.push((code, span));
        }
        if !self.is_silenced(code, span) {
            self.findings.push_with(Severity::Warning, span.start, || build(code, span));
        }
    }

    pub fn is_silenced(&self, code: Code, span: Span) -> bool {
        self.allowed.silences(code, span)
    }

    /// Whether a warning with one of `codes` overlaps `span`.
    pub fn has_foretold(&self, codes: &[Code], span: Span) -> bool {
        self.foretold.iter().any(|(code, own)| codes.contains(code) && own.overlaps(span))
    }
}
