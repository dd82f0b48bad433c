//! The many ways to print and to read.

use super::concatenation::{has_precision, inside_quotes, interpolated, of_arguments, streamed};
use super::row::{Site, habit, rows};
use crate::diagnostics::{Code, messages};
use crate::mend::candidate::Candidate;
use crate::mend::draft::Draft;
use crate::mend::patterns::words::is_one_of;
use crate::source::Span;
use crate::syntax::{Run, TokenId, TokenKind as Kind, Tree};
use crate::types::{Type, TypeId};

rows! {
    [ArgumentCount] "( .. @$a=NUMBER GLUED , GLUED @$b=NUMBER ==> $a.$b"
    | [ConditionNotBool] "@$a=NUMBER GLUED , GLUED @$b=NUMBER ==> $a.$b"
    | [UnexpectedToken] ": @$a=NUMBER GLUED , GLUED @$b=NUMBER ==> $a.$b" =>
        "decimals take a point, not a comma: `{sls}`",
        "los decimales llevan punto, no coma: `{sls}`",
        habit("1.5");
    "@console . @log|write|writeline|error|info"
    | "@system . out . @print|println|printf"
    | "@document . @write"
    | "@fmt . @println|print|printf"
    | "@std : : @cout"
    | "@unset:cout <"
    | "START @unset:printf|println|puts|putchar|write|writeln|echo|alert|escribir|imprimir|mostrar|escribe|imprime|display|disp (|OPERAND|sin" =>
        "SLS has no `{word}`: write `{sls}`", "SLS no tiene `{word}`: escribe `{sls}`",
        habit("print(x)").by(&[as_print]);
    "START @print OPERAND" =>
        "`print` needs parentheses: `{sls}`", "`print` necesita paréntesis: `{sls}`",
        habit("print(x)").by(&[as_print]).explaining(&[Code::ArgumentCount]);
    "@unset:input|scanf|read|readln|readline|prompt|gets|getchar|leer|ingresar ("
    | "@unset:cin >"
    | "START @unset:leer|read NAME"
    | "@unset:scanner NAME|("
    | ". @nextint|nextline|nextdouble|readline (" =>
        "SLS cannot read input, so it has no `{word}`: assign the data in the program",
        "SLS no puede leer datos, así que no tiene `{word}`: asígnalos en el programa",
        habit("n = 5;").by(&[as_assignment]);
    [ArgumentCount] "$p=print ( .. @,"
    | [OperandMismatch] "$p=print ( TEXT @%" =>
        "`print` takes one value, and fills no gaps in a text: join the parts with `+`, as in `{sls}`",
        "`print` recibe un solo valor y no rellena huecos en un texto: une las partes con `+`, como en `{sls}`",
        habit("print(\"a = \" + a)").by(&[as_print]);
    "@unset:f GLUED $t=TEXT" | "$s=TEXT . @format ( .. )" =>
        "SLS fills no gaps in a text: join the parts with `+`, as in `{sls}`",
        "SLS no rellena huecos en un texto: une las partes con `+`, como en `{sls}`",
        habit("\"a = \" + a").by(&[without_placeholders]);
}

messages! {
    print_each_alone() =>
        "`print` takes one value, and a vector or record cannot be joined to text: print each by itself",
        "`print` recibe un solo valor, y un vector o un registro no se une a un texto: imprime cada uno por separado";
    each_on_its_line() => "each value gets a line of its own", "cada valor ocupa su propia línea";
    no_precision() =>
        "SLS cannot round or pad a number, so all its digits are printed",
        "SLS no puede redondear ni rellenar un número, así que se imprimen todas sus cifras";
    zero_stands_for_input() =>
        "SLS has no input, so put your own value in place of the 0",
        "SLS no lee datos, así que pon tu propio valor en lugar del 0";
}

/// `printf("%d", x)`, `cout << x`, `print x`, `print("a", x)` and `print("%d" % x)`.
fn as_print<'a>(Site { draft, tree, error, marked, found }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let callee = found.named("p").unwrap_or(marked);
    let next = callee.last + 1;
    let renamed = Candidate::likely([draft.replace(callee, "print")]);
    let (joined, last) = if tree.kind(next) == Kind::OpenParen {
        // A lost bracket is a mistake of its own, which shows once the name is right.
        let own = tree.arguments(next).filter(|&(_, closing)| {
            (next..closing).all(|token| tree.kind(token) != Kind::Semicolon)
        });
        let Some((arguments, closing)) = own else { return Some(renamed) };
        if arguments.len() > 1 && arguments.iter().any(|&each| is_collection(draft, each)) {
            let each = arguments.iter().map(|&each| format!("print({})", tree.run_text(each)));
            let edit =
                draft.replace(Run { last: closing, ..callee }, each.collect::<Vec<_>>().join(", "));
            let headline =
                |_: Option<&str>| error.clone().reworded(error.code(), |_| print_each_alone());
            let is_format = tree.run_text(arguments[0]).contains(['%', '{']);
            return (!is_format)
                .then(|| Candidate::likely([edit]).losing(each_on_its_line()).blaming(headline));
        }
        (of_arguments(tree, &arguments)?, closing)
    } else {
        let rest = tree.rest_of_statement(next)?;
        let is_stream = tree.kind(next) == Kind::Less;
        let joined = if is_stream {
            streamed(tree, rest)
        } else {
            of_arguments(tree, &tree.split_at_commas(rest)?)
        };
        (joined?, rest.last)
    };
    let whole = Run { last, ..callee };
    let candidate = match tree.run_text(Run { first: next, last }) == format!("({joined})") {
        true => renamed,
        false => Candidate::likely([draft.replace(whole, format!("print({joined})"))]),
    };
    let loss = has_precision(tree.run_text(whole)).then(no_precision);
    Some(candidate.giving_up(wording_of(tree, whole)).losing(loss).quoting(tree.run_span(whole)))
}

/// The strings of a call that prints, which are cut and joined anew, and the words that go with them.
fn wording_of(tree: &Tree, call: Run) -> impl Iterator<Item = Span> {
    let is_wording = |&token: &TokenId| {
        tree.kind(token) == Kind::String || is_one_of(tree.token_text(token), "std|endl|format")
    };
    call.tokens().filter(is_wording).map(|token| tree.token_span(token))
}

/// Whether `value` is a vector or a record, by its type or else by how its name is first assigned.
fn is_collection(draft: &Draft, value: Run) -> bool {
    let (tree, types) = (draft.tree, &draft.analysis.checked.types);
    let is_written_out = |&token: &TokenId| {
        tree.kind(token + 1) == Kind::Assign
            && matches!(tree.kind(token + 2), Kind::OpenBracket | Kind::OpenBrace)
    };
    match draft.type_of(value) {
        TypeId::POISON => {
            draft.occurrences(tree.run_text(value)).first().is_some_and(is_written_out)
        }
        known => matches!(types.get(known), Type::Vector(_) | Type::Record(_)),
    }
}

/// `f"{x}"` and `"{}".format(x)`.
fn without_placeholders<'a>(
    Site { draft, tree, found, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let text = match found.named("t") {
        Some(text) => interpolated(inside_quotes(tree, text.first), "{"),
        None => of_arguments(tree, &[found.whole])?,
    };
    Some(
        Candidate::likely([draft.replace(found.whole, text)])
            .giving_up(wording_of(tree, found.whole)),
    )
}

/// A value for the writer to change, in the place of one that was to be read.
fn as_assignment<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let statement = tree.rest_of_statement(tree.statements_around(marked.first).last()?.first)?;
    let edit = match tree.outermost(statement).find(|&token| tree.kind(token) == Kind::Assign) {
        Some(_) if statement.last < marked.first => return None,
        Some(operator) if operator < marked.first => {
            draft.replace(Run { first: operator + 1, ..statement }, "0")
        }
        _ => {
            let is_read = |&token: &_| {
                tree.names_variable(token) && tree.kind_before(token) != Kind::OpenBracket
            };
            let variables: Vec<_> = (marked.last + 1..=statement.last)
                .filter(is_read)
                .map(|token| format!("{} = 0", tree.token_text(token)))
                .collect();
            (!variables.is_empty()).then(|| draft.replace(statement, variables.join(", ")))?
        }
    };
    (!tree.run_text(statement).contains('[') && tree.token_text(marked.first) != "Scanner")
        .then(|| Candidate::likely([edit]).respelling().losing(zero_stands_for_input()))
}
