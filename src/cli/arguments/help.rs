//! The text of `--help` and of the manual page, in English and Spanish.

crate::diagnostics::say::messages! {
    about() => "Format and type-check SLS programs", "Formatea programas SLS y verifica sus tipos";
    usage_heading() => "Usage:", "Uso:";
    usage() =>
"slsfmt [OPTIONS] [-o OUTPUT] [-c INPUT | SOURCE]   format one program
       slsfmt --check | --diff | --write [PATH...]        format many
       slsfmt lint [--fix [--diff | -i]] [PATH...]        errors and warnings
       slsfmt run [--trace] | dump KIND [PATH | SOURCE]   run it, show a stage
       slsfmt install-hook | uninstall-hook | explain | lsp | completions | man",
"slsfmt [OPCIONES] [-o SALIDA] [-c ENTRADA | TEXTO]  formatea un programa
     slsfmt --check | --diff | --write [RUTA...]         formatea varios
     slsfmt lint [--fix [--diff | -i]] [RUTA...]         errores y advertencias
     slsfmt run [--trace] | dump ETAPA [RUTA | TEXTO]    ejecuta, o da una etapa
     slsfmt install-hook | uninstall-hook | explain | lsp | completions | man";
    examples() =>
"Examples:
  slsfmt 'n=3;if(n>1)print(\"many\");'
  slsfmt -c input.sls -o output.sls
  slsfmt --check --style course src/",
"Ejemplos:
  slsfmt 'n=3;if(n>1)print(\"varios\");'
  slsfmt -c entrada.sls -o salida.sls
  slsfmt --check --style course src/";
    example(command) => "Example:\n  {command}", "Ejemplo:\n  {command}";
    more_in_help(command) => "`{command} --help` lists every flag.", "`{command} --help` muestra todas las opciones.";
    task_heading() => "Task", "Tarea";
    input_heading() => "Input", "Entrada";
    settings_heading() => "Settings", "Configuración";
    messages_heading() => "Messages", "Mensajes";
    options_word() => "[OPTIONS]", "[OPCIONES]";

    file() => "FILE", "ARCHIVO";
    path() => "PATH", "RUTA";
    path_or_source() => "PATH|SOURCE", "RUTA|TEXTO";
    pattern() => "PATTERN", "PATRÓN";
    range() => "A-B", "A-B";
    form() => "FORM", "FORMA";
    language_name() => "LANG", "IDIOMA";
    when() => "WHEN", "CUÁNDO";
    kind() => "KIND", "ETAPA";
    shell() => "SHELL", "SHELL";

    operands() =>
        "A file, directory, `-` (standard input) or program text",
        "Archivo, directorio, `-` (entrada estándar) o programa";
    one_operand() =>
        "A file, `-` for standard input, or program text",
        "Un archivo, `-` (entrada estándar) o un programa";
    input() => "Read the program from this file", "Lee el programa de este archivo";
    output() => "Write the formatted program to this file", "Escribe el resultado en este archivo";
    check() => "List the files that would change", "Lista los archivos que cambiarían";
    diff() => "Show what would change, as a unified diff", "Muestra los cambios como un diff unificado";
    write() =>
        "Rewrite the files that would change, or filter `-`",
        "Reescribe los archivos que cambiarían, o filtra `-`";
    show_config() => "Print the settings for a path, and their origins", "Muestra la configuración de una ruta y su origen";
    lines() => "Format only the statements on these lines", "Formatea solo las sentencias de estas líneas";
    staged() => "Take what git has staged for the commit", "Toma lo preparado en git para el commit";
    output_format() =>
        "full (default), short, json or github",
        "full (predeterminado), short, json o github";
    lang() => "Messages in en or es (default: the locale)", "Mensajes en en o es (si no, el del sistema)";
    color() => "auto (default), always or never", "auto (predeterminado), always o never";
    config() => "Use this file, not the nearest slsfmt.toml", "Usa este archivo y no el slsfmt.toml cercano";
    no_config() => "Ignore every slsfmt.toml", "Ignora todo slsfmt.toml";
    include() => "Also take what this gitignore pattern names", "Toma también lo que nombre este patrón";
    exclude() => "Skip what this gitignore pattern names", "Omite lo que nombre este patrón de gitignore";
    force_exclude() => "Apply excludes to files named outright too", "Excluye también los archivos nombrados";
    stdin_filename() => "The path that standard input stands for", "La ruta que representa la entrada estándar";
    jobs() => "Files to work on at once (default: all cores)", "Archivos a la vez (si no, uno por núcleo)";
    quiet() => "Leave out summaries, notes and the list of fixes", "Omite resúmenes, notas y la lista de arreglos";
    help() => "Print help", "Muestra la ayuda";
    version() => "Print version", "Muestra la versión";

    lint() => "Report errors and warnings", "Informa errores y advertencias";
    fix() => "Mend the evident mistakes in the files", "Corrige los errores evidentes en los archivos";
    interactive() => "With --fix, also ask about each likely fix", "Con --fix, pregunta por cada arreglo probable";
    fix_diff() => "With --fix, only show the changes", "Con --fix, solo muestra los cambios";
    dump() => "Show one stage of a program", "Muestra una etapa de un programa";
    dump_kind() => "tokens, ast, typed, dot, symbols or tac", "tokens, ast, typed, dot, symbols o tac";
    positions() => "With `tokens`, show each line and column", "Con `tokens`, muestra línea y columna";
    kinds() => "With `tokens`, show the kind of each", "Con `tokens`, muestra la clase de cada uno";
    binary() => "In a tree, give each operator two operands", "En un árbol, da dos operandos a cada operador";
    run() => "Check a program and run it", "Verifica un programa y lo ejecuta";
    max_steps() => "Stop after this many instructions (10^9)", "Se detiene tras tantas instrucciones (10^9)";
    trace() => "Show a table of what each statement does", "Muestra una tabla con lo que hace cada sentencia";
    names() => "NAMES", "NOMBRES";
    watch() => "Trace only these variables, as in total,i", "Traza solo estas variables, como en total,i";
    max_rows() => "Stop the trace after this many rows (1000)", "Detiene la traza tras tantas filas (1000)";
    last() => "Trace only this many of the final rows", "Traza solo tantas de las últimas filas";
    install_hook() =>
        "Make git check or format each commit in this repository",
        "Hace que git revise o formatee cada commit de este repositorio";
    hook_writes() => "Format each commit instead of refusing it", "Formatea cada commit en vez de rechazarlo";
    hook_lints() => "Also refuse a commit that has warnings", "Rechaza también un commit con advertencias";
    uninstall_hook() =>
        "Remove the hook that install-hook put there",
        "Quita el hook que puso install-hook";
    lsp() =>
        "Serve an editor on standard input and output",
        "Atiende a un editor por la entrada y la salida estándar";
    explain() =>
        "Give a short lesson on an error or warning, or list the codes",
        "Da una lección breve sobre un error o una advertencia, o lista los códigos";
    explain_code() => "Such as E0203", "Por ejemplo, E0203";
    completions() =>
        "Print a completion script for a shell",
        "Imprime un script de autocompletado para un shell";
    shell_names() => "bash, elvish, fish, powershell or zsh", "bash, elvish, fish, powershell o zsh";
    man() => "Print the manual page", "Imprime la página del manual";

    name_section() => "NAME", "NOMBRE";
    synopsis_section() => "SYNOPSIS", "SINOPSIS";
    options_section() => "OPTIONS", "OPCIONES";
    commands_section() => "COMMANDS", "COMANDOS";
    status_section() => "EXIT STATUS", "CÓDIGO DE SALIDA";
    files_section() => "FILES", "ARCHIVOS";
    examples_section() => "EXAMPLES", "EJEMPLOS";
    status_fine() =>
        "All is well, also when --write changed files.",
        "Todo está bien, aunque --write haya cambiado archivos.";
    status_faulted() =>
        "A program has an error, --check or --diff found a change, lint found a warning, or a run failed.",
        "Un programa tiene un error, --check o --diff encontró un cambio, lint dio una advertencia o falló una ejecución.";
    status_failed() =>
        "Wrong usage or configuration, a file could not be read or written, or an internal fault.",
        "El uso o la configuración son incorrectos, no se pudo leer o escribir un archivo, o hubo un fallo interno.";
    configuration_file() =>
        "The nearest one above each program sets its options. Flags win over it.",
        "El más cercano a cada programa, subiendo por los directorios, fija sus opciones. La línea de comandos tiene prioridad.";
}
