//! Checks a program. Any errors go through `mend`, which rewords them and adds suggestions.

use crate::analysis::Analysis;
use crate::diagnostics::{Findings, Report};
use crate::mend;
use crate::options::{Options, Rules};
use crate::syntax::{self, Tree};
use crate::types::Checked;

/// What could be made of a program, and its errors if it has any.
pub type Judged<T> = (T, Result<(), Report>);

/// The analysis of a program that has no errors.
pub fn sound_analysis(text: &str, rules: Rules) -> Result<Analysis<'_>, Report> {
    let (analysis, verdict) = judged_analysis(text, rules);
    verdict.map(|()| analysis)
}

pub fn judged_analysis(text: &str, rules: Rules) -> Judged<Analysis<'_>> {
    let analysis = Analysis::new(syntax::parse(text), rules, |_, _| false);
    let mut options = Options::default();
    options.rules = rules;
    let has_errors = analysis.findings(true).has_errors();
    let verdict = if has_errors { Err(errors(&analysis, &options)) } else { Ok(()) };
    (analysis, verdict)
}

/// The tree alone, if the program has no errors. It does not keep the type of every part.
pub fn sound_tree<'s>(text: &'s str, options: &Options) -> Result<Tree<'s>, Report> {
    let (tree, verdict) = judged_tree(text, options);
    verdict.map(|()| tree)
}

pub fn judged_tree<'s>(text: &'s str, options: &Options) -> Judged<Tree<'s>> {
    let parse = syntax::parse(text);
    let has_type_errors = || {
        let mut checked = Checked::new(text, options.rules, None);
        checked.check(&parse.tree);
        checked.findings.has_errors()
    };
    if parse.findings.has_errors() || options.typecheck && has_type_errors() {
        let analysis = Analysis::new(parse, options.rules, |_, _| false);
        let report = errors(&analysis, options);
        return (analysis.tree, Err(report));
    }
    (parse.tree, Ok(()))
}

fn errors(analysis: &Analysis, options: &Options) -> Report {
    let explained = mend::explained(analysis.findings(options.typecheck), &analysis.tree);
    let no_warnings = |_: &str| Findings::default();
    Report::new(mend::suggest(explained, analysis, options, &no_warnings), analysis.tree.text)
}
