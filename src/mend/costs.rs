//! How unlikely each kind of edit is. A row's edit costs 0, and a common slip about 10.

use crate::syntax::TokenKind as Kind;

// Choosing among the edits that make progress.
/// An edit that costs more than this is more likely to mislead than to help.
pub const HIGHEST: i32 = 45;
/// Another reading is offered too if it costs at most this much more than the best.
pub const NEARLY_AS_GOOD: i32 = 3;
/// An edit that also removes another error may cost this much more, and still be the best.
pub const WORTH_OF_AN_ERROR: i32 = 25;
/// The cost of an edit that a misspelt name goes before, and so does any other common slip.
pub const LAST_RESORT: i32 = 24;

// What an edit leaves behind.
/// What a waiting error adds to the cost: if it is a known mistake, and if it may be anything.
pub const KNOWN_ERROR: i32 = 12;
pub const OTHER_ERROR: i32 = 22;
pub const IDLE_STATEMENT: i32 = 60;
pub const UNKNOWN_VALUE: i32 = 8;
pub const NEEDLESS_PARENS: i32 = 8;
pub const LIST: i32 = 4;

// Tokens and brackets.
/// Keeps the bonuses from making a guess cheaper than the edit of a row, which costs 0.
pub const GUESS: i32 = 8;
pub const MISSING_BRACKET: i32 = 12;
/// The other tokens that people leave out, each with its cost.
pub const MISSING: [(Kind, i32); 8] = [
    (Kind::Semicolon, 11),
    (Kind::Comma, 11),
    (Kind::Colon, 14),
    (Kind::Assign, 18),
    (Kind::Plus, 22),
    (Kind::And, 24),
    (Kind::Equal, 26),
    (Kind::Question, 26),
];
pub const DOUBLED: i32 = 5;
pub const STRAY: i32 = 14;
pub const STRAY_BRACKET: i32 = 22;
/// What is typed, what it is typed for, and the cost.
pub const MISTYPED: [(Kind, Kind, i32); 12] = [
    (Kind::Colon, Kind::Semicolon, 5),
    (Kind::Assign, Kind::Equal, 5),
    (Kind::SlashAssign, Kind::NotEqual, 5),
    (Kind::Comma, Kind::Semicolon, 9),
    (Kind::Dot, Kind::Semicolon, 9),
    (Kind::Semicolon, Kind::Comma, 9),
    (Kind::Dot, Kind::Comma, 12),
    (Kind::Semicolon, Kind::Colon, 12),
    (Kind::Assign, Kind::Colon, 12),
    (Kind::Colon, Kind::Assign, 12),
    (Kind::Colon, Kind::Comma, 14),
    (Kind::Comma, Kind::Colon, 16),
];
/// Taken off the cost of an insertion between two tokens that cannot be neighbours, or in a gap
/// that is too wide.
pub const IMPOSSIBLE_PAIR_BONUS: i32 = 5;
pub const IDLE_SPACE_BONUS: i32 = 7;
pub const MISTYPED_BRACKET: i32 = 5;
pub const RUN_TOGETHER: i32 = 2;

// The braces of blocks.
pub const MISSING_BRACE: i32 = 12;
pub const EXTRA_BRACE: i32 = 14;
pub const LINE_OUT_OF_STEP: i32 = 6;
/// For an error that does not itself speak of a brace or an `else`.
pub const UNRELATED_BRACE: i32 = 8;
/// Taken off the cost for a doubled brace, or for a gap that looks as if one had been there.
pub const TRACE_BONUS: i32 = 4;

// Names.
pub const MISSPELT: i32 = 4;
pub const PER_LETTER: i32 = 4;
pub const COMMONER_NAME: i32 = 5;
pub const UNQUOTED: i32 = 24;

// Quotes.
/// Each later reading of a line costs this much more than the one before.
pub const LATER_READING: i32 = 2;
pub const MISSING_QUOTE: i32 = 6;
pub const MISTYPED_QUOTE: i32 = 2;
pub const BACKSLASH: i32 = 10;
pub const STRAY_QUOTE: i32 = 14;
pub const INNER_QUOTES: i32 = 6;
pub const OTHER_LINE: i32 = 8;
pub const UNUSUAL_GAP: i32 = 3;
pub const EMPTY_STRING: i32 = 8;
pub const EARLIER_MISTAKE: i32 = 10;
pub const SWALLOWED_VARIABLE: i32 = 18;
