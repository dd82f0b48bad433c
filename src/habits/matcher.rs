//! Matches a pattern against the tokens of a program.

use std::ops::RangeInclusive;

use foldhash::HashSet;

use super::pattern::{Choice, Filter, Item};
use crate::diagnostics::Code;
use crate::source::Span;
use crate::syntax::{TokenId, TokenKind as Kind, Tree};

/// How many tokens `..` may pass.
const LONGEST_SKIP: usize = 64;

pub struct Matcher<'t> {
    pub tree: &'t Tree<'t>,
    assigned: HashSet<&'t str>,
}

/// A match so far.
#[derive(Clone, Copy)]
struct Attempt {
    next: TokenId,
    may_start_line: bool,
    marked: Option<(TokenId, TokenId)>,
}

impl<'t> Matcher<'t> {
    pub fn new(tree: &'t Tree<'t>) -> Self {
        Self { tree, assigned: tree.assigned_names() }
    }

    /// The marked tokens of the first match that starts in `clause`, or in the line before and goes on into it.
    pub fn find(
        &self,
        pattern: &[Item],
        clause: &RangeInclusive<TokenId>,
        code: Code,
    ) -> Option<Span> {
        if matches!(pattern[0], Item::Code(wanted) if wanted != code.as_str()) {
            return None;
        }
        let crosses_lines = pattern[1..]
            .split_last()
            .is_some_and(|(_, inner)| inner.iter().any(|item| matches!(item, Item::LineEdge)));
        let earliest = clause.start().saturating_sub(if crosses_lines { 3 } else { 0 });
        (earliest..=*clause.end()).find_map(|next| {
            let done = self.rest(pattern, Attempt { next, may_start_line: true, marked: None })?;
            let (first, last) = done.marked.expect("every pattern marks a token");
            (done.next > *clause.start()).then(|| self.tree.span_of(first, last))
        })
    }

    fn rest(&self, pattern: &[Item], mut attempt: Attempt) -> Option<Attempt> {
        let tree = self.tree;
        for (at, item) in pattern.iter().enumerate() {
            let token = attempt.next;
            let holds = match item {
                Item::Skip => return self.after_skip(&pattern[at + 1..], attempt),
                Item::Token { choices, filter, is_marked } => {
                    attempt = self.take(choices, *filter, *is_marked, attempt)?;
                    true
                }
                Item::StatementStart => self.starts_statement(token),
                Item::LineEdge => {
                    attempt.may_start_line = true;
                    token == tree.end_of_input() || tree.starts_line(token)
                }
                Item::Glued => tree.gap_before(token).is_empty(),
                Item::Not(choices) => !choices.iter().any(|&choice| self.is(token, choice)),
                Item::Code(_) => true,
            };
            if !holds {
                return None;
            }
        }
        Some(attempt)
    }

    fn take(
        &self,
        choices: &[Choice],
        filter: Filter,
        is_marked: bool,
        attempt: Attempt,
    ) -> Option<Attempt> {
        let (tree, token) = (self.tree, attempt.next);
        choices.iter().find(|&&choice| token < tree.end_of_input() && self.is(token, choice))?;
        // Many people put the `{` of a body on a line of its own.
        let is_in_line = attempt.may_start_line
            || tree.kind(token) == Kind::OpenBrace
            || !tree.starts_line(token);
        let is_own_name =
            || self.assigned.contains(tree.token_text(token)) || tree.stands_as_field(token);
        let marked = is_marked.then(|| (attempt.marked.map_or(token, |(first, _)| first), token));
        (is_in_line && !(filter == Filter::OnlyIfUnset && is_own_name())).then_some(Attempt {
            next: token + 1,
            may_start_line: false,
            marked: marked.or(attempt.marked),
        })
    }

    fn after_skip(&self, rest: &[Item], mut attempt: Attempt) -> Option<Attempt> {
        let mut depth = 0_usize;
        for _ in 0..LONGEST_SKIP {
            if depth == 0
                && let Some(done) = self.rest(rest, attempt)
            {
                return Some(done);
            }
            let kind = self.tree.kind(attempt.next);
            if kind == Kind::EndOfInput
                || depth == 0 && (kind == Kind::Semicolon || self.tree.starts_line(attempt.next))
            {
                break;
            }
            depth = (depth + usize::from(kind.is_opening_bracket()))
                .checked_sub(kind.is_closing_bracket().into())?;
            attempt.next += 1;
        }
        None
    }

    fn is(&self, token: TokenId, choice: Choice) -> bool {
        let (tree, kind, text) = (self.tree, self.tree.kind(token), self.tree.token_text(token));
        match choice {
            Choice::Any => true,
            Choice::Invalid => kind == Kind::Invalid,
            Choice::Name => kind.is_variable(),
            Choice::Number => kind.is_number(),
            Choice::Text => kind == Kind::String,
            Choice::Set => kind.is_variable() && self.assigned.contains(text),
            Choice::Unset => kind == Kind::Name && !self.assigned.contains(text),
            Choice::Operand => kind.is_variable() || kind.is_literal() || kind.builtin().is_some(),
            Choice::Ending => {
                kind.is_variable()
                    || kind.is_literal()
                    || matches!(kind, Kind::CloseParen | Kind::CloseBracket)
            }
            Choice::Fence => {
                tree.text[tree.token_span(token).start as usize..].starts_with("```")
                    && tree.starts_line(token)
            }
            Choice::LineNumber => self.line_number(token).is_some_and(|number| {
                let next_line = (token + 1..tree.end_of_input())
                    .take(LONGEST_SKIP)
                    .find(|&each| tree.starts_line(each));
                next_line
                    .and_then(|next| self.line_number(next))
                    .is_some_and(|next| Some(next) == number.checked_add(1))
            }),
            Choice::Word(word) => {
                text.len() == word.len()
                    && (text.eq_ignore_ascii_case(word)
                        || !word.is_ascii() && text.to_lowercase() == word)
            }
        }
    }

    fn line_number(&self, token: TokenId) -> Option<u32> {
        let tree = self.tree;
        let number = tree.token_text(token).trim_end_matches('.').parse().ok()?;
        let is_operand =
            tree.kind(token + 1) == Kind::Comma || tree.kind(token + 1).precedence().is_some();
        (tree.starts_line(token) && !is_operand).then_some(number)
    }

    fn starts_statement(&self, token: TokenId) -> bool {
        self.tree.starts_line(token)
            || matches!(
                self.tree.kind(token - 1),
                Kind::Semicolon
                    | Kind::OpenBrace
                    | Kind::CloseBrace
                    | Kind::CloseParen
                    | Kind::Else
                    | Kind::Do
            )
    }
}
