//! Functions, classes, imports and exceptions, none of which SLS has.

use super::pasted::without_statement;
use super::row::{Reach, Site, habit, rows};
use crate::mend::candidate::Candidate;
use crate::syntax::{Precedence, Run, TokenKind as Kind};

rows! {
    "START int|void|def|function|fn|func|fun|static .. @main ("
    | "START public|private .. @main ("
    | "START @unset:main ( ) {"
    | "START if @__name__" =>
        "SLS has no `main` and no functions of your own: write the statements by themselves, with nothing around them",
        "SLS no tiene `main` ni funciones propias: escribe las sentencias directamente, sin envolverlas",
        habit("x = 1; print(x);").reaching(Reach::Body).by(&[unwrapped]);
    "START @class|interface|enum NAME"
    | "START public|private|abstract|final @class|interface|enum NAME" =>
        "SLS has no `{word}` and no `main`: write the statements by themselves, and keep data in a record",
        "SLS no tiene `{word}` ni `main`: escribe las sentencias directamente y guarda los datos en un registro",
        habit("p = {x: 1, y: 2}; print(p.x);").reaching(Reach::Body).by(&[unwrapped]);
    "START @struct|typedef NAME"
    | "START @struct {"
    | "START @unset:type|tipo|registro|record NAME =|{" =>
        "SLS has no `{word}`: a record needs no definition",
        "SLS no tiene `{word}`: un registro no necesita definición",
        habit("p = {x: 1, y: 2};").reaching(Reach::Body);
    "START @unset:function|def|func|fn|fun|void|procedure|sub|funcion|función|procedimiento NAME"
    | "START @unset:public|private|static NAME .. NAME ("
    | "= @unset:function|lambda (|NAME"
    | "START @TYPE NAME ( .. ) {"
    | "= ( .. ) @= GLUED @>"
    | "= NAME @= GLUED @>" =>
        "SLS has no functions of your own: write the statements where they are needed",
        "SLS no tiene funciones propias: escribe las sentencias donde hagan falta",
        habit("n = 4; x = n * 2;").reaching(Reach::Body);
    "START @unset:import|using|package|include|uses|require NAME|TEXT|<|{"
    | "START @unset:from NAME .. import" =>
        "SLS has no `{word}` and no libraries: remove this line",
        "SLS no tiene `{word}` ni bibliotecas: quita esta línea",
        habit("").by(&[without_statement]);
    "START @unset:try|intentar {|:"
    | "START @unset:throw|raise NAME|TEXT"
    | "START @unset:assert (|OPERAND" =>
        "SLS has no `{word}` and no exceptions: test the condition with `if`",
        "SLS no tiene `{word}` ni excepciones: comprueba la condición con `if`",
        habit("if (b != 0) print(a / b); else print(\"error\");").reaching(Reach::Body);
    "START @unset:catch|except|finally {|:|(|NAME" =>
        "SLS has no `{word}` and no exceptions: test the condition with `if`",
        "SLS no tiene `{word}` ni excepciones: comprueba la condición con `if`",
        habit("if (b != 0) print(a / b); else print(\"error\");").reaching(Reach::Echo);
}

/// `int main() { … return 0; }` and `class Main { … }` leave their statements.
fn unwrapped<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let name = tree.operand_from(marked.first, Precedence::Prefix)?;
    let opening = name.last + if tree.kind(name.last) == Kind::CloseParen { 1 } else { 2 };
    let closing = (tree.kind(opening) == Kind::OpenBrace)
        .then(|| tree.unpaired(Kind::CloseBrace, opening + 1..tree.end_of_input()))??;
    let head = Run { first: tree.line_opener(marked.first), last: opening };
    // In SLS a `return` prints its value.
    let status = Run { first: closing.saturating_sub(3), last: closing - 1 };
    let status = Some(status).filter(|&run| tree.run_text(run) == "return 0;");
    let parts = [Some(head), status, Some(Run::of(closing))].into_iter().flatten();
    Some(Candidate::likely(parts.map(|run| draft.remove(run))).respelling())
}
