//! Decides which groups fit, from the outside in. One pass measures them and one writes them.

use unicode_width::UnicodeWidthStr;

use super::style::TAB_COLUMNS;
use super::writer::{Blanks, Writer};
use crate::syntax::{TokenId, TokenKind, Tree};

#[derive(Clone, Copy)]
pub enum Item {
    Token(TokenId),
    /// A space, which is dropped at the start of a line.
    Space,
    /// The spaces that the author of a table typed before a token. They stay at the start of a line.
    Padding(usize),
    /// The start or the end of a table, whose comment lines keep their distance from this column.
    Margin(Option<usize>),
    /// The comments before a token. They end the line, and so break the groups around them.
    Comments(TokenId),
    Open {
        indents: bool,
        opening: Opening,
    },
    /// Opens the group of an index, which is wrapped only if wrapping the groups before it is not
    /// enough.
    OpenIndex,
    Close,
    Break(Break),
    /// The start of an assignment, with the place of its `AfterEquals` among the items.
    Assignment {
        equals: usize,
    },
    /// The point after `=`. The line breaks here only if that avoids wrapping an index.
    AfterEquals,
}

/// When a group breaks.
#[derive(Clone, Copy, PartialEq)]
pub enum Opening {
    /// If it does not fit, or a line must end inside it.
    IfLong,
    /// The same, but the lines inside a `Kept` group do not count, so `(…) * 2` can stay whole.
    Chain,
    Forced,
    /// Always, since its author left its brackets open.
    Kept,
}

/// A possible line break, and the indentation after it. It is not taken if its group fits.
#[derive(Clone, Copy, PartialEq)]
pub enum Break {
    /// To the level of the group's contents.
    Inner,
    /// The same, but only if what lies before the next break does not fit.
    IfFull,
    /// Fills the line: breaks only if the next item of the group does not fit whole, or if the last
    /// one was split.
    BeforeLongItem,
    /// The same for the next item together with those that follow it after a `BeforeLongItem`.
    BeforeLongRun,
    /// As `Inner`, and the author's blank line stays.
    Row,
    /// Back to the level at which the group began.
    Outer,
    /// As `Outer`, below any comments that follow the last row.
    AfterRows,
    /// As `Outer`, unless this line and the one above are rows with trailing comments.
    AfterLastRow,
}

/// The printer is reused across statements, so that its buffers are allocated once.
#[derive(Default)]
pub struct Printer {
    /// For each group, break and assignment, the columns that must be free for it to stay on the
    /// line. An assignment needs none unless an index could break.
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

/// What lies to the right of an item. Positions are in columns from the end of the statement.
#[derive(Clone, Copy, Default)]
struct Ahead {
    /// Where this was noted, at the end of a group.
    columns: usize,
    /// The nearest possible break that is not in an index.
    usual_break: usize,
    any_break: usize,
    /// The nearest possible break that is not an `AfterLastRow`.
    row_end: usize,
    /// How many comments and forced groups make a line end.
    line_ends: usize,
    /// Those that are not inside a `Kept` group.
    loose_line_ends: usize,
    /// The columns inside `Kept` groups.
    kept_columns: usize,
    /// Where the present item and the present run of this group end, and the line ends ahead there.
    item_end: (usize, usize),
    run_end: (usize, usize),
}

const NEVER_FITS: u32 = u32::MAX;

impl Printer {
    /// Writes `items` in a statement at `level`. `suffix` more columns follow on their last line.
    pub fn print(&mut self, items: &[Item], level: usize, suffix: usize, writer: &mut Writer) {
        self.measure(items, suffix, writer.tree);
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
                    pending = Some(Group { inner: outer + 1, ..group }.line_after(Break::Inner));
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
        self.measure(items, 0, tree)
    }

    /// A group needs room for itself and for what follows it up to the next possible break.
    fn measure(&mut self, items: &[Item], suffix: usize, tree: &Tree) -> Option<usize> {
        self.needs.clear();
        self.needs.resize(items.len(), 0);
        let mut columns = suffix;
        let mut ahead = Ahead::default();
        // What lay ahead at each `Close` and `AfterEquals` whose start has not been reached.
        let mut ends = Vec::new();
        for (at, &item) in items.iter().enumerate().rev() {
            let mut end = || -> Ahead { ends.pop().expect("each start has its end") };
            match item {
                Item::Token(token) => columns += widest_line(tree, token),
                Item::Space => columns += 1,
                Item::Padding(spaces) => columns += spaces,
                Item::Margin(_) => {}
                Item::Comments(_) => {
                    ahead.end_line();
                    (ahead.usual_break, ahead.any_break, ahead.row_end) =
                        (columns, columns, columns);
                }
                Item::Break(kind) => {
                    let (end, line_ends) = match kind {
                        Break::BeforeLongItem => ahead.item_end,
                        Break::BeforeLongRun => ahead.run_end,
                        Break::AfterLastRow => (ahead.row_end, ahead.line_ends),
                        _ => (ahead.usual_break, ahead.line_ends),
                    };
                    let is_commented = matches!(items[at + 1], Item::Comments(_));
                    self.needs[at] =
                        need(columns - end, is_commented || ahead.line_ends > line_ends);
                    ahead.pass_break(kind, columns);
                }
                Item::Open { opening, .. } => {
                    let end = end();
                    let mut own = columns - end.usual_break;
                    if matches!(opening, Opening::Forced | Opening::Kept) {
                        ahead.end_line();
                    }
                    let mut is_split = ahead.line_ends > end.line_ends;
                    match opening {
                        Opening::Chain => {
                            is_split = ahead.loose_line_ends > end.loose_line_ends;
                            own -= ahead.kept_columns - end.kept_columns;
                        }
                        Opening::Kept => {
                            ahead.loose_line_ends = end.loose_line_ends;
                            ahead.kept_columns =
                                end.kept_columns + (columns - end.columns).saturating_sub(2);
                        }
                        _ => ahead.loose_line_ends += usize::from(is_split),
                    }
                    self.needs[at] = need(own, is_split);
                    (ahead.item_end, ahead.run_end) = (end.item_end, end.run_end);
                }
                Item::OpenIndex => {
                    let end = end();
                    let is_split = ahead.line_ends > end.line_ends;
                    self.needs[at] = need(columns - end.any_break, is_split);
                    ahead.loose_line_ends += usize::from(is_split);
                    // Do this even for a split group, so that formatting the output again gives the
                    // same layout.
                    ahead.usual_break = end.usual_break;
                    (ahead.item_end, ahead.run_end) = (end.item_end, end.run_end);
                }
                Item::Assignment { .. } => {
                    let equals = end();
                    let is_target_whole = (ahead.line_ends, ahead.usual_break)
                        == (equals.line_ends, equals.usual_break);
                    if is_target_whole && ahead.any_break > ahead.usual_break {
                        self.needs[at] = (columns - ahead.usual_break) as u32;
                    }
                }
                Item::AfterEquals => {
                    self.needs[at] = (columns - ahead.usual_break) as u32;
                    ends.push(ahead);
                }
                Item::Close => {
                    ends.push(Ahead { columns, ..ahead });
                    ahead.item_end = (ahead.usual_break, ahead.line_ends);
                    ahead.run_end = ahead.item_end;
                }
            }
        }
        (ahead.line_ends == 0).then_some(columns)
    }
}

fn need(columns: usize, is_split: bool) -> u32 {
    if is_split { NEVER_FITS } else { columns as u32 }
}

impl Ahead {
    fn end_line(&mut self) {
        self.line_ends += 1;
        self.loose_line_ends += 1;
    }

    fn pass_break(&mut self, kind: Break, columns: usize) {
        (self.usual_break, self.any_break) = (columns, columns);
        self.item_end = (columns, self.line_ends);
        if kind != Break::BeforeLongItem {
            self.run_end = self.item_end;
        }
        if kind != Break::AfterLastRow {
            self.row_end = columns;
        }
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

/// Only a string can hold anything but one column for each byte.
fn widest_line(tree: &Tree, token: TokenId) -> usize {
    match tree.kind(token) {
        TokenKind::String => tree.token_text(token).split('\n').map(columns_in).max().unwrap_or(0),
        TokenKind::Equal => 2,
        _ => tree.token_span(token).range().len(),
    }
}

fn column_after(tree: &Tree, token: TokenId, start: usize) -> usize {
    let string = (tree.kind(token) == TokenKind::String).then(|| tree.token_text(token));
    match string.and_then(|text| text.rsplit_once('\n')) {
        Some((_, last_line)) => columns_in(last_line),
        None => start + widest_line(tree, token),
    }
}

pub fn columns_in(line: &str) -> usize {
    line.split('\t').map(|piece| piece.width() + TAB_COLUMNS).sum::<usize>() - TAB_COLUMNS
}
