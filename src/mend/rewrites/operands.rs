//! Operands and conditions of the wrong type.

use super::comparisons;
use super::places::counter_around;
use crate::diagnostics::{Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::syntax::{Expr, ExprId, Precedence, Run, TokenId, TokenKind as Kind};
use crate::types::TypeId;

/// More than an `=` for a `==` costs, since that is the likelier cause where it is one.
const COMPARING_COST: i32 = 24;

/// `if (total)`. An `=` there is a slip, which the search finds.
pub fn condition<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let run = subject.tree.run_at(error.span);
    let candidate = compared(subject, run, run, true)?;
    Some(candidate.saying(error, |code| say::with_advice(error.headline(), code)))
}

/// Makes `whole` a test of whether `value` is anything but 0 or empty, or the opposite test.
fn compared<'a>(subject: &Subject, whole: Run, value: Run, is_set: bool) -> Option<Candidate<'a>> {
    let (tree, operator) = (subject.tree, if is_set { "!=" } else { "==" });
    let operand = tree.as_operand(value, Precedence::Comparison);
    let text = match subject.type_of(value) {
        _ if value.tokens().any(|token| tree.kind(token).is_assignment()) => return None,
        TypeId::INT if whole == value && tree.run_text(value) == "1" => "true".to_owned(),
        TypeId::INT | TypeId::FLOAT => format!("{operand} {operator} 0"),
        TypeId::STRING => format!("{operand} {operator} \"\""),
        _ => return None,
    };
    Some(Candidate::likely([subject.replace(whole, text)]).costing(COMPARING_COST))
}

pub fn mismatch<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let (tree, run) = (subject.tree, subject.tree.run_at(error.span));
    // The error covers a chain only up to the operand at fault.
    let faulty = tree
        .all_compound_expressions()
        .filter(|&expr| tree.first(expr) == run.first)
        .find(|&expr| tree.last(expr) >= run.last);
    match faulty.map(|expr| (expr, tree.expr(expr))) {
        Some((_, Expr::Prefix(operand))) if tree.kind(run.first) == Kind::Not => {
            Vec::from_iter(negation(subject, run, operand, error))
        }
        Some((chain, Expr::Chain(operands))) => {
            let operands: Vec<_> =
                tree.children(operands).iter().map(|&operand| subject.run_of(operand)).collect();
            let Some(at) =
                operands.iter().position(|operand| operand.last == run.last).filter(|&at| at > 0)
            else {
                return Vec::new();
            };
            let left = Run { first: run.first, last: operands[at - 1].last };
            let left_type = if at == 1 {
                subject.type_of(left)
            } else {
                subject.analysis.notes.type_at(operands[at - 1].first - 1)
            };
            let clash = Clash { subject, error, left, left_type, right: operands[at] };
            let by_level = match tree.precedence(chain) {
                Precedence::Comparison | Precedence::Equality if at > 1 => {
                    comparisons::unchained(subject, &operands, error)
                }
                Precedence::And | Precedence::Or => clash.logical(operands[at - 1]),
                Precedence::Sum if at > 1 => clash.difference_after_text(&operands, at),
                _ => None,
            };
            by_level.into_iter().chain(clash.conversions()).collect()
        }
        Some((_, Expr::Assign { target, value })) => {
            let (left, right) = (subject.run_of(target), subject.run_of(value));
            let left_type = subject.analysis.notes.type_at(tree.operator_before(value));
            Clash { subject, error, left, left_type, right }.conversions()
        }
        _ => Vec::new(),
    }
}

/// `NOT a == b` and `NOT n`.
fn negation<'a>(
    subject: &'a Subject<'a>,
    run: Run,
    operand: ExprId,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let comparison = tree.operand_from(run.first + 1, Precedence::And)?;
    if tree.loosest_in(comparison) > Precedence::Comparison {
        let candidate = compared(subject, run, subject.run_of(operand), false)?;
        return Some(candidate.saying(error, |code| say::with_advice(error.headline(), code)));
    }
    let candidate = Candidate::likely(subject.around(comparison, "(", ")"))
        .quoting(tree.span_of(run.first, comparison.last));
    Some(candidate.saying(error, |code| say::not_binds_tightly(code)))
}

/// A binary operator that does not take its operands.
struct Clash<'a> {
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
    left: Run,
    left_type: TypeId,
    right: Run,
}

impl<'a> Clash<'a> {
    fn operator(&self) -> TokenId {
        self.right.first - 1
    }

    /// `x == 1 OR 2`, and `ok AND n`. `previous` is the operand before the operator.
    fn logical(&self, previous: Run) -> Option<Candidate<'a>> {
        let (subject, tree, error) = (self.subject, self.subject.tree, self.error);
        let comparison = tree.outermost(previous).find(|&token| tree.kind(token).is_comparison());
        if let Some(operator) = comparison.filter(|_| tree.kind(self.right.first).is_literal()) {
            let lead = format!("{} ", tree.run_text(Run { first: previous.first, last: operator }));
            let (word, focus) =
                (tree.spelling(self.operator()), tree.span_of(previous.first, self.right.last));
            let candidate =
                Candidate::likely([subject.before(self.right.first, lead)]).quoting(focus);
            return Some(candidate.saying(error, move |code| say::each_side_compares(word, code)));
        }
        let odd = if self.left_type == TypeId::BOOL { self.right } else { self.left };
        let candidate = compared(subject, odd, odd, true)?.quoting(error.span);
        Some(candidate.saying(error, |code| say::with_advice(error.headline(), code)))
    }

    /// `"a" + n - 1`, where `operands[at]` is the `1`.
    fn difference_after_text(&self, operands: &[Run], at: usize) -> Option<Candidate<'a>> {
        let subject = self.subject;
        let is_number = |operand: &&Run| subject.type_of(**operand).is_number();
        let first = operands[1..at].iter().rev().take_while(is_number).last()?.first;
        let last = operands[at..].iter().take_while(is_number).last()?.last;
        let candidate = Candidate::likely(subject.around(Run { first, last }, "(", ")"));
        (self.left_type == TypeId::STRING)
            .then(|| candidate.saying(self.error, |code| say::text_is_joined_first(code)))
    }

    /// One side made into what the other needs.
    fn conversions(&self) -> Vec<Candidate<'a>> {
        let right_type = self.subject.type_of(self.right);
        let sides =
            [(self.right, right_type, self.left_type), (self.left, self.left_type, right_type)];
        sides.into_iter().filter_map(|(run, own, other)| self.converted(run, own, other)).collect()
    }

    fn converted(&self, run: Run, own: TypeId, other: TypeId) -> Option<Candidate<'a>> {
        let (subject, tree, error) = (self.subject, self.subject.tree, self.error);
        let (types, text, operator) =
            (&subject.analysis.checked.types, tree.run_text(run), tree.kind(self.operator()));
        let joins_text =
            other == TypeId::STRING && matches!(operator, Kind::Plus | Kind::PlusAssign);
        let is_target = run == self.left && operator.is_assignment();
        let replaced = |new: String| Candidate::likely([subject.replace(run, new)]);
        let advised = |new: &str| {
            replaced(new.to_owned())
                .quoting(error.span)
                .saying(error, |code| say::with_advice(error.headline(), code))
        };
        let unquoted =
            (run.first == run.last && own == TypeId::STRING).then(|| text.trim_matches('"'));
        match (own, other) {
            (TypeId::BOOL, _) if joins_text && !is_target => {
                let spelt = format!(
                    "({} ? \"true\" : \"false\")",
                    tree.as_operand(run, Precedence::Ternary)
                );
                Some(replaced(spelt).saying(error, |code| say::bool_is_not_text(code)))
            }
            _ if types.element(own).is_some() && types.element(other).is_none() => {
                let counter = counter_around(subject, run.first)?;
                let candidate =
                    Candidate::likely([subject.after(run.last, format!("[{counter}]"))])
                        .quoting(tree.run_span(run));
                Some(candidate.saying(error, move |code| say::whole_vector(text, code)))
            }
            (TypeId::STRING, _) if other.is_number() => {
                unquoted.filter(|digits| digits.parse::<f64>().is_ok()).map(advised)
            }
            (TypeId::STRING, TypeId::BOOL) => {
                unquoted.filter(|word| ["true", "false"].contains(word)).map(advised)
            }
            (TypeId::INT, TypeId::BOOL) if operator.is_comparison() => ["0", "1"]
                .iter()
                .position(|&digit| digit == text)
                .map(|truth| advised(["false", "true"][truth])),
            (TypeId::INT, TypeId::STRING)
                if operator.is_comparison()
                    && tree.kind(run.first).is_number()
                    && run.first == run.last =>
            {
                Some(advised(&format!("\"{text}\"")))
            }
            _ => None,
        }
    }
}
