//! Trouble with whole files.

messages! {
    binary_data() =>
        "this is not a text file: it looks like binary data",
        "esto no es un archivo de texto: parecen datos binarios";
    utf16_without_mark() =>
        "this looks like UTF-16 without a byte-order mark",
        "esto parece UTF-16 sin marca de orden de bytes";
    lfs_pointer() =>
        "this is a Git LFS pointer, not the program that it stands for",
        "esto es un puntero de Git LFS, y no el programa que representa";
    fetch_with_lfs() =>
        "install Git LFS, and run `git lfs install` and `git lfs pull`",
        "instala Git LFS, y ejecuta `git lfs install` y `git lfs pull`";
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
    too_many_tokens(limit) =>
        "the program has more than {limit} tokens, and this needs all of them in memory at once",
        "el programa tiene más de {limit} tokens, y esto los necesita todos en memoria a la vez";
    statement_too_long(limit) =>
        "after this come more than {limit} tokens that cannot be taken a statement at a time",
        "después de esto vienen más de {limit} tokens que no se pueden tomar de a una sentencia";
    too_many_names(limit) =>
        "the program has more than {limit} different names and comments to keep",
        "el programa tiene más de {limit} nombres distintos y comentarios que guardar";
    too_large_for_warnings(limit) =>
        "this program has more than {limit} tokens, so only its errors were looked for",
        "este programa tiene más de {limit} tokens, así que solo se buscaron sus errores";
    split_the_program() => "split it into smaller programs", "divídelo en programas más pequeños";
    read_back_differs() =>
        "internal fault: the formatted text does not read back as the same program, so nothing was written",
        "fallo interno: el texto formateado no se lee como el mismo programa, así que no se escribió nada";
    would_read_as_utf8() =>
        "this file was read as Windows-1252, but once formatted it would be read as UTF-8",
        "este archivo se leyó como Windows-1252, pero una vez formateado se leería como UTF-8";
    internal_fault() =>
        "internal fault: slsfmt stopped working on this input; please report it",
        "fallo interno: slsfmt dejó de procesar esta entrada; por favor, repórtalo";
    stray_byte(line, byte) =>
        "line {line} has the byte {byte}, which is not valid UTF-8 like the rest of the file, so the text would be garbled",
        "la línea {line} tiene el byte {byte}, que no es UTF-8 como el resto del archivo, así que el texto saldría ilegible";
    unknown_code_page(line, byte) =>
        "line {line} has the byte {byte}, which is neither UTF-8 nor Windows-1252, so the text would be garbled",
        "la línea {line} tiene el byte {byte}, que no es UTF-8 ni Windows-1252, así que el texto saldría ilegible";
    retype_and_save() =>
        "type that character again, and save the file as UTF-8",
        "vuelve a escribir ese carácter y guarda el archivo como UTF-8";
    output_too_large(mebibytes) =>
        "the output would pass the limit of {mebibytes} MiB",
        "la salida superaría el límite de {mebibytes} MiB";
    nest_less() =>
        "most of it would be indentation: nest the program less deeply",
        "casi todo sería sangría: anida menos el programa";
}
