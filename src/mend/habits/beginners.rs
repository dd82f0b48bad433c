//! Common mistakes that come from no other language, but that the grammar alone cannot explain.

use super::pasted::as_comment;
use super::row::{Site, habit, rows};
use crate::mend::candidate::Candidate;
use crate::syntax::{Run, TokenKind as Kind};

rows! {
    "print ( .. @$a=TEXT next:SET|NUMBER|length|TEXT ==> $a +"
    | "print ( .. @$a=SET next:TEXT ==> $a +"
    | "= @$a=TEXT $b=SET|NUMBER|TEXT next:;|+ ==> $a + $b" =>
        "missing `+`: to join text and a value, write `+` between them",
        "falta un `+`: para unir un texto y un valor, escribe `+` entre ellos",
        habit("print(\"x = \" + x);");
    "print ( @UNSET @NAME" | "print ( @UNSET , @UNSET" | "= @UNSET @UNSET ;" | "print ( @¿|¡"
    | "==|!= @UNSET @UNSET" =>
        "text needs double quotes: `{sls}`", "el texto va entre comillas dobles: `{sls}`",
        habit("\"a b\"").by(&[quoted]);
    [UnexpectedToken] "NUMBER GLUED @% next:;|)|,|]" =>
        "`%` is the remainder, not a percentage: divide by `100.0`",
        "`%` es el resto, no un porcentaje: divide por `100.0`",
        habit("x = p * 10 / 100.0;");
    "@$a=NUMBER next:( $b:power ==> $a * $b"
    | "=|( .. next:( @$a:value next:( $b:power ==> $a * $b" =>
        "to multiply, write `*` between the two values", "para multiplicar, escribe `*` entre los dos valores",
        habit("x = 2 * (a + b);");
    // A misspelt keyword, as in `esle n = 1;`, goes before either reading.
    "START @UNSET NAME = not:=" | "for ( @UNSET NAME =" =>
        "a name cannot hold a space, and SLS has no declarations: join the two words with `_`, or remove `{word}`",
        "un nombre no puede llevar espacios, y SLS no tiene declaraciones: une las dos palabras con `_`, o quita `{word}`",
        habit("a_b = 1;").by(&[joined_words, without_first_word]).costing(14);
    "BOL @UNSET NAME|NUMBER NAME|:|.|) not:=|("
    | "BOL @UNSET NUMBER EOL"
    | "BOL @UNSET UNSET EOL" =>
        "this line looks like words, not code: start it with `#` to make it a comment",
        "esta línea parece texto común, no código: empiézala con `#` para que sea un comentario",
        habit("# …").by(&[as_comment]);
}

/// `print(Hola mundo);`
fn quoted<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let is_word = |&token: &_| tree.kind(token) == Kind::Name && !tree.starts_line(token);
    let words = match tree.kind_before(marked.first).is_comparison() {
        true => Run { last: (marked.last..).take_while(is_word).last()?, ..marked },
        false => tree.rest_of_statement(marked.first)?,
    };
    (!tree.run_text(words).contains('"'))
        .then(|| Candidate::likely(draft.around(words, "\"", "\"")).requoting())
}

/// `nota final = 7;` is one name with a space, unless the second word is also used alone.
fn joined_words<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let [left, right] = [marked.first, marked.first + 1].map(|token| tree.token_text(token));
    let pairs =
        draft.occurrences(left).iter().filter(|&&token| tree.token_text(token + 1) == right);
    let joined =
        Candidate::likely(pairs.map(|&first| {
            draft.replace(Run { first, last: first + 1 }, format!("{left}_{right}"))
        }));
    (draft.occurrences(right).len() <= joined.edits.len()).then(|| joined.respelling())
}

fn without_first_word<'a>(Site { draft, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    Some(Candidate::likely([draft.remove(marked)]))
}
