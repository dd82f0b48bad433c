//! W0539: a loop that the run reaches but never enters. W0540: an inner loop that runs only in the
//! first round of the outer one.
//!
//! ```text
//! balance = 1000; while (balance > 2000) …                 W0539
//! j = 0; for (i = 0; i < 3; i++) while (j < 3) j++;        W0540
//! ```
//!
//! A correct loop may have nothing to do with its present data, as a sort of sorted items has. So the
//! cause must also stand in the text.

use crate::diagnostics::{Code, Message, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::source::Span;
use crate::syntax::{
    Amount, Assignment, Change, Comparison, Constant, ExprId, Loop, Orders, StatementKind, TokenId,
    TokenKind as Kind,
};

messages! {
    never_entered() =>
        "this loop never starts: its condition is false from the beginning",
        "este ciclo nunca empieza: su condición es falsa desde el principio";
    starts_as(name, value) => "`{name}` starts as {value}", "`{name}` empieza en {value}";
    goes_on_while_true() =>
        "a loop goes on while its condition is true: check the comparison and the first value",
        "un ciclo sigue mientras su condición es verdadera: revisa la comparación y el valor inicial";
    made_false_here() => "this loop has already made it false", "este ciclo ya la dejó falsa";
    first_round_only(name) =>
        "this loop runs only in one round of the loop around it, since `{name}` is never set back",
        "este ciclo solo se ejecuta en una vuelta del ciclo que lo contiene, porque `{name}` nunca se reinicia";
    set_it_back(name) =>
        "give `{name}` its first value again just before this loop",
        "vuelve a darle a `{name}` su valor inicial justo antes de este ciclo";
}

/// Where the cause is, what to say of it there, and the help.
type Cause = (Span, Message, Message);

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let (tree, Some(trial)) = (program.tree, &evidence.trial) else { return };
    for each in tree.loops().filter(|each| each.tests_first) {
        let span = tree.span(each.condition);
        if !trial.seen.has_run(span) || tree.has_effects(each.condition) {
            continue;
        }
        let outer = tree
            .loops_around(each.statement.first)
            .filter(|around| around.statement.first < each.statement.first)
            .last();
        let is_entered = trial.seen.has_run(tree.span_of(each.body.first, each.body.last));
        if let Some(outer) = outer.filter(|_| is_entered) {
            never_set_back(program, &each, &outer, warnings);
        } else if outer.is_none()
            && !is_entered
            && !matches!(each.body.kind, StatementKind::Empty)
            && evidence.whole_run().is_some()
            && let Some((place, label, help)) =
                used_up(program, &each).or_else(|| false_start(program, &each))
        {
            warnings.raise(Warning::new(Code::NeverEntered, span), |warning| {
                warning.saying(never_entered()).with_label(place, label).with_help(help)
            });
        }
    }
}

/// Once `inner` has ended its condition is false, and nothing else in `outer` can change that.
fn never_set_back(program: &Program, inner: &Loop, outer: &Loop, warnings: &mut Warnings) {
    let tree = program.tree;
    let own = inner.round(program.tree);
    let mut variables = program.variables_in(tree.tokens_of(inner.condition));
    let changes_only_inside = |variable| {
        program.writes_in(variable, &outer.round(tree)).len()
            == program.writes_in(variable, &own).len()
    };
    // Under an `if`, the loop may be meant for one round.
    let is_in_every_round =
        tree.statements_of(outer.body).iter().any(|each| each.first == inner.statement.first);
    if is_in_every_round
        && program.variables_in(tree.tokens_of(inner.condition)).all(changes_only_inside)
        && let Some(counter) = variables.find(|&variable| program.is_changed_in(variable, &own))
        // `while (i < n) { while (i < n) … }` ends both loops at once.
        && !program.is_mentioned_in(counter, outer.condition)
    {
        let name = tree.spelling(counter);
        warnings.say(Code::NeverSetBack, tree.span(inner.condition), || {
            (first_round_only(name), set_it_back(name))
        });
    }
}

/// The last change of the counter was in an earlier loop with the same condition.
fn used_up(program: &Program, of: &Loop) -> Option<Cause> {
    let tree = program.tree;
    let round = of.round(program.tree);
    let mut variables = program.variables_in(tree.tokens_of(of.condition));
    let counter = variables.find(|&variable| program.is_changed_in(variable, &round))?;
    let last = program.writes_in(counter, &(0..=counter)).next_back()?;
    let earlier = tree
        .loops_around(last.variable)
        .find(|each| tree.is_same_code(each.condition, of.condition))?;
    (earlier.statement.last < counter).then(|| {
        (tree.span(earlier.condition), made_false_here(), set_it_back(tree.spelling(counter)))
    })
}

/// A part of the condition that is false for the constants that its variables were just given.
fn false_start(program: &Program, of: &Loop) -> Option<Cause> {
    let tree = program.tree;
    let round = of.round(program.tree);
    let start_of = |variable: TokenId| {
        let write = program.writes_in(variable, &(0..=variable)).next_back()?;
        let is_in_header = write.variable > of.statement.first;
        write.new_value().filter(|&value| {
            tree.is_constant(value) && (is_in_header || program.dominates(write, variable))
        })
    };
    let value_of = |expr: ExprId| tree.constant(tree.variable(expr).map_or(Some(expr), start_of)?);
    let is_false_comparison = |Comparison { left, right, orders }| {
        let variable = tree.variable(left).filter(|&own| program.is_changed_in(own, &round))?;
        let bound = value_of(right)?.as_number()?;
        let order = value_of(left)?.as_number()?.partial_cmp(&bound)?;
        // A count up to a variable may rightly have no rounds.
        let counts = program
            .writes_in(variable, &round)
            .all(|write| tree.step_of(write.change).is_some_and(|step| step.abs() < 3.0));
        let is_data = counts && !tree.is_constant(right) && orders != Orders::EQUAL;
        // So may a loop on a number that sits at its bound, such as the digits of 0.
        let is_false = !orders.overlaps(order.into()) && order.is_ne();
        let reduces = |write: &Assignment| brings_into_range(write.change, orders, bound, value_of);
        (is_false && !is_data && !program.writes_in(variable, &round).all(reduces))
            .then_some(variable)
    };
    let blamed = tree.joined_by(Kind::And, of.condition).into_iter().find_map(|part| {
        if let Some(comparison) = tree.comparison(part) {
            return comparison.both_ways().into_iter().find_map(is_false_comparison);
        }
        let (flag, needed) = tree.negated(part).map_or((part, true), |flag| (flag, false));
        tree.variable(flag).filter(|_| value_of(flag) == Some(Constant::Bool(!needed)))
    })?;
    let start = start_of(blamed)?;
    Some((
        tree.span(start),
        starts_as(tree.spelling(blamed), tree.text_of(start)),
        goes_on_while_true(),
    ))
}

/// `while (s > 59) s -= 60`, `while (a < 0) a += 360` and `while (x > 10) x /= 10` bring a number into
/// a range, where it may rightly be already.
fn brings_into_range(
    change: Change,
    orders: Orders,
    bound: f64,
    value_of: impl Fn(ExprId) -> Option<Constant>,
) -> bool {
    let Change::Apply(operator, Amount::Of(amount)) = change else { return false };
    match (orders.without_equal(), operator) {
        (Orders::GREATER, Kind::Minus) => {
            let amount = value_of(amount).and_then(|amount| amount.as_number());
            amount.is_some_and(|amount| (amount - bound).abs() <= 1.0)
        }
        (Orders::LESS, Kind::Plus) => bound <= 1.0,
        (Orders::GREATER, Kind::Slash) | (Orders::LESS, Kind::Star) => true,
        _ => false,
    }
}
