//! Mistakes in types.

messages! {
    cannot_apply(operator, left, right) =>
        "cannot apply `{operator}` to {left} and {right}",
        "no se puede aplicar `{operator}` a {left} y {right}";
    cannot_apply_unary(operator, found) =>
        "cannot apply `{operator}` to {found}",
        "no se puede aplicar `{operator}` a {found}";
    needs_numbers(operator) =>
        "`{operator}` works on numbers: INT or FLOAT",
        "`{operator}` opera con números: INT o FLOAT";
    needs_numbers_or_strings() =>
        "`+` works on numbers and strings",
        "`+` opera con números y cadenas";
    course_adds_like_to_like() =>
        "under the course rules, `+` takes two numbers or two strings",
        "con las reglas del curso, `+` toma dos números o dos cadenas";
    needs_booleans(operator) =>
        "`{operator}` works on BOOL; compare first, as in `(n > 0)`",
        "`{operator}` opera con BOOL; compara primero, como en `(n > 0)`";
    needs_comparable() =>
        "both sides must have the same type; only INT and FLOAT mix",
        "ambos lados deben tener el mismo tipo; solo se mezclan INT y FLOAT";
    condition_must_be_bool(found) =>
        "a condition must be BOOL, found {found}",
        "una condición debe ser BOOL, pero es {found}";
    compare_with_double_equals() =>
        "`=` assigns; write `==` to compare",
        "`=` asigna; escribe `==` para comparar";
    compare_explicitly() =>
        "nothing else counts as true or false; compare, as in `n != 0`",
        "ningún otro tipo cuenta como verdadero o falso; compara, como en `n != 0`";
    index_must_be_int(found) =>
        "a vector index must be INT, found {found}",
        "el índice de un vector debe ser INT, pero es {found}";
    positions_start_at_zero() =>
        "positions start at 0, and the last one is the vector's length minus 1",
        "las posiciones empiezan en 0 y la última es la longitud del vector menos 1";
    only_vectors_have_positions(found) =>
        "only a vector can be indexed, found {found}",
        "solo se puede indexar un vector, pero esto es {found}";
    fields_use_a_dot() =>
        "a record's field is written with a dot: `r.name`",
        "el campo de un registro se escribe con un punto: `r.nombre`";
    only_records_have_fields(field, found) =>
        "only a record has fields, found `.{field}` on {found}",
        "solo un registro tiene campos, pero se pide `.{field}` a {found}";
    branches_do_not_join(first, second) =>
        "the branches of `?:` have different types, {first} and {second}",
        "las ramas de `?:` tienen tipos distintos, {first} y {second}";
    items_do_not_join(first, second) =>
        "the items of a vector have different types, {first} and {second}",
        "los elementos de un vector tienen tipos distintos, {first} y {second}";
    join_rule() =>
        "the types must be the same, and records must have the same fields; only INT and FLOAT mix",
        "los tipos deben coincidir y los registros deben tener los mismos campos; solo se mezclan INT y FLOAT";
    variable_has_no_value(name) => "`{name}` has no value yet", "`{name}` todavía no tiene valor";
    record_has_no_field(field, found) =>
        "the field `{field}` has no value in {found}",
        "el campo `{field}` no tiene valor en {found}";
    assign_before_use() =>
        "assign it a value before this point",
        "asígnale un valor antes de este punto";
    not_a_place(operator) =>
        "`{operator}` needs a variable, an element or a field to change",
        "`{operator}` necesita una variable, un elemento o un campo que modificar";
    this_is_only_a_value() => "this is only a value", "esto es solo un valor";
    place_examples() =>
        "only places such as `a`, `v[i]` and `r.name` can change; write `==` to compare",
        "solo se puede modificar una variable, un elemento o un campo, como `a`, `v[i]` o `r.nombre`; escribe `==` para comparar";
    cannot_store_in_vector(value, held) =>
        "cannot store {value} inside a vector that holds {held} there",
        "no se puede guardar {value} dentro de un vector que ahí contiene {held}";
    items_share_a_type() =>
        "all the items of a vector share one type",
        "todos los elementos de un vector comparten un mismo tipo";
    fields_in_vectors_do_not_widen() =>
        "under the classic rules a field inside a vector stays INT; start it as a FLOAT, such as `1.0`",
        "con las reglas clásicas, un campo dentro de un vector sigue siendo INT; inícialo como FLOAT, por ejemplo `1.0`";
    cannot_add_field_in_vector(field) =>
        "cannot add the field `{field}` to a record inside a vector",
        "no se puede agregar el campo `{field}` a un registro que está dentro de un vector";
    store_whole_records() =>
        "the vector has no record yet: store one whole, with all its fields, as in `v[0] = {{a: 1, b: 2}};`",
        "el vector todavía no tiene registros: guarda uno completo, con todos sus campos, como en `v[0] = {{a: 1, b: 2}};`";
    add_field_where_made(field) =>
        "all the records of a vector have the same fields: give each of them the field `{field}` where it is made",
        "todos los registros de un vector tienen los mismos campos: dale el campo `{field}` a cada uno donde se crea";
    mix_types_in_a_record() =>
        "the items of a vector share one type; to keep different types together, use a record: `{{name: \"Ana\", age: 21}}`",
        "los elementos de un vector comparten un tipo; para reunir tipos distintos, usa un registro: `{{nombre: \"Ana\", edad: 21}}`";
    choose_with_an_if() =>
        "`?:` gives one type; to do different things, use an `if`: `if (c) print(1); else print(\"no\");`",
        "`?:` da un solo tipo; para hacer cosas distintas, usa un `if`: `if (c) print(1); else print(\"no\");`";
    index_with_int_arithmetic() =>
        "work the position out with INTs alone: `n / 2` is INT, but `n * 0.5` is FLOAT",
        "calcula la posición solo con INT: `n / 2` es INT, pero `n * 0.5` es FLOAT";
    look_up_names_in_a_record() =>
        "a position is a whole number; to look things up by name, use a record: `r.name`",
        "una posición es un número entero; para buscar por nombre, usa un registro: `r.nombre`";
    make_it_a_vector() =>
        "remove the index, or make this a vector, as in `v = [1, 2];`",
        "quita el índice, o haz que esto sea un vector, como en `v = [1, 2];`";
    take_an_item_first(field) =>
        "a vector has items, and only those can have fields: take one first, as in `v[0].{field}`",
        "un vector tiene elementos, y solo ellos pueden tener campos: toma uno primero, como en `v[0].{field}`";
    make_it_a_record(field) =>
        "remove the `.{field}`, or make this a record, as in `r = {{{field}: 1}};`",
        "quita el `.{field}`, o haz que esto sea un registro, como en `r = {{{field}: 1}};`";
    wrong_argument_count(name, found) =>
        "wrong number of arguments for `{name}`: found {found}",
        "cantidad incorrecta de argumentos para `{name}`: hay {found}";
    wrong_argument(position, name, expected, found) =>
        "argument {position} of `{name}` must be {expected}, found {found}",
        "el argumento {position} de `{name}` debe ser {expected}, pero es {found}";
    print_gives_no_value() =>
        "`print` gives no value (VOID), but one is needed here",
        "`print` no devuelve ningún valor (VOID), pero aquí hace falta uno";
    print_on_its_own() =>
        "call `print` in a statement of its own",
        "llama a `print` en una sentencia aparte";
    repeated_field(field) =>
        "the field `{field}` appears twice in this record",
        "el campo `{field}` aparece dos veces en este registro";
    first_given_here() => "first given here", "aparece aquí por primera vez";
    remove_or_rename_field() =>
        "remove or rename one of them",
        "quita uno de los dos o cámbiale el nombre";
    multiple_assignment() =>
        "an assignment sets only one place",
        "una asignación modifica una sola variable";
    not_assigned() => "this is not assigned", "esto no se asigna";
    assign_one_by_one() =>
        "assign each in turn: `a = 1, b = 1;`",
        "asigna cada uno por separado: `a = 1, b = 1;`";
    comment_only_block() =>
        "under the course rules a block needs a statement, not only comments",
        "con las reglas del curso, un bloque necesita una sentencia, no solo comentarios";
    type_too_deep(limit) =>
        "this type is nested past the limit of {limit} levels",
        "el anidamiento de este tipo supera el límite de {limit} niveles";
    too_many_types() =>
        "the program's record types pass the limit on their total size",
        "los tipos de registro del programa superan el límite de tamaño total";
    string_has_no_positions() =>
        "a STRING cannot be indexed: use a vector of one-letter strings",
        "un STRING no se puede indexar: usa un vector de cadenas de una letra";
    record_has_no_positions() =>
        "a record cannot be indexed",
        "un registro no se puede indexar";
    not_binds_tightly(code) =>
        "`NOT` binds tighter than a comparison: write `{code}`",
        "`NOT` se aplica antes que una comparación: escribe `{code}`";
    comparisons_do_not_chain(code) =>
        "comparisons do not chain: write `{code}`",
        "las comparaciones no se encadenan: escribe `{code}`";
    negative_index(code) =>
        "a vector index cannot be negative: to count from the end, write `{code}`",
        "el índice de un vector no puede ser negativo: para contar desde el final, escribe `{code}`";
    print_it_apart() =>
        "a vector or a record cannot be joined to text: give it a `print` of its own, or join one of its parts",
        "un vector o un registro no se puede unir a un texto: imprímelo con otro `print`, o une una de sus partes";
    field_is_extra(field) =>
        "this record has a field `{field}` that the other lacks",
        "este registro tiene un campo `{field}` que al otro le falta";
    field_is_lacking(field) =>
        "this record lacks the field `{field}`, which the other has",
        "a este registro le falta el campo `{field}`, que el otro sí tiene";
    field_types_differ(field, here, there) =>
        "the field `{field}` is {here} in this record, but {there} in the other",
        "el campo `{field}` es {here} en este registro, pero {there} en el otro";
    lacks_field(field) => "no `{field}` here", "aquí no hay `{field}`";
    field_is(field, found) => "`{field}` is {found}", "`{field}` es {found}";
}
