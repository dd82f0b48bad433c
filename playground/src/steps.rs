//! A trace, as the Steps tab takes it.

use serde_json::{Value, json};
use slsfmt::{Change, Ending, Excerpt, Read, Step, StepKind, Trace, TraceOptions};

use super::running::Limit;
use super::{MOST_SHOWN_BYTES, Request, take};

/// A longer run is shown as its first steps and its last ones, half of this each.
const MOST_ROWS: usize = 4000;
/// A step shows this much of what it printed, however much the steps before it did.
const LEAST_PRINTED_BYTES: usize = 200;

impl Request<'_> {
    /// Unless it `waits`, a run that takes more than about a second gives only its first steps.
    pub(super) fn steps(&self, waits: bool) -> Value {
        let mut limit = Limit::of(self);
        let trace = |limit: &Limit, last: Option<usize>| {
            let mut wanted = TraceOptions::default();
            (wanted.max_rows, wanted.max_steps) = (MOST_ROWS, limit.steps);
            (wanted.last, wanted.counts_steps) = (last, true);
            slsfmt::trace(self.text, &self.options, &wanted)
        };
        let mut start = match trace(&limit, None) {
            Ok(trace) => trace,
            Err(errors) => {
                return json!({"steps": [], "gap": null, "ending": self.ending(&limit, Some(errors))});
            }
        };
        let is_slow = match &start.sequel {
            Some(Ending::Failed(report)) => limit.must_rise_after(report),
            sequel => matches!(sequel, Some(Ending::TooLong)),
        };
        let last_steps = |limit: &Limit| trace(limit, Some(MOST_ROWS / 2)).ok();
        let mut end =
            (start.sequel.is_some() && (waits || !is_slow)).then(|| last_steps(&limit)).flatten();
        if let Some(Ending::Failed(report)) = end.as_ref().map(|end| &end.ending)
            && limit.must_rise_after(report)
        {
            end = last_steps(&limit);
        }
        let mut gap = Value::Null;
        match &end {
            Some(end) if end.starts_late => {
                // The steps before the end, if they were counted.
                let before =
                    end.step_count.map(|count| (count as usize).saturating_sub(end.steps.len()));
                start.steps.truncate(before.unwrap_or(usize::MAX).min(MOST_ROWS / 2));
                gap = gap_between(&start, end, before.map(|count| count - start.steps.len()));
            }
            Some(_) => start.steps.clear(),
            // The reader must not be at a step that the whole trace will leave out.
            None if is_slow => start.steps.truncate(MOST_ROWS / 2),
            None => {}
        }
        let steps = [Some(&start), end.as_ref()].into_iter().flatten().flat_map(|trace| {
            let mut room = MOST_SHOWN_BYTES;
            trace.steps.iter().map(move |step| self.step(step, &mut room))
        });
        let steps: Value = steps.collect();
        let ending = match end.unwrap_or(start).ending {
            Ending::Finished => self.ending(&limit, None),
            Ending::Failed(report) => self.ending(&limit, Some(report)),
            _ if is_slow && !waits => json!({"kind": "running"}),
            _ => json!({"kind": "cut"}),
        };
        json!({"steps": steps, "gap": gap, "ending": ending})
    }

    /// What it prints is taken from `room`.
    fn step(&self, step: &Step, room: &mut usize) -> Value {
        let mut printed = String::new();
        *room = LEAST_PRINTED_BYTES.max(*room);
        let _ = take(room, &step.printed, &mut printed);
        if printed.len() < step.printed.len() {
            printed += "…\n";
        }
        let read = |read: &Read| json!({"name": read.variable, "path": read.path, "part": read.value.to_string()});
        json!({
            "from": self.units[step.range.start],
            "to": self.units[step.range.end],
            "line": step.line,
            "code": step.code,
            "outcome": if let StepKind::Condition(truth) = step.kind { Some(truth) } else { None },
            "evaluated": step.evaluated,
            "reads": step.reads.iter().map(read).collect::<Value>(),
            "changes": step.changes.iter().map(change).collect::<Value>(),
            "printed": printed,
            "remarks": step.remarks.iter().map(|remark| remark.text(self.language)).collect::<Value>(),
        })
    }
}

fn gap_between(start: &Trace, end: &Trace, steps: Option<usize>) -> Value {
    if steps == Some(0) {
        return Value::Null;
    }
    let prints_before = start.steps.last().map_or(0, |step| step.prints.end);
    json!({
        "at": start.steps.len(),
        "steps": steps,
        "hasOutput": end.steps.first().is_some_and(|step| step.prints.start > prints_before),
        "earlier": end.earlier.iter().map(change).collect::<Value>(),
    })
}

fn change(change: &Change) -> Value {
    json!({
        "name": change.variable,
        "path": change.path,
        "type": change.type_name,
        "value": excerpt(&change.whole),
        "part": change.value.to_string(),
        "newPart": change.from_difference,
    })
}

/// A text, or else the parts that are shown, each under its position or name.
fn excerpt(value: &Excerpt) -> Value {
    let (kind, parts, count): (_, Value, _) = match value {
        Excerpt::Simple(text) => return json!(text),
        Excerpt::Vector(items, count) => (
            "vector",
            items
                .iter()
                .enumerate()
                .map(|(at, item)| json!([at.to_string(), excerpt(item)]))
                .collect(),
            count,
        ),
        Excerpt::Record(fields, count) => (
            "record",
            fields.iter().map(|(name, field)| json!([name, excerpt(field)])).collect(),
            count,
        ),
    };
    json!({"kind": kind, "parts": parts, "count": count})
}
