//! Loops that cannot end, and loops that share a counter.

use std::ops::RangeInclusive;

use super::code::{operands_of, plain_assignment, tokens_of, variable};
use super::relation::{GREATER, LESS, Relation};
use super::uses::{Uses, within};
use super::warnings::Warnings;
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::syntax::{ExprId, Statement, StatementKind, TokenId, TokenKind as Kind, Tree};

pub fn check(uses: &Uses, warnings: &mut Warnings) {
    walk(uses, uses.tree.top_level(), &mut Vec::new(), warnings);
}

/// `counters` has the counter of each loop around `statements`.
fn walk(
    uses: &Uses,
    statements: &[Statement],
    counters: &mut Vec<TokenId>,
    warnings: &mut Warnings,
) {
    let (tree, outer) = (uses.tree, counters.len());
    for statement in statements {
        if let Some(condition) = statement.loop_condition() {
            endless(uses, statement, condition, warnings);
            let started = started_counter(tree, statement);
            started.inspect(|&own| reused(tree, own, counters, warnings));
            let tested =
                Relation::of(tree, condition).and_then(|relation| variable(tree, relation.left));
            counters.extend(started.or(tested));
        }
        for run in tree.inner_statements(statement).into_iter().filter(|run| !run.is_empty()) {
            walk(uses, run, counters, warnings);
        }
        counters.truncate(outer);
    }
}

fn started_counter(tree: &Tree, statement: &Statement) -> Option<TokenId> {
    let StatementKind::For { start, .. } = statement.kind else { return None };
    variable(tree, plain_assignment(tree, start?)?.0)
}

fn reused(tree: &Tree, own: TokenId, counters: &[TokenId], warnings: &mut Warnings) {
    let name = tree.spelling(own);
    if let Some(&outer) = counters.iter().rev().find(|&&outer| tree.spelling(outer) == name) {
        warnings.add(Code::CounterReused, tree.token_span(own), |code, span| {
            Diagnostic::new(code, span, say::counter_reused(name))
                .with_label(tree.token_span(outer), say::outer_counter())
                .with_help(say::use_another_counter())
        });
    }
}

fn endless(uses: &Uses, statement: &Statement, condition: ExprId, warnings: &mut Warnings) {
    let tree = uses.tree;
    let round = match statement.kind {
        StatementKind::Do { .. } => statement.first..=statement.last,
        _ => tree.first(condition)..=statement.last,
    };
    let mut tested = uses.variables_in(tokens_of(tree, condition)).peekable();
    let first = tested.peek().copied();
    let is_stuck = tested.all(|each| !uses.is_changed_in(each, &round));
    let ends_with_semicolon =
        tree.last_body(statement).is_some_and(|body| matches!(body.kind, StatementKind::Empty));
    let cause = match first {
        _ if uses.may_return_in(&round) => None,
        None if tree.literal_kind(condition) == Some(Kind::True) => {
            Some((say::always_true_loop(), say::end_by_condition()))
        }
        None => None,
        Some(first) => {
            step_of_another(uses, statement, condition, &round).or_else(|| match is_stuck {
                true if ends_with_semicolon => {
                    Some((say::semicolon_is_the_body(), say::remove_semicolon()))
                }
                true => Some((
                    say::nothing_changes_condition(),
                    say::change_it_in_the_body(tree.spelling(first)),
                )),
                false => wrong_way(uses, condition, &round),
            })
        }
    };
    if let Some(words) = cause {
        warnings.say(Code::EndlessLoop, tree.span(condition), || words);
    }
}

/// `for (j = 0; j < n; i++)`.
fn step_of_another(
    uses: &Uses,
    statement: &Statement,
    condition: ExprId,
    round: &RangeInclusive<TokenId>,
) -> Option<(Message, Message)> {
    let tree = uses.tree;
    let StatementKind::For { step: Some(step), .. } = statement.kind else { return None };
    let counter =
        started_counter(tree, statement).filter(|&counter| !uses.is_changed_in(counter, round))?;
    let is_tested =
        |variable| !within(uses.mentions(variable), &tokens_of(tree, condition)).is_empty();
    let moved = uses.variables_in(tokens_of(tree, step)).next()?;
    let bounds_move = uses
        .variables_in(tokens_of(tree, condition))
        .any(|each| tree.kind(each - 2) != Kind::Length && uses.is_changed_in(each, round));
    let (counter_name, moved_name) = (tree.spelling(counter), tree.spelling(moved));
    (is_tested(counter) && !bounds_move).then(|| {
        (
            say::step_moves_another(moved_name, counter_name),
            say::change_it_in_the_step(counter_name),
        )
    })
}

/// `for (i = 0; i < n; i--)`.
fn wrong_way(
    uses: &Uses,
    condition: ExprId,
    round: &RangeInclusive<TokenId>,
) -> Option<(Message, Message)> {
    let tree = uses.tree;
    // `i < n OR i == n` is how SLS says `i <= n`.
    let choices = operands_of(tree, condition, Kind::Or);
    let mut relation = Relation::of(tree, choices[0])?;
    for &other in &choices[1..] {
        relation.orders |= relation.orders_of(tree, Relation::of(tree, other)?)?;
    }
    [relation, relation.mirrored()].into_iter().find_map(|Relation { left, right, orders }| {
        let counter = variable(tree, left)?;
        let (away, right_step) = match orders & (LESS | GREATER) {
            LESS => (Kind::Minus, "++"),
            GREATER => (Kind::Plus, "--"),
            _ => return None,
        };
        let changes = within(uses.writes(counter), round);
        let only_moves_away = !changes.is_empty()
            && changes.iter().all(|&change| direction(tree, change) == Some(away));
        let name = tree.spelling(counter);
        (only_moves_away
            && uses
                .variables_in(tokens_of(tree, right))
                .all(|each| !uses.is_changed_in(each, round)))
        .then(|| {
            (say::moves_the_wrong_way(name), say::step_or_comparison(format!("{name}{right_step}")))
        })
    })
}

/// `+` or `-`, if the change to the variable at `token` adds or takes a number that is written out.
fn direction(tree: &Tree, token: TokenId) -> Option<Kind> {
    let is_last_number = |at: TokenId| {
        tree.kind(at).is_number()
            && matches!(tree.kind(at + 1), Kind::Semicolon | Kind::CloseParen | Kind::Comma)
    };
    match tree.kind(token + 1) {
        kind if kind.is_update() => kind.applied_operator(),
        Kind::Assign
            if tree.spelling(token + 2) == tree.spelling(token)
                && tree.kind(token + 3).precedence().is_some() =>
        {
            is_last_number(token + 4).then(|| tree.kind(token + 3))
        }
        kind if kind.is_assignment() => {
            kind.applied_operator().filter(|_| is_last_number(token + 2))
        }
        _ => tree
            .kind(token.saturating_sub(1))
            .applied_operator()
            .filter(|_| tree.kind(token - 1).is_update()),
    }
}
