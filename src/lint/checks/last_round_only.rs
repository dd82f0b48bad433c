//! W0523 and W0534: a loop that overwrites its result in each round, so that only the last round
//! counts.
//!
//! ```text
//! sum = 0; for (…) sum = v[i];                                  W0523
//! for (…) { sum = 0; sum += v[i]; }                             W0534
//! for (…) if (v[i] == x) found = true; else found = false;      W0534
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{
    Assignment, Constant, ExprId, Loop, Part, Statement, StatementKind, TokenId, TokenKind as Kind,
};

messages! {
    overwritten_each_round(name) =>
        "each round overwrites `{name}` before it is read, so only the last counts",
        "cada vuelta sobrescribe `{name}` antes de leerlo, así que solo cuenta la última";
    accumulate() => "write `+=` to add up the rounds", "escribe `+=` para acumular las vueltas";
    reset_each_round(name) =>
        "each round starts `{name}` again, so only the last round counts",
        "cada vuelta reinicia `{name}`, así que solo cuenta la última";
    built_up_here() =>
        "built up here",
        "se acumula aquí";
    start_it_before() =>
        "move this assignment to before the loop",
        "lleva esta asignación a antes del ciclo";
    else_overwrites(name) =>
        "both branches set `{name}` in every round, so only the last round counts",
        "las dos ramas asignan `{name}` en cada vuelta, así que solo cuenta la última";
    set_only_when_found() =>
        "give it a value before the loop, and change it only in the round that settles the answer",
        "dale un valor antes del ciclo, y cámbialo solo en la vuelta que decide la respuesta";
}

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for each in part.loops().filter(|each| !program.may_return_in(&each.statement.tokens())) {
        for statement in tree.statements_of(each.body) {
            match program.tree.assignment_statement(statement) {
                Some(write) => set_in_each_round(program, &each, &write, warnings),
                None => _ = set_by_else(program, &each, statement, warnings),
            }
        }
    }
}

/// Whether `variable` is read after the loop, and takes no part in ending it.
fn is_result(program: &Program, of: &Loop, variable: TokenId) -> bool {
    let is_read = |&next: &TokenId| {
        program.write_at(next).is_none_or(|write| program.fresh_value(write).is_none())
    };
    let is_in_header = [Some(of.condition), of.step]
        .into_iter()
        .flatten()
        .any(|part| program.is_mentioned_in(variable, part));
    !is_in_header
        && program.mentions_after(variable, of.statement.last).first().is_some_and(is_read)
}

/// Whether `expr` needs a value that earlier rounds have built up, so that the last round is the
/// one that matters. The loop's own counter does not count.
fn sums_up_rounds(program: &Program, of: &Loop, expr: ExprId) -> bool {
    let body = of.body.tokens();
    let is_carried = |variable: TokenId| {
        let first = program.mentions_in(variable, &body)[0];
        let is_fresh = program.write_at(first).and_then(|write| program.fresh_value(write));
        program.is_changed_in(variable, &body)
            && !program.is_mentioned_in(variable, of.condition)
            && is_fresh.is_none()
    };
    let through_a_copy = |variable: TokenId| {
        let values = program
            .writes_in(variable, &body)
            .take(1)
            .filter_map(|write| program.fresh_value(write));
        values.flat_map(|value| program.variables_in(program.tree.tokens_of(value))).any(is_carried)
    };
    program
        .variables_in(program.tree.tokens_of(expr))
        .any(|variable| is_carried(variable) || through_a_copy(variable))
}

fn set_in_each_round(program: &Program, of: &Loop, write: &Assignment, warnings: &mut Warnings) {
    let tree = program.tree;
    let variable = write.variable;
    let body = of.body.tokens();
    let Some(value) = program.fresh_value(write) else { return };
    let span = tree.token_span(variable);
    let name = tree.spelling(variable);
    if tree.is_constant(value) {
        let mut others =
            program.writes_in(variable, &body).filter(|other| other.variable != variable);
        let only_serves_itself = |&mention: &TokenId| {
            let own = tree.statements_around(mention).last();
            own.is_some_and(|own| {
                own.loop_condition().is_none()
                    && program.is_changed_in(variable, &own.tokens())
                    && !prints_or_stores_another(program, own, variable)
            })
        };
        if let Some(other) = others.next()
            && is_result(program, of, variable)
            && program.mentions_in(variable, &body).iter().all(only_serves_itself)
        {
            warnings.raise(
                Warning::new(Code::LastRoundOnly, span).within(
                    tree.span(of.condition).covering(tree.span_of(of.body.first, of.body.last)),
                ),
                |warning| {
                    warning
                        .saying(reset_each_round(name))
                        .with_label(tree.token_span(other.variable), built_up_here())
                        .with_help(start_it_before())
                },
            );
        }
    } else if of.step.is_some()
        && program.mentions_in(variable, &body).len() == 1
        && is_result(program, of, variable)
        && !sums_up_rounds(program, of, value)
    {
        let start = program.start_before(write).and_then(|(start, _)| tree.constant(start));
        match start {
            Some(Constant::Bool(_)) => warnings.say(Code::Overwritten, span, || {
                (overwritten_each_round(name), set_only_when_found())
            }),
            Some(start) if start.as_number() == Some(0.0) => {
                warnings
                    .say(Code::Overwritten, span, || (overwritten_each_round(name), accumulate()))
            }
            _ => {}
        }
    }
}

/// Whether a statement that changes `variable` also puts its value to some other use.
fn prints_or_stores_another(program: &Program, statement: &Statement, variable: TokenId) -> bool {
    match program.tree.assignment_statement(statement) {
        Some(write) => !program.is_same_variable(write.variable, variable),
        None => {
            statement.condition().is_none()
                || statement.tokens().any(|token| program.tree.kind(token) == Kind::Print)
        }
    }
}

fn set_by_else(
    program: &Program,
    of: &Loop,
    statement: &Statement,
    warnings: &mut Warnings,
) -> Option<()> {
    let tree = program.tree;
    let StatementKind::If { condition, then, otherwise: Some(otherwise) } = statement.kind else {
        return None;
    };
    let stores = |body| {
        tree.statements_of(tree.body(body))
            .iter()
            .filter_map(|inner| program.tree.assignment_statement(inner))
    };
    let is_paired = |reset: &Assignment| {
        reset.new_value().is_some_and(|value| tree.is_constant(value))
            && program.mentions_in(reset.variable, &of.body.tokens()).len() == 2
            && is_result(program, of, reset.variable)
            && stores(then).any(|write| {
                program.is_same_variable(write.variable, reset.variable)
                    && write.new_value().is_some()
            })
    };
    let reset = stores(otherwise).find(is_paired)?;
    // A branch that ends the loop makes its own round the last.
    if !program.changes_part_of(of.condition, &statement.tokens())
        && !sums_up_rounds(program, of, condition)
    {
        let name = tree.spelling(reset.variable);
        warnings.say(Code::LastRoundOnly, tree.token_span(reset.variable), || {
            (else_overwrites(name), set_only_when_found())
        });
    }
    Some(())
}
