//! `lint --fix`: applies the fixes that are certain, until none is left.

use super::allow::Allowed;
use super::faithful::is_faithful;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Message, Report};
use crate::limits::{FIX_TOKENS, with_stack_for};
use crate::mend::{self, Fix};
use crate::options::Options;
use crate::source::{Patch, Span};
use crate::support::sort::Sort;
use crate::syntax;
use crate::verdict::within;

/// A round mends all that it can at once. Another is needed only where one fix uncovers the next.
const MOST_ROUNDS: usize = 16;
/// Each reads the whole text. A round takes one, unless a fix is refused.
const MOST_TRIALS: usize = 400;

pub struct Fixed {
    pub text: String,
    /// From the original text to that one.
    pub patch: Patch,
    /// The offset in the original text and the title of each fix, in order.
    pub titles: Vec<(u32, Message)>,
}

/// Fails on a program that is too large.
pub fn fix(text: &str, options: &Options) -> Result<Fixed, Report> {
    within(text, FIX_TOKENS)?;
    let mut fixed = Fixed { text: text.to_owned(), patch: Patch::default(), titles: Vec::new() };
    let mut trials = MOST_TRIALS;
    for _ in 0..MOST_ROUNDS {
        let round = with_stack_for(text.len(), || fixes(&fixed.text, options));
        let round = past_the_gate(&fixed.text, Vec::new(), round, &mut trials);
        if round.is_empty() {
            break;
        }
        fixed.apply(round);
    }
    fixed.titles.order_by(|&(offset, _)| offset);
    Ok(fixed)
}

/// `passed`, and those of `fixes` that the last gate accepts with them. A refusal is narrowed down by
/// halves, so that it costs only the fix at fault.
fn past_the_gate(
    text: &str,
    mut passed: Vec<Fix>,
    mut fixes: Vec<Fix>,
    trials: &mut usize,
) -> Vec<Fix> {
    if fixes.is_empty() || *trials == 0 {
        return passed;
    }
    *trials -= 1;
    let all = Patch::new(passed.iter().chain(&fixes).flat_map(|fix| fix.edits.clone()).collect());
    if all.is_some_and(|all| is_faithful(text, &all.apply(text), all.edits())) {
        passed.append(&mut fixes);
    } else if fixes.len() > 1 {
        let later = fixes.split_off(fixes.len() / 2);
        passed = past_the_gate(text, passed, fixes, trials);
        passed = past_the_gate(text, passed, later, trials);
    }
    passed
}

fn fixes(text: &str, options: &Options) -> Vec<Fix> {
    let analysis = Analysis::new(syntax::parse(text), options.rules, |_, _| false);
    let mut fixes = mend::certain_fixes(&analysis, options.rules);
    if !analysis.syntax_errors.has_errors() {
        let allowed = Allowed::new(&analysis.tree, &options.allow);
        fixes.retain(|fix| !allowed.silences(Code::SplitEquals, fix.edits[0].span));
    }
    fixes
}

impl Fixed {
    /// Makes a suggested edit, and then the certain fixes that it has uncovered.
    pub fn accept(
        &mut self,
        suggestion: &crate::diagnostics::Suggestion,
        options: &Options,
    ) -> Result<(), Report> {
        let (edits, title) = (suggestion.patch.edits().to_vec(), suggestion.title.clone());
        self.apply(vec![Fix { edits, title }]);
        let Fixed { text, patch, titles } = fix(&self.text, options)?;
        let origin = |offset| self.patch.origin_of(Span::empty_at(offset)).start;
        let titles: Vec<_> = titles.into_iter().map(|(at, title)| (origin(at), title)).collect();
        self.titles.extend(titles);
        self.titles.order_by(|&(offset, _)| offset);
        (self.patch, self.text) = (self.patch.then(&patch, &text), text);
        Ok(())
    }

    fn apply(&mut self, round: Vec<Fix>) {
        let mut edits = Vec::new();
        for fix in round {
            let origin = self.patch.origin_of(Span::empty_at(fix.edits[0].span.start));
            self.titles.push((origin.start, fix.title));
            edits.extend(fix.edits);
        }
        let round = Patch::new(edits).expect("the fixes of a round do not overlap");
        self.text = round.apply(&self.text);
        self.patch = self.patch.then(&round, &self.text);
    }
}

#[test]
fn a_fix_that_comments_out_code_costs_only_itself() {
    let text = "int a = 7;\nint b = 8;\nint c = 9;";
    let fix = |(start, new): (usize, &str)| Fix {
        edits: vec![crate::source::Edit::replace(Span::new(start, start + 3), new)],
        title: crate::diagnostics::say::write_text(new),
    };
    let round = [(0, ""), (11, "#"), (22, "")].map(fix).into();
    let passed = past_the_gate(text, Vec::new(), round, &mut { MOST_TRIALS });
    assert_eq!(passed.iter().map(|fix| fix.edits[0].span.start).collect::<Vec<_>>(), [0, 22]);
}
