//! Text that came along from elsewhere, and whole programs in another language.

use crate::habits::Cure;
use crate::habits::habit::{Habit, Reach, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &[
            "BOL @< GLUED < GLUED < GLUED < GLUED @<",
            "BOL @> GLUED > GLUED > GLUED > GLUED @>",
            "BOL @== GLUED == GLUED @==",
        ],
        "this is an unresolved merge conflict: keep one side, and remove the `<<<<<<<`, `=======` and `>>>>>>>` lines",
        "esto es un conflicto de fusión (merge) sin resolver: quédate con una versión y quita las líneas `<<<<<<<`, `=======` y `>>>>>>>`",
        "",
    )
    .reaching(Reach::Program),
    habit(
        &["@FENCE"],
        "this is a Markdown fence: remove the lines with ``` around the program",
        "esto es una marca de código de Markdown: quita las líneas con ``` que rodean el programa",
        "",
    )
    .reaching(Reach::Program)
    .cured_by(Cure::RemoveFromEachLine),
    habit(
        &["@LINE_NUMBER"],
        "the line numbers were pasted with the program: remove the number at the start of each line",
        "los números de línea se pegaron con el programa: quita el número del comienzo de cada línea",
        "",
    )
    .reaching(Reach::Program)
    .cured_by(Cure::RemoveFromEachLine),
    habit(
        &["@& GLUED lt|gt|amp|quot|nbsp GLUED @;"],
        "`{word}` is HTML that was pasted from a web page: type the character itself, such as `<`, `>` or `\"`",
        "`{word}` es HTML pegado de una página web: escribe el carácter en sí, como `<`, `>` o `\"`",
        "",
    )
    .reaching(Reach::Program),
    habit(
        &["BOL @> GLUED > GLUED @>", "BOL @$ slsfmt", "BOL @> NAME =|("],
        "`{word}` is a prompt or a quotation mark that was pasted with the program: remove it from each line",
        "`{word}` es un indicador de consola o de cita que se pegó con el programa: quítalo de cada línea",
        "",
    )
    .reaching(Reach::Program)
    .cured_by(Cure::RemoveFromEachLine),
    habit(
        &["BOL @[ NUMBER : NUMBER .. @] NAME"],
        "`{word}` is the time of a chat message: remove it, and the sender's name",
        "`{word}` es la hora de un mensaje de chat: quítala, junto con el nombre de quien lo envió",
        "",
    )
    .reaching(Reach::Program),
    habit(
        &["BOL @unset:algoritmo|proceso|subproceso|subalgoritmo NAME"],
        "this is PSeInt, not SLS: an SLS program is only its statements, with `=`, `if` and `print`",
        "esto es PSeInt, no SLS: un programa SLS consta solo de sus sentencias, con `=`, `if` y `print`",
        "a = 1; if (a > 0) print(a);",
    )
    .reaching(Reach::Program),
    habit(
        &["BOL @unset:program|programa NAME", "BOL @var EOL NAME :|,"],
        "this is Pascal, not SLS: an SLS program is only its statements, with no header and no declarations",
        "esto es Pascal, no SLS: un programa SLS consta solo de sus sentencias, sin cabecera ni declaraciones",
        "a = 1; if (a > 0) print(a);",
    )
    .reaching(Reach::Program),
    habit(
        &["BOL @< GLUED ? GLUED @php", "BOL @< GLUED script|html|pre|code @>"],
        "`{word}` belongs to a web page: an SLS program is only its statements",
        "`{word}` pertenece a una página web: un programa SLS consta solo de sus sentencias",
        "a = 1; print(a);",
    )
    .reaching(Reach::Program),
    habit(
        &[
            "START @( GLUED @*",
            "START @-- NAME NAME",
            "START @% NAME NAME",
            "START @< GLUED ! GLUED @--",
            "START @unset:rem NAME NAME",
        ],
        "`{word}` does not start a comment in SLS: write `#`",
        "`{word}` no inicia un comentario en SLS: escribe `#`",
        "# …",
    )
    .cured_by(Cure::Comment),
    habit(
        &["BOL @\"\" GLUED TEXT|INVALID"],
        "SLS has no triple quotes: start each line of a comment with `#`",
        "SLS no tiene comillas triples: empieza cada línea de un comentario con `#`",
        "# …",
    )
    .reaching(Reach::Program),
];
