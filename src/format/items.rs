//! What [`super::groups`] says of a statement, and [`super::printer`] writes.

use super::table::Margin;
use crate::syntax::TokenId;

#[derive(Clone, Copy)]
pub enum Item {
    Token(TokenId),
    /// A space, which is dropped at the start of a line.
    Space,
    /// The spaces that the author of a table typed before a token. They stay at the start of a line.
    Padding(usize),
    /// The start or the end of a table, whose comment lines keep their distance from its margin.
    Margin(Option<Margin>),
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
    /// Follows `AfterEquals` if the author broke the line there. That break stays if it lets the
    /// whole value fit, and nothing else would keep the line within the width.
    TypedBreak,
    /// The end of the value that a `TypedBreak` starts.
    EndOfValue,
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

impl Opening {
    pub fn forced_if(is_broken: bool) -> Self {
        if is_broken { Self::Forced } else { Self::IfLong }
    }

    pub fn kept_if(is_open: bool) -> Self {
        if is_open { Self::Kept } else { Self::IfLong }
    }
}
