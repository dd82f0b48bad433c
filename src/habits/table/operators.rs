//! Operators that the lexer cannot tell from SLS by their characters alone.

use crate::habits::Cure;
use crate::habits::habit::{Habit, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &["NAME|] @: GLUED @="],
        "SLS has no `:=`: assign with `=`",
        "SLS no tiene `:=`: asigna con `=`",
        "x = 1;",
    )
    .cured_by(Cure::Probably("=")),
    habit(
        &[
            "START NAME @< GLUED @-",
            "START NAME [ .. ] @< GLUED @-",
            "( NAME @< GLUED @- .. ;",
            "NAME|] @←",
        ],
        "`{word}` does not assign in SLS, where `<-` compares with a negative: write `=`",
        "`{word}` no asigna en SLS, donde `<-` compara con un negativo: escribe `=`",
        "x = 5;",
    )
    .cured_by(Cure::Probably("=")),
    habit(
        &["code:E0215 NAME|] , .. @= .. ,"],
        "an assignment sets one place: write `{sls}`",
        "una asignación modifica una sola variable: escribe `{sls}`",
        "aux = a; a = b; b = aux;",
    ),
    habit(
        &["ENDING @unset:mod|rem OPERAND|("],
        "SLS has no `{word}`: the remainder is `%`",
        "SLS no tiene `{word}`: el resto es `%`",
        "ok = x % 2 == 0;",
    )
    .cured_by(Cure::Probably("%")),
    habit(
        &["ENDING @unset:div OPERAND|("],
        "SLS has no `{word}`: `/` on two INTs already truncates",
        "SLS no tiene `{word}`: `/` entre dos INT ya trunca",
        "x = 7 / 2;",
    )
    .cured_by(Cure::Probably("/")),
    habit(
        &["ENDING @unset:in OPERAND|[|(", "ENDING not @unset:in"],
        "SLS has no `in`: search the vector with a loop",
        "SLS no tiene `in`: busca en el vector con un ciclo",
        "ok = false; for (i = 0; i < length(v); i++) if (v[i] == x) ok = true;",
    ),
    habit(
        &["ENDING @unset:is|es|equals OPERAND|not", "ENDING @not ==|="],
        "SLS has no `{word}` here: compare with `==` or `!=`",
        "SLS no admite `{word}` aquí: compara con `==` o `!=`",
        "ok = a != b;",
    )
    .cured_by(Cure::Probably("==")),
    habit(
        &["code:E0103 NAME|NUMBER GLUED @! ;|)|+|-|*|/"],
        "SLS has no factorial: multiply in a loop",
        "SLS no tiene factorial: multiplica dentro de un ciclo",
        "f = 1; for (i = 2; i < n + 1; i++) f *= i;",
    ),
    habit(
        &["ENDING @unset:xor OPERAND|("],
        "SLS has no `{word}`: on two BOOLs, `!=` does the same",
        "SLS no tiene `{word}`: entre dos BOOL, `!=` hace lo mismo",
        "ok = (a > 0) != (b > 0);",
    )
    .cured_by(Cure::Probably("!=")),
    habit(
        &["if|while ( .. ENDING @y OPERAND|(|not", "= .. <|>|==|!= .. ENDING @y OPERAND|(|not"],
        "operators are in English: write `AND` for `{word}`",
        "los operadores van en inglés: escribe `AND` en lugar de `{word}`",
        "ok = x > 1 AND x < 3;",
    )
    .cured_by(Cure::Probably("AND")),
    habit(
        &["if|while ( .. ENDING @o|ó OPERAND|(|not", "= .. <|>|==|!= .. ENDING @o|ó OPERAND|(|not"],
        "operators are in English: write `OR` for `{word}`",
        "los operadores van en inglés: escribe `OR` en lugar de `{word}`",
        "ok = x < 1 OR x > 3;",
    )
    .cured_by(Cure::Probably("OR")),
    habit(
        &["(|=|and|or @unset:no OPERAND|("],
        "operators are in English: write `NOT` for `{word}`",
        "los operadores van en inglés: escribe `NOT` en lugar de `{word}`",
        "ok = NOT (x > 1);",
    )
    .cured_by(Cure::Probably("NOT")),
    habit(
        &["ENDING @< GLUED @<", "ENDING @> GLUED @>"],
        "SLS has no `{word}`: multiply or divide by a power of 2",
        "SLS no tiene `{word}`: multiplica o divide por una potencia de 2",
        "x = x * 2 ^ n;",
    ),
    habit(
        &["@unset:typeof|instanceof|isinstance OPERAND|("],
        "SLS has no `{word}`: `slsfmt dump symbols` shows the type of each variable",
        "SLS no tiene `{word}`: `slsfmt dump symbols` muestra el tipo de cada variable",
        "",
    ),
    habit(
        &[
            "code:E0206 TEXT @. NAME",
            "TEXT @. TEXT",
            "NAME @. TEXT",
            "TEXT @&",
            "ENDING @& TEXT",
            "TEXT @. @.",
        ],
        "text is joined with `+`, not `{word}`",
        "el texto se une con `+`, no con `{word}`",
        "print(\"x = \" + x);",
    )
    .cured_by(Cure::Probably("+")),
];
