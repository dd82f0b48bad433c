//! Lines and levels.
//!
//! ```text
//! if(a){b=1;}else c=2;     if(a){          if (a) {
//!                              b = 1;          b = 1;
//!                          }               } else
//!                          else                c = 2;
//!                              c = 2;
//! ```

use super::writer::Writer;
use crate::syntax::{Statement, StatementKind, TokenId, TokenKind};

impl Writer<'_> {
    /// The statements of a block or of the top level, which the token `end` closes.
    pub fn statements(&mut self, mut statements: &[Statement], end: TokenId, level: usize) {
        loop {
            statements = self.skip_verbatim(statements, end, level);
            self.note_edge_of_batch(statements.first().map_or(end, |statement| statement.first));
            let Some((statement, rest)) = statements.split_first() else { return };
            self.statement(statement, level);
            statements = rest;
        }
    }

    fn statement(&mut self, statement: &Statement, level: usize) {
        self.start_line(statement.first, level);
        self.rest_of_statement(statement, level);
    }

    /// All of a statement but its first token.
    fn rest_of_statement(&mut self, statement: &Statement, level: usize) {
        let tree = self.tree;
        match statement.kind {
            StatementKind::Block(contents) => {
                self.statements(tree.statements(contents), statement.last, level + 1);
                self.start_line_below_comments(statement.last, level, level + 1);
            }
            StatementKind::If { then, otherwise, .. } => {
                self.header_and_body(statement.first, tree.body(then), level);
                if let Some(otherwise) = otherwise {
                    self.keyword_after(tree.body(then), level);
                    self.else_body(tree.body(otherwise), level);
                }
            }
            StatementKind::While { body, .. } | StatementKind::For { body, .. } => {
                self.header_and_body(statement.first, tree.body(body), level);
            }
            StatementKind::Do { body, .. } => {
                let body = tree.body(body);
                self.body(body, level);
                self.keyword_after(body, level);
                self.header(body.last + 1, statement.last - 1, level);
                self.continue_line(statement.last, false, level);
            }
            _ => self.rest_of_line(statement.first, statement.last, level),
        }
    }

    fn header_and_body(&mut self, keyword: TokenId, body: &Statement, level: usize) {
        self.header(keyword, body.first - 1, level);
        self.body(body, level);
    }

    /// From the `(` after `keyword` to the `)` at `closing`.
    fn header(&mut self, keyword: TokenId, closing: TokenId, level: usize) {
        let spaced = self.layout.spaces_headers;
        self.continue_line(keyword + 1, spaced, level);
        self.rest_of_line(keyword + 1, closing - 1, level);
        self.continue_line(
            closing,
            spaced && self.tree.kind(closing - 1) == TokenKind::Semicolon,
            level,
        );
    }

    fn body(&mut self, body: &Statement, level: usize) {
        let is_commented = self.has_comments_before(body.first);
        match body.kind {
            StatementKind::Block(_) if is_commented => {
                self.start_line_below_comments(body.first, level, level + 1)
            }
            StatementKind::Block(_) => {
                self.continue_line(body.first, self.layout.spaces_headers, level)
            }
            StatementKind::Empty if !is_commented => self.continue_line(body.first, false, level),
            _ => return self.statement(body, level + 1),
        }
        self.rest_of_statement(body, level);
    }

    fn else_body(&mut self, body: &Statement, level: usize) {
        let is_arm = matches!(body.kind, StatementKind::If { .. });
        if is_arm && self.layout.flat_else_if && !self.has_comments_before(body.first) {
            self.continue_line(body.first, true, level);
            self.rest_of_statement(body, level);
        } else {
            self.body(body, level);
        }
    }

    /// The `else` or `while` that follows `body`.
    fn keyword_after(&mut self, body: &Statement, level: usize) {
        let keyword = body.last + 1;
        if self.layout.continues_after_brace
            && body.is_block()
            && !self.has_comments_before(keyword)
        {
            self.continue_line(keyword, true, level);
        } else {
            self.start_line(keyword, level);
        }
    }
}
