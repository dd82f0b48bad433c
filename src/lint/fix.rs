//! `lint --fix`: applies the fixes that are certain, until none is left.

use super::allow::Allowed;
use super::linted::lint;
use crate::diagnostics::{Code, Report};
use crate::limits::with_stack_for;
use crate::mend::certain_fixes;
use crate::options::Options;
use crate::source::{Edit, Patch};
use crate::syntax::{self, TokenKind};

/// A round mends all that it can at once. Another is needed only where one fix uncovers the next.
const MOST_ROUNDS: usize = 16;

/// The mended text, and what is still wrong with it.
pub fn fix(text: &str, options: &Options) -> (String, Report) {
    let mended = fixes(text, options).apply(text);
    let report = lint(&mended, options);
    (mended, report)
}

pub fn fixes(text: &str, options: &Options) -> Patch {
    with_stack_for(text.len(), || {
        let (mut all, mut mended) = (Patch::default(), text.to_owned());
        for _ in 0..MOST_ROUNDS {
            let Some(round) = certain_fixes(&mended, options) else { break };
            mended = round.apply(&mended);
            all = all.then(&round, &mended);
        }
        let last = joined_equals(&mended, options).unwrap_or_default();
        all.then(&last, &last.apply(&mended))
    })
}

/// A `==` that a line end splits is the one warning whose fix changes no token.
fn joined_equals(text: &str, options: &Options) -> Option<Patch> {
    let parse = text
        .contains("=\n=")
        .then(|| syntax::parse(text))
        .filter(|parse| !parse.findings.has_errors())?;
    let allowed = Allowed::new(&parse.tree, &options.allow);
    let equals = parse.tree.tokens.iter().filter(|token| token.kind == TokenKind::Equal);
    let warned =
        equals.map(|token| token.span()).filter(|&span| !allowed.silences(Code::SplitEquals, span));
    Patch::new(warned.map(|span| Edit::replace(span, "==")).collect())
}
