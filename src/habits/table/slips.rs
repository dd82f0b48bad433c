//! Common mistakes that come from no other language, but that the grammar alone cannot explain.

use crate::habits::Cure;
use crate::habits::habit::{Habit, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &["code:E0209 START NUMBER|TEXT @=", "code:E0209 START ANY +|-|*|/ ANY @="],
        "the variable goes on the left of `=`, and its new value on the right",
        "la variable va a la izquierda de `=`, y su nuevo valor, a la derecha",
        "x = a + b;",
    ),
    habit(
        &["ENDING @or|and <|>|==|!="],
        "each side of `{word}` must be a whole comparison: `{sls}`",
        "cada lado de `{word}` debe ser una comparación completa: `{sls}`",
        "x > 0 AND x < 5",
    )
    .cured_by(Cure::RepeatLeftSide),
    habit(
        &[
            "print ( .. @TEXT SET|NUMBER|length|TEXT",
            "print ( .. @SET TEXT",
            "= @TEXT SET|NUMBER|TEXT ;|+",
        ],
        "missing `+`: text and values are joined with it",
        "falta un `+`: con él se unen textos y valores",
        "print(\"x = \" + x);",
    )
    .cured_by(Cure::After(" +")),
    habit(
        &["print ( @UNSET @NAME", "print ( @UNSET , @UNSET", "= @UNSET @UNSET ;", "print ( @¿|¡"],
        "text needs double quotes: `{sls}`",
        "el texto va entre comillas dobles: `{sls}`",
        "\"a b\"",
    )
    .cured_by(Cure::Text),
    habit(
        &[
            "code:E0108 =|(|,|[ [ .. NUMBER|TEXT @NUMBER|TEXT",
            "code:E0108 =|(|,|[ [ .. NUMBER|TEXT @; NUMBER|TEXT",
        ],
        "the items of a vector are separated by `,`",
        "los elementos de un vector se separan con `,`",
        "v = [1, 2, 3];",
    )
    .cured_by(Cure::Comma),
    habit(
        &["@NUMBER (", "= .. ( .. @) ("],
        "a product needs its `*`",
        "un producto necesita su `*`",
        "x = 2 * (a + b);",
    )
    .cured_by(Cure::After(" * ")),
    habit(
        &["START @UNSET NAME = not:=", "for ( @UNSET NAME ="],
        "a name cannot hold a space, and SLS has no declarations: join the two words with `_`, or remove `{word}`",
        "un nombre no puede llevar espacios, y SLS no tiene declaraciones: une las dos palabras con `_`, o quita `{word}`",
        "a_b = 1;",
    )
    .cured_by(Cure::JoinWords),
    habit(
        &[
            "BOL @UNSET NAME|NUMBER NAME|:|.|) not:=|(",
            "BOL @UNSET NUMBER EOL",
            "BOL @UNSET UNSET EOL",
        ],
        "this line reads as prose: start it with `#` to make it a comment",
        "esta línea parece texto común: empiézala con `#` para que sea un comentario",
        "# …",
    )
    .cured_by(Cure::Comment),
];
