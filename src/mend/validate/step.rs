//! Sorts the errors that are left after an edit.
//!
//! The parser reports one error for a statement, and the checker none for what rests on an error. So
//! a good edit often uncovers an error that was *waiting* behind the first. Only an error that the
//! edit *caused* is held against it. A [`Policy`] tells the two apart.

use crate::diagnostics::{Code, Diagnostic, Severity};
use crate::mend::candidate::Candidate;
use crate::mend::draft::Draft;
use crate::mend::explain::{Explained, clause_at, stop_of};
use crate::mend::{costs, typed};
use crate::source::{Patch, Span};
use crate::syntax::{Expr, StatementKind, TokenKind as Kind};
use crate::types::TypeId;

/// A program, with the habits behind its errors.
#[derive(Clone, Copy)]
pub struct State<'a> {
    pub draft: &'a Draft<'a>,
    pub explained: &'a Explained,
}

/// One edit, and the program before and after it.
pub struct Step<'a, 'b> {
    pub before: State<'b>,
    pub after: State<'a>,
    pub candidate: &'a Candidate<'a>,
    pub target: &'a Diagnostic,
    pub patch: &'a Patch,
}

#[derive(Default)]
pub struct Errors<'a> {
    pub keeps_target: bool,
    /// Those from before the edit, as indexes.
    pub remaining: Vec<usize>,
    pub waiting: Vec<&'a Diagnostic>,
    pub caused: Vec<&'a Diagnostic>,
}

/// How far an edit is trusted.
pub trait Policy {
    fn was_waiting<'a>(&self, step: &Step<'a, '_>, error: &'a Diagnostic) -> bool;

    /// Whether the edit has made `error` into one that a row can mend, even if it was there before.
    fn unlocks<'a>(&self, _: &Step<'a, '_>, _: &'a Diagnostic) -> bool {
        false
    }

    /// What the edit costs more for what it leaves. `None` if it is no progress after all.
    fn surcharge(&self, _: &Step, _: &mut Errors, _old_errors: usize) -> Option<i32> {
        Some(0)
    }

    /// The edits that finish it, on the text after it.
    fn follow_up<'a>(&self, _: &Step<'a, '_>, _: &Errors<'a>) -> Option<Patch> {
        None
    }
}

impl<'a> Step<'a, '_> {
    /// `old` are the errors before the edit.
    pub fn errors(&self, old: &[Diagnostic], policy: &dyn Policy) -> Errors<'a> {
        // Errors past the last one that was kept have not been seen, and so cannot be told from new ones.
        let is_cut = self.before.explained.findings.has_errors();
        let horizon = old.last().filter(|_| is_cut).map_or(u32::MAX, |last| last.span.start);
        let [parsed, parses] = [self.before.draft.analysis, self.after.draft.analysis]
            .map(|each| !each.syntax_errors.has_errors());
        let mut errors = Errors::default();
        let all = self.after.explained.findings.kept().iter();
        for error in all.filter(|each| each.severity() == Severity::Error) {
            match old.iter().position(|old| self.is_same(old, error)) {
                _ if policy.unlocks(self, error) => errors.waiting.push(error),
                _ if self.is_same(self.target, error) => errors.keeps_target = true,
                Some(at) => errors.remaining.push(at),
                None if self.origin(error).start > horizon => {}
                None if error.code().is_about_syntax() && parsed && !parses => {
                    errors.caused.push(error)
                }
                None if policy.was_waiting(self, error) => errors.waiting.push(error),
                None => errors.caused.push(error),
            }
        }
        // An error in code that still does not parse is only out of sight.
        let is_hidden = |&at: &usize| self.is_broken_at(self.patch.result_of(old[at].span).start);
        errors.remaining.extend((0..old.len()).filter(is_hidden));
        errors
    }

    /// What the worst of the waiting errors adds to the edit's cost.
    pub fn cost_of_waiting(&self, errors: &Errors) -> i32 {
        let cost =
            |error| if self.is_known(error) { costs::KNOWN_ERROR } else { costs::OTHER_ERROR };
        errors.waiting.iter().copied().map(cost).max().unwrap_or(0)
    }

    /// A row's edit for `error`. One with a cost is one reading among others, to be seen by itself.
    pub fn by_row(&self, error: &'a Diagnostic) -> Option<Candidate<'a>> {
        let all = self.after.explained.candidates(self.after.draft, error);
        all.into_iter().find(|each| each.cost == 0)
    }

    /// Whether the parser stopped in what the edit wrote.
    pub fn stops_in_edit(&self, error: &Diagnostic) -> bool {
        let stop = stop_of(error);
        self.patch.results().iter().any(|edit| edit.start < stop.end && stop.start < edit.end)
    }

    /// The code that the edit quotes, in the text after it.
    fn focus(&self) -> Option<Span> {
        self.candidate.focus.or(self.candidate.extent()).map(|span| self.patch.result_of(span))
    }

    /// Whether `error` shows that this code is still not SLS.
    pub fn is_foreign_in_focus(&self, error: &Diagnostic) -> bool {
        (error.code().is_lexical() || self.after.explained.habit_behind(error).is_some())
            && self.focus().is_some_and(|focus| focus.covering(error.span) == focus)
    }

    /// Where the start of `error` was before the edit. Inside the edit, that is all that it replaced.
    fn origin(&self, error: &Diagnostic) -> Span {
        self.patch.origin_of(Span::empty_at(error.span.start))
    }

    fn is_same(&self, old: &Diagnostic, new: &Diagnostic) -> bool {
        let origin = self.origin(new);
        old.code() == new.code()
            && self.patch.traces_back(new.span.start, old.span.start)
            // In `a == 1 OR 2 OR 3` the next operand is at fault too, and its error starts at `a`.
            && (old.code() != Code::OperandMismatch || new.span.end <= self.patch.result_of(old.span).end)
            && self.patch.traces_back(stop_of(new).start, stop_of(old).start)
            && (origin.start == origin.end && old.code() != Code::ForeignSyntax
                || old.headline() == new.headline())
    }

    /// Whether a type error involves a part that had no type before the edit.
    pub fn was_unchecked(&self, error: &Diagnostic) -> bool {
        let before = self.before.draft;
        if error.code() == Code::NoValue {
            let name = &self.after.draft.tree.text[error.span.range()];
            let lost = typed::lost_values(before.tree, self.patch);
            // A copy may lack its value because the edit took that of another variable.
            let is_left_unset = |other: &&str| {
                before.matcher().assigned.contains(other)
                    && !self.after.draft.occurrences(other).is_empty()
            };
            let is_copy = error.assignments().next().is_some();
            let deletes_it = lost.contains(&name) || is_copy && lost.iter().any(is_left_unset);
            if deletes_it || self.is_known(error) {
                return !deletes_it;
            }
        }
        let is_own = (self.focus().into_iter())
            .chain(self.patch.results().iter().copied())
            .any(|own| own.covering(error.span) == own);
        let is_rewritten = self.patch.results().iter().any(|edit| edit.overlaps(error.span));
        let was_typed = !self.target.code().is_about_syntax();
        if is_rewritten && (is_own || was_typed) && self.target.code() != Code::NoValue {
            return false;
        }
        let origin = self.patch.origin_of(error.span);
        origin.overlaps(self.target.span)
            || before.tree.run_at(origin).covering(clause_at(before.tree, origin)).tokens().any(
                |token| {
                    let kind = before.tree.kind(token);
                    (before.tree.names_variable(token) || kind.is_literal())
                        && matches!(
                            before.analysis.notes.type_at(token),
                            TypeId::POISON | TypeId::UNKNOWN
                        )
                },
            )
    }

    /// Whether `error` is a mistake in its own right, which no edit nearby would have made.
    pub fn is_known(&self, error: &Diagnostic) -> bool {
        let token = self.after.draft.tree.token_from(error.span.start);
        match error.code() {
            // If it was assigned, it is the copy of a name that has no value.
            Code::NoValue => {
                !self.after.draft.is_assigned(token) || error.assignments().next().is_some()
            }
            Code::MissingSemicolon => self.after.draft.tree.ends_line(token - 1),
            // These may come of a lost quote.
            Code::UnclosedString | Code::InvalidName => false,
            code => code.is_lexical() || self.after.explained.habit_behind(error).is_some(),
        }
    }

    pub fn is_broken_at(&self, offset: u32) -> bool {
        let tree = self.after.draft.tree;
        let token = tree.token_from(offset);
        // The `}` of a `do` may be what hides its `while`.
        let is_brace = tree.kind(token) == Kind::CloseBrace;
        tree.statements_around(token).any(|statement| {
            match (statement.condition(), statement.kind) {
                (Some(header), kind) if matches!(tree.expr(header), Expr::Broken) => match kind {
                    StatementKind::Do { .. } => is_brace || token >= tree.first(header),
                    _ => token <= tree.last(header),
                },
                (_, kind) => matches!(kind, StatementKind::Broken),
            }
        })
    }
}
