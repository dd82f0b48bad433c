//! `lint --fix`: applies the fixes that are certain, until none is left.

use super::allow::Allowed;
use super::faithful::is_faithful;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Message, Report, say};
use crate::limits::{FIX_TOKENS, with_stack_for};
use crate::mend::{self, Fix};
use crate::options::Options;
use crate::source::{Patch, Span};
use crate::support::sort::Sort;
use crate::syntax;
use crate::verdict::within;

/// A round mends all that it can at once. Another is needed only where one fix uncovers the next.
const MOST_ROUNDS: usize = 16;

pub struct Fixed {
    pub text: String,
    /// From the original text to that one.
    pub patch: Patch,
    /// The offset in the original text and the title of each fix, in order.
    pub titles: Vec<(u32, Message)>,
}

/// Fails on a program that is too large, or if the last gate refuses the result, which would be a
/// fault in slsfmt.
pub fn fix(text: &str, options: &Options) -> Result<Fixed, Report> {
    within(text, FIX_TOKENS)?;
    let mut fixed = Fixed { text: text.to_owned(), patch: Patch::default(), titles: Vec::new() };
    for _ in 0..MOST_ROUNDS {
        let round = with_stack_for(text.len(), || fixes(&fixed.text, options));
        if round.is_empty() {
            break;
        }
        fixed.apply(round);
    }
    fixed.titles.order_by(|&(offset, _)| offset);
    fixed.verified(text)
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

    fn verified(self, original: &str) -> Result<Self, Report> {
        if self.titles.is_empty() || is_faithful(original, &self.text, self.patch.edits()) {
            return Ok(self);
        }
        Err(Report::about_file(Code::InternalFault, say::fixes_refused(), None))
    }
}

#[test]
fn a_fix_that_comments_out_code_is_refused() {
    let text = "int a = 7;";
    let mut fixed = Fixed { text: text.to_owned(), patch: Patch::default(), titles: Vec::new() };
    let edits = vec![crate::source::Edit::replace(Span::new(0, 3), "#")];
    fixed.apply(vec![Fix { edits, title: say::write_text("#") }]);
    let refusal = fixed.verified(text).err().unwrap();
    assert_eq!(refusal.diagnostics()[0].code(), Code::InternalFault);
}
