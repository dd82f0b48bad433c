//! Vectors as other languages write, make and grow them.

use super::row::{Site, advice, habit, rows};
use super::template;
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::mend::patterns::Pattern;
use crate::source::Edit;
use crate::syntax::{Precedence, Run, TokenId, TokenKind as Kind};

rows! {
    "= @new TYPE [ @] next:{ -->" =>
        "SLS has no `{word}`: remove it, and write the items in brackets",
        "SLS no tiene `{word}`: quítalo y escribe los elementos entre corchetes",
        habit("v = [1, 2];");
    "START $v:value = [ $x ] @* $n:power END ==> for ($new = 0; $new < $n; $new++) $v[$new] = $x"
    | "[ .. @for NAME in"
    | [OperandMismatch] "= [ ANY ] @*" =>
        "a vector cannot be built with `{word}`: fill it with a loop",
        "un vector no se puede construir con `{word}`: llénalo con un ciclo",
        habit("for (i = 0; i < 10; i++) v[i] = 0;").explaining(&[Code::OperandMismatch]);
    "@unset:new NAME" | "@unset:malloc|calloc|array|list (" =>
        "SLS has no `{word}`: `v[0] = 1;` creates a vector, and `r.x = 1;` a record",
        "SLS no tiene `{word}`: `v[0] = 1;` crea un vector, y `r.x = 1;`, un registro",
        habit("v[0] = 1; r.x = 1;");
    "=|( @{ NUMBER|TEXT|true|false|-|{" | "= @{ NAME ," | [UnexpectedToken] "= @{ EOL NUMBER|{" =>
        "a vector is written with brackets, not braces: `{sls}`",
        "un vector se escribe con corchetes, no con llaves: `{sls}`",
        habit("[1, 2, 3]").by(&[with_brackets]);
    "= @( maybe:- OPERAND , SPACED .. ) END" | "= @( maybe:- OPERAND , .. , .. ) END" =>
        "a vector is written with brackets, not parentheses: `{sls}`",
        "un vector se escribe con corchetes, no con paréntesis: `{sls}`",
        habit("[1, 2, 3]").by(&[with_brackets]).explaining(&[Code::DecimalComma, Code::ArgumentType, Code::NotAVector]);
    "= @NUMBER , NUMBER , .. END" =>
        "a comma does not join numbers into one value: write `{sls}`",
        "una coma no une varios números en un solo valor: escribe `{sls}`",
        habit("[1, 2, 3]").by(&[as_one_value]).explaining(&[Code::DecimalComma]);
    [UnexpectedToken] ", ANY @] [ .. , --> ],"
    | [UnexpectedToken] ": ANY @} EOL { NAME : --> },"
    | [UnclosedBracket] ": ANY @} EOL { NAME : --> },"
    | [UnexpectedToken] ": ANY @} { NAME : --> },"
    | [UnexpectedToken] ", ANY @] EOL [ .. , --> ]," =>
        "missing `,` between the rows, after this `{word}`",
        "falta una `,` entre las filas, después de este `{word}`",
        habit("m = [[1, 2], [3, 4]];");
    [UnexpectedToken] "$m=ENDING [ $i @, $j ] ==> $m[$i][$j]"
    | [UnexpectedToken] "ENDING [ .. @,"
    | [UnclosedBracket] "ENDING [ .. @," =>
        "each index has its own brackets: `{sls}`",
        "cada índice lleva sus propios corchetes: `{sls}`",
        habit("m[i][j]");
    "ENDING [ @:" | "ENDING [ OPERAND @:" =>
        "in SLS, `:` does not take a slice of a vector: copy the items with a loop",
        "en SLS, `:` no toma una parte de un vector: copia los elementos con un ciclo",
        habit("for (i = 0; i < 2; i++) w[i] = v[i + 1];");
    "START UNSET @[ @] = {|[ -->" | "START $v=NAME @[ @] = $x:test ==> $v[length($v)] = $x" =>
        "an empty `[]` cannot follow a name: write `{sls}`",
        "un `[]` vacío no puede seguir a un nombre: escribe `{sls}`",
        habit("v[length(v)] = x");
    [UnknownFunction] "@$v=SET ( $i ) ==> $v[$i]" | [UnknownFunction] "@SET (" =>
        "`{word}` is a variable, not a function: an item takes `[ ]`, and a product `*`",
        "`{word}` es una variable, no una función: un elemento lleva `[ ]`, y un producto, `*`",
        habit("x = v[0];");
    [UnexpectedToken] "=|(|,|[ [ .. $a=NUMBER|TEXT @$b=NUMBER|TEXT ==> $a, $b"
    | [UnexpectedToken] "=|(|,|[ [ .. NUMBER|TEXT @; NUMBER|TEXT --> ," =>
        "the items of a vector are separated by `,`",
        "los elementos de un vector se separan con `,`",
        habit("v = [1, 2, 3];");
    "START $v=NAME = @[ @] END" =>
        "SLS has no empty vector: count its items, starting with `{sls}`",
        "SLS no tiene vectores vacíos: cuenta sus elementos, empezando con `{sls}`",
        advice(&[Code::EmptyBrackets]).by(&[counted]);
    "START @$v:value = [|{ @]|} END" =>
        "SLS has no empty vector or record: remove this, since assigning an item or a field creates it",
        "SLS no tiene vectores ni registros vacíos: quita esto, porque asignar un elemento o un campo ya lo crea",
        advice(&[Code::EmptyBrackets]).by(&[uncreated]);
    "$v:value [ maybe:( @- @$n=NUMBER maybe:) ] ==> $v[length($v) - $n]" =>
        "a vector index cannot be negative: to count from the end, write `{sls}`",
        "el índice de un vector no puede ser negativo: para contar desde el final, escribe `{sls}`",
        advice(&[Code::NegativeIndex]);
    "$v:value [ @NUMBER|TEXT ]" => "{error}: write `{sls}`", "{error}: escribe `{sls}`",
        advice(&[Code::IndexNotInt]).by(&[whole_index]);
}

/// The ways to add an item and to ask for the size, with `N` for the counter that replaces them.
const COUNTED: [(&str, &str); 5] = [
    ("$v=NAME . @APPEND ( $x )", "$v[N] = $x, N++"),
    ("$v=NAME [ @length|SIZE ( NAME ) ] = $x:test", "$v[N] = $x, N++"),
    ("@length|SIZE ( $v=NAME )", "N"),
    ("$v=NAME . @length|SIZE ( )", "N"),
    ("$v=NAME . @length", "N"),
];

/// `e = [];` with appends after it. An empty vector has no `length`, so a counter takes its place.
fn counted<'a>(Site { draft, tree, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let vector = found.named("v")?.first;
    let name = tree.token_text(vector);
    let counter = draft.fresh_names(&[&format!("{name}_count")]).next()?;
    let rules =
        COUNTED.map(|(pattern, text)| (Pattern::parse(pattern), text.replace('N', &counter)));
    let mut edits = vec![draft.replace(found.whole, format!("{counter} = 0"))];
    for &token in draft.occurrences(name).iter().filter(|&&token| token > vector) {
        let near = Run { first: token - 2, last: token };
        let rewritten = rules.iter().find_map(|(pattern, text)| {
            let mut all = draft.matcher().matches(pattern, near);
            template::filled(
                draft,
                &all.find(|each| each.named("v") == Some(Run::of(token)))?,
                text,
            )
        });
        let is_free =
            |new: &Vec<Edit>| !edits.iter().rev().take(4).any(|old| old.span.overlaps(new[0].span));
        edits.extend(rewritten.filter(is_free).into_iter().flatten());
    }
    let is_appended_to = edits.iter().any(|edit| edit.text.ends_with("++"));
    // A vector that is emptied again would keep its old items.
    let is_emptied_again = tree.loops_around(vector).next().is_some();
    (is_appended_to && !is_emptied_again)
        .then(|| Candidate::likely(edits).respelling().quoting(tree.run_span(found.whole)))
}

/// Removes `v = [];` if nothing else names `v`, or if a store comes next that does not itself read it.
fn uncreated<'a>(Site { draft, tree, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let name = tree.token_text(found.whole.first);
    let is_store = |next| {
        tree.operand_from(next, Precedence::Prefix).is_some_and(|place| {
            tree.kind(place.last + 1) == Kind::Assign
                && place.tokens().skip(1).all(|token| tree.token_text(token) != name)
        })
    };
    let mentions = draft.occurrences(name);
    let next = mentions.iter().find(|&&token| token > found.whole.last);
    next.map_or(mentions.len() == 1, |&next| is_store(next))
        .then(|| Candidate::likely([draft.remove(tree.with_semicolon(found.whole))]))
}

/// `{1, 2}` and `(1, 2)`, with the rows of a table, which have the same brackets.
fn with_brackets<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let (opening, closing) = (marked.first, tree.partner(marked.first)?);
    let is_row = |&token: &TokenId| {
        let has_items = tree
            .arguments(token)
            .is_some_and(|(items, _)| items.len() > 1 || tree.kind(token) == Kind::OpenBrace);
        tree.kind(token) == tree.kind(opening)
            && tree.kind(token + 2) != Kind::Colon
            && !tree.kind_before(token).is_word()
            && has_items
    };
    let rows =
        (opening + 1..closing).filter(is_row).filter_map(|row| Some((row, tree.partner(row)?)));
    let edits = rows.chain([(opening, closing)]).flat_map(|(opening, closing)| {
        [draft.replace(Run::of(opening), "["), draft.replace(Run::of(closing), "]")]
    });
    (tree.kind(closing).partner() == Some(tree.kind(opening))).then(|| Candidate::likely(edits))
}

/// `1,000,000` is one number, and `1, 2, 3` a vector.
fn as_one_value<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let all = tree.rest_of_statement(marked.first)?;
    let typed = tree.run_text(all);
    let is_grouped =
        typed.split(',').skip(1).all(|group| group.len() == 3 && group.parse::<u16>().is_ok());
    let text = if is_grouped { typed.replace(',', "") } else { format!("[{typed}]") };
    Some(
        Candidate::likely([draft.replace(all, text)])
            .giving_up(is_grouped.then(|| tree.run_span(all))),
    )
}

/// `v["0"]` and `v[1.0]`
fn whole_index<'a>(Site { draft, tree, marked, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let number: f64 = tree.run_text(marked).trim_matches('"').parse().ok()?;
    let edit = draft.replace(marked, number.to_string());
    (number.fract() == 0.0).then(|| Candidate::likely([edit]).quoting(tree.run_span(found.whole)))
}
