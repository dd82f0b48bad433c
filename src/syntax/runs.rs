//! Operands, arguments and bracket pairs as runs of tokens, for code that has no tree because it
//! did not parse.

use super::{ExprId, Precedence, TokenId, TokenKind as Kind, Tree};
use crate::source::{Edit, Span, line_end, line_start};

/// The tokens from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub first: TokenId,
    pub last: TokenId,
}

/// How many tokens one search may pass, which keeps a file full of errors linear.
const LONGEST_SEARCH: usize = 2000;

impl Run {
    pub fn of(token: TokenId) -> Self {
        Self { first: token, last: token }
    }

    pub fn covering(self, other: Self) -> Self {
        Self { first: self.first.min(other.first), last: self.last.max(other.last) }
    }

    pub fn tokens(self) -> std::ops::RangeInclusive<TokenId> {
        self.first..=self.last
    }
}

impl<'s> Tree<'s> {
    pub fn run_span(&self, run: Run) -> Span {
        self.span_of(run.first, run.last)
    }

    pub fn run_text(&self, run: Run) -> &'s str {
        &self.text[self.run_span(run).range()]
    }

    /// The tokens that `span` covers, or the one after it if it is empty.
    pub fn run_at(&self, span: Span) -> Run {
        let first = self.token_from(span.start);
        Run { first, last: self.token_from(span.end.saturating_sub(1)).max(first) }
    }

    /// The innermost compound expression that holds all of `run`.
    pub fn expression_around(&self, run: Run) -> Option<ExprId> {
        self.expressions_around(run.last).find(|&expr| self.first(expr) <= run.first)
    }

    /// The bracket, of any kind, that pairs with the one at `bracket`.
    pub fn partner(&self, bracket: TokenId) -> Option<TokenId> {
        let mut depth = 0;
        let is_level = |&token: &TokenId| {
            depth += self.kind(token).nesting();
            depth == 0
        };
        match self.kind(bracket).nesting() {
            0 => None,
            1 => (bracket..self.end_of_input()).take(LONGEST_SEARCH).find(is_level),
            _ => (0..=bracket).rev().take(LONGEST_SEARCH).find(is_level),
        }
    }

    /// The first `bracket` among `tokens` whose partner is not among them. Other kinds do not count.
    pub fn unpaired(
        &self,
        bracket: Kind,
        mut tokens: impl Iterator<Item = TokenId>,
    ) -> Option<TokenId> {
        let mut surplus = 0;
        tokens.find(|&token| {
            let kind = self.kind(token);
            surplus += i32::from(kind == bracket) - i32::from(Some(kind) == bracket.partner());
            surplus == 1
        })
    }

    /// Whether `token` is the `)` that ends the header of an `if`, a `while` or a `for`.
    pub fn ends_header(&self, token: TokenId) -> bool {
        let keyword = |opening| self.kind_before(opening);
        self.kind(token) == Kind::CloseParen
            && matches!(self.partner(token).map(keyword), Some(Kind::If | Kind::While | Kind::For))
    }

    /// Whether an operand ends just before `token`.
    pub fn follows_operand(&self, token: TokenId) -> bool {
        self.kind_before(token).ends_operand() && !self.ends_header(token - 1)
    }

    /// The text up to the end of the token before `token`.
    pub fn code_before(&self, token: TokenId) -> &'s str {
        &self.text[..token.checked_sub(1).map_or(0, |last| self.token_span(last).end as usize)]
    }

    /// The operand that starts at `first`, with the operators that bind tighter than `floor`.
    pub fn operand_from(&self, first: TokenId, floor: Precedence) -> Option<Run> {
        let mut next = first;
        for _ in 0..LONGEST_SEARCH {
            if self.kind(next).is_prefix_operator() {
                next += 1;
                continue;
            }
            let last = self.end_of_postfix(next)?;
            if self.kind(last + 1).precedence().is_none_or(|level| level <= floor) {
                return Some(Run { first, last });
            }
            next = last + 2;
        }
        None
    }

    /// The operand that ends just before `next`, with the operators that bind tighter than `floor`.
    pub fn operand_before(&self, next: TokenId, floor: Precedence) -> Option<Run> {
        let last = next.checked_sub(1)?;
        let mut first = self.start_of_postfix(last)?;
        for _ in 0..LONGEST_SEARCH {
            let before = self.kind_before(first);
            if before.is_prefix_operator() && !self.follows_operand(first - 1) {
                if floor >= Precedence::Prefix {
                    break;
                }
                first -= 1;
            } else if before.precedence().is_some_and(|level| level > floor) {
                first = self.start_of_postfix(first.checked_sub(2)?)?;
            } else {
                break;
            }
        }
        Some(Run { first, last })
    }

    fn end_of_postfix(&self, first: TokenId) -> Option<TokenId> {
        let mut last = match self.kind(first) {
            kind if kind.is_opening_bracket() => self.partner(first)?,
            kind if kind.is_word() || kind.is_literal() => first,
            _ => return None,
        };
        for _ in 0..LONGEST_SEARCH {
            last = match self.kind(last + 1) {
                _ if self.starts_line(last + 1) => break,
                Kind::OpenParen if self.kind(last).is_word() => self.partner(last + 1)?,
                Kind::OpenBracket => self.partner(last + 1)?,
                Kind::Dot if self.kind(last + 2).is_word() => last + 2,
                kind if kind.is_update() => last + 1,
                _ => break,
            };
        }
        Some(last)
    }

    fn start_of_postfix(&self, mut first: TokenId) -> Option<TokenId> {
        for _ in 0..LONGEST_SEARCH {
            let kind = self.kind(first);
            if kind.is_closing_bracket() {
                first = self.partner(first)?;
            }
            let has_base = match kind {
                Kind::CloseBracket => self.follows_operand(first),
                Kind::CloseParen => self.kind_before(first).is_word(),
                Kind::CloseBrace => false,
                _ if kind.is_update() || kind == Kind::Dot => true,
                _ if kind.is_word() => self.kind_before(first) == Kind::Dot,
                _ if kind.is_literal() => false,
                _ => return None,
            };
            if !has_base {
                return Some(first);
            }
            first = first.checked_sub(1)?;
        }
        None
    }

    /// The tokens of `run` that no bracket inside it encloses.
    pub fn outermost(&self, run: Run) -> impl Iterator<Item = TokenId> {
        let mut depth = 0;
        run.tokens().filter(move |&token| {
            let nesting = self.kind(token).nesting();
            depth += nesting;
            depth == 0 && nesting == 0
        })
    }

    /// The parts of `run` between its outermost `,`s. `None` if one is empty.
    pub fn split_at_commas(&self, run: Run) -> Option<Vec<Run>> {
        let commas = self.outermost(run).filter(|&token| self.kind(token) == Kind::Comma);
        let mut first = run.first;
        let part_before = |next: TokenId| {
            (first < next)
                .then(|| Run { first: std::mem::replace(&mut first, next + 1), last: next - 1 })
        };
        commas.chain([run.last + 1]).map(part_before).collect()
    }

    /// The items between the bracket `opening` and its partner, and that partner.
    pub fn arguments(&self, opening: TokenId) -> Option<(Vec<Run>, TokenId)> {
        let closing = self.partner(opening).filter(|&closing| closing > opening)?;
        let inside = Run { first: opening + 1, last: closing - 1 };
        let items = if closing == opening + 1 { Vec::new() } else { self.split_at_commas(inside)? };
        Some((items, closing))
    }

    /// The tokens from `first` to the end of its line, or up to a `;` or a closing bracket of its
    /// own level. `None` if there are none.
    pub fn rest_of_statement(&self, first: TokenId) -> Option<Run> {
        let mut depth = 0;
        let next = (first..=self.end_of_input()).take(LONGEST_SEARCH).find(|&token| {
            let kind = self.kind(token);
            let is_outside = depth == 0;
            depth += kind.nesting();
            let ends =
                kind == Kind::Semicolon || depth < 0 || token > first && self.starts_line(token);
            kind == Kind::EndOfInput || is_outside && ends
        })?;
        (next > first).then(|| Run { first, last: next - 1 })
    }

    /// `run` without the parentheses around all of it, if it has them.
    pub fn inside_parens(&self, run: Run) -> Run {
        let is_enclosed = self.kind(run.first) == Kind::OpenParen
            && self.partner(run.first) == Some(run.last)
            && run.first + 1 < run.last;
        if is_enclosed { Run { first: run.first + 1, last: run.last - 1 } } else { run }
    }

    /// The precedence of the loosest outermost operator in `run`.
    pub fn loosest_in(&self, run: Run) -> Precedence {
        let level = |token| match self.kind(token) {
            Kind::Comma => Precedence::List,
            Kind::Question => Precedence::Ternary,
            kind if kind.is_assignment() => Precedence::Assignment,
            kind if kind.is_prefix_operator() && token == run.first => Precedence::Prefix,
            kind => kind.precedence().unwrap_or(Precedence::Postfix),
        };
        self.outermost(run).map(level).min().unwrap_or(Precedence::Postfix)
    }

    /// The text of `run`, in parentheses unless it binds tighter than `floor`.
    pub fn as_operand(&self, run: Run, floor: Precedence) -> String {
        let text = self.run_text(run);
        if self.loosest_in(run) > floor { text.to_owned() } else { format!("({text})") }
    }

    pub fn run_has_effects(&self, run: Run) -> bool {
        run.tokens().any(|token| self.kind(token).has_effect())
    }

    /// The white space at the start of the line that holds `token`.
    pub fn indentation_at(&self, token: TokenId) -> &'s str {
        let line = &self.text[line_start(self.text, self.token_span(token).start as usize)..];
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    /// Whether the token before `token` ends a statement or a header, or opens a block.
    pub fn may_start_statement(&self, token: TokenId) -> bool {
        use Kind::{CloseBrace, Do, Else, OpenBrace, Semicolon};
        token == 0
            || matches!(self.kind(token - 1), Semicolon | OpenBrace | CloseBrace | Else | Do)
            || self.ends_header(token - 1)
    }

    /// The edits that make a block of the one statement that starts at `first`.
    pub fn braces_around_one(&self, keyword: TokenId, first: TokenId) -> Option<[Edit; 2]> {
        Some(self.braces_around(keyword, self.with_semicolon(self.rest_of_statement(first)?)))
    }

    /// The edits that make a block of `body`, which the header at `keyword` governs.
    pub fn braces_around(&self, keyword: TokenId, body: Run) -> [Edit; 2] {
        let end = self.token_span(body.last).end;
        let closing = match self.starts_line(body.first) && self.ends_line(body.last) {
            true => Edit::insert(
                line_end(self.text, end as usize) as u32,
                format!("\n{}}}", self.indentation_at(keyword)),
            ),
            false => Edit::insert(end, " }"),
        };
        [Edit::insert(self.token_span(body.first - 1).end, " {"), closing]
    }

    /// The first token of the line that holds `token`.
    pub fn line_opener(&self, token: TokenId) -> TokenId {
        (0..=token).rev().take(LONGEST_SEARCH).find(|&each| self.starts_line(each)).unwrap_or(token)
    }

    /// `run`, with the `;` after it if there is one.
    pub fn with_semicolon(&self, run: Run) -> Run {
        Run { last: run.last + u32::from(self.kind(run.last + 1) == Kind::Semicolon), ..run }
    }

    pub fn ends_line(&self, token: TokenId) -> bool {
        token + 1 >= self.end_of_input() || self.starts_line(token + 1)
    }

    /// Whether `token` follows the one before it with nothing in between.
    pub fn is_glued(&self, token: TokenId) -> bool {
        token > 0 && self.gap_before(token).is_empty()
    }

    /// Whether `token` is a comma that touches a whole number on each side.
    pub fn is_decimal_comma(&self, token: TokenId) -> bool {
        [self.kind_before(token), self.kind(token), self.kind(token + 1)]
            == [Kind::Int, Kind::Comma, Kind::Int]
            && self.is_glued(token)
            && self.is_glued(token + 1)
    }
}
