//! The functions, methods and casts of other languages.

use super::row::{NO_VALUE, Site, habit, rows};
use super::template;
use crate::diagnostics::say;
use crate::mend::candidate::Candidate;
use crate::syntax::TokenKind as Kind;
use crate::types::TypeId;

rows! {
    "START $v=NAME = maybe:new array ( $n ) . @fill ( $x ) END ==> for ($new = 0; $new < $n; $new++) $v[$new] = $x" =>
        "SLS has no `{word}`: fill the vector with `{sls}`",
        "SLS no tiene `{word}`: llena el vector con `{sls}`",
        habit("for (i = 0; i < 5; i++) v[i] = 0;");
    "$v:value . @length|SIZE ( ) ==> length($v)"
    | "$v:value . @length ==> length($v)"
    | "@unset:SIZE ( $v ) ==> length($v)"
    | "@unset:SIZE next:( ==> length"
    | ". @length ("
    | "@unset:sizeof ( $v ) / sizeof ( .. ) ==> length($v)"
    | "@unset:sizeof (" =>
        "to get the size of a vector or a string, write `{sls}`",
        "para obtener el tamaño de un vector o de una cadena, escribe `{sls}`",
        habit("length(v)");
    "+ @unset:str|string|to_string|convertiratexto ( $x ) ==> $x"
    | "@unset:str|string|to_string ( $x ) + $t=TEXT ==> $x + $t"
    | "@unset:str|string|to_string|inttostr|convertiratexto ( $x ) ==> \"\" + $x"
    | "$x:value . @tostring ( ) ==> \"\" + $x"
    | ". @tostring|valueof (" =>
        "SLS has no `{word}`, and needs none, since a string `+` a number is a string: write `{sls}`",
        "SLS no tiene `{word}`, ni le hace falta, porque una cadena `+` un número da una cadena: escribe `{sls}`",
        habit("print(\"x = \" + x);");
    "@unset:FLOAT_TYPE ( $x ) ==> 1.0 * $x" | "$p=( @unset:FLOAT_TYPE ) $x:value ==> 1.0 * $x" =>
        "SLS has no casts: multiply by `1.0` to get a FLOAT",
        "SLS no tiene conversiones explícitas: multiplica por `1.0` para obtener un FLOAT",
        habit("x = a * 1.0 / b;");
    "$m=LIBRARY @int|trunc|floor ( $x )" | "$p=( @unset:int ) $x:value" =>
        "SLS has no `{word}` and no casts: to drop the decimals, write `{sls}`",
        "SLS no tiene `{word}` ni conversiones explícitas: para quitar los decimales, escribe `{sls}`",
        habit("multiplicacionEscalar([x], 1, true)[0]").by(&[truncated]);
    "@unset:parseint|parsefloat|atoi|number|ceil|round|redon ("
    | ". @ceil|round|parseint|tofixed (" =>
        "SLS has no `{word}` and no casts: `/` on two INTs drops the decimals, and so does `multiplicacionEscalar` with `true`",
        "SLS no tiene `{word}` ni conversiones explícitas: `/` entre dos INT descarta los decimales, igual que `multiplicacionEscalar` con `true`",
        habit("n = multiplicacionEscalar([x], 1, true)[0];");
    "$v:value . @get ( $i ) ==> $v[$i]" | "$v:value . @set ( $i , $x ) ==> $v[$i] = $x" =>
        "SLS has no methods and no `{word}`: write `{sls}`",
        "SLS no tiene métodos ni `{word}`: escribe `{sls}`",
        habit("v[i]");
    "$m=LIBRARY @sqrt|raiz|raíz|rc ( $x ) ==> $x ^ 0.5"
    | "$m=LIBRARY @pow|potencia ( $x , $y ) ==> $x ^ $y"
    | "@sqrt|pow (" =>
        "SLS has no `{word}`, since `^` gives powers and roots: write `{sls}`",
        "SLS no tiene `{word}`, porque `^` da potencias y raíces: escribe `{sls}`",
        habit("x ^ 0.5");
    "$m=LIBRARY @abs|fabs ( $x ) ==> $x < 0 ? -$x : $x" | "@abs|fabs (" =>
        "SLS has no `{word}`: write `{sls}`", "SLS no tiene `{word}`: escribe `{sls}`",
        habit("x < 0 ? -x : x");
    "$m=LIBRARY @sum|max|min ( $v=SET )" =>
        "SLS has no `{word}`: work it out first, in a loop over the positions",
        "SLS no tiene `{word}`: calcúlalo antes, con un ciclo que recorra las posiciones",
        habit("s = v[0]; for (i = 1; i < length(v); i++) s += v[i];").by(&[folded]);
    "$m=LIBRARY @max|maximo ( $a , $b ) ==> $a > $b ? $a : $b" | "@max|maximo (" =>
        "SLS has no `{word}`: compare with `{sls}`, in a loop for a vector",
        "SLS no tiene `{word}`: compara con `{sls}`, dentro de un ciclo si es un vector",
        habit("a > b ? a : b");
    "$m=LIBRARY @min|minimo ( $a , $b ) ==> $a < $b ? $a : $b" | "@min|minimo (" =>
        "SLS has no `{word}`: compare with `{sls}`, in a loop for a vector",
        "SLS no tiene `{word}`: compara con `{sls}`, dentro de un ciclo si es un vector",
        habit("a < b ? a : b");
    "@unset:rand|random|randint|azar|aleatorio (" | ". @random|randint (" =>
        "SLS has no `{word}`: compute a pseudo-random number from the one before",
        "SLS no tiene `{word}`: calcula un número pseudoaleatorio a partir del anterior",
        habit("x = (x * 1103 + 12345) % 65537;");
    "@unset:math . @pi --> 3.141592653589793" | "@unset:m_pi --> 3.141592653589793" =>
        "SLS has no `{word}`: write the number, or assign it to a variable",
        "SLS no tiene `{word}`: escribe el número, o asígnalo a una variable",
        habit("pi = 3.14159;").explaining(NO_VALUE);
    "$a:value . @equals ( $b ) ==> $a == $b" | ". @equals|compareto (" | "@unset:strcmp (" =>
        "SLS has no `{word}`: compare strings with `==`, `<` and `>`",
        "SLS no tiene `{word}`: compara cadenas con `==`, `<` y `>`",
        habit("ok = s == \"a\";");
    ". @upper|lower|touppercase|tolowercase|capitalize|title ("
    | "@unset:upper|lower|toupper|uppercase|mayusculas (" =>
        "SLS has no `{word}`: the only change of letter case is `capitalizar(s)`",
        "SLS no tiene `{word}`: el único cambio de mayúsculas es `capitalizar(s)`",
        habit("s = capitalizar(s);");
    ". @charat|substring|substr|split (" | "@unset:substr|subcadena (" =>
        "a string cannot be taken apart, so there is no `{word}`: use a vector of one-letter strings",
        "una cadena no se puede separar en partes, así que no existe `{word}`: usa un vector de cadenas de una letra",
        habit("s = [\"h\", \"o\", \"l\", \"a\"]; print(s[0]);");
    "$v:value . @APPEND ( $x ) ==> $v[length($v)] = $x"
    | "@unset:APPEND ( $v , $x ) ==> $v[length($v)] = $x"
    | ". @APPEND|insert (" =>
        "SLS has no methods and no `{word}`: append with `{sls}`",
        "SLS no tiene métodos ni `{word}`: agrega un elemento con `{sls}`",
        habit("v[length(v)] = x");
    "@unset:sum|sort|sorted|reverse|reversed|enumerate|map|filter (" | ". @NAME (" =>
        "SLS has no methods and no `{word}`: write a loop over the positions",
        "SLS no tiene métodos ni `{word}`: escribe un ciclo que recorra las posiciones",
        habit("for (i = 0; i < length(v); i++) print(v[i]);");
}

/// `sum(v)` as a new variable, which a loop before the statement computes.
fn folded<'a>(Site { draft, tree, marked, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let vector = tree.run_text(found.named("v")?);
    let function = tree.run_text(marked).to_lowercase();
    let result = draft.fresh_names(&[&format!("{vector}_{function}")]).next()?;
    let counter = draft.fresh_counter();
    let item = format!("{vector}[{counter}]");
    let body = match &*function {
        "sum" => format!("{result} += {item};"),
        "max" => format!("if ({item} > {result}) {result} = {item};"),
        _ => format!("if ({item} < {result}) {result} = {item};"),
    };
    let header = format!("for ({counter} = 1; {counter} < length({vector}); {counter}++)");
    let first = tree.statements_around(marked.first).last()?.first;
    let statements = [format!("{result} = {vector}[0];"), format!("{header} {body}")];
    let mut edits = match (tree.kind_before(first), tree.kind(first)) {
        // A loop tests its condition again in each round.
        (_, Kind::While | Kind::For | Kind::Do) => return None,
        (Kind::EndOfInput | Kind::Semicolon | Kind::OpenBrace | Kind::CloseBrace, _) => Vec::new(),
        (_, own) if own == Kind::If || !tree.may_start_statement(first) => return None,
        _ => tree.braces_around_one(first - 1, first)?.into(),
    };
    edits.extend(statements.iter().map(|statement| draft.statement_before(first, statement)));
    edits.push(draft.replace(found.whole, result));
    Some(Candidate::likely(edits).giving_up([tree.run_span(found.whole)]))
}

/// A quotient of INTs has no decimals to drop. `floor` differs below zero, so it takes no `-`.
fn truncated<'a>(Site { draft, tree, marked, found, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let value = found.named("x")?;
    // The statement that has the call did not parse, so what it stores has no type.
    let own = tree.statements_around(marked.first).last()?;
    let is_int = |token| {
        let mut stores = draft.analysis.notes.assignments.iter().filter(|each| {
            tree.token_text(each.variable) == tree.token_text(token) && !own.holds(each.variable)
        });
        tree.kind(token) != Kind::Float && stores.all(|each| each.ty == TypeId::INT)
    };
    let is_whole = tree.run_text(value).contains('/')
        && !tree.run_text(value).contains(['^', '.'])
        && value.tokens().all(is_int);
    let edits = template::filled(
        draft,
        found,
        if is_whole { "$x" } else { "multiplicacionEscalar([$x], 1, true)[0]" },
    )?;
    let is_floor = tree.run_text(marked).eq_ignore_ascii_case("floor");
    let candidate =
        Candidate::likely(edits).respelling().losing(is_floor.then(say::rounds_toward_zero));
    (!is_floor || tree.kind(value.first) != Kind::Minus)
        .then(|| candidate.quoting(tree.run_span(found.whole)))
}
