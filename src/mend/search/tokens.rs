//! A token that is missing, one too many, or typed for another, in the statement of an error.

use super::slip::Slip;
use super::statistics::{Statistics, insertion, may_follow};
use crate::diagnostics::{Code, Diagnostic};
use crate::mend::candidate::Candidate;
use crate::mend::costs;
use crate::mend::draft::Draft;
use crate::source::{Edit, Span};
use crate::support::sort::Sort;
use crate::syntax::{Run, TokenId, TokenKind as Kind, Tree};

/// How many `;` before an `else` are tried as the one that cut it off.
const MOST_STRAYS: usize = 3;

/// How far from the error a bracket is looked for, and how far any other token.
const BRACKET_REACH: TokenId = 120;
const REACH: TokenId = 8;
/// Each token of an index past this many costs 1.
const USUAL_INDEX: TokenId = 3;

/// The search around one error.
pub struct Surroundings<'a, 's> {
    pub draft: &'a Draft<'a>,
    pub tree: &'a Tree<'a>,
    usage: &'s Statistics<'a>,
    error: &'a Diagnostic,
    /// The tokens that the error points to.
    anchors: Vec<TokenId>,
    pub statement: Run,
    found: Vec<Candidate<'a>>,
}

pub fn candidates<'a>(
    draft: &'a Draft<'a>,
    usage: &Statistics<'a>,
    error: &'a Diagnostic,
) -> Vec<Candidate<'a>> {
    let tree = draft.tree;
    let statement = statement_around(tree, error.span, BRACKET_REACH);
    let spans = error.other_places().chain([error.span]);
    let anchors =
        spans.flat_map(|span| [tree.token_from(span.start), tree.token_from(span.end)]).collect();
    let mut site =
        Surroundings { draft, tree, usage, error, anchors, statement, found: Vec::new() };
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
    let earliest = at.saturating_sub(reach);
    let latest = (at + reach).min(tree.end_of_input());
    let first = (earliest..at).rev().find(|&token| is_end(token)).map_or(earliest, |end| end + 1);
    Run { first, last: (at..latest).find(|&token| is_end(token)).unwrap_or(latest) }
}

impl Surroundings<'_, '_> {
    fn punctuation(&mut self) {
        let tree = self.tree;
        // An `else` is cut off by a `;` that may lie a whole body before it.
        if self.error.code() == Code::ElseWithoutIf {
            let keyword = tree.token_from(self.error.span.start);
            let is_stray = |&token: &TokenId| {
                tree.kind(token) == Kind::Semicolon
                    && token > 0
                    && (tree.ends_header(token - 1) || token + 1 == keyword)
            };
            let strays = (keyword.saturating_sub(BRACKET_REACH)..keyword).rev().filter(is_stray);
            return strays.take(MOST_STRAYS).for_each(|token| self.extra(token, -costs::STRAY));
        }
        for token in self.statement.first..=(self.statement.last + 1).min(tree.end_of_input()) {
            let kind = tree.kind(token);
            let distance = self.distance(token);
            if distance > REACH {
                continue;
            }
            let far = distance as i32;
            // Tokens that touch, as in `f(x)` or `2a`, were written as one thing: no operator goes between.
            let is_glued = tree.is_glued(token);
            let is_one_number = is_glued && kind.is_number() && tree.kind_before(token).is_number();
            // Nor does one join two lines, unless the second is indented as the rest of the first.
            let is_new_line = token > 0
                && tree.starts_line(token)
                && tree.indentation_at(token) <= tree.indentation_at(token - 1);
            let takes_operator =
                !is_glued && !is_new_line && self.error.code() != Code::UnknownFunction;
            for (missing, cost) in costs::MISSING {
                let is_separator = matches!(missing, Kind::Comma | Kind::Semicolon | Kind::Colon);
                if !is_one_number && (is_separator || takes_operator) {
                    self.missing(missing, token, cost + far);
                }
            }
            self.mistyped_operators(token, far);
            // In `for (i = 0. i < n; i++)` the lexer has taken the point for part of the number.
            if kind == Kind::Float && tree.token_text(token).ends_with('.') {
                let end = tree.token_span(token).end;
                self.add(
                    Edit::replace(Span { start: end - 1, end }, ";"),
                    far,
                    Slip::Missing(Kind::Semicolon, token + 1),
                );
            }
            // An operator or a symbol means something, as in `21%`, so it is never dropped.
            let is_punctuation =
                tree.token_text(token).chars().all(|each| ";,:.\\¿¡".contains(each));
            let is_repeated =
                self.is_doubled(token) && !(kind.precedence().is_some() && tree.is_glued(token));
            let ends_statement = kind == Kind::Semicolon
                && !tree.kind(token + 1).is_closing_bracket()
                && (tree.ends_line(token) || tree.kind_before(token).precedence().is_some());
            if kind.nesting() == 0
                && kind != Kind::EndOfInput
                && (is_punctuation && !ends_statement || is_repeated)
            {
                self.extra(token, far);
            }
        }
    }

    /// The slips that leave a program that parses: `if (x = 1)`, and `[[1] [2]]`.
    fn well_formed(&mut self) {
        let origins =
            self.error.other_places().map(|span| statement_around(self.tree, span, BRACKET_REACH));
        let mut tokens: Vec<_> = origins.chain([self.statement]).flat_map(Run::tokens).collect();
        tokens.order();
        tokens.dedup();
        for token in tokens {
            let far = self.distance(token).min(REACH) as i32 / 2;
            self.mistyped_operators(token, far);
            if self.tree.kind(token) == Kind::OpenBracket && !self.tree.is_glued(token) {
                self.missing(Kind::Comma, token, costs::MISSING_BRACKET + far);
            }
        }
    }

    fn mistyped_operators(&mut self, token: TokenId, far: i32) {
        for (typed, meant, cost) in costs::MISTYPED {
            if self.tree.kind(token) == typed
                && (self.error.code().is_about_syntax() || meant.is_comparison())
            {
                self.mistyped(meant, token, cost + far);
            }
        }
    }

    pub fn missing(&mut self, kind: Kind, next: TokenId, cost: i32) {
        let (tree, usage) = (self.tree, self.usage);
        let (left, right) = (tree.kind_before(next), tree.kind(next));
        let hangs = kind.is_closing_bracket()
            && !left.ends_operand()
            && !matches!(left, Kind::CloseBrace | Kind::Semicolon);
        // The `;` after it may be missing too.
        let closes_line = kind.is_closing_bracket() && next > 0 && tree.ends_line(next - 1);
        if next == 0 && !kind.is_opening_bracket()
            || hangs
            || !may_follow(left, kind)
            || !may_follow(kind, right) && !closes_line
        {
            return;
        }
        let cost = cost + odd_contents(tree, kind, next);
        let ends_line = kind == Kind::Semicolon && tree.ends_line(next - 1);
        let cost = cost + usage.added_novelty(next..next, Some(kind))
            - costs::IMPOSSIBLE_PAIR_BONUS * i32::from(!may_follow(left, right) || ends_line)
            - costs::IDLE_SPACE_BONUS * i32::from(usage.has_idle_space_before(next));
        self.add(insertion(tree, usage, kind, next), cost, Slip::Missing(kind, next));
    }

    pub fn extra(&mut self, token: TokenId, far: i32) {
        let tree = self.tree;
        let is_repeat_of_next = tree.token_text(token) == tree.token_text(token + 1);
        if may_follow(tree.kind_before(token), tree.kind(token + 1)) && !is_repeat_of_next {
            let cost = match tree.kind(token).nesting() {
                _ if self.is_doubled(token) => costs::DOUBLED,
                0 => costs::STRAY,
                _ => costs::STRAY_BRACKET,
            };
            let cost = cost + far + self.usage.added_novelty(token..token + 1, None).max(-2);
            self.add(self.draft.remove(Run::of(token)), cost, Slip::Extra(token));
        }
    }

    pub fn mistyped(&mut self, meant: Kind, token: TokenId, cost: i32) {
        let tree = self.tree;
        if may_follow(tree.kind_before(token), meant) && may_follow(meant, tree.kind(token + 1)) {
            let edit = self.draft.replace(Run::of(token), meant.spelling().unwrap_or_default());
            let cost = cost + self.usage.added_novelty(token..token + 1, Some(meant)) / 2;
            self.add(edit, cost, Slip::Mistyped(meant, token));
        }
    }

    fn is_doubled(&self, token: TokenId) -> bool {
        !self.tree.starts_line(token)
            && self.tree.token_text(token - 1) == self.tree.token_text(token)
    }

    pub fn distance(&self, token: TokenId) -> TokenId {
        self.anchors.iter().map(|anchor| anchor.abs_diff(token)).min().unwrap_or(0)
    }

    pub fn add(&mut self, edit: Edit, cost: i32, slip: Slip) {
        // A `,` would make the statement on the next line one more item.
        let next = self.tree.token_from(edit.span.end);
        let is_statement = self.tree.starts_line(next)
            && self.tree.run_has_effects(Run { first: next, last: next + 1 });
        if is_statement
            && matches!(slip, Slip::Missing(Kind::Comma, _) | Slip::Mistyped(Kind::Comma, _))
        {
            return;
        }
        self.found.push(slip.candidate(edit, cost + costs::GUESS, self.tree, self.error));
    }
}

/// What it costs that a `bracket` before `next` would give what people seldom write.
fn odd_contents(tree: &Tree, bracket: Kind, next: TokenId) -> i32 {
    let is_call = |opening: TokenId| tree.kind_before(opening).builtin().is_some();
    let earlier = (next.saturating_sub(BRACKET_REACH)..next).rev();
    let opening = bracket.partner().and_then(|opening| tree.unpaired(opening, earlier));
    match (bracket, opening, tree.kind(next)) {
        // `(a)`
        (Kind::OpenParen, ..) if tree.kind(next + 1) == Kind::CloseParen && !is_call(next) => 6,
        (Kind::CloseParen, Some(opening), _) if next == opening + 2 && !is_call(opening) => 6,
        // `(a + v)[i]` and `(a) / b / c`
        (Kind::CloseParen, _, Kind::OpenBracket | Kind::Dot) => 20,
        (Kind::CloseParen, _, Kind::Slash) if tree.kind(next + 2) == Kind::Slash => 4,
        // `v[i] - 1`, where `v[i - 1]` is the commoner, and a long index.
        (Kind::CloseBracket, Some(opening), after) if tree.follows_operand(opening) => {
            let is_offset =
                matches!(after, Kind::Plus | Kind::Minus) && tree.token_text(next + 1) == "1";
            4 * i32::from(is_offset) + (next - opening - 1).saturating_sub(USUAL_INDEX) as i32
        }
        _ => 0,
    }
}
