//! The operators of other languages: `&&`, `!`, `**`, `%=` and the like.

use super::comparisons;
use crate::diagnostics::{Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::syntax::{Precedence, Run, TokenKind as Kind};

/// For the less likely of two readings.
const SECOND_READING_COST: i32 = 2;

pub fn foreign<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let tree = subject.tree;
    let run = tree.run_at(error.span);
    let typed: String = run.tokens().map(|token| tree.token_text(token)).collect();
    let plainly = |meant: &str| Candidate::likely([subject.replace_spaced(run, meant)]);
    // The edit gives another foreign operator, which a follow-up edit then translates.
    let by_way_of = |foreign: &str| {
        let left = tree.operand_before(run.first, Precedence::Comparison)?;
        let right = tree.operand_from(run.last + 1, Precedence::Comparison)?;
        let (typed, focus) = (tree.run_text(run), tree.span_of(left.first, right.last));
        Some(
            plainly(foreign)
                .quoting(focus)
                .saying(error, move |code| say::no_such_operator(typed, code)),
        )
    };
    Vec::from_iter(match typed.as_str() {
        "<=" | ">=" if run.first == run.last => {
            comparisons::or_equal(subject, run.first).map(|(whole, edits)| {
                let typed = tree.run_text(run);
                Candidate::likely(edits)
                    .quoting(tree.run_span(whole))
                    .saying(error, move |code| say::no_such_operator(typed, code))
            })
        }
        "<=" | "=<" => by_way_of("<="),
        ">=" | "=>" => by_way_of(">="),
        "&&" => Some(plainly("AND")),
        "||" => Some(plainly("OR")),
        "&" => Some(plainly("AND")),
        "|" => Some(plainly("OR")),
        "<>" | "!==" => Some(plainly("!=")),
        "===" => Some(plainly("==")),
        "==" => {
            let assigns = plainly("=").saying(error, |_| say::one_too_many("="));
            let is_statement =
                tree.operand_before(run.first, Precedence::Prefix).is_some_and(|target| {
                    tree.starts_line(target.first)
                        || tree.kind_before(target.first) == Kind::Semicolon
                });
            return if is_statement {
                vec![assigns, plainly("==").costing(SECOND_READING_COST)]
            } else {
                vec![plainly("==")]
            };
        }
        "!" => return negation(subject, run, error),
        "**" => power(subject, run),
        "%=" | "^=" => compound(subject, run, error),
        _ => None,
    })
}

/// `!ok`, but also `a =! b`, `a ! = b` and the factorial `n!`.
fn negation<'a>(subject: &'a Subject<'a>, mark: Run, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let (tree, token) = (subject.tree, mark.first);
    let not_equal = |run: Run| {
        let typed = tree.run_text(run);
        Candidate::likely([subject.replace(run, "!=")])
            .saying(error, move |_| say::no_such_operator(typed, "!="))
    };
    let not = Candidate::likely([subject.replace_spaced(mark, "NOT")]);
    if tree.follows_operand(token) {
        let is_split = tree.kind(token + 1) == Kind::Assign;
        return Vec::from_iter(is_split.then(|| not_equal(Run { first: token, last: token + 1 })));
    } else if tree.kind_before(token) != Kind::Assign || !tree.is_glued(token) {
        return vec![not];
    }
    let target = tree.operand_before(token - 1, Precedence::Prefix);
    let is_in_condition = target.is_some_and(|target| {
        let before = tree.kind_before(target.first);
        before == Kind::OpenParen || before.precedence().is_some() || before.is_assignment()
    });
    match is_in_condition {
        true => {
            vec![not_equal(Run { first: token - 1, last: token }), not.costing(SECOND_READING_COST)]
        }
        false => vec![not],
    }
}

/// `**` groups from the right and before a sign, and `^` does neither.
fn power<'a>(subject: &'a Subject<'a>, operator: Run) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let base = tree.operand_before(operator.first, Precedence::Prefix)?;
    let mut exponent = tree.operand_from(operator.last + 1, Precedence::Power)?;
    let is_power = |token| tree.kind(token) == Kind::Star && tree.kind(token + 1) == Kind::Star;
    let mut edits = vec![subject.replace(operator, "^")];
    let is_chained = is_power(exponent.last + 1);
    if is_chained {
        while is_power(exponent.last + 1) {
            exponent.last = tree.operand_from(exponent.last + 3, Precedence::Power)?.last;
        }
        edits.extend(subject.around(exponent, "(", ")"));
    }
    let is_signed =
        tree.kind_before(base.first).is_prefix_operator() && !tree.follows_operand(base.first - 1);
    if is_signed {
        edits.extend(subject.around(Run { first: base.first, last: exponent.last }, "(", ")"));
    }
    let focus = tree.span_of(base.first - u32::from(is_signed), exponent.last);
    Some(Candidate::likely(edits).quoting(focus))
}

/// `n %= 2`.
fn compound<'a>(
    subject: &'a Subject<'a>,
    operator: Run,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let target = tree
        .operand_before(operator.first, Precedence::Prefix)
        .filter(|&run| !tree.run_has_effects(run))?;
    let value = tree.operand_from(operator.last + 1, Precedence::Assignment)?;
    let takes_the_whole_value =
        !matches!(tree.kind(value.last + 1), Kind::Question | Kind::Invalid)
            && tree.kind_before(target.first).precedence().is_none();
    let (applied, right) =
        (tree.token_text(operator.first), tree.as_operand(value, Precedence::Power));
    let edit = subject.replace(
        Run { first: operator.first, last: value.last },
        format!("= {} {applied} {right}", tree.run_text(target)),
    );
    let typed = tree.run_text(operator);
    let candidate = Candidate::likely([edit]).quoting(tree.span_of(target.first, value.last));
    takes_the_whole_value
        .then(|| candidate.saying(error, move |code| say::no_such_operator(typed, code)))
}
