//! Operators that do not give what they seem to.

use super::code::{number, text_of};
use super::warnings::Warnings;
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Expr, ExprId, Precedence, TokenKind as Kind, Tree};
use crate::types::{MESSAGE_WIDTH, TypeId};

pub fn check(analysis: &Analysis, warnings: &mut Warnings) {
    let tree = &analysis.tree;
    for expr in tree.all_compound_expressions() {
        match tree.expr(expr) {
            Expr::Chain(operands) => {
                let operands = tree.children(operands);
                operands[1..].iter().for_each(|&right| operation(analysis, right, warnings));
                match tree.precedence(expr) {
                    Precedence::Sum => sum_after_text(analysis, operands, warnings),
                    Precedence::Product => integer_division(analysis, operands, warnings),
                    Precedence::Power => power(tree, expr, operands, warnings),
                    _ => {}
                }
            }
            Expr::Assign { value, .. } => operation(analysis, value, warnings),
            _ => {}
        }
    }
}

/// Looks at the binary operator before `right`.
fn operation(analysis: &Analysis, right: ExprId, warnings: &mut Warnings) {
    let Analysis { tree, notes, checked, .. } = analysis;
    let (operator, ty) = (tree.operator_before(right), notes.type_of(right));
    let span = tree.token_span(operator);
    match tree.kind(operator) {
        Kind::Slash | Kind::Percent | Kind::SlashAssign if number(tree, right) == Some(0.0) => {
            warnings.add(Code::LiteralZeroDivisor, tree.span(right), |code, span| {
                Diagnostic::new(code, span, say::division_by_zero())
                    .with_help(say::stops_the_program())
            });
        }
        Kind::Less | Kind::Greater
            if (ty == TypeId::BOOL || ty.is_compound())
                && notes.type_at(operator) == TypeId::BOOL =>
        {
            warnings.add(Code::OddOrdering, span, |code, span| {
                let found = checked.types.spell(ty, &checked.names, MESSAGE_WIDTH);
                Diagnostic::new(code, span, say::odd_ordering(tree.spelling(operator), found))
                    .with_help(say::compare_parts_instead())
            });
        }
        Kind::Equal if tree.token_text(operator) != "==" => {
            warnings.add(Code::SplitEquals, span, |code, span| {
                Diagnostic::new(code, span, say::split_equals())
                    .with_help(say::join_equals())
                    .with_guess(span, "==")
            })
        }
        _ => {}
    }
}

/// `"sum: " + a + b`.
fn sum_after_text(
    Analysis { tree, notes, .. }: &Analysis,
    operands: &[ExprId],
    warnings: &mut Warnings,
) {
    for window in operands.windows(3) {
        let &[label, first, second] = window else { continue };
        let adds = |operand| {
            notes.type_of(operand).is_number()
                && notes.type_at(tree.operator_before(operand)) == TypeId::STRING
        };
        let announces_a_value =
            || text_of(tree, label).trim_end_matches('"').ends_with([' ', ':', '=', '$']);
        if tree.literal_kind(label) == Some(Kind::String)
            && adds(first)
            && adds(second)
            && announces_a_value()
        {
            warnings.add(
                Code::SumAfterText,
                tree.span(first).to(tree.span(second)),
                |code, span| {
                    let sum = format!("({})", &tree.text[span.range()]);
                    Diagnostic::new(code, span, say::sum_after_text()).with_guess(span, sum)
                },
            );
        }
    }
}

/// `1 / 2 * base`, or `passed / total * 100`.
fn integer_division(
    Analysis { tree, notes, .. }: &Analysis,
    operands: &[ExprId],
    warnings: &mut Warnings,
) {
    let (dividend, divisor) = (operands[0], operands[1]);
    let slash = tree.operator_before(divisor);
    if tree.kind(slash) != Kind::Slash || notes.type_at(slash) != TypeId::INT {
        return;
    }
    let (first, last) = (tree.first(dividend), tree.last(divisor));
    let is_grouped = first > 0
        && tree.kind(first - 1) == Kind::OpenParen
        && tree.kind(last + 1) == Kind::CloseParen;
    let after = last + 1 + u32::from(is_grouped);
    let factor = (tree.kind(after) == Kind::Star).then(|| after + 1);
    let loses_its_fraction = match (number(tree, dividend), number(tree, divisor)) {
        (Some(top), Some(bottom)) => {
            let is_factor = factor.is_some()
                || is_grouped
                    && first > 1
                    && matches!(tree.kind(first - 2), Kind::Star | Kind::Caret);
            bottom != 0.0 && top % bottom != 0.0 && (is_factor || top.abs() < bottom.abs())
        }
        (_, Some(_)) => false,
        _ => {
            factor.is_some_and(|factor| matches!(tree.token_text(factor), "100" | "100.0" | "1.0"))
        }
    };
    if loses_its_fraction {
        warnings.say(Code::IntegerDivision, tree.span_of(first, last), || {
            (
                say::integer_division(),
                say::make_one_a_float(text_of(tree, dividend), text_of(tree, divisor)),
            )
        });
    }
}

/// `-x ^ 2` and `2 ^ 3 ^ 2`, which mathematics reads the other way.
fn power(tree: &Tree, whole: ExprId, operands: &[ExprId], warnings: &mut Warnings) {
    let text = |at: usize| text_of(tree, operands[at]);
    if operands.len() > 2 {
        warnings.say(Code::SurprisingPower, tree.span(whole), || {
            let [left, right] = [
                format!("({} ^ {}) ^ {}", text(0), text(1), text(2)),
                format!("{} ^ ({} ^ {})", text(0), text(1), text(2)),
            ];
            (say::power_is_read_as(&left), say::write_either(right, left))
        });
    } else if let Expr::Prefix(base) = tree.expr(operands[0])
        && tree.kind(tree.first(whole)) == Kind::Minus
        && number(tree, base) != Some(1.0)
        && number(tree, operands[1]).is_none_or(|exponent| exponent % 2.0 != 1.0)
    {
        warnings.say(Code::SurprisingPower, tree.span(whole), || {
            let [read, meant] = [
                format!("({}) ^ {}", text(0), text(1)),
                format!("-({} ^ {})", text_of(tree, base), text(1)),
            ];
            (say::power_is_read_as(&read), say::write_either(meant, read))
        });
    }
}
