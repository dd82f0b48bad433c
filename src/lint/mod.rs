//! Warnings: code that the type rules accept, but that is probably wrong.

mod allow;
mod fix;
mod paths;
mod patterns;
mod unused;

pub use fix::fix;

use std::rc::Rc;

use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Report, Severity, say};
use crate::limits::with_stack_for;
use crate::options::Options;
use crate::source::Span;
use crate::syntax;
use allow::Allowed;

/// The errors and warnings of a program.
pub fn lint(text: &str, options: &Options) -> Report {
    with_stack_for(text.len(), || {
        let parse = syntax::parse(text);
        let allowed = Rc::new(Allowed::new(&parse.tree, &options.allow));
        let mut warnings = Warnings { findings: Findings::default(), allowed: Rc::clone(&allowed) };
        let analysis =
            Analysis::new(parse, options.rules, move |code, span| !allowed.silences(code, span));

        patterns::in_expressions(&analysis, &mut warnings);
        // Where statements are missing, what is said of the others would be guesswork.
        if !analysis.syntax_errors.has_errors() && analysis.checked.types.passed_limit().is_none() {
            patterns::in_statements(&analysis.tree, &mut warnings);
            unused::variables(&analysis, &mut warnings);
            match analysis.flow() {
                Some(flow) => paths::report(flow, &analysis, options.typecheck, &mut warnings),
                None => too_complex(&mut warnings),
            }
        }

        let mut findings = analysis.syntax_errors;
        if options.typecheck {
            findings.absorb(analysis.checked.findings);
        }
        findings.absorb(warnings.findings);
        Report::new(findings, text)
    })
}

fn too_complex(warnings: &mut Warnings) {
    warnings.add(Code::FlowTooComplex, Span::default(), |code, span| {
        Diagnostic::new(code, span, say::flow_too_complex())
    });
}

struct Warnings {
    findings: Findings,
    allowed: Rc<Allowed>,
}

impl Warnings {
    fn add(&mut self, code: Code, span: Span, build: impl FnOnce(Code, Span) -> Diagnostic) {
        if !self.allowed.silences(code, span) {
            self.findings.push_with(Severity::Warning, span.start, || build(code, span));
        }
    }
}
