//! Records as other languages write them.

use super::row::{Site, advice, habit, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::syntax::{Run, TokenId, TokenKind as Kind, is_name};

rows! {
    "=|(|,|[|: @{ TEXT|NUMBER :" | "=|(|,|[|: @{ EOL TEXT :" =>
        "a field's name takes no quotes and is not a number: `{sls}`",
        "el nombre de un campo no lleva comillas ni es un número: `{sls}`",
        habit("{x: 1}").by(&[with_plain_labels]);
    "=|(|,|[ $k={ NAME @=" | "{ NAME : .. , $f=NAME @= ==> $f:" =>
        "a record's fields take `:`, not `=`", "los campos de un registro llevan `:`, no `=`",
        habit("r = {x: 1, y: 2};").by(&[with_plain_labels]);
    "{ NAME : .. @; NAME : --> ," =>
        "the fields of a record are separated by `,`, not `;`",
        "los campos de un registro se separan con `,`, no con `;`",
        habit("r = {x: 1, y: 2};");
    "NAME @- GLUED @> NAME --> ." =>
        "SLS has no pointers and no `->`: a field takes a `.`",
        "SLS no tiene punteros ni `->`: un campo lleva un `.`",
        habit("print(r.x);");
    "$r:value @[ $t=TEXT|UNSET @]" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::NotAVector]).by(&[with_dot]);
}

/// `{"x": 1}` and `{x = 1}`, in every field up to the end of the record.
fn with_plain_labels<'a>(Site { draft, tree, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let opening = found.whole.first;
    let whole = tree.partner(opening).map_or(found.whole, |last| Run { first: opening, last });
    let inside = Run { first: opening + 1, ..whole };
    let is_label = |&token: &TokenId| {
        matches!(tree.kind_before(token), Kind::OpenBrace | Kind::Comma)
            && matches!(tree.kind(token + 1), Kind::Colon | Kind::Assign)
    };
    let label = |token| {
        let name = tree.token_text(token).trim_matches(['"', '\'']);
        draft.replace(Run { first: token, last: token + 1 }, format!("{name}:"))
    };
    Some(
        Candidate::likely(tree.outermost(inside).filter(is_label).map(label))
            .respelling()
            .quoting(tree.run_span(whole)),
    )
}

/// `r["x"]`
fn with_dot<'a>(Site { draft, tree, marked, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let name = tree.run_text(found.named("t")?).trim_matches(['"', '\'']);
    let edit = draft.replace(marked, format!(".{name}"));
    is_name(name).then(|| Candidate::likely([edit]).quoting(tree.run_span(found.whole)))
}
