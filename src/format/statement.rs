//! Lines and levels.
//!
//! ```text
//! if(a){b=1;}else c=2;     if(a){          if (a) {
//!                              b = 1;          b = 1;
//!                          }               } else
//!                          else                c = 2;
//!                              c = 2;
//! ```

use super::groups::Description;
use super::items::Item;
use super::measure::columns_in;
use super::printer::Printer;
use super::verbatim::{self, Skipped};
use super::writer::{Blanks, Writer};
use crate::syntax::{ExprId, Statement, StatementKind, TokenId, TokenKind};

pub struct Formatter<'t> {
    writer: Writer<'t>,
    printer: Printer,
    items: Vec<Item>,
    skipped: Vec<Skipped>,
}

impl<'t> Formatter<'t> {
    pub fn new(writer: Writer<'t>) -> Self {
        let skipped = verbatim::skipped(writer.tree);
        Self { writer, printer: Printer::default(), items: Vec::new(), skipped }
    }

    /// The statements of a block or of the top level, which the token `end` closes.
    pub fn statements(&mut self, mut statements: &[Statement], end: TokenId, level: usize) {
        loop {
            statements = verbatim::write_regions(&mut self.writer, statements, end, level);
            let Some((statement, rest)) = statements.split_first() else { return };
            if self.stays_at_brace(statement) {
                self.statement(statement, false, level);
            } else {
                self.on_own_line(statement, level);
            }
            statements = match self.last_skipped_with(statement) {
                Some(last) => &rest[rest.partition_point(|each| each.last <= last)..],
                None => rest,
            };
        }
    }

    /// Whether this is the empty statement of a `};`.
    fn stays_at_brace(&self, statement: &Statement) -> bool {
        let Writer { tree, layout, .. } = self.writer;
        matches!(statement.kind, StatementKind::Empty)
            && layout.keeps_semicolon_at_brace
            && tree.text[..tree.token_span(statement.first).start as usize].ends_with('}')
    }

    /// If a `# fmt: skip` range starts at `statement`, its last token.
    #[inline]
    fn last_skipped_with(&self, statement: &Statement) -> Option<TokenId> {
        let at = self.skipped.binary_search_by_key(&statement.first, |run| run.first).ok()?;
        Some(self.skipped[at].last)
    }

    fn on_own_line(&mut self, statement: &Statement, level: usize) {
        self.writer.open_line(statement.first, level, level, Blanks::All);
        self.statement(statement, false, level);
    }

    /// Writes a statement whose comments have been written, after a space if it is `spaced`.
    fn statement(&mut self, statement: &Statement, spaced: bool, level: usize) {
        let (tree, &Statement { first, last, .. }) = (self.writer.tree, statement);
        if let Some(last) = self.last_skipped_with(statement) {
            self.writer.space_if(spaced);
            return self.writer.verbatim(tree.span_of(first, last));
        }
        if let StatementKind::Expression(expr) | StatementKind::Return(Some(expr)) = statement.kind
        {
            return self.simple_statement(statement, expr, level);
        }
        self.writer.token(first, spaced);
        match statement.kind {
            StatementKind::Block(contents) => {
                self.statements(tree.statements(contents), last, level + 1);
                self.writer.open_line(last, level, level + 1, Blanks::AboveComments);
                self.writer.token(last, false);
            }
            StatementKind::If { condition, then, otherwise } => {
                self.header_and_body(first, &[Some(condition)], tree.body(then), level);
                if let Some(otherwise) = otherwise {
                    self.keyword_after(tree.body(then), level);
                    self.else_body(tree.body(otherwise), level);
                }
            }
            StatementKind::While { condition, body } => {
                self.header_and_body(first, &[Some(condition)], tree.body(body), level);
            }
            StatementKind::For { start, condition, step, body } => {
                self.header_and_body(
                    first,
                    &[start, Some(condition), step],
                    tree.body(body),
                    level,
                );
            }
            StatementKind::Do { body, condition } => {
                let body = tree.body(body);
                self.body(body, level);
                self.keyword_after(body, level);
                let suffix = usize::from(!tree.has_comments_before(last));
                self.header(body.last + 2, &[Some(condition)], last - 1, suffix, level);
                self.writer.continue_line(last, false, level);
            }
            StatementKind::Return(_) => self.writer.continue_line(last, false, level),
            _ => {}
        }
    }

    fn simple_statement(
        &mut self,
        &Statement { first, last, .. }: &Statement,
        expr: ExprId,
        level: usize,
    ) {
        if self.needs_no_printer(first, last, 0) {
            return self.writer.joined(first, last, level);
        }
        Description::starting_at(first, &mut self.writer, &mut self.items)
            .statement(Some(expr), last);
        self.printer.print(&self.items, level, 0, &mut self.writer);
    }

    fn header_and_body(
        &mut self,
        keyword: TokenId,
        parts: &[Option<ExprId>],
        body: &Statement,
        level: usize,
    ) {
        let layout = self.writer.layout;
        let suffix = match body.kind {
            _ if layout.line_width == 0 => 0,
            _ if self.writer.has_comments_up_to(body.first)
                && self.writer.tree.has_comments_before(body.first) =>
            {
                0
            }
            StatementKind::Block(_) => 1 + usize::from(layout.spaces_headers),
            StatementKind::Empty => 1,
            _ => 0,
        };
        let line = self.writer.start_of_line();
        self.header(keyword + 1, parts, body.first - 1, suffix, level);
        if self.writer.start_of_line() == line {
            self.guard_or_body(body, level);
        } else {
            self.body(body, level);
        }
    }

    /// What follows `else`, or a header that took one line.
    fn guard_or_body(&mut self, body: &Statement, level: usize) {
        if self.writer.rows.is_guard(body.first) && self.stays_on_line(body) {
            self.writer.space_if(true);
            self.writer.joined(body.first, body.last, level);
        } else {
            self.body(body, level);
        }
    }

    fn stays_on_line(&mut self, body: &Statement) -> bool {
        let Writer { tree, layout, .. } = self.writer;
        let Statement { first, last, .. } = *body;
        let expr = match body.kind {
            StatementKind::Expression(expr) => Some(expr),
            StatementKind::Return(expr) => expr,
            _ => return false,
        };
        if layout.line_width == 0
            || self.writer.has_comments_up_to(last)
            || self.last_skipped_with(body).is_some()
            || self.writer.text_of_line().contains(&b'\n')
        {
            return false;
        }
        let line = self.writer.text_of_line();
        if !line.contains(&b'\t') && self.needs_no_printer(first, last, 1) {
            return true;
        }
        let start = layout.columns_of(self.writer.level_of_line())
            + columns_in(&String::from_utf8_lossy(line));
        Description::starting_at(first, &mut self.writer, &mut self.items).statement(expr, last);
        let has_line_end = (first..last).any(|token| {
            tree.kind(token) == TokenKind::String && tree.token_text(token).contains('\n')
        });
        !has_line_end
            && self
                .printer
                .width_of(&self.items, tree)
                .is_some_and(|width| start + 1 + width <= layout.line_width)
    }

    /// Writes a header from `(` to `)`. `suffix` is the width of what follows on its line.
    fn header(
        &mut self,
        opening: TokenId,
        parts: &[Option<ExprId>],
        closing: TokenId,
        suffix: usize,
        level: usize,
    ) {
        if !self.needs_no_printer(opening, closing, suffix) {
            Description::starting_at(opening, &mut self.writer, &mut self.items)
                .header(parts, closing);
            return self.printer.print(&self.items, level, suffix, &mut self.writer);
        }
        let writer = &mut self.writer;
        let ends_empty = writer.tree.kind(closing - 1) == TokenKind::Semicolon;
        writer.continue_line(opening, writer.layout.spaces_headers, level);
        writer.joined_after(opening, closing - 1, level);
        writer.continue_line(closing, ends_empty && writer.layout.spaces_empty_step, level);
    }

    /// Whether these tokens surely fit on one line: wrapping is off, or they would fit even with a
    /// space after each. This skips measuring for most statements.
    #[inline]
    fn needs_no_printer(&self, first: TokenId, last: TokenId, suffix: usize) -> bool {
        let Writer { tree, layout, .. } = self.writer;
        layout.line_width == 0 || {
            let typed = &tree.text.as_bytes()[tree.span_of(first, last).range()];
            self.writer.column() + typed.len() + (last - first + 1) as usize + suffix
                <= layout.line_width
                && !self.writer.has_comments_up_to(last)
                && memchr::memchr2(b'\n', b'\t', typed).is_none()
        }
    }

    fn body(&mut self, body: &Statement, level: usize) {
        let is_commented = self.writer.has_comments_before(body.first);
        match body.kind {
            StatementKind::Block(_) if is_commented => {
                self.writer.open_line(body.first, level, level + 1, Blanks::AboveComments);
                self.statement(body, false, level);
            }
            StatementKind::Block(_) => {
                self.statement(body, self.writer.layout.spaces_headers, level)
            }
            StatementKind::Empty if !is_commented => self.statement(body, false, level),
            _ => self.on_own_line(body, level + 1),
        }
    }

    fn else_body(&mut self, body: &Statement, level: usize) {
        let is_arm = matches!(body.kind, StatementKind::If { .. });
        if is_arm && self.writer.layout.flat_else_if && !self.writer.has_comments_before(body.first)
        {
            self.statement(body, true, level);
        } else {
            self.guard_or_body(body, level);
        }
    }

    /// The `else` or `while` that follows `body`.
    fn keyword_after(&mut self, body: &Statement, level: usize) {
        let writer = &mut self.writer;
        let keyword = body.last + 1;
        let continues = writer.layout.continues_after_brace
            && body.is_block()
            && !writer.has_comments_before(keyword);
        if !continues {
            writer.open_line(keyword, level, level, Blanks::AboveComments);
        }
        writer.token(keyword, continues);
    }
}
