//! The comment layer: white space and comments, which may lie between any two tokens.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_until};
use nom::combinator::{peek, rest, value};
use nom::multi::many1_count;
use nom::sequence::preceded;
use nom::{IResult, Parser};
use nom_locate::LocatedSpan;

use super::TokenId;
use super::lookup::IS_ASCII_SPACE;
use crate::source::Span;

/// Program text that knows its own offset and line.
pub type Located<'s> = LocatedSpan<&'s [u8]>;

/// The lexer never backtracks far, so its errors carry nothing.
pub type Scanned<'s, T> = IResult<&'s [u8], T, ()>;

#[derive(Clone, Copy, Debug)]
pub struct Comment {
    /// From the `#`, without trailing white space.
    pub span: Span,
    /// The token that comes next.
    pub before: TokenId,
    /// Whether no code precedes it on its line.
    pub own_line: bool,
}

/// A comment that speaks to the formatter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    Off,
    On,
    Skip,
}

const NO_BREAK_SPACE: &str = "\u{A0}";

impl Comment {
    /// The last token before it.
    pub fn after(self) -> Option<TokenId> {
        self.before.checked_sub(1)
    }

    /// What follows the `#`.
    fn body(self, text: &str) -> &str {
        text[self.span.range()][1..].trim_start_matches(is_space)
    }

    /// What follows `prefix`, which is `fmt:` or `slsfmt:`. A comment that starts with one of them
    /// may hold the other after a second `#`.
    pub fn after_prefix<'t>(self, prefix: &str, text: &'t str) -> Option<&'t str> {
        let body = Some(self.body(text))
            .filter(|body| body.starts_with("fmt:") || body.starts_with("slsfmt:"))?;
        let later =
            body.match_indices('#').map(|(at, _)| body[at + 1..].trim_start_matches(is_space));
        let words =
            std::iter::once(body).chain(later).find_map(|part| part.strip_prefix(prefix))?;
        Some(words.trim_start_matches(is_space))
    }

    /// Whether it is `# slsfmt: unfinished`, wherever it stands. A reason may follow.
    pub fn says_unfinished(self, text: &str) -> bool {
        self.first_word_after("slsfmt:", text) == Some("unfinished")
    }

    fn first_word_after<'t>(self, prefix: &str, text: &'t str) -> Option<&'t str> {
        let words = self.after_prefix(prefix, text)?;
        words.split(|each: char| !each.is_alphanumeric() && each != '_').next()
    }

    /// What it says, whether or not that has an effect where it stands. A reason may follow.
    pub fn directive(self, text: &str) -> Option<Directive> {
        match self.first_word_after("fmt:", text)? {
            "off" => Some(Directive::Off),
            "on" => Some(Directive::On),
            "skip" => Some(Directive::Skip),
            _ => None,
        }
    }
}

pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r' | '\u{A0}')
}

/// Any ASCII white space, perhaps none.
#[inline(always)]
pub fn spaces(input: &[u8]) -> Scanned<'_, ()> {
    // Half of all gaps are a single space. Skipping it by arithmetic avoids a mispredicted branch.
    let first = usize::from(input.first() == Some(&b' '));
    value((), run_of(|byte| IS_ASCII_SPACE[usize::from(byte)])).parse_complete(&input[first..])
}

/// The same as nom's `take_while`, which is slower because part of it cannot be inlined.
#[inline(always)]
pub fn run_of<'s>(is_wanted: impl Fn(u8) -> bool) -> impl Fn(&'s [u8]) -> Scanned<'s, &'s [u8]> {
    move |input| {
        let (run, rest) = input.split_at(input.iter().take_while(|&&byte| is_wanted(byte)).count());
        Ok((rest, run))
    }
}

pub fn no_break_spaces(input: &[u8]) -> Scanned<'_, usize> {
    many1_count(tag(NO_BREAK_SPACE)).parse_complete(input)
}

/// `#` and the rest of its line, as a span that leaves out trailing white space.
pub fn comment<'s>(text: &str, input: Located<'s>) -> IResult<Located<'s>, Span, ()> {
    let (rest, line) =
        preceded(peek(tag("#")), alt((take_until("\n"), rest))).parse_complete(input)?;
    let start = line.location_offset();
    let kept = text[start..rest.location_offset()].trim_end_matches(is_space);
    Ok((rest, Span::new(start, start + kept.len())))
}
