//! `lint --fix --interactive`: after the certain fixes, asks about each likely one.

use std::hash::BuildHasher;

use foldhash::HashSet;
use foldhash::quality::RandomState;

use super::fix::{Fixed, fix};
use super::linted::lint;
use crate::diagnostics::{Code, Diagnostic, Report};
use crate::options::Options;
use crate::source::Span;

/// Edits could undo each other in ever new ways, so no more than this many are made in one file.
const MOST_EDITS: usize = 500;

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Yes,
    No,
    AnotherReading,
    Quit,
}

/// It is given one diagnostic with one suggestion, and whether that has other readings.
pub type Ask<'a> = &'a (dyn Fn(&Report, bool) -> Answer + Sync);

pub fn review(text: &str, options: &Options, ask: Ask) -> Result<Fixed, Report> {
    let mut fixed = fix(text, options)?;
    // By their places in the original text, which later edits do not move.
    let mut declined = HashSet::<(Code, u32)>::default();
    let hasher = RandomState::default();
    let mut earlier_texts = vec![hasher.hash_one(&fixed.text)];
    let mut report = lint(&fixed.text, options);
    while earlier_texts.len() <= MOST_EDITS {
        let place = |each: &Diagnostic| {
            (each.code(), fixed.patch.origin_of(Span::empty_at(each.span.start)).start)
        };
        let is_open =
            |each: &&Diagnostic| !each.suggestions.is_empty() && !declined.contains(&place(each));
        let Some(next) =
            report.diagnostics().iter().filter(is_open).min_by_key(|each| each.severity())
        else {
            break;
        };
        let is_new = |mended: String| !earlier_texts.contains(&hasher.hash_one(&mended));
        let readings: Vec<_> =
            next.suggestions.iter().filter(|each| is_new(each.patch.apply(&fixed.text))).collect();
        let answered = readings.iter().cycle().find_map(|&reading| {
            let mut shown = next.clone();
            shown.suggestions = vec![reading.clone()];
            let answer = ask(&Report::of(shown, &fixed.text), readings.len() > 1);
            (answer != Answer::AnotherReading).then_some((answer, reading))
        });
        match answered {
            Some((Answer::Quit, _)) => break,
            Some((Answer::Yes, reading)) => {
                fixed.accept(reading, options)?;
                earlier_texts.push(hasher.hash_one(&fixed.text));
                report = lint(&fixed.text, options);
            }
            _ => _ = declined.insert(place(next)),
        }
    }
    Ok(fixed)
}
