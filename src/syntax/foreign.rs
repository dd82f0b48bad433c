//! What other languages and word processors put in the place of plain SLS.

/// The spellings of each foreign operator, and how SLS says it. One that has operands here needs
/// more than a respelling.
const OPERATORS: [(&[&str], &str); 16] = [
    (&["&&", "&"], "AND"),
    (&["||", "|"], "OR"),
    (&["!", "¬", "~"], "NOT"),
    (&["<=", "=<", "≤"], "NOT (a > b)"),
    (&[">=", "=>", "≥"], "NOT (a < b)"),
    (&["<>", "!==", "≠"], "!="),
    (&["===", "=="], "=="),
    (&["**", "ˆ"], "^"),
    (&["²"], "a ^ 2"),
    (&["³"], "a ^ 3"),
    (&["%="], "a = a % b"),
    (&["^="], "a = a ^ b"),
    (&["–", "—", "−"], "-"),
    (&["×", "·", "∗"], "*"),
    (&["÷"], "/"),
    (&["；", "\u{37E}"], ";"),
];

/// How SLS says the operator `typed`. `==` is there for the two halves of `= =`.
pub fn foreign_operator(typed: &str) -> Option<&'static str> {
    OPERATORS.iter().find(|(spellings, _)| spellings.contains(&typed)).map(|&(_, meant)| meant)
}

/// `año` gives `anio`, as Spanish programmers spell it.
pub fn unaccented(name: &str) -> String {
    const ACCENTED: &str = "áéíóúüàèìòùçÁÉÍÓÚÜ";
    const PLAIN: &str = "aeiouuaeioucAEIOUU";
    let plain =
        |letter| ACCENTED.chars().zip(PLAIN.chars()).find(|&(accented, _)| accented == letter);
    let name = name.replace('ñ', "ni").replace('Ñ', "NI").replace('\u{303}', "i");
    let letters = name.chars().filter(|&each| each == '_' || each.is_alphanumeric());
    letters.map(|letter| plain(letter).map_or(letter, |(_, plain)| plain)).collect()
}

/// What a character that cannot be seen shows as: a space, or nothing.
pub fn invisible(character: char) -> Option<&'static str> {
    match character {
        '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' | '\u{AD}' => Some(""),
        '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => Some(" "),
        _ => None,
    }
}

/// The letters of a ligature.
pub fn spelled_out(character: char) -> Option<&'static str> {
    ["ff", "fi", "fl", "ffi", "ffl"].get((character as usize).wrapping_sub(0xFB00)).copied()
}

pub fn without_ligatures(name: &str) -> String {
    name.chars().map(|each| spelled_out(each).map_or(each.to_string(), str::to_owned)).collect()
}
