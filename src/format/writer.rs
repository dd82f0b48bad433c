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

use super::expression::Spacing;
use super::output::{Output, Pen};
use super::style::Layout;
use crate::options::Options;
use crate::source::Span;
use crate::syntax::{Comment, Token, TokenId, TokenKind, Tree};

pub struct Writer<'t> {
    pub tree: &'t Tree<'t>,
    pub layout: Layout,
    pub spacing: Spacing,
    pub output: &'t mut Output,
    /// The comments not yet written.
    comments: &'t [Comment],
    /// The token before which the first of them lies.
    commented_token: TokenId,
    /// The length of the output before this batch, and after its own tokens.
    length_before: usize,
    length_after: Option<usize>,
}

impl<'t> Writer<'t> {
    pub fn new(tree: &'t Tree, options: &Options, output: &'t mut Output) -> Self {
        let (layout, comments) = (options.into(), &tree.comments[..]);
        let mut writer = Self {
            tree,
            layout,
            spacing: Spacing::new(layout),
            length_before: output.length(),
            length_after: None,
            output,
            comments,
            commented_token: 0,
        };
        writer.skip_comments(0);
        writer
    }

    pub fn finish(self) {
        self.output.truncate(self.length_after.unwrap_or(self.output.length()));
    }

    /// The tokens around a batch's own are laid out only to find its level, and then taken back.
    #[inline]
    pub fn note_edge_of_batch(&mut self, next: TokenId) {
        let own = &self.tree.own_tokens;
        if next == own.end {
            self.length_after.get_or_insert(self.output.length());
        } else if next == own.start && next > 0 {
            self.output.truncate(self.length_before);
        }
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
        self.token(token, false);
    }

    /// Goes on with the statement or header that began at `level`.
    pub fn continue_line(&mut self, token: TokenId, spaced: bool, level: usize) {
        if self.has_comments_before(token) {
            self.comments_inside(token, level);
            self.token(token, false);
        } else {
            self.token(token, spaced);
        }
    }

    /// The first token from here on that has a comment before it.
    pub fn next_commented_token(&self) -> TokenId {
        self.commented_token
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
            self.output.write(1, |pen| pen.byte_if(b' ', true));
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
        let (is_first, width) = (self.output.length() == 0, level * self.layout.indent_width);
        self.output.write(1 + width, |pen| {
            pen.byte_if(b'\n', !is_first);
            pen.repeat(self.layout.indent_byte, width);
        });
    }

    #[inline]
    fn token(&mut self, token: TokenId, spaced: bool) {
        let (text, token) = (self.tree.text, self.tree.tokens[token as usize]);
        self.output
            .write(1 + token.span().range().len(), |pen| write_token(pen, text, token, spaced));
    }

    fn copy(&mut self, span: Span) {
        self.output.write(span.range().len(), |pen| pen.copy(self.tree.text, span));
    }
}

#[inline(always)]
pub fn write_token(pen: &mut Pen, text: &str, token: Token, spaced: bool) {
    pen.byte_if(b' ', spaced);
    let span = token.span();
    let is_split_equals = (token.kind == TokenKind::Equal) & (span.end - span.start > 2);
    if is_split_equals { pen.repeat(b'=', 2) } else { pen.copy(text, span) }
}
