//! `<=` and `>=`, and comparisons in a chain.
//!
//! ```text
//! i <= 2        i < 3                 between two INTs, if that cannot overflow
//! x <= y        NOT (x > y)           otherwise
//! 1 < x < 5     1 < x AND x < 5
//! ```

use crate::diagnostics::{Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::source::{Edit, Patch};
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind};

/// The comparison whose `<=` or `>=` is at `operator`, and the edits that restate it.
pub fn or_equal(subject: &Subject, operator: TokenId) -> Option<(Run, Vec<Edit>)> {
    let tree = subject.tree;
    let left = tree.operand_before(operator, Precedence::Comparison)?;
    let right = tree.operand_from(operator + 1, Precedence::Comparison)?;
    let is_ordering = |kind| matches!(kind, Kind::Less | Kind::Greater);
    let is_chain =
        is_ordering(tree.kind_before(left.first)) || is_ordering(tree.kind(right.last + 1));
    (!is_chain)
        .then(|| (Run { first: left.first, last: right.last }, strictly(subject, left, right)))
}

/// The edits that say `left <= right` or `left >= right` with `<` or `>`.
fn strictly(subject: &Subject, left: Run, right: Run) -> Vec<Edit> {
    let (tree, operator) = (subject.tree, left.last + 1);
    let (strict, opposite, step) = match tree.kind(operator) {
        Kind::Less => ("<", ">", 1),
        _ => (">", "<", -1),
    };
    let is_number = |run: Run| run.first == run.last && tree.kind(run.first) == Kind::Int;
    let (moved, step) =
        if is_number(left) && !is_number(right) { (left, -step) } else { (right, step) };
    if subject.facts().compares_integers(operator)
        && let Some(edit) = shifted(subject, moved, step)
    {
        return vec![subject.replace(Run::of(operator), strict), edit];
    }
    let [opening, closing] =
        subject.around(Run { first: left.first, last: right.last }, "NOT (", ")");
    vec![opening, subject.replace(Run::of(operator), opposite), closing]
}

/// Adds `step` to an INT expression, in the number that ends it if there is one. `None` if that
/// could overflow.
fn shifted(subject: &Subject, operand: Run, step: i64) -> Option<Edit> {
    let (tree, last) = (subject.tree, operand.last);
    let term = |number: i64| match number {
        0 => String::new(),
        _ => format!(" {} {}", if number < 0 { '-' } else { '+' }, number.unsigned_abs()),
    };
    let is_safe = subject.facts().is_far_from_limits(operand);
    let sign = tree.kind_before(last);
    let is_term = last == operand.first
        || matches!(sign, Kind::Plus | Kind::Minus)
            && (last == operand.first + 1 || tree.follows_operand(last - 1));
    let Some(digits) = tree.token_text(last).parse::<i64>().ok().filter(|_| is_term) else {
        return is_safe.then(|| subject.after(last, term(step)));
    };
    let number = if last > operand.first && sign == Kind::Minus { -digits } else { digits };
    let sum = number.checked_add(step).filter(|&sum| sum > i64::MIN)?;
    if last <= operand.first + 1 {
        return Some(subject.replace(operand, sum.to_string()));
    }
    let old_term = subject.after(last - 2, "").span.to(tree.token_span(last));
    (is_safe || sum.abs() < number.abs()).then(|| Edit::replace(old_term, term(sum)))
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
        let edits = if is_strict { Vec::new() } else { strictly(subject, pair[0], pair[1]) };
        Some(Patch::new(edits)?.apply_within(span, tree.text))
    };
    let comparisons: Option<Vec<_>> = operands.windows(2).map(comparison).collect();
    let candidate = Candidate::likely([subject.replace(whole, comparisons?.join(" AND "))]);
    Some(candidate.saying(error, |code| say::comparisons_do_not_chain(code)))
}
