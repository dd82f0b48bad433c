//! Characters that people and word processors put in place of plain ones.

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

/// What a word processor turns operators into.
pub fn look_alike(character: char) -> Option<&'static str> {
    match character {
        '–' | '—' | '−' => Some("-"),
        '×' | '·' | '∗' => Some("*"),
        '÷' => Some("/"),
        'ˆ' => Some("^"),
        '≠' => Some("!="),
        '≤' => Some("NOT (a > b)"),
        '≥' => Some("NOT (a < b)"),
        '¬' | '~' => Some("NOT"),
        '；' | '\u{37E}' => Some(";"),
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
