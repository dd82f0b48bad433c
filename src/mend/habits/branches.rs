//! Branches, and the headers that they share with loops.

use super::row::{NO_VALUE, Reach, habit, rows};

rows! {
    "START @unset:switch|match|select|segun|según|caso (|NAME" | "START @unset:case NAME of" =>
        "SLS has no `{word}`: use `if … else if`", "SLS no tiene `{word}`: usa `if … else if`",
        habit("if (x == 1) print(\"a\"); else if (x == 2) print(\"b\"); else print(\"c\");").reaching(Reach::Body);
    "START @unset:case OPERAND" | "START @unset:default :" =>
        "SLS has no `switch` and no `{word}`: use `if … else if`",
        "SLS no tiene `switch` ni `{word}`: usa `if … else if`",
        habit("if (x == 1) print(\"a\"); else print(\"b\");").reaching(Reach::Echo);
    "START @unset:pass next:; -->" | "START @unset:pass END --> ;" =>
        "SLS has no `{word}`: write a lone `;`, which does nothing",
        "SLS no tiene `{word}`: escribe un `;` solo, que no hace nada",
        habit("if (ok) ; else print(x);").explaining(NO_VALUE);
    "START @unset:exit|quit|halt ( .. ) ==> return"
    | "@system|sys . @exit ( .. ) ==> return"
    | "START @unset:exit|quit|halt ; --> return"
    | "START @unset:retornar|devolver OPERAND|; --> return" =>
        "SLS has no `{word}`: `return;` ends the program",
        "SLS no tiene `{word}`: `return;` termina el programa",
        habit("if (ok) return;").explaining(NO_VALUE);
    "@unset:ELIF $c BODY ==> else if ($c)" | "@unset:ELIF (|OPERAND|not --> else if" =>
        "SLS has no `{word}`: write `else if`", "SLS no tiene `{word}`: escribe `else if`",
        habit("if (x > 1) print(\"a\"); else if (x > 0) print(\"b\");").reaching(Reach::Echo);
    "START @unset:si $c BODY ==> if ($c)" | "START @unset:si (|OPERAND|not --> if" =>
        "keywords are in English: write `if` for `{word}`, and `else` for `sino`",
        "las palabras clave van en inglés: escribe `if` en lugar de `{word}`, y `else` en lugar de `sino`",
        habit("if (x > 1) { print(\"a\"); } else { print(\"b\"); }").reaching(Reach::Body);
    "@unset:sino BODY ==> else" | "@unset:sino not:= --> else" =>
        "keywords are in English: write `else` for `{word}`",
        "las palabras clave van en inglés: escribe `else` en lugar de `{word}`",
        habit("if (x > 1) { print(\"a\"); } else { print(\"b\"); }").reaching(Reach::Echo);
    "$k=if $c @unset:then|entonces ==> if ($c)" =>
        "SLS has no `{word}`: write `{sls}`", "SLS no tiene `{word}`: escribe `{sls}`",
        habit("if (x > 1) { … }").reaching(Reach::Body);
    "$k=if|while $c @: EOL ==> $k ($c)"
    | "$k=if|while ( $c ) @: ==> $k ($c)"
    | "$k=if|while not:( $c @: ==> $k ($c)"
    | "$k=else @: ==> else"
    | "if|while|for .. @: EOL" =>
        "SLS puts no `:` after `if`, `else`, `while` or `for`: write `{sls}`", "en SLS, `if`, `else`, `while` y `for` no llevan `:` al final: escribe `{sls}`",
        habit("if (x > 1) { … }").reaching(Reach::Echo);
    "@else ( $c ) next:{|OPERAND ==> else if ($c)"
    | "@else ( $c ) EOL not:;|.|=|+|-|? ==> else if ($c)" =>
        "`else` takes no condition: write `else if (…)`, or remove the condition",
        "`else` no lleva condición: escribe `else if (…)`, o quita la condición",
        habit("if (x > 1) print(\"a\"); else if (x < 1) print(\"b\");").reaching(Reach::Body);
    "START @$k=if|while [|{ $c ]|} BODY ==> $k ($c)"
    | "START @$k=if|while not:(|= $c BODY ==> $k ($c)"
    | "START @$k=if|while $a:value $o=LOGICAL|COMPARISON|% $b BODY ==> $k ($a $o $b)"
    | "START @if|while|for not:(|=" =>
        "the whole condition of `{word}` goes in parentheses",
        "toda la condición de `{word}` va entre paréntesis",
        habit("if (x > 1 AND x < 5)").reaching(Reach::Body);
    "=|( $a:test @if $c:test else $b:test not:=|+=|-= ==> $c ? $a : $b" =>
        "SLS has no `a if c else b`: write `{sls}`",
        "SLS no tiene `a if c else b`: escribe `{sls}`",
        habit("c ? a : b");
}
