//! Slips that are no language's, but whose cure the grammar alone cannot tell.

use crate::habits::habit::{Habit, Reach, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &[
            "START @near:while|for|if|print|return (",
            "START @near:else|do {|if|OPERAND",
            "START @near:else EOL not:;",
            "START @near:return|print OPERAND",
            "ENDING @near:AND|OR OPERAND|(",
            "(|= @near:NOT OPERAND|(",
        ],
        "`{word}` is not a word of SLS; did you mean `{meant}`?",
        "`{word}` no es una palabra de SLS; ¿quisiste decir `{meant}`?",
        "",
    )
    .reaching(Reach::Body),
    habit(
        &["code:E0208 = @near:true|false ;"],
        "`{word}` has no value: is it `{meant}` misspelt?",
        "`{word}` no tiene valor: ¿será `{meant}` mal escrito?",
        "",
    ),
    habit(
        &["code:E0202 if|while ( NAME .. @="],
        "`=` assigns, so this is no condition: write `==` to compare",
        "`=` asigna, así que esto no es una condición: escribe `==` para comparar",
        "if (x == 1) print(x);",
    ),
    habit(
        &["code:E0209 if|while ( .. @=", "code:E0113 if|while ( .. @="],
        "`=` assigns: write `==` to compare",
        "`=` asigna: escribe `==` para comparar",
        "if (x % 2 == 0) print(x);",
    ),
    habit(
        &["code:E0209 START NUMBER|TEXT @=", "code:E0209 START ANY +|-|*|/ ANY @="],
        "the variable goes on the left of `=`, and its new value on the right",
        "la variable va a la izquierda de `=`, y su nuevo valor, a la derecha",
        "x = a + b;",
    ),
    habit(
        &["code:E0201 <|> OPERAND @<|>", "code:E0201 == OPERAND @=="],
        "comparisons do not chain: write `a < b AND b < c`",
        "las comparaciones no se encadenan: escribe `a < b AND b < c`",
        "ok = 1 < x AND x < 5;",
    ),
    habit(
        &["code:E0201 ==|!= OPERAND @or|and NUMBER|TEXT )|or|and|;", "ENDING @or|and <|>|==|!="],
        "each side of `{word}` must be a whole comparison: `x == 1 OR x == 2`",
        "cada lado de `{word}` debe ser una comparación completa: `x == 1 OR x == 2`",
        "ok = x == 1 OR x == 2;",
    ),
    habit(
        &["code:E0201 @not OPERAND <|>|==|!="],
        "`NOT` binds tighter than a comparison: write `NOT (a < b)`",
        "`NOT` se aplica antes que una comparación: escribe `NOT (a < b)`",
        "ok = NOT (a < b);",
    ),
    habit(
        &[
            "print ( .. @TEXT SET|NUMBER|length|TEXT",
            "print ( .. @SET TEXT",
            "= @TEXT SET|NUMBER|TEXT ;|+",
        ],
        "missing `+`: text and values are joined with it",
        "falta un `+`: con él se unen textos y valores",
        "print(\"x = \" + x);",
    ),
    habit(
        &["print ( @UNSET @NAME", "print ( @UNSET , @UNSET", "= @UNSET @UNSET ;", "print ( @¿|¡"],
        "text needs double quotes: `\"…\"`",
        "el texto va entre comillas dobles: `\"…\"`",
        "print(\"a b\");",
    ),
    habit(
        &[
            "code:E0108 =|(|,|[ [ .. NUMBER|TEXT @NUMBER|TEXT",
            "code:E0108 =|(|,|[ [ .. NUMBER|TEXT @; NUMBER|TEXT",
        ],
        "the items of a vector are separated by `,`",
        "los elementos de un vector se separan con `,`",
        "v = [1, 2, 3];",
    ),
    habit(
        &["@NUMBER (", "= .. ( .. @) ("],
        "a product needs its `*`: `2 * (a + b)`",
        "un producto necesita su `*`: `2 * (a + b)`",
        "x = 2 * (a + b);",
    ),
    habit(
        &["START @UNSET NAME = not:=", "for ( @UNSET NAME ="],
        "a name cannot hold a space, and SLS has no declarations: join the two words with `_`, or remove `{word}`",
        "un nombre no puede llevar espacios, y SLS no tiene declaraciones: une las dos palabras con `_`, o quita `{word}`",
        "a_b = 1;",
    ),
    habit(
        &[
            "BOL @UNSET NAME|NUMBER NAME|:|.|) not:=|(",
            "BOL @UNSET NUMBER EOL",
            "BOL @UNSET UNSET EOL",
        ],
        "this line reads as prose: start it with `#` to make it a comment",
        "esta línea parece texto común: empiézala con `#` para que sea un comentario",
        "# …",
    ),
];
