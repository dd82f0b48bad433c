//! A whole program with the type of every part, for lint, the interpreter and the editor.
//! Formatting only needs to know whether there are errors.

use std::sync::OnceLock;

use crate::diagnostics::{Code, Findings};
use crate::flow::Flow;
use crate::options::Rules;
use crate::source::Span;
use crate::syntax::{Parse, Tree};
use crate::types::{Checked, Notes};

pub struct Analysis<'s> {
    pub tree: Tree<'s>,
    pub checked: Checked<'s>,
    pub notes: Notes,
    pub syntax_errors: Findings,
    flow: OnceLock<Option<Flow>>,
}

impl<'s> Analysis<'s> {
    /// The checker gives the UNKNOWN warnings that `wants_warning` accepts.
    pub fn new(
        parse: Parse<'s>,
        rules: Rules,
        wants_warning: impl Fn(Code, Span) -> bool + Sync + 'static,
    ) -> Self {
        let Parse { tree, findings, gave_up } = parse;
        let mut checked = Checked::new(tree.text, rules, Some(Notes::new(&tree, wants_warning)));
        if !gave_up {
            checked.check(&tree);
        }
        let notes = checked.notes.take().expect("the checker keeps the notes that it is given");
        Self { tree, checked, notes, syntax_errors: findings, flow: OnceLock::new() }
    }

    /// What the parser found, and the checker if `with_types`.
    pub fn findings(&self, with_types: bool) -> Findings {
        let mut findings = self.syntax_errors.clone();
        if with_types {
            findings.absorb(self.checked.findings.clone());
        }
        findings
    }

    /// Whether every statement is there and has been checked.
    pub fn is_fully_checked(&self) -> bool {
        !self.syntax_errors.has_errors() && self.checked.types.passed_limit().is_none()
    }

    /// `None` if the program has not been fully checked, or is too complex.
    pub fn flow(&self) -> Option<&Flow> {
        let analyse =
            || Flow::analyse(&self.tree, &self.checked.names, &self.checked.types, &self.notes);
        self.flow.get_or_init(|| self.is_fully_checked().then(analyse).flatten()).as_ref()
    }
}
