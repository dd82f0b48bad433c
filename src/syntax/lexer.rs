//! Text to tokens and comments.
//!
//! Offsets and lines come from the located input. It moves once for each run of tokens, and the
//! recognisers read the run as plain bytes, because every move counts the line ends that it passes.

use nom::{Input, Parser};

use super::comment::{Comment, Directive, Located, comment, no_break_spaces, spaces};
use super::lexeme::lexeme;
use super::repairs::Repairs;
use super::token::{Token, TokenId, TokenKind as Kind};
use crate::limits::TREE_TOKENS;
use crate::source::Span;

pub struct Lexer<'s> {
    text: &'s str,
    rest: Located<'s>,
    repairs: Repairs<'s>,
    /// The line on which the latest token ended.
    code_line: Option<u32>,
    saw_format_off: bool,
    finished: bool,
}

/// Whether one of the comments that open `text` is `# slsfmt: unfinished`.
#[cfg(feature = "cli")]
pub fn says_unfinished(text: &str) -> bool {
    let mut comments = Vec::new();
    Lexer::new(text).read_up_to(1, &mut Vec::new(), &mut comments);
    comments.iter().any(|comment| comment.before == 0 && comment.says_unfinished(text))
}

impl<'s> Lexer<'s> {
    pub fn new(text: &'s str) -> Self {
        let rest = Located::new(text.as_bytes());
        let repairs = Repairs::default();
        Self { text, rest, repairs, code_line: None, saw_format_off: false, finished: false }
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

    pub(super) fn saw_format_off(&self) -> bool {
        self.saw_format_off
    }

    /// Reads until there are `count` tokens, or the text ends. It also stops at more comments than
    /// a tree may have, unless `count` is larger still.
    pub fn read_up_to(
        &mut self,
        count: usize,
        tokens: &mut Vec<Token>,
        comments: &mut Vec<Comment>,
    ) {
        while tokens.len() < count && comments.len() < count.max(TREE_TOKENS) && !self.finished {
            if self.read_run(count, tokens) {
                self.code_line = Some(self.rest.location_line());
            } else {
                self.read_other(tokens, comments);
            }
        }
    }

    /// Reads well-formed tokens with only ASCII white space before them, until there are `count`.
    /// False if it reads none.
    fn read_run(&mut self, count: usize, tokens: &mut Vec<Token>) -> bool {
        let (end_of_text, before) = (self.text.len(), tokens.len());
        let mut input = *self.rest.fragment();
        while tokens.len() < count
            && let Ok((at_token, ())) = spaces(input)
            && let Ok((after, kind)) = lexeme(at_token)
        {
            let span = Span::new(end_of_text - at_token.len(), end_of_text - after.len());
            tokens.push(Token::new(kind, span));
            input = after;
        }
        self.rest = self.rest.take_from(self.rest.len() - input.len());
        tokens.len() > before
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
