//! The search for a slip: the small edits near an error, each with a cost.
//!
//! A cost says how unlikely an edit is, by the kind of slip and by how well the result fits the
//! writer's own spacing, indentation and usual sequences of tokens.

mod braces;
mod brackets;
mod names;
mod quotes;
mod slip;
mod statistics;
mod tokens;

use std::cell::OnceCell;

use super::candidate::Candidate;
use super::draft::Draft;
use crate::diagnostics::{Code, Diagnostic};
use names::Spellings;
use statistics::Statistics;

/// Keeps what the searches for several errors of one program share.
pub struct Search<'a> {
    draft: &'a Draft<'a>,
    usage: OnceCell<Statistics<'a>>,
    spellings: OnceCell<Spellings<'a>>,
    odd_lines: OnceCell<Vec<usize>>,
}

impl<'a> Search<'a> {
    pub fn new(draft: &'a Draft<'a>) -> Self {
        Self {
            draft,
            usage: OnceCell::new(),
            spellings: OnceCell::new(),
            odd_lines: OnceCell::new(),
        }
    }

    pub fn candidates(&self, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
        let draft = self.draft;
        let mut all = self.names(error);
        if error.code() != Code::NoValue {
            let usage = self.usage.get_or_init(|| Statistics::of(draft.tree));
            all.extend(tokens::candidates(draft, usage, error));
            if draft.analysis.syntax_errors.has_errors() {
                let odd_lines = self.odd_lines.get_or_init(|| quotes::odd_lines(draft.tree.text));
                all.extend(quotes::candidates(draft, usage, odd_lines, error));
                all.extend(braces::candidates(draft, usage, error));
            }
        }
        all
    }

    /// Only the candidates that respell a name.
    pub fn names(&self, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
        self.spellings.get_or_init(|| Spellings::of(self.draft)).candidates(error)
    }
}
