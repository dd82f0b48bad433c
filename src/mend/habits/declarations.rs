//! Declarations, which SLS does without.

use super::pasted::without_statement;
use super::row::{Site, habit, rows};
use crate::diagnostics::messages;
use crate::mend::candidate::Candidate;
use crate::mend::draft::Draft;
use crate::mend::patterns::words::is_one_of;
use crate::source::{Edit, Span};
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind, Tree};
use crate::types::TypeId;

rows! {
    "START NAME @: @FLOAT_TYPE = next:NUMBER"
    | "START NAME @: @TYPE = -->"
    | "START var|let|const NAME @: @NAME = -->" =>
        "SLS has no declarations: remove `{word}`, since a variable takes the type of its value",
        "SLS no tiene declaraciones: quita `{word}`, porque una variable toma el tipo de su valor",
        habit("x = 1;").by(&[annotation]);
    "START @INT_TYPE [ ] $v=NAME = new ANY [ $n ] END ==> for ($new = 0; $new < $n; $new++) $v[$new] = 0"
    | "START @FLOAT_TYPE [ ] $v=NAME = new ANY [ $n ] END ==> for ($new = 0; $new < $n; $new++) $v[$new] = 0.0"
    | "START @BOOL_TYPE [ ] $v=NAME = new ANY [ $n ] END ==> for ($new = 0; $new < $n; $new++) $v[$new] = false"
    | "START @INT_TYPE $v=NAME [ $n ] = { 0 } END ==> for ($new = 0; $new < $n; $new++) $v[$new] = 0" =>
        "SLS has no declarations: fill the vector with `{sls}`",
        "SLS no tiene declaraciones: llena el vector con `{sls}`",
        habit("for (i = 0; i < 5; i++) v[i] = 0;");
    "START @unset:arraylist|list < NAME > $v=NAME = new NAME < maybe:NAME > ( ) ==> $v = []" =>
        "SLS has no `{word}` and no empty vector: count the items, starting with `{sls}`",
        "SLS no tiene `{word}` ni vectores vacíos: cuenta los elementos, empezando con `{sls}`",
        habit("n = 0;");
    "START @TYPE [ ]"
    | "START @TYPE|DECLARER maybe:TYPE NAME ["
    | "START @DECLARER TYPE [ ]"
    | "START @unset:dimension|dimensionar|dim NAME [|("
    | "START @unset:vector|arraylist|list|array < NAME > NAME" =>
        "SLS has no declarations: remove `{word}`, and write the vector in brackets or assign its items",
        "SLS no tiene declaraciones: quita `{word}` y escribe el vector entre corchetes, o asigna sus elementos",
        habit("v = [1, 2, 3]; w[0] = 1;").by(&[undeclared]);
    "START @TYPE|DECLARER maybe:TYPE|DECLARER maybe:TYPE NAME ="
    | "START @TYPE|DECLARER NAME , .. ="
    | "for ( @TYPE|DECLARER NAME =" =>
        "SLS has no declarations: remove `{word}`, and the assignment creates the variable",
        "SLS no tiene declaraciones: quita `{word}`, y la asignación crea la variable",
        habit("i = 0;").by(&[undeclared]);
    "START @unset:definir|declarar|declare NAME"
    | "START @dim NAME as"
    | "START @var NAME : ANY not:="
    | "START $x=NAME @: TYPE ;"
    | "START @TYPE|DECLARER NAME next:,"
    | "START @TYPE|DECLARER NAME END" =>
        "SLS has no declarations: remove this one, since assigning a value creates the variable",
        "SLS no tiene declaraciones: quita esta, porque asignar un valor ya crea la variable",
        habit("x = 0;").by(&[without_statement]);
}

messages! {
    first_store_creates_it() =>
        "SLS has no declarations: remove this one, since assigning an item creates the vector",
        "SLS no tiene declaraciones: quita esta, porque asignar un elemento ya crea el vector";
    decimals_take_a_point() => "decimals take a point, not a comma", "los decimales llevan punto, no coma";
    stays_a_float() =>
        "the `.0` keeps it a FLOAT, since a variable takes the type of its value",
        "el `.0` hace que siga siendo FLOAT, porque una variable toma el tipo de su valor";
    name_ignores_case(name) =>
        "SLS has no declarations, and `{name}` is one variable in any letter case: remove the type, and rename it",
        "SLS no tiene declaraciones, y `{name}` es la misma variable con mayúsculas o sin ellas: quita el tipo y cámbiale el nombre";
}

/// Keeps only the variables that get a value: `float a, v[2] = {1, 2};` leaves `v = {1.0, 2};`.
fn undeclared<'a>(Site { draft, tree, error, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let whole = tree.rest_of_statement(marked.first)?;
    let is_declared = |&token: &TokenId| {
        let is_type = tree.kind(token + 1).is_variable()
            || tree.kind(token + 1) == Kind::Greater
            || tree.kind(token + 1) == Kind::OpenBracket
                && is_one_of(tree.token_text(token), "TYPE");
        tree.kind(token).is_variable() && !is_type
    };
    let first = whole.tokens().skip(1).find(is_declared)?;
    // `End` and `end` would become one variable, since the system's names ignore case.
    let is_twin = |&(other, _): &(TokenId, _)| {
        tree.spelling(other) == tree.spelling(first)
            && tree.token_text(other) != tree.token_text(first)
    };
    if tree.kind(first) != Kind::Name && tree.names().any(|each| is_twin(&each)) {
        let headline = move |_: Option<&str>| {
            error.clone().reworded(error.code(), |_| name_ignores_case(tree.token_text(first)))
        };
        let name = draft.fresh_names(&[&format!("{}_1", tree.token_text(first))]).next()?;
        let uses = draft.occurrences(tree.token_text(first)).iter();
        let renamed = uses.map(|&each| draft.replace(Run::of(each), &name));
        let words = draft.remove(Run { first: whole.first, last: first - 1 });
        return Some(Candidate::likely(renamed.chain([words])).respelling().blaming(headline));
    }
    let is_float =
        (whole.first..first).any(|word| is_one_of(tree.token_text(word), "FLOAT_TYPE|real"));
    let mut candidate = Candidate::likely([]).giving_up([tree.span_of(whole.first, first - 1)]);
    let mut last_kept: Option<Span> = None;
    for part in declarators(tree, Run { first, ..whole })? {
        let operator = tree.outermost(part).find(|&token| tree.kind(token) == Kind::Assign);
        let is_empty = match operator {
            Some(operator) => {
                tree.token_text(operator + 1) == "new" && tree.kind(part.last) != Kind::CloseBrace
            }
            None => {
                tree.operand_from(part.first, Precedence::Prefix) == Some(part)
                    && !tree.run_has_effects(part)
            }
        };
        let span = tree.run_span(part);
        if is_empty {
            candidate = candidate.giving_up([span]);
            continue;
        }
        candidate.edits.push(match last_kept.replace(span) {
            Some(last) => Edit::replace(Span { start: last.end, end: span.start }, ", "),
            None => Edit::delete(Span { end: span.start, ..tree.run_span(whole) }),
        });
        if let Some(operator) = operator {
            let size =
                (operator > part.first + 1).then(|| tree.span_of(part.first + 1, operator - 1));
            candidate.edits.extend(size.map(Edit::delete));
            let value = Run { first: operator + 1, ..part };
            candidate = with_its_type(candidate.giving_up(size), draft, value, is_float);
        }
    }
    let Some(last) = last_kept else {
        let headline =
            |_: Option<&str>| error.clone().reworded(error.code(), |_| first_store_creates_it());
        candidate.edits = vec![draft.remove(tree.with_semicolon(whole))];
        return Some(candidate.blaming(headline));
    };
    candidate.edits.push(Edit::delete(Span { start: last.end, ..tree.run_span(whole) }));
    Some(candidate)
}

/// The parts of `a = 1, b`. Each starts with a name, so the comma of `10,5` parts nothing.
fn declarators(tree: &Tree, list: Run) -> Option<Vec<Run>> {
    let mut parts = tree.split_at_commas(list)?;
    parts.dedup_by(|later, earlier| {
        let goes_on = !tree.kind(later.first).is_variable();
        earlier.last = if goes_on { later.last } else { earlier.last };
        goes_on
    });
    Some(parts)
}

/// `x: float = 5`
fn annotation<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let value = tree.rest_of_statement(marked.last + 2)?;
    Some(with_its_type(Candidate::likely([draft.remove(marked)]), draft, value, true))
}

/// Adds the edits that keep `value` what its declaration meant: a point for each decimal comma, or
/// else, with `is_float`, a FLOAT for an INT.
fn with_its_type<'a>(
    mut candidate: Candidate<'a>,
    draft: &Draft,
    value: Run,
    is_float: bool,
) -> Candidate<'a> {
    let tree = draft.tree;
    let commas = tree.outermost(value).filter(|&token| tree.is_decimal_comma(token));
    let numbers = commas.map(|comma| Run { first: comma - 1, last: comma + 1 });
    let points: Vec<_> =
        numbers.map(|run| draft.replace(run, tree.run_text(run).replace(',', "."))).collect();
    let (edits, reason) = match as_float(draft, value).filter(|_| is_float) {
        _ if !points.is_empty() => (points, decimals_take_a_point()),
        Some(edit) => (vec![edit], stays_a_float()),
        None => return candidate,
    };
    candidate.edits.extend(edits.iter().cloned());
    candidate.giving_up(edits.iter().map(|edit| edit.span)).losing(reason)
}

/// Makes a FLOAT of a whole number, of the first item of a vector, or of an INT variable.
fn as_float(draft: &Draft, value: Run) -> Option<Edit> {
    let tree = draft.tree;
    let is_lead = |kind| matches!(kind, Kind::Minus | Kind::OpenBrace | Kind::OpenBracket);
    let token = value.tokens().find(|&token| !is_lead(tree.kind(token)))?;
    match tree.kind(token) {
        Kind::Int if tree.kind(token + 1).precedence().is_none() => {
            Some(draft.replace(Run::of(token), format!("{}.0", tree.token_text(token))))
        }
        Kind::Name if value == Run::of(token) && draft.type_of(value) == TypeId::INT => {
            Some(draft.before(token, "1.0 * "))
        }
        _ => None,
    }
}
