//! Formatting as small edits, so that an editor keeps its cursor, marks and folds.

use crate::format::{Ranges, gaps, smallest_edit};
use crate::lint::LayoutChanges;
use crate::options::Options;
use crate::rewrite::{Original, Request, Task, rewrite};
use crate::source::{Edit, Span};

pub struct Formatting {
    pub edits: Vec<Edit>,
    pub warnings: LayoutChanges,
}

/// `None` if the text does not parse. With `every_line_end`, those that stay are rewritten too.
pub fn formatting(
    text: &str,
    options: &Options,
    selection: Option<Span>,
    every_line_end: bool,
) -> Option<Formatting> {
    let options = options.without_typecheck();
    let task = selection.map_or(Task::Format, |span| Task::FormatOnly(Ranges::Selection(span)));
    let request = Request::new(&options, task);
    let rewritten = rewrite(Original::Text(text), &request).ok()?;
    let warnings = rewritten.layout_changes();
    let formatted = rewritten.into_text();
    let edit = |(span, new): (Span, &str)| match every_line_end && new.contains('\n') {
        true => Some(Edit::replace(span, new)),
        false => smallest_edit(text, span, new),
    };
    Some(Formatting {
        edits: gaps(text, &formatted)?.into_iter().filter_map(edit).collect(),
        warnings,
    })
}
