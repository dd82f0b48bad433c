//! How much parsing one file's suggestions may cost. It is counted in bytes, and never in time, so
//! that a result does not depend on the clock.

use std::cell::Cell;

use crate::analysis::Analysis;
use crate::options::Rules;
use crate::syntax;

const BASE_WORK: usize = 4 << 20;
const WORK_PER_BYTE: usize = 4;
/// Wording an error takes about as long as parsing this many bytes.
const WORK_PER_ERROR: usize = 800;

pub struct Budget(Cell<usize>);

impl Budget {
    pub fn for_text(text: &str) -> Self {
        Self(Cell::new(BASE_WORK + WORK_PER_BYTE * text.len()))
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }

    pub fn spend(&self, bytes: usize) {
        self.0.set(self.0.get().saturating_sub(bytes));
    }

    pub fn analyse<'t>(&self, text: &'t str, rules: Rules) -> Option<Analysis<'t>> {
        let analysis =
            (!self.is_spent()).then(|| Analysis::new(syntax::parse(text), rules, |_, _| false))?;
        let errors = analysis.syntax_errors.error_count() + analysis.checked.findings.error_count();
        self.spend(text.len() + WORK_PER_ERROR * (1 + errors));
        Some(analysis)
    }
}
