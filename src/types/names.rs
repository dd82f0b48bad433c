//! Interns the names of variables and fields, so that each is a small number.

use foldhash::HashMap;

use crate::source::Span;
use crate::syntax::{TokenId, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub(super) u32);

#[derive(Default)]
pub struct Names<'s> {
    texts: Vec<&'s str>,
    /// Keyed by the name's bytes as one number, which hashes and compares without a loop.
    short: HashMap<(u64, u64), Symbol>,
    long: HashMap<&'s str, Symbol>,
}

const SHORT: usize = size_of::<u128>();

impl Symbol {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl<'s> Names<'s> {
    /// The same as interning the name at `span`, but quicker for one that is known.
    #[inline]
    pub fn intern_at(&mut self, text: &'s str, span: Span) -> Symbol {
        self.find_short(text, span).unwrap_or_else(|| self.intern(&text[span.range()]))
    }

    /// The symbol of a variable or a field, unless the checker refused it or never came to it.
    #[inline]
    pub fn of_token(&self, tree: &Tree, token: TokenId) -> Option<Symbol> {
        self.find_short(tree.text, tree.token_span(token))
            .or_else(|| self.find(tree.spelling(token)))
    }

    #[inline]
    fn find_short(&self, text: &str, span: Span) -> Option<Symbol> {
        let range = span.range();
        let (Some(&bytes), 1..=SHORT) = (text.as_bytes()[range.start..].first_chunk(), range.len())
        else {
            return None;
        };
        let key = u128::from_le_bytes(bytes) & u128::MAX >> (8 * (SHORT - range.len()));
        self.short.get(&halves(key)).copied()
    }

    #[inline(never)]
    pub fn intern(&mut self, name: &'s str) -> Symbol {
        let next = Symbol(self.texts.len() as u32);
        let symbol = *match short_key(name) {
            Some(key) => self.short.entry(key).or_insert(next),
            None => self.long.entry(name).or_insert(next),
        };
        if symbol == next {
            self.texts.push(name);
        }
        symbol
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        short_key(name).map_or_else(|| self.long.get(name), |key| self.short.get(&key)).copied()
    }

    pub fn text(&self, symbol: Symbol) -> &'s str {
        self.texts[symbol.index()]
    }

    pub fn count(&self) -> usize {
        self.texts.len()
    }
}

fn short_key(name: &str) -> Option<(u64, u64)> {
    let mut bytes = [0; SHORT];
    bytes.get_mut(..name.len())?.copy_from_slice(name.as_bytes());
    Some(halves(u128::from_le_bytes(bytes)))
}

/// Two `u64`s need less padding in the map than one `u128`.
fn halves(key: u128) -> (u64, u64) {
    (key as u64, (key >> 64) as u64)
}
