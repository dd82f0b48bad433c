//! Trouble with whole files, and the summaries of a run.

messages! {
    binary_data() =>
        "this is not a text file: it looks like binary data",
        "esto no es un archivo de texto: parecen datos binarios";
    utf16_without_mark() =>
        "this looks like UTF-16 without a byte-order mark",
        "esto parece UTF-16 sin marca de orden de bytes";
    utf32() => "this looks like UTF-32", "esto parece UTF-32";
    damaged_encoding(encoding) =>
        "the byte-order mark says {encoding}, but the rest is not valid {encoding}",
        "la marca de orden de bytes indica {encoding}, pero el resto no es {encoding} válido";
    save_as_utf8() =>
        "save the program as plain text in UTF-8",
        "guarda el programa como texto plano en UTF-8";
    input_too_large(mebibytes) =>
        "the input passes the limit of {mebibytes} MiB",
        "la entrada supera el límite de {mebibytes} MiB";
    not_formatted() => "this file is not formatted", "este archivo no está formateado";
    run_write() => "run `slsfmt --write` on it", "ejecuta `slsfmt --write` sobre él";
    cannot_read(reason) => "cannot read the file: {reason}", "no se puede leer el archivo: {reason}";
    cannot_write(reason) =>
        "cannot write the file: {reason}",
        "no se puede escribir el archivo: {reason}";
    no_such_file() => "no such file or directory", "no existe el archivo o directorio";
    read_only() => "the file is read-only", "el archivo es de solo lectura";
    read_back_differs() =>
        "internal fault: the formatted text does not read back as the same program, so nothing was written",
        "fallo interno: el texto formateado no se lee como el mismo programa, así que no se escribió nada";
    would_read_as_utf8() =>
        "nothing was written: this file was read as Windows-1252, but once formatted it would be read as UTF-8",
        "no se escribió nada: este archivo se leyó como Windows-1252, pero una vez formateado se leería como UTF-8";
    internal_fault() =>
        "internal fault: slsfmt stopped working on this input; please report it",
        "fallo interno: slsfmt dejó de procesar esta entrada; por favor, repórtalo";
    checked_summary(files, changed, failed) =>
        "files checked: {files}, to reformat: {changed}, with errors: {failed}",
        "archivos revisados: {files}, por formatear: {changed}, con errores: {failed}";
    written_summary(files, changed, failed) =>
        "files checked: {files}, reformatted: {changed}, with errors: {failed}",
        "archivos revisados: {files}, formateados: {changed}, con errores: {failed}";
    lint_summary(files, errors, warnings) =>
        "files checked: {files}, errors: {errors}, warnings: {warnings}",
        "archivos revisados: {files}, errores: {errors}, advertencias: {warnings}";
}
