//! A trace, as the Steps tab takes it.

use serde_json::{Value, json};
use slsfmt::{Change, Ending, Excerpt, Read, Step, StepKind, TraceOptions};

use super::{MOST_SHOWN_BYTES, Request, take};

const MOST_ROWS: usize = 2000;

impl Request<'_> {
    pub(super) fn steps(&self) -> Value {
        let mut wanted = TraceOptions::default();
        let mut room = MOST_SHOWN_BYTES;
        wanted.max_rows = MOST_ROWS;
        let (steps, ending, sequel) = match slsfmt::trace(self.text, &self.options, &wanted) {
            Ok(trace) => (trace.steps, trace.ending, trace.sequel),
            Err(errors) => (Vec::new(), Ending::Failed(errors), None),
        };
        let steps: Value = steps.iter().map(|step| self.step(step, &mut room)).collect();
        let is_cut = sequel.is_some() || room == 0;
        let failure = match sequel.unwrap_or(ending) {
            Ending::Failed(report) => Some(report.render("sls", self.language)),
            _ => None,
        };
        json!({"steps": steps, "text": "", "isCut": is_cut, "failure": failure})
    }

    /// What it prints is taken from `room`.
    fn step(&self, step: &Step, room: &mut usize) -> Value {
        let mut printed = String::new();
        let _ = take(room, &step.printed, |part| printed += part);
        let change = |change: &Change| {
            json!({
                "name": change.variable,
                "path": change.path,
                "type": change.type_name,
                "value": excerpt(&change.whole),
                "part": change.value.to_string(),
            })
        };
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
