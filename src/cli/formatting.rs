//! Formats a decoded program as its settings and `--lines` ask.

use super::lines::{Lines, spans_of};
use super::say;
use crate::diagnostics::Report;
use crate::lint::LayoutWarnings;
use crate::options::{Options, Rules, Style};
use crate::source::{self, Decoded};
use crate::syntax::Tree;
use crate::{ide, input, pipeline};

/// Without `lines`, all of it is formatted. `typed` gathers the warnings of its layout on the way,
/// since parsing it again for them would take as long as all the rest.
pub fn formatted(
    decoded: &Decoded,
    options: &Options,
    lines: Option<&[Lines]>,
    typed: Option<&mut LayoutWarnings>,
) -> Result<String, Report> {
    let text = &decoded.text;
    let mut watch = typed.map(|typed| |statements: &Tree| typed.look_at(statements));
    let watcher = watch.as_mut().map(|watch| watch as _);
    let result = match lines {
        None => pipeline::format_watched(text, options, watcher),
        Some(lines) => ide::with_ranges_formatted(text, options, &spans_of(lines, text), watcher),
    };
    result.map_err(|report| input::unless_garbled(with_rules_hint(report, text, options), decoded))
}

/// The warnings that the file loses when `written` takes its place.
pub fn erased_warnings(typed: LayoutWarnings, decoded: &Decoded, written: &[u8]) -> Report {
    let new = (!typed.is_empty()).then(|| source::decode(written).ok()).flatten();
    new.map(|new| typed.erased(&decoded.text, &new.text)).unwrap_or_default()
}

/// The style and the rules of the course have one name, so the first is often taken for both.
fn with_rules_hint(report: Report, text: &str, options: &Options) -> Report {
    let mut course = options.clone();
    course.rules = Rules::Course;
    let is_about_rules = options.style == Style::Course
        && options.rules != Rules::Course
        && pipeline::format(text, &course).is_ok();
    if is_about_rules { report.with_first_help(say::course_rules_accept()) } else { report }
}
