//! What the language server and `explain` say.

messages! {
    insert_text(new) => "Insert `{new}`", "Insertar `{new}`";
    delete_text(old) => "Remove `{old}`", "Quitar `{old}`";
    replace_text(old, new) => "Replace `{old}` with `{new}`", "Reemplazar `{old}` por `{new}`";
    nothing_to_rename() =>
        "only a variable or a field of your own can be renamed",
        "solo se puede renombrar una variable o un campo propios";
    name_is_taken(name) => "`{name}` is already in use", "`{name}` ya está en uso";
    failing_example() => "Failing example", "Ejemplo que falla";
    mended_example() => "Mended example", "Ejemplo corregido";
}
