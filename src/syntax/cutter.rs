//! Cuts a program between top-level statements, into batches that each parse as a program.

use std::ops::Range;

use super::lexer::Lexer;
use super::lookup::byte_set;
use super::parse::Parse;
use super::token::{Token, TokenKind as Kind};
use super::tree::Tree;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::limits::{BYTES_PER_TOKEN, TREE_TOKENS};
use crate::source::{Span, line_end};

/// After each stretch of this many tokens with no cut, the search skips one more token at a time.
const TOKENS_PER_LONGER_STRIDE: usize = 64;

pub struct Cutter<'s> {
    lexer: Lexer<'s>,
    tokens_per_batch: usize,
    /// The `{` and `do` that are not yet closed.
    open: Vec<Kind>,
    first_of_next: Option<Token>,
    /// The end of the line that was last searched for a directive, and whether it may hold one.
    searched_line: (usize, bool),
}

impl<'s> Cutter<'s> {
    pub fn new(text: &'s str, tokens_per_batch: usize) -> Self {
        let lexer = Lexer::new(text);
        Self {
            lexer,
            tokens_per_batch,
            open: Vec::new(),
            first_of_next: None,
            searched_line: (0, false),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.lexer.is_finished()
    }

    /// Makes `batch` the next one, in the same memory. It ends where the one after it starts.
    pub fn refill(&mut self, batch: &mut Parse<'s>) {
        let tree = &mut batch.tree;
        tree.comments.clear();
        tree.tokens.clear();
        tree.tokens.extend(self.first_of_next);
        if !self.read_to_cut(tree) {
            let start = tree.tokens.first().map_or(0, |first| first.span().start);
            let message = say::statement_too_long(TREE_TOKENS);
            *batch = Parse { gave_up: true, ..Parse::empty(tree.text) };
            return batch.findings.push(Diagnostic::new(
                Code::InputTooLarge,
                Span::empty_at(start),
                message,
            ));
        }
        self.first_of_next = tree.tokens.pop_if(|_| !self.lexer.is_finished());
        let end = |next: Token| Token::new(Kind::EndOfInput, Span::empty_at(next.span().start));
        tree.tokens.extend(self.first_of_next.map(end));
        batch.build(&mut self.lexer);
    }

    /// Reads until the last token starts a top-level statement, or the text ends. False if a tree
    /// cannot hold that much.
    fn read_to_cut(&mut self, Tree { text, tokens, comments, .. }: &mut Tree) -> bool {
        let room = TREE_TOKENS.saturating_sub(text.len() / BYTES_PER_TOKEN);
        let least = self.tokens_per_batch.saturating_add(1);
        let mut wanted = least;
        let mut followed = 0;
        loop {
            self.lexer.read_up_to(wanted.min(room + 1), tokens, comments);
            if tokens.len() + comments.len() > room {
                return false;
            } else if self.lexer.is_finished() {
                return true;
            }
            let last = tokens.len() - 1;
            self.follow(tokens, followed..last);
            followed = last;
            // What `# fmt: off` or `# fmt: skip` keeps must lie in one batch.
            if self.is_between_statements(tokens[last - 1].kind, tokens[last].kind)
                && !ends_in_for_header(&tokens[..last])
                && !self.lexer.saw_format_off()
                && !self.may_precede_directive(text, tokens[last - 1].span().end as usize)
            {
                return true;
            }
            // Inside a very long statement, look for a cut less and less often.
            wanted += 1 + if ends_statement(tokens[last].kind) {
                0
            } else {
                (wanted - least) / TOKENS_PER_LONGER_STRIDE
            };
        }
    }

    fn may_precede_directive(&mut self, text: &str, offset: usize) -> bool {
        if offset > self.searched_line.0 {
            let end = line_end(text, offset);
            self.searched_line = (end, text[offset..end].contains("fmt:"));
        }
        self.searched_line.1
    }

    fn follow(&mut self, tokens: &[Token], range: Range<usize>) {
        let mut at = range.start;
        let may_nest = |token: &Token| MAY_NEST[token.kind as usize];
        while let Some(distance) = tokens[at..range.end].iter().position(may_nest) {
            at += distance;
            let kind = tokens[at].kind;
            match kind {
                Kind::OpenBrace | Kind::Do => self.open.push(kind),
                Kind::CloseBrace => drop(self.open.pop()),
                _ => drop(
                    self.open
                        .pop_if(|open| *open == Kind::Do && ends_statement(tokens[at - 1].kind)),
                ),
            }
            at += 1;
        }
    }

    fn is_between_statements(&self, before: Kind, after: Kind) -> bool {
        // A `}` may also end a record, and then an operator follows.
        let starts_statement = match before {
            Kind::Semicolon => after != Kind::Else,
            _ => matches!(
                after,
                Kind::Name
                    | Kind::Print
                    | Kind::If
                    | Kind::While
                    | Kind::For
                    | Kind::Do
                    | Kind::OpenBrace
            ),
        };
        ends_statement(before) && starts_statement && self.open.is_empty()
    }
}

/// The tokens that open or close a block or a `do`. One lookup rules out all the others.
static MAY_NEST: [bool; 256] =
    byte_set(&[Kind::OpenBrace as u8, Kind::CloseBrace as u8, Kind::Do as u8, Kind::While as u8]);

/// Whether `tokens` end with one of the two `;` of a `for`.
fn ends_in_for_header(tokens: &[Token]) -> bool {
    let mut parts = tokens.rsplit(|token| token.kind == Kind::Semicolon);
    parts.next().is_some_and(<[_]>::is_empty)
        && parts.take(2).flatten().any(|token| token.kind == Kind::For)
}

fn ends_statement(kind: Kind) -> bool {
    matches!(kind, Kind::Semicolon | Kind::CloseBrace)
}
