//! Branches and loops.

use crate::habits::Cure;
use crate::habits::habit::{Habit, Reach, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &["START @unset:switch|match|select|segun|según|caso (|NAME", "START @unset:case NAME of"],
        "SLS has no `{word}`: use `if … else if`",
        "SLS no tiene `{word}`: usa `if … else if`",
        "if (x == 1) print(\"a\"); else if (x == 2) print(\"b\"); else print(\"c\");",
    )
    .reaching(Reach::Body),
    habit(
        &["START @unset:case OPERAND", "START @unset:default :"],
        "SLS has no `switch` and no `{word}`: use `if … else if`",
        "SLS no tiene `switch` ni `{word}`: usa `if … else if`",
        "if (x == 1) print(\"a\"); else print(\"b\");",
    )
    .reaching(Reach::Echo),
    habit(
        &["START @unset:break|salir|romper ;|}", "START @unset:break EOL"],
        "SLS has no `{word}`: put a flag in the loop's condition",
        "SLS no tiene `{word}`: pon una bandera en la condición del ciclo",
        "ok = false; for (i = 0; i < length(v) AND NOT ok; i++) ok = v[i] == x;",
    ),
    habit(
        &["START @unset:continue|continuar ;|}", "START @unset:continue EOL"],
        "SLS has no `{word}`: put the rest of the loop's body under an `if`",
        "SLS no tiene `{word}`: pon el resto del cuerpo del ciclo dentro de un `if`",
        "for (i = 0; i < 10; i++) if (i != 5) print(i);",
    ),
    habit(
        &["START @unset:pass ;|}", "START @unset:pass EOL"],
        "SLS has no `{word}`: a lone `;` does nothing",
        "SLS no tiene `{word}`: un `;` solo no hace nada",
        "if (ok) ; else print(x);",
    )
    .cured_by(Cure::Probably("")),
    habit(
        &["START @unset:goto NAME"],
        "SLS has no `goto` and no labels: use a loop",
        "SLS no tiene `goto` ni etiquetas: usa un ciclo",
        "while (i < 10) i++;",
    )
    .reaching(Reach::Program),
    habit(
        &[
            "START @unset:exit|quit|halt (|;",
            "@system|sys . @exit (",
            "START @unset:retornar|devolver OPERAND|;",
        ],
        "SLS has no `{word}`: `return;` ends the program",
        "SLS no tiene `{word}`: `return;` termina el programa",
        "if (ok) return;",
    )
    .cured_by(Cure::Call(&["return"])),
    habit(
        &["@unset:elif|elsif|elseif|sinosi (|OPERAND|not"],
        "SLS has no `{word}`: write `else if`",
        "SLS no tiene `{word}`: escribe `else if`",
        "if (x > 1) print(\"a\"); else if (x > 0) print(\"b\");",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::Header),
    habit(
        &[
            "START for NAME @in range",
            "for ( NAME @in range",
            "for NAME =|<|: .. @to|downto|hasta",
            "for ( NAME =|<|: .. @to|downto|hasta",
            "for NAME @in NUMBER GLUED NUMBER|.",
            "START @unset:para NAME =|<|:|desde",
        ],
        "a counting loop in SLS is `{sls}`, with no `{word}`",
        "en SLS un ciclo que cuenta es `{sls}`, sin `{word}`",
        "for (i = 0; i < 10; i++)",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::CountingLoop),
    habit(
        &[
            "START @for .. in|of",
            "@for ( .. in|of|:",
            "START @unset:foreach",
            ". @foreach (",
            "START @for each",
            "START @unset:para cada",
        ],
        "SLS has no for-each: go through the positions with `{sls}`",
        "SLS no tiene «para cada»: recorre las posiciones con `{sls}`",
        "for (i = 0; i < length(v); i++)",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::ForEach),
    habit(
        &["for ( .. ; .. ; ANY .. @; )"],
        "a `for` has just two `;`: remove the one after its step",
        "un `for` lleva solo dos `;`: quita el que sigue al paso",
        "for (i = 0; i < 10; i++)",
    )
    .cured_by(Cure::Probably("")),
    habit(
        &[
            "code:E0108 @for ( .. , .. , .. )",
            "code:E0108 @for ( .. , .. ; .. )",
            "code:E0108 @for ( .. ; .. , .. )",
        ],
        "the three parts of a `for` are separated by `;`, not `,`",
        "las tres partes de un `for` se separan con `;`, no con `,`",
        "for (i = 0; i < 10; i++) print(i);",
    )
    .cured_by(Cure::ForSemicolons),
    habit(
        &["START @unset:si (|OPERAND|not"],
        "keywords are in English: write `if` for `{word}`, and `else` for `sino`",
        "las palabras clave van en inglés: escribe `if` en lugar de `{word}`, y `else` en lugar de `sino`",
        "if (x > 1) { print(\"a\"); } else { print(\"b\"); }",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Header),
    habit(
        &["@unset:sino not:="],
        "keywords are in English: write `else` for `{word}`",
        "las palabras clave van en inglés: escribe `else` en lugar de `{word}`",
        "if (x > 1) { print(\"a\"); } else { print(\"b\"); }",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::Header),
    habit(
        &["START @unset:hacer|haz {", "START @unset:hacer EOL"],
        "keywords are in English: write `do { … } while (…);` for `{word}`",
        "las palabras clave van en inglés: escribe `do { … } while (…);` en lugar de `{word}`",
        "do { i++; } while (i < 10);",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Repeat),
    habit(
        &["START @unset:mientras (|OPERAND|not"],
        "keywords are in English: write `while` for `{word}`",
        "las palabras clave van en inglés: escribe `while` en lugar de `{word}`",
        "while (i < 10) { i++; }",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::Header),
    habit(
        &["START @unset:para ("],
        "keywords are in English: write `for` for `{word}`",
        "las palabras clave van en inglés: escribe `for` en lugar de `{word}`",
        "for (i = 0; i < 10; i++) print(i);",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Header),
    habit(
        &["START @unset:repeat|repetir|repite|loop (|NUMBER|NAME"],
        "SLS has no `{word}`: count the rounds with `{sls}`",
        "SLS no tiene `{word}`: cuenta las vueltas con `{sls}`",
        "for (i = 0; i < 5; i++)",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Repeat),
    habit(
        &["START @unset:repeat|repetir|loop not:=|;"],
        "SLS has no `{word}`: write `do { … } while (…);`, with the condition for going on",
        "SLS no tiene `{word}`: escribe `do { … } while (…);`, con la condición para seguir",
        "do { i++; } while (i < 10);",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Repeat),
    habit(
        &["START @unset:until (|OPERAND", "START @unset:hasta @que"],
        "SLS has no `{word}`: write `while`, with the condition for going on",
        "SLS no tiene `{word}`: escribe `while`, con la condición para seguir",
        "do { i++; } while (NOT (i == 10));",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::Until),
    habit(
        &["if .. @unset:then|entonces"],
        "SLS has no `{word}`: write `{sls}`",
        "SLS no tiene `{word}`: escribe `{sls}`",
        "if (x > 1) { … }",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Header)
    .cured_by(Cure::Header),
    habit(
        &["code:E0108 while|for .. @do|hacer", "code:E0108 ++|--|+=|-=|= .. ) @do", ") @hacer"],
        "a loop's header takes no `{word}`: remove it, and put the body in `{ }`",
        "la cabecera de un ciclo no lleva `{word}`: quítalo y pon el cuerpo entre `{ }`",
        "while (i < 3) { i++; }",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Header),
    habit(
        &["START @unset:begin|inicio EOL", "START @unset:begin|inicio OPERAND|if|for|while"],
        "SLS has no `begin` and `end` blocks: write `{` for `{word}`, and `}` at the end",
        "SLS no tiene bloques con `begin` y `end`: escribe `{` en lugar de `{word}`, y `}` al final",
        "if (x > 1) { print(x); x = 0; }",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::BeginEnd),
    habit(
        &[
            "START @unset:end|fin|endif|endwhile|endfor|fi|done|wend|finsi|finmientras|finpara|finsegun|finalgoritmo|finproceso not:=|[|+=|-=",
        ],
        "SLS has no `{word}`: a body goes between `{` and `}`",
        "SLS no tiene `{word}`: un cuerpo va entre `{` y `}`",
        "if (x > 1) { print(x); }",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::RemoveStatement),
    habit(
        &["if|while|for .. @: EOL", "if|while ( .. ) @:", "else @:"],
        "a header takes no `:`: write `{sls}`",
        "una cabecera no lleva `:`: escribe `{sls}`",
        "if (x > 1) { … }",
    )
    .reaching(Reach::Echo)
    .cured_by(Cure::Header),
    habit(
        &["@else ( .. ) {|OPERAND", "@else ( .. ) EOL not:;|.|=|+|-|?"],
        "`else` takes no condition: write `else if (…)`, or remove the condition",
        "`else` no lleva condición: escribe `else if (…)`, o quita la condición",
        "if (x > 1) print(\"a\"); else if (x < 1) print(\"b\");",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Header),
    habit(
        &[
            "START @if|while not:(|=",
            "START @for not:(|=",
            "START @if|while ( .. ) and|or|&&|==|!=|<|>",
        ],
        "the whole condition of `{word}` goes in parentheses",
        "toda la condición de `{word}` va entre paréntesis",
        "if (x > 1 AND x < 5)",
    )
    .cured_by(Cure::Header),
    habit(
        &["= .. ENDING @if .. else OPERAND not:=|(|++|--|+=|-="],
        "SLS has no `a if c else b`: write `{sls}`",
        "SLS no tiene `a if c else b`: escribe `{sls}`",
        "c ? a : b",
    )
    .cured_by(Cure::Conditional),
];
