//! Operands and conditions of the wrong type.

use super::row::{Site, advice, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::mend::costs::LAST_RESORT;
use crate::mend::draft::Draft;
use crate::syntax::{Expr, Precedence, Run, StatementKind, TokenId, TokenKind as Kind, Tree};
use crate::types::TypeId;

rows! {
    "while ( @1 ) --> true" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::ConditionNotBool]);
    "( @$x:sum next:) ==> $x != 0"
    | "( @$x:sum next:) ==> $x != \"\""
    | "START @$x:sum next:; ==> $x != 0"
    | "@$x:sum next:? ==> $x != 0" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::ConditionNotBool]).costing(LAST_RESORT);
    "@not $x:value ==> $x == 0"
    | "@not $x:value ==> $x == \"\""
    | "LOGICAL @$x:sum not:COMPARISON ==> $x != 0"
    | "( @$x:sum next:LOGICAL ==> $x != 0"
    | "START .. = @$x:sum next:LOGICAL ==> $x != 0" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::OperandMismatch]).costing(LAST_RESORT);
    "TEXT + $a @- $b:power ==> ($a - $b)" =>
        "the number is joined to the text before the subtraction: write `{sls}`",
        "el número se une al texto antes de restar: escribe `{sls}`",
        advice(&[Code::OperandMismatch]);
    "ERROR" =>
        "a BOOL cannot be joined to text: write `{sls}`",
        "un BOOL no se puede unir a un texto: escribe `{sls}`",
        advice(&[Code::OperandMismatch]).by(&[spelt_out]);
    "ERROR" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::OperandMismatch]).by(&[converted_literal, size_of_vector]).costing(1);
    "ERROR" =>
        "{error}: to count it as 1 or 0, write `{sls}`",
        "{error}: para contarlo como 1 o 0, escribe `{sls}`",
        advice(&[Code::OperandMismatch]).by(&[counted]).costing(LAST_RESORT);
    "ERROR" =>
        "{error}: for one item of the vector, write `{sls}`",
        "{error}: para un elemento del vector, escribe `{sls}`",
        advice(&[Code::OperandMismatch]).by(&[item_of_vector]).costing(2);
    "$v:value . @NAME" =>
        "{error}: for one item of the vector, write `{sls}`",
        "{error}: para un elemento del vector, escribe `{sls}`",
        advice(&[Code::NotARecord]).by(&[field_of_item]).costing(2);
}

/// One operand of an operator that does not take the two.
struct Side {
    run: Run,
    own: TypeId,
    other: TypeId,
    operator: TokenId,
}

/// The right operand and then the left, of the error that covers `faulty`.
fn sides(draft: &Draft, faulty: Run) -> Option<[Side; 2]> {
    let tree = draft.tree;
    let notes = &draft.analysis.notes;
    // The error covers a chain only up to the operand at fault.
    let covers = |&expr: &_| tree.first(expr) == faulty.first && tree.last(expr) >= faulty.last;
    let (left_type, right) = match tree.expr(tree.all_compound_expressions().find(covers)?) {
        Expr::Chain(operands) => match *tree.children(operands) {
            [left, right, ..] if tree.last(right) == faulty.last => (notes.type_of(left), right),
            ref all => {
                let pair = all.windows(2).find(|pair| tree.last(pair[1]) == faulty.last)?;
                (notes.type_at(tree.operator_before(pair[0])), pair[1])
            }
        },
        Expr::Assign { value, .. } => (notes.type_at(tree.operator_before(value)), value),
        _ => return None,
    };
    let operator = tree.operator_before(right);
    let right_type = notes.type_of(right);
    Some([
        Side { run: draft.run_of(right), own: right_type, other: left_type, operator },
        Side {
            run: Run { last: operator - 1, ..faulty },
            own: left_type,
            other: right_type,
            operator,
        },
    ])
}

/// `"ok: " + ok`
fn spelt_out<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let is_joined = |side: &Side| match tree.kind(side.operator) {
        Kind::PlusAssign => side.run.first > side.operator,
        operator => operator == Kind::Plus,
    };
    let mut sides = sides(draft, marked)?.into_iter().filter(is_joined);
    let Side { run, .. } =
        sides.find(|side| (side.own, side.other) == (TypeId::BOOL, TypeId::STRING))?;
    Some(Candidate::likely(draft.around(run, "(", " ? \"true\" : \"false\")")))
}

/// `n += x > 0` and `n + ok`
fn counted<'a>(Site { draft, tree, error, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let is_counted = |side: &Side| {
        let is_written_out = side.run.tokens().all(|token| tree.kind(token).is_literal());
        side.own == TypeId::BOOL && side.other.is_number() && !is_written_out
    };
    let Side { run, operator, .. } = sides(draft, marked)?.into_iter().find(is_counted)?;
    let edits = match tree.kind(operator) {
        kind if kind.is_comparison() || kind.is_logical() => return None,
        kind if !kind.is_assignment() => draft.around(run, "(", " ? 1 : 0)"),
        _ if run.first < operator => return None,
        _ if tree.loosest_in(run) == Precedence::Ternary => draft.around(run, "(", ") ? 1 : 0"),
        _ => draft.around(run, "", " ? 1 : 0"),
    };
    Some(Candidate::likely(edits).quoting(error.span))
}

/// `n > "5"`, `ok == 1` and `s == 5`. Text is not ordered as numbers are, so `s > 5` has no edit.
fn converted_literal<'a>(
    Site { draft, tree, error, marked, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let converted = |Side { run, own, other, operator }| {
        let text = tree.run_text(run);
        let unquoted = text.trim_matches('"');
        let is_equality = matches!(tree.kind(operator), Kind::Equal | Kind::NotEqual);
        let new = match (own, other) {
            _ if run.first < run.last || !tree.kind(run.first).is_literal() => return None,
            (TypeId::STRING, _) if other.is_number() && unquoted.parse::<f64>().is_ok() => unquoted,
            (TypeId::STRING, TypeId::BOOL) if matches!(unquoted, "true" | "false") => unquoted,
            (TypeId::INT, TypeId::BOOL) if is_equality && text == "0" => "false",
            (TypeId::INT, TypeId::BOOL) if is_equality && text == "1" => "true",
            (TypeId::INT, TypeId::STRING) if is_equality => &format!("\"{text}\""),
            _ => return None,
        };
        Some(Candidate::likely([draft.replace(run, new)]).respelling().quoting(error.span))
    };
    sides(draft, marked)?.into_iter().find_map(converted)
}

/// The side that is a vector where one value is needed, and the counter of the loop around it.
fn lone_vector<'a>(draft: &Draft<'a>, faulty: Run) -> Option<(Side, &'a str)> {
    let is_vector = |ty| draft.analysis.checked.types.element(ty).is_some();
    let side = sides(draft, faulty)?
        .into_iter()
        .find(|side| is_vector(side.own) && !is_vector(side.other))?;
    Some((side, counter_around(draft, faulty.first)?))
}

/// Whether the operator is a comparison with the loop's counter, as in `i < v`.
fn bounds_counter(tree: &Tree, side: &Side, counter: &str) -> bool {
    let neighbours = [side.operator - 1, side.operator + 1].map(|token| tree.token_text(token));
    tree.kind(side.operator).is_comparison() && neighbours.contains(&counter)
}

fn size_of_vector<'a>(
    Site { draft, tree, error, marked, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let (side, counter) = lone_vector(draft, marked)?;
    bounds_counter(tree, &side, counter)
        .then(|| Candidate::likely(draft.around(side.run, "length(", ")")).quoting(error.span))
}

/// `total += v` in a loop. Beside a label, as in `"v: " + v`, the whole vector is meant.
fn item_of_vector<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let (side, counter) = lone_vector(draft, marked)?;
    let is_labelled = side.other == TypeId::STRING && tree.kind(side.operator) == Kind::Plus;
    (!bounds_counter(tree, &side, counter) && !is_labelled)
        .then(|| indexed(draft, side.run, counter))
}

/// `alumnos.nota` in a loop.
fn field_of_item<'a>(Site { draft, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let vector = found.named("v")?;
    Some(indexed(draft, vector, counter_around(draft, vector.first)?))
}

fn indexed<'a>(draft: &Draft, vector: Run, counter: &str) -> Candidate<'a> {
    Candidate::likely([draft.after(vector.last, format!("[{counter}]"))])
        .quoting(draft.tree.run_span(vector))
}

/// The counter of the innermost loop around `token`: the first variable of its header.
fn counter_around<'a>(draft: &Draft<'a>, token: TokenId) -> Option<&'a str> {
    let tree = draft.tree;
    let counters = tree.statements_around(token).filter_map(|statement| {
        let header = match statement.kind {
            StatementKind::For { start: Some(start), .. } => start,
            _ => statement.loop_condition()?,
        };
        draft.run_of(header).tokens().find(|&each| tree.names_variable(each))
    });
    counters.last().map(|counter| tree.token_text(counter))
}
