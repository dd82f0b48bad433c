//! Collects diagnostics while a pass runs, and builds only those that can be shown.

use super::{Diagnostic, Severity};
use crate::limits::SHOWN_DIAGNOSTICS;
use crate::support::sort::Sort;

/// The first diagnostics of a file, errors before warnings, and a count of them all.
#[derive(Clone, Debug)]
pub struct Findings {
    pub(super) kept: Vec<Diagnostic>,
    pub(super) errors: usize,
    pub(super) warnings: usize,
    /// Once there are too many diagnostics, the sort key of the last one kept. Any later one is
    /// only counted.
    cutoff: Option<(Severity, u32)>,
    most_kept: usize,
}

impl Default for Findings {
    fn default() -> Self {
        Self::keeping(SHOWN_DIAGNOSTICS)
    }
}

impl Findings {
    pub fn keeping(most_kept: usize) -> Self {
        Self { kept: Vec::new(), errors: 0, warnings: 0, cutoff: None, most_kept }
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    pub fn warning_count(&self) -> usize {
        self.warnings
    }

    pub fn kept(&self) -> &[Diagnostic] {
        &self.kept
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        let (severity, start) = rank(&diagnostic);
        self.push_with(severity, start, || diagnostic);
    }

    /// Counts a diagnostic near the offset `start`, and calls `build` only if it may be shown.
    pub fn push_with(
        &mut self,
        severity: Severity,
        start: u32,
        build: impl FnOnce() -> Diagnostic,
    ) {
        match severity {
            Severity::Error => self.errors += 1,
            Severity::Warning => self.warnings += 1,
        }
        if self.cutoff.is_none_or(|cutoff| (severity, start) < cutoff) {
            self.kept.push(build());
            self.drop_surplus();
        }
    }

    pub fn count_unshown_warnings(&mut self, count: usize) {
        self.warnings += count;
    }

    pub fn absorb(&mut self, other: Findings) {
        self.errors += other.errors;
        self.warnings += other.warnings;
        self.kept.extend(other.kept);
        self.drop_surplus();
    }

    /// Removes those of the kept diagnostics that `is_wanted` accepts, and gives them.
    pub fn take_where(
        &mut self,
        mut is_wanted: impl FnMut(&Diagnostic) -> bool,
    ) -> Vec<Diagnostic> {
        let taken: Vec<_> = self.kept.extract_if(.., |each| is_wanted(each)).collect();
        let errors = taken.iter().filter(|each| each.severity() == Severity::Error).count();
        self.errors -= errors;
        self.warnings -= taken.len() - errors;
        self.cutoff = self.cutoff.filter(|_| taken.is_empty());
        taken
    }

    fn drop_surplus(&mut self) {
        if self.kept.len() > self.most_kept {
            self.kept.order_by(rank);
            self.kept.truncate(self.most_kept);
            self.cutoff = self.kept.last().map(rank);
        }
    }
}

impl From<Diagnostic> for Findings {
    fn from(diagnostic: Diagnostic) -> Self {
        let mut findings = Self::default();
        findings.push(diagnostic);
        findings
    }
}

fn rank(diagnostic: &Diagnostic) -> (Severity, u32) {
    (diagnostic.severity(), diagnostic.span.start)
}
