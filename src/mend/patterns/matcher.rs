//! Matches a pattern against the tokens of a program, by backtracking.

use foldhash::HashSet;

use super::words::is_one_of;
use super::{Choice, Item, ItemKind, Pattern, Replacement};
use crate::syntax::{Run, TokenId, TokenKind as Kind, Tree};

/// How many tokens `..` or `$x` may pass.
pub const LONGEST_SKIP: usize = 64;
/// How many tokens before a clause a pattern of two lines may start.
const LOOKBEHIND: TokenId = 3;

#[derive(Clone, Copy)]
pub struct Matcher<'t> {
    pub tree: &'t Tree<'t>,
    pub assigned: &'t HashSet<&'t str>,
}

#[derive(Clone)]
pub struct Match {
    pub marked: Run,
    /// From the first token that is marked or named to the last that was taken.
    pub whole: Run,
    /// Every token that was taken.
    pub with_context: Run,
    pub replacement: Option<Replacement>,
    named: Vec<(&'static str, Run)>,
}

/// What each item took, the last one first.
type Taken<'p> = Vec<(&'p Item, Run)>;

impl Match {
    /// The match of the pattern `ERROR`.
    pub fn of(marked: Run) -> Self {
        Self { marked, whole: marked, with_context: marked, replacement: None, named: Vec::new() }
    }

    pub fn named(&self, name: &str) -> Option<Run> {
        self.named.iter().find(|(each, _)| *each == name).map(|&(_, run)| run)
    }
}

impl Matcher<'_> {
    /// The matches that start in `clause`, or in the line before and go on into it.
    pub fn matches(self, pattern: &Pattern, clause: Run) -> impl Iterator<Item = Match> {
        let items = &pattern.items[..];
        let lookbehind = if self.tree.starts_line(clause.first) { LOOKBEHIND } else { 0 };
        let earliest = clause.first.saturating_sub(lookbehind);
        let found = (earliest..=clause.last).filter_map(move |start| {
            let taken = self.from(items, start)?;
            let covering = |is_wanted: fn(&Item) -> bool| {
                let runs = taken.iter().filter(|(item, _)| is_wanted(item)).map(|&(_, run)| run);
                runs.reduce(Run::covering)
            };
            let first = covering(|item| item.is_marked || item.name.is_some())?.first;
            let with_context = covering(|_| true)?;
            Some(Match {
                with_context,
                marked: covering(|item| item.is_marked)?,
                whole: Run { first, ..with_context },
                replacement: pattern.replacement,
                named: taken.iter().filter_map(|&(item, run)| Some((item.name?, run))).collect(),
            })
        });
        found.filter(move |found| found.whole.last >= clause.first)
    }

    /// An operand that starts a pattern is found backwards from what follows it.
    fn from(self, items: &[Item], start: TokenId) -> Option<Taken<'_>> {
        let ItemKind::Operand(floor) = items[0].kind else { return self.rest(items, start, true) };
        let mut taken = self.rest(&items[1..], start, false)?;
        taken.push((&items[0], self.tree.operand_before(start, floor)?));
        Some(taken)
    }

    fn rest(self, items: &[Item], at: TokenId, may_start_line: bool) -> Option<Taken<'_>> {
        let tree = self.tree;
        let Some((item, others)) = items.split_first() else { return Some(Vec::new()) };
        let pass = || self.rest(others, at, may_start_line);
        let pass_if = |holds: bool| holds.then(pass)?;
        let take_to = |last: TokenId| {
            // Many people put the `{` of a body on a line of its own.
            let is_in_line =
                may_start_line || tree.kind(at) == Kind::OpenBrace || !tree.starts_line(at);
            let may_take = is_in_line && at < tree.end_of_input();
            let mut taken = may_take.then(|| self.rest(others, last + 1, false))??;
            taken.push((item, Run { first: at, last }));
            Some(taken)
        };
        let take_if = |holds: bool| holds.then(|| take_to(at))?;
        let is_any = |choices: &[Choice]| choices.iter().any(|&choice| self.is(at, choice));
        let text = || tree.token_text(at);
        match &item.kind {
            ItemKind::Token(choices) => take_if(is_any(choices)),
            ItemKind::Unset(choices) => take_if(
                is_any(choices) && !self.assigned.contains(text()) && !tree.stands_as_field(at),
            ),
            ItemKind::Maybe(choices) => take_if(is_any(choices)).or_else(pass),
            ItemKind::Skip => pass().or_else(|| self.balanced_ends(at).find_map(take_to)),
            ItemKind::Argument => self
                .balanced_ends(at)
                .take_while(|&last| tree.kind(last) != Kind::Comma)
                .find_map(take_to),
            &ItemKind::Operand(floor) => take_to(tree.operand_from(at, floor)?.last),
            ItemKind::Arrow => match (text(), tree.token_text(at + 1)) {
                ("<", "-") | (":", "=") if tree.is_glued(at + 1) => take_to(at + 1),
                (word, _) => take_if(is_one_of(word, "=|←|desde")),
            },
            ItemKind::Library if self.is(at, Choice::Unset) && tree.kind(at + 1) == Kind::Dot => {
                take_to(at + 1)
            }
            ItemKind::Library => pass_if(tree.kind_before(at) != Kind::Dot),
            ItemKind::Body if self.ends_header(at) => take_to(at),
            ItemKind::Body => pass_if(self.starts_body(at)),
            ItemKind::StatementStart => {
                pass_if(self.tree.starts_line(at) || self.tree.may_start_statement(at))
            }
            ItemKind::StatementEnd => pass_if(
                self.is_line_edge(at)
                    || matches!(tree.kind(at), Kind::Semicolon | Kind::CloseBrace),
            ),
            ItemKind::LineEdge => self.is_line_edge(at).then(|| self.rest(others, at, true))?,
            &ItemKind::Glued(is_glued) => pass_if(tree.gap_before(at).is_empty() == is_glued),
            ItemKind::Next(choices, is_wanted) => pass_if(is_any(choices) == *is_wanted),
        }
    }

    /// The last token of each run from `first` whose brackets pair up, within one statement and line.
    fn balanced_ends(self, first: TokenId) -> impl Iterator<Item = TokenId> {
        let tree = self.tree;
        let mut open = Vec::new();
        let steps = (first..tree.end_of_input()).take(LONGEST_SKIP).map_while(move |token| {
            let kind = tree.kind(token);
            let ends = kind == Kind::Semicolon || token > first && tree.starts_line(token);
            if open.is_empty() && ends || kind.is_closing_bracket() && open.pop() != kind.partner()
            {
                return None;
            }
            open.extend(kind.is_opening_bracket().then_some(kind));
            Some(open.is_empty().then_some(token))
        });
        steps.flatten()
    }

    fn is(self, token: TokenId, choice: Choice) -> bool {
        let tree = self.tree;
        let kind = self.tree.kind(token);
        let text = self.tree.token_text(token);
        match choice {
            Choice::Any => true,
            Choice::Invalid => kind == Kind::Invalid,
            Choice::Name => kind.is_variable(),
            Choice::Number => kind.is_number(),
            Choice::Text => kind == Kind::String,
            Choice::Set => kind.is_variable() && self.assigned.contains(text),
            Choice::Unset => kind == Kind::Name && !self.assigned.contains(text),
            Choice::Operand => kind.is_word() || kind.is_literal(),
            Choice::Ending => kind.ends_operand() && !kind.is_update(),
            Choice::Logical => kind.is_logical(),
            Choice::Comparison => kind.is_comparison(),
            Choice::Fence => {
                tree.text[tree.token_span(token).start as usize..].starts_with("```")
                    && tree.starts_line(token)
            }
            Choice::Escape => escaped_gap(tree, token).is_some(),
            Choice::LineNumber => self.line_number(token).is_some_and(|number| {
                let mut later = (token + 1..tree.end_of_input()).take(LONGEST_SKIP);
                let next_line = later.find(|&each| tree.starts_line(each));
                next_line.and_then(|next| self.line_number(next)) == Some(number.saturating_add(1))
            }),
            Choice::Word(word) => {
                text.len() == word.len()
                    && (text.eq_ignore_ascii_case(word)
                        || !word.is_ascii() && text.to_lowercase() == word)
            }
        }
    }

    /// Not the start of a sum or a list, or of a name such as `1ro`.
    fn line_number(self, token: TokenId) -> Option<u32> {
        let tree = self.tree;
        let next = self.tree.kind(token + 1);
        let number = tree.token_text(token).trim_end_matches('.').parse().ok()?;
        let starts_name = tree.kind(token) == Kind::Int
            && tree.is_glued(token + 1)
            && next != Kind::Colon
            && next != Kind::CloseParen;
        let is_operand = next == Kind::Comma || next.precedence().is_some();
        (tree.starts_line(token) && !is_operand && !starts_name).then_some(number)
    }

    fn is_line_edge(self, token: TokenId) -> bool {
        token >= self.tree.end_of_input() || self.tree.starts_line(token)
    }

    fn ends_header(self, token: TokenId) -> bool {
        is_one_of(self.tree.token_text(token), "HEADER_END")
            && !self.is_line_edge(token)
            && self.tree.kind(token + 1) != Kind::Assign
    }

    fn starts_body(self, token: TokenId) -> bool {
        let tree = self.tree;
        let after = self.tree.kind(token + 1);
        self.is_line_edge(token)
            || matches!(
                tree.kind(token),
                Kind::OpenBrace | Kind::Print | Kind::Return | Kind::Semicolon
            )
            || tree.kind_before(token) == Kind::CloseParen
                && (matches!(tree.kind(token), Kind::If | Kind::For)
                    || tree.kind(token).is_variable()
                        && (after.has_effect() || matches!(after, Kind::OpenBracket | Kind::Dot)))
    }
}

/// The white space that an escape such as `\n` stands for, if one starts at `token`.
pub fn escaped_gap(tree: &Tree, token: TokenId) -> Option<&'static str> {
    match tree.text.as_bytes()[tree.token_span(token).start as usize..] {
        [b'\\', b'n', ..] => Some("\n"),
        [b'\\', b't', ..] => Some("\t"),
        [b'\\', b'r', b'\\', b'n', ..] => Some(""),
        _ => None,
    }
}
