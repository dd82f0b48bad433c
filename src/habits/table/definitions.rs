//! Functions, classes, imports and declarations, none of which SLS has.

use crate::habits::Cure;
use crate::habits::habit::{Habit, Reach, habit};

pub static HABITS: &[Habit] = &[
    habit(
        &[
            "START int|void|def|function|fn|func|fun|static .. @main (",
            "START public|private .. @main (",
            "START @unset:main ( ) {",
            "START if @__name__",
        ],
        "SLS has no `main` and no functions of your own: write the statements at the top level",
        "SLS no tiene `main` ni funciones propias: escribe las sentencias directamente, sin envolverlas",
        "x = 1; print(x);",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Unwrap),
    habit(
        &[
            "START @class|interface|enum NAME",
            "START public|private|abstract|final @class|interface|enum NAME",
        ],
        "SLS has no `{word}` and no `main`: write the statements at the top level, and keep data in a record",
        "SLS no tiene `{word}` ni `main`: escribe las sentencias directamente y guarda los datos en un registro",
        "p = {x: 1, y: 2}; print(p.x);",
    )
    .reaching(Reach::Body)
    .cured_by(Cure::Unwrap),
    habit(
        &[
            "START @struct|typedef NAME",
            "START @struct {",
            "START @unset:type|tipo|registro|record NAME =|{",
        ],
        "SLS has no `{word}`: a record needs no definition",
        "SLS no tiene `{word}`: un registro no necesita definición",
        "p = {x: 1, y: 2};",
    )
    .reaching(Reach::Body),
    habit(
        &[
            "START @unset:function|def|func|fn|fun|void|procedure|sub|funcion|función|procedimiento NAME",
            "START @unset:public|private|static NAME .. NAME (",
            "= @unset:function|lambda (|NAME",
            "START @TYPE NAME ( .. ) {",
            "= ( .. ) @= GLUED @>",
            "= NAME @= GLUED @>",
        ],
        "SLS has no functions of your own: write the statements where they are needed",
        "SLS no tiene funciones propias: escribe las sentencias donde hagan falta",
        "n = 4; x = n * 2;",
    )
    .reaching(Reach::Body),
    habit(
        &[
            "START @unset:import|using|package|include|uses|require NAME|TEXT|<|{",
            "START @unset:from NAME .. import",
        ],
        "SLS has no `{word}` and no libraries: remove this line",
        "SLS no tiene `{word}` ni bibliotecas: quita esta línea",
        "",
    )
    .cured_by(Cure::RemoveStatement),
    habit(
        &[
            "START @unset:definir|declarar|declare NAME",
            "START @dim NAME as",
            "START @var NAME ,",
            "START @var NAME : ANY not:=",
            "START NAME @: TYPE ;",
            "START @TYPE|DECLARER NAME ;|,",
            "START @TYPE|DECLARER NAME EOL",
        ],
        "SLS has no declarations: remove this one, since assigning a value creates the variable",
        "SLS no tiene declaraciones: quita esta, porque asignar un valor ya crea la variable",
        "x = 0;",
    )
    .cured_by(Cure::RemoveStatement),
    habit(
        &[
            "START @TYPE [ ]",
            "START @TYPE NAME [",
            "START @unset:dimension|dimensionar|dim NAME [|(",
            "START @unset:vector|arraylist|list|array < NAME > NAME",
        ],
        "SLS has no declarations: remove `{word}`, and write the vector in brackets or store into it",
        "SLS no tiene declaraciones: quita `{word}` y escribe el vector entre corchetes, o asigna sus elementos",
        "v = [1, 2, 3]; w[0] = 1;",
    )
    .cured_by(Cure::VectorDeclaration),
    habit(
        &["START NAME @: @TYPE =", "START var|let|const NAME @: @NAME ="],
        "SLS has no declarations: remove `{word}`, since a variable takes the type of its value",
        "SLS no tiene declaraciones: quita `{word}`, porque una variable toma el tipo de su valor",
        "x = 1;",
    )
    .cured_by(Cure::Declaration),
    habit(
        &[
            "START @TYPE|DECLARER NAME =",
            "START @TYPE|DECLARER TYPE|DECLARER NAME =",
            "for ( @TYPE|DECLARER NAME =",
        ],
        "SLS has no declarations: remove `{word}`, and the assignment creates the variable",
        "SLS no tiene declaraciones: quita `{word}`, y la asignación crea la variable",
        "i = 0;",
    )
    .cured_by(Cure::Declaration),
    habit(
        &[
            "START @unset:try|intentar {|:",
            "START @unset:throw|raise NAME|TEXT",
            "START @unset:assert (|OPERAND",
        ],
        "SLS has no `{word}` and no exceptions: test the condition with `if`",
        "SLS no tiene `{word}` ni excepciones: comprueba la condición con `if`",
        "if (b != 0) print(a / b); else print(\"error\");",
    )
    .reaching(Reach::Body),
    habit(
        &["START @unset:catch|except|finally {|:|(|NAME"],
        "SLS has no `{word}` and no exceptions: test the condition with `if`",
        "SLS no tiene `{word}` ni excepciones: comprueba la condición con `if`",
        "if (b != 0) print(a / b); else print(\"error\");",
    )
    .reaching(Reach::Echo),
];
