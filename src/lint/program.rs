//! Runs every check on one program.

use std::sync::Arc;

use super::allow::Allowed;
use super::uses::Uses;
use super::warnings::Warnings;
use super::{
    arithmetic, conditions, directives, fields, indentation, loops, running, stores, unused,
};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Report};
use crate::habits::{self, Explained};
use crate::limits::with_stack_for;
use crate::options::Options;
use crate::{mend, syntax};

/// The checks that read the text of a whole program. To add one, add it here.
const CHECKS: [fn(&Uses, &mut Warnings); 8] = [
    unused::variables,
    unused::values,
    loops::check,
    conditions::check,
    stores::check,
    fields::check,
    indentation::check,
    directives::check,
];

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
        let mut warnings = Warnings::new(analysis.findings(self.options.typecheck), allowed);
        let mut uses = None;
        analysis.while_finding_flow(|| {
            arithmetic::check(analysis, &mut warnings);
            // Where statements are missing, what is said of the others would be guesswork.
            uses = analysis.is_whole().then(|| Uses::new(analysis));
            if let Some(uses) = &uses {
                CHECKS.iter().for_each(|check| check(uses, &mut warnings));
            }
        });
        uses.inspect(|uses| running::check(uses, self.options.typecheck, &mut warnings));
        let mut explained = habits::explained(warnings.findings, &analysis.tree);
        explained.findings.take_where(|each| {
            each.code() == Code::ForeignWord && allowed.silences(each.code(), each.span)
        });
        explained
    }
}
