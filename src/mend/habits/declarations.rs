//! Declarations, which SLS does without.

use super::pasted::without_statement;
use super::row::{Site, habit, rows};
use crate::diagnostics::messages;
use crate::mend::candidate::Candidate;
use crate::mend::draft::Draft;
use crate::mend::patterns::words::is_one_of;
use crate::source::{Edit, Span};
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind};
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
        "SLS has no declarations: remove `{word}`, and write the vector in brackets or store into it",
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
        "SLS has no declarations: remove this one, since the first store creates the vector",
        "SLS no tiene declaraciones: quita esta, porque la primera asignación ya crea el vector";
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
        return Some(Candidate::likely(renamed.chain([words])).blaming(headline));
    }
    let is_float =
        (whole.first..first).any(|word| is_one_of(tree.token_text(word), "FLOAT_TYPE|real"));
    let mut edits = Vec::new();
    let mut last_kept: Option<Span> = None;
    for part in tree.split_at_commas(Run { first, ..whole })? {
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
        if is_empty {
            continue;
        }
        let span = tree.run_span(part);
        edits.push(match last_kept.replace(span) {
            Some(last) => Edit::replace(Span { start: last.end, end: span.start }, ", "),
            None => Edit::delete(Span { end: span.start, ..tree.run_span(whole) }),
        });
        if let Some(operator) = operator {
            let size = (operator > part.first + 1)
                .then(|| Run { first: part.first + 1, last: operator - 1 });
            edits.extend(size.map(|size| draft.replace(size, "")));
            edits.extend(as_float(draft, Run { first: operator + 1, ..part }).filter(|_| is_float));
        }
    }
    let Some(last) = last_kept else {
        let headline =
            |_: Option<&str>| error.clone().reworded(error.code(), |_| first_store_creates_it());
        return Some(
            Candidate::likely([draft.remove(tree.with_semicolon(whole))]).blaming(headline),
        );
    };
    edits.push(Edit::delete(Span { start: last.end, ..tree.run_span(whole) }));
    Some(Candidate::likely(edits))
}

/// `x: float = 5`
fn annotation<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let point = as_float(draft, tree.rest_of_statement(marked.last + 2)?);
    Some(Candidate::likely([draft.remove(marked)].into_iter().chain(point)))
}

/// Makes a FLOAT of a whole number, of the first item of a vector, or of an INT variable.
fn as_float(draft: &Draft, value: Run) -> Option<Edit> {
    let tree = draft.tree;
    let is_lead = |kind| matches!(kind, Kind::Minus | Kind::OpenBrace | Kind::OpenBracket);
    let token = value.tokens().find(|&token| !is_lead(tree.kind(token)))?;
    match tree.kind(token) {
        Kind::Int if tree.kind(token + 1).precedence().is_none() => Some(draft.after(token, ".0")),
        Kind::Name if value == Run::of(token) && draft.type_of(value) == TypeId::INT => {
            Some(draft.before(token, "1.0 * "))
        }
        _ => None,
    }
}
