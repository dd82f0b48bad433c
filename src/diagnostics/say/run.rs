//! Failures of a running program.

messages! {
    division_by_zero() => "division by zero", "división por cero";
    int_overflow() =>
        "overflow: the result does not fit in an INT of 64 bits",
        "desbordamiento: el resultado no cabe en un INT de 64 bits";
    float_overflow() =>
        "overflow: the result is too large for a FLOAT, or is not a real number",
        "desbordamiento: el resultado es demasiado grande para un FLOAT, o no es un número real";
    index_is_negative(index) =>
        "negative index: there is no position {index}",
        "índice negativo: no existe la posición {index}";
    position_not_set(index, length) =>
        "position {index} was never set in this vector of length {length}",
        "la posición {index} nunca se asignó en este vector de longitud {length}";
    no_gaps() =>
        "a vector of vectors or records has no gaps: append each whole item in turn",
        "un vector de vectores o de registros no admite huecos: agrega cada elemento completo, en orden";
    variable_missing(name) => "`{name}` has no value", "`{name}` no tiene valor";
    test_the_divisor() =>
        "check that the divisor is not 0 before dividing: `if (n != 0) …`",
        "comprueba que el divisor no sea 0 antes de dividir: `if (n != 0) …`";
    cannot_store(value, held) =>
        "cannot store {value} at that place in {held}",
        "no se puede guardar {value} en esa parte de {held}";
    too_many_steps(limit) =>
        "the program passed the limit of {limit} steps",
        "el programa superó el límite de {limit} pasos";
    raise_max_steps() =>
        "look for an endless loop, or raise the limit with `--max-steps`",
        "busca un ciclo infinito, o aumenta el límite con `--max-steps`";
    value_too_large(mebibytes) =>
        "this value passes the size limit of {mebibytes} MiB",
        "este valor supera el límite de tamaño de {mebibytes} MiB";
    values_too_large(mebibytes) =>
        "all values together pass the size limit of {mebibytes} MiB",
        "todos los valores juntos superan el límite de tamaño de {mebibytes} MiB";
    with_values(failure, values) => "{failure} ({values})", "{failure} ({values})";
    comma_between(earlier, later) => "{earlier}, {later}", "{earlier}, {later}";
    and_between(earlier, last) => "{earlier} and {last}", "{earlier} y {last}";
    value_is(place, value) => "`{place}` is {value}", "`{place}` vale {value}";
    has_one_item(place) => "`{place}` has 1 item", "`{place}` tiene 1 elemento";
    has_items(place, count) => "`{place}` has {count} items", "`{place}` tiene {count} elementos";
    has_characters(place, count) =>
        "`{place}` has {count} characters",
        "`{place}` tiene {count} caracteres";
    goes_round_for_ever() =>
        "this loop never ends: it comes to repeat the same round",
        "este ciclo nunca termina: llega a repetir siempre la misma vuelta";
    reads_past_end() =>
        "this reads past the end of the vector",
        "esto lee más allá del final del vector";
    always_gives_zero() =>
        "both sides are INT, so this division only ever gives 0",
        "los dos operandos son INT, así que esta división siempre da 0";
}
