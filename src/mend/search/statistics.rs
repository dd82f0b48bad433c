//! Statistics of one program: how its tokens are spaced, and which n-grams of tokens it has.
//!
//! In `x = (a + b  / 2;` the wide gap shows where the `)` was lost. In `v[i + 1;`, a `v[i]`
//! elsewhere in the program suggests a `]` after the `i`.

use std::hash::BuildHasher;
use std::ops::Range;

use foldhash::HashMap;
use foldhash::fast::FixedState;

use crate::source::{Edit, Span};
use crate::syntax::{TokenId, TokenKind as Kind, Tree};

/// The start of a long program shows the writer's usage well enough.
const SAMPLED_TOKENS: TokenId = 20_000;
/// How many tokens in a row are remembered.
const PHRASE_LENGTHS: [usize; 2] = [2, 3];

pub struct Statistics<'a> {
    tree: &'a Tree<'a>,
    /// For two classes of token side by side, how often there is no gap, one space, or more.
    gaps: HashMap<(Kind, Kind), [u32; 3]>,
    /// How often each phrase occurs, by its hash.
    phrases: HashMap<u64, u32>,
}

impl<'a> Statistics<'a> {
    pub fn of(tree: &'a Tree<'a>) -> Self {
        let mut usage = Self { tree, gaps: HashMap::default(), phrases: HashMap::default() };
        let sample = 0..tree.end_of_input().min(SAMPLED_TOKENS);
        for token in sample.clone().filter(|&token| !tree.starts_line(token)) {
            let pair = (class(tree.kind(token - 1)), class(tree.kind(token)));
            usage.gaps.entry(pair).or_default()[tree.gap_before(token).len().min(2)] += 1;
        }
        let words: Vec<_> = sample.map(|token| usage.word(token)).collect();
        for phrase in PHRASE_LENGTHS.iter().flat_map(|&length| words.windows(length)) {
            *usage.phrases.entry(hash(phrase)).or_default() += 1;
        }
        usage
    }

    /// What the writer mostly puts between two such tokens on a line.
    pub fn usual_gap(&self, left: Kind, right: Kind) -> &'static str {
        if self.is_spaced(left, right, 0) { " " } else { "" }
    }

    /// Whether the writer ever puts two such tokens on one line.
    pub fn puts_side_by_side(&self, left: Kind, right: Kind) -> bool {
        self.gaps.contains_key(&(class(left), class(right)))
    }

    /// `left_out` of the gaps with spaces do not count.
    fn is_spaced(&self, left: Kind, right: Kind, left_out: u32) -> bool {
        let [none, one, more] = self.counts(left, right);
        match (one + more).saturating_sub(left_out).cmp(&none) {
            std::cmp::Ordering::Equal => is_spaced_by_convention(left, right),
            order => order.is_gt(),
        }
    }

    fn counts(&self, left: Kind, right: Kind) -> [u32; 3] {
        self.gaps.get(&(class(left), class(right))).copied().unwrap_or_default()
    }

    /// Whether there are more spaces before `token` than the writer leaves there, as if something
    /// had been between them.
    pub fn has_idle_space_before(&self, token: TokenId) -> bool {
        let tree = self.tree;
        let left = tree.kind_before(token);
        let right = tree.kind(token);
        let gap = tree.gap_before(token);
        match gap.split_once('\n') {
            _ if token == 0 => false,
            Some((line_end, _)) => !line_end.is_empty() && !line_end.contains('#'),
            // A wide gap that occurs often is deliberate alignment.
            None if gap.len() > 1 => self.counts(left, right)[2] < 2,
            None => gap.len() == 1 && !self.is_spaced(left, right, 1),
        }
    }

    /// How many more n-grams occur nowhere else in the program if `added` replaces the tokens
    /// `removed`.
    pub fn added_novelty(&self, removed: Range<TokenId>, added: Option<Kind>) -> i32 {
        let words = |tokens: Range<TokenId>| tokens.map(|token| self.word(token));
        let novelty = |length: usize| {
            let reach = length as TokenId - 1;
            let before = removed.start.saturating_sub(reach)..removed.start;
            let after = removed.end..removed.end + reach;
            let old: Vec<_> = words(before.start..after.end).collect();
            let new: Vec<_> =
                words(before).chain(added.map(|kind| kind as u64)).chain(words(after)).collect();
            let unseen = |words: &[u64], own: u32| {
                let is_unseen = |phrase: &&[u64]| {
                    self.phrases.get(&hash(phrase)).is_none_or(|&count| count <= own)
                };
                words.windows(length).filter(is_unseen).count() as i32
            };
            unseen(&new, 0) - unseen(&old, 1)
        };
        PHRASE_LENGTHS.into_iter().map(novelty).sum()
    }

    /// The n-gram key: a name's hash, or else the token's kind.
    fn word(&self, token: TokenId) -> u64 {
        match self.tree.kind(token) {
            Kind::Name => FixedState::default().hash_one(self.tree.token_text(token)),
            kind => kind as u64,
        }
    }
}

fn hash(phrase: &[u64]) -> u64 {
    FixedState::default().hash_one(phrase)
}

/// One kind of token stands for all those that are spaced alike.
fn class(kind: Kind) -> Kind {
    match kind {
        _ if kind.is_variable() || kind.is_literal() => Kind::Name,
        _ if kind.builtin().is_some() => Kind::Print,
        _ if kind.is_comparison() => Kind::Less,
        _ if kind.is_logical() => Kind::And,
        _ if kind.is_assignment() => Kind::Assign,
        _ if kind.is_update() => Kind::Increment,
        _ if kind.precedence().is_some() => Kind::Plus,
        Kind::While | Kind::For => Kind::If,
        _ => kind,
    }
}

fn is_spaced_by_convention(left: Kind, right: Kind) -> bool {
    use Kind::{CloseBracket, CloseParen, Colon, Comma, Dot, OpenBracket, OpenParen, Semicolon};
    let is_glued = matches!(left, OpenParen | OpenBracket | Dot)
        || matches!(right, CloseParen | CloseBracket | Dot | Comma | Semicolon | Colon)
        || right == OpenParen && left.builtin().is_some()
        || left.ends_operand() && (right == OpenBracket || right.is_update())
        || left == Kind::OpenBrace && right == Kind::Name
        || left.ends_operand() && right == Kind::CloseBrace;
    !is_glued
}

/// False only if no program has these two tokens in a row.
pub fn may_follow(left: Kind, right: Kind) -> bool {
    let starts_statement =
        right.starts_operand() || right.is_statement_keyword() || right == Kind::Semicolon;
    match left {
        Kind::CloseParen | Kind::CloseBrace | Kind::Invalid | Kind::EndOfInput => true,
        _ if right == Kind::Invalid => true,
        Kind::Semicolon => {
            starts_statement
                || matches!(right, Kind::CloseParen | Kind::CloseBrace | Kind::EndOfInput)
        }
        Kind::OpenBrace | Kind::Else | Kind::Do | Kind::Return => starts_statement,
        Kind::Dot => right == Kind::Name,
        Kind::If | Kind::While | Kind::For => right == Kind::OpenParen,
        _ if left.builtin().is_some() => right == Kind::OpenParen,
        _ if left.is_update() => !right.is_statement_keyword(),
        _ if left.ends_operand() => {
            let goes_on =
                right == Kind::OpenBracket || right.is_update() || right.precedence().is_some();
            goes_on
                || !(right.starts_operand()
                    || right.is_statement_keyword()
                    || right == Kind::EndOfInput)
        }
        _ => right.starts_operand() || left == Kind::OpenParen && right == Kind::Semicolon,
    }
}

/// Puts a token of `kind` before `next`, spaced as the writer would.
pub fn insertion(tree: &Tree, usage: &Statistics, kind: Kind, next: TokenId) -> Edit {
    let left = tree.kind_before(next);
    let right = tree.kind(next);
    let gap = tree.gap_before(next);
    let spelling = kind.spelling().unwrap_or_default();
    let (before, after) = (usage.usual_gap(left, kind), usage.usual_gap(kind, right));
    let end = tree.token_span(next).start as usize;
    let start = end - gap.len();
    let goes_with_next = next == 0
        || matches!(kind, Kind::OpenParen | Kind::OpenBracket) && !left.is_assignment()
        || kind == Kind::OpenBrace && tree.kind(next + 1) == Kind::Colon && !left.is_assignment()
        || kind.is_closing_bracket()
            && !(right.starts_operand()
                || right.is_statement_keyword()
                || right == Kind::CloseBrace && kind != right
                || right.precedence().is_some());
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
