//! `<=` and `>=`, and comparisons in a chain.
//!
//! ```text
//! i <= 2        i < 3                 between two INTs
//! x <= y        NOT (x > y)           otherwise
//! 1 < x < 5     1 < x AND x < 5
//! ```

use crate::diagnostics::{Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::source::{Edit, Patch};
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind};

/// The `<=` or `>=` at `operator`.
pub fn or_equal<'a>(
    subject: &'a Subject<'a>,
    operator: TokenId,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, meaning) = (subject.tree, subject.meaning());
    let left = tree.operand_before(operator, Precedence::Comparison)?;
    let right = tree.operand_from(operator + 1, Precedence::Comparison)?;
    let is_ordering = |kind| matches!(kind, Kind::Less | Kind::Greater);
    if is_ordering(tree.kind_before(left.first)) || is_ordering(tree.kind(right.last + 1)) {
        return None;
    }
    let (whole, edits) =
        (Run { first: left.first, last: right.last }, strictly(subject, left, right)?);
    // Python's `not` takes the whole comparison, and C's `!` only its left side.
    let has_one_reading = meaning.is_proven && tree.kind(left.first) != Kind::Not;
    let typed = tree.token_text(operator);
    let candidate =
        Candidate::likely(edits).certain_if(has_one_reading).quoting(tree.run_span(whole));
    Some(candidate.saying(error, move |code| say::no_such_operator(typed, code)))
}

/// The edits that say `left <= right` or `left >= right` with `<` or `>`.
fn strictly(subject: &Subject, left: Run, right: Run) -> Option<Vec<Edit>> {
    let (tree, meaning, operator) = (subject.tree, subject.meaning(), left.last + 1);
    let (strict, opposite, step) = match tree.kind(operator) {
        Kind::Less => ("<", ">", 1),
        _ => (">", "<", -1),
    };
    let whole = Run { first: left.first, last: right.last };
    Some(if meaning.integer_comparisons.contains(&tree.token_span(operator).start) {
        let is_number = |run: Run| run.first == run.last && tree.kind(run.first) == Kind::Int;
        let moved = if is_number(left) && !is_number(right) {
            shifted(subject, left, -step)
        } else {
            shifted(subject, right, step)
        };
        vec![subject.replace(Run::of(operator), strict), moved?]
    } else {
        let [opening, closing] = subject.around(whole, "NOT (", ")");
        vec![opening, subject.replace(Run::of(operator), opposite), closing]
    })
}

/// Adds `step` to an INT expression, in the number that ends it if there is one.
fn shifted(subject: &Subject, operand: Run, step: i64) -> Option<Edit> {
    let (tree, last) = (subject.tree, operand.last);
    let term = |number: i64| match number {
        0 => String::new(),
        _ => format!(" {} {}", if number < 0 { '-' } else { '+' }, number.unsigned_abs()),
    };
    let sign = tree.kind_before(last);
    if tree.kind(last) != Kind::Int
        || last > operand.first && !matches!(sign, Kind::Plus | Kind::Minus)
    {
        return Some(subject.after(last, term(step)));
    }
    let number: i64 = tree.token_text(last).parse().ok()?;
    let is_negative = last > operand.first && sign == Kind::Minus;
    let sum = step.checked_add(if is_negative { -number } else { number })?;
    Some(match last - operand.first {
        0 | 1 => subject.replace(operand, sum.to_string()),
        _ if !tree.follows_operand(last - 1) => subject.after(last, term(step)),
        _ => Edit::replace(subject.after(last - 2, "").span.to(tree.token_span(last)), term(sum)),
    })
}

/// `operands` are compared in a row. Each inner one is named twice, with `AND` in between.
pub fn unchained<'a>(
    subject: &'a Subject<'a>,
    operands: &[Run],
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, inner) = (subject.tree, operands.get(1..operands.len() - 1)?);
    if inner.is_empty() || inner.iter().any(|&operand| tree.run_has_effects(operand)) {
        return None;
    }
    let whole = Run { first: operands[0].first, last: operands[operands.len() - 1].last };
    let comparison = |pair: &[Run]| {
        let (span, is_strict) = (
            tree.span_of(pair[0].first, pair[1].last),
            !matches!(tree.token_text(pair[0].last + 1), "<=" | ">="),
        );
        let edits = if is_strict { Vec::new() } else { strictly(subject, pair[0], pair[1])? };
        Some(
            Patch::new(edits)?
                .apply(&tree.text[..span.end as usize])
                .split_off(span.start as usize),
        )
    };
    let comparisons: Option<Vec<_>> = operands.windows(2).map(comparison).collect();
    let candidate = Candidate::likely([subject.replace(whole, comparisons?.join(" AND "))]);
    Some(candidate.saying(error, |code| say::comparisons_do_not_chain(code)))
}
