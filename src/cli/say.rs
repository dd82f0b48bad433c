//! What the command says of files, usage and configuration, in English and Spanish.

crate::diagnostics::say::messages! {
    not_formatted() => "this file is not formatted", "este archivo no está formateado";
    run_write() => "run `slsfmt --write` on it", "ejecuta `slsfmt --write` sobre él";
    cannot_read(reason) => "cannot read the file: {reason}", "no se puede leer el archivo: {reason}";
    cannot_write(reason) =>
        "cannot write the file: {reason}",
        "no se puede escribir el archivo: {reason}";
    no_such_file() => "no such file or directory", "no existe el archivo o directorio";
    read_only() => "the file is read-only", "el archivo es de solo lectura";
    checked_summary(files, changed, failed) =>
        "files checked: {files}, to reformat: {changed}, with errors: {failed}",
        "archivos revisados: {files}, por formatear: {changed}, con errores: {failed}";
    written_summary(files, changed, failed) =>
        "files checked: {files}, reformatted: {changed}, with errors: {failed}",
        "archivos revisados: {files}, formateados: {changed}, con errores: {failed}";
    lint_summary(files, errors, warnings) =>
        "files checked: {files}, errors: {errors}, warnings: {warnings}",
        "archivos revisados: {files}, errores: {errors}, advertencias: {warnings}";
    fixed(path, line, title) => "{path}:{line}: fixed: {title}", "{path}:{line}: corregido: {title}";
    fixed_summary(files, changed, errors, warnings) =>
        "files checked: {files}, mended: {changed}, errors left: {errors}, warnings left: {warnings}",
        "archivos revisados: {files}, corregidos: {changed}, errores restantes: {errors}, advertencias restantes: {warnings}";
    fixable_summary(files, changed, errors, warnings) =>
        "files checked: {files}, to mend: {changed}, errors left: {errors}, warnings left: {warnings}",
        "archivos revisados: {files}, por corregir: {changed}, errores restantes: {errors}, advertencias restantes: {warnings}";
    search_took_nothing(path) =>
        "note: the search of `{path}` took no .sls or .i file",
        "nota: la búsqueda en `{path}` no tomó ningún archivo .sls ni .i";
    passed_over_ignored(names) =>
        "note: passed over, since .gitignore or another ignore file of git names them: {names}; name a file to take it anyway",
        "nota: se omitieron porque los nombra .gitignore u otro archivo de exclusión de git: {names}; nombra un archivo para tomarlo igual";
    passed_over_excluded(names) =>
        "note: passed over, since `exclude` or --exclude names them: {names}",
        "nota: se omitieron porque los nombra `exclude` o --exclude: {names}";
    passed_over_hidden(names) => "note: passed over, since they are hidden: {names}", "nota: se omitieron porque están ocultos: {names}";
    passed_over_links(names) =>
        "note: passed over, since they are links or special files: {names}",
        "nota: se omitieron porque son enlaces o archivos especiales: {names}";
    passed_over_by_name(names) =>
        "note: passed over, since they do not end in .sls or .i: {names}; to take them, name them in `include` or with --include",
        "nota: se omitieron porque no terminan en .sls ni en .i: {names}; para tomarlos, nómbralos en `include` o con --include";
    nothing_staged(path) => "note: there is no staged change to a program at `{path}`", "nota: no hay ningún cambio preparado de un programa en `{path}`";
    left_unfinished(path) =>
        "{path} is marked as unfinished and has errors, so it was left as it is",
        "{path} está marcado como sin terminar y tiene errores, así que quedó como está";
    erased_by_formatting(path) =>
        "note: that is about {path} as you typed it. It is formatted now, so `slsfmt lint` will not warn of this again",
        "nota: eso se refiere a {path} tal como lo escribiste. Ya está formateado, así que `slsfmt lint` no volverá a advertirlo";
    made_by_formatting(path) =>
        "note: formatting only some lines of {path} has made that warning; format the whole file to remove it",
        "nota: esa advertencia surge de formatear solo algunas líneas de {path}; formatea todo el archivo para quitarla";
    interactive_has_more() =>
        "To choose among the likely fixes, run `lint` with `--fix --interactive`.",
        "Para elegir entre los arreglos probables, ejecuta `lint` con `--fix --interactive`.";
    explain_has_more(code) =>
        "For a lesson with an example, try `slsfmt explain {code}`.",
        "Para ver una lección con un ejemplo, usa `slsfmt explain {code}`.";
    permission_denied() => "permission denied", "permiso denegado";
    directory_read_only() =>
        "its directory is not writable",
        "no se puede escribir en su directorio";
    changed_meanwhile() =>
        "it was changed or removed after slsfmt read it, so it was left as it is; run slsfmt again",
        "se modificó o se borró después de que slsfmt lo leyera, así que quedó como está; ejecuta slsfmt de nuevo";
    #[cfg(unix)]
    owner_not_kept(reason) =>
        "its owner cannot be kept: {reason}",
        "no se puede conservar su propietario: {reason}";
    cannot_write_stdout(reason) =>
        "cannot write to standard output: {reason}",
        "no se puede escribir en la salida estándar: {reason}";
    lost_the_editor(reason) => "lost the editor: {reason}", "se perdió la conexión con el editor: {reason}";

    no_program(usage) =>
        "no program was given\n\n{usage}\n\nFor more, try `slsfmt --help`.",
        "no se indicó ningún programa\n\n{usage}\n\nPara saber más, usa `slsfmt --help`.";
    many_programs(names, remedy) =>
        "expected one program, but got {names}; {remedy}",
        "se esperaba un solo programa, pero hay {names}; {remedy}";
    program_in_pieces(pieces, cure) =>
        "expected one program, but got {pieces}; if the shell split your code, {cure}",
        "se esperaba un solo programa, pero hay {pieces}; si la terminal partió tu código, {cure}";
    each_taken_alone(pieces, cure) =>
        "note: each of {pieces} was taken as a program; if the shell split your code, {cure}",
        "nota: se tomó como un programa cada uno de {pieces}; si la terminal partió tu código, {cure}";
    quotes_were_lost(name, cure) =>
        "note: `{name}` is never given a value. If you typed it as a string, the shell took its quotes: {cure}",
        "nota: `{name}` nunca recibe un valor. Si lo escribiste como cadena, la terminal se quedó con sus comillas: {cure}";
    strings_on_the_command_line(cure) =>
        "the shell may take double quotes, so {cure}",
        "la terminal puede quedarse con las comillas dobles, así que {cure}";
    quoting_on_unix() =>
        "put single quotes around the whole program, as in `slsfmt 'print(\"hello\");'`, or save it in a file",
        "pon todo el programa entre comillas simples, como en `slsfmt 'print(\"hola\");'`, o guárdalo en un archivo";
    quoting_on_windows() =>
        "save the program in a file; or, in cmd, type each inner `\"` twice, as in `slsfmt \"print(\"\"hello\"\");\"`; or, in PowerShell 7.3 or later, put single quotes around the whole program",
        "guarda el programa en un archivo; o, en cmd, escribe dos veces cada `\"` interior, como en `slsfmt \"print(\"\"hola\"\");\"`; o, en PowerShell 7.3 o posterior, pon todo el programa entre comillas simples";
    is_markdown() => "slsfmt does not read Markdown, and this file is not an SLS program", "slsfmt no lee Markdown, y este archivo no es un programa SLS";
    copy_the_program() => "copy the program to a file of its own, such as `a.sls`", "copia el programa a un archivo propio, como `a.sls`";
    is_a_directory(path, remedy) => "{path} is a directory; {remedy}", "{path} es un directorio; {remedy}";
    use_a_mode_for_many() =>
        "to format many files, use --check, --diff or --write",
        "para formatear varios archivos, usa --check, --diff o --write";
    name_one_file() =>
        "this command takes one program, so name one file",
        "este comando toma un solo programa, así que nombra un archivo";
    needs_files(flag, text) =>
        "{flag} needs files, but there is no file named `{text}`",
        "{flag} necesita archivos, pero no hay ninguno llamado `{text}`";
    cannot_rewrite_stdin(flag) =>
        "{flag} needs files, and cannot rewrite standard input",
        "{flag} necesita archivos, y no puede reescribir la entrada estándar";
    filter_goes_alone() =>
        "with standard input or a pipe, --write is a filter, and takes no other program",
        "con la entrada estándar o una tubería, --write es un filtro, y no admite otro programa";
    lines_need_one_program(count) =>
        "--lines needs one program, but got {count}",
        "--lines necesita un solo programa, pero hay {count}";
    course_rules_accept() =>
        "the course's type rules accept this program, and the style sets only the layout: add `--rules course`, or `rules = \"course\"` in slsfmt.toml",
        "las reglas de tipos del curso aceptan este programa, y el estilo solo fija el formato: agrega `--rules course`, o `rules = \"course\"` en slsfmt.toml";
    no_effect(flag, reason) => "warning: `{flag}` has no effect {reason}", "advertencia: `{flag}` no tiene efecto {reason}";
    with_word(word) => "with `{word}`", "con `{word}`";
    without_word(word) => "here without `{word}`", "aquí sin `{word}`";
    when_formatting_one() => "when one program is formatted", "al formatear un solo programa";
    without_stdin() => "unless a program comes from standard input or a pipe", "si ningún programa viene de la entrada estándar o de una tubería";
    without_a_path() => "on a program that has no path", "sobre un programa sin ruta";
    without_replacing() => "unless the program's own file is replaced", "si no se reemplaza el archivo del programa";
    on_named_files() => "on files that are named outright, which are always taken", "sobre los archivos nombrados, que se toman siempre";
    without_types() => "on a stage that has no types", "sobre una etapa sin tipos";
    subcommand_comes_first() =>
        "a subcommand comes first, and takes no -o, --check or --write; for a path with the name of a subcommand, write it as `./lint`",
        "el subcomando va primero y no admite -o, --check ni --write; si una ruta se llama como un subcomando, escríbela como `./lint`";
    no_such_command(word, meant) =>
        "`{word}` is neither a command nor a file; type `{meant}`",
        "`{word}` no es un comando ni un archivo; escribe `{meant}`";
    read_as_program(word) =>
        "note: there is no file named `{word}`, so it was read as program text",
        "nota: no hay ningún archivo llamado `{word}`, así que se leyó como texto de programa";
    cannot_watch(name, variables) =>
        "cannot watch `{name}`: the program has no such variable; it has {variables}",
        "no se puede seguir `{name}`: el programa no tiene esa variable; tiene {variables}";
    lint_has_warnings(count, command) =>
        "warnings about this program: {count}. See them with `{command}`",
        "advertencias sobre este programa: {count}. Míralas con `{command}`";
    nothing_to_watch(name) =>
        "cannot watch `{name}`: the program has no variables",
        "no se puede seguir `{name}`: el programa no tiene variables";
    only_for_tokens(flag) =>
        "{flag} goes only with `dump tokens`",
        "{flag} solo se usa con `dump tokens`";
    only_for_trees() =>
        "--binary goes only with `dump ast`, `dump typed` and `dump dot`",
        "--binary solo se usa con `dump ast`, `dump typed` y `dump dot`";
    staged_needs_check() =>
        "--staged goes only with --check, --diff, --write and `lint`, and takes only paths",
        "--staged solo se usa con --check, --diff, --write y `lint`, y solo admite rutas";

    unknown_argument(word) => "unexpected argument `{word}`", "no se esperaba el argumento `{word}`";
    invalid_flag_value(value, flag, reason) =>
        "invalid value `{value}` for `{flag}`: {reason}",
        "el valor `{value}` no sirve para `{flag}`: {reason}";
    missing_value(flag) => "`{flag}` needs a value", "`{flag}` necesita un valor";
    takes_no_value(flag) => "`{flag}` takes no value", "`{flag}` no lleva ningún valor";
    missing_argument(name) => "`{name}` is required", "falta `{name}`";
    flags_conflict(flag, other) =>
        "`{flag}` cannot be used with `{other}`",
        "`{flag}` no se puede usar con `{other}`";
    flag_repeated(flag) => "`{flag}` was given twice", "`{flag}` aparece dos veces";
    wrong_arguments() => "the arguments are not valid", "los argumentos no son válidos";
    with_hint(mistake, hint) => "{mistake}; {hint}", "{mistake}; {hint}";
    try_help(mistake) =>
        "{mistake}\n\nFor more, try `slsfmt --help`.",
        "{mistake}\n\nPara saber más, usa `slsfmt --help`.";
    expected_one_of(names) => "expected one of {names}", "se esperaba uno de estos valores: {names}";
    expected_indent() =>
        "expected a number of spaces from 1 to 255, or \"tab\"",
        "se esperaba una cantidad de espacios de 1 a 255, o \"tab\"";
    expected_number(least) =>
        "expected a whole number from {least} up",
        "se esperaba un número entero desde {least}";
    expected_lines() =>
        "expected a first and a last line, as in 3-9; lines count from 1",
        "se esperaba una primera y una última línea, como en 3-9; se cuentan desde 1";
    lines_backward() => "the last line comes before the first", "la última línea está antes que la primera";
    expected_path() => "expected the path of a file", "se esperaba la ruta de un archivo";
    expected_switch() => "expected true or false", "se esperaba true o false";
    expected_strings() => "expected a list of strings", "se esperaba una lista de cadenas";
    unknown_code(code) =>
        "unknown code `{code}`; `slsfmt explain` lists the codes",
        "el código `{code}` no existe; `slsfmt explain` muestra la lista";
    not_a_warning(code) =>
        "`{code}` is not the code of a warning",
        "`{code}` no es el código de una advertencia";
    invalid_pattern(pattern) => "`{pattern}` is not a valid pattern", "`{pattern}` no es un patrón válido";

    in_file(path, reason) => "{path}: {reason}", "{path}: {reason}";
    cannot_read_configuration(reason) =>
        "cannot read the configuration: {reason}",
        "no se puede leer la configuración: {reason}";
    cannot_extend(path, reason) => "cannot extend {path}: {reason}", "no se puede extender {path}: {reason}";
    not_a_plain_file() => "it is not a plain file", "no es un archivo común";
    extends_in_a_circle() => "the files extend each other in a circle", "los archivos se extienden entre sí en círculo";
    show_config_needs_a_path() => "--show-config takes one path", "--show-config admite una sola ruta";
    by_default() => "default", "predeterminado";
    by_flag(flag) => "the flag {flag}", "la opción {flag}";
    relative_to(path) => "relative to {path}", "relativos a {path}";
    configuration_not_text() =>
        "not a text file; save it as UTF-8",
        "no es un archivo de texto; guárdalo como UTF-8";
    not_toml(line, text) =>
        "line {line} is not valid TOML: `{text}`; write each key once, as in `style = \"course\"`",
        "la línea {line} no es TOML válido: `{text}`; escribe cada clave una sola vez, como en `style = \"course\"`";
    unknown_key(key, keys) =>
        "unknown key `{key}`; the keys are {keys}",
        "la clave `{key}` no existe; las claves son {keys}";
    invalid_key_value(value, key, reason) =>
        "invalid value {value} for `{key}`: {reason}",
        "el valor {value} no sirve para `{key}`: {reason}";

    cannot_run_git(reason) => "cannot run git: {reason}", "no se puede ejecutar git: {reason}";
    git_failed(reason) => "git failed: {reason}", "git falló: {reason}";
    #[cfg(unix)]
    ended_by_signal(number) => "it was ended by signal {number}", "lo terminó la señal {number}";
    ended_with_status(status) => "it ended with status {status}, and said nothing", "terminó con el código {status}, sin decir nada";
    commit_is_gone(reason) =>
        "cannot open the index of this commit, which may have been cancelled: {reason}",
        "no se puede abrir el índice de este commit, que quizá se canceló: {reason}";
    not_in_repository(reason) =>
        "this works only inside a git repository ({reason})",
        "esto solo funciona dentro de un repositorio de git ({reason})";
    staged_not_formatted(adding) =>
        "What is staged is not formatted. Run this, `{adding}` the files, and commit again:",
        "Lo preparado para el commit no está formateado. Ejecuta esto, haz `{adding}` de los archivos y repite el commit:";
    partly_staged_not_formatted() =>
        "What is staged is not formatted, and these files also have changes that are not staged. Run this, choose what to stage with `git add -p`, and commit again:",
        "Lo preparado para el commit no está formateado, y estos archivos tienen además cambios sin preparar. Ejecuta esto, elige qué preparar con `git add -p` y repite el commit:";
    staged_file_is_gone(path) =>
        "{path} is staged but is gone from the work tree: restore it with `git restore`, or `git add` its removal.",
        "{path} está preparado para el commit, pero ya no existe: recupéralo con `git restore`, o haz `git add` de su borrado.";
    formatted(path) => "formatted {path}", "se formateó {path}";
    index_locked(lock) =>
        "git's index is locked, so nothing was changed; wait for the other git command to end, or, if none is running, remove {lock}",
        "el índice de git está bloqueado, así que no se cambió nada; espera a que termine el otro comando de git o, si no hay ninguno, borra {lock}";
    cannot_use_scratch(reason) =>
        "cannot write a temporary file for git: {reason}",
        "no se puede escribir un archivo temporal para git: {reason}";
    commit_refused(reason) => "commit refused: {reason}", "commit rechazado: {reason}";
    has_error(path, line, message) => "{path} has an error on line {line}: {message}", "{path} tiene un error en la línea {line}: {message}";
    has_warning(path, line, message) =>
        "{path} has a warning on line {line}: {message}",
        "{path} tiene una advertencia en la línea {line}: {message}";
    is_not_formatted(path) => "{path} is not formatted", "{path} no está formateado";
    can_be_mended(path) => "{path} has mistakes that `slsfmt lint --fix` mends", "{path} tiene errores que `slsfmt lint --fix` corrige";
    nothing_left_to_commit(path) =>
        "once formatted, {path} is just as in the last commit. Nothing is left to commit",
        "una vez formateado, {path} es igual que en el último commit. No queda nada para el commit";
    only_spacing_is_staged() =>
        "What is staged changes only the spacing. To drop that change, run:",
        "Lo preparado solo cambia el espaciado. Para descartar ese cambio, ejecuta:";
    commit_again(path) =>
        "{path} is formatted now, but the hook cannot reach the index that GIT_INDEX_FILE names; run the same `git commit` again",
        "{path} ya está formateado, pero el hook no puede llegar al índice que nombra GIT_INDEX_FILE; repite el mismo `git commit`";
    mark_as_unfinished() =>
        "To commit a program that still has errors, put `# slsfmt: unfinished` on its first line.",
        "Para hacer commit de un programa que aún tiene errores, pon `# slsfmt: unfinished` en su primera línea.";
    commit_anyway() =>
        "To commit with no check, use `git commit --no-verify`.",
        "Para hacer el commit sin revisarlo, usa `git commit --no-verify`.";
    hook_is_committed(folder) =>
        "note: this repository comes with a hook of slsfmt, which git does not run. To run the hooks of its folder instead of your own, type:\n\n    git config core.hooksPath {folder}",
        "nota: este repositorio trae un hook de slsfmt, que git no ejecuta. Para usar los hooks de su carpeta en lugar de los tuyos, escribe:\n\n    git config core.hooksPath {folder}";
    hook_checks(style) =>
        "it refuses a commit that has errors or is not in {style}",
        "rechaza un commit que tenga errores o no esté en {style}";
    hook_formats(style) =>
        "it refuses a commit that has errors, and formats any other in {style}",
        "rechaza un commit que tenga errores, y formatea los demás con {style}";
    the_style(name) => "the {name} style", "el estilo {name}";
    the_style_or_nearest(name) =>
        "the {name} style (a slsfmt.toml can change that)",
        "el estilo {name} (un slsfmt.toml puede cambiarlo)";
    hook_lints() => "it also refuses a commit that has warnings", "rechaza también un commit con advertencias";
    configuration_serves_more() =>
        "only the hook has these flags; a slsfmt.toml would serve editors and CI as well",
        "solo el hook tiene estas opciones; un slsfmt.toml serviría también a los editores y a la CI";
    hook_will_fail(reason) =>
        "warning: the hook refuses the files under this configuration until it is mended: {reason}",
        "advertencia: el hook rechaza los archivos de esta configuración mientras no se corrija: {reason}";
    hook_does_otherwise(path, lines) =>
        "the hook at {path} is not as slsfmt writes it, so it was left alone; put this in place of its call of slsfmt:\n\n    {lines}",
        "el hook de {path} no es el que escribe slsfmt, así que no se tocó; pon esto en lugar de su llamada a slsfmt:\n\n    {lines}";
    hook_is_generated(path, manager, file, lines) =>
        "{manager} generates the hook at {path}, so it was left alone; add this to {file}, under the keys that it has already:\n\n{lines}",
        "{manager} genera el hook de {path}, así que no se tocó; agrega esto a {file}, bajo las claves que ya tenga:\n\n{lines}";
    lefthook_only_checks(advice) =>
        "{advice}\n\nThat only checks. lefthook hides unstaged edits while a hook runs, and cannot put one back on a line that was formatted.",
        "{advice}\n\nEso solo revisa. lefthook aparta los cambios sin preparar mientras corre un hook, y no puede reponerlos en una línea formateada.";
    hook_installed(path) => "installed the hook at {path}", "se instaló el hook en {path}";
    hook_renewed(path) => "renewed the hook at {path}", "se renovó el hook de {path}";
    hook_removed(path) => "removed the hook at {path}", "se quitó el hook de {path}";
    no_hook_to_remove(path) =>
        "there is no hook of slsfmt at {path}, so nothing was removed",
        "no hay ningún hook de slsfmt en {path}, así que no se quitó nada";
    hook_is_not_ours(path, call) =>
        "the hook at {path} is not as slsfmt writes it, so it was left alone; remove `{call}` from it yourself",
        "el hook de {path} no es el que escribe slsfmt, así que no se tocó; quítale tú `{call}`";
    cannot_remove_hook(path, reason) =>
        "cannot remove the hook at {path}: {reason}",
        "no se puede quitar el hook de {path}: {reason}";
    hooks_are_off() =>
        "`core.hooksPath` names no directory, so git would never run the hook; remove that setting, which `git config --show-origin core.hooksPath` locates, and try again",
        "`core.hooksPath` no nombra ningún directorio, así que git nunca ejecutaría el hook; quita esa opción, que `git config --show-origin core.hooksPath` localiza, y prueba de nuevo";
    hooks_are_global() =>
        "note: `core.hooksPath` is global, so this applies to every repository",
        "nota: `core.hooksPath` es global, así que esto vale para todos los repositorios";
    hook_already_there(path) =>
        "the hook at {path} already runs slsfmt",
        "el hook de {path} ya ejecuta slsfmt";
    other_hook_is_there(path, line) =>
        "there is another hook at {path}, and it was left alone; move it away and try again, or add this near its top:\n\n    {line}",
        "ya hay otro hook en {path}, y no se tocó; muévelo y prueba de nuevo, o agrega esto cerca de su comienzo:\n\n    {line}";
    cannot_install_hook(path, reason) =>
        "cannot install the hook at {path}: {reason}",
        "no se puede instalar el hook en {path}: {reason}";
    not_on_path() =>
        "note: the hook looks for `slsfmt` on the PATH, and it is not there now",
        "nota: el hook busca `slsfmt` en el PATH, y ahora no está ahí";
}

/// Why a file operation failed, in the user's language for the usual causes.
pub fn cause(error: &std::io::Error) -> crate::diagnostics::Message {
    match error.kind() {
        std::io::ErrorKind::NotFound => no_such_file(),
        std::io::ErrorKind::PermissionDenied => permission_denied(),
        _ => {
            // The temporary file that the reason may name is of no use to the user.
            let reason = error.to_string();
            crate::diagnostics::say::as_written(
                reason.split(" at path ").next().unwrap_or_default(),
            )
        }
    }
}

#[cfg(not(feature = "lsp"))]
crate::diagnostics::say::messages! {
    built_without_server() =>
        "this slsfmt was built without its `lsp` feature",
        "este slsfmt se compiló sin la característica `lsp`";
}
