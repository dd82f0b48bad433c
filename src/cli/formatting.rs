//! Formats a decoded program as its settings and `--lines` ask.

use super::lines::{Lines, spans_of};
use super::say;
use crate::diagnostics::Report;
use crate::options::{Options, Rules, Style};
use crate::source::Decoded;
use crate::{ide, input, pipeline};

/// Without `lines`, all of it is formatted.
pub fn formatted(
    decoded: &Decoded,
    options: &Options,
    lines: Option<&[Lines]>,
) -> Result<String, Report> {
    let text = &decoded.text;
    let result = match lines {
        None => pipeline::format(text, options),
        Some(lines) => ide::with_ranges_formatted(text, options, &spans_of(lines, text)),
    };
    result.map_err(|report| input::unless_garbled(with_rules_hint(report, text, options), decoded))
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
