//! Names of variables and fields, as small numbers.

use indexmap::IndexSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub(super) u32);

#[derive(Default)]
pub struct Names<'s>(IndexSet<&'s str, foldhash::fast::RandomState>);

impl Symbol {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl<'s> Names<'s> {
    #[inline]
    pub fn intern(&mut self, name: &'s str) -> Symbol {
        self.find(name).unwrap_or_else(|| Symbol(self.0.insert_full(name).0 as u32))
    }

    #[inline]
    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.0.get_index_of(name).map(|index| Symbol(index as u32))
    }

    pub fn text(&self, symbol: Symbol) -> &'s str {
        self.0[symbol.index()]
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }
}
