//! Text to tokens and comments.
//!
//! The recognisers work on plain bytes, and the located input moves once for each token, because
//! every move of it counts line ends.

use nom::branch::alt;
use nom::bytes::complete::{tag, take, take_while, take_while1};
use nom::character::complete::{digit0, digit1};
use nom::combinator::{fail, not, opt, value};
use nom::sequence::{preceded, terminated};
use nom::{Input, Parser};

use super::comment::{Comment, Directive, Located, Scanned, comment, no_break_spaces, spaces};
use super::habits::{Repairs, string_ran_on};
use super::token::{Token, TokenId, TokenKind as Kind};
use crate::source::Span;

pub struct Lexer<'s> {
    text: &'s str,
    rest: Located<'s>,
    repairs: Repairs<'s>,
    /// The token that ended the last batch, and starts the next.
    carried: Option<Token>,
    /// A `# fmt: off` region must lie in one batch.
    saw_format_off: bool,
    finished: bool,
}

impl<'s> Lexer<'s> {
    pub fn new(text: &'s str) -> Self {
        let (rest, repairs) = (Located::new(text.as_bytes()), Repairs::default());
        Self { text, rest, repairs, carried: None, saw_format_off: false, finished: false }
    }

    pub fn is_finished(&self) -> bool {
        self.finished
    }

    /// Whether any text so far was not a token.
    pub fn made_repairs(&self) -> bool {
        self.repairs.findings.has_errors()
    }

    pub(super) fn take_repairs(&mut self) -> Repairs<'s> {
        std::mem::take(&mut self.repairs)
    }

    /// Reads at least `size` tokens, then on to what looks like the end of a top-level statement.
    pub(super) fn read_batch(
        &mut self,
        size: usize,
        tokens: &mut Vec<Token>,
        comments: &mut Vec<Comment>,
    ) {
        tokens.clear();
        comments.clear();
        tokens.extend(self.carried.take());
        let mut depth = 0_i32;
        loop {
            let token = self.next_token(tokens.len() as TokenId, comments);
            let kind = token.kind;
            if tokens.len() >= size && depth == 0 && self.may_cut(tokens, kind) {
                self.carried = Some(token);
                return tokens
                    .push(Token::new(Kind::EndOfInput, Span::empty_at(token.span().start)));
            }
            tokens.push(token);
            if self.finished {
                return;
            }
            depth += i32::from(kind.is_opening_bracket()) - i32::from(kind.is_closing_bracket());
        }
    }

    fn may_cut(&self, tokens: &[Token], next: Kind) -> bool {
        let starts_statement =
            matches!(next, Kind::Name | Kind::Print | Kind::If | Kind::For | Kind::Do);
        let ends_statement = |last: &Token| matches!(last.kind, Kind::Semicolon | Kind::CloseBrace);
        starts_statement && tokens.last().is_some_and(ends_statement) && !self.saw_format_off
    }

    /// The next token, which is to be number `id`. Comments before it are added to `comments`.
    #[inline(always)]
    pub fn next_token(&mut self, id: TokenId, comments: &mut Vec<Comment>) -> Token {
        match self.plain_token() {
            Some(token) => token,
            None => self.token_after_gap(id, comments),
        }
    }

    /// A well-formed token after nothing but ASCII white space.
    #[inline(always)]
    fn plain_token(&mut self) -> Option<Token> {
        let fragment = *self.rest.fragment();
        let (at_token, _) = spaces(fragment).ok()?;
        let (after, kind) = lexeme(at_token).ok()?;
        self.rest = self.rest.take_from(fragment.len() - after.len());
        let end = self.rest.location_offset();
        Some(Token::new(kind, Span::new(end - (at_token.len() - after.len()), end)))
    }

    #[inline(never)]
    fn token_after_gap(&mut self, id: TokenId, comments: &mut Vec<Comment>) -> Token {
        let code_line = (self.rest.location_offset() > 0).then(|| self.rest.location_line());
        loop {
            self.skip(spaces);
            let start = self.rest.location_offset();
            if self.rest.is_empty() {
                self.finished = true;
                return Token::new(Kind::EndOfInput, Span::new(start, start));
            } else if let Ok((rest, span)) = comment(self.text, self.rest) {
                let own_line = code_line != Some(self.rest.location_line());
                let comment = Comment { span, before: id, own_line };
                self.saw_format_off |= comment.directive(self.text) == Some(Directive::Off);
                comments.push(comment);
                self.rest = rest;
            } else if !self.skip(no_break_spaces) {
                let (length, kind) = self.repairs.repair(self.text, start);
                self.rest = self.rest.take_from(length);
                if let Some(kind) = kind {
                    return Token::new(kind, Span::new(start, start + length));
                }
            }
            if let Some(token) = self.plain_token() {
                return token;
            }
        }
    }

    fn skip<T>(&mut self, recogniser: impl Fn(&'s [u8]) -> Scanned<'s, T>) -> bool {
        let Ok((after, _)) = recogniser(self.rest.fragment()) else { return false };
        self.rest = self.rest.take_from(self.rest.len() - after.len());
        true
    }
}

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

/// One token. Fails on anything that [`Repairs`] has to explain.
#[inline(always)]
fn lexeme(input: &[u8]) -> Scanned<'_, Kind> {
    let one = |kind| value(kind, take(1_usize));
    let spelled = |spelling: &'static str, kind| value(kind, tag(spelling));
    let unless = |kind, follower: &'static str| terminated(one(kind), not(tag(follower)));
    match input.first() {
        Some(b'a'..=b'z' | b'A'..=b'Z') => word(input),
        Some(b'0'..=b'9') => number(input),
        Some(b'"') => string(input),
        Some(b'.') => alt((value(Kind::Float, (tag("."), digit1)), one(Kind::Dot))).parse(input),
        Some(b'=') => {
            alt((spelled("==", Kind::Equal), spelled("=\n=", Kind::Equal), one(Kind::Assign)))
                .parse(input)
        }
        Some(b'+') => {
            alt((spelled("++", Kind::Increment), spelled("+=", Kind::PlusAssign), one(Kind::Plus)))
                .parse(input)
        }
        Some(b'-') => alt((
            spelled("--", Kind::Decrement),
            spelled("-=", Kind::MinusAssign),
            one(Kind::Minus),
        ))
        .parse(input),
        Some(b'*') => alt((spelled("*=", Kind::StarAssign), one(Kind::Star))).parse(input),
        Some(b'/') => alt((
            spelled("/=", Kind::SlashAssign),
            terminated(unless(Kind::Slash, "/"), not(tag("*"))),
        ))
        .parse(input),
        Some(b'!') => spelled("!=", Kind::NotEqual).parse(input),
        Some(b'<') => unless(Kind::Less, "=").parse(input),
        Some(b'>') => unless(Kind::Greater, "=").parse(input),
        Some(b'%') => one(Kind::Percent).parse(input),
        Some(b'^') => one(Kind::Caret).parse(input),
        Some(b'?') => one(Kind::Question).parse(input),
        Some(b':') => one(Kind::Colon).parse(input),
        Some(b',') => one(Kind::Comma).parse(input),
        Some(b';') => one(Kind::Semicolon).parse(input),
        Some(b'(') => one(Kind::OpenParen).parse(input),
        Some(b')') => one(Kind::CloseParen).parse(input),
        Some(b'[') => one(Kind::OpenBracket).parse(input),
        Some(b']') => one(Kind::CloseBracket).parse(input),
        Some(b'{') => one(Kind::OpenBrace).parse(input),
        Some(b'}') => one(Kind::CloseBrace).parse(input),
        _ => fail().parse(input),
    }
}

#[inline(always)]
fn word(input: &[u8]) -> Scanned<'_, Kind> {
    let (rest, word) = take_while1(|byte| IN_WORD[usize::from(byte)]).parse(input)?;
    if rest.first().is_some_and(|byte| !byte.is_ascii()) && continues_word(rest) {
        return fail().parse(input);
    }
    Ok((rest, kind_of_word(word)))
}

static IN_WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

#[cold]
fn continues_word(rest: &[u8]) -> bool {
    let first = rest[..rest.len().min(4)].utf8_chunks().next();
    first.is_some_and(|chunk| chunk.valid().starts_with(super::habits::is_in_word))
}

#[inline(always)]
fn kind_of_word(word: &[u8]) -> Kind {
    match RESERVED[reserved_slot(word)] {
        (reserved, kind) if word.eq_ignore_ascii_case(reserved.as_bytes()) => kind,
        _ => Kind::Name,
    }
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
    let mut plain = take_while(|byte| !matches!(byte, b'"' | b'\\' | b'\n'));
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
