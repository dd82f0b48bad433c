//! A whole program with the type of every part, for the tools that need more than a verdict.

use crate::diagnostics::{Code, Findings, Report};
use crate::flow::Flow;
use crate::options::Rules;
use crate::pipeline::unless_errors;
use crate::source::Span;
use crate::syntax::{Parse, Tree};
use crate::types::{Checked, Notes};

pub struct Analysis<'s> {
    pub tree: Tree<'s>,
    pub checked: Checked<'s>,
    pub notes: Notes<'s>,
    pub syntax_errors: Findings,
}

impl<'s> Analysis<'s> {
    /// The checker gives the UNKNOWN warnings that `wants_warning` accepts.
    pub fn new(
        parse: Parse<'s>,
        rules: Rules,
        wants_warning: impl Fn(Code, Span) -> bool + 's,
    ) -> Self {
        let Parse { tree, findings, gave_up } = parse;
        let mut checked = Checked::new(tree.text, rules, Some(Notes::new(&tree, wants_warning)));
        if !gave_up {
            checked.check(&tree);
        }
        let notes = checked.notes.take().expect("the checker keeps the notes that it is given");
        Self { tree, checked, notes, syntax_errors: findings }
    }

    /// The analysis of a program that has no errors.
    pub fn sound(text: &'s str, rules: Rules) -> Result<Self, Report> {
        let mut analysis = Self::new(crate::syntax::parse(text), rules, |_, _| false);
        let mut errors = std::mem::take(&mut analysis.syntax_errors);
        errors.absorb(std::mem::take(&mut analysis.checked.findings));
        unless_errors(errors, text)?;
        Ok(analysis)
    }

    /// The program must have no syntax errors. `None` if it is too complex.
    pub fn flow(&self) -> Option<Flow> {
        Flow::analyse(&self.tree, &self.checked, &self.notes)
    }
}
