//! Checks a program. Any errors go through `mend`, which rewords them and adds suggestions.

use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, Findings, Message, Report, say};
use crate::limits::{NAMES_AND_COMMENTS, RUN_TOKENS};
use crate::mend;
use crate::options::{Options, Rules};
use crate::source::Span;
use crate::syntax::{self, Tree};
use crate::types::Checked;

/// Refuses a program of more than `most` tokens.
pub fn within(text: &str, most: usize) -> Result<(), Report> {
    if syntax::has_more_tokens(text, most) {
        Err(too_large(say::too_many_tokens(most)))
    } else {
        Ok(())
    }
}

pub fn too_large(reason: Message) -> Report {
    Report::about_file(Code::InputTooLarge, reason, Some(say::split_the_program()))
}

/// The errors of a program that is too large to hold, with no suggestions.
pub fn errors_in_batches(text: &str, options: &Options) -> Findings {
    let mut checked = Checked::new(text, options.rules, None);
    let mut findings = Findings::default();
    syntax::for_each_batch(text, |batch| {
        findings.absorb(batch.findings.clone());
        if options.typecheck && !batch.gave_up {
            checked.check(&batch.tree);
        }
        let has_room = checked.names.count() <= NAMES_AND_COMMENTS;
        if !has_room {
            let message = say::too_many_names(NAMES_AND_COMMENTS);
            findings.push(Diagnostic::new(Code::InputTooLarge, Span::default(), message));
        }
        has_room
    });
    findings.absorb(checked.findings);
    findings
}

/// What could be made of a program, and its errors if it has any.
pub type Judged<T> = (T, Result<(), Report>);

/// The analysis of a program that has no errors, and is small enough to make code for.
pub fn sound_analysis(text: &str, rules: Rules) -> Result<Analysis<'_>, Report> {
    within(text, RUN_TOKENS)?;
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
