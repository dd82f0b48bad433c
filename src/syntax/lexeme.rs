//! The recognisers of single tokens.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take};
use nom::character::complete::{digit0, digit1};
use nom::combinator::{all_consuming, fail, opt, value};
use nom::sequence::preceded;

use super::TokenKind as Kind;
use super::comment::{Scanned, byte_set, run_of};
use super::repairs::string_ran_on;

/// Whether `text` may name a variable or a field.
pub fn is_name(text: &str) -> bool {
    lexeme(text.as_bytes()) == Ok((&[], Kind::Name))
}

/// Whether two tokens that an expression can hold side by side need a space to stay two.
pub fn would_merge(left: Kind, right: Kind) -> bool {
    matches!(
        (left, right),
        (Kind::Plus, Kind::Plus | Kind::Increment)
            | (Kind::Minus, Kind::Minus | Kind::Decrement)
            | (Kind::Int, Kind::Dot)
    )
}

/// One token. Fails on anything that [`super::repairs`] has to explain.
#[inline(always)]
pub fn lexeme(input: &[u8]) -> Scanned<'_, Kind> {
    match input.first() {
        Some(first) if first.is_ascii_alphabetic() => word(input),
        Some(b'0'..=b'9') => number(input),
        Some(b'"') => string(input),
        _ => alt((plain_operator, unusual_operator)).parse(input),
    }
}

/// An operator that its first two bytes decide. One table serves all, so no branch tells them apart.
#[inline(always)]
fn plain_operator(input: &[u8]) -> Scanned<'_, Kind> {
    let &[first, second, ..] = input else { return fail().parse(input) };
    match BY_TWO_BYTES[usize::from(first)][usize::from(FOLLOWERS[usize::from(second)])] {
        Some((kind, length)) => Ok((&input[usize::from(length)..], kind)),
        None => fail().parse(input),
    }
}

/// `.5`, a `==` split by a line end, or an operator at the end of a line or of the text.
#[inline(never)]
fn unusual_operator(input: &[u8]) -> Scanned<'_, Kind> {
    let last = |byte: &[u8]| BY_TWO_BYTES[usize::from(byte[0])][0].map(|(kind, _)| kind);
    alt((
        value(Kind::Float, (tag("."), digit1)),
        value(Kind::Equal, tag("=\n=")),
        value(Kind::Assign, tag("=")),
        all_consuming(take(1_usize)).map_opt(last),
    ))
    .parse(input)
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

#[inline(always)]
fn word(input: &[u8]) -> Scanned<'_, Kind> {
    let (rest, word) = run_of(|byte| IN_WORD[usize::from(byte)])(input)?;
    if rest.first().is_some_and(|byte| !byte.is_ascii()) && continues_word(rest) {
        return fail().parse(input);
    }
    Ok((rest, kind_of_word(word)))
}

static IN_WORD: [bool; 256] =
    byte_set(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
static ENDS_PLAIN_TEXT: [bool; 256] = byte_set(b"\"\\\n");

#[cold]
fn continues_word(rest: &[u8]) -> bool {
    let first = rest[..rest.len().min(4)].utf8_chunks().next();
    first.is_some_and(|chunk| chunk.valid().starts_with(super::repairs::is_in_word))
}

#[inline(always)]
fn kind_of_word(word: &[u8]) -> Kind {
    match RESERVED[reserved_slot(word)] {
        (reserved, kind) if is_spelling_of(reserved.as_bytes(), word) => kind,
        _ => Kind::Name,
    }
}

/// Reserved words are all letters, whose cases differ in one bit.
#[inline(always)]
fn is_spelling_of(reserved: &[u8], word: &[u8]) -> bool {
    reserved.len() == word.len()
        && reserved.iter().zip(word).all(|(left, right)| left | 0x20 == right | 0x20)
}

/// A hash that ignores letter case and gives each reserved word a slot of its own.
const fn reserved_slot(word: &[u8]) -> usize {
    let (first, last) = ((word[0] | 0x20) as usize, (word[word.len() - 1] | 0x20) as usize);
    (first + last + word.len() * 5) % 256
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

#[inline(always)]
fn number(input: &[u8]) -> Scanned<'_, Kind> {
    let kind =
        |(_, fraction): (_, Option<_>)| if fraction.is_some() { Kind::Float } else { Kind::Int };
    (digit1, opt((tag("."), digit0))).map(kind).parse(input)
}

#[inline(always)]
fn string(input: &[u8]) -> Scanned<'_, Kind> {
    let mut plain = run_of(|byte| !ENDS_PLAIN_TEXT[usize::from(byte)]);
    let (mut rest, _) = (tag("\""), &mut plain).parse(input)?;
    let mut spans_lines = false;
    while let Ok((after, special)) =
        alt((tag::<_, _, ()>("\n"), preceded(tag("\\"), take(1_usize)))).parse(rest)
    {
        spans_lines |= special == b"\n";
        (rest, _) = plain(after)?;
    }
    let (rest, _) = tag("\"").parse(rest)?;
    if spans_lines && string_ran_on(rest) { fail().parse(input) } else { Ok((rest, Kind::String)) }
}
