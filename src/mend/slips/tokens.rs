//! A token that is missing, one too many, or typed for another, in the statement of an error.

use super::manner::{Manner, may_follow};
use super::slip::Slip;
use crate::diagnostics::{Code, Diagnostic};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::source::{Edit, Span};
use crate::syntax::{Run, TokenId, TokenKind as Kind, Tree};

/// How many `;` before an `else` are tried as the one that cut it off.
const MOST_STRAYS: usize = 3;

/// An edit of a bracket costs one more for each stretch of this many tokens from the error.
const BRACKET_DISTANCE_PER_COST: TokenId = 16;

/// How far from the error a bracket is looked for, and how far any other token.
const BRACKET_REACH: TokenId = 120;
const REACH: TokenId = 8;

/// Keeps the bonuses from making a guess cheaper than a cure or a rewrite, which cost 0.
const GUESS_COST: i32 = 8;
const MISSING_BRACKET_COST: i32 = 12;
/// The other tokens that people leave out, each with its cost.
const MISSING: [(Kind, i32); 8] = [
    (Kind::Semicolon, 11),
    (Kind::Comma, 11),
    (Kind::Colon, 14),
    (Kind::Assign, 18),
    (Kind::Plus, 22),
    (Kind::And, 24),
    (Kind::Equal, 26),
    (Kind::Question, 26),
];
const SPLIT_COST: i32 = 2;
const LONGEST_SPLIT_WORD: usize = 64;
const DOUBLED_COST: i32 = 5;
const STRAY_COST: i32 = 14;
const STRAY_BRACKET_COST: i32 = 22;
/// For parentheses that would hold a single token.
const LONE_TOKEN_COST: i32 = 6;
const MISTYPED_BRACKET_COST: i32 = 5;
/// What is typed, what it is typed for, and the cost.
const MISTYPED: [(Kind, Kind, i32); 12] = [
    (Kind::Colon, Kind::Semicolon, 5),
    (Kind::Assign, Kind::Equal, 5),
    (Kind::SlashAssign, Kind::NotEqual, 5),
    (Kind::Comma, Kind::Semicolon, 9),
    (Kind::Dot, Kind::Semicolon, 9),
    (Kind::Semicolon, Kind::Comma, 9),
    (Kind::Dot, Kind::Comma, 12),
    (Kind::Semicolon, Kind::Colon, 12),
    (Kind::Assign, Kind::Colon, 12),
    (Kind::Colon, Kind::Assign, 12),
    (Kind::Colon, Kind::Comma, 14),
    (Kind::Comma, Kind::Colon, 16),
];
/// Taken off the cost of an insertion between two tokens that cannot be neighbours, or in a gap
/// that is too wide.
const IMPOSSIBLE_PAIR_BONUS: i32 = 5;
const IDLE_SPACE_BONUS: i32 = 7;

struct Site<'a, 's> {
    subject: &'a Subject<'a>,
    tree: &'a Tree<'a>,
    manner: &'s Manner<'a>,
    error: &'a Diagnostic,
    /// The tokens that the error points to.
    anchors: Vec<TokenId>,
    statement: Run,
    found: Vec<Candidate<'a>>,
}

pub fn candidates<'a>(
    subject: &'a Subject<'a>,
    manner: &Manner<'a>,
    error: &'a Diagnostic,
) -> Vec<Candidate<'a>> {
    let tree = subject.tree;
    let statement = statement_around(tree, error.span, BRACKET_REACH);
    let spans = error.labels.iter().map(|&(span, _)| span).chain([error.span]);
    let anchors =
        spans.flat_map(|span| [tree.token_from(span.start), tree.token_from(span.end)]).collect();
    let mut site = Site { subject, tree, manner, error, anchors, statement, found: Vec::new() };
    site.brackets();
    if error.code().is_about_syntax() {
        site.punctuation();
    } else {
        site.well_formed();
    }
    site.found
}

/// The tokens around `span` between two `;` that end their lines, up to `reach` on either side.
pub fn statement_around(tree: &Tree, span: Span, reach: TokenId) -> Run {
    let is_end = |token: TokenId| tree.kind(token) == Kind::Semicolon && tree.ends_line(token);
    // What is missing is reported at the end of the token before it.
    let at = tree.token_from(span.start.saturating_sub(u32::from(span.start == span.end)));
    let (earliest, latest) = (at.saturating_sub(reach), (at + reach).min(tree.end_of_input()));
    let first = (earliest..at).rev().find(|&token| is_end(token)).map_or(earliest, |end| end + 1);
    Run { first, last: (at..latest).find(|&token| is_end(token)).unwrap_or(latest) }
}

impl Site<'_, '_> {
    /// Only the edits that pair the brackets up are worth a trial.
    fn brackets(&mut self) {
        let (tree, subject) = (self.tree, self.subject);
        let mut lacking = Vec::new();
        for (opening, closing) in Kind::BRACKETS {
            // A statement may open a block and not close it, so braces are counted over the whole
            // program.
            let here = if opening == Kind::OpenBrace {
                0
            } else {
                subject.surplus_in(self.statement, opening)
            };
            let surpluses = [subject.surplus_of(opening), here];
            lacking.extend(surpluses.iter().any(|&surplus| surplus > 0).then_some(closing));
            lacking.extend(surpluses.iter().any(|&surplus| surplus < 0).then_some(opening));
        }
        for token in self.statement.tokens() {
            let (kind, far) =
                (tree.kind(token), (self.distance(token) / BRACKET_DISTANCE_PER_COST) as i32);
            let is_spare = kind.partner().is_some_and(|partner| lacking.contains(&partner));
            for &lacked in &lacking {
                if may_be_record(tree, lacked, token) {
                    self.missing(lacked, token, MISSING_BRACKET_COST + far);
                }
                if is_spare && lacked.nesting() == kind.nesting() {
                    self.mistyped(lacked, token, MISTYPED_BRACKET_COST + far);
                }
            }
            if kind == Kind::Name {
                lacking
                    .iter()
                    .filter(|lacked| lacked.is_opening_bracket())
                    .for_each(|&lacked| self.split(lacked, token));
            }
            let is_block_brace =
                kind == Kind::OpenBrace && !tree.kind_before(token).is_opening_bracket();
            if is_spare && !is_block_brace && (kind != Kind::CloseBrace || !tree.starts_line(token))
            {
                self.extra(token, far);
            }
        }
    }

    fn punctuation(&mut self) {
        // An `else` is cut off by a `;` that may lie a whole body before it.
        if self.error.code() == Code::ElseWithoutIf {
            let (tree, keyword) = (self.tree, self.tree.token_from(self.error.span.start));
            let is_stray = |&token: &TokenId| {
                tree.kind(token) == Kind::Semicolon
                    && token > 0
                    && (tree.ends_header(token - 1) || token + 1 == keyword)
            };
            let strays = (keyword.saturating_sub(BRACKET_REACH)..keyword).rev().filter(is_stray);
            return strays.take(MOST_STRAYS).for_each(|token| self.extra(token, -STRAY_COST));
        }
        for token in self.statement.first..=(self.statement.last + 1).min(self.tree.end_of_input())
        {
            let (kind, distance) = (self.tree.kind(token), self.distance(token));
            if distance > REACH {
                continue;
            }
            let far = distance as i32;
            // Do not insert an operator in `f(x)`: it would parse, but with `f` as a variable.
            let is_call = self.error.code() == Code::UnknownFunction;
            for (missing, cost) in MISSING.into_iter().filter(|&(missing, _)| {
                !is_call || matches!(missing, Kind::Comma | Kind::Semicolon)
            }) {
                self.missing(missing, token, cost + far);
            }
            self.mistyped_operators(token, far);
            // In `for (i = 0. i < n; i++)` the lexer has taken the point for part of the number.
            if kind == Kind::Float && self.tree.token_text(token).ends_with('.') {
                let end = self.tree.token_span(token).end;
                self.add(
                    Edit::replace(Span { start: end - 1, end }, ";"),
                    far,
                    Slip::Missing(Kind::Semicolon, token + 1),
                );
            }
            let is_mark =
                kind.spelling().is_some_and(|spelling| !spelling.starts_with(char::is_alphabetic));
            let is_quote = self.tree.token_text(token).contains('"');
            if is_mark && kind.nesting() == 0
                || kind == Kind::Invalid && !is_quote
                || self.is_doubled(token) && kind.nesting() == 0
            {
                self.extra(token, far);
            }
        }
    }

    /// The slips that leave a program that parses: `if (x = 1)`, and `[[1] [2]]`.
    fn well_formed(&mut self) {
        let origins = self
            .error
            .labels
            .iter()
            .map(|&(span, _)| statement_around(self.tree, span, BRACKET_REACH));
        let mut tokens: Vec<_> = origins.chain([self.statement]).flat_map(Run::tokens).collect();
        tokens.sort_unstable();
        tokens.dedup();
        for token in tokens {
            let far = self.distance(token).min(REACH) as i32 / 2;
            self.mistyped_operators(token, far);
            if self.tree.kind(token) == Kind::OpenBracket && !self.tree.is_glued(token) {
                self.missing(Kind::Comma, token, MISSING_BRACKET_COST + far);
            }
        }
    }

    fn mistyped_operators(&mut self, token: TokenId, far: i32) {
        for (typed, meant, cost) in MISTYPED {
            if self.tree.kind(token) == typed
                && (self.error.code().is_about_syntax() || meant.is_comparison())
            {
                self.mistyped(meant, token, cost + far);
            }
        }
    }

    fn missing(&mut self, kind: Kind, next: TokenId, cost: i32) {
        let (tree, manner) = (self.tree, self.manner);
        let (left, right) = (tree.kind_before(next), tree.kind(next));
        let hangs = kind.is_closing_bracket()
            && !left.ends_operand()
            && !matches!(left, Kind::CloseBrace | Kind::Semicolon);
        if next == 0 && !kind.is_opening_bracket()
            || hangs
            || !may_follow(left, kind)
            || !may_follow(kind, right)
        {
            return;
        }
        let encloses_one = match kind {
            Kind::CloseParen => {
                tree.kind(next.wrapping_sub(2)) == Kind::OpenParen
                    && tree.kind(next.wrapping_sub(3)).builtin().is_none()
            }
            Kind::OpenParen => tree.kind(next + 1) == Kind::CloseParen && left.builtin().is_none(),
            _ => false,
        };
        let cost = cost + LONE_TOKEN_COST * i32::from(encloses_one);
        let ends_line = kind == Kind::Semicolon && tree.ends_line(next - 1);
        let cost = cost + manner.added_novelty(next..next, Some(kind))
            - IMPOSSIBLE_PAIR_BONUS * i32::from(!may_follow(left, right) || ends_line)
            - IDLE_SPACE_BONUS * i32::from(manner.has_idle_space_before(next));
        self.add(insertion(tree, manner, kind, next), cost, Slip::Missing(kind, next));
    }

    /// `printx)` and `datosi]`: without its `bracket`, a known word has run into the next.
    fn split(&mut self, bracket: Kind, token: TokenId) {
        let (subject, word, start) =
            (self.subject, self.tree.token_text(token), self.tree.token_span(token).start);
        let is_known = |word: &str| {
            !subject.occurrences(word).is_empty()
                || Kind::WORDS.iter().any(|(own, _)| word.eq_ignore_ascii_case(own))
        };
        if subject.occurrences(word).len() == 1
            && word.is_ascii()
            && word.len() <= LONGEST_SPLIT_WORD
        {
            for at in (1..word.len()).filter(|&at| is_known(&word[..at])) {
                let edit = Edit::insert(start + at as u32, bracket.spelling().unwrap_or_default());
                self.add(edit, SPLIT_COST, Slip::Missing(bracket, token));
            }
        }
    }

    fn extra(&mut self, token: TokenId, far: i32) {
        let tree = self.tree;
        let is_repeat_of_next = tree.token_text(token) == tree.token_text(token + 1);
        if may_follow(tree.kind_before(token), tree.kind(token + 1)) && !is_repeat_of_next {
            let cost = match tree.kind(token).nesting() {
                _ if self.is_doubled(token) => DOUBLED_COST,
                0 => STRAY_COST,
                _ => STRAY_BRACKET_COST,
            };
            let cost = cost + far + self.manner.added_novelty(token..token + 1, None).max(-2);
            self.add(self.subject.remove(Run::of(token)), cost, Slip::Extra(token));
        }
    }

    fn mistyped(&mut self, meant: Kind, token: TokenId, cost: i32) {
        let tree = self.tree;
        if may_follow(tree.kind_before(token), meant) && may_follow(meant, tree.kind(token + 1)) {
            let edit = self.subject.replace(Run::of(token), meant.spelling().unwrap_or_default());
            let cost = cost + self.manner.added_novelty(token..token + 1, Some(meant)) / 2;
            self.add(edit, cost, Slip::Mistyped(meant, token));
        }
    }

    fn is_doubled(&self, token: TokenId) -> bool {
        token > 0 && self.tree.token_text(token - 1) == self.tree.token_text(token)
    }

    fn distance(&self, token: TokenId) -> TokenId {
        self.anchors.iter().map(|anchor| anchor.abs_diff(token)).min().unwrap_or(0)
    }

    fn add(&mut self, edit: Edit, cost: i32, slip: Slip) {
        let (tree, error) = (self.tree, self.error);
        let candidate = Candidate::guess([edit], cost + GUESS_COST);
        self.found.push(candidate.blaming(move |_| slip.diagnostic(tree, error)));
    }
}

/// False for a brace that would belong to a block before `next`. Those go by indentation.
fn may_be_record(tree: &Tree, bracket: Kind, next: TokenId) -> bool {
    match bracket {
        Kind::OpenBrace => tree.kind(next + 1) == Kind::Colon,
        Kind::CloseBrace => tree.kind_before(next) != Kind::Semicolon,
        _ => true,
    }
}

/// Puts a token of `kind` before `next`, spaced as the writer would.
pub fn insertion(tree: &Tree, manner: &Manner, kind: Kind, next: TokenId) -> Edit {
    let (left, right, gap) = (tree.kind_before(next), tree.kind(next), tree.gap_before(next));
    let spelling = kind.spelling().unwrap_or_default();
    let (before, after) = (manner.usual_gap(left, kind), manner.usual_gap(kind, right));
    let end = tree.token_span(next).start as usize;
    let start = end - gap.len();
    let goes_with_next = next == 0
        || matches!(kind, Kind::OpenParen | Kind::OpenBracket) && !left.is_assignment()
        || kind == Kind::OpenBrace && tree.kind(next + 1) == Kind::Colon && !left.is_assignment()
        || kind.is_closing_bracket() && !right.starts_operand() && right.precedence().is_none();
    if !gap.contains(['\n', '#']) && next > 0 && right != Kind::EndOfInput {
        Edit::replace(Span::new(start, end), [before, spelling, after].concat()).trimmed(tree.text)
    } else if goes_with_next && right != Kind::EndOfInput {
        Edit::insert(end as u32, [spelling, after].concat())
    } else {
        let rest = gap.trim_start_matches(' ');
        let idle = if rest.starts_with('#') { 0 } else { gap.len() - rest.len() };
        Edit::replace(Span::new(start, start + idle), [before, spelling].concat())
    }
}
