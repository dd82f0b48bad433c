//! Text to tokens and comments.
//!
//! Offsets and lines come from the located input. It moves once for each run of tokens, and the
//! recognisers read the run as plain bytes, because every move counts the line ends that it passes.

use nom::multi::fold_many_m_n;
use nom::{Input, Parser};

use super::comment::{Comment, Directive, Located, comment, no_break_spaces, spaces};
use super::habits::Repairs;
use super::lexeme::lexeme;
use super::token::{Token, TokenId, TokenKind as Kind};
use crate::source::Span;

pub struct Lexer<'s> {
    text: &'s str,
    rest: Located<'s>,
    repairs: Repairs<'s>,
    /// The line on which the latest token ended.
    code_line: Option<u32>,
    /// The token that ended the last batch, and starts the next.
    carried: Option<Token>,
    /// A `# fmt: off` region must lie in one batch.
    saw_format_off: bool,
    finished: bool,
}

impl<'s> Lexer<'s> {
    pub fn new(text: &'s str) -> Self {
        let (rest, repairs) = (Located::new(text.as_bytes()), Repairs::default());
        Self {
            text,
            rest,
            repairs,
            code_line: None,
            carried: None,
            saw_format_off: false,
            finished: false,
        }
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
    /// The last token is always [`Kind::EndOfInput`].
    pub fn read_batch(
        &mut self,
        size: usize,
        tokens: &mut Vec<Token>,
        comments: &mut Vec<Comment>,
    ) {
        tokens.clear();
        comments.clear();
        tokens.extend(self.carried.take());
        self.read_up_to(size.saturating_add(1), tokens, comments);
        let changes = Kind::ALL.map(|kind| {
            i32::from(kind.is_opening_bracket()) - i32::from(kind.is_closing_bracket())
        });
        let nesting = |token: &Token| changes[token.kind as usize];
        let mut depth: i32 = if self.finished { 0 } else { tokens.iter().map(nesting).sum() };
        let is_do = |token: &Token| token.kind == Kind::Do;
        let mut has_do = !self.finished && tokens.iter().any(is_do);
        while !self.finished {
            if depth == 0 && !self.saw_format_off && ends_with_new_statement(tokens, has_do) {
                self.carried = tokens.pop();
                return tokens
                    .push(Token::new(Kind::EndOfInput, Span::empty_at(self.offset() as u32)));
            }
            // No cut is possible until each open bracket has been closed.
            let read = tokens.len();
            self.read_up_to(read + depth.max(1) as usize, tokens, comments);
            depth += tokens[read..].iter().map(nesting).sum::<i32>();
            has_do |= tokens[read..].iter().any(is_do);
        }
    }

    /// Reads until there are `count` tokens, or the text ends.
    pub fn read_up_to(
        &mut self,
        count: usize,
        tokens: &mut Vec<Token>,
        comments: &mut Vec<Comment>,
    ) {
        while tokens.len() < count && !self.finished {
            if self.read_run(count - tokens.len(), tokens) {
                self.code_line = Some(self.rest.location_line());
            } else {
                self.read_other(tokens, comments);
            }
        }
    }

    /// Reads well-formed tokens with only ASCII white space before them. False if there are none.
    fn read_run(&mut self, most: usize, tokens: &mut Vec<Token>) -> bool {
        let end_of_text = self.offset() + self.rest.len();
        let token = |input: &'s [u8]| {
            let (at_token, _) = spaces(input)?;
            let (after, kind) = lexeme(at_token)?;
            Ok((
                after,
                Token::new(
                    kind,
                    Span::new(end_of_text - at_token.len(), end_of_text - after.len()),
                ),
            ))
        };
        self.skip(fold_many_m_n(1, most, token, || (), |(), token| tokens.push(token)))
    }

    /// Reads a comment, unusual white space, a mistake or the end of the text.
    fn read_other(&mut self, tokens: &mut Vec<Token>, comments: &mut Vec<Comment>) {
        self.skip(spaces);
        let start = self.offset();
        if self.rest.is_empty() {
            self.finished = true;
            tokens.push(Token::new(Kind::EndOfInput, Span::new(start, start)));
        } else if let Ok((rest, span)) = comment(self.text, self.rest) {
            let own_line = self.code_line != Some(self.rest.location_line());
            let comment = Comment { span, before: tokens.len() as TokenId, own_line };
            self.saw_format_off |= comment.directive(self.text) == Some(Directive::Off);
            comments.push(comment);
            self.rest = rest;
        } else if !self.skip(no_break_spaces) {
            let (length, kind) = self.repairs.repair(self.text, start);
            self.rest = self.rest.take_from(length);
            tokens.extend(kind.map(|kind| Token::new(kind, Span::new(start, start + length))));
        }
    }

    fn offset(&self) -> usize {
        self.rest.location_offset()
    }

    /// Moves past what `recogniser` matches, if it does.
    #[inline]
    fn skip(&mut self, mut recogniser: impl Parser<&'s [u8], Error = ()>) -> bool {
        let Ok((after, _)) = recogniser.parse_complete(self.rest.fragment()) else { return false };
        self.rest = self.rest.take_from(self.rest.len() - after.len());
        true
    }
}

/// Whether the last token starts a statement. After a `do`, a `while` may instead be its end.
fn ends_with_new_statement(tokens: &[Token], has_do: bool) -> bool {
    let [.., before, last] = tokens else { return false };
    let follows_end = matches!(before.kind, Kind::Semicolon | Kind::CloseBrace);
    match last.kind {
        Kind::Else | Kind::CloseBrace | Kind::CloseParen => false,
        Kind::While => follows_end && !has_do,
        Kind::Name | Kind::Print | Kind::If | Kind::For | Kind::Do => follows_end,
        _ => before.kind == Kind::Semicolon,
    }
}
