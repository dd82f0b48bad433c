//! Warnings.

messages! {
    may_have_no_value(name) =>
        "`{name}` has no value on some path to here",
        "`{name}` puede no tener valor al llegar aquí";
    no_value_on_any_path(name) =>
        "`{name}` has no value on any path to here",
        "`{name}` nunca tiene valor al llegar aquí";
    field_may_have_no_value(name) =>
        "the field `{name}` has no value on some path to here",
        "el campo `{name}` puede no tener valor al llegar aquí";
    assign_on_every_path() =>
        "give it a value before the branch or loop, or in every branch",
        "dale un valor antes del condicional o del ciclo, o en todas las ramas";
    may_be_wrong_type(found, needed) =>
        "on some path or later iteration this is {found}, but it must be {needed}",
        "según la rama o la vuelta del ciclo, esto puede ser {found}, pero debe ser {needed}";
    may_not_go_together(left, right) =>
        "on some path or later iteration these types do not go together: {left} and {right}",
        "según la rama o la vuelta del ciclo, estos tipos pueden ser incompatibles: {left} y {right}";
    store_may_fail(value, name, held) =>
        "on some path or later iteration {value} cannot be stored there, since `{name}` is {held}",
        "según la rama o la vuelta del ciclo, quizá no se pueda guardar {value} ahí, porque `{name}` es {held}";
    type_keeps_growing() =>
        "a loop nests this value deeper each time round, so it has no one type",
        "un ciclo anida más este valor en cada vuelta, así que no tiene un único tipo";
    becomes_here(name, found) => "`{name}` becomes {found} here", "`{name}` pasa a ser {found} aquí";
    keep_one_type() =>
        "give it the same type on every path, or use another variable for the other type",
        "dale el mismo tipo en todas las ramas, o usa otra variable para el otro tipo";
    unreachable() => "this code can never run", "este código nunca puede ejecutarse";
    why_unreachable() =>
        "a `return`, an endless loop or a constant condition comes before it",
        "antes hay un `return`, un ciclo infinito o una condición constante";
    never_read(name) =>
        "`{name}` is assigned but never read",
        "`{name}` recibe un valor que nunca se lee";
    use_or_remove() =>
        "use it, remove it, or check its spelling",
        "usa la variable, elimínala o revisa cómo está escrita";
    no_effect() => "this has no effect", "esto no tiene ningún efecto";
    use_the_value() =>
        "its value is thrown away: assign it or print it",
        "su valor se descarta: asígnalo o imprímelo";
    assign_with_one_equals() =>
        "`==` compares; write `=` to assign",
        "`==` compara; escribe `=` para asignar";
    empty_if() => "this `if` has an empty body", "este `if` tiene el cuerpo vacío";
    stops_the_program() =>
        "the program stops with an error when it gets here",
        "el programa se detiene con un error al llegar aquí";
    odd_ordering(operator, found) =>
        "`{operator}` on {found} rarely means what it seems to",
        "`{operator}` sobre {found} rara vez significa lo que parece";
    compare_parts_instead() =>
        "compare a number or a string instead, such as a field, an item or `length(v)`",
        "compara un número o una cadena, como un campo, un elemento o `length(v)`";
    split_equals() =>
        "this `==` is split by a line end",
        "este `==` está partido por un salto de línea";
    join_equals() => "write `==` on one line", "escribe `==` en una sola línea";
    product_may_not_be_int() =>
        "this is checked as VECTOR(INT), but may be VECTOR(FLOAT)",
        "esto se verifica como VECTOR(INT), pero puede ser VECTOR(FLOAT)";
    truncates_only_if_true() =>
        "the items become INT only if this is true",
        "los elementos pasan a ser INT solo si esto es verdadero";
    pass_true_or_nothing() =>
        "pass `true` to truncate, or leave out the third argument",
        "pasa `true` para truncar, u omite el tercer argumento";
    flow_too_complex() =>
        "this program is too complex for the flow analysis, so its paths were not checked",
        "este programa es demasiado complejo para el análisis de flujo, así que no se revisaron sus ramas ni sus ciclos";
    comparison_has_no_effect() =>
        "this only compares, and has no effect: `=` assigns",
        "esto solo compara y no tiene ningún efecto: para asignar se usa `=`";
    fails_when_run(failure) => "the program stops here when it runs: {failure}", "al ejecutarse, el programa se detiene aquí: {failure}";
    past_the_end_is_zero() =>
        "the last position is `length(v) - 1`; past it a vector silently gives 0, \"\" or false",
        "la última posición es `length(v) - 1`; más allá, un vector da 0, \"\" o false sin avisar";

    always_true_loop() => "this loop never ends: its condition is always true", "este ciclo nunca termina: su condición siempre es verdadera";
    end_by_condition() =>
        "SLS has no `break`: test a flag in the condition, as in `while (NOT done)`",
        "SLS no tiene `break`: usa una bandera en la condición, como en `while (NOT listo)`";
    nothing_changes_condition() =>
        "this loop cannot end: nothing in it changes its condition",
        "este ciclo no puede terminar: nada dentro de él cambia su condición";
    change_it_in_the_body(name) =>
        "change `{name}` inside the loop; a body of several statements needs braces",
        "modifica `{name}` dentro del ciclo; un cuerpo de varias sentencias necesita llaves";
    semicolon_is_the_body() =>
        "this loop cannot end: the `;` after its header is its whole body",
        "este ciclo no puede terminar: el `;` que sigue a la cabecera es todo su cuerpo";
    step_moves_another(moved, counter) =>
        "this loop cannot end: it tests `{counter}`, but its step is about `{moved}`",
        "este ciclo no puede terminar: la condición depende de `{counter}`, pero el paso usa `{moved}`";
    change_it_in_the_step(name) => "change `{name}` in the step, as in `{name}++`", "modifica `{name}` en el paso, como en `{name}++`";
    moves_the_wrong_way(name) =>
        "`{name}` moves away from its bound, so this loop never ends or never starts",
        "`{name}` se aleja de su límite, así que este ciclo nunca termina o nunca empieza";
    step_or_comparison(step) => "write `{step}`, or turn the comparison round", "escribe `{step}`, o invierte la comparación";
    change_on_every_path() =>
        "every round must bring the condition nearer to false, whichever branch it takes",
        "cada vuelta debe acercar el final del ciclo, sea cual sea la rama que tome";
    counter_reused(name) =>
        "this loop resets `{name}`, the counter of the loop around it",
        "este ciclo reinicia `{name}`, el contador del ciclo que lo contiene";
    outer_counter() => "the outer loop counts with it", "el ciclo exterior cuenta con esta variable";
    use_another_counter() => "give the inner loop its own counter, such as `j`", "usa otro contador en el ciclo interior, como `j`";

    constant_condition() => "this condition is always the same", "esta condición siempre da lo mismo";
    test_a_variable() => "test a variable, or remove the condition", "compara una variable, o quita la condición";
    compared_with_itself(text) => "`{text}` is compared with itself", "`{text}` se compara consigo mismo";
    one_side_is_another() =>
        "one of the two is probably meant to be something else",
        "probablemente uno de los dos debía ser otra cosa";
    always_true() => "this is true for every value", "esto es verdadero para cualquier valor";
    never_true() => "no value makes this true", "ningún valor hace que esto sea verdadero";
    meant_other_operator(operator) =>
        "did you mean `{operator}`? If not, check the comparisons",
        "¿quisiste decir `{operator}`? Si no, revisa las comparaciones";
    assignment_as_condition() =>
        "this `=` assigns instead of comparing: write `==`",
        "este `=` asigna en vez de comparar: escribe `==`";
    tested_twice(text) => "`{text}` is tested twice", "`{text}` se comprueba dos veces";
    arm_never_taken() =>
        "this branch is never taken: an earlier test covers it",
        "esta rama nunca se ejecuta: una condición anterior ya abarca este caso";
    taken_first() => "this is true first", "esta se cumple antes";
    change_or_reorder_tests() =>
        "change this test, or put the narrower one first",
        "cambia esta condición, o pon primero la más restrictiva";
    identical_branches() => "both branches are the same", "las dos ramas son iguales";
    change_one_branch() => "change one of them, or remove the condition", "cambia una de ellas, o quita la condición";

    assigned_to_itself(name) => "`{name}` is assigned to itself", "a `{name}` se le asigna su propio valor";
    update_is_undone(name, operator) =>
        "this leaves `{name}` as it was: `{name}{operator}` gives the old value, which is assigned back",
        "esto deja `{name}` como estaba: `{name}{operator}` da el valor anterior, que se le vuelve a asignar";
    swap_loses_a_value(name) =>
        "this does not swap: `{name}` has just lost its old value",
        "esto no intercambia los valores: `{name}` acaba de perder el suyo";
    overwritten(name) =>
        "this value of `{name}` is overwritten before it is read",
        "este valor de `{name}` se sobrescribe antes de leerse";
    overwritten_here() => "overwritten here", "se sobrescribe aquí";
    use_before_overwriting() =>
        "remove this assignment, or check whether the second needs `+=`, an `else` or another name",
        "quita esta asignación, o revisa si a la segunda le falta un `+=`, un `else` u otro nombre";
    overwritten_each_round(name) =>
        "each round overwrites `{name}` before it is read, so only the last counts",
        "cada vuelta sobrescribe `{name}` antes de leerlo, así que solo cuenta la última";
    accumulate() => "write `+=` to add up the rounds", "escribe `+=` para acumular las vueltas";
    reversed_operator(sign) =>
        "`={sign}` is `=` and a sign, so the old value is lost: did you mean `{sign}=`?",
        "`={sign}` es un `=` y un signo, así que el valor anterior se pierde: ¿quisiste decir `{sign}=`?";
    misspelt_field(name, meant) =>
        "this adds a field `{name}` that is never read: is it `{meant}` misspelt?",
        "esto agrega un campo `{name}` que nunca se lee: ¿será `{meant}` mal escrito?";
    decimal_comma(meant) => "decimals take a point: write `{meant}`", "los decimales llevan punto: escribe `{meant}`";
    comma_separates() =>
        "a comma separates two expressions, so these are two whole numbers",
        "la coma separa dos expresiones, así que aquí hay dos números enteros";

    outside_the_body(keyword) =>
        "this is indented as part of the `{keyword}`, but is outside it",
        "por su sangría esto parece parte del `{keyword}`, pero queda fuera";
    governs_one_statement(keyword) =>
        "without braces, this `{keyword}` governs only one statement",
        "sin llaves, este `{keyword}` abarca una sola sentencia";
    brace_both(keyword) =>
        "put the body in braces: `{keyword} (…) {{ … }}`",
        "pon el cuerpo entre llaves: `{keyword} (…) {{ … }}`";
    semicolon_ends_loop(keyword) =>
        "this `;` is the whole body of the `{keyword}`",
        "este `;` es todo el cuerpo del `{keyword}`";
    runs_once_afterwards() => "this runs once, after the loop", "esto se ejecuta una sola vez, después del ciclo";
    else_of_the_inner_if() =>
        "this `else` is in line with the outer `if`, but belongs to the inner one",
        "este `else` está alineado con el `if` exterior, pero pertenece al interior";
    takes_the_else() => "it belongs to this `if`", "pertenece a este `if`";
    brace_the_inner_if() => "put the inner `if` in braces", "pon el `if` interior entre llaves";

    integer_division() =>
        "both sides are INT, so this division drops its fraction",
        "los dos operandos son INT, así que esta división pierde los decimales";
    make_one_a_float(dividend, divisor) =>
        "make one side a FLOAT: `1.0 * {dividend} / {divisor}`",
        "haz que uno sea FLOAT: `1.0 * {dividend} / {divisor}`";
    power_is_read_as(reading) =>
        "SLS reads this as `{reading}`, unlike mathematics",
        "SLS lee esto como `{reading}`, a diferencia de la matemática";
    sum_after_text() =>
        "these numbers are joined to the text one after the other, not added",
        "estos números no se suman: se pegan al texto uno tras otro";

    idle_directive(directive) => "`# {directive}` has no effect here", "`# {directive}` no tiene efecto aquí";
    where_off_goes() =>
        "put it on a line of its own between statements, outside any other such region",
        "ponlo en una línea propia entre sentencias, fuera de otra región sin formato";
    where_on_goes() =>
        "it ends a `# fmt: off` of the same block, between statements",
        "sirve para cerrar un `# fmt: off` del mismo bloque, entre sentencias";
    where_skip_goes() =>
        "put it after the `;` that ends a statement, on the same line",
        "ponlo después del `;` que termina una sentencia, en la misma línea";
    allow_of_unknown(code) =>
        "`{code}` is not the code of a warning, so it cannot be allowed",
        "`{code}` no es el código de una advertencia, así que no se puede silenciar";
    allow_of_nothing() => "this `allow` names no code", "este `allow` no nombra ningún código";
    where_codes_are() =>
        "write a code such as `W0506`; `slsfmt explain` lists them",
        "escribe un código como `W0506`; `slsfmt explain` muestra la lista";
}
