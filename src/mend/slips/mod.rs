//! The search for a slip: the small edits near an error, each with a cost.
//!
//! A cost says how unlikely an edit is, by the kind of slip and by how well the result fits the
//! writer's own spacing, indentation and usual sequences of tokens. A common slip costs about 10.

mod braces;
mod manner;
mod names;
mod quotes;
mod slip;
mod tokens;

use std::cell::OnceCell;

use super::candidate::Candidate;
use super::subject::Subject;
use crate::diagnostics::{Code, Diagnostic};
use manner::Manner;
use names::Spellings;

/// Keeps what the searches for several errors of one program share.
pub struct Search<'a> {
    subject: &'a Subject<'a>,
    manner: OnceCell<Manner<'a>>,
    spellings: OnceCell<Spellings<'a>>,
    odd_lines: OnceCell<Vec<usize>>,
}

impl<'a> Search<'a> {
    pub fn new(subject: &'a Subject<'a>) -> Self {
        Self {
            subject,
            manner: OnceCell::new(),
            spellings: OnceCell::new(),
            odd_lines: OnceCell::new(),
        }
    }

    pub fn candidates(&self, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
        let (subject, mut all) = (self.subject, self.names(error));
        if error.code() != Code::NoValue {
            let manner = self.manner.get_or_init(|| Manner::of(subject.tree));
            all.extend(tokens::candidates(subject, manner, error));
            if subject.analysis.syntax_errors.has_errors() {
                let odd_lines = self.odd_lines.get_or_init(|| quotes::odd_lines(subject.tree.text));
                all.extend(quotes::candidates(subject.tree, manner, odd_lines, error));
                all.extend(braces::candidates(subject, manner, error));
            }
        }
        all
    }

    /// Only the candidates that respell a name.
    pub fn names<'e>(&self, error: &'e Diagnostic) -> Vec<Candidate<'e>>
    where
        'a: 'e,
    {
        self.spellings.get_or_init(|| Spellings::of(self.subject)).candidates(error)
    }
}
