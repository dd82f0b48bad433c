//! Printing, reading, and the libraries of other languages.

use crate::habits::Cure;
use crate::habits::habit::{Habit, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &[
            "code:E0211 ( .. @NUMBER GLUED , GLUED @NUMBER",
            "code:E0202 @NUMBER GLUED , GLUED @NUMBER",
            "code:E0108 : @NUMBER GLUED , GLUED @NUMBER",
        ],
        "decimals take a point, not a comma: `{sls}`",
        "los decimales llevan punto, no coma: `{sls}`",
        "1.5",
    )
    .cured_by(Cure::DecimalPoint),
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
        "SLS has no `{word}`: write `{sls}`",
        "SLS no tiene `{word}`: escribe `{sls}`",
        "print(x)",
    )
    .cured_by(Cure::Print),
    habit(
        &["START @print OPERAND"],
        "`print` needs parentheses: `{sls}`",
        "`print` necesita paréntesis: `{sls}`",
        "print(x)",
    )
    .cured_by(Cure::Print),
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
    )
    .cured_by(Cure::Input),
    habit(
        &[
            "code:E0211 print ( .. @,",
            "code:E0201 print ( TEXT @%",
            "code:E0108 TEXT . @format (",
            "code:E0109 TEXT . @format (",
            "@unset:f GLUED TEXT",
        ],
        "`print` takes one value, and text has no placeholders: join the parts with `+`, as in `{sls}`",
        "`print` recibe un solo valor y el texto no admite marcadores: une las partes con `+`, como en `{sls}`",
        "print(\"a = \" + a)",
    )
    .cured_by(Cure::Print),
    habit(
        &[". @push|append|add|push_back|insert|agregar (", "@unset:append|push|agregar ("],
        "SLS has no methods and no `{word}`: append with `{sls}`",
        "SLS no tiene métodos ni `{word}`: agrega un elemento con `{sls}`",
        "v[length(v)] = x",
    )
    .cured_by(Cure::Call(&["$0[length($0)] = $1"])),
    habit(
        &[
            ". @length",
            ". @size|len|count (",
            "code:E0206 . @size|len|count|lenght|longitud",
            "@unset:len|size|sizeof|strlen|count|longitud|largo|tamaño|tamanio (",
        ],
        "to get the size of a vector or a string, write `{sls}`",
        "para obtener el tamaño de un vector o de una cadena, escribe `{sls}`",
        "length(v)",
    )
    .cured_by(Cure::Call(&["length($0)"])),
    habit(
        &["@unset:str|string|to_string|inttostr|convertiratexto (", ". @tostring|valueof ("],
        "SLS has no `{word}`, and needs none: a string `+` a number is a string (under the classic rules)",
        "SLS no tiene `{word}`, ni le hace falta: una cadena `+` un número da una cadena (con las reglas clásicas)",
        "print(\"x = \" + x);",
    )
    .cured_by(Cure::Call(&["\"\" + $0"])),
    habit(
        &["@unset:float|double (", "( @unset:float|double ) OPERAND|("],
        "SLS has no casts: multiply by `1.0` to get a FLOAT",
        "SLS no tiene conversiones explícitas: multiplica por `1.0` para obtener un FLOAT",
        "x = a * 1.0 / b;",
    )
    .cured_by(Cure::Cast),
    habit(
        &[
            "@unset:parseint|parsefloat|atoi|number|floor|ceil|round|redon (",
            "( @unset:int ) OPERAND|(",
            ". @floor|ceil|round|parseint|tofixed (",
        ],
        "SLS has no `{word}` and no casts: `/` on two INTs truncates, and so does `multiplicacionEscalar` with `true`",
        "SLS no tiene `{word}` ni conversiones explícitas: `/` entre dos INT trunca, igual que `multiplicacionEscalar` con `true`",
        "n = multiplicacionEscalar([x], 1, true)[0];",
    ),
    habit(
        &[
            "@unset:int|trunc (",
            ". @trunc (",
        ],
        "SLS has no `{word}` and no casts: `/` on two INTs truncates, and so does `multiplicacionEscalar` with `true`",
        "SLS no tiene `{word}` ni conversiones explícitas: `/` entre dos INT trunca, igual que `multiplicacionEscalar` con `true`",
        "n = multiplicacionEscalar([x], 1, true)[0];",
    )
    .cured_by(Cure::Call(&["multiplicacionEscalar([$0], 1, true)[0]"])),
    habit(
        &["@unset:sqrt|raiz|raíz|rc|pow|potencia (", ". @sqrt|pow ("],
        "SLS has no `{word}`, since `^` gives powers and roots: write `{sls}`",
        "SLS no tiene `{word}`, porque `^` da potencias y raíces: escribe `{sls}`",
        "x ^ 0.5",
    )
    .cured_by(Cure::Call(&["$0 ^ 0.5", "$0 ^ $1"])),
    habit(
        &["@unset:abs|fabs (", ". @abs ("],
        "SLS has no `{word}`: write `{sls}`",
        "SLS no tiene `{word}`: escribe `{sls}`",
        "x < 0 ? -x : x",
    )
    .cured_by(Cure::Call(&["$0 < 0 ? -$0 : $0"])),
    habit(
        &["@max|maximo (", ". @max ("],
        "SLS has no `{word}`: compare with `{sls}`, in a loop for a vector",
        "SLS no tiene `{word}`: compara con `{sls}`, dentro de un ciclo si es un vector",
        "a > b ? a : b",
    )
    .cured_by(Cure::Call(&["$0 > $1 ? $0 : $1"])),
    habit(
        &["@min|minimo (", ". @min ("],
        "SLS has no `{word}`: compare with `{sls}`, in a loop for a vector",
        "SLS no tiene `{word}`: compara con `{sls}`, dentro de un ciclo si es un vector",
        "a < b ? a : b",
    )
    .cured_by(Cure::Call(&["$0 < $1 ? $0 : $1"])),
    habit(
        &["@unset:rand|random|randint|azar|aleatorio (", ". @random|randint ("],
        "SLS has no `{word}`: compute a pseudo-random number from the one before",
        "SLS no tiene `{word}`: calcula un número pseudoaleatorio a partir del anterior",
        "x = (x * 1103 + 12345) % 65537;",
    ),
    habit(
        &["@unset:math . @pi", "@unset:m_pi"],
        "SLS has no `{word}`: write the number, or assign it to a variable",
        "SLS no tiene `{word}`: escribe el número, o asígnalo a una variable",
        "pi = 3.14159;",
    )
    .cured_by(Cure::Probably("3.141592653589793")),
    habit(
        &[". @equals|compareto (", "@unset:strcmp ("],
        "SLS has no `{word}`: compare strings with `==`, `<` and `>`",
        "SLS no tiene `{word}`: compara cadenas con `==`, `<` y `>`",
        "ok = s == \"a\";",
    )
    .cured_by(Cure::Equals),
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
