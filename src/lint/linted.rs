//! Runs every check on one program.

use std::sync::Arc;

use super::allow::Allowed;
use super::checks;
use super::evidence::Evidence;
use super::program::Program;
use super::warnings::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Findings, Report};
use crate::habits::{self, Explained};
use crate::limits::with_stack_for;
use crate::options::Options;
use crate::source::Span;
use crate::{mend, syntax};

/// A program's analysis, made so that its warnings can be asked for later.
pub struct Linted<'s> {
    pub analysis: Analysis<'s>,
    allowed: Arc<Allowed>,
    options: Options,
}

/// The errors and warnings of a program.
pub fn lint(text: &str, options: &Options) -> Report {
    with_stack_for(text.len(), || Linted::new(text, options).report())
}

impl<'s> Linted<'s> {
    pub fn new(text: &'s str, options: &Options) -> Self {
        let parse = syntax::parse(text);
        let allowed = Arc::new(Allowed::new(&parse.tree, &options.allow));
        let for_checker = Arc::clone(&allowed);
        let analysis = Analysis::new(parse, options.rules, move |code, span| {
            !for_checker.silences(code, span)
        });
        Self { analysis, allowed, options: options.clone() }
    }

    pub fn report(&self) -> Report {
        let (analysis, options) = (&self.analysis, &self.options);
        let mut explained = self.explained();
        mend::mend_errors(&mut explained, analysis, options);
        mend::mend_warnings(&mut explained, analysis, options, &|text| {
            Linted::new(text, options).explained().findings
        });
        Report::new(explained.findings, analysis.tree.text)
    }

    fn explained(&self) -> Explained {
        let (analysis, allowed) = (&self.analysis, &*self.allowed);
        let mut findings = analysis.findings(self.options.typecheck);
        // Where statements are missing, nothing sure can be said of the others.
        if analysis.is_whole() {
            self.add_warnings(&mut findings);
        }
        let mut explained = habits::explained(findings, &analysis.tree);
        explained.findings.take_where(|each| {
            each.code() == Code::ForeignWord && allowed.silences(each.code(), each.span)
        });
        explained
    }

    fn add_warnings(&self, findings: &mut Findings) {
        let (analysis, mut warnings) = (&self.analysis, Warnings::new(&self.allowed));
        let program = analysis.while_finding_flow(|| {
            let program = Program::new(analysis);
            checks::OF_THE_TEXT.iter().for_each(|check| check(&program, &mut warnings));
            program
        });
        let evidence = Evidence::of(&program, self.options.typecheck);
        checks::OF_THE_RUN.iter().for_each(|check| check(&program, &evidence, &mut warnings));

        // The checker reads the text in order, so it misses a value that an earlier round of a loop gave.
        let is_false_alarm = |span: Span| {
            analysis
                .tree
                .run_at(span)
                .tokens()
                .any(|token| evidence.ruled_out.contains(&analysis.tree.token_span(token)))
        };
        findings.take_where(|each| {
            matches!(each.code(), Code::UnknownCopied | Code::UnknownUsed)
                && evidence.ruled_out.contains(&each.span)
        });
        let faults = analysis
            .notes
            .faults
            .iter()
            .filter(|fault| fault.warning.is_none() || !is_false_alarm(fault.span));
        warnings.add_to(findings, faults.copied());
    }
}
