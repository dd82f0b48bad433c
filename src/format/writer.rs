//! Writes tokens, and the comments before each.
//!
//! A token either starts a line or goes on with one, and that decides where its comments go:
//!
//! ```text
//! if(a) # why        if(a)
//! b = 1 + # one          # why
//! 2; # done              b = 1 + # one
//!                            2; # done
//! ```

use super::style::Layout;
use crate::options::Options;
use crate::source::Span;
use crate::syntax::{Comment, TokenId, TokenKind, Tree};

/// Formatted text, whose last line is still open.
pub struct Output(Vec<u8>);

pub struct Writer<'t> {
    pub tree: &'t Tree<'t>,
    pub layout: Layout,
    /// For each `{` or `?` that is open in the current expression, whether it is a `{`.
    pub open_records: Vec<bool>,
    output: Vec<u8>,
    /// The comments not yet written.
    comments: &'t [Comment],
    /// The token before which the first of them lies.
    commented_token: TokenId,
}

impl Output {
    pub fn for_input_of(bytes: usize) -> Self {
        Self(Vec::with_capacity(bytes + bytes / 4 + 64))
    }

    pub fn into_text(mut self) -> String {
        self.0.push(b'\n');
        String::from_utf8(self.0).expect("tokens and comments are whole characters")
    }
}

impl<'t> Writer<'t> {
    pub fn new(tree: &'t Tree, options: &Options, Output(output): Output) -> Self {
        let (layout, comments) = (options.into(), &tree.comments[..]);
        let mut writer =
            Self { tree, layout, open_records: Vec::new(), output, comments, commented_token: 0 };
        writer.skip_comments(0);
        writer
    }

    pub fn finish(mut self) -> Output {
        self.comments_on_lines(self.tree.end_of_input(), 0);
        Output(self.output)
    }

    #[inline]
    pub fn has_comments_before(&self, token: TokenId) -> bool {
        self.commented_token == token
    }

    /// The next comment, if it lies just before `token`.
    #[inline]
    pub fn comment_before(&self, token: TokenId) -> Option<Comment> {
        self.has_comments_before(token).then(|| self.comments[0])
    }

    /// Starts a line at `level` with `token`, after its comments at the same level.
    #[inline]
    pub fn start_line(&mut self, token: TokenId, level: usize) {
        self.start_line_below_comments(token, level, level);
    }

    #[inline]
    pub fn start_line_below_comments(
        &mut self,
        token: TokenId,
        level: usize,
        comment_level: usize,
    ) {
        self.comments_on_lines(token, comment_level);
        self.new_line(level);
        self.token(token);
    }

    /// Goes on with the statement or header that began at `level`.
    #[inline]
    pub fn continue_line(&mut self, token: TokenId, spaced: bool, level: usize) {
        if self.has_comments_before(token) {
            self.comments_inside(token, level);
        } else {
            self.output.push(b' ');
            // Branching on `spaced` would be mispredicted half of the time.
            self.output.truncate(self.output.len() - usize::from(!spaced));
        }
        self.token(token);
    }

    #[inline]
    fn comments_on_lines(&mut self, token: TokenId, level: usize) {
        while self.has_comments_before(token) {
            self.comment_between_statements(level);
        }
    }

    /// Writes the next comment: after the `;` that it followed, or else on a line at `level`.
    pub fn comment_between_statements(&mut self, level: usize) {
        let comment = self.comments[0];
        let trails =
            !comment.own_line && self.tree.kind(comment.before - 1) == TokenKind::Semicolon;
        self.comment(trails, level);
    }

    #[cold]
    fn comments_inside(&mut self, token: TokenId, level: usize) {
        while self.has_comments_before(token) {
            self.comment(!self.comments[0].own_line, level + 1);
        }
        self.new_line(level + usize::from(!self.tree.kind(token).is_closing_bracket()));
    }

    fn comment(&mut self, trails: bool, level: usize) {
        if trails {
            self.output.push(b' ');
        } else {
            self.new_line(level);
        }
        self.copy(self.comments[0].span);
        self.skip_comments(1);
    }

    /// Writes `span` as it was typed, with whatever comments are in it.
    pub fn verbatim(&mut self, span: Span) {
        self.copy(span);
        self.skip_comments(self.comments.partition_point(|comment| comment.span.start < span.end));
    }

    fn skip_comments(&mut self, count: usize) {
        self.comments = &self.comments[count..];
        self.commented_token = self.comments.first().map_or(TokenId::MAX, |comment| comment.before);
    }

    #[inline]
    fn new_line(&mut self, level: usize) {
        if !self.output.is_empty() {
            self.output.push(b'\n');
        }
        let indented = self.output.len() + level * self.layout.indent_width;
        self.output.resize(indented, self.layout.indent_byte);
    }

    #[inline]
    fn token(&mut self, token: TokenId) {
        match self.tree.kind(token) {
            // It may have been split by a line end.
            TokenKind::Equal => self.output.extend_from_slice(b"=="),
            _ => self.copy(self.tree.token_span(token)),
        }
    }

    #[inline]
    fn copy(&mut self, span: Span) {
        let (text, range) = (self.tree.text.as_bytes(), span.range());
        match text[range.start..].first_chunk::<16>() {
            // A copy of fixed size is one instruction, and one of any size is a call.
            Some(chunk) if range.len() <= chunk.len() => {
                let end = self.output.len() + range.len();
                self.output.extend_from_slice(chunk);
                self.output.truncate(end);
            }
            _ => self.output.extend_from_slice(&text[range]),
        }
    }
}
