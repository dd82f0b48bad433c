//! The warnings that formatting erases, since the layout was the only sign of the bug. They are those
//! of the old text, less those of the new.
//!
//! ```text
//! if (a > 2)          if (a > 2)
//!     b = 1;              b = 1;
//!     a = 0;          a = 0;
//! ```

use foldhash::HashSet;

use super::allow::Allowed;
use super::checks::OF_THE_LAYOUT;
use super::warnings::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Findings, Report};
use crate::limits::{SHOWN_DIAGNOSTICS, TREE_TOKENS, with_stack_for};
use crate::mend;
use crate::options::Options;
use crate::support::threads;
use crate::syntax::{self, TokenKind, Tree};

/// Each suggestion is tried on the whole program, which takes too long for a larger one.
const MOST_BYTES_FOR_SUGGESTIONS: usize = 256 << 10;

/// The trees of two larger texts might not fit in memory together.
const MOST_BYTES_AT_ONCE: usize = 11 << 20;

#[derive(Default)]
pub struct LayoutChanges {
    /// About the old text.
    pub erased: Report,
    /// About the new text. Formatting only some lines may leave them out of step with the rest.
    pub made: Report,
}

/// A warning's code, and how many tokens and comments come before it. That is the same in any layout,
/// if the parentheses that formatting may remove are not counted.
type Identity = (Code, usize);

/// The warnings of one layout, each with the offset where it starts.
struct Look {
    all: Vec<(Identity, u32)>,
    worded: Findings,
}

impl LayoutChanges {
    pub fn between(old: &str, new: &str, options: &Options, wants_made: bool) -> Self {
        // Lint gives such a program no warnings.
        if syntax::has_more_tokens(old, TREE_TOKENS) {
            return Self::default();
        }
        let look =
            |text| with_stack_for(old.len(), || Look::at(&syntax::parse(text).tree, options, None));
        let bytes_to_share = if old.len() > MOST_BYTES_AT_ONCE { 0 } else { old.len() };
        let (before, after) = threads::both(bytes_to_share, || look(old), || look(new));
        let made = wants_made.then(|| after.less(&before, new, options));
        Self { erased: before.less(&after, old, options), made: made.unwrap_or_default() }
    }

    /// Adds those of another version of the same file.
    #[cfg(feature = "cli")]
    pub fn absorb(&mut self, other: Self) {
        self.erased.absorb_warnings(other.erased);
        self.made.absorb_warnings(other.made);
    }
}

impl Look {
    fn at(tree: &Tree, options: &Options, wanted: Option<&HashSet<(Code, u32)>>) -> Self {
        let allowed = Allowed::new(tree, &options.allow);
        let mut warnings = Warnings::new(&allowed);
        warnings.wanted = wanted;
        OF_THE_LAYOUT.iter().for_each(|check| check(tree, &mut warnings));
        let (places, worded) = warnings.into_places();
        let is_counted = |kind| !matches!(kind, TokenKind::OpenParen | TokenKind::CloseParen);
        let without_parens = options.remove_parens.then(|| tree.running_count(is_counted));
        let all = places.into_iter().map(|(start, code)| {
            let token = tree.token_from(start);
            let tokens = without_parens.as_ref().map_or(token, |before| before[token as usize]);
            let comments = tree.comments.partition_point(|each| each.span.start < start);
            ((code, tokens as usize + comments), start)
        });
        Self { all: all.collect(), worded }
    }

    /// Those that `other` lacks. `text` is its own.
    fn less(&self, other: &Self, text: &str, options: &Options) -> Report {
        let kept: HashSet<_> = other.all.iter().map(|&(identity, _)| identity).collect();
        let lost = self.all.iter().filter(|(identity, _)| !kept.contains(identity));
        let lost: HashSet<_> = lost.map(|&((code, _), start)| (code, start)).collect();
        let mut worded = self.worded.clone();
        let mut shown = worded.take_where(|each| lost.contains(&(each.code(), each.span.start)));
        with_stack_for(text.len(), || {
            // Only the first few hundred have words, and all of those may be among the ones that stay.
            if shown.len() < lost.len().min(SHOWN_DIAGNOSTICS) {
                shown = Look::at(&syntax::parse(text).tree, options, Some(&lost))
                    .worded
                    .take_where(|_| true);
            }
            let mut findings = Findings::default();
            findings.count_unshown_warnings(lost.len().saturating_sub(shown.len()));
            shown.into_iter().for_each(|warning| findings.push(warning));
            Report::new(with_suggestions(findings, text, options), text)
        })
    }
}

fn with_suggestions(findings: Findings, text: &str, options: &Options) -> Findings {
    if findings.kept().is_empty() || text.len() > MOST_BYTES_FOR_SUGGESTIONS {
        return findings;
    }
    let analysis = Analysis::new(syntax::parse(text), options.rules, |_, _| false);
    mend::suggest(mend::explained(findings, &analysis.tree), &analysis, options, &|edited| {
        let analysis = Analysis::new(syntax::parse(edited), options.rules, |_, _| false);
        let mut findings = analysis.findings(options.typecheck);
        findings.absorb(Look::at(&analysis.tree, options, None).worded);
        findings
    })
}
