//! Works out how much room each group and break needs, in one pass from right to left.
//!
//! A group needs room for itself and for what follows it, up to the next possible break.

use unicode_width::UnicodeWidthStr;

use super::items::{Break, Item, Opening};
use super::style::TAB_COLUMNS;
use crate::syntax::{TokenId, TokenKind, Tree};

/// The need of what has a line end inside it.
pub const NEVER_FITS: u32 = u32::MAX;

/// A place in the statement, by what lies between it and the end.
#[derive(Clone, Copy, Default, PartialEq)]
struct Place {
    columns: usize,
    /// The comments and forced groups, each of which ends a line.
    line_ends: usize,
}

/// The nearest possible breaks to the right, in columns from the end.
#[derive(Clone, Copy, Default)]
struct Breaks {
    any: usize,
    outside_indexes: usize,
    /// Any but an `AfterLastRow`.
    end_of_row: usize,
}

/// In a group that is filled, where what follows a break ends.
#[derive(Clone, Copy, Default)]
struct Filling {
    item: Place,
    run: Place,
}

/// What lies to the right of an item.
#[derive(Clone, Copy, Default)]
struct Ahead {
    here: Place,
    breaks: Breaks,
    filling: Filling,
    /// `here`, as a chain sees it: brackets that were left open count as just two columns.
    for_chains: ChainView,
}

#[derive(Clone, Copy, Default)]
struct ChainView {
    hidden_columns: usize,
    line_ends: usize,
}

/// Puts in `needs` the columns that must be free for each group, break and assignment to stay on its
/// line. `suffix` more columns follow the items. Gives their width, unless a line must end inside them.
pub fn measure(items: &[Item], suffix: usize, tree: &Tree, needs: &mut Vec<u32>) -> Option<usize> {
    needs.clear();
    needs.resize(items.len(), 0);
    let mut ahead = Ahead::default();
    ahead.here.columns = suffix;
    // What lay ahead at each end whose start has not been reached.
    let mut ends = Vec::new();
    for (at, &item) in items.iter().enumerate().rev() {
        let mut end = || -> Ahead { ends.pop().expect("each start has its end") };
        match item {
            Item::Token(token) => ahead.here.columns += widest_line(tree, token),
            Item::Space => ahead.here.columns += 1,
            Item::Padding(spaces) => ahead.here.columns += spaces,
            Item::Margin(_) => {}
            Item::Comments(_) => {
                let columns = ahead.here.columns;
                ahead.breaks =
                    Breaks { any: columns, outside_indexes: columns, end_of_row: columns };
                ahead.end_line();
            }
            Item::Break(kind) => {
                let need = ahead.pass_break(kind);
                needs[at] =
                    if matches!(items[at + 1], Item::Comments(_)) { NEVER_FITS } else { need };
            }
            Item::Close => {
                ends.push(ahead);
                ahead.filling = Filling { item: ahead.next_break(), run: ahead.next_break() };
            }
            Item::Open { opening, .. } => needs[at] = ahead.leave_group(opening, end()),
            Item::OpenIndex => needs[at] = ahead.leave_index(end()),
            Item::AfterEquals => {
                needs[at] = ahead.need_up_to(ahead.next_break());
                ends.push(ahead);
            }
            Item::EndOfValue => ends.push(ahead),
            Item::TypedBreak => needs[at] = ahead.need_up_to(end().next_break()),
            // It needs nothing unless its target is whole, and an index could break.
            Item::Assignment { .. } => {
                let is_target_whole = ahead.next_break() == end().next_break();
                if is_target_whole && ahead.breaks.any > ahead.breaks.outside_indexes {
                    needs[at] = ahead.need_up_to(ahead.next_break());
                }
            }
        }
    }
    (ahead.here.line_ends == 0).then_some(ahead.here.columns)
}

impl Ahead {
    fn next_break(&self) -> Place {
        Place { columns: self.breaks.outside_indexes, ..self.here }
    }

    fn need_up_to(&self, end: Place) -> u32 {
        match self.here.line_ends > end.line_ends {
            true => NEVER_FITS,
            false => (self.here.columns - end.columns) as u32,
        }
    }

    fn end_line(&mut self) {
        self.here.line_ends += 1;
        self.for_chains.line_ends += 1;
    }

    /// Gives what must fit for the break not to be taken.
    fn pass_break(&mut self, kind: Break) -> u32 {
        let Self { here, breaks, filling, .. } = *self;
        let need = self.need_up_to(match kind {
            Break::BeforeLongItem => filling.item,
            Break::BeforeLongRun => filling.run,
            Break::AfterLastRow => Place { columns: breaks.end_of_row, ..here },
            _ => self.next_break(),
        });
        let end_of_row = if kind == Break::AfterLastRow { breaks.end_of_row } else { here.columns };
        self.breaks = Breaks { any: here.columns, outside_indexes: here.columns, end_of_row };
        let run = if kind == Break::BeforeLongItem { filling.run } else { here };
        self.filling = Filling { item: here, run };
        need
    }

    /// At the start of a group, whose need it gives.
    fn leave_group(&mut self, opening: Opening, end: Ahead) -> u32 {
        if matches!(opening, Opening::Forced | Opening::Kept) {
            self.end_line();
        }
        self.filling = end.filling;
        let (need, own, outer) =
            (self.need_up_to(end.next_break()), &mut self.for_chains, end.for_chains);
        match opening {
            Opening::Chain if own.line_ends == outer.line_ends => {
                let hidden = own.hidden_columns - outer.hidden_columns;
                return (self.here.columns - end.breaks.outside_indexes - hidden) as u32;
            }
            Opening::Chain => return NEVER_FITS,
            Opening::Kept => {
                let inside = (self.here.columns - end.here.columns).saturating_sub("()".len());
                *own = ChainView { hidden_columns: outer.hidden_columns + inside, ..outer };
            }
            _ => own.line_ends += usize::from(need == NEVER_FITS),
        }
        need
    }

    fn leave_index(&mut self, end: Ahead) -> u32 {
        let need = self.need_up_to(Place { columns: end.breaks.any, ..end.here });
        self.for_chains.line_ends += usize::from(need == NEVER_FITS);
        // Do this even for a split index, so that formatting the output again gives the same layout.
        self.breaks.outside_indexes = end.breaks.outside_indexes;
        self.filling = end.filling;
        need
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

pub fn column_after(tree: &Tree, token: TokenId, start: usize) -> usize {
    let string = (tree.kind(token) == TokenKind::String).then(|| tree.token_text(token));
    match string.and_then(|text| text.rsplit_once('\n')) {
        Some((_, last_line)) => columns_in(last_line),
        None => start + widest_line(tree, token),
    }
}

pub fn columns_in(line: &str) -> usize {
    line.split('\t').map(|piece| piece.width() + TAB_COLUMNS).sum::<usize>() - TAB_COLUMNS
}
