//! Runs every check on one program.

use std::sync::{Arc, OnceLock};

use foldhash::HashSet;

use super::allow::Allowed;
use super::checks;
use super::evidence::Evidence;
use super::program::Program;
use super::warnings::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Report, say};
use crate::limits::{TREE_TOKENS, with_stack_for};
use crate::mend::Explained;
use crate::options::Options;
use crate::source::Span;
use crate::support::threads;
use crate::verdict::errors_in_batches;
use crate::{mend, syntax};

/// A program's analysis, made so that its warnings can be asked for later.
pub struct Linted<'s> {
    pub analysis: Analysis<'s>,
    allowed: Arc<Allowed>,
    options: Options,
}

/// The errors and warnings of a program.
pub fn lint(text: &str, options: &Options) -> Report {
    with_stack_for(text.len(), || {
        if !syntax::has_more_tokens(text, TREE_TOKENS) {
            return Linted::new(text, options).report();
        }
        let mut findings = errors_in_batches(text, options);
        if !options.allow.contains(&Code::FlowTooComplex) {
            let message = say::too_large_for_warnings(TREE_TOKENS);
            findings.push(Diagnostic::new(Code::FlowTooComplex, Span::default(), message));
        }
        Report::new(findings, text)
    })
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
        let lint = |text: &str| Linted::new(text, options).explained().findings;
        Report::new(mend::suggest(self.explained(), analysis, options, &lint), analysis.tree.text)
    }

    fn explained(&self) -> Explained {
        let analysis = &self.analysis;
        let allowed = &*self.allowed;
        let mut findings = analysis.findings(self.options.typecheck);
        // After a syntax error the tree lacks statements, so warnings about the rest could be
        // false.
        if analysis.is_fully_checked() {
            self.add_warnings(&mut findings);
        }
        let mut explained = mend::explained(findings, &analysis.tree);
        explained.findings.take_where(|each| {
            each.code() == Code::ForeignWord && allowed.silences(each.code(), each.span)
        });
        explained
    }

    /// Gives the warnings and [`Evidence::ruled_out`]. On a large program, one thread starts with the
    /// checks of the text and the other with the flow analysis, and they share what is left.
    fn run_checks(&self) -> (Warnings<'_>, HashSet<Span>) {
        let analysis = &self.analysis;
        let allowed = &*self.allowed;
        let indexed = OnceLock::new();
        let program = || indexed.get_or_init(|| Program::new(analysis));
        let tasks = threads::Tasks::new(checks::OF_THE_TEXT.len());
        let check_the_text = || {
            tasks.take_all(|at| {
                let mut warnings = Warnings::new(allowed);
                checks::OF_THE_TEXT[at](program(), &mut warnings);
                warnings
            })
        };
        let check_the_run = || {
            analysis.flow();
            let evidence = Evidence::of(program(), self.options.typecheck);
            let mut warnings = Warnings::new(allowed);
            checks::OF_THE_RUN.iter().for_each(|check| check(program(), &evidence, &mut warnings));
            check_the_text();
            (warnings, evidence.ruled_out)
        };
        let ((), (of_the_run, ruled_out)) =
            threads::both(analysis.tree.text.len(), check_the_text, check_the_run);
        let mut all = Warnings::new(allowed);
        tasks.into_results().chain([of_the_run]).for_each(|each| all.absorb(each));
        (all, ruled_out)
    }

    fn add_warnings(&self, findings: &mut Findings) {
        let analysis = &self.analysis;
        let (warnings, ruled_out) = self.run_checks();

        // The checker reads the text in order, so it misses a value that an earlier round of a loop gave.
        let is_false_alarm = |span: Span| {
            analysis
                .tree
                .run_at(span)
                .tokens()
                .any(|token| ruled_out.contains(&analysis.tree.token_span(token)))
        };
        findings.take_where(|each| {
            matches!(each.code(), Code::UnknownCopied | Code::UnknownUsed)
                && ruled_out.contains(&each.span)
        });
        let faults = analysis
            .notes
            .faults
            .iter()
            .filter(|fault| fault.warning.is_none() || !is_false_alarm(fault.span));
        warnings.add_to(findings, faults.copied());
    }
}
