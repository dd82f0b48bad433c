//! Assignments that are reversed, chained or multiple, or that lack what must come before them.

use super::row::{NO_VALUE, Site, advice, habit, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::mend::costs::LAST_RESORT;
use crate::syntax::{Precedence, Run, StatementKind, TokenKind as Kind};
use crate::types::TypeId;

rows! {
    "START @[ $a , $b @] = [ $c , $d ] ==> $a, $b = $c, $d" =>
        "one `=` sets only one variable: remove the brackets, and assign them one after another",
        "un `=` da valor a una sola variable: quita los corchetes y asígnalas una tras otra",
        habit("aux = a; a = b; b = aux;").explaining(&[Code::NotAPlace]);
    [MultipleAssignment] "NAME|] , .. @=" =>
        "one `=` sets only one variable: write `{sls}`",
        "un `=` da valor a una sola variable: escribe `{sls}`",
        habit("aux = a; a = b; b = aux;").by(&[one_by_one]);
    [NotAPlace] "START not:if|while|for|else $a @= next:NAME $x:value END ==> $x = $a"
    | [NotAPlace] "START NUMBER|TEXT @="
    | [NotAPlace] "START ANY +|-|*|/ ANY @=" =>
        "the variable goes on the left of `=`, and its new value on the right",
        "la variable va a la izquierda de `=`, y su nuevo valor, a la derecha",
        habit("x = a + b;");
    [ChainedAssignment] "if|while ( .. @= .. LOGICAL .. =" =>
        "`=` assigns: to compare, write `==` for each one",
        "`=` asigna: para comparar, escribe `==` en lugar de cada uno",
        habit("if (x == 1 AND y == 2)").by(&[as_comparisons]);
    [ChainedAssignment] "? .. : $x:value @= $y END ==> ($x = $y)" =>
        "an assignment after `:` needs parentheses: write `{sls}`",
        "una asignación después de `:` necesita paréntesis: escribe `{sls}`",
        habit("c = b < 5 ? (b = 2) : (b = 4);");
    "= $x:value @= $y=NUMBER|TEXT|true|false END ==> ($x = $y)" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::ChainedAssignment]);
    // With anything but a literal, the second `=` may as well be a `==`.
    "= $x:value @= $y END ==> ($x = $y)" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::ChainedAssignment]).costing(LAST_RESORT);
    "ERROR" =>
        "`#define` is only a comment in SLS: write `{sls}`",
        "en SLS `#define` es solo un comentario: escribe `{sls}`",
        advice(NO_VALUE).by(&[defined]);
    "ERROR" =>
        "`{word}` has no value yet: start it with `{sls}`",
        "`{word}` todavía no tiene valor: iníciala con `{sls}`",
        advice(&[Code::NoValue]).by(&[starting_value]).costing(LAST_RESORT);
}

/// `a, b = 1, 2;` and `a, b = b, a;`. A value that an earlier store would change is saved first.
fn one_by_one<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let StatementKind::Expression(expr) = tree.statements_around(marked.first).last()?.kind else {
        return None;
    };
    let whole = draft.run_of(expr);
    let targets = tree.split_at_commas(Run { last: marked.first - 1, ..whole })?;
    let mut values = tree.split_at_commas(Run { first: marked.last + 1, ..whole })?;
    if let [only] = values[..]
        && only.tokens().all(|token| tree.kind(token).is_literal())
    {
        values.resize(targets.len(), only);
    }
    let reads = |run: Run, changed: &[Run]| {
        run.tokens().any(|token| {
            changed.iter().any(|place| tree.token_text(place.first) == tree.token_text(token))
        })
    };
    let mut spares = draft.fresh_names(&["aux"]);
    let (mut saves, mut stores) = (Vec::new(), Vec::new());
    for (at, (&target, &value)) in targets.iter().zip(&values).enumerate() {
        if reads(Run { first: target.first + 1, ..target }, &targets[..at])
            || tree.run_has_effects(value)
        {
            return None;
        }
        let mut source = tree.run_text(value).to_owned();
        if reads(value, &targets[..at]) {
            let spare = spares.next()?;
            saves.push(format!("{spare} = {source}"));
            source = spare;
        }
        stores.push(format!("{} = {source}", tree.run_text(target)));
    }
    // A body without braces must stay one statement.
    let is_body = matches!(tree.kind_before(whole.first), Kind::CloseParen | Kind::Else | Kind::Do)
        && tree.may_start_statement(whole.first);
    let text = [saves, stores].concat().join(if is_body { ", " } else { "; " });
    Some(Candidate::likely([draft.replace(whole, text)]))
}

/// Each `=` of a condition.
fn as_comparisons<'a>(Site { draft, tree, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let opening = found.with_context.first + 1;
    let inside = Run { first: opening + 1, last: tree.partner(opening)? - 1 };
    let signs = tree.outermost(inside).filter(|&token| tree.kind(token) == Kind::Assign);
    let edits = signs.map(|sign| draft.replace(Run::of(sign), "=="));
    Some(Candidate::likely(edits).quoting(tree.run_span(inside)))
}

/// The assignment that C's `#define N 5` stands for. `N` may have been copied on since.
fn defined<'a>(Site { draft, tree, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    tree.comments.iter().find_map(|comment| {
        let (name, value) =
            tree.text[comment.span.range()].strip_prefix("#define ")?.split_once(' ')?;
        let is_unset = !draft.is_assigned(*draft.occurrences(name).first()?);
        let edit = draft.statement_before(comment.before, &format!("{name} = {};", value.trim()));
        is_unset.then(|| Candidate::likely([edit]))
    })
}

/// `total += x;` with no `total = 0;` before the loops around it.
fn starting_value<'a>(
    Site { draft, tree, error, marked, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let variable = marked.first;
    let name = tree.token_text(variable);
    let change = draft.occurrences(name).iter().find_map(|&token| match tree.kind(token + 1) {
        Kind::Assign if tree.token_text(token + 2) == name => {
            Some((tree.kind(token + 3), token + 4))
        }
        kind => Some((kind.applied_operator()?, token + 2)),
    });
    let (operator, operand) =
        change.filter(|_| tree.names_variable(variable) && error.assignments().next().is_none())?;
    let value = match operator {
        Kind::Star => "1",
        _ if tree
            .operand_from(operand, Precedence::Sum)
            .is_some_and(|run| draft.type_of(run) == TypeId::STRING) =>
        {
            "\"\""
        }
        Kind::Plus | Kind::Minus => "0",
        _ => return None,
    };
    let first = tree.statements_around(variable).next()?.first;
    Some(Candidate::likely([draft.statement_before(first, &format!("{name} = {value};"))]))
}
