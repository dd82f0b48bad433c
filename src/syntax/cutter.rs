//! Cuts a program between statements, at any depth, into batches that each parse alone.
//!
//! A batch that ends inside blocks gets made-up tokens to close them, and the next one starts with
//! their headers again. [`Tree::own_tokens`] leaves both out, so later stages pass over them:
//!
//! ```text
//! do { if (c) { a;   } } while (true);
//! do { if (c) {      b; } } while (d);
//! ```

use std::ops::Range;

use super::comment::byte_set;
use super::{Comment, Lexer, Parse, StatementKind, Token, TokenId, TokenKind as Kind, Tree};
use crate::source::Span;

pub struct Cutter<'s> {
    lexer: Lexer<'s>,
    tokens_per_batch: usize,
    /// The `{` and `do` that are not yet closed.
    open: Vec<Kind>,
    open_parens: i32,
    /// The headers to repeat, and then the first token of the next batch.
    start_of_next: Vec<Token>,
    /// A comment between `else` and `if` decides the level of what follows, so it is repeated too.
    comments_of_next: Vec<Comment>,
}

impl<'s> Cutter<'s> {
    pub fn new(text: &'s str, tokens_per_batch: usize) -> Self {
        Self {
            lexer: Lexer::new(text),
            tokens_per_batch,
            open: Vec::new(),
            open_parens: 0,
            start_of_next: Vec::new(),
            comments_of_next: Vec::new(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.lexer.is_finished()
    }

    /// Makes `batch` the next one, in the same memory.
    pub fn refill(&mut self, batch: &mut Parse<'s>) {
        let tree = &mut batch.tree;
        tree.comments.clear();
        tree.comments.append(&mut self.comments_of_next);
        tree.tokens.clear();
        tree.tokens.append(&mut self.start_of_next);
        let repeated = tree.tokens.len().saturating_sub(1);
        self.read_to_cut(tree, repeated);

        let first_of_next = tree.tokens.pop_if(|_| !self.lexer.is_finished());
        tree.own_tokens = repeated as TokenId..tree.tokens.len() as TokenId;
        if let Some(next) = first_of_next {
            let closers =
                self.open.iter().rev().flat_map(|&kind| match kind {
                    Kind::Do => &[
                        Kind::While,
                        Kind::OpenParen,
                        Kind::True,
                        Kind::CloseParen,
                        Kind::Semicolon,
                    ][..],
                    _ => &[Kind::CloseBrace],
                });
            tree.tokens.extend(closers.chain(&[Kind::EndOfInput]).map(|&kind| made_up(kind, next)));
        }
        batch.build(&mut self.lexer);
        repeat_open_headers(&batch.tree, &mut self.start_of_next, &mut self.comments_of_next);
        self.start_of_next.extend(first_of_next);
    }

    /// Reads until the last token starts a statement, or the text ends.
    fn read_to_cut(&mut self, Tree { tokens, comments, .. }: &mut Tree, repeated: usize) {
        // The headers stay a small part of the batch, however many there are.
        let least = self.tokens_per_batch.saturating_add(4 * repeated + 1);
        let (mut wanted, mut followed) = (least, repeated);
        loop {
            self.lexer.read_up_to(wanted, tokens, comments);
            if self.lexer.is_finished() {
                return;
            }
            let last = tokens.len() - 1;
            self.follow(tokens, followed..last);
            followed = last;
            // A `# fmt: off` region must lie in one batch.
            if self.is_between_statements(tokens[last - 1].kind, tokens[last].kind)
                && !self.lexer.saw_format_off()
            {
                return;
            }
            // The longer no cut is found, the less often one is looked for.
            wanted += 1 + if ends_statement(tokens[last].kind) { 0 } else { (wanted - least) / 64 };
        }
    }

    fn follow(&mut self, tokens: &[Token], range: Range<usize>) {
        for at in range {
            let kind = tokens[at].kind;
            self.open_parens +=
                i32::from(kind == Kind::OpenParen) - i32::from(kind == Kind::CloseParen);
            if !MAY_NEST[kind as usize] {
                continue;
            }
            match kind {
                Kind::OpenBrace | Kind::Do => self.open.push(kind),
                Kind::CloseBrace => drop(self.open.pop()),
                _ => drop(
                    self.open
                        .pop_if(|open| *open == Kind::Do && ends_statement(tokens[at - 1].kind)),
                ),
            }
        }
    }

    fn is_between_statements(&self, before: Kind, after: Kind) -> bool {
        // A `}` may also end a record, and then an operator follows.
        let starts_statement = match before {
            Kind::Semicolon => !matches!(after, Kind::Else | Kind::CloseBrace),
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
        ends_statement(before)
            && starts_statement
            && self.open_parens == 0
            && self.open.last() != Some(&Kind::Do)
    }
}

/// A table, so that the few tokens which matter cost the others no jump.
static MAY_NEST: [bool; 256] =
    byte_set(&[Kind::OpenBrace as u8, Kind::CloseBrace as u8, Kind::Do as u8, Kind::While as u8]);

fn ends_statement(kind: Kind) -> bool {
    matches!(kind, Kind::Semicolon | Kind::CloseBrace)
}

fn made_up(kind: Kind, before: Token) -> Token {
    Token::new(kind, Span::empty_at(before.span().start))
}

/// Copies what leads into the block in which `tree` was cut.
fn repeat_open_headers(tree: &Tree, headers: &mut Vec<Token>, comments: &mut Vec<Comment>) {
    let mut innermost = tree.top_level().last();
    while let Some(statement) = innermost.filter(|statement| statement.last >= tree.own_tokens.end)
    {
        let (header_end, inside) = match statement.kind {
            StatementKind::Block(contents) => {
                (statement.first + 1, tree.statements(contents).last())
            }
            StatementKind::If { then, otherwise, .. } => {
                (tree.body(then).first, Some(tree.body(otherwise.unwrap_or(then))))
            }
            StatementKind::While { body, .. }
            | StatementKind::For { body, .. }
            | StatementKind::Do { body, .. } => (tree.body(body).first, Some(tree.body(body))),
            _ => break,
        };
        headers.extend_from_slice(&tree.tokens[statement.first as usize..header_end as usize]);
        if let StatementKind::If { otherwise: Some(body), .. } = statement.kind {
            headers.extend(
                [Kind::Semicolon, Kind::Else]
                    .map(|kind| made_up(kind, tree.tokens[header_end as usize])),
            );
            let comment = tree.comments[tree.comments_before(tree.body(body).first)].first();
            comments.extend(
                comment.map(|&comment| Comment { before: headers.len() as TokenId, ..comment }),
            );
        }
        innermost = inside;
    }
}
