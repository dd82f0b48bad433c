//! Printing, reading, and the libraries of other languages.

use crate::habits::habit::{Habit, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &[
            "code:E0211 ( .. @NUMBER GLUED , GLUED @NUMBER",
            "code:E0202 @NUMBER GLUED , GLUED @NUMBER",
            "code:E0108 : @NUMBER GLUED , GLUED @NUMBER",
        ],
        "decimals take a point, not a comma: `1.5`",
        "los decimales llevan punto, no coma: `1.5`",
        "x = 1.5;",
    ),
    habit(
        &[
            "@console . @log|write|writeline|error|info",
            "@system . out . @print|println|printf",
            "@document . @write",
            "@fmt . @println|print|printf",
            "@std : : @cout",
            "@unset:cout <",
            "START @unset:printf|println|puts|putchar|write|writeln|echo|alert|escribir|imprimir|mostrar|escribe|imprime|display|disp (|OPERAND|sin",
        ],
        "SLS prints with `print(x);`, not `{word}`",
        "en SLS se imprime con `print(x);`, no con `{word}`",
        "print(\"x = \" + x);",
    ),
    habit(
        &["START @print OPERAND"],
        "`print` needs parentheses: `print(x);`",
        "`print` necesita paréntesis: `print(x);`",
        "print(\"x = \" + x);",
    ),
    habit(
        &[
            "@unset:input|scanf|read|readln|readline|prompt|gets|getchar|leer|ingresar (",
            "@unset:cin >",
            "START @unset:leer|read NAME",
            "@unset:scanner NAME|(",
            ". @nextint|nextline|nextdouble|readline (",
        ],
        "SLS cannot read input, so it has no `{word}`: assign the data in the program",
        "SLS no puede leer datos, así que no tiene `{word}`: asígnalos en el programa",
        "n = 5;",
    ),
    habit(
        &[
            "code:E0211 print ( .. @,",
            "code:E0201 print ( TEXT @%",
            "code:E0108 TEXT . @format (",
            "code:E0109 TEXT . @format (",
            "@unset:f GLUED TEXT",
        ],
        "`print` takes one value, and text has no placeholders: join the parts with `+`",
        "`print` recibe un solo valor y el texto no admite marcadores: une las partes con `+`",
        "print(\"a = \" + a);",
    ),
    habit(
        &[". @push|append|add|push_back|insert|agregar (", "@unset:append|push|agregar ("],
        "SLS has no methods and no `{word}`: append with `v[length(v)] = x;`",
        "SLS no tiene métodos ni `{word}`: agrega un elemento con `v[length(v)] = x;`",
        "v[length(v)] = 2;",
    ),
    habit(
        &[
            ". @length",
            ". @size|len|count (",
            "code:E0206 . @size|len|count|lenght|longitud",
            "@unset:len|size|sizeof|strlen|count|longitud|largo|tamaño|tamanio (",
        ],
        "the size of a vector or a string is `length(v)`, with no `{word}` method or function",
        "el tamaño de un vector o de una cadena es `length(v)`; no existe el método ni la función `{word}`",
        "n = length(v);",
    ),
    habit(
        &["@unset:str|string|to_string|inttostr|convertiratexto (", ". @tostring|valueof ("],
        "SLS has no `{word}`, and needs none: a string `+` a number is a string (under the classic rules)",
        "SLS no tiene `{word}`, ni le hace falta: una cadena `+` un número da una cadena (con las reglas clásicas)",
        "print(\"x = \" + x);",
    ),
    habit(
        &["@unset:float|double (", "( @unset:float|double ) OPERAND|("],
        "SLS has no casts: multiply by `1.0` to get a FLOAT",
        "SLS no tiene conversiones explícitas: multiplica por `1.0` para obtener un FLOAT",
        "x = a * 1.0 / b;",
    ),
    habit(
        &[
            "@unset:int|parseint|parsefloat|atoi|number|floor|ceil|round|trunc|redon (",
            "( @unset:int ) OPERAND|(",
            ". @floor|ceil|round|trunc|parseint|tofixed (",
        ],
        "SLS has no `{word}` and no casts: `/` on two INTs truncates, and so does `multiplicacionEscalar` with `true`",
        "SLS no tiene `{word}` ni conversiones explícitas: `/` entre dos INT trunca, igual que `multiplicacionEscalar` con `true`",
        "n = multiplicacionEscalar([x], 1, true)[0];",
    ),
    habit(
        &["@unset:sqrt|raiz|raíz|rc|pow|potencia|sqr (", ". @sqrt|pow ("],
        "SLS has no `{word}`: a power is `x ^ 2`, and a square root `x ^ 0.5`",
        "SLS no tiene `{word}`: una potencia es `x ^ 2`, y una raíz cuadrada, `x ^ 0.5`",
        "r = x ^ 0.5;",
    ),
    habit(
        &["@unset:abs|fabs (", ". @abs ("],
        "SLS has no `{word}`: write `x < 0 ? -x : x`",
        "SLS no tiene `{word}`: escribe `x < 0 ? -x : x`",
        "a = x < 0 ? -x : x;",
    ),
    habit(
        &["@max|min|maximo|minimo (", ". @max|min ("],
        "SLS has no `{word}`: compare with `a > b ? a : b`, in a loop for a vector",
        "SLS no tiene `{word}`: compara con `a > b ? a : b`, dentro de un ciclo si es un vector",
        "m = a > b ? a : b;",
    ),
    habit(
        &["@unset:rand|random|randint|azar|aleatorio (", ". @random|randint ("],
        "SLS has no `{word}`: compute a pseudo-random number from the one before",
        "SLS no tiene `{word}`: calcula un número pseudoaleatorio a partir del anterior",
        "x = (x * 1103 + 12345) % 65537;",
    ),
    habit(
        &["@unset:math . @pi", "@unset:m_pi"],
        "SLS has no `{word}`: assign the number to a variable",
        "SLS no tiene `{word}`: asigna el número a una variable",
        "pi = 3.14159;",
    ),
    habit(
        &[". @equals|compareto (", "@unset:strcmp ("],
        "SLS has no `{word}`: compare strings with `==`, `<` and `>`",
        "SLS no tiene `{word}`: compara cadenas con `==`, `<` y `>`",
        "ok = s == \"a\";",
    ),
    habit(
        &[
            ". @upper|lower|touppercase|tolowercase|capitalize|title (",
            "@unset:upper|lower|toupper|uppercase|mayusculas (",
        ],
        "SLS has no `{word}`: the only change of letter case is `capitalizar(s)`",
        "SLS no tiene `{word}`: el único cambio de mayúsculas es `capitalizar(s)`",
        "s = capitalizar(s);",
    ),
    habit(
        &[". @charat|substring|substr|split (", "@unset:substr|subcadena ("],
        "a string cannot be taken apart, so there is no `{word}`: use a vector of one-letter strings",
        "una cadena no se puede separar en partes, así que no existe `{word}`: usa un vector de cadenas de una letra",
        "s = [\"h\", \"o\", \"l\", \"a\"]; print(s[0]);",
    ),
    habit(
        &["@unset:sum|sort|sorted|reverse|reversed|enumerate|map|filter (", ". @NAME ("],
        "SLS has no methods and no `{word}`: write a loop over the positions",
        "SLS no tiene métodos ni `{word}`: escribe un ciclo que recorra las posiciones",
        "for (i = 0; i < length(v); i++) print(v[i]);",
    ),
];
