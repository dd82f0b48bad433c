//! W0515: a loop that never ends once its body has run.
//!
//! ```text
//! i = 0;
//! while (i < 3) print(i);
//! ```

use crate::diagnostics::{Code, Message, messages, say};
use crate::lint::evidence::Evidence;
use crate::lint::overlaps::REPEATS_FOR_EVER;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::run::Ending;
use crate::source::Edit;
use crate::syntax::{
    Amount, Change, Comparison, Constant, Expr, ExprId, Loop, Orders, StatementKind,
    TokenKind as Kind, Tree,
};

messages! {
    end_by_condition() =>
        "SLS has no `break`: test a flag in the condition, as in `while (NOT done)`",
        "SLS no tiene `break`: usa una bandera en la condición, como en `while (NOT listo)`";
    change_it_in_the_body(name) =>
        "change `{name}` inside the loop; a body of several statements needs braces",
        "modifica `{name}` dentro del ciclo; un cuerpo de varias sentencias necesita llaves";
    change_it_in_the_step(name) => "change `{name}` in the step, as in `{name}++`", "modifica `{name}` en el paso, como en `{name}++`";
    step_or_comparison(step) => "write `{step}`, or turn the comparison round", "escribe `{step}`, o invierte la comparación";
    change_on_every_path() =>
        "every round must bring the condition nearer to false, whichever branch it takes",
        "cada vuelta debe acercar el final del ciclo, sea cual sea la rama que tome";
    cannot_end(cause) =>
        "this loop cannot end: {cause}",
        "este ciclo no puede terminar: {cause}";
    never_starts(cause) =>
        "this loop never starts, and {cause}",
        "este ciclo nunca empieza, y {cause}";
    never_repeats(cause) =>
        "this loop stops after its first round, and {cause}",
        "este ciclo se detiene tras su primera vuelta, y {cause}";
    would_not_end(cause) =>
        "once this loop goes round, only a failure stops it: {cause}",
        "una vez que este ciclo da una vuelta, solo un error lo detiene: {cause}";
    is_always_true() =>
        "its condition is always true",
        "su condición siempre es verdadera";
    nothing_changes_condition() =>
        "nothing in it changes its condition",
        "nada dentro de él cambia su condición";
    semicolon_is_the_body() =>
        "the `;` after its header is its whole body",
        "el `;` que sigue a la cabecera es todo su cuerpo";
    step_moves_another(moved, counter) =>
        "the condition tests `{counter}`, but the step is about `{moved}`",
        "la condición depende de `{counter}`, pero el paso usa `{moved}`";
    has_stepped_over(name, bound) =>
        "`{name}` has gone past `{bound}` without being equal to it",
        "`{name}` pasó de largo `{bound}` sin llegar a ser igual";
    compare_by_order(operator) =>
        "a step may miss the value, and a FLOAT is rounded: compare with `{operator}`",
        "un paso puede saltarse el valor, y un FLOAT se redondea: compara con `{operator}`";
    never_nears_its_bound(name) =>
        "`{name}` moves away from its bound",
        "`{name}` se aleja de su límite";
}

/// The cause, and how to mend it.
type Flaw = (Message, Message);

/// The syntax gives the cause. The message says that the loop cannot end only if the trial run was
/// still inside it.
pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    for each in tree.loops().filter(|each| !program.may_return_in(&each.round(tree))) {
        let span = tree.span(each.condition);
        let stuck = is_stuck(program, &each).or_else(|| moves_away(program, &each));
        let (message, help) = match (stuck, steps_another(program, &each)) {
            (Some(flaw), other) => {
                let (cause, help) = other.unwrap_or(flaw);
                (with_outcome(evidence, tree, &each, cause), help)
            }
            (None, Some(flaw)) => flaw,
            (None, None) => {
                steps_over(program, evidence, &each, warnings);
                continue;
            }
        };
        // A `;` that is the whole body also causes what is wrong with the block that follows it.
        let end = || tree.partner(each.body.last + 1).unwrap_or(each.body.last);
        let scope =
            if has_empty_body(&each) { span.covering(tree.token_span(end())) } else { span };
        warnings.raise(Warning::new(Code::EndlessLoop, span).within(scope), |warning| {
            let semicolon =
                has_empty_body(&each).then(|| Edit::delete(tree.token_span(each.body.last)));
            warning.saying(message).with_help(help).proposing(semicolon)
        });
    }
    if let Some(Ending::Endless { header, whole, message }) =
        evidence.trial.as_ref().map(|trial| &trial.ending)
    {
        let warning =
            Warning::new(Code::EndlessLoop, *header).about(REPEATS_FOR_EVER).within(*whole);
        warnings.raise(warning, |warning| {
            warning.saying(message.clone()).with_help(change_on_every_path())
        });
    }
}

fn with_outcome(evidence: &Evidence, tree: &Tree, of: &Loop, cause: Message) -> Message {
    let condition = tree.span(of.condition);
    match &evidence.trial {
        Some(trial) if trial.going_round.iter().any(|test| test.overlaps(condition)) => {
            cannot_end(cause)
        }
        Some(trial)
            if matches!(trial.ending, Ending::Finished) && trial.seen.has_run(condition) =>
        {
            if of.tests_first { never_starts(cause) } else { never_repeats(cause) }
        }
        _ => would_not_end(cause),
    }
}

fn has_empty_body(of: &Loop) -> bool {
    of.tests_first && matches!(of.body.kind, StatementKind::Empty)
}

/// Nothing in a round changes the condition.
fn is_stuck(program: &Program, of: &Loop) -> Option<Flaw> {
    let tree = program.tree;
    match program.variables_in(tree.tokens_of(of.condition)).next() {
        None => (tree.constant(of.condition) == Some(Constant::Bool(true)))
            .then(|| (is_always_true(), end_by_condition())),
        Some(_) if program.changes_part_of(of.condition, &of.round(tree)) => None,
        Some(_) if has_empty_body(of) => Some((semicolon_is_the_body(), say::remove_semicolon())),
        Some(first) => {
            Some((nothing_changes_condition(), change_it_in_the_body(tree.spelling(first))))
        }
    }
}

/// `for (j = 0; j < n; i++)`. The loop may still end, if its bound is a length that shrinks.
fn steps_another(program: &Program, of: &Loop) -> Option<Flaw> {
    let tree = program.tree;
    let round = of.round(program.tree);
    let counter = tree.counter(of).filter(|&counter| !program.is_changed_in(counter, &round))?;
    let moved = program
        .variables_in(tree.tokens_of(of.step?))
        .next()
        .filter(|&moved| !program.is_same_variable(moved, counter))?;
    let is_length = |side: ExprId| matches!(tree.expr(tree.without_parens(side)), Expr::Call(_));
    let bound_stays = match tree.comparison(of.condition) {
        Some(Comparison { left, right, .. }) => [left, right]
            .iter()
            .all(|&side| is_length(side) || !program.changes_part_of(side, &round)),
        None => !program.changes_part_of(of.condition, &round),
    };
    let name = tree.spelling(counter);
    (program.is_mentioned_in(counter, of.condition) && bound_stays)
        .then(|| (step_moves_another(tree.spelling(moved), name), change_it_in_the_step(name)))
}

/// `for (i = 0; i < n; i--)`.
fn moves_away(program: &Program, of: &Loop) -> Option<Flaw> {
    let tree = program.tree;
    let round = of.round(program.tree);
    // `i < n OR i == n` is how SLS says `i <= n`.
    let choices = tree.joined_by(Kind::Or, of.condition);
    let mut comparison = tree.comparison(choices[0])?;
    for &other in &choices[1..] {
        comparison.orders =
            comparison.orders | comparison.orders_of(tree, tree.comparison(other)?)?;
    }
    comparison.both_ways().into_iter().find_map(|Comparison { left, right, orders }| {
        let counter = tree.variable(left).filter(|_| !program.changes_part_of(right, &round))?;
        let (towards_bound, right_step) = match orders.without_equal() {
            Orders::LESS => (1.0, "++"),
            Orders::GREATER => (-1.0, "--"),
            _ => return None,
        };
        let mut steps = program
            .writes_in(counter, &round)
            .map(|write| tree.step_of(write.change).filter(|_| !write.is_to_part));
        let name = tree.spelling(counter);
        (steps.len() > 0 && steps.all(|step| step.is_some_and(|step| step * towards_bound < 0.0)))
            .then(|| {
                (never_nears_its_bound(name), step_or_comparison(format!("{name}{right_step}")))
            })
    })
}

/// `for (x = 0.0; x != 1.0; x += 0.1)`, when the trial run has left `x` beyond its bound.
fn steps_over(
    program: &Program,
    evidence: &Evidence,
    of: &Loop,
    warnings: &mut Warnings,
) -> Option<()> {
    let (tree, trial) = (program.tree, evidence.trial.as_ref()?);
    let (span, round) = (tree.span(of.condition), of.round(tree));
    let moves = |each: &Comparison| program.changes_part_of(each.left, &round);
    let Comparison { left, right: bound, orders } =
        tree.comparison(of.condition)?.both_ways().into_iter().find(moves)?;
    // An outer loop may have been stopped anywhere in its round.
    let is_outermost = tree.loops_around(of.body.first).count() == 1;
    (orders == Orders::LESS | Orders::GREATER
        && is_outermost
        && trial.going_round.iter().any(|test| test.overlaps(span)))
    .then_some(())?;
    let last_value = |expr| trial.numbers.get(tree.spelling(tree.variable(expr)?)).copied();
    let fixed_value = |expr| {
        tree.number(expr)
            .or_else(|| last_value(expr).filter(|_| !program.changes_part_of(expr, &round)))
    };
    let excess = last_value(left)? - fixed_value(bound)?;
    let step = |change| match change {
        Change::Apply(Kind::Plus, Amount::Of(amount)) => fixed_value(amount),
        Change::Apply(Kind::Minus, Amount::Of(amount)) => fixed_value(amount).map(|size| -size),
        _ => tree.step_of(change),
    };
    let mut steps = program.writes_in(tree.variable(left)?, &round).map(|write| step(write.change));
    (steps.len() > 0 && steps.all(|step| step.is_some_and(|step| step * excess > 0.0)))
        .then_some(())?;
    let order = if excess > 0.0 { "<" } else { ">" };
    warnings.raise(Warning::new(Code::EndlessLoop, span), |warning| {
        (warning.saying(cannot_end(has_stepped_over(tree.text_of(left), tree.text_of(bound)))))
            .with_help(compare_by_order(order))
            .with_guess(span, format!("{} {order} {}", tree.text_of(left), tree.text_of(bound)))
    });
    Some(())
}
