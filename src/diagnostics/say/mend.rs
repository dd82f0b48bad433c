//! Suggestions, and the mistakes that they reveal.

messages! {
    certain_fix() => "fix", "arreglo";
    likely_fix() => "likely fix", "arreglo probable";
    other_fix() => "or", "o bien";
    insert_text(new) => "insert `{new}`", "insertar `{new}`";
    delete_text(old) => "remove `{old}`", "quitar `{old}`";
    replace_text(old, new) => "replace `{old}` with `{new}`", "reemplazar `{old}` por `{new}`";
    write_text(new) => "write `{new}`", "escribir `{new}`";
    with_advice(mistake, code) => "{mistake}: write `{code}`", "{mistake}: escribe `{code}`";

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
    needs_a_start(name, start) =>
        "`{name}` has no value yet: start it with `{start}`",
        "`{name}` todavía no tiene valor: iníciala con `{start}`";
    first_store_creates() =>
        "SLS has no empty vector or record: remove this, since the first store creates it",
        "SLS no tiene vectores ni registros vacíos: quita esto, porque la primera asignación ya lo crea";

    each_side_compares(word, code) =>
        "each side of `{word}` must be a whole comparison: `{code}`",
        "cada lado de `{word}` debe ser una comparación completa: `{code}`";
    text_is_joined_first(code) =>
        "the number is joined to the text before the subtraction: write `{code}`",
        "el número se une al texto antes de restar: escribe `{code}`";
    bool_is_not_text(code) =>
        "a BOOL cannot be joined to text: write `{code}`",
        "un BOOL no se puede unir a un texto: escribe `{code}`";
    whole_vector(vector, code) =>
        "`{vector}` is the whole vector: for one item, write `{code}`",
        "`{vector}` es el vector entero: para un elemento, escribe `{code}`";
}
