//! The operators of other languages, and their words for values.

use super::comparisons::without_equal;
use super::row::{NO_VALUE, Site, advice, habit, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::syntax::{Precedence, foreign_operator, invisible};

const NOT_IN_SLS: &[Code] = &[Code::ForeignOperator, Code::UnexpectedCharacter];

rows! {
    "@unset:null|nil|none|undefined|nullptr|nulo" =>
        "SLS has no `{word}`: keep a BOOL that says whether there is a value, or use one such as -1",
        "SLS no tiene `{word}`: guarda en un BOOL si hay un valor, o usa uno como -1",
        habit("ok = false; x = -1;").explaining(NO_VALUE);
    "@unset:verdadero|verdad|cierto --> true" =>
        "values are in English: write `true` for `{word}`",
        "los valores van en inglés: escribe `true` en lugar de `{word}`",
        habit("ok = true;").explaining(NO_VALUE);
    "@unset:falso --> false" =>
        "values are in English: write `false` for `{word}`",
        "los valores van en inglés: escribe `false` en lugar de `{word}`",
        habit("ok = false;").explaining(NO_VALUE);
    "@$ GLUED $x=NAME ==> $x" =>
        "a variable takes no `$`: remove it", "una variable no lleva `$`: quítalo",
        habit("x = 1;");
    "NAME|] @: GLUED @= --> =" =>
        "SLS has no `:=`: assign with `=`", "SLS no tiene `:=`: asigna con `=`",
        habit("x = 1;");
    "START NAME @< GLUED @- --> ="
    | "START NAME [ .. ] @< GLUED @- --> ="
    | "( NAME @< GLUED @- .. ; --> ="
    | "NAME|] @← --> =" =>
        "`{word}` does not assign in SLS: to give a variable a value, write `=`",
        "`{word}` no asigna en SLS: para dar valor a una variable, escribe `=`",
        habit("x = 5;").explaining(&[Code::NoEffect, Code::NoValue, Code::UnknownUsed, Code::OperandMismatch]);
    "ENDING @unset:mod|rem OPERAND|( --> %" =>
        "SLS has no `{word}`: the remainder is `%`", "SLS no tiene `{word}`: el resto es `%`",
        habit("ok = x % 2 == 0;");
    "NAME|NUMBER|) SPACED @unset:x SPACED SET|NUMBER|( --> *" =>
        "a product is written with `*`, not `{word}`",
        "un producto se escribe con `*`, no con `{word}`",
        habit("a = b * 2;");
    "ENDING @unset:div OPERAND|( --> /" =>
        "SLS has no `{word}`: `/` on two INTs already drops the decimals",
        "SLS no tiene `{word}`: `/` entre dos INT ya descarta los decimales",
        habit("x = 7 / 2;");
    "ENDING @unset:in OPERAND|[|(" | "ENDING not @unset:in" =>
        "SLS has no `in`: search the vector with a loop",
        "SLS no tiene `in`: busca en el vector con un ciclo",
        habit("ok = false; for (i = 0; i < length(v); i++) if (v[i] == x) ok = true;");
    "ENDING @unset:is|es @not --> !="
    | "ENDING @not @==|= --> !="
    | "ENDING @unset:is|es|equals not:UNSET OPERAND --> ==" =>
        "SLS has no `{word}` here: compare with `==` or `!=`",
        "SLS no admite `{word}` aquí: compara con `==` o `!=`",
        habit("ok = a != b;");
    [ForeignOperator] "NAME|NUMBER GLUED @! ;|)|+|-|*|/" =>
        "SLS has no factorial: multiply in a loop",
        "SLS no tiene factorial: multiplica dentro de un ciclo",
        habit("f = 1; for (i = 2; i < n + 1; i++) f *= i;");
    "ENDING @unset:xor OPERAND|( --> !=" =>
        "SLS has no `{word}`: on two BOOLs, `!=` does the same",
        "SLS no tiene `{word}`: entre dos BOOL, `!=` hace lo mismo",
        habit("ok = (a > 0) != (b > 0);");
    "if|while ( .. ENDING @y OPERAND|(|not --> AND"
    | "= .. <|>|==|!= .. ENDING @y OPERAND|(|not --> AND" =>
        "operators are in English: write `AND` for `{word}`",
        "los operadores van en inglés: escribe `AND` en lugar de `{word}`",
        habit("ok = x > 1 AND x < 3;");
    "if|while ( .. ENDING @o|ó OPERAND|(|not --> OR"
    | "= .. <|>|==|!= .. ENDING @o|ó OPERAND|(|not --> OR" =>
        "operators are in English: write `OR` for `{word}`",
        "los operadores van en inglés: escribe `OR` en lugar de `{word}`",
        habit("ok = x < 1 OR x > 3;");
    "(|=|and|or @unset:no not:UNSET OPERAND|( --> NOT" =>
        "operators are in English: write `NOT` for `{word}`",
        "los operadores van en inglés: escribe `NOT` en lugar de `{word}`",
        habit("ok = NOT (x > 1);");
    "ENDING @< GLUED @<" | "ENDING @> GLUED @>" =>
        "SLS has no `{word}`: multiply or divide by a power of 2",
        "SLS no tiene `{word}`: multiplica o divide por una potencia de 2",
        habit("x = x * 2 ^ n;");
    "@unset:typeof|instanceof|isinstance OPERAND|(" =>
        "SLS has no `{word}`: `slsfmt dump symbols` shows the type of each variable",
        "SLS no tiene `{word}`: `slsfmt dump symbols` muestra el tipo de cada variable",
        habit("");
    [NotARecord] "TEXT @. NAME --> +"
    | "TEXT @. TEXT --> +"
    | "NAME @. TEXT --> +"
    | "TEXT @& --> +"
    | "ENDING @& TEXT --> +"
    | "TEXT @. @. --> +" =>
        "text is joined with `+`, not `{word}`", "el texto se une con `+`, no con `{word}`",
        habit("print(\"x = \" + x);");
    "NAME|] @+ SPACED @= --> +=" | "NAME|] @- SPACED @= --> -=" | "NAME|] @* SPACED @= --> *=" | "NAME|] @/ SPACED @= --> /=" =>
        "`{word}` is one operator, with no space in it", "`{word}` es un solo operador, sin espacio en medio",
        habit("x += 1;");
    "$x:value @* GLUED @*= $y:test ==> $x = $x ^ $y" =>
        "SLS has no `{word}` operator: write `{sls}`",
        "SLS no tiene el operador `{word}`: escribe `{sls}`",
        habit("x = x ^ 2");
    "START $x:value @= @= --> =" =>
        "this `=` is one too many", "sobra este `=`",
        advice(&[Code::ForeignOperator]);
    "$a:value @* @* $b:value ==> $a ^ $b"
    | "$x:value @% @= $y:test not:?|INVALID ==> $x = $x % $y"
    | "$x:value @^ @= $y:test not:?|INVALID ==> $x = $x ^ $y"
    | "ENDING @! @= --> !="
    | "(|and|or $x:value @= GLUED @! --> !="
    | "$x:value @² ==> $x ^ 2" | "$x:value @³ ==> $x ^ 3"
    | "$a:sum @= @< $b:sum ==> $a <= $b" | "$a:sum @< @= $b:sum ==> $a <= $b"
    | "$a:sum @= @> $b:sum ==> $a >= $b" | "$a:sum @> @= $b:sum ==> $a >= $b"
    | "$a:sum @≤ $b:sum ==> $a <= $b" | "$a:sum @≥ $b:sum ==> $a >= $b"
    | "@<=|>=" =>
        "SLS has no `{word}` operator: write `{sls}`",
        "SLS no tiene el operador `{word}`: escribe `{sls}`",
        advice(NOT_IN_SLS).by(&[without_equal]);
    "ERROR" => "{error}", "{error}", advice(NOT_IN_SLS).by(&[respelt]);
}

/// An operator or a character that needs only another spelling, such as `&&`, `===` or `×`.
fn respelt<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let typed: String = marked.tokens().map(|token| tree.token_text(token)).collect();
    let meant = foreign_operator(&typed).or_else(|| invisible(typed.chars().next()?))?;
    // `**` groups from the right and before a sign, and `^` does neither.
    let is_enough = typed != "**" && meant.split_whitespace().count() < 2;
    // `flags & 1` works on bits.
    let is_mask = matches!(&*typed, "&" | "|")
        && tree
            .operand_from(marked.last + 1, Precedence::And)
            .is_some_and(|right| tree.run_text(right).parse::<u64>().is_ok());
    // A character that shows as nothing may lie inside a word.
    let halves =
        meant.is_empty().then(|| tree.span_of(marked.first.saturating_sub(1), marked.last + 1));
    (is_enough && !is_mask)
        .then(|| Candidate::likely([draft.replace_spaced(marked, meant)]).giving_up(halves))
}
