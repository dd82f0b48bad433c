//! Collects what the checks raise, and leaves out what is silenced or superseded.

use foldhash::HashSet;

use super::allow::Allowed;
use super::overlaps::{Overlaps, TYPE_ERROR, Topic, supersedes};
use crate::diagnostics::{Code, Diagnostic, Findings, Message, Severity};
use crate::limits::SHOWN_DIAGNOSTICS;
use crate::source::Span;
use crate::support::sort::Sort;
use crate::types::Fault;

/// Messages are built for more warnings than can be shown, since some of them will be superseded.
const MOST_WORDED: usize = 3 * SHOWN_DIAGNOSTICS;

/// A warning whose message has not been built yet.
#[derive(Clone, Copy)]
pub struct Warning {
    code: Code,
    span: Span,
    topic: Topic,
    /// The code that has the bug, which may be more than is underlined.
    scope: Span,
}

impl Warning {
    pub fn new(code: Code, span: Span) -> Self {
        Self { code, span, topic: code, scope: span }
    }

    pub fn about(self, topic: Topic) -> Self {
        Self { topic, ..self }
    }

    pub fn within(self, scope: Span) -> Self {
        Self { scope, ..self }
    }

    pub fn saying(self, message: Message) -> Diagnostic {
        Diagnostic::new(self.code, self.span, message)
    }
}

pub struct Warnings<'a> {
    allowed: &'a Allowed,
    raised: Vec<Warning>,
    worded: Findings,
    /// If set, only the warnings with these codes and starts get words.
    pub wanted: Option<&'a HashSet<(Code, u32)>>,
}

impl<'a> Warnings<'a> {
    pub fn new(allowed: &'a Allowed) -> Self {
        Self { allowed, raised: Vec::new(), worded: Findings::keeping(MOST_WORDED), wanted: None }
    }

    /// `words` gives the headline and the help.
    pub fn say(&mut self, code: Code, span: Span, words: impl FnOnce() -> (Message, Message)) {
        self.raise(Warning::new(code, span), |warning| {
            let (message, help) = words();
            warning.saying(message).with_help(help)
        });
    }

    /// `word` is called only if the warning may be shown.
    pub fn raise(&mut self, warning: Warning, word: impl FnOnce(Warning) -> Diagnostic) {
        self.raised.push(warning);
        let is_wanted =
            self.wanted.is_none_or(|all| all.contains(&(warning.code, warning.span.start)));
        if is_wanted && !self.is_silenced(warning.code, warning.span) {
            self.worded.push_with(Severity::Warning, warning.span.start, || word(warning));
        }
    }

    /// The code and the start of each warning that is not silenced, and those that have words.
    pub fn into_places(self) -> (Vec<(u32, Code)>, Findings) {
        let standing = self.raised.iter().filter(|each| !self.is_silenced(each.code, each.span));
        (standing.map(|each| (each.span.start, each.code)).collect(), self.worded)
    }

    pub fn absorb(&mut self, other: Self) {
        self.raised.extend(other.raised);
        self.worded.absorb(other.worded);
    }

    pub fn is_silenced(&self, code: Code, span: Span) -> bool {
        self.allowed.silences(code, span)
    }

    /// Adds the warnings to the checker's `findings`, whose `faults` they must not repeat.
    pub fn add_to(mut self, findings: &mut Findings, faults: impl Iterator<Item = Fault>) {
        let faults = faults.map(|fault| (fault.warning.unwrap_or(TYPE_ERROR), fault.span));
        let overlaps =
            Overlaps::of(self.raised.iter().map(|each| (each.topic, each.scope)).chain(faults));
        let (superseded, standing): (Vec<Warning>, Vec<Warning>) = (self.raised.iter())
            .filter(|each| !self.is_silenced(each.code, each.span))
            .partition(|each| overlaps.supersede(each.topic, each.scope));
        let places: HashSet<_> = superseded.iter().map(|each| (each.code, each.span)).collect();
        let dropped = self.worded.take_where(|each| places.contains(&(each.code(), each.span)));
        let mut worded = self.worded.take_where(|_| true);
        // Two at one place go by their codes, so the order in which the checks ran never shows.
        worded.order_by(|each| (each.span.start, each.code().as_str()));
        findings.count_unshown_warnings(standing.len().saturating_sub(worded.len()));
        worded.into_iter().for_each(|warning| findings.push(warning));

        // If a warning already covers the place where the trial run failed, label it with the run's
        // values instead of reporting the failure again.
        let failure = superseded.iter().find(|each| each.code == Code::FailsWhenRun);
        if let Some((failure, proof)) =
            failure.zip(dropped.iter().find(|each| each.code() == Code::FailsWhenRun))
        {
            for cause in findings.take_where(|each| {
                supersedes(each.code(), failure.topic) && each.span.overlaps(failure.span)
            }) {
                let span = cause.span;
                findings.push(cause.with_label(span, proof.headline()));
            }
        }
    }
}
