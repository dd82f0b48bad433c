//! Suggestions, and the mistakes that they reveal.

messages! {
    certain_fix() => "fix", "arreglo";
    likely_fix() => "likely fix", "arreglo probable";
    other_fix() => "or", "o bien";
    insert_text(new) => "insert `{new}`", "insertar `{new}`";
    delete_text(old) => "remove `{old}`", "quitar `{old}`";
    replace_text(old, new) => "replace `{old}` with `{new}`", "reemplazar `{old}` por `{new}`";
    write_text(new) => "write `{new}`", "escribir `{new}`";

    write_in_place_of(new, old) => "write `{new}` in place of `{old}`", "escribir `{new}` en lugar de `{old}`";
    break_line_at(old) => "replace `{old}` with a line end", "reemplazar `{old}` por un salto de línea";
    which_changes(title, values) => "{title}, which drops or changes {values}", "{title}, lo que quita o cambia {values}";
    as_code(code) => "`{code}`", "`{code}`";

    perhaps_insert(mistake, token) => "{mistake}; try `{token}`", "{mistake}; prueba con `{token}`";
    missing_token(token, last) =>
        "missing `{token}` after `{last}`",
        "falta `{token}` después de `{last}`";
    one_too_many(token) => "this `{token}` is one too many", "sobra este `{token}`";
    typed_for(typed, meant) =>
        "this `{typed}` should be a `{meant}`",
        "este `{typed}` debería ser un `{meant}`";
    closed_by_another(opening, typed, meant) =>
        "`{typed}` does not close a `{opening}`: write `{meant}`",
        "`{typed}` no cierra un `{opening}`: escribe `{meant}`";
    assigns_not_compares() =>
        "`=` assigns: write `==` to compare",
        "`=` asigna: escribe `==` para comparar";
    divides_not_compares() =>
        "`/=` divides and assigns: write `!=` to compare",
        "`/=` divide y asigna: escribe `!=` para comparar";
    unopened_string() =>
        "this text lacks its opening quote",
        "a este texto le faltan las comillas de apertura";
    stray_quote() => "this quote has no partner", "estas comillas no tienen pareja";
    quotes_differ() =>
        "a string opens and closes with the same straight double quote",
        "una cadena se abre y se cierra con las mismas comillas dobles rectas";
    quote_inside_string() =>
        "this quote ends the string: inside one, write `\\\"`",
        "estas comillas terminan la cadena: dentro de una se escribe `\\\"`";
    backslash_hides_quote() =>
        "this backslash keeps the quote from ending the string: write `\\\\`",
        "esta barra impide que las comillas terminen la cadena: escribe `\\\\`";

    near_word(typed, meant) =>
        "`{typed}` is not a word of SLS; did you mean `{meant}`?",
        "`{typed}` no es una palabra de SLS; ¿quisiste decir `{meant}`?";
    near_variable(typed, meant) =>
        "`{typed}` has no value yet, but `{meant}` has one",
        "`{typed}` todavía no tiene valor, pero `{meant}` sí";
    near_field(typed, meant) =>
        "there is no field `{typed}` here, but there is a `{meant}`",
        "aquí no hay un campo `{typed}`, pero sí uno `{meant}`";
    spelt_otherwise(typed, meant) =>
        "this is spelt `{typed}` here, and `{meant}` elsewhere",
        "aquí está escrito `{typed}`, y en otra parte, `{meant}`";
    field_is_spelt_otherwise(typed, meant) =>
        "the field `{typed}` of this record is `{meant}` in the others",
        "el campo `{typed}` de este registro se llama `{meant}` en los demás";
    may_be_text(word) =>
        "`{word}` has no value: if it is text, write `\"{word}\"`",
        "`{word}` no tiene valor: si es un texto, escribe `\"{word}\"`";
    assign_unless_text() =>
        "without quotes it is a variable, which needs a value before this point",
        "sin comillas es una variable, que necesita un valor antes de este punto";
}
