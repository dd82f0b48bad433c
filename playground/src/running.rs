//! A run, as the Output tab takes it, and how a run ends.

use std::collections::VecDeque;
use std::ops::ControlFlow;

use serde_json::{Value, json};
use slsfmt::{Code, Diagnostic, Position, Report};
use wasm_bindgen::prelude::wasm_bindgen;

use super::{MOST_SHOWN_BYTES, Request, in_each_language, take};

const MOST_STEPS: u64 = 1_000_000_000;
/// For a loop that lint shows to be endless.
const FEW_STEPS: u64 = 2_000_000;

#[wasm_bindgen]
extern "C" {
    /// Takes the start of what a running program prints, as it does.
    fn printed(text: &str);
}

impl Request<'_> {
    pub(super) fn run(&self) -> Value {
        let mut limit = Limit::of(self);
        let mut room = MOST_SHOWN_BYTES / 2;
        let (mut end, mut has_gap) = (VecDeque::new(), false);
        let mut taken = 0;
        let failure = loop {
            let mut length = 0;
            let ending = slsfmt::run(self.text, &self.options, limit.steps, |text| {
                // A second attempt prints the same again, before it goes further.
                let mut new = &text[taken.clamp(length, length + text.len()) - length..];
                length += text.len();
                taken += new.len();
                if room > 0 {
                    let _ = take(&mut room, new, |start| {
                        printed(start);
                        new = &new[start.len()..];
                    });
                }
                end.extend(new.as_bytes());
                let surplus = end.len().saturating_sub(MOST_SHOWN_BYTES / 2);
                has_gap |= end.drain(..surplus).len() > 0;
                ControlFlow::Continue(())
            });
            if !ending.as_ref().is_err_and(|report| limit.must_rise_after(report)) {
                break ending.err();
            }
        };
        let end = String::from_utf8_lossy(end.make_contiguous());
        // After a gap, it starts with a whole line if it has one.
        let lines = end.split_once('\n').filter(|(_, rest)| has_gap && !rest.is_empty());
        let end = lines.map_or(&*end, |(_, rest)| rest);
        json!({"end": end, "hasGap": has_gap, "ending": limit.ending(failure)})
    }
}

/// How long a run may go on. Nobody should wait for the full limit in a loop that cannot end.
pub(super) struct Limit {
    pub steps: u64,
    /// Where lint has found such loops.
    endless: Vec<Position>,
}

impl Limit {
    pub fn of(request: &Request) -> Self {
        let report = slsfmt::lint(request.text, &request.options);
        let endless = report.diagnostics().iter().filter(|each| each.code() == Code::EndlessLoop);
        let endless: Vec<_> = endless.map(Diagnostic::start).collect();
        Self { steps: if endless.is_empty() { MOST_STEPS } else { FEW_STEPS }, endless }
    }

    /// Raises the limit if the low one has stopped some other loop.
    pub fn must_rise_after(&mut self, report: &Report) -> bool {
        let at = |position: Position| (position.line, position.column);
        let is_endless = |stop: &Diagnostic| {
            self.endless
                .iter()
                .any(|&place| (at(stop.start())..=at(stop.end())).contains(&at(place)))
        };
        let must_rise =
            self.steps == FEW_STEPS && stopped_loop(report).is_some_and(|stop| !is_endless(stop));
        if must_rise {
            self.steps = MOST_STEPS;
        }
        must_rise
    }

    /// The `Ending` of `web/protocol.ts`. The command's advice about its limit is of no use here.
    pub fn ending(&self, failure: Option<Report>) -> Value {
        let Some(report) = failure else { return json!({"kind": "finished"}) };
        let kind = if self.steps == FEW_STEPS { "endless" } else { "tooLong" };
        match stopped_loop(&report) {
            Some(stop) => json!({"kind": kind, "line": stop.start().line}),
            None => json!({"kind": "failed", "report": in_each_language(&report)}),
        }
    }
}

fn stopped_loop(report: &Report) -> Option<&Diagnostic> {
    report.diagnostics().iter().find(|each| each.code() == Code::TooManySteps)
}
