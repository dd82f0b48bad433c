//! The program that is being mended, with what the sources of candidates share.

use std::cell::{OnceCell, RefCell};

use foldhash::{HashMap, HashSet};

use super::facts::Facts;
use super::patterns::Matcher;
use crate::analysis::Analysis;
use crate::options::Rules;
use crate::source::{Edit, Span, line_end, line_start};
use crate::syntax::{ExprId, Run, TokenId, TokenKind as Kind, Tree};
use crate::trail::Trails;
use crate::types::TypeId;

pub struct Draft<'a> {
    pub analysis: &'a Analysis<'a>,
    pub tree: &'a Tree<'a>,
    pub rules: Rules,
    pub trails: RefCell<Trails<'a>>,
    facts: OnceCell<Facts<'a>>,
    assigned: OnceCell<HashSet<&'a str>>,
    surpluses: OnceCell<[i32; 3]>,
    words: OnceCell<HashMap<&'a str, Vec<TokenId>>>,
}

impl<'a> Draft<'a> {
    pub fn new(analysis: &'a Analysis<'a>, rules: Rules) -> Self {
        Self {
            analysis,
            tree: &analysis.tree,
            rules,
            trails: RefCell::new(Trails::new(analysis)),
            facts: OnceCell::new(),
            assigned: OnceCell::new(),
            surpluses: OnceCell::new(),
            words: OnceCell::new(),
        }
    }

    pub fn facts(&self) -> &Facts<'a> {
        self.facts.get_or_init(|| Facts::of(self.tree, self.rules))
    }

    /// Whether the program gives the variable at `token` a value anywhere.
    pub fn is_assigned(&self, token: TokenId) -> bool {
        self.matcher().assigned.contains(self.tree.token_text(token))
    }

    pub fn matcher(&self) -> Matcher<'_> {
        Matcher {
            tree: self.tree,
            assigned: self.assigned.get_or_init(|| self.tree.assigned_names()),
        }
    }

    /// How many more `opening` brackets the whole program has than their partners.
    pub fn surplus_of(&self, opening: Kind) -> i32 {
        let whole = Run { first: 0, last: self.tree.end_of_input() };
        let all = self
            .surpluses
            .get_or_init(|| Kind::BRACKETS.map(|(each, _)| self.surplus_in(whole, each)));
        Kind::BRACKETS.iter().position(|&(each, _)| each == opening).map_or(0, |at| all[at])
    }

    pub fn surplus_in(&self, run: Run, opening: Kind) -> i32 {
        let kinds = run.tokens().map(|token| self.tree.kind(token));
        let closing = opening.partner();
        kinds.map(|kind| i32::from(kind == opening) - i32::from(Some(kind) == closing)).sum()
    }

    /// The tokens that are spelt `word`, in order.
    pub fn occurrences(&self, word: &str) -> &[TokenId] {
        let words = self.words.get_or_init(|| {
            let tree = self.tree;
            let mut words = HashMap::<_, Vec<_>>::default();
            let is_word = |&token: &TokenId| {
                tree.kind(token) == Kind::Name || tree.kind(token).is_reserved_word()
            };
            for token in (0..tree.end_of_input()).filter(is_word) {
                words.entry(tree.token_text(token)).or_default().push(token);
            }
            words
        });
        words.get(word).map_or(&[], Vec::as_slice)
    }

    pub fn run_of(&self, expr: ExprId) -> Run {
        Run { first: self.tree.first(expr), last: self.tree.last(expr) }
    }

    /// The checker's type, or `POISON` if the tokens did not parse.
    pub fn type_of(&self, run: Run) -> TypeId {
        let expr = self.tree.expression_of(run.first, run.last);
        expr.map_or(TypeId::POISON, |expr| self.analysis.notes.type_of(expr))
    }

    /// The names among `wanted` that the program does not use, and then the first with a number.
    pub fn fresh_names(&self, wanted: &[&str]) -> impl Iterator<Item = String> {
        let numbered = (1..).map(|number| format!("{}_{number}", wanted[0]));
        let all = wanted.iter().map(|&name| name.to_owned()).chain(numbered);
        all.filter(|name| self.occurrences(name).is_empty())
    }

    pub fn fresh_counter(&self) -> String {
        self.fresh_names(&["i", "j", "k", "pos"]).next().unwrap_or_default()
    }

    /// Puts a new statement before the one that starts at `first`, on a line of its own if that has one.
    pub fn statement_before(&self, first: TokenId, statement: &str) -> Edit {
        match self.tree.starts_line(first) {
            true => self.before(first, format!("{statement}\n{}", self.tree.indentation_at(first))),
            false => self.before(first, format!("{statement} ")),
        }
    }

    pub fn replace(&self, run: Run, text: impl Into<String>) -> Edit {
        Edit::replace(self.tree.run_span(run), text)
    }

    pub fn before(&self, token: TokenId, text: impl Into<String>) -> Edit {
        Edit::insert(self.tree.token_span(token).start, text)
    }

    pub fn after(&self, token: TokenId, text: impl Into<String>) -> Edit {
        Edit::insert(self.tree.token_span(token).end, text)
    }

    pub fn around(&self, run: Run, opening: &str, closing: &str) -> [Edit; 2] {
        [self.before(run.first, opening), self.after(run.last, closing)]
    }

    /// Replaces `run`, and sets a word such as `AND` apart from the operands that touched it.
    pub fn replace_spaced(&self, run: Run, text: &str) -> Edit {
        let tree = self.tree;
        let is_word = text.starts_with(char::is_alphabetic);
        let hugs_left = tree.kind_before(run.first).is_opening_bracket();
        let hugs_right = !tree.kind(run.last + 1).starts_operand();
        let left = if is_word && tree.is_glued(run.first) && !hugs_left { " " } else { "" };
        let right = if is_word && tree.is_glued(run.last + 1) && !hugs_right { " " } else { "" };
        self.replace(run, [left, text, right].concat())
    }

    /// Takes out `run`, with its line if nothing else is on it, or else with spaces left idle.
    pub fn remove(&self, run: Run) -> Edit {
        let text = self.tree.text;
        let span = self.tree.run_span(run);
        let (start, end) = (span.start as usize, span.end as usize);
        let (before, after) = (&text[..start], &text[end..]);
        let (from, to) =
            (before.trim_end_matches([' ', '\t']), after.trim_start_matches([' ', '\t']));
        let starts_line = from.is_empty() || from.ends_with('\n');
        let ends_line = to.is_empty() || to.starts_with('\n');
        Edit::delete(match (starts_line, ends_line) {
            (true, true) => {
                Span::new(line_start(text, start), (line_end(text, end) + 1).min(text.len()))
            }
            (false, _) if ends_line || after.starts_with([';', ',', ')', ']']) => {
                Span::new(from.len(), end)
            }
            _ if starts_line || from.len() < start || before.ends_with('(') => {
                Span::new(start, text.len() - to.len())
            }
            _ => span,
        })
    }
}
