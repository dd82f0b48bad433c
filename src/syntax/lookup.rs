//! The tables that make the lexer quick. They are built at compile time from [`Kind::OPERATORS`] and
//! [`Kind::WORDS`], and change nothing of the token grammar in [`super::lexeme`].

use super::TokenKind as Kind;

/// The operator that starts with these two bytes, and its length. `None` if there is none, or if
/// the two do not settle it, as `.5` and `<=` do not.
#[inline(always)]
pub fn operator(first: u8, second: u8) -> Option<(Kind, u8)> {
    BY_TWO_BYTES[usize::from(first)][usize::from(FOLLOWERS[usize::from(second)])]
}

/// The bytes that can change what the byte before them means. `0` stands for any digit.
const FOLLOWER_BYTES: &[u8; 8] = b" =+-/*\n0";

/// Each byte's place in [`FOLLOWER_BYTES`], or 0.
static FOLLOWERS: [u8; 256] = {
    let mut table = [0; 256];
    let mut place = 0;
    while place < FOLLOWER_BYTES.len() {
        table[FOLLOWER_BYTES[place] as usize] = place as u8;
        place += 1;
    }
    let mut digit = b'1';
    while digit <= b'9' {
        table[digit as usize] = table[b'0' as usize];
        digit += 1;
    }
    table
};

/// The operator and its length, by its first byte and the class of the next.
static BY_TWO_BYTES: [[Option<(Kind, u8)>; 8]; 256] = {
    let mut table = [[None; 8]; 256];
    let mut index = 0;
    // Short operators first, so that the longest match wins.
    while index < 2 * Kind::OPERATORS.len() {
        let (spelling, kind) = Kind::OPERATORS[index % Kind::OPERATORS.len()];
        match *spelling.as_bytes() {
            [only] if index < Kind::OPERATORS.len() => table[only as usize] = [Some((kind, 1)); 8],
            [first, second] => {
                table[first as usize][FOLLOWERS[second as usize] as usize] = Some((kind, 2))
            }
            _ => {}
        }
        index += 1;
    }
    let mut undecided: &[&[u8; 2]] = &[b".0", b"=\n", b"<=", b">=", b"//", b"/*"];
    while let [[first, second], rest @ ..] = undecided {
        table[*first as usize][FOLLOWERS[*second as usize] as usize] = None;
        undecided = rest;
    }
    table
};

/// A reserved word in any letter case, or else a name.
#[inline(always)]
pub fn kind_of_word(word: &[u8]) -> Kind {
    match RESERVED[reserved_slot(word)] {
        (reserved, kind) if is_spelling_of(reserved.as_bytes(), word) => kind,
        _ => Kind::Name,
    }
}

/// The one bit in which the two cases of an ASCII letter differ.
const CASE_BIT: u8 = 0x20;
/// Any factor will do for which no two reserved words share a slot. The build checks that.
const LENGTH_FACTOR: usize = 5;

#[inline(always)]
fn is_spelling_of(reserved: &[u8], word: &[u8]) -> bool {
    reserved.len() == word.len()
        && reserved.iter().zip(word).all(|(left, right)| left | CASE_BIT == right | CASE_BIT)
}

/// A perfect hash: it ignores letter case and gives each reserved word a slot of its own.
const fn reserved_slot(word: &[u8]) -> usize {
    let (first, last) = ((word[0] | CASE_BIT) as usize, (word[word.len() - 1] | CASE_BIT) as usize);
    (first + last + word.len() * LENGTH_FACTOR) % 256
}

static RESERVED: [(&str, Kind); 256] = {
    let mut table = [("", Kind::Name); 256];
    let mut index = 0;
    while index < Kind::WORDS.len() {
        let slot = reserved_slot(Kind::WORDS[index].0.as_bytes());
        assert!(table[slot].0.is_empty(), "two reserved words share a slot");
        table[slot] = Kind::WORDS[index];
        index += 1;
    }
    table
};

pub static IN_WORD: [bool; 256] =
    byte_set(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
pub static ENDS_PLAIN_TEXT: [bool; 256] = byte_set(b"\"\\\n");
pub static IS_ASCII_SPACE: [bool; 256] = byte_set(b" \t\n\x0B\x0C\r");

/// A table that says of each byte whether it is one of `members`.
pub const fn byte_set(mut members: &[u8]) -> [bool; 256] {
    let mut table = [false; 256];
    while let [byte, rest @ ..] = members {
        table[*byte as usize] = true;
        members = rest;
    }
    table
}
