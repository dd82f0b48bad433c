//! What the language server and `explain` say.

messages! {
    nothing_to_rename() =>
        "only a variable or a field of your own can be renamed",
        "solo se puede renombrar una variable o un campo propios";
    name_is_taken(name) => "`{name}` is already in use", "`{name}` ya está en uso";
    failing_example() => "Failing example", "Ejemplo que falla";
    mended_example() => "Mended example", "Ejemplo corregido";
    field_is_printed(name) =>
        "a record with the field `{name}` is printed whole, so renaming it would change the output",
        "un registro con el campo `{name}` se imprime completo, así que renombrarlo cambiaría la salida";
    field_decides_order(name) =>
        "records with the field `{name}` are compared with `<` or `>`, in the order of their field names, and this would change that order",
        "hay registros con el campo `{name}` que se comparan con `<` o `>`, según el orden de los nombres de sus campos, y esto cambiaría ese orden";
    not_edited() =>
        "slsfmt does not edit this file: it is excluded, or its text may have changed",
        "slsfmt no edita este archivo: está excluido, o su texto puede haber cambiado";
    warning_at_line(code, line, headline) =>
        "{code} at line {line} ({headline})",
        "{code} en la línea {line} ({headline})";
    formatting_erased(warnings) =>
        "Formatting hides a probable bug, of which slsfmt will not warn again: {warnings}. Undo to see it.",
        "El formato oculta un probable error, del que slsfmt no volverá a advertir: {warnings}. Deshaz el cambio para verlo.";
    formatting_made(warnings) =>
        "Formatting only these lines leaves a misleading layout: {warnings}. Format the whole file.",
        "Formatear solo estas líneas deja una sangría engañosa: {warnings}. Formatea todo el archivo.";
    fix_all() => "Apply every certain fix", "Aplicar todos los arreglos seguros";
}
