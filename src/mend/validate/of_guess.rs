//! The policy for one of the search's many guesses, which has to prove itself.

use super::step::{Errors, Policy, Step};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic};
use crate::format::without_needless_parens;
use crate::mend::costs;
use crate::mend::explain::{clause_at, stop_of};
use crate::source::{Edit, Patch};
use crate::syntax::{Expr, ExprId, StatementKind, TokenId, TokenKind as Kind, Tree};
use crate::types::Fault;

/// The parser must read this many more tokens, or the guess has only moved the error.
const LEAST_ADVANCE: TokenId = 3;

pub struct OfGuess;

impl Policy for OfGuess {
    fn was_waiting<'a>(&self, step: &Step<'a, '_>, error: &'a Diagnostic) -> bool {
        let (code, edits) = (error.code(), step.patch.results());
        let tree = step.after.draft.tree;
        // Where a habit has named the mistake, a guess must explain it all. And a statement with a
        // type error did parse.
        if step.before.explained.habit_behind(step.target).is_some()
            || code.is_about_syntax() && !step.target.code().is_about_syntax()
            || code == Code::UnclosedBracket && edits.iter().any(|edit| edit.overlaps(error.span))
        {
            false
        } else if let Some((_, found)) = step.after.explained.habit_behind(error) {
            // A guess may turn correct code into something that looks like a habit.
            !edits.iter().any(|edit| edit.overlaps(tree.run_span(found.with_context)))
        } else if code.is_about_syntax() {
            let old_stop = step.patch.result_of(stop_of(step.target)).end.max(edits[0].end);
            let advance =
                tree.token_from(stop_of(error).start).saturating_sub(tree.token_from(old_stop));
            !step.stops_in_edit(error) && (advance >= LEAST_ADVANCE || step.is_known(error))
        } else {
            // A bracket in the wrong place gives a type error too. This one must lie on another
            // line, or be a common mistake of its own.
            step.was_unchecked(error)
                && (tree.text[edits[0].covering(error.span).range()].contains('\n')
                    || step.is_known(error)
                    || step.by_row(error).is_some()
                    || step.target.code() == Code::NoValue
                    || matches!(code, Code::ConditionNotBool | Code::NotAPlace))
        }
    }

    /// It does if it closes a bracket or a string inside a habit: `for i in range(1, n:`.
    fn unlocks<'a>(&self, step: &Step<'a, '_>, error: &'a Diagnostic) -> bool {
        let ([edit], after) = (&step.candidate.edits[..], step.after.draft) else { return false };
        let is_inside_habit = || {
            let clause = clause_at(after.tree, error.span);
            after.tree.run_span(clause).overlaps(step.patch.results()[0])
                && after.surplus_in(clause, Kind::OpenParen) >= 0
        };
        step.after.explained.habit_behind(error).is_some()
            && is_inside_habit()
            && closes_something(step.before.draft.tree, edit)
            && step.by_row(error).is_some()
    }

    fn surcharge(&self, step: &Step, errors: &mut Errors, old_errors: usize) -> Option<i32> {
        let (edits, after) = (step.patch.results(), step.after.draft.analysis);
        // The error may be gone only because its statement now runs into a broken one.
        let is_hidden =
            errors.waiting.is_empty() && edits.iter().any(|edit| step.is_broken_at(edit.start));
        // In `y = abs; (x);` a habit's word has only become a variable with no value.
        let is_left_over =
            |fault: &Fault| step.patch.traces_back(fault.span.start, step.target.span.start);
        let evades_habit = step.before.explained.habit_behind(step.target).is_some()
            && after.notes.faults.iter().any(is_left_over);
        // After a guess that leaves another error, any may be only out of sight.
        errors.remaining.extend((0..old_errors).filter(|_| !errors.waiting.is_empty()));
        (!is_hidden && !evades_habit)
            .then(|| oddness(step.before.draft.analysis, after, step.patch))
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

/// What it costs that the code is valid, but unlikely to be meant.
fn oddness(before: &Analysis, after: &Analysis, patch: &Patch) -> i32 {
    let more = |count: fn(&Analysis) -> usize| count(after).saturating_sub(count(before)) as i32;
    // One on another line was only out of sight.
    let text = after.tree.text;
    let unknown_values = after.notes.faults.iter().filter(|fault| {
        fault.warning.is_some()
            && !text[fault.span.covering(patch.results()[0]).range()].contains('\n')
    });
    let mut edits = patch.edits().iter().zip(patch.results());
    let paren =
        edits.find_map(|(edit, result)| Some(result.start as usize + edit.text.find(['(', ')'])?));
    let is_needless = |at: usize| {
        after.tree.is_complete() && without_needless_parens(&after.tree).as_bytes()[at] == b' '
    };
    costs::IDLE_STATEMENT * more(idle_statements)
        + costs::UNKNOWN_VALUE * unknown_values.take(2).count() as i32
        + costs::LIST * more(|each| lists_in(&each.tree).count())
        + costs::NEEDLESS_PARENS * i32::from(paren.is_some_and(is_needless))
}

/// Statements and list items that do nothing, or only build a value.
fn idle_statements(Analysis { tree, .. }: &Analysis) -> usize {
    let is_idle = |&expr: &_| {
        matches!(tree.expr(expr), Expr::Vector(_) | Expr::Record(_) | Expr::Chain(_))
            || !(tree.first(expr)..=tree.last(expr)).any(|token| tree.kind(token).has_effect())
    };
    let idle_in = |expr| match tree.expr(expr) {
        Expr::List(items) => tree.children(items).iter().filter(|item| is_idle(item)).count(),
        _ => usize::from(is_idle(&expr)),
    };
    let counts = tree.all_statements().map(|statement| match statement.kind {
        // A lone word in the middle of a line does not count, since it is left over from a syntax
        // error.
        StatementKind::Expression(expr)
            if tree.last(expr) == statement.last && !tree.ends_line(statement.last) =>
        {
            0
        }
        StatementKind::Expression(expr) => idle_in(expr),
        StatementKind::For { start, step, .. } => start.into_iter().chain(step).map(idle_in).sum(),
        StatementKind::Empty => usize::from(tree.kind_before(statement.first) != Kind::CloseBrace),
        _ => 0,
    });
    counts.sum::<usize>() + lists_in(tree).map(idle_in).sum::<usize>()
}

fn lists_in(tree: &Tree) -> impl Iterator<Item = ExprId> {
    tree.all_compound_expressions().filter(|&expr| matches!(tree.expr(expr), Expr::List(_)))
}
