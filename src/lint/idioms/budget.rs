//! The limit on the search for idioms.

use std::cell::Cell;

/// How many statements and assignments may be looked at for a whole program.
const BUDGET: usize = 500_000;

pub struct Budget(Cell<usize>);

impl Budget {
    pub fn new() -> Self {
        Self(Cell::new(BUDGET))
    }

    /// False once the budget has run out.
    pub fn spend(&self) -> bool {
        self.0.replace(self.0.get().saturating_sub(1)) > 0
    }
}
