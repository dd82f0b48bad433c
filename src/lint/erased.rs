//! The warnings that formatting erases, since the layout was the only sign of the bug.
//!
//! ```text
//! if (a > 2)          if (a > 2)
//!     b = 1;              b = 1;
//!     a = 0;          a = 0;
//! ```

use foldhash::HashSet;

use super::allow::Allowed;
use super::checks::OF_THE_LAYOUT;
use super::warnings::{MOST_WORDED, Warnings};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Findings, Report};
use crate::limits::with_stack_for;
use crate::mend;
use crate::options::Options;
use crate::source::{Span, line_end};
use crate::support::sort::Sort;
use crate::syntax::{self, Tree, is_space};

/// Each suggestion is tried on the whole program, which takes too long for a larger one.
const MOST_BYTES_FOR_SUGGESTIONS: usize = 256 << 10;

/// The warnings of a text that rest on its layout. It is shown the text a few statements at a time.
pub struct LayoutWarnings<'o> {
    options: &'o Options,
    /// In order, and apart.
    stretches: Vec<Stretch>,
    worded: Findings,
}

/// Top-level statements, which can be parsed by themselves, with the starts and codes of their warnings.
struct Stretch {
    span: Span,
    warnings: Vec<(u32, Code)>,
}

impl<'o> LayoutWarnings<'o> {
    pub fn new(options: &'o Options) -> Self {
        Self { options, stretches: Vec::new(), worded: Findings::keeping(MOST_WORDED) }
    }

    pub fn look_at(&mut self, tree: &Tree) {
        let (raised, worded) = check(tree, self.options, std::mem::take(&mut self.worded));
        self.worded = worded;
        let statements = tree.top_level();
        let first = tree.comments.first().map_or(u32::MAX, |comment| comment.span.start);
        let first = first.min(tree.token_span(0).start);
        let batch_start = tree.text[..first as usize].trim_end_matches(is_space).len() as u32;
        let end_of = |at: usize| statements.get(at).map(|each| tree.token_span(each.last).end);
        for (start, code) in raised {
            // A warning may be about a statement next to its own, or about a comment after the last.
            let own = statements.partition_point(|each| tree.token_span(each.last).end <= start);
            let span = Span {
                start: own.checked_sub(2).and_then(end_of).unwrap_or(batch_start),
                end: end_of(own + 1)
                    .or(end_of(own))
                    .unwrap_or_else(|| line_end(tree.text, start as usize) as u32),
            };
            match self.stretches.last_mut().filter(|last| span.start < last.span.end) {
                Some(last) => {
                    last.span = last.span.covering(span);
                    last.warnings.push((start, code));
                }
                None => self.stretches.push(Stretch { span, warnings: vec![(start, code)] }),
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.stretches.is_empty()
    }

    /// Those of `typed` that `formatted` does not get. Only their own statements are parsed again.
    pub fn erased(mut self, typed: &str, mut formatted: &str) -> Report {
        with_stack_for(typed.len(), || {
            let mut erased = HashSet::default();
            let mut passed = 0;
            for Stretch { span, warnings } in &self.stretches {
                let old = &typed[span.range()];
                let between = marks_in(&typed.as_bytes()[passed..span.start as usize]);
                let new;
                (new, formatted) =
                    split_after(split_after(formatted, between).1, marks_in(old.as_bytes()));
                passed = span.end as usize;
                if new != old {
                    let (kept, _) =
                        check(&syntax::parse(new).tree, self.options, Findings::keeping(0));
                    let kept: HashSet<_> = in_marks(&kept, new, 0).collect();
                    let all = in_marks(warnings, typed, span.start).zip(warnings);
                    erased.extend(
                        all.filter(|(place, _)| !kept.contains(place)).map(|(_, each)| *each),
                    );
                }
            }
            let mut findings = Findings::default();
            let shown =
                self.worded.take_where(|each| erased.contains(&(each.span.start, each.code())));
            findings.count_unshown_warnings(erased.len().saturating_sub(shown.len()));
            shown.into_iter().for_each(|warning| findings.push(warning));
            Report::new(with_suggestions(findings, typed, self.options), typed)
        })
    }
}

/// The start and the code of each warning, in order, and `worded` with those that may be shown.
fn check(tree: &Tree, options: &Options, worded: Findings) -> (Vec<(u32, Code)>, Findings) {
    let allowed = Allowed::new(tree, &options.allow);
    let mut warnings = Warnings::adding_to(worded, &allowed);
    OF_THE_LAYOUT.iter().for_each(|check| check(tree, &mut warnings));
    let (mut raised, worded) = warnings.into_places();
    raised.order_by(|&(start, _)| start);
    (raised, worded)
}

/// Counts the bytes that formatting always keeps. A place has as many before it in any layout.
fn marks_in(bytes: &[u8]) -> usize {
    let is_mark = |byte: u8| byte.is_ascii_graphic() & (byte != b'(') & (byte != b')');
    // Sums that fit in a byte are added many at a time.
    let in_chunk = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(is_mark(byte))).sum::<u8>();
    bytes.chunks(128).map(|chunk| usize::from(in_chunk(chunk))).sum()
}

/// Cuts `text` just after so many marks.
fn split_after(text: &str, mut marks: usize) -> (&str, &str) {
    let mut end = 0;
    while marks > 0 && end < text.len() {
        // So many bytes cannot hold more marks than are wanted.
        let next = (end + marks).min(text.len());
        marks -= marks_in(&text.as_bytes()[end..next]);
        end = next;
    }
    text.split_at(end)
}

/// The sorted `places` of `text`, each as the number of marks between `start` and it.
fn in_marks(
    places: &[(u32, Code)],
    text: &str,
    mut start: u32,
) -> impl Iterator<Item = (usize, Code)> {
    let mut marks = 0;
    places.iter().map(move |&(place, code)| {
        marks += marks_in(&text.as_bytes()[start as usize..place as usize]);
        start = place;
        (marks, code)
    })
}

fn with_suggestions(findings: Findings, text: &str, options: &Options) -> Findings {
    if findings.kept().is_empty() || text.len() > MOST_BYTES_FOR_SUGGESTIONS {
        return findings;
    }
    let analysis = Analysis::new(syntax::parse(text), options.rules, |_, _| false);
    mend::suggest(mend::explained(findings, &analysis.tree), &analysis, options, &|edited| {
        let analysis = Analysis::new(syntax::parse(edited), options.rules, |_, _| false);
        check(&analysis.tree, options, analysis.findings(options.typecheck)).1
    })
}
