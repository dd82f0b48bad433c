//! Literals, vectors and records.

use crate::habits::Cure;
use crate::habits::habit::{Habit, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &["@unset:new NAME", "@unset:malloc|calloc|array|list ("],
        "SLS has no `{word}`: `v[0] = 1;` creates a vector, and `r.x = 1;` a record",
        "SLS no tiene `{word}`: `v[0] = 1;` crea un vector, y `r.x = 1;`, un registro",
        "v[0] = 1; r.x = 1;",
    )
    .cured_by(Cure::RemoveStatement),
    habit(
        &["@unset:null|nil|none|undefined|nullptr|nulo"],
        "SLS has no `{word}`: use a BOOL flag, or a value such as -1",
        "SLS no tiene `{word}`: usa una bandera BOOL, o un valor como -1",
        "ok = false; x = -1;",
    ),
    habit(
        &["@unset:verdadero|verdad|cierto"],
        "values are in English: write `true` for `{word}`",
        "los valores van en inglés: escribe `true` en lugar de `{word}`",
        "ok = true;",
    )
    .cured_by(Cure::Probably("true")),
    habit(
        &["@unset:falso"],
        "values are in English: write `false` for `{word}`",
        "los valores van en inglés: escribe `false` en lugar de `{word}`",
        "ok = false;",
    )
    .cured_by(Cure::Probably("false")),
    habit(
        &["=|(|,|[ @{ TEXT|NUMBER :"],
        "a field's name takes no quotes and is not a number: `{sls}`",
        "el nombre de un campo no lleva comillas ni es un número: `{sls}`",
        "{x: 1}",
    )
    .cured_by(Cure::FieldNames),
    habit(
        &["=|(|,|[ { NAME @="],
        "a record's fields take `:`, not `=`",
        "los campos de un registro llevan `:`, no `=`",
        "r = {x: 1, y: 2};",
    )
    .cured_by(Cure::FieldNames),
    habit(
        &["=|( @{ NUMBER|TEXT|true|false|-|{", "= @{ NAME ,", "code:E0108 = @{ EOL NUMBER|{"],
        "a vector is written with brackets, not braces: `{sls}`",
        "un vector se escribe con corchetes, no con llaves: `{sls}`",
        "[1, 2, 3]",
    )
    .cured_by(Cure::Brackets),
    habit(
        &[
            "code:E0108 , ANY @] EOL [ .. ,",
            "code:E0108 , ANY @] [ .. ,",
            "code:E0108 : ANY @} EOL { NAME :",
            "code:E0110 : ANY @} EOL { NAME :",
            "code:E0108 : ANY @} { NAME :",
        ],
        "missing `,` between the rows, after this `{word}`",
        "falta una `,` entre las filas, después de este `{word}`",
        "m = [[1, 2], [3, 4]];",
    )
    .cured_by(Cure::After(",")),
    habit(
        &["code:E0108 ENDING [ .. @,", "code:E0110 ENDING [ .. @,"],
        "each index has its own brackets: `{sls}`",
        "cada índice lleva sus propios corchetes: `{sls}`",
        "m[i][j]",
    )
    .cured_by(Cure::Indexes),
    habit(
        &["ENDING [ @:", "ENDING [ OPERAND @:"],
        "SLS has no slices: copy the items with a loop",
        "SLS no tiene rebanadas (slices): copia los elementos con un ciclo",
        "for (i = 0; i < 2; i++) w[i] = v[i + 1];",
    ),
    habit(
        &["[ .. @for NAME in", "code:E0201 = [ ANY ] @*"],
        "a vector cannot be built with `{word}`: fill it with a loop",
        "un vector no se puede construir con `{word}`: llénalo con un ciclo",
        "for (i = 0; i < 10; i++) v[i] = 0;",
    ),
    habit(
        &["START NAME @[ @] ="],
        "a store needs a position, or no `[]` at all: write `{sls}`",
        "para guardar hace falta una posición, o quitar los `[]`: escribe `{sls}`",
        "v[length(v)] = x",
    )
    .cured_by(Cure::Append),
    habit(
        &["code:E0116 @SET ("],
        "`{word}` is a variable, not a function: an item takes `[ ]`, and a product `*`",
        "`{word}` es una variable, no una función: un elemento lleva `[ ]`, y un producto, `*`",
        "x = v[0];",
    )
    .cured_by(Cure::Brackets),
    habit(
        &["NAME @- GLUED @> NAME"],
        "SLS has no pointers and no `->`: a field takes a `.`",
        "SLS no tiene punteros ni `->`: un campo lleva un `.`",
        "print(r.x);",
    )
    .cured_by(Cure::Probably(".")),
    habit(
        &["@$ GLUED NAME"],
        "a variable takes no `$`: remove it",
        "una variable no lleva `$`: quítalo",
        "x = 1;",
    )
    .cured_by(Cure::Sigil),
];
