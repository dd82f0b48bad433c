//! A program that parses, indexed once for all the checks: where each variable is named and changed.

use std::ops::{Range, RangeInclusive};

use crate::analysis::Analysis;
use crate::support::grouped::Grouped;
use crate::support::sort::Sort;
use crate::syntax::{Assignment, ExprId, Loop, NameRole, Part, StatementKind, TokenId, Tree};

pub type Tokens = RangeInclusive<TokenId>;

pub struct Program<'a> {
    pub analysis: &'a Analysis<'a>,
    pub tree: &'a Tree<'a>,
    /// In the order of the text.
    pub assignments: Vec<Assignment>,
    pub chains: Vec<ExprId>,
    /// For each symbol, the tokens that name it as a variable, in order.
    mentions: Grouped,
    /// For each symbol, its places in `assignments`.
    writes: Grouped,
    /// The same lists, with the token that each assignment writes to. They are quicker to search.
    written: Grouped,
    /// For each token that names a variable, its place in `variables`. Most tokens do not.
    variable_at: Vec<u32>,
    variables: Vec<Mention>,
    returns: Vec<TokenId>,
}

/// A token that names a variable.
#[derive(Clone, Copy, Default)]
struct Mention {
    symbol: u32,
    /// How many earlier assignments that variable has.
    earlier_writes: u32,
    earlier_mentions: u32,
}

const NO_VARIABLE: u32 = u32::MAX;

impl<'a> Program<'a> {
    pub fn new(analysis: &'a Analysis<'a>) -> Self {
        let tree = &analysis.tree;
        let names = &analysis.checked.names;
        let mut assignments = tree.assignments();
        let mut targets = assignments.iter().map(|each| each.variable).peekable();
        let mut variable_at = vec![NO_VARIABLE; tree.tokens.len()];
        let (mut tokens, mut variables) = (Vec::new(), Vec::new());
        // The counts so far, for each symbol.
        let mut counts = vec![Mention::default(); names.count()];
        for (token, _) in tree.names().filter(|&(_, role)| role == NameRole::Variable) {
            let Some(name) = names.of_token(tree, token) else { continue };
            let count = &mut counts[name.index()];
            variable_at[token as usize] = variables.len() as u32;
            variables.push(Mention { symbol: name.index() as u32, ..*count });
            tokens.push(token);
            count.earlier_mentions += 1;
            while let Some(target) = targets.next_if(|&target| target <= token) {
                count.earlier_writes += u32::from(target == token);
            }
        }
        assignments.retain(|each| variable_at[each.variable as usize] != NO_VARIABLE);
        let symbol =
            |token: TokenId| variables[variable_at[token as usize] as usize].symbol as usize;
        let mentions =
            Grouped::new(names.count(), || tokens.iter().map(|&token| (symbol(token), token)));
        let writes = Grouped::new(names.count(), || {
            assignments.iter().zip(0..).map(|(each, at)| (symbol(each.variable), at))
        });
        let written = Grouped::new(names.count(), || {
            assignments.iter().map(|each| (symbol(each.variable), each.variable))
        });
        let returns =
            tree.all_statements().filter(|each| matches!(each.kind, StatementKind::Return(_)));
        let mut returns: Vec<_> = returns.map(|statement| statement.first).collect();
        returns.order();
        Self {
            analysis,
            tree,
            assignments,
            chains: tree.chains(),
            mentions,
            writes,
            written,
            variable_at,
            variables,
            returns,
        }
    }

    pub fn assignments_of(&self, part: &Part) -> &[Assignment] {
        part.own(&self.assignments, |each| each.variable)
    }

    pub fn chains_of(&self, part: &Part) -> &[ExprId] {
        part.own(&self.chains, |&chain| self.tree.first(chain))
    }

    fn mention(&self, token: TokenId) -> Option<Mention> {
        self.variables.get(self.variable_at[token as usize] as usize).copied()
    }

    fn symbol(&self, token: TokenId) -> Option<usize> {
        self.mention(token).map(|mention| mention.symbol as usize)
    }

    pub fn is_same_variable(&self, one: TokenId, other: TokenId) -> bool {
        self.symbol(one).is_some() && self.symbol(one) == self.symbol(other)
    }

    /// The variables among `tokens`.
    pub fn variables_in(&self, tokens: Tokens) -> impl Iterator<Item = TokenId> {
        tokens.filter(|&token| self.symbol(token).is_some())
    }

    /// The mentions of each variable that has any.
    pub fn each_variable(&self) -> impl Iterator<Item = &[TokenId]> {
        self.mentions.lists().filter(|mentions| !mentions.is_empty())
    }

    /// Every mention of the variable that the token `variable` names.
    pub fn mentions(&self, variable: TokenId) -> &[TokenId] {
        self.symbol(variable).map_or(&[], |symbol| self.mentions.of(symbol))
    }

    pub fn mentions_in(&self, variable: TokenId, tokens: &Tokens) -> &[TokenId] {
        let all = self.mentions(variable);
        &all[places_near(all, self.mention(variable).unwrap_or_default().earlier_mentions, tokens)]
    }

    pub fn mentions_after(&self, variable: TokenId, token: TokenId) -> &[TokenId] {
        let all = self.mentions(variable);
        let near = self.mention(variable).unwrap_or_default().earlier_mentions;
        &all[partition_near(all, near as usize, |each| each <= token)..]
    }

    pub fn is_mentioned_in(&self, variable: TokenId, expr: ExprId) -> bool {
        !self.mentions_in(variable, &self.tree.tokens_of(expr)).is_empty()
    }

    /// The assignments among `tokens` to a variable or to a part of it.
    pub fn writes_in(
        &self,
        variable: TokenId,
        tokens: &Tokens,
    ) -> impl DoubleEndedIterator<Item = &Assignment> + ExactSizeIterator + Clone + use<'_, 'a>
    {
        let lists = |symbol| (self.writes.of(symbol), self.written.of(symbol));
        let (places, written) = self.symbol(variable).map_or((&[][..], &[][..]), lists);
        let near = self.mention(variable).unwrap_or_default().earlier_writes;
        let found = places_near(written, near, tokens);
        places[found].iter().map(|&at| &self.assignments[at as usize])
    }

    pub fn writes(
        &self,
        variable: TokenId,
    ) -> impl DoubleEndedIterator<Item = &Assignment> + ExactSizeIterator + Clone + use<'_, 'a>
    {
        self.writes_in(variable, &(0..=TokenId::MAX))
    }

    /// The assignment whose target this mention is.
    pub fn write_at(&self, mention: TokenId) -> Option<&Assignment> {
        let Mention { symbol, earlier_writes, .. } = self.mention(mention)?;
        let (symbol, at) = (symbol as usize, earlier_writes as usize);
        let is_written = self.written.of(symbol).get(at) == Some(&mention);
        is_written.then(|| &self.assignments[self.writes.of(symbol)[at] as usize])
    }

    /// The write to the same variable that comes before `write` in the text.
    pub fn write_before(&self, write: &Assignment) -> Option<&Assignment> {
        self.writes_in(write.variable, &(0..=write.variable)).nth_back(1)
    }

    pub fn is_changed_in(&self, variable: TokenId, tokens: &Tokens) -> bool {
        self.writes_in(variable, tokens).len() > 0
    }

    /// Whether `tokens` change any variable of `expr`.
    pub fn changes_part_of(&self, expr: ExprId, tokens: &Tokens) -> bool {
        self.variables_in(self.tree.tokens_of(expr))
            .any(|variable| self.is_changed_in(variable, tokens))
    }

    /// The value of `x = value`, if that does not need the old `x`.
    pub fn fresh_value(&self, write: &Assignment) -> Option<ExprId> {
        write.new_value().filter(|&value| !self.is_mentioned_in(write.variable, value))
    }

    pub fn may_return_in(&self, tokens: &Tokens) -> bool {
        !within(&self.returns, tokens, |&token| token).is_empty()
    }

    /// Whether every path to the later `token` goes through `write`. Compilers say that it dominates.
    pub fn dominates(&self, write: &Assignment, token: TokenId) -> bool {
        let around: Vec<_> = self.tree.statements_around(write.variable).collect();
        match around[..] {
            [.., own] if own.holds(token) => true,
            [own] => matches!(own.kind, StatementKind::Expression(_)),
            [.., parent, own] => {
                matches!(own.kind, StatementKind::Expression(_))
                    && parent.is_block()
                    && parent.holds(token)
            }
            [] => false,
        }
    }

    /// For the first write to a variable in a loop: the value that it is given before the loop, on
    /// every path, and the outermost loop that comes after that.
    pub fn start_before(&self, write: &Assignment) -> Option<(ExprId, Loop<'a>)> {
        let start = self.write_before(write)?;
        let value = start.new_value()?;
        let after = self
            .tree
            .loops_around(write.variable)
            .find(|each| !each.round(self.tree).contains(&start.variable))?;
        self.dominates(start, write.variable).then_some((value, after))
    }
}

/// Those of the sorted `items` whose token lies in `tokens`.
pub fn within<'t, T>(items: &'t [T], tokens: &Tokens, token: impl Fn(&T) -> TokenId) -> &'t [T] {
    let rest = &items[items.partition_point(|item| token(item) < *tokens.start())..];
    &rest[..rest.partition_point(|item| token(item) <= *tokens.end())]
}

/// The places of those of the `sorted` tokens that lie in `wanted`, searched for from `near`.
fn places_near(sorted: &[TokenId], near: u32, wanted: &Tokens) -> Range<usize> {
    let start = partition_near(sorted, near as usize, |token| token < *wanted.start());
    start..partition_near(sorted, start, |token| token <= *wanted.end()).max(start)
}

/// As `partition_point`, but quick when the answer lies close to `near`, as it mostly does.
fn partition_near(tokens: &[TokenId], near: usize, is_before: impl Fn(TokenId) -> bool) -> usize {
    const REACH: usize = 8;
    let (low, high) = (near.saturating_sub(REACH), tokens.len().min(near + REACH));
    let range = match tokens {
        [first, ..] if !is_before(*first) => 0..0,
        [.., last] if is_before(*last) => tokens.len()..tokens.len(),
        _ if low > 0 && !is_before(tokens[low - 1]) => 0..low,
        _ if high < tokens.len() && is_before(tokens[high]) => high..tokens.len(),
        _ => low..high,
    };
    range.start + tokens[range].partition_point(|&token| is_before(token))
}
