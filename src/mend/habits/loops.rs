//! Loops, as Python, Pascal and pseudocode write them.

use super::bodies::indented_body;
use super::row::{NO_VALUE, Reach, Site, advice, habit, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::syntax::{Run, Statement, StatementKind, TokenKind as Kind};

rows! {
    "START $k=for _ @in range ( $n ) BODY ==> for ($new = 0; $new < $n; $new++)"
    | "START $k=for maybe:( $i=NAME @in range ( $n ) maybe:) BODY ==> for ($i = 0; $i < $n; $i++)"
    | "START $k=for maybe:( $i=NAME @in range ( $a , $n ) maybe:) BODY ==> for ($i = $a; $i < $n; $i++)"
    | "START $k=for maybe:( $i=NAME @in range ( $a , $n , $s=NUMBER ) maybe:) BODY ==> for ($i = $a; $i < $n; $i += $s)"
    | "START $k=for maybe:( $i=NAME @in range ( $a , $n , - $s=NUMBER ) maybe:) BODY ==> for ($i = $a; $i > $n; $i -= $s)"
    | "START $k=for|para maybe:( $i=NAME ARROW $a @to|hasta $n:sum maybe:) BODY ==> for ($i = $a; $i <= $n; $i++)"
    | "START $k=for|para maybe:( $i=NAME ARROW $a @downto $n:sum maybe:) BODY ==> for ($i = $a; $i >= $n; $i--)"
    | "START $k=for|para maybe:( $i=NAME ARROW $a @to|hasta $n:sum maybe:con paso|step $s=NUMBER BODY ==> for ($i = $a; $i <= $n; $i += $s)"
    | "START $k=for|para maybe:( $i=NAME ARROW $a @to|hasta $n:sum maybe:con paso|step - $s=NUMBER BODY ==> for ($i = $a; $i >= $n; $i -= $s)"
    | "START for maybe:( NAME @in range"
    | "for maybe:( NAME ARROW .. @to|downto|hasta"
    | "for NAME @in NUMBER GLUED NUMBER|."
    | "START @unset:para NAME ARROW" =>
        "a counting loop in SLS is `{sls}`, with no `{word}`",
        "en SLS un ciclo que cuenta es `{sls}`, sin `{word}`",
        habit("for (i = 0; i < 10; i++)").reaching(Reach::Body);
    "START @for ( let|var|const $i=NAME in $v:value ) BODY ==> for ($i = 0; $i < length($v); $i++)"
    | "START @for|foreach|para maybe:each|cada $x=NAME in|of|en|de $v:value BODY"
    | "START @for|foreach ( maybe:DECLARER maybe:TYPE $x=NAME in|of|: $v:value ) BODY"
    | "START @for .. in|of|each"
    | "@for ( .. in|of|:"
    | "START @unset:foreach"
    | ". @foreach ("
    | "START @unset:para cada" =>
        "SLS has no for-each: go through the positions with `{sls}`",
        "SLS no tiene «para cada»: recorre las posiciones con `{sls}`",
        habit("for (i = 0; i < length(v); i++)").reaching(Reach::Body).by(&[for_each]);
    "for ( .. ; .. ; ANY .. @; ) -->" =>
        "a `for` has just two `;`: remove the one after its third part",
        "un `for` lleva solo dos `;`: quita el que sigue a la tercera parte",
        habit("for (i = 0; i < 10; i++)");
    [UnexpectedToken] "@for ( .. , .. ,|; .. )"
    | [UnexpectedToken] "@for ( .. ; .. , .. )"
    | [UnclosedBracket] "@for ( .. , .. ," =>
        "the three parts of a `for` are separated by `;`, not `,`",
        "las tres partes de un `for` se separan con `;`, no con `,`",
        habit("for (i = 0; i < 10; i++) print(i);").by(&[with_semicolons]);
    "@)|{" =>
        "the three parts of a `for` are separated by `;`, not `,`",
        "las tres partes de un `for` se separan con `;`, no con `,`",
        advice(&[Code::UnexpectedToken]).by(&[with_semicolons]);
    "START @unset:hacer|haz next:{ ==> do" | "START @unset:hacer EOL ==> do" =>
        "keywords are in English: write `do { … } while (…);` for `{word}`",
        "las palabras clave van en inglés: escribe `do { … } while (…);` en lugar de `{word}`",
        habit("do { i++; } while (i < 10);").reaching(Reach::Body);
    "START @unset:mientras $c BODY ==> while ($c)"
    | "START @unset:mientras (|OPERAND|not --> while" =>
        "keywords are in English: write `while` for `{word}`",
        "las palabras clave van en inglés: escribe `while` en lugar de `{word}`",
        habit("while (i < 10) { i++; }").reaching(Reach::Echo);
    "START @unset:para ( --> for" =>
        "keywords are in English: write `for` for `{word}`",
        "las palabras clave van en inglés: escribe `for` en lugar de `{word}`",
        habit("for (i = 0; i < 10; i++) print(i);").reaching(Reach::Body);
    "START @unset:repeat|repetir|repite|loop maybe:( $n maybe:) maybe:times|veces BODY ==> for ($new = 0; $new < $n; $new++)"
    | "START @unset:repeat|repetir|repite|loop (|NUMBER|NAME" =>
        "SLS has no `{word}`: count the rounds with `{sls}`",
        "SLS no tiene `{word}`: cuenta las vueltas con `{sls}`",
        habit("for (i = 0; i < 5; i++)").reaching(Reach::Body);
    "START @unset:repeat|repetir|loop not:; BODY ==> do"
    | "START @unset:repeat|repetir|loop not:=|;" =>
        "SLS has no `{word}`: write `do { … } while (…);`, with the condition for going on",
        "SLS no tiene `{word}`: escribe `do { … } while (…);`, con la condición para seguir",
        habit("do { i++; } while (i < 10);").reaching(Reach::Body);
    "START @unset:until $a:sum = $b:sum END ==> while ($a != $b)"
    | "START @unset:until $c END ==> while (NOT ($c))"
    | "START $k=unset:hasta @que $a:sum = $b:sum END ==> while ($a != $b)"
    | "START $k=unset:hasta @que $c END ==> while (NOT ($c))" =>
        "SLS has no `{word}`: write `while`, with the condition for going on",
        "SLS no tiene `{word}`: escribe `while`, con la condición para seguir",
        habit("do { i++; } while (NOT (i == 10));").reaching(Reach::Echo);
    [UnexpectedToken] "$k=while $c @do|hacer ==> while ($c)"
    | [UnexpectedToken] "++|--|+=|-=|= .. $k=) @do ==> )"
    | "$k=) @hacer ==> )"
    | [UnexpectedToken] "for .. @do|hacer" =>
        "SLS puts no `{word}` after `while (…)` or `for (…)`: remove it",
        "en SLS, `while (…)` y `for (…)` no llevan `{word}` al final: quítalo",
        habit("while (i < 3) { i++; }").reaching(Reach::Body);
    "START @unset:break END" | "START @unset:salir|romper ;|}" =>
        "SLS has no `{word}`: to leave a loop early, test a BOOL variable in its condition",
        "SLS no tiene `{word}`: para salir antes de un ciclo, comprueba una variable BOOL en su condición",
        habit("ok = false; for (i = 0; i < length(v) AND NOT ok; i++) ok = v[i] == x;").explaining(NO_VALUE);
    "START @unset:continue END" | "START @unset:continuar ;|}" =>
        "SLS has no `{word}`: put the rest of the loop's body under an `if`",
        "SLS no tiene `{word}`: pon el resto del cuerpo del ciclo dentro de un `if`",
        habit("for (i = 0; i < 10; i++) if (i != 5) print(i);").explaining(NO_VALUE);
    "START @unset:goto NAME" =>
        "SLS has no `goto` and no labels: use a loop",
        "SLS no tiene `goto` ni etiquetas: usa un ciclo",
        habit("while (i < 10) i++;").reaching(Reach::Program);
}

/// A counting loop, whose body starts by taking the item.
fn for_each<'a>(Site { draft, tree, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let (item, vector) = (tree.run_text(found.named("x")?), tree.run_text(found.named("v")?));
    let header = found.whole;
    let counter = draft.fresh_counter();
    let text = format!("for ({counter} = 0; {counter} < length({vector}); {counter}++)");
    let mut edits = vec![draft.replace(header, text)];
    let mut first = header.last + 1;
    if tree.kind(first) == Kind::OpenBrace {
        first += 1;
    } else {
        edits.extend(match indented_body(tree, header) {
            Some(body) => tree.braces_around(header.first, body),
            None => tree.braces_around_one(header.first, first)?,
        });
    }
    edits.push(draft.statement_before(first, &format!("{item} = {vector}[{counter}];")));
    Some(Candidate::likely(edits).giving_up([tree.run_span(header)]).quoting(tree.run_span(header)))
}

/// The `;`s go on both sides of the condition, which is the first part that changes nothing.
fn with_semicolons<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let is_for = |each: &&Statement| matches!(each.kind, StatementKind::For { .. });
    let mut part = tree.statements_around(marked.first).filter(is_for).last()?.first + 2;
    let rest_of_line = (part..tree.end_of_input()).take_while(|&token| !tree.starts_line(token));
    let inside = Run { first: part, last: rest_of_line.last()? };
    for next in tree
        .outermost(inside)
        .filter(|&token| matches!(tree.kind(token), Kind::Comma | Kind::Semicolon))
    {
        if part > inside.first && !tree.run_has_effects(Run { first: part, last: next }) {
            return Some(Candidate::likely(
                [part - 1, next].map(|mark| draft.replace(Run::of(mark), ";")),
            ));
        }
        part = next + 1;
    }
    None
}
