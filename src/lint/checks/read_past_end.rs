//! W0517: the trial run has read past the end of a vector.
//!
//! ```text
//! v = [4, 5, 6];
//! for (i = 0; i < 4; i++) print(v[i]);
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::run::Filling;
use crate::source::{Edit, Span};
use crate::syntax::{Assignment, Change, ExprId, Run, Statement, TokenId, TokenKind as Kind, Tree};

messages! {
    past_the_end_is_zero(vector) =>
        "the last position is `length({vector}) - 1`; past it a vector silently gives 0, \"\" or false",
        "la última posición es `length({vector}) - 1`; más allá, un vector da 0, \"\" o false sin avisar";
}

/// An unset position reads as 0, which counters, sieves and tables rely on. So the read is a bug
/// only if the vector was written out, or was filled in order and is overshot by just one.
pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    let reads = evidence.trial.iter().flat_map(|trial| &trial.seen.reads_past_end);
    for (&span, read) in reads {
        let run = tree.run_at(span);
        let variable = program.variables_in(run.tokens()).next();
        let is_bug = match read.filling {
            _ if variable.is_some_and(|variable| is_updated_in_place(program, variable, run)) => {
                false
            }
            Filling::WrittenOut => true,
            Filling::InOrder => {
                read.is_by_one && variable.is_some_and(|variable| is_complete(program, variable))
            }
            Filling::WithGaps => false,
        };
        if is_bug {
            warnings.raise(Warning::new(Code::ReadPastEnd, span), |warning| {
                let extra_round = tree
                    .loops_around(run.first)
                    .filter_map(|each| extra_round(tree, each.condition));
                let opening = tree.partner(run.last).filter(|&opening| opening > run.first);
                let vector =
                    tree.run_text(Run { last: opening.map_or(run.first, |at| at - 1), ..run });
                (warning.saying(read.message.clone()).with_help(past_the_end_is_zero(vector)))
                    .proposing(extra_round.last())
                    .respelling()
            });
        }
    }
}

/// Takes the `+ 1` out of `i < length(v) + 1`.
fn extra_round(tree: &Tree, condition: ExprId) -> Option<Edit> {
    let (_, _, bound) = tree.binary(condition).filter(|parts| parts.1 == Kind::Less)?;
    let (length, _, one) = tree.binary(bound).filter(|parts| parts.1 == Kind::Plus)?;
    (tree.kind(tree.first(length)) == Kind::Length && tree.number(one) == Some(1.0))
        .then(|| Edit::delete(Span { start: tree.span(length).end, ..tree.span(one) }))
}

/// Whether `read` is that of `count[x]++`, or of `count[x] = count[x] + 1` and the like.
fn is_updated_in_place(program: &Program, variable: TokenId, read: Run) -> bool {
    let tree = program.tree;
    let own =
        tree.statements_around(variable).last().map(Statement::tokens).unwrap_or(read.tokens());
    program.writes_in(variable, &own).any(|write| match tree.expression_of(read.first, read.last) {
        Some(item) if write.variable != variable => {
            tree.is_same_target(tree.target(write), item.into())
        }
        _ => write.variable == variable,
    })
}

/// Whether the vector is a finished list where `read` reads it: it is no set of marks or of counts,
/// and the loop that first stores into it is over.
fn is_complete(program: &Program, read: TokenId) -> bool {
    let tree = program.tree;
    let mut stores = program.writes(read).filter(|write| write.is_to_part);
    let is_mark_or_count = |write: &Assignment| match write.change {
        Change::Set(value) => {
            tree.literal_kind(value) == Some(Kind::True) || tree.number(value) == Some(1.0)
        }
        Change::Apply(..) => true,
    };
    let filling = stores.find_map(|write| Some((write, tree.loops_around(write.variable).next()?)));
    filling.is_some_and(|(write, filler)| !is_mark_or_count(write) && !filler.statement.holds(read))
}
