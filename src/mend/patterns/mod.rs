//! Patterns over tokens, as the rows of [`super::habits`] write them.
//!
//! A pattern is items between spaces, which match tokens on one line. `@` before an item marks its
//! tokens as the mistake, `$x=` names them, and `a|b` is either. Words match in any letter case.
//!
//! | item | takes |
//! |---|---|
//! | `NAME`, `NUMBER`, `TEXT`, `LOGICAL`, `COMPARISON`, `INVALID`, `ANY` | such a token |
//! | `TYPE`, `ELIF` and so on | a word of that list in [`words`] |
//! | `SET`, `UNSET` | a name that the program assigns somewhere, or nowhere |
//! | `OPERAND`, `ENDING` | a token that may start an operand, or end one |
//! | `FENCE`, `LINE_NUMBER` | backticks that start a line; a number of a run that starts lines |
//! | `ESCAPE` | the `\` of a `\n`, `\r` or `\t` outside a string |
//! | `unset:a`, `maybe:a` | that word, if the program assigns it nowhere; that word or nothing |
//! | `..` | any tokens up to a `;`, with their brackets paired |
//! | `$x` | the same, but at least one and no `,` |
//! | `$x:value`, `$x:power`, `$x:sum`, `$x:test` | an operand, with no operator looser than that |
//! | `ARROW` | `=`, `<-` or `:=` |
//! | `LIBRARY` | the `Math.` or `np.` before a function, or nothing if it has no `.` |
//! | `BODY` | the `:` or `then` that ends a header, or nothing where a body starts |
//!
//! | item | holds |
//! |---|---|
//! | `START`, `END` | where a statement may start, or end |
//! | `EOL`, `BOL` | at the end of a line, or its start. The pattern may go on in the next |
//! | `GLUED`, `SPACED` | if no space comes before the next token, or some does |
//! | `next:a`, `not:a` | if the next token is that one, or is not |
//!
//! An edit may follow. `PATTERN --> text` replaces the marked tokens. `PATTERN ==> template` replaces
//! the match from its first marked or named token on; see `habits/template.rs`.

mod matcher;
pub mod words;

pub use matcher::{LONGEST_SKIP, Match, Matcher, escaped_gap};

use crate::syntax::Precedence;

pub struct Pattern {
    pub items: Vec<Item>,
    pub replacement: Option<Replacement>,
}

#[derive(Clone, Copy)]
pub enum Replacement {
    OfMarked(&'static str),
    Template(&'static str),
}

pub struct Item {
    pub kind: ItemKind,
    is_marked: bool,
    name: Option<&'static str>,
}

pub enum ItemKind {
    Token(Vec<Choice>),
    Unset(Vec<Choice>),
    Maybe(Vec<Choice>),
    Skip,
    Argument,
    /// With the operators that bind tighter than this.
    Operand(Precedence),
    Arrow,
    Library,
    Body,
    StatementStart,
    StatementEnd,
    LineEdge,
    Glued(bool),
    Next(Vec<Choice>, bool),
}

#[derive(Clone, Copy)]
pub enum Choice {
    Any,
    Invalid,
    Name,
    Number,
    Text,
    Set,
    Unset,
    Operand,
    Ending,
    Logical,
    Comparison,
    Fence,
    Escape,
    LineNumber,
    Word(&'static str),
}

impl Pattern {
    pub fn parse(text: &'static str) -> Self {
        let (items, replacement) = match (text.split_once(" -->"), text.split_once(" ==> ")) {
            (Some((items, text)), _) => (items, Some(Replacement::OfMarked(text.trim()))),
            (_, Some((items, template))) => (items, Some(Replacement::Template(template))),
            _ => (text, None),
        };
        Self { items: items.split(' ').map(item).collect(), replacement }
    }
}

fn item(text: &'static str) -> Item {
    let bare = text.strip_prefix('@').unwrap_or(text);
    let named = bare.strip_prefix('$').filter(|name| !name.is_empty());
    let name = named.and_then(|named| named.split(['=', ':']).next());
    let kind = match named.zip(name).map(|(named, name)| &named[name.len()..]) {
        Some("") => ItemKind::Argument,
        Some(":value") => ItemKind::Operand(Precedence::Prefix),
        Some(":power") => ItemKind::Operand(Precedence::Product),
        Some(":sum") => ItemKind::Operand(Precedence::Comparison),
        Some(":test") => ItemKind::Operand(Precedence::Ternary),
        Some(rest) => item_kind(&rest["=".len()..]),
        None => item_kind(bare),
    };
    Item { kind, is_marked: bare.len() < text.len(), name }
}

fn item_kind(text: &'static str) -> ItemKind {
    match (text, text.split_once(':')) {
        ("..", _) => ItemKind::Skip,
        ("ARROW", _) => ItemKind::Arrow,
        ("LIBRARY", _) => ItemKind::Library,
        ("BODY", _) => ItemKind::Body,
        ("START", _) => ItemKind::StatementStart,
        ("END", _) => ItemKind::StatementEnd,
        ("EOL" | "BOL", _) => ItemKind::LineEdge,
        ("GLUED" | "SPACED", _) => ItemKind::Glued(text == "GLUED"),
        (_, Some((test @ ("next" | "not"), words))) => {
            ItemKind::Next(choices(words), test == "next")
        }
        (_, Some(("unset", words))) => ItemKind::Unset(choices(words)),
        (_, Some(("maybe", words))) => ItemKind::Maybe(choices(words)),
        _ => ItemKind::Token(choices(text)),
    }
}

fn choices(alternatives: &'static str) -> Vec<Choice> {
    words::spelt_out(alternatives).into_iter().map(choice).collect()
}

fn choice(text: &'static str) -> Choice {
    match text {
        "ANY" => Choice::Any,
        "INVALID" => Choice::Invalid,
        "NAME" => Choice::Name,
        "NUMBER" => Choice::Number,
        "TEXT" => Choice::Text,
        "SET" => Choice::Set,
        "UNSET" => Choice::Unset,
        "OPERAND" => Choice::Operand,
        "ENDING" => Choice::Ending,
        "LOGICAL" => Choice::Logical,
        "COMPARISON" => Choice::Comparison,
        "FENCE" => Choice::Fence,
        "ESCAPE" => Choice::Escape,
        "LINE_NUMBER" => Choice::LineNumber,
        // The tests parse every pattern, so this cannot reach a user.
        word if word.contains(char::is_uppercase) => panic!("`{word}` is no class of token"),
        word => Choice::Word(word),
    }
}
