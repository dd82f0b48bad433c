//! W0528: a division of INTs whose fraction was wanted.
//!
//! ```text
//! area = 1 / 2 * base * height;
//! percent = passed / total * 100;
//! capital += capital * (rate / 100);      if the trial run only ever gets 0
//! ```

use foldhash::HashSet;

use crate::diagnostics::{Code, Message, messages};
use crate::flow::Kinds;
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::run::Ending;
use crate::syntax::{Constant, Expr, ExprId, Precedence, TokenKind as Kind, Tree};

messages! {
    integer_division() =>
        "both sides are INT, so this division drops its fraction",
        "los dos operandos son INT, así que esta división pierde los decimales";
    make_one_a_float() =>
        "a division keeps its fraction only if one side is a FLOAT",
        "una división conserva los decimales solo si uno de los operandos es FLOAT";
}

pub fn check(program: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    let tree = program.tree;
    let mut warned = HashSet::default();
    let mut warn = |dividend: ExprId, divisor: ExprId, message: Message| {
        let span = tree.span(dividend).to(tree.span(divisor));
        if evidence.is_always(dividend, Kinds::INT)
            && evidence.is_always(divisor, Kinds::INT)
            && warned.insert(span.end)
        {
            warnings.raise(Warning::new(Code::IntegerDivision, span), |warning| {
                let (operand, edit) = match tree.expr(divisor) {
                    Expr::Literal(_) => (divisor, format!("{}.0", tree.text_of(divisor))),
                    _ => (dividend, format!("1.0 * {}", tree.text_of(dividend))),
                };
                warning
                    .saying(message)
                    .with_help(make_one_a_float())
                    .with_guess(tree.span(operand), edit)
                    .respelling()
            });
        }
    };
    let scaling =
        || program.chains.iter().filter(|&&chain| tree.precedence(chain) >= Precedence::Product);
    for terms in scaling().map(|&chain| tree.terms(chain)) {
        let factor = terms.get(2).copied().filter(|&third| tree.operator_of(third) == Kind::Star);
        if tree.operator_of(terms[1]) == Kind::Slash
            && drops_a_fraction(tree, terms[0], terms[1], factor)
        {
            warn(terms[0], terms[1], integer_division());
        }
        for &later in terms[1..]
            .iter()
            .filter(|&&later| matches!(tree.operator_of(later), Kind::Star | Kind::Caret))
        {
            if let Some((dividend, Kind::Slash, divisor)) = tree.binary(later)
                && drops_a_fraction(tree, dividend, divisor, Some(terms[0]))
            {
                warn(dividend, divisor, integer_division());
            }
        }
    }
    let Some(trial) = evidence.whole_run().filter(|trial| !trial.seen.zero_quotients.is_empty())
    else {
        return;
    };
    let rates = rates(program);
    for terms in scaling().map(|&chain| tree.terms(chain)) {
        for pair in terms.windows(2).filter(|pair| {
            tree.operator_of(pair[1]) == Kind::Slash && tree.number(pair[1]) == Some(PERCENT)
        }) {
            let divisor = tree.span(pair[1]);
            let zero =
                trial.seen.zero_quotients.iter().find(|(division, _)| division.end == divisor.end);
            let stalls_a_loop =
                matches!(trial.ending, Ending::Endless { whole, .. } if whole.overlaps(divisor));
            if let Some((_, message)) = zero.filter(|_| stalls_a_loop || rates.contains(&pair[1])) {
                warn(pair[0], pair[1], message.clone());
            }
        }
    }
}

const PERCENT: f64 = 100.0;

/// `factor` is what the quotient is multiplied by, if anything.
fn drops_a_fraction(
    tree: &Tree,
    dividend: ExprId,
    divisor: ExprId,
    factor: Option<ExprId>,
) -> bool {
    match (tree.number(dividend), tree.number(divisor)) {
        (Some(top), Some(bottom)) => {
            bottom != 0.0 && top % bottom != 0.0 && (factor.is_some() || top.abs() < bottom.abs())
        }
        // `n / 10 * 10` rounds down on purpose.
        (_, Some(_)) => false,
        _ => factor.is_some_and(|factor| {
            tree.number(factor) == Some(PERCENT)
                || tree.constant(factor) == Some(Constant::Float(1.0))
        }),
    }
}

/// The divisors of the quotients that scale some other amount: `r / 100 * x`, `x * (1 + r / 100)`,
/// or `rate = r / 100;` and then `x * rate`. The hundreds in `n / 100 * 100` scale nothing.
fn rates(program: &Program) -> HashSet<ExprId> {
    let tree = program.tree;
    let mut divisors = HashSet::default();
    for terms in program
        .chains
        .iter()
        .filter(|&&chain| tree.precedence(chain) == Precedence::Product)
        .map(|&chain| tree.terms(chain))
    {
        let multiplies = |&term: &ExprId| term == terms[0] || tree.operator_of(term) == Kind::Star;
        if terms
            .iter()
            .copied()
            .filter(multiplies)
            .filter(|&factor| !tree.is_constant(factor))
            .count()
            < 2
        {
            continue;
        }
        // Dividing last, as in `x * r / 100`, is the right way with INTs, so it gets no warning.
        divisors.extend(terms.windows(2).filter(|pair| multiplies(&pair[1])).map(|pair| pair[0]));
        for factor in terms.iter().copied().filter(multiplies) {
            let parts = |expr| tree.terms(expr).iter().copied().chain([expr]).collect::<Vec<_>>();
            let stored = |part| {
                tree.variable(part).and_then(|name| program.writes(name).next()?.new_value())
            };
            let values =
                parts(factor).into_iter().flat_map(|part| stored(part).map_or(vec![part], parts));
            divisors.extend(values.filter_map(|value| tree.terms(value).last().copied()));
        }
    }
    divisors
}
