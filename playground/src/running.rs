//! A run, as the Output tab takes it, and how a run ends.

use std::ops::ControlFlow;

use serde_json::{Value, json};
use slsfmt::{Code, Diagnostic, Position, Report};
use wasm_bindgen::prelude::wasm_bindgen;

use super::{Request, in_each_language};

const MOST_STEPS: u64 = 1_000_000_000;
/// For a loop that lint takes to be endless.
const FEW_STEPS: u64 = 2_000_000;

#[wasm_bindgen]
extern "C" {
    /// Takes what a running program prints, as it does.
    fn printed(text: &str);
}

impl Request<'_> {
    pub(super) fn run(&self) -> Value {
        let mut limit = Limit::of(self);
        let mut taken = 0_u64;
        loop {
            let mut length = 0;
            let ending = slsfmt::run(self.text, &self.options, limit.steps, |text| {
                // A second attempt prints the same again, before it goes further.
                let end = length + text.len() as u64;
                let new = &text[(taken.clamp(length, end) - length) as usize..];
                (length, taken) = (end, taken.max(end));
                printed(new);
                ControlFlow::Continue(())
            });
            if !ending.as_ref().is_err_and(|report| limit.must_rise_after(report)) {
                return self.ending(&limit, ending.err());
            }
        }
    }

    /// The `Ending` of `web/protocol.ts`. The command's advice about its limit is of no use here.
    pub(super) fn ending(&self, limit: &Limit, failure: Option<Report>) -> Value {
        let Some(report) = failure else { return json!({"kind": "finished"}) };
        let place = |diagnostic: &Diagnostic| {
            let [from, to] = self.ends(slsfmt::ide::span_of(diagnostic));
            json!({"from": from, "to": to, "line": diagnostic.start().line})
        };
        let kind = if limit.steps == FEW_STEPS { "endless" } else { "tooLong" };
        match stopped_loop(&report) {
            Some(stop) => json!({"kind": kind, "place": place(stop)}),
            None => {
                let place = place(&report.diagnostics()[0]);
                json!({"kind": "failed", "place": place, "report": in_each_language(&report)})
            }
        }
    }
}

/// How long a run may go on. Nobody should wait for the full limit in a loop that lint has warned of.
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
}

fn stopped_loop(report: &Report) -> Option<&Diagnostic> {
    report.diagnostics().iter().find(|each| each.code() == Code::TooManySteps)
}
