//! Decides which groups fit, from the outside in, and writes them.

use super::items::{Break, Item};
use super::measure::{NEVER_FITS, column_after, measure};
use super::writer::{Blanks, Writer};
use crate::syntax::Tree;

/// The printer is reused across statements, so that its buffers are allocated once.
#[derive(Default)]
pub struct Printer {
    /// The room that each item needs to stay on its line.
    needs: Vec<u32>,
    groups: Vec<Group>,
}

#[derive(Clone, Copy)]
struct Group {
    outer: usize,
    inner: usize,
    is_broken: bool,
    /// How many lines the statement had when the group's latest item began.
    lines_before_item: usize,
}

/// A line that is to start at the next token.
#[derive(Clone, Copy)]
struct Pending {
    level: usize,
    comment_level: usize,
    blanks: Blanks,
}

impl Printer {
    /// Writes `items` in a statement at `level`. `suffix` more columns follow on their last line.
    pub fn print(&mut self, items: &[Item], level: usize, suffix: usize, writer: &mut Writer) {
        measure(items, suffix, writer.tree, &mut self.needs);
        let (tree, layout) = (writer.tree, writer.layout);
        let mut group = Group { outer: level, inner: level, is_broken: true, lines_before_item: 0 };
        let mut column = writer.column();
        let mut pending = None::<Pending>;
        // The index of the `AfterEquals` item that has been chosen to break, if any.
        let mut chosen_equals = None;
        let mut lines = 0;
        let mut is_below_comment = false;
        let mut padding = 0;
        for (at, (&item, &need)) in items.iter().zip(&self.needs).enumerate() {
            let start = pending.map_or(column, |line| layout.columns_of(line.level));
            let fits = need != NEVER_FITS && start + need as usize <= layout.line_width;
            let level = pending.map_or(writer.level_of_line(), |line| line.level);
            let outer = group.inner.max(level);
            match item {
                Item::Open { .. } | Item::OpenIndex => {
                    let indents = !matches!(item, Item::Open { indents: false, .. });
                    self.groups.push(group);
                    let is_broken =
                        need == NEVER_FITS || group.is_broken && !fits && chosen_equals.is_none();
                    let inner = if is_broken { outer + usize::from(indents) } else { level };
                    let lines_before_item = lines + usize::from(pending.is_some());
                    group = Group { outer, inner, is_broken, lines_before_item };
                }
                Item::Assignment { equals } if group.is_broken && !fits && need > 0 => {
                    let spaced_value = self.needs[equals] as usize;
                    let target_end = start + need as usize - spaced_value;
                    let value_end = layout.columns_of(outer + 1) + spaced_value.saturating_sub(1);
                    chosen_equals =
                        (target_end.max(value_end) <= layout.line_width).then_some(equals);
                }
                Item::AfterEquals if chosen_equals == Some(at) => {
                    chosen_equals = None;
                    pending = Some(Pending::at(outer + 1));
                }
                Item::TypedBreak if group.is_broken && need != NEVER_FITS && pending.is_none() => {
                    // The item before is the `AfterEquals`, which needs room up to the first break.
                    let is_stuck = start + self.needs[at - 1] as usize > layout.line_width;
                    let value_end = layout.columns_of(outer + 1) + need as usize - " ".len();
                    if is_stuck && value_end <= layout.line_width {
                        pending = Some(Pending::at(outer + 1));
                    }
                }
                Item::Close => group = self.groups.pop().expect("groups come in pairs"),
                Item::Break(kind) if group.is_broken => {
                    let may_stay = match kind {
                        Break::IfFull => true,
                        Break::BeforeLongItem | Break::BeforeLongRun => {
                            lines == group.lines_before_item
                        }
                        Break::AfterLastRow => is_below_comment,
                        _ => false,
                    };
                    if !(may_stay && fits) {
                        pending = Some(group.line_after(kind));
                    }
                    group.lines_before_item = lines + usize::from(pending.is_some());
                }
                Item::Padding(spaces) => padding = spaces,
                Item::Margin(margin) => writer.table_margin = margin,
                Item::Comments(token) if pending.is_none() => {
                    let inner = group.inner;
                    let is_closing = tree.kind(token).is_closing_bracket();
                    let level = inner + usize::from(!is_closing);
                    pending =
                        Some(Pending { level, comment_level: inner + 1, blanks: Blanks::None });
                }
                Item::Space if pending.is_none() => {
                    writer.space_if(true);
                    column += 1;
                }
                Item::Token(token) => {
                    if let Some(line) = pending.take() {
                        is_below_comment = writer.has_comment_after_row(token);
                        writer.break_line(token, line.level, line.comment_level, line.blanks);
                        lines += 1;
                    }
                    writer.pad(padding);
                    writer.token(token, false);
                    column = column_after(tree, token, start + std::mem::take(&mut padding));
                }
                _ => {}
            }
        }
    }

    /// The columns that `items` take on one line. `None` if a line must end inside them.
    pub fn width_of(&mut self, items: &[Item], tree: &Tree) -> Option<usize> {
        measure(items, 0, tree, &mut self.needs)
    }
}

impl Pending {
    fn at(level: usize) -> Self {
        Self { level, comment_level: level, blanks: Blanks::None }
    }
}

impl Group {
    fn line_after(self, kind: Break) -> Pending {
        let (level, blanks) = match kind {
            Break::Inner | Break::IfFull | Break::BeforeLongItem | Break::BeforeLongRun => {
                (self.inner, Blanks::None)
            }
            Break::Row => (self.inner, Blanks::All),
            Break::Outer | Break::AfterLastRow => (self.outer, Blanks::None),
            Break::AfterRows => (self.outer, Blanks::AboveComments),
        };
        Pending { level, comment_level: self.inner, blanks }
    }
}
