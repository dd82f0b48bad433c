//! W0542: a variable that is changed after its last read, on one path or on all.
//!
//! ```text
//! print(price);
//! if (isMember) price -= 5;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Assignment, Change, Part, StatementKind, TokenId, TokenKind as Kind};

messages! {
    changed_too_late(name) =>
        "`{name}` is not read again after this change",
        "`{name}` no se vuelve a leer después de este cambio";
    last_read_here() => "it is last read here", "se lee por última vez aquí";
    move_or_use_it() =>
        "move the change to before that read, or use the new value",
        "lleva el cambio a antes de esa lectura, o usa el valor nuevo";
}

/// How many mentions before and after a change are looked at.
const REACH: usize = 16;

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    let tree = program.tree;
    for write in program.assignments_of(part).iter().filter(|write| !write.is_to_part) {
        if tree.kind(write.variable) == Kind::Name
            && program.mentions_after(write.variable, write.variable).len() < REACH
            && !may_be_read_later(program, write)
            && let Some(read) = last_read(program, write)
            && !is_tidying(program, write, read)
        {
            let span = tree.token_span(write.variable);
            warnings.raise(Warning::new(Code::ChangedTooLate, span), |warning| {
                let diagnostic = warning.saying(changed_too_late(tree.spelling(write.variable)));
                diagnostic
                    .with_label(tree.token_span(read), last_read_here())
                    .with_help(move_or_use_it())
            });
        }
    }
}

/// Whether the variable is mentioned on some path from `write`, other than to be changed by itself.
fn may_be_read_later(program: &Program, write: &Assignment) -> bool {
    let tree = program.tree;
    let variable = write.variable;
    let in_other_branch = |&mention: &TokenId| {
        tree.statements_around(variable).any(|around| match around.kind {
            StatementKind::If { then, .. } => {
                tree.body(then).holds(variable)
                    && around.holds(mention)
                    && !tree.body(then).holds(mention)
            }
            _ => false,
        })
    };
    let is_read_in_loop = tree.loops_around(variable).next().is_some_and(|outermost| {
        let mentions = program.mentions_in(variable, &outermost.round(tree));
        mentions.len() > REACH || mentions.iter().any(|&mention| is_read(program, mention))
    });
    is_read_in_loop
        || !program.mentions_after(variable, tree.last(write.expr)).iter().all(in_other_branch)
}

/// False for a mention in a statement that only changes the variable.
fn is_read(program: &Program, mention: TokenId) -> bool {
    let statement = program.tree.statements_around(mention).last();
    let write = statement.and_then(|statement| program.tree.assignment_statement(statement));
    write.is_none_or(|write| !program.is_same_variable(write.variable, mention))
}

/// The read that `write`, a statement of its own, comes after.
fn last_read(program: &Program, write: &Assignment) -> Option<TokenId> {
    let variable = write.variable;
    let earlier = program.mentions_in(variable, &(0..=variable)).iter().rev().take(REACH);
    // In `if (price > 10) price -= 5;` the test is only a part of the change.
    let is_part_of_it = |mention| {
        let tree = program.tree;
        let guarded =
            tree.statements_around(mention).last().and_then(|reader| tree.last_body(reader));
        guarded.is_some_and(|body| matches!(tree.statements_of(body), [only] if only.holds(variable) && only.condition().is_none()))
            && tree.loops_around(variable).next().is_none()
            && program.fresh_value(write).is_none()
    };
    let is_last_read = |&mention: &TokenId| {
        is_read(program, mention) && mention != variable && !is_part_of_it(mention)
    };
    let read = earlier.copied().find(is_last_read)?;
    (!is_read(program, variable) && program.write_at(read).is_none()).then_some(read)
}

/// Whether the change only completes a pattern, as correct programs often do.
fn is_tidying(program: &Program, write: &Assignment, read: TokenId) -> bool {
    let tree = program.tree;
    let Some(reader) = tree.statements_around(read).last() else { return true };
    let kind = |token| tree.kind(token);
    let first = (reader.first..).map(kind).find(|&each| each != Kind::OpenParen);
    let is_printed = first == Some(Kind::Print);
    // `aux = a; a = b;`
    let before = (0..read).rev().map(kind).find(|&each| each != Kind::OpenParen);
    let after = (read + 1..).map(kind).find(|&each| each != Kind::CloseParen);
    let is_copied = matches!(before, Some(Kind::Assign | Kind::Colon))
        && matches!(after, Some(Kind::Semicolon | Kind::Comma | Kind::CloseBrace));
    // `if (cash > 20) { cash -= 20; print("paid"); }`, or the same just before
    let is_guard = reader.condition().is_some()
        && (reader.holds(write.variable)
            || program.write_before(write).is_some_and(|earlier| reader.holds(earlier.variable)));
    // `v[n] = x; n++;`, and the last of several `digit = n % 10; n /= 10;`
    let is_count = tree.step_of(write.change).is_some_and(|step| step.abs() == 1.0);
    let goes_on = match (program.write_before(write).map(|earlier| earlier.change), write.change) {
        (Some(Change::Apply(earlier, _)), Change::Apply(own, _)) if earlier == own => {
            !is_printed || is_count || matches!(own, Kind::Slash | Kind::Percent)
        }
        (_, Change::Apply(own, _)) => !is_printed && (is_count || own == Kind::Percent),
        _ => false,
    };
    is_copied || is_guard || goes_on || reader.loop_condition().is_some()
}
