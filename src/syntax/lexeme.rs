//! The token grammar, with one recogniser for each rule.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take};
use nom::character::complete::{digit0, digit1};
use nom::combinator::{all_consuming, fail, opt, value};
use nom::sequence::preceded;

use super::TokenKind as Kind;
use super::comment::is_space;
use super::comment::{Scanned, run_of};
use super::foreign::{foreign_operator, invisible};
use super::lookup::{self, ENDS_PLAIN_TEXT, IN_WORD};

/// Whether `text` may name a variable or a field.
pub fn is_name(text: &str) -> bool {
    lexeme(text.as_bytes()) == Ok((&[], Kind::Name))
}

/// Whether a `//` after `code` may be Python's division. The fix for such a comment and the gate that
/// checks it both ask this. A character that is not known, as in `a²`, may end an operand.
pub fn ends_in_operand(code: &str) -> bool {
    let code = code.trim_end_matches(|each| is_space(each) || invisible(each).is_some());
    let before = code.trim_end_matches(|each: char| each.is_alphanumeric() || each == '_');
    let is_keyword = |word: &str| {
        Kind::WORDS.iter().any(|(own, kind)| own.eq_ignore_ascii_case(word) && !kind.ends_operand())
    };
    match (&code[before.len()..], code.char_indices().next_back()) {
        (_, None) => false,
        ("", Some((at, last))) => {
            code.ends_with("++")
                || code.ends_with("--")
                || !"([{};,?:=<>+-*/%^".contains(last) && foreign_operator(&code[at..]).is_none()
        }
        (word, _) => before.ends_with('.') || !is_keyword(word),
    }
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

/// `word | number | string | operator`. Text that is none of them goes to [`super::repairs`].
#[inline(always)]
pub fn lexeme(input: &[u8]) -> Scanned<'_, Kind> {
    match input.first() {
        Some(first) if first.is_ascii_alphabetic() => word(input),
        Some(b'0'..=b'9') => number(input),
        Some(b'"') => string(input),
        _ => alt((plain_operator, unusual_operator)).parse(input),
    }
}

/// The longest operator that matches, as `++` before `+`.
#[inline(always)]
fn plain_operator(input: &[u8]) -> Scanned<'_, Kind> {
    let &[first, second, ..] = input else { return fail().parse(input) };
    match lookup::operator(first, second) {
        Some((kind, length)) => Ok((&input[usize::from(length)..], kind)),
        None => fail().parse(input),
    }
}

/// `.5`, a `==` split by a line end, or an operator at the end of a line or of the text.
#[inline(never)]
fn unusual_operator(input: &[u8]) -> Scanned<'_, Kind> {
    let last = |byte: &[u8]| lookup::operator(byte[0], b' ').map(|(kind, _)| kind);
    alt((
        value(Kind::Float, (tag("."), digit1)),
        value(Kind::Equal, tag("=\n=")),
        value(Kind::Assign, tag("=")),
        all_consuming(take(1_usize)).map_opt(last),
    ))
    .parse(input)
}

/// `letter (letter | digit | "_")*`
#[inline(always)]
fn word(input: &[u8]) -> Scanned<'_, Kind> {
    let (rest, word) = run_of(|byte| IN_WORD[usize::from(byte)])(input)?;
    if rest.first().is_some_and(|byte| !byte.is_ascii()) && continues_word(rest) {
        return fail().parse(input);
    }
    Ok((rest, lookup::kind_of_word(word)))
}

/// Whether a letter such as `ñ` comes next, which makes the whole word a mistake.
#[cold]
fn continues_word(rest: &[u8]) -> bool {
    let first = rest[..rest.len().min(4)].utf8_chunks().next();
    first.is_some_and(|chunk| chunk.valid().starts_with(is_in_word))
}

/// `digit+ ["." digit*]`
#[inline(always)]
fn number(input: &[u8]) -> Scanned<'_, Kind> {
    let kind =
        |(_, fraction): (_, Option<_>)| if fraction.is_some() { Kind::Float } else { Kind::Int };
    (digit1, opt((tag("."), digit0))).map(kind).parse(input)
}

/// `quote (backslash any | not-a-quote)* quote`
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

/// Whether what follows a string of several lines shows that its last quote was meant to open
/// another string. No valid program has such text there.
#[cold]
pub fn string_ran_on(after: &[u8]) -> bool {
    let Ok((next, ())) = super::comment::spaces(after) else { return false };
    let gap = &after[..after.len() - next.len()];
    let is_operator = |word: &[u8]| {
        let follows = next.get(word.len()).is_some_and(u8::is_ascii_alphanumeric);
        next.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)) && !follows
    };
    let may_follow = next.first().is_none_or(|byte| b";,)]}[.?:+-*/%^<>=!#".contains(byte))
        || next.starts_with("\u{A0}".as_bytes())
        || is_operator(b"and")
        || is_operator(b"or");
    !may_follow && !gap.contains(&b'\n')
}

/// Whether people would take `character` for part of a name. That includes combining accents.
pub fn is_in_word(character: char) -> bool {
    character.is_alphabetic()
        || character.is_ascii_digit()
        || matches!(character, '_' | '\u{300}'..='\u{36F}')
}
