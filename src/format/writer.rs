//! Writes tokens, and the comments and blank lines before each.
//!
//! A token either starts a line or goes on with one, and that decides where its comments go:
//!
//! ```text
//! if(a) # why        if(a)
//! b = 1 + # one          # why
//! 2; # done              b = 1 + # one
//!                            2; # done
//! ```

use super::alignment::{column, is_right_below};
use super::output::{Output, Pen};
use super::rows::Rows;
use super::spacing::{Left, Spacing};
use super::style::Layout;
use super::table::Margin;
use crate::source::Span;
use crate::syntax::{Comment, Token, TokenId, TokenKind as Kind, Tree, is_space};

/// The value of `commented_token` when no comment is left.
const AFTER_ALL_TOKENS: TokenId = TokenId::MAX;

pub struct Writer<'t> {
    pub tree: &'t Tree<'t>,
    pub layout: Layout,
    pub spacing: Spacing,
    pub rows: Rows<'t>,
    /// Inside a table, the place in the source that its level stands for.
    pub table_margin: Option<Margin>,
    /// Where the latest comment starts in the source, if it is a trailing one or continues one.
    trailing: Option<usize>,
    output: &'t mut Output,
    /// The comments not yet written.
    comments: &'t [Comment],
    /// The token that follows the first unwritten comment.
    commented_token: TokenId,
    /// The latest token that had a comment written on its own line above it.
    headed_token: Option<TokenId>,
    /// Where the latest text that was kept as typed ends, blank lines and all.
    copied_up_to: usize,
    /// The level of the open line, and where in the output its text starts.
    line: (usize, usize),
}

/// Which of the author's blank lines stay above a token that starts a line.
#[derive(Clone, Copy, PartialEq)]
pub enum Blanks {
    All,
    /// Only those above its comments, as at the end of a block.
    AboveComments,
    None,
}

impl<'t> Writer<'t> {
    pub fn new(tree: &'t Tree, layout: Layout, output: &'t mut Output) -> Self {
        let mut writer = Self {
            tree,
            layout,
            spacing: Spacing::new(layout),
            rows: Rows::of(tree, &layout),
            table_margin: None,
            trailing: None,
            output,
            comments: &tree.comments,
            commented_token: 0,
            headed_token: None,
            copied_up_to: 0,
            line: (0, 0),
        };
        writer.skip_comments(0);
        writer
    }

    #[inline]
    pub fn has_comments_before(&self, token: TokenId) -> bool {
        self.commented_token == token
    }

    /// Whether a comment that is still to be written lies anywhere before `token`.
    #[inline]
    pub fn has_comments_up_to(&self, token: TokenId) -> bool {
        self.commented_token <= token
    }

    /// Whether the row that ends before `token` has a trailing comment.
    pub fn has_comment_after_row(&self, token: TokenId) -> bool {
        self.has_comments_before(token)
            && !self.comments[0].own_line
            && !self.tree.kind(token - 1).is_opening_bracket()
    }

    /// Where in the output the text of the open line starts.
    pub fn start_of_line(&self) -> usize {
        self.line.1
    }

    /// What the open line holds after its indentation. A string may put line ends in it.
    pub fn text_of_line(&self) -> &[u8] {
        self.output.written_from(self.line.1)
    }

    pub fn comments_left(&self) -> &'t [Comment] {
        self.comments
    }

    pub fn level_of_line(&self) -> usize {
        self.line.0
    }

    /// The current column. It counts bytes, so it is valid only while the line is ASCII.
    #[inline]
    pub fn column(&self) -> usize {
        self.layout.columns_of(self.line.0) + self.output.length().saturating_sub(self.line.1)
    }

    /// Starts a line at `level` for `token`, below its comments at `comment_level`.
    #[inline]
    pub fn open_line(
        &mut self,
        token: TokenId,
        level: usize,
        comment_level: usize,
        blanks: Blanks,
    ) {
        while self.has_comments_before(token) {
            self.comment_between_statements(comment_level, blanks);
        }
        self.line_for(token, level, blanks);
    }

    /// As [`Self::open_line`], inside a statement, where any comment after code stays there.
    pub fn break_line(
        &mut self,
        token: TokenId,
        level: usize,
        comment_level: usize,
        blanks: Blanks,
    ) {
        while self.has_comments_before(token) {
            self.comment(!self.comments[0].own_line, comment_level, blanks);
        }
        self.line_for(token, level, blanks);
    }

    /// Goes on with the statement or header that began at `level`.
    pub fn continue_line(&mut self, token: TokenId, spaced: bool, level: usize) {
        let is_commented = self.has_comments_before(token);
        if is_commented {
            let own_level = level + usize::from(!self.tree.kind(token).is_closing_bracket());
            self.break_line(token, own_level, level + 1, Blanks::None);
        }
        self.token(token, spaced && !is_commented);
    }

    /// Writes the tokens from `first` to `last`, and ends a line only for a comment.
    pub fn joined(&mut self, first: TokenId, last: TokenId, level: usize) {
        self.joined_from(Left::START, first, last, level);
    }

    /// Like [`Self::joined`], for the tokens after `opening`, which is written already.
    pub fn joined_after(&mut self, opening: TokenId, last: TokenId, level: usize) {
        let mut left = Left::START;
        self.spacing.is_spaced(&mut left, self.tree.kind(opening));
        self.joined_from(left, opening + 1, last, level);
    }

    fn joined_from(&mut self, mut left: Left, mut next: TokenId, last: TokenId, level: usize) {
        let tree = self.tree;
        loop {
            let end = self.commented_token.min(last + 1);
            let run = &tree.tokens[next as usize..end as usize];
            let room = tree.span_of(next, end - 1).range().len();
            let mut pen = self.output.pen(room + run.len());
            for &token in run {
                let spaced = self.spacing.is_spaced(&mut left, token.kind);
                write_token(&mut pen, tree.text, token, spaced);
            }
            drop(pen);
            if end > last {
                return;
            }
            let spaced = self.spacing.is_spaced(&mut left, tree.kind(end));
            self.continue_line(end, spaced, level);
            next = end + 1;
        }
    }

    /// Writes the next comment: after the code that it followed, or else on a line at `level`.
    pub fn comment_between_statements(&mut self, level: usize, blanks: Blanks) {
        let comment = self.comments[0];
        let trails = !comment.own_line
            && (self.layout.keeps_trailing_comments
                || self.tree.kind(comment.before - 1) == Kind::Semicolon
                || self.tree.token_span(comment.before - 1).end as usize == self.copied_up_to);
        self.comment(trails, level, blanks);
    }

    fn comment(&mut self, trails: bool, level: usize, blanks: Blanks) {
        let Comment { span, before, .. } = self.comments[0];
        if trails {
            self.space_if(true);
        } else {
            self.new_line(level, blanks != Blanks::None && self.keeps_blank_line(before, span));
            self.headed_token = Some(before);
        }
        let (text, start) = (self.tree.text, span.start as usize);
        // Either the table places a comment line, or the alignment does once the text is complete.
        let table = self.table_margin.filter(|margin| {
            let continues =
                || self.trailing.is_some_and(|above| is_right_below(text, above, start));
            !trails && (!continues() || margin.has_heading && column(text, start) == margin.column)
        });
        self.trailing = None;
        match table {
            Some(margin) => self.pad(column(text, start).saturating_sub(margin.column)),
            None if self.layout.keeps_trailing_comments => {
                self.output.mark_comment(span, trails);
                self.trailing = Some(start).filter(|_| self.table_margin.is_some());
            }
            None => {}
        }
        self.copy(span);
        self.skip_comments(1);
    }

    /// Writes `span` as it was typed, with whatever comments are in it.
    pub fn verbatim(&mut self, span: Span) {
        self.copy(span);
        self.copied_up_to = span.end as usize;
        self.skip_comments(self.comments.partition_point(|comment| comment.span.start < span.end));
    }

    fn skip_comments(&mut self, count: usize) {
        self.comments = &self.comments[count..];
        self.commented_token =
            self.comments.first().map_or(AFTER_ALL_TOKENS, |comment| comment.before);
    }

    #[inline]
    fn line_for(&mut self, token: TokenId, level: usize, blanks: Blanks) {
        let below_blank = blanks == Blanks::All
            && self.layout.keep_blank_lines
            && self.keeps_blank_line(token, self.tree.token_span(token));
        self.new_line(level, below_blank);
    }

    /// Whether a blank line stays above `span`, which is `token` or one of its comments.
    fn keeps_blank_line(&self, token: TokenId, span: Span) -> bool {
        let before = &self.tree.text[self.copied_up_to..span.start as usize];
        let gap = before.chars().rev().take_while(|&each| is_space(each));
        let follows_something = || {
            token == 0
                || self.headed_token == Some(token)
                || matches!(
                    self.tree.kind(token - 1),
                    Kind::Semicolon | Kind::CloseBrace | Kind::Comma
                )
                || self.tree.kind(token).is_closing_bracket()
                    && !self.tree.kind(token - 1).is_opening_bracket()
        };
        self.layout.keep_blank_lines
            && gap.filter(|&each| each == '\n').nth(1).is_some()
            && follows_something()
    }

    #[inline(always)]
    fn new_line(&mut self, level: usize, below_blank: bool) {
        let (byte, count) = self.layout.indentation(level);
        self.output.new_line(below_blank, byte, count);
        self.line = (level, self.output.length());
    }

    #[inline]
    pub fn space_if(&mut self, is_wanted: bool) {
        self.output.pen(1).byte_if(b' ', is_wanted);
    }

    #[inline]
    pub fn pad(&mut self, spaces: usize) {
        if spaces > 0 {
            self.output.pen(spaces).repeat(b' ', spaces);
        }
    }

    #[inline(always)]
    pub fn token(&mut self, token: TokenId, spaced: bool) {
        let text = self.tree.text;
        let token = self.tree.tokens[token as usize];
        write_token(&mut self.output.pen(1 + token.span().range().len()), text, token, spaced);
    }

    fn copy(&mut self, span: Span) {
        self.output.pen(span.range().len()).copy(self.tree.text, span);
    }
}

#[inline(always)]
fn write_token(pen: &mut Pen, text: &str, token: Token, spaced: bool) {
    pen.byte_if(b' ', spaced);
    let span = token.span();
    let is_split_equals = (token.kind == Kind::Equal) & (span.end - span.start > 2);
    if is_split_equals { pen.repeat(b'=', 2) } else { pen.copy(text, span) }
}
