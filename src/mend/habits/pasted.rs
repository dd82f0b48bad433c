//! Text that came along from elsewhere, and whole programs in another language.

use super::row::{Reach, Site, habit, rows};
use crate::mend::candidate::Candidate;
use crate::mend::patterns::escaped_gap;
use crate::mend::patterns::words::is_one_of;
use crate::source::{Edit, Span, line_end};
use crate::syntax::TokenKind as Kind;

rows! {
    "BOL @< GLUED < GLUED < GLUED < GLUED @<"
    | "BOL @> GLUED > GLUED > GLUED > GLUED @>"
    | "BOL @== GLUED == GLUED @==" =>
        "this is an unresolved merge conflict: keep one side, and remove the `<<<<<<<`, `=======` and `>>>>>>>` lines",
        "esto es un conflicto de fusión (merge) sin resolver: quédate con una versión y quita las líneas `<<<<<<<`, `=======` y `>>>>>>>`",
        habit("").reaching(Reach::Program);
    "@FENCE" =>
        "this is a Markdown fence: remove the lines of three backticks around the program",
        "esto es una marca de código de Markdown: quita las líneas de tres acentos graves que rodean el programa",
        habit("").reaching(Reach::Program).by(&[from_each_line]);
    "@LINE_NUMBER" =>
        "the line numbers were pasted with the program: remove the number at the start of each line",
        "los números de línea se pegaron con el programa: quita el número del comienzo de cada línea",
        habit("").reaching(Reach::Program).by(&[from_each_line]);
    "START @ESCAPE" =>
        "`\\n` and `\\t` mean something only inside a string: type a real line end or a space here",
        "`\\n` y `\\t` solo valen dentro de una cadena: escribe aquí un salto de línea de verdad o un espacio",
        habit("").reaching(Reach::Program).by(&[with_real_gaps]);
    "@& GLUED lt|gt|amp|quot|nbsp GLUED @;" =>
        "`{word}` is HTML that was pasted from a web page: type the character itself, such as `<`, `>` or `\"`",
        "`{word}` es HTML pegado de una página web: escribe el carácter en sí, como `<`, `>` o `\"`",
        habit("").reaching(Reach::Program);
    "BOL @> GLUED > GLUED @>" | "BOL @$ slsfmt" | "BOL @> NAME =|(" =>
        "`{word}` is a prompt or a quotation mark that was pasted with the program: remove it from each line",
        "`{word}` es un indicador de consola o de cita que se pegó con el programa: quítalo de cada línea",
        habit("").reaching(Reach::Program).by(&[from_each_line]);
    "BOL @[ NUMBER : NUMBER .. @] NAME" =>
        "`{word}` is the time of a chat message: remove it, and the sender's name",
        "`{word}` es la hora de un mensaje de chat: quítala, junto con el nombre de quien lo envió",
        habit("").reaching(Reach::Program);
    "BOL @unset:algoritmo|proceso @NAME -->" | "BOL @unset:subproceso|subalgoritmo NAME" =>
        "this is PSeInt, not SLS: remove this line, since a program is only its statements",
        "esto es PSeInt, no SLS: quita esta línea, porque un programa consta solo de sus sentencias",
        habit("a = 1; if (a > 0) print(a);").reaching(Reach::Program);
    "BOL @unset:program|programa NAME" | "BOL @var EOL NAME :|," =>
        "this is Pascal, not SLS: an SLS program is only its statements, with no header and no declarations",
        "esto es Pascal, no SLS: un programa SLS consta solo de sus sentencias, sin cabecera ni declaraciones",
        habit("a = 1; if (a > 0) print(a);").reaching(Reach::Program);
    "BOL @< GLUED ? GLUED @php" | "BOL @< GLUED script|html|pre|code @>" =>
        "`{word}` belongs to a web page: an SLS program is only its statements",
        "`{word}` pertenece a una página web: un programa SLS consta solo de sus sentencias",
        habit("a = 1; print(a);").reaching(Reach::Program);
    "START @( GLUED @*"
    | "START @-- NAME NAME"
    | "START @% NAME NAME"
    | "START @< GLUED ! GLUED @--"
    | "START @unset:rem NAME NAME" =>
        "`{word}` does not start a comment in SLS: write `#`",
        "`{word}` no inicia un comentario en SLS: escribe `#`",
        habit("# …").by(&[as_comment]);
    "BOL @\"\" GLUED TEXT|INVALID" =>
        "SLS has no triple quotes: start each line of a comment with `#`",
        "SLS no tiene comillas triples: empieza cada línea de un comentario con `#`",
        habit("# …").reaching(Reach::Program);
}

/// Line numbers, prompts and Markdown fences, on every line that starts as the marked one does.
fn from_each_line<'a>(Site { tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let sign = tree.run_text(marked).chars().next()?;
    let mut start = 0;
    let mut edits = Vec::new();
    for line in tree.text.split_inclusive('\n') {
        let code = line.trim_start_matches([' ', '\t']);
        let rest = match sign {
            '`' if code.starts_with("```") => "",
            '0'..='9' if code.starts_with(|each: char| each.is_ascii_digit()) => code
                .trim_start_matches(|each: char| each.is_ascii_digit())
                .trim_start_matches(['.', ':', ')', '|']),
            '>' if code.starts_with('>') => code.trim_start_matches('>'),
            _ => line,
        };
        if rest.len() < line.len() {
            let kept = rest.strip_prefix([' ', '\t']).unwrap_or(rest);
            edits.push(Edit::delete(Span::new(start, start + line.len() - kept.len())));
        }
        start += line.len();
    }
    Some(Candidate::likely(edits).requoting())
}

/// Each `\n`, `\r` and `\t` outside a string.
fn with_real_gaps<'a>(Site { tree, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let edits = (0..tree.end_of_input()).filter_map(|token| {
        let start = tree.token_span(token).start;
        Some(Edit::replace(Span { start, end: start + 2 }, escaped_gap(tree, token)?))
    });
    Some(Candidate::likely(edits).respelling())
}

/// Prose, or a comment with another language's mark.
pub fn as_comment<'a>(Site { tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let span = tree.run_span(marked);
    let is_prose =
        tree.kind(marked.first) == Kind::Name && !is_one_of(tree.token_text(marked.first), "rem");
    let line = &tree.text[span.start as usize..line_end(tree.text, span.start as usize)];
    // Code may follow a comment that has an end of its own.
    let is_whole_line = !line.starts_with(['(', '<']) || line.trim_end().ends_with([')', '>']);
    let edit = if is_prose { Edit::insert(span.start, "# ") } else { Edit::replace(span, "#") };
    is_whole_line.then(|| Candidate::likely([edit]).requoting())
}

/// Removes `import math` or `endif`, with its `;`, unless it also does something.
pub fn without_statement<'a>(
    Site { draft, tree, found, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let whole = tree.rest_of_statement(found.whole.first)?;
    (!tree.run_has_effects(whole))
        .then(|| Candidate::likely([draft.remove(tree.with_semicolon(whole))]).respelling())
}
