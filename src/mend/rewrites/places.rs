//! Indexes, fields and targets of the wrong kind.

use crate::diagnostics::{Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::syntax::{Precedence, Run, StatementKind, TokenId, TokenKind as Kind, is_name};

/// The counter of the innermost loop around `token`: the first variable of its header.
pub fn counter_around<'a>(subject: &Subject<'a>, token: TokenId) -> Option<&'a str> {
    let tree = subject.tree;
    let counters = tree.statements_around(token).filter_map(|statement| {
        let header = match statement.kind {
            StatementKind::For { start: Some(start), .. } => start,
            _ => statement.loop_condition()?,
        };
        subject
            .run_of(header)
            .tokens()
            .find(|&each| tree.names_variable(each))
            .filter(|&counter| counter != token)
    });
    counters.last().map(|counter| tree.token_text(counter))
}

/// `v[-1]`, which counts from the end in Python.
pub fn negative_index<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, index) = (subject.tree, subject.tree.run_at(error.span));
    let vector = tree
        .operand_before(index.first - 1, Precedence::Prefix)
        .filter(|&run| !tree.run_has_effects(run))?;
    let distance = index.tokens().find(|&token| tree.kind(token) == Kind::Int)?;
    let edit = subject.replace(
        index,
        format!("length({}) - {}", tree.run_text(vector), tree.token_text(distance)),
    );
    let candidate = Candidate::likely([edit]).quoting(tree.span_of(vector.first, index.last + 1));
    Some(candidate.saying(error, |code| say::negative_index(code)))
}

/// `r["x"]` for `r.x`, and `v["0"]` or `v[1.0]` for an INT.
pub fn index<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let index =
        tree.run_at(error.span).tokens().rev().find(|&token| tree.kind(token).is_literal())?;
    if tree.kind_before(index) != Kind::OpenBracket || tree.kind(index + 1) != Kind::CloseBracket {
        return None;
    }
    let (base, inside) = (
        tree.operand_before(index - 1, Precedence::Prefix)?,
        tree.token_text(index).trim_matches('"'),
    );
    let candidate = match inside.parse::<f64>() {
        Ok(number) if number.fract() == 0.0 => {
            Candidate::likely([subject.replace(Run::of(index), number.to_string())])
                .saying(error, |code| say::with_advice(error.headline(), code))
        }
        _ if is_name(inside) => Candidate::likely([
            subject.replace(Run { first: index - 1, last: index + 1 }, format!(".{inside}"))
        ])
        .saying(error, |code| say::with_advice(say::record_has_no_positions(), code)),
        _ => return None,
    };
    Some(candidate.quoting(tree.span_of(base.first, index + 1)))
}

/// `alumnos.nota` in a loop over `alumnos`.
pub fn field_of_vector<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, run) = (subject.tree, subject.tree.run_at(error.span));
    let vector = tree.operand_before(run.last.checked_sub(1)?, Precedence::Prefix)?;
    let (counter, text) = (counter_around(subject, run.first)?, tree.run_text(vector));
    let candidate =
        Candidate::likely([subject.after(vector.last, format!("[{counter}]"))]).quoting(error.span);
    Some(candidate.saying(error, move |code| say::whole_vector(text, code)))
}

/// `a + b = c;`
pub fn swapped_sides<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let value = tree.operand_from(
        tree.statements_around(tree.token_from(error.span.start)).last()?.first,
        Precedence::Assignment,
    )?;
    let target = tree.operand_from(value.last + 2, Precedence::Prefix)?;
    let is_statement =
        tree.kind(value.last + 1) == Kind::Assign && tree.kind(target.last + 1) == Kind::Semicolon;
    let swapped = format!("{} = {}", tree.run_text(target), tree.run_text(value));
    is_statement.then(|| {
        Candidate::likely([subject.replace(Run { first: value.first, last: target.last }, swapped)])
    })
}
