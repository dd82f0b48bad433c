//! What a program with declarations and `<=` meant in its writer's language.
//!
//! The declarations are blanked out, which moves no offset, and the rest is analysed as SLS.

use foldhash::{HashMap, HashSet};

use crate::analysis::Analysis;
use crate::flow::{Flow, Kinds};
use crate::options::Rules;
use crate::syntax::{self, Expr, ExprId, TokenId, TokenKind as Kind, Tree};
use crate::types::TypeId;

pub struct Meaning {
    /// Whether the program does the same once all its declarations are removed.
    pub declarations_are_idle: bool,
    /// The offsets of the `<`, `>`, `<=` and `>=` that compare two INTs.
    pub integer_comparisons: HashSet<u32>,
    /// Whether that holds on every path, and not only on the one that the checker saw.
    pub is_proven: bool,
}

/// `int n = …`, or `const int n = …`.
struct Declaration {
    first: TokenId,
    variable: TokenId,
    promise: Promise,
}

/// What the declaring language does that SLS does not.
#[derive(Clone, Copy, PartialEq)]
enum Promise {
    /// It converts every value to this type.
    Type(TypeId),
    /// It is JavaScript, where `/` never truncates and a vector is shared and not copied.
    Script,
    /// It has a type that SLS lacks, such as `char` or `unsigned`.
    Other,
}

impl Meaning {
    pub fn of(tree: &Tree, rules: Rules) -> Self {
        let declarations = declarations(tree);
        let mut blanked = tree.text.to_owned();
        for each in &declarations {
            let words = tree.span_of(each.first, each.variable - 1).range();
            blanked.replace_range(words.clone(), &" ".repeat(words.len()));
        }
        let analysis = Analysis::new(syntax::parse(&blanked), rules, |_, _| false);
        let Analysis { tree: bare, checked, notes, .. } = &analysis;
        let declarations_are_idle = have_one_scope_each(tree, &declarations)
            && keep_promises(tree, &declarations, &analysis);
        let is_complete = bare.is_complete() && checked.types.passed_limit().is_none();
        let flow = is_complete
            .then(|| Flow::analyse(bare, &checked.names, &checked.types, notes))
            .flatten();
        let is_int = |expr: ExprId| match &flow {
            Some(flow) => flow.shapes.kinds(flow.shape_of(expr)) == Kinds::INT,
            None => notes.type_of(expr) == TypeId::INT,
        };
        let mut integer_comparisons = HashSet::default();
        for expr in bare.all_compound_expressions().filter(|_| declarations_are_idle) {
            if let Expr::Chain(operands) = bare.expr(expr)
                && matches!(bare.chain_operator(operands), Kind::Less | Kind::Greater)
            {
                let pairs = bare
                    .children(operands)
                    .windows(2)
                    .filter(|pair| is_int(pair[0]) && is_int(pair[1]));
                integer_comparisons
                    .extend(pairs.map(|pair| bare.token_span(bare.operator_before(pair[1])).start));
            }
        }
        Self { declarations_are_idle, integer_comparisons, is_proven: flow.is_some() }
    }
}

fn promise_of(word: &str) -> Option<Promise> {
    Some(match word.to_ascii_lowercase().as_str() {
        "int" | "integer" | "long" | "entero" => Promise::Type(TypeId::INT),
        "float" | "double" | "real" => Promise::Type(TypeId::FLOAT),
        "string" | "str" | "cadena" => Promise::Type(TypeId::STRING),
        "bool" | "boolean" | "booleano" | "logico" | "lógico" => Promise::Type(TypeId::BOOL),
        "let" | "var" | "const" | "val" | "auto" | "final" | "local" | "dim" => Promise::Script,
        "char" | "caracter" | "short" | "byte" | "unsigned" | "signed" | "number" | "static"
        | "global" => Promise::Other,
        _ => return None,
    })
}

fn declarations(tree: &Tree) -> Vec<Declaration> {
    let promise = |token: TokenId| {
        (tree.kind(token) == Kind::Name).then(|| promise_of(tree.token_text(token)))?
    };
    let declaration = |variable: TokenId| {
        let is_named = tree.kind(variable).is_variable()
            && tree.gap_before(variable).trim_matches(' ').is_empty();
        let last = variable.checked_sub(1).filter(|_| is_named && promise(variable).is_none())?;
        let own = promise(last)?;
        let modifier = last.checked_sub(1).and_then(|first| Some((first, promise(first)?)));
        let first = modifier.map_or(last, |(first, _)| first);
        let is_odd = modifier.is_some_and(|(_, promise)| promise == Promise::Other);
        Some(Declaration { first, variable, promise: if is_odd { Promise::Other } else { own } })
    };
    (0..tree.end_of_input()).filter_map(declaration).collect()
}

/// Whether no declaration hides another variable of its name. SLS would make the two one.
fn have_one_scope_each(tree: &Tree, declarations: &[Declaration]) -> bool {
    // For each name met so far, the depth of braces at which it stays visible.
    let (mut visible, mut scopes) = (HashMap::default(), vec![Vec::new()]);
    let (mut next, mut header_names) = (declarations.iter().peekable(), Vec::new());
    let mut parens = 0;
    for token in 0..tree.end_of_input() {
        let name = tree.token_text(token);
        match tree.kind(token) {
            Kind::OpenParen | Kind::CloseParen => parens += tree.kind(token).nesting(),
            // What the header of a `for` declares ends with its body.
            Kind::OpenBrace => scopes.push(std::mem::take(&mut header_names)),
            Kind::Semicolon if parens == 0 => {
                header_names.drain(..).for_each(|name| _ = visible.remove(name))
            }
            Kind::CloseBrace if scopes.len() > 1 => {
                scopes.pop().into_iter().flatten().for_each(|name| _ = visible.remove(name))
            }
            _ if next.next_if(|each| each.variable == token).is_some() => {
                let depth = scopes.len() + usize::from(parens > 0);
                if visible.insert(name, depth).is_some_and(|outer| outer < depth) {
                    return false;
                }
                let innermost = scopes.len() - 1;
                if parens > 0 { &mut header_names } else { &mut scopes[innermost] }.push(name);
            }
            // A variable that nothing declares is global.
            Kind::Name if tree.kind(token + 1) == Kind::Assign && tree.names_variable(token) => {
                visible.entry(name).or_insert(0);
            }
            _ => {}
        }
    }
    true
}

/// Whether the declared variables hold, as SLS, the values that their language would give them.
fn keep_promises(tree: &Tree, declarations: &[Declaration], bare: &Analysis) -> bool {
    let mut promises: HashMap<&str, Promise> = HashMap::default();
    for each in declarations {
        let known = promises.entry(tree.token_text(each.variable)).or_insert(each.promise);
        *known = if *known == each.promise { each.promise } else { Promise::Other };
    }
    let Analysis { tree: bare, notes, checked, .. } = bare;
    let is_script = promises.values().any(|&promise| promise == Promise::Script);
    let truncates = |token: TokenId| {
        matches!(bare.kind(token), Kind::Slash | Kind::SlashAssign)
            && notes.type_at(token) != TypeId::FLOAT
    };
    let is_kept = |variable: TokenId, ty: TypeId| match promises.get(bare.token_text(variable)) {
        Some(&Promise::Type(promised)) => ty == promised,
        Some(Promise::Script) => {
            let copies =
                bare.kind(variable + 1) == Kind::Assign && bare.kind(variable + 2).is_variable();
            !(checked.types.is_poisoned(ty) || ty.is_compound() && copies)
        }
        Some(Promise::Other) => false,
        None => true,
    };
    notes.assignments.iter().all(|each| is_kept(each.variable, each.ty))
        && !(is_script && (0..bare.end_of_input()).any(truncates))
}
