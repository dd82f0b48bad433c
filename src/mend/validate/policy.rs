//! Judges an edit by progress.
//!
//! The parser reports one error for a statement, and the checker none for what rests on an error. So
//! a good edit often uncovers an error that was *waiting* behind the first. Only an error that the
//! edit *caused* is held against it.

use super::{Validator, oddness};
use crate::diagnostics::{Code, Diagnostic, Severity};
use crate::mend::candidate::{Candidate, Confidence};
use crate::mend::draft::Draft;
use crate::mend::explain::{Explained, clause_at};
use crate::source::{Edit, Patch, Span};
use crate::syntax::{Expr, StatementKind, TokenId, TokenKind as Kind, Tree};
use crate::types::TypeId;

/// After a guess the parser must read this many more tokens, or the guess has only moved the error.
const LEAST_ADVANCE: TokenId = 3;
/// What a waiting error adds to the cost: if it is a known mistake, and if it may be anything.
const KNOWN_ERROR_COST: i32 = 12;
const OTHER_ERROR_COST: i32 = 22;

/// One edit, and the program after it.
pub struct Step<'a, 'v> {
    pub validator: &'a Validator<'v>,
    pub candidate: &'a Candidate<'a>,
    pub target: &'a Diagnostic,
    pub patch: &'a Patch,
    pub after: &'a Draft<'a>,
    pub explained: &'a Explained,
}

#[derive(Default)]
pub struct Errors<'a> {
    /// Those from before the edit, as sorted indexes.
    pub remaining: Vec<usize>,
    pub waiting: Vec<&'a Diagnostic>,
    pub caused: Vec<&'a Diagnostic>,
}

impl<'a> Step<'a, '_> {
    pub fn errors(&self) -> Errors<'a> {
        let old = self.validator.errors;
        // Errors past the last one that was kept have not been seen, and so cannot be told from new ones.
        let is_cut = self.validator.explained.findings.has_errors();
        let horizon = old.last().filter(|_| is_cut).map_or(u32::MAX, |last| last.span.start);
        let mut errors = Errors::default();
        let all = self.explained.findings.kept().iter();
        let mut has_unlocked = false;
        for error in all.filter(|each| each.severity() == Severity::Error) {
            if self.unlocks(error) {
                has_unlocked = true;
                errors.waiting.push(error);
                continue;
            }
            match old.iter().position(|old| self.is_same(old, error)) {
                Some(at) => errors.remaining.push(at),
                None if self.origin(error).start > horizon => {}
                None if self.was_waiting(error) => errors.waiting.push(error),
                None => errors.caused.push(error),
            }
        }
        // The target may only have been taken into a habit nearby.
        let is_target = |old: &Diagnostic| std::ptr::eq(old, self.target);
        let repeats_target = |raw: &Diagnostic| {
            self.is_same(self.target, raw) && raw.headline() == self.target.headline()
        };
        if !has_unlocked && self.after.analysis.syntax_errors.kept().iter().any(repeats_target) {
            errors.remaining.extend(old.iter().position(is_target));
        }
        // An error in code that still does not parse is only out of sight. So may any be, after a guess
        // that leaves another.
        let is_doubtful =
            self.candidate.confidence == Confidence::Guess && !errors.waiting.is_empty();
        let is_hidden = |&at: &usize| {
            let place = self.patch.result_of(old[at].span).start;
            !is_target(&old[at]) && (is_doubtful || is_broken_at(self.after.tree, place))
        };
        errors.remaining.extend((0..old.len()).filter(is_hidden));
        errors.remaining.sort_unstable();
        errors.remaining.dedup();
        errors
    }

    /// The cost of the edit, by what it leaves. `None` if it is no progress.
    pub fn cost(&self, errors: &Errors) -> Option<i32> {
        let of_waiting = |error: &&Diagnostic| match self.is_known(error) {
            true => KNOWN_ERROR_COST,
            false => OTHER_ERROR_COST,
        };
        let cost = self.candidate.cost + errors.waiting.iter().map(of_waiting).max().unwrap_or(0);
        // The error may be gone only because its statement now runs into a broken one.
        let is_hidden = || {
            errors.waiting.is_empty()
                && self.patch.results().iter().any(|edit| is_broken_at(self.after.tree, edit.start))
        };
        // A habit on the same line would explain this error away.
        let closes_nothing = || {
            self.after.analysis.syntax_errors.kept().iter().any(|raw| {
                raw.code() == Code::UnmatchedBracket && raw.span.overlaps(self.patch.results()[0])
            })
        };
        match self.candidate.confidence {
            _ if !errors.caused.is_empty() => None,
            Confidence::Guess if is_hidden() || closes_nothing() => None,
            Confidence::Guess => Some(
                cost + oddness::added(
                    self.validator.draft.analysis,
                    self.after.analysis,
                    self.patch,
                ),
            ),
            _ => Some(cost),
        }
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
            // An unclosed bracket is reported where it opens, whatever made the parser stop.
            && self.patch.traces_back(stop_of(new).start, stop_of(old).start)
            && (origin.start == origin.end && old.code() != Code::ForeignSyntax
                || old.headline() == new.headline())
    }

    /// Whether a guess has closed a bracket or a string inside the habit behind `error`, so that its
    /// row can mend it: `for i in range(1, n:`.
    fn unlocks(&self, error: &'a Diagnostic) -> bool {
        let [edit] = &self.candidate.edits[..] else { return false };
        let is_inside_habit = || {
            let clause = clause_at(self.after.tree, error.span);
            self.after.tree.run_span(clause).overlaps(self.patch.results()[0])
                && self.after.surplus_in(clause, Kind::OpenParen) >= 0
        };
        self.candidate.confidence == Confidence::Guess
            && self.explained.habit_behind(error).is_some()
            && is_inside_habit()
            && closes_something(self.validator.draft.tree, edit)
            && self.by_row(error).is_some()
    }

    fn was_waiting(&self, error: &'a Diagnostic) -> bool {
        let is_habit = self.explained.habit_behind(error).is_some();
        let is_guess = self.candidate.confidence == Confidence::Guess;
        let parses = |draft: &Draft| !draft.analysis.syntax_errors.has_errors();
        match error.code() {
            code if code.is_about_syntax()
                && parses(self.validator.draft)
                && !parses(self.after) =>
            {
                false
            }
            // Where a habit has named the mistake, a guess must explain it all.
            _ if is_guess && self.validator.explained.habit_behind(self.target).is_some() => false,
            // The statement parsed before, or it would have had no type error.
            code if code.is_about_syntax() && is_guess && !self.target.code().is_about_syntax() => {
                false
            }
            Code::ElseWithoutIf if !is_guess => self.after.surplus_of(Kind::OpenBrace) != 0,
            code if code.is_about_syntax() || is_habit => self.was_unparsed(error),
            _ => self.was_unchecked(error) && (!is_guess || self.is_apart_from_guess(error)),
        }
    }

    /// A bracket in the wrong place gives a type error too. This one must lie on another line, or be a
    /// common mistake of its own.
    fn is_apart_from_guess(&self, error: &'a Diagnostic) -> bool {
        let between = self.patch.results()[0].covering(error.span);
        self.after.tree.text[between.range()].contains('\n')
            || self.is_known(error)
            || self.by_row(error).is_some()
            || self.target.code() == Code::NoValue
            || matches!(error.code(), Code::ConditionNotBool | Code::NotAPlace)
    }

    fn was_unparsed(&self, error: &Diagnostic) -> bool {
        let stop = stop_of(error);
        let edits = self.patch.results();
        let is_written = |edit: &Span| edit.start < stop.end && stop.start < edit.end;
        if self.candidate.confidence != Confidence::Guess {
            return !edits.iter().any(is_written);
        }
        if error.code() == Code::UnclosedBracket
            && edits.iter().any(|edit| edit.overlaps(error.span))
        {
            // The guess opened this bracket itself.
            return false;
        }
        let tree = self.after.tree;
        if let Some((_, found)) = self.explained.habit_behind(error) {
            // A guess may turn correct code into something that looks like a habit.
            return !edits.iter().any(|edit| edit.overlaps(tree.run_span(found.with_context)));
        }
        let old_stop = self.patch.result_of(stop_of(self.target)).end.max(edits[0].end);
        let has_advanced = tree.token_from(stop.start) >= tree.token_from(old_stop) + LEAST_ADVANCE;
        !edits.iter().any(is_written) && (has_advanced || self.is_known(error))
    }

    /// Whether a type error involves a part that had no type before the edit.
    fn was_unchecked(&self, error: &Diagnostic) -> bool {
        let before = self.validator.draft;
        if error.code() == Code::NoValue {
            let name = &self.after.tree.text[error.span.range()];
            let deletes_it = self.patch.edits().iter().any(|edit| {
                let mut deleted = before.tree.run_at(edit.span).tokens();
                edit.text.is_empty() && deleted.any(|token| before.tree.token_text(token) == name)
            });
            if deletes_it || self.is_known(error) {
                return !deletes_it;
            }
        }
        let focus =
            self.candidate.focus.or(self.candidate.extent()).map(|span| self.patch.result_of(span));
        let is_own = focus
            .into_iter()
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
    fn is_known(&self, error: &Diagnostic) -> bool {
        let token = self.after.tree.token_from(error.span.start);
        match error.code() {
            // With a label, it is the copy of a name that has no value.
            Code::NoValue => !self.after.is_assigned(token) || !error.labels.is_empty(),
            Code::MissingSemicolon => self.after.tree.ends_line(token - 1),
            // These may come of a lost quote.
            Code::UnclosedString | Code::InvalidName => false,
            code => code.is_lexical() || self.explained.habit_behind(error).is_some(),
        }
    }
}

/// Whether `edit` writes a quote, or the partner of a bracket that is open before it.
fn closes_something(tree: &Tree, edit: &Edit) -> bool {
    let written = edit.text.trim();
    let earlier = (0..tree.token_from(edit.span.start)).rev();
    match Kind::BRACKETS.iter().find(|(_, closing)| closing.spelling() == Some(written)) {
        Some(&(opening, _)) => tree.unpaired(opening, earlier).is_some(),
        None => written == "\"",
    }
}

/// Where the parser stopped.
fn stop_of(error: &Diagnostic) -> Span {
    let labels = error.labels.iter().filter(|_| error.code() == Code::UnclosedBracket);
    labels.map(|&(span, _)| span).fold(error.span, Span::max)
}

fn is_broken_at(tree: &Tree, offset: u32) -> bool {
    let token = tree.token_from(offset);
    // The `}` of a `do` may be what hides its `while`.
    let is_brace = tree.kind(token) == Kind::CloseBrace;
    tree.statements_around(token).any(|statement| match (statement.condition(), statement.kind) {
        (Some(header), kind) if matches!(tree.expr(header), Expr::Broken) => match kind {
            StatementKind::Do { .. } => is_brace || token >= tree.first(header),
            _ => token <= tree.last(header),
        },
        (_, kind) => matches!(kind, StatementKind::Broken),
    })
}
