//! Patterns over tokens, as the table writes them.
//!
//! A pattern is items between spaces, which match tokens on one line. `@` before an item marks its
//! token as the mistake, and `a|b` is either. Words match in any letter case.
//!
//! | item | matches |
//! |---|---|
//! | `NAME`, `NUMBER`, `TEXT`, `INVALID`, `ANY` | such a token |
//! | `TYPE`, `DECLARER` | a word of that list in [`WORD_LISTS`], such as `int` or `let` |
//! | `SET`, `UNSET` | a name that the program assigns somewhere, or nowhere |
//! | `OPERAND`, `ENDING` | a token that may start an operand, or end one |
//! | `FENCE`, `LINE_NUMBER` | backticks that start a line; a number of a run that starts lines |
//! | `unset:a\|b` | one of these words, if the program assigns it nowhere |
//! | `..` | any tokens up to a `;`, with their brackets paired |
//!
//! These take no token:
//!
//! | item | holds |
//! |---|---|
//! | `START` | where a statement may start |
//! | `EOL`, `BOL` | at the end of a line, or its start. The pattern may go on in the next |
//! | `GLUED` | if no space comes before the next token |
//! | `not:a\|b` | unless the next token is one of these |
//! | `code:E0202` | if that is the code of the diagnostic being explained. It goes first |

/// The words that many patterns share.
const WORD_LISTS: [(&str, &str); 2] = [
    (
        "TYPE",
        "int|integer|float|double|long|short|char|string|str|bool|boolean|unsigned|signed|byte|\
              auto|number|real|entero|cadena|logico|lógico|caracter|booleano",
    ),
    ("DECLARER", "var|let|const|final|static|local|val|dim|global"),
];

pub enum Item {
    Token { choices: Vec<Choice>, filter: Filter, is_marked: bool },
    Skip,
    StatementStart,
    LineEdge,
    Glued,
    Not(Vec<Choice>),
    Code(&'static str),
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
    Fence,
    LineNumber,
    Word(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Filter {
    None,
    OnlyIfUnset,
}

pub fn parse(pattern: &'static str) -> Vec<Item> {
    pattern.split(' ').map(item).collect()
}

fn item(text: &'static str) -> Item {
    let (bare, is_marked) = text.strip_prefix('@').map_or((text, false), |bare| (bare, true));
    let token = |words, filter| Item::Token { choices: choices(words), filter, is_marked };
    match (bare, bare.split_once(':')) {
        ("..", _) => Item::Skip,
        ("START", _) => Item::StatementStart,
        ("EOL" | "BOL", _) => Item::LineEdge,
        ("GLUED", _) => Item::Glued,
        (_, Some(("not", words))) => Item::Not(choices(words)),
        (_, Some(("code", code))) => Item::Code(code),
        (_, Some(("unset", words))) => token(words, Filter::OnlyIfUnset),
        _ => token(bare, Filter::None),
    }
}

fn choices(alternatives: &'static str) -> Vec<Choice> {
    let words = |text: &'static str| {
        WORD_LISTS.into_iter().find(|&(name, _)| name == text).map_or(text, |(_, words)| words)
    };
    alternatives.split('|').flat_map(|text| words(text).split('|')).map(choice).collect()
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
        "FENCE" => Choice::Fence,
        "LINE_NUMBER" => Choice::LineNumber,
        // The tests parse every pattern, so this cannot reach a user.
        word if word.contains(char::is_uppercase) => panic!("`{word}` is no class of token"),
        word => Choice::Word(word),
    }
}
