//! `<=` and `>=`, and comparisons that are chained or cut short.

use super::row::{Site, advice, habit, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::mend::draft::Draft;
use crate::source::Edit;
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind};

rows! {
    "$a:sum @$o=<|>|<=|>= $b:sum @$p=<|>|<=|>= $c:sum ==> $a $o $b AND $b $p $c" =>
        "comparisons do not chain: write `{sls}`",
        "las comparaciones no se encadenan: escribe `{sls}`",
        habit("a < b AND b < c").explaining(&[Code::OperandMismatch]);
    "$a:sum $o=COMPARISON $b:sum @$w=LOGICAL $p=COMPARISON $c:sum ==> $a $o $b $w $a $p $c"
    | "ENDING @LOGICAL COMPARISON" =>
        "each side of `{word}` must be a whole comparison: `{sls}`",
        "cada lado de `{word}` debe ser una comparación completa: `{sls}`",
        habit("x > 0 AND x < 5");
    "$a:sum @== $b:sum @== $c:sum ==> $a == $b AND $b == $c" =>
        "comparisons do not chain: write `{sls}`",
        "las comparaciones no se encadenan: escribe `{sls}`",
        advice(&[Code::OperandMismatch]);
    "$a:sum $o=COMPARISON $b:sum @$w=LOGICAL $c=NUMBER|TEXT ==> $a $o $b $w $a $o $c" =>
        "each side of `{word}` must be a whole comparison: `{sls}`",
        "cada lado de `{word}` debe ser una comparación completa: `{sls}`",
        advice(&[Code::OperandMismatch]);
    "@$w=not $a:sum $o=COMPARISON $b:sum ==> $w ($a $o $b)" =>
        "`NOT` applies only to the value right after it, not to the whole comparison: write `{sls}`",
        "`NOT` solo se aplica al valor que le sigue, no a toda la comparación: escribe `{sls}`",
        advice(&[Code::OperandMismatch]);
}

pub fn without_equal<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let (whole, edits) = or_equal(draft, marked.first)?;
    Some(Candidate::likely(edits).respelling().quoting(tree.run_span(whole)))
}

/// The comparison whose `<=` or `>=` is at `operator`, and the edits that restate it.
pub fn or_equal(draft: &Draft, operator: TokenId) -> Option<(Run, Vec<Edit>)> {
    let tree = draft.tree;
    let left = tree.operand_before(operator, Precedence::Comparison)?;
    let right = tree.operand_from(operator + 1, Precedence::Comparison)?;
    let is_ordering = |kind| matches!(kind, Kind::Less | Kind::Greater);
    let is_chain =
        is_ordering(tree.kind_before(left.first)) || is_ordering(tree.kind(right.last + 1));
    (!is_chain).then(|| (Run { first: left.first, last: right.last }, strictly(draft, left, right)))
}

/// The edits that say `left <= right` or `left >= right` with `<` or `>`: `i < 3` for
/// `i <= 2` between INTs, and otherwise `NOT (x > y)`.
fn strictly(draft: &Draft, left: Run, right: Run) -> Vec<Edit> {
    let tree = draft.tree;
    let operator = left.last + 1;
    let (strict, opposite, step) = match tree.kind(operator) {
        Kind::Less => ("<", ">", 1),
        _ => (">", "<", -1),
    };
    let whole = Run { first: left.first, last: right.last };
    // `x >= 4,5` has a decimal comma, so its `4` is no whole operand.
    if tree.is_decimal_comma(right.last + 1) {
        let number = Run { first: right.last, last: right.last + 2 };
        let [opening, closing] = draft.around(whole.covering(number), "NOT (", ")");
        let with_point = draft.replace(number, tree.run_text(number).replace(',', "."));
        return vec![opening, draft.replace(Run::of(operator), opposite), with_point, closing];
    }
    let is_number = |run: Run| run.first == run.last && tree.kind(run.first) == Kind::Int;
    let (moved, step) =
        if is_number(left) && !is_number(right) { (left, -step) } else { (right, step) };
    if draft.facts().compares_integers(operator)
        && let Some(edit) = shifted(draft, moved, step)
    {
        return vec![draft.replace(Run::of(operator), strict), edit];
    }
    let [opening, closing] = draft.around(whole, "NOT (", ")");
    vec![opening, draft.replace(Run::of(operator), opposite), closing]
}

/// Adds `step` to an INT expression, in the number that ends it if there is one. `None` if that
/// could overflow.
fn shifted(draft: &Draft, operand: Run, step: i64) -> Option<Edit> {
    let tree = draft.tree;
    let last = operand.last;
    let term = |number: i64| match number {
        0 => String::new(),
        _ => format!(" {} {}", if number < 0 { '-' } else { '+' }, number.unsigned_abs()),
    };
    let is_safe = draft.facts().is_far_from_limits(operand);
    let sign = tree.kind_before(last);
    let is_term = last == operand.first
        || matches!(sign, Kind::Plus | Kind::Minus)
            && (last == operand.first + 1 || tree.follows_operand(last - 1));
    let Some(digits) = tree.token_text(last).parse::<i64>().ok().filter(|_| is_term) else {
        return is_safe.then(|| draft.after(last, term(step)));
    };
    let number = if last > operand.first && sign == Kind::Minus { -digits } else { digits };
    let sum = number.checked_add(step).filter(|&sum| sum > i64::MIN)?;
    if last <= operand.first + 1 {
        return Some(draft.replace(operand, sum.to_string()));
    }
    // The term takes the space before it along, but no comment.
    let is_plain = tree.gap_before(last - 1).trim().is_empty();
    let start = if is_plain { draft.after(last - 2, "") } else { draft.before(last - 1, "") };
    let old_term = start.span.to(tree.token_span(last));
    (is_safe || sum.abs() < number.abs()).then(|| Edit::replace(old_term, term(sum)))
}
