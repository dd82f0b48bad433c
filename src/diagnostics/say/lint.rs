//! Warnings.

messages! {
    may_have_no_value(name) =>
        "`{name}` has no value on some path to here",
        "`{name}` no tiene valor en algún camino que llega hasta aquí";
    no_value_on_any_path(name) =>
        "`{name}` has no value on any path to here",
        "`{name}` no tiene valor en ningún camino que llega hasta aquí";
    field_may_have_no_value(name) =>
        "the field `{name}` has no value on some path to here",
        "el campo `{name}` no tiene valor en algún camino que llega hasta aquí";
    assign_on_every_path() =>
        "give it a value before the branch or loop, or in every branch",
        "dale un valor antes del condicional o del ciclo, o en todas las ramas";
    may_be_wrong_type(found, needed) =>
        "on some path or later iteration this is {found}, but it must be {needed}",
        "en algún camino o iteración posterior esto es {found}, pero debe ser {needed}";
    may_not_go_together(left, right) =>
        "on some path or later iteration these types do not go together: {left} and {right}",
        "en algún camino o iteración posterior estos tipos no son compatibles: {left} y {right}";
    store_may_fail(value, name, held) =>
        "on some path or later iteration {value} cannot be stored there, since `{name}` is {held}",
        "en algún camino o iteración posterior no se puede guardar {value} ahí, porque `{name}` es {held}";
    type_keeps_growing() =>
        "a loop nests this value deeper each time round, so it has no one type",
        "un ciclo anida más este valor en cada vuelta, así que no tiene un único tipo";
    becomes_here(name, found) => "`{name}` becomes {found} here", "`{name}` pasa a ser {found} aquí";
    keep_one_type() =>
        "give it the same type on every path, or use another variable for the other type",
        "dale el mismo tipo en todos los caminos, o usa otra variable para el otro tipo";
    unreachable() => "this code can never run", "este código nunca puede ejecutarse";
    why_unreachable() =>
        "a `return`, an endless loop or a constant condition comes before it",
        "antes hay un `return`, un ciclo infinito o una condición constante";
    never_read(name) =>
        "`{name}` is assigned but never read",
        "`{name}` recibe un valor que nunca se lee";
    use_or_remove() =>
        "use it, remove it, or check its spelling",
        "usa la variable, elimínala o revisa cómo está escrita";
    no_effect() => "this has no effect", "esto no tiene ningún efecto";
    use_the_value() =>
        "its value is thrown away: assign it or print it",
        "su valor se descarta: asígnalo o imprímelo";
    assign_with_one_equals() =>
        "`==` compares; write `=` to assign",
        "`==` compara; escribe `=` para asignar";
    empty_if() => "this `if` has an empty body", "este `if` tiene el cuerpo vacío";
    stops_the_program() =>
        "the program stops with an error when it gets here",
        "el programa se detiene con un error al llegar aquí";
    odd_ordering(operator, found) =>
        "`{operator}` on {found} rarely means what it seems to",
        "`{operator}` sobre {found} rara vez significa lo que parece";
    compare_parts_instead() =>
        "compare a number or a string instead, such as a field, an item or `length(v)`",
        "compara un número o una cadena, como un campo, un elemento o `length(v)`";
    split_equals() =>
        "this `==` is split by a line end",
        "este `==` está partido por un salto de línea";
    join_equals() => "write `==` on one line", "escribe `==` en una sola línea";
    product_may_not_be_int() =>
        "this is checked as VECTOR(INT), but may be VECTOR(FLOAT)",
        "esto se verifica como VECTOR(INT), pero puede ser VECTOR(FLOAT)";
    truncates_only_if_true() =>
        "the items become INT only if this is true",
        "los elementos pasan a ser INT solo si esto es verdadero";
    pass_true_or_nothing() =>
        "pass `true` to truncate, or leave out the third argument",
        "pasa `true` para truncar, u omite el tercer argumento";
    flow_too_complex() =>
        "this program is too complex for the flow analysis, so its paths were not checked",
        "este programa es demasiado complejo para el análisis de flujo, así que no se revisaron sus caminos";
}
