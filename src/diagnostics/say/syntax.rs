//! Mistakes in tokens and grammar.

messages! {
    unexpected_character(character, number) =>
        "unexpected character `{character}` ({number})",
        "carácter inesperado `{character}` ({number})";
    remove_character() =>
        "remove it; outside strings and comments SLS uses plain ASCII letters, digits and operators",
        "elimínalo; fuera de cadenas y comentarios, SLS solo usa letras, dígitos y operadores ASCII";
    unclosed_string() => "this string is never closed", "esta cadena nunca se cierra";
    opened_here() => "opened here", "se abre aquí";
    close_string() =>
        "end it with `\"`; inside a string, write a quote as `\\\"` and a backslash as `\\\\`",
        "termínala con `\"`; dentro de una cadena, las comillas se escriben `\\\"` y la barra `\\\\`";
    write_either(first, second) =>
        "write `{first}` or `{second}` instead",
        "escribe `{first}` o `{second}` en su lugar";
    no_such_comment(opening) =>
        "`{opening}` does not start a comment in SLS: write `#`",
        "`{opening}` no inicia un comentario en SLS: escribe `#`";
    wrong_quote(quote) =>
        "a string cannot be quoted with `{quote}`: use straight double quotes",
        "una cadena no puede ir entre comillas `{quote}`: usa comillas dobles rectas";
    invalid_name(name) => "`{name}` is not a valid name", "`{name}` no es un nombre válido";
    accented_name(name, plain) =>
        "`{name}` is not a valid name: write `{plain}`",
        "`{name}` no es un nombre válido: escribe `{plain}`";
    name_rule() =>
        "a name is a letter from A to Z, followed by such letters, digits or `_`",
        "un nombre es una letra de la A a la Z, seguida de esas letras, dígitos o `_`";
    no_accents() =>
        "a name starts with a letter and has no accents",
        "un nombre empieza con una letra y no lleva tildes ni eñes";
    malformed_number(text) =>
        "`{text}` is neither a number nor a name",
        "`{text}` no es un número ni un nombre";
    number_rule() =>
        "numbers look like `12` or `1.5`, with no exponent; a product needs `*`; names start with a letter",
        "los números son como `12` o `1.5`, sin exponente; un producto lleva `*`; los nombres empiezan con una letra";

    expected_expression(found) =>
        "expected an expression, found `{found}`",
        "se esperaba una expresión, pero hay `{found}`";
    expected_statement(found) =>
        "expected a statement, found `{found}`",
        "se esperaba una sentencia, pero hay `{found}`";
    expected_field(found) =>
        "expected a field name, found `{found}`",
        "se esperaba un nombre de campo, pero hay `{found}`";
    expected_token(expected, found) =>
        "expected `{expected}`, found `{found}`",
        "se esperaba `{expected}`, pero hay `{found}`";
    expected_comma_or(expected, found) =>
        "expected `,` or `{expected}`, found `{found}`",
        "se esperaba `,` o `{expected}`, pero hay `{found}`";
    ends_early(last) =>
        "the program ends too early, after `{last}`",
        "el programa termina antes de tiempo, después de `{last}`";
    something_must_follow(last) =>
        "something must follow `{last}`",
        "falta algo después de `{last}`";
    add_token(token) => "add `{token}`", "agrega `{token}`";
    remove_last_comma() =>
        "remove the `,` after the last item",
        "quita la `,` que sigue al último elemento";
    header_needs_parentheses(keyword) =>
        "put the header in parentheses: `{keyword} (…)`",
        "pon la cabecera entre paréntesis: `{keyword} (…)`";
    for_shape() =>
        "a `for` has three parts, and the condition is required: `for (i = 0; i < n; i++)`",
        "un `for` tiene tres partes y la condición es obligatoria: `for (i = 0; i < n; i++)`";
    do_shape() =>
        "a `do` loop ends with its condition: `do {{ … }} while (condition);`",
        "un ciclo `do` termina con su condición: `do {{ … }} while (condición);`";
    ternary_shape() =>
        "a `?` needs both branches: `condition ? a : b`",
        "un `?` necesita ambas ramas: `condición ? a : b`";
    record_shape() =>
        "a record is written `{{name: value, other: value}}`",
        "un registro se escribe `{{nombre: valor, otro: valor}}`";
    assignment_needs_parentheses() =>
        "write `==` to compare, or put the assignment in parentheses",
        "escribe `==` para comparar, o pon la asignación entre paréntesis";
    missing_semicolon(last) => "missing `;` after `{last}`", "falta `;` después de `{last}`";
    unclosed_bracket(bracket) =>
        "this `{bracket}` is never closed",
        "falta cerrar este `{bracket}`";
    expected_here(token) => "expected `{token}` here", "aquí se esperaba `{token}`";
    unmatched_bracket(bracket) =>
        "this `{bracket}` closes nothing",
        "este `{bracket}` no cierra nada";
    remove_or_open(opening) =>
        "remove it, or add the `{opening}` that it should close",
        "quítalo, o agrega el `{opening}` que debería cerrar";
    else_without_if() => "this `else` has no `if`", "este `else` no tiene un `if`";
    else_follows_if() =>
        "an `else` must come right after the body of an `if`",
        "un `else` debe ir justo después del cuerpo de un `if`";
    semicolon_ends_if() => "this `;` ends the `if`", "este `;` termina el `if`";
    remove_semicolon() => "remove the `;`", "quita el `;`";
    chained_assignment() =>
        "assignments cannot be chained",
        "las asignaciones no se pueden encadenar";
    split_assignments() =>
        "write two statements, `b = 1; a = b;`, or add parentheses, `a = (b = 1);`",
        "escribe dos sentencias, `b = 1; a = b;`, o agrega paréntesis, `a = (b = 1);`";
    empty_vector() => "a vector cannot be empty: `v[0] = 1;` creates one", "un vector no puede estar vacío: `v[0] = 1;` crea uno";
    start_vector() =>
        "give it a first item, `v = [0];`, or just store into it: `v[0] = 1;` creates the vector",
        "dale un primer elemento, `v = [0];`, o asigna directamente: `v[0] = 1;` crea el vector";
    empty_record() => "a record cannot be empty", "un registro no puede estar vacío";
    start_record() =>
        "give it a field, `r = {{x: 0}};`, or just store into it: `r.x = 1;` creates the record",
        "dale un campo, `r = {{x: 0}};`, o asigna directamente: `r.x = 1;` crea el registro";
    empty_block() => "a block cannot be empty", "un bloque no puede estar vacío";
    fill_block() =>
        "put a statement in it, or write `;` to do nothing",
        "pon una sentencia dentro, o escribe `;` para no hacer nada";
    reserved_word(word) =>
        "`{word}` is a reserved word and cannot be used as a name",
        "`{word}` es una palabra reservada y no puede usarse como nombre";
    choose_another_name(word) =>
        "choose another name, such as `{word}_1`; reserved words are reserved in any letter case",
        "elige otro nombre, como `{word}_1`; las palabras reservadas lo son en mayúsculas y en minúsculas";
    unknown_function(name) =>
        "there is no function named `{name}`",
        "no existe ninguna función llamada `{name}`";
    the_functions_are() =>
        "SLS has five functions: `print`, `length`, `capitalizar`, `colineales` and `multiplicacionEscalar`",
        "SLS tiene cinco funciones: `print`, `length`, `capitalizar`, `colineales` y `multiplicacionEscalar`";
    did_you_mean(name) => "did you mean `{name}`?", "¿quisiste decir `{name}`?";
    call_needs_arguments(name) =>
        "`{name}` needs its arguments, in parentheses",
        "`{name}` necesita sus argumentos, entre paréntesis";
    signature_is(signature) => "the signature is `{signature}`", "su firma es `{signature}`";
    empty_program() => "the program is empty", "el programa está vacío";
    write_a_statement() =>
        "a program needs at least one statement or comment",
        "un programa necesita al menos una sentencia o un comentario";

    statements_too_deep(limit) =>
        "statements are nested past the limit of {limit} levels",
        "el anidamiento de sentencias supera el límite de {limit} niveles";
    brackets_too_deep(limit) =>
        "brackets are nested past the limit of {limit} levels",
        "el anidamiento de paréntesis, corchetes o llaves supera el límite de {limit} niveles";
    operators_too_deep(limit) =>
        "operators are nested past the limit of {limit} levels",
        "el anidamiento de operadores supera el límite de {limit} niveles";
    chain_too_long(limit) =>
        "two operands at a time, this chain would nest past the limit of {limit} levels",
        "de a dos operandos, el anidamiento de esta cadena superaría el límite de {limit} niveles";
    show_chains_flat() =>
        "without `--binary`, a chain of any length is shown",
        "sin `--binary` se muestra una cadena de cualquier largo";
    too_many_arms(limit) =>
        "this `else if` chain passes the limit of {limit} arms",
        "esta cadena de `else if` supera el límite de {limit} ramas";
    too_many_steps_in_a_row(limit) =>
        "this passes the limit of {limit} indexes and fields in a row",
        "esto supera el límite de {limit} índices y campos seguidos";
    too_many_fields(limit) =>
        "this record passes the limit of {limit} fields",
        "este registro supera el límite de {limit} campos";
    written_in_sls(example) => "in SLS: `{example}`", "en SLS: `{example}`";
    near_function(name, meant) =>
        "there is no function named `{name}`; did you mean `{meant}`?",
        "no existe ninguna función llamada `{name}`; ¿quisiste decir `{meant}`?";
    nothing_between(last, found) =>
        "nothing joins `{last}` and `{found}`: an operator or a `;` is missing",
        "nada une `{last}` y `{found}`: falta un operador o un `;`";
    unexpected_after(found, last) =>
        "unexpected `{found}` after `{last}`",
        "no se esperaba `{found}` después de `{last}`";
    rounds_toward_zero() =>
        "below zero this rounds toward 0, not down",
        "con negativos esto redondea hacia 0, y no hacia abajo";
    no_integer_division() =>
        "SLS has no `//` operator: `/` on two INTs already drops the decimals",
        "SLS no tiene el operador `//`: `/` entre dos INT ya descarta los decimales";
    ligature(character, name) =>
        "`{character}` is one ligature character, as in a PDF: retype `{name}`",
        "`{character}` es un solo carácter, una ligadura como las de un PDF: vuelve a escribir `{name}`";
    only_looks_like(character, number, meant) =>
        "SLS has no `{character}` ({number}): write `{meant}`",
        "SLS no tiene `{character}` ({number}): escribe `{meant}`";
    invisible_character(number) =>
        "there is an invisible character here ({number}): remove it",
        "aquí hay un carácter invisible ({number}): quítalo";
    no_such_operator(operator, meant) =>
        "SLS has no `{operator}` operator: write `{meant}`",
        "SLS no tiene el operador `{operator}`: escribe `{meant}`";
    comments_end_with_line() => "a comment runs to the end of its line", "un comentario llega hasta el final de su línea";
    statements_end_with_semicolon() =>
        "a line end does not end a statement in SLS",
        "en SLS un salto de línea no termina una sentencia";
}
