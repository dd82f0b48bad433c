//! What a guess costs for leaving code that is valid, but unlikely to be meant.

use crate::analysis::Analysis;
use crate::format::without_needless_parens;
use crate::source::Patch;
use crate::syntax::{Expr, ExprId, StatementKind, TokenKind as Kind, Tree};

const IDLE_STATEMENT_COST: i32 = 60;
const UNKNOWN_VALUE_COST: i32 = 8;
const NEEDLESS_PARENS_COST: i32 = 8;
const LIST_COST: i32 = 4;

pub fn added(before: &Analysis, after: &Analysis, patch: &Patch) -> i32 {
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
    IDLE_STATEMENT_COST * more(idle_statements)
        + UNKNOWN_VALUE_COST * unknown_values.take(2).count() as i32
        + LIST_COST * more(|each| lists_in(&each.tree).count())
        + NEEDLESS_PARENS_COST * i32::from(paren.is_some_and(is_needless))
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
