//! What can be shown about a program that has errors. The certain fixes rest on it.

use std::cell::OnceCell;

use foldhash::{HashMap, HashSet};

use crate::analysis::Analysis;
use crate::flow::{Flow, Kinds};
use crate::mend::patterns::words::is_one_of;
use crate::options::Rules;
use crate::source::{Span, line_start};
use crate::support::sort::Sort;
use crate::syntax::{
    self, Expr, ExprId, FOREIGN_QUOTES, Run, StatementKind, TokenId, TokenKind as Kind, Tree,
};
use crate::types::TypeId;

const TYPES: [(&str, Kinds); 4] = [
    ("INT_TYPE", Kinds::INT),
    ("FLOAT_TYPE", Kinds::FLOAT),
    ("STRING_TYPE", Kinds::STRING),
    ("BOOL_TYPE", Kinds::BOOL),
];

pub struct Facts<'a> {
    tree: &'a Tree<'a>,
    rules: Rules,
    /// The start of the first line with a doubtful quote.
    trusted_up_to: u32,
    is_in_brackets: Vec<bool>,
    types: OnceCell<TypeFacts>,
}

/// `int n`, or `const int n`.
pub struct Declaration {
    pub words: Run,
    pub variable: TokenId,
    /// What it holds, if its type is one of C or Java that SLS has too.
    kinds: Option<Kinds>,
}

/// The facts of the flow analysis, made with the declarations blanked out. That moves no offset.
#[derive(Default)]
pub struct TypeFacts {
    /// Whether everything else parses. If not, the rest is only likely.
    is_complete: bool,
    /// The variables that mean the same without their declarations.
    idle_declarations: HashSet<String>,
    /// The offsets of the `<`, `>`, `<=` and `>=` that compare two INTs on every path.
    integer_comparisons: HashSet<u32>,
    /// The variables that get anything but an INT literal far from the limits.
    unbounded: HashSet<String>,
    /// The statements and headers that hold another mistake, in order.
    unsound: Vec<Span>,
}

impl<'a> Facts<'a> {
    pub fn of(tree: &'a Tree<'a>, rules: Rules) -> Self {
        let doubtful = (0..tree.end_of_input()).find(|&token| is_doubtful_quote(tree, token));
        let line_of = |token| line_start(tree.text, tree.token_span(token).start as usize) as u32;
        Self {
            tree,
            rules,
            trusted_up_to: doubtful.map_or(u32::MAX, line_of),
            is_in_brackets: in_brackets(tree),
            types: OnceCell::new(),
        }
    }

    /// Whether it is clear up to `offset` what is a string, a comment or code. A string may span
    /// lines, so after one wrong quote it is not: in `print("Dijo "basta!" y salio")` the `!` is text.
    pub fn is_trusted(&self, offset: u32) -> bool {
        offset < self.trusted_up_to
    }

    /// Whether a `(`, a `[` or a record's `{` is open before `token`.
    pub fn is_in_brackets(&self, token: TokenId) -> bool {
        self.is_in_brackets[token as usize]
    }

    /// The declaration with a value whose first word is `first`.
    pub fn declaration_at(&self, first: TokenId) -> Option<Declaration> {
        let tree = self.tree;
        let is_modifier = matches!(tree.token_text(first), "const" | "final");
        let has_two_words = is_modifier && tree.kind(first + 2).is_variable();
        let words = Run { first, last: first + u32::from(has_two_words) };
        let variable = words.last + 1;
        let starts_statement = tree.starts_line(first)
            || matches!(
                tree.kind_before(first),
                Kind::Semicolon | Kind::OpenBrace | Kind::CloseBrace | Kind::OpenParen
            );
        let is_declaration = words.tokens().all(|word| tree.kind(word) == Kind::Name)
            && tree.kind(variable).is_variable()
            && tree.kind(variable + 1) == Kind::Assign
            && starts_statement
            && (first + 1..=variable)
                .all(|word| tree.gap_before(word).trim_matches(' ').is_empty());
        let kinds = is_declaration.then(|| {
            let found = TYPES.iter().find(|(list, _)| is_one_of(tree.token_text(words.last), list));
            found.map(|&(_, kinds)| kinds)
        })?;
        Some(Declaration { words, variable, kinds })
    }

    pub fn types(&self) -> &TypeFacts {
        self.types.get_or_init(|| self.analyse().unwrap_or_default())
    }

    fn analyse(&self) -> Option<TypeFacts> {
        let tree = self.tree;
        let declarations: Vec<_> =
            (0..tree.end_of_input()).filter_map(|token| self.declaration_at(token)).collect();
        let mut blanked = tree.text.to_owned();
        for words in declarations.iter().map(|each| tree.run_span(each.words).range()) {
            blanked.replace_range(words.clone(), &" ".repeat(words.len()));
        }
        let analysis = Analysis::new(syntax::parse(&blanked), self.rules, |_, _| false);
        let Analysis { tree: bare, checked, notes, .. } = &analysis;
        checked.types.passed_limit().is_none().then_some(())?;
        let flow = Flow::analyse(bare, &checked.names, &checked.types, notes)?;
        let kinds_of = |expr: ExprId| flow.shapes.kinds(flow.shape_of(expr));

        let mut declared: HashMap<&str, Declared> = HashMap::default();
        for each in &declarations {
            let variable = bare.token_from(tree.token_span(each.variable).start);
            let entry = declared.entry(bare.spelling(variable));
            let known = entry.or_insert(Declared {
                kinds: each.kinds,
                typed: bare.token_text(variable),
                scopes: Vec::new(),
            });
            let scope = scope_of(bare, variable);
            let is_nested = known.scopes.last().is_some_and(|outer| outer.overlaps(scope));
            known.kinds = known.kinds.filter(|_| known.kinds == each.kinds && !is_nested);
            known.scopes.push(scope);
        }
        for (token, _) in bare.names().filter(|&(_, role)| role == syntax::NameRole::Variable) {
            if let Some(known) = declared.get_mut(bare.spelling(token)) {
                known.kinds = known.kinds.filter(|_| {
                    known.typed == bare.token_text(token)
                        && known.is_visible_at(bare.token_span(token))
                });
            }
        }
        let mut facts = TypeFacts {
            is_complete: bare.is_complete(),
            unsound: unsound_statements(&analysis),
            ..TypeFacts::default()
        };
        for assignment in bare.assignments() {
            let name = bare.spelling(assignment.variable);
            if let Some(known) = declared.get_mut(name) {
                known.kinds = known.kinds.filter(|&kinds| kinds == kinds_of(assignment.expr));
            }
            let is_literal =
                |value| bare.first(value) == bare.last(value) && is_small(bare, bare.first(value));
            if !assignment.new_value().is_some_and(is_literal) {
                facts.unbounded.insert(name.to_owned());
            }
        }
        let idle = declared.iter().filter(|(_, known)| known.kinds.is_some());
        facts.idle_declarations = idle.map(|(&name, _)| name.to_owned()).collect();
        // A variable whose declaration matters may have another type than SLS gives it.
        if facts.idle_declarations.len() == declared.len() {
            // The flow does not see what a statement that did not parse assigns.
            let unseen = notes.assignments.iter().filter(|each| each.ty == TypeId::POISON);
            let unseen: HashSet<_> = unseen.map(|each| bare.spelling(each.variable)).collect();
            let is_int = |expr| {
                kinds_of(expr) == Kinds::INT
                    && bare.tokens_of(expr).all(|token| !unseen.contains(bare.spelling(token)))
            };
            let pairs = bare.all_compound_expressions().filter_map(|expr| match bare.expr(expr) {
                Expr::Chain(operands) => Some(bare.children(operands).windows(2)),
                _ => None,
            });
            let comparisons = pairs.flatten().filter_map(|pair| {
                let operator = bare.operator_before(pair[1]);
                (bare.kind(operator).is_comparison() && is_int(pair[0]) && is_int(pair[1]))
                    .then_some(operator)
            });
            facts.integer_comparisons =
                comparisons.map(|each| bare.token_span(each).start).collect();
        }
        Some(facts)
    }

    /// Whether the comparison at `operator` is between two INTs on every path.
    pub fn compares_integers(&self, operator: TokenId) -> bool {
        self.types().integer_comparisons.contains(&self.tree.token_span(operator).start)
    }

    /// Whether the INT `sum` is far from the limits, so that adding 1 or -1 cannot overflow.
    pub fn is_far_from_limits(&self, sum: Run) -> bool {
        let tree = self.tree;
        sum.tokens()
            .try_fold(0, |depth, token| {
                let is_bounded = match tree.kind(token) {
                    _ if depth > 0 => true,
                    Kind::Plus | Kind::Minus | Kind::Length => true,
                    Kind::OpenParen => tree.kind_before(token) == Kind::Length,
                    Kind::Name => !self.types().unbounded.contains(tree.token_text(token)),
                    _ => is_small(tree, token),
                };
                is_bounded.then_some(depth + tree.kind(token).nesting())
            })
            .is_some()
    }
}

impl TypeFacts {
    /// Whether all parses, and the statement at `place` holds no mistake that could change how far
    /// an operand reaches, or its type.
    pub fn is_sound_at(&self, place: Span) -> bool {
        let next = self.unsound.get(self.unsound.partition_point(|each| each.end <= place.start));
        self.is_complete && next.is_none_or(|each| !each.overlaps(place))
    }

    pub fn needs_no_declaration(&self, variable: &str) -> bool {
        self.idle_declarations.contains(variable)
    }
}

/// The foreign operators that bind just as the ones that the parser reads in their place.
pub const SURE_OPERATORS: [&str; 7] = ["&&", "||", "<>", "≠", "×", "–", "−"];

fn unsound_statements(Analysis { tree, notes, .. }: &Analysis) -> Vec<Span> {
    let faults = notes.faults.iter().filter(|fault| fault.warning.is_none());
    let faults: HashSet<_> = faults.map(|fault| tree.token_from(fault.span.start)).collect();
    let is_unsure = |token: TokenId| {
        let text = tree.token_text(token);
        let is_foreign = syntax::foreign_operator(text).is_some()
            && !SURE_OPERATORS.contains(&text)
            && !matches!(text, "!" | "<=" | ">=");
        // After an operator, as in `x >= 4,5`, the two numbers are no items of a list.
        let is_decimal_comma =
            tree.is_decimal_comma(token) && tree.kind_before(token - 1).precedence().is_some();
        let may_divide = tree.kind(token).ends_operand()
            && tree.gap_before(token + 1).trim_start().starts_with("//");
        is_foreign || is_decimal_comma || may_divide || faults.contains(&token)
    };
    let mut unsound: Vec<_> = (tree.all_statements().filter(|each| !each.is_block()))
        .map(|each| {
            let header = tree.header(each);
            (header.unwrap_or((each.first, each.last)), header.is_some())
        })
        .filter(|&((first, last), is_header)| {
            let is_cut_short = !is_header
                && tree.kind(last) != Kind::Semicolon
                && !tree.ends_line(last)
                && tree.kind(last + 1) != Kind::CloseBrace;
            is_cut_short || (first..last + u32::from(!is_header)).any(is_unsure)
        })
        .map(|((first, last), _)| tree.span_of(first, last))
        .collect();
    unsound.order();
    unsound
}

/// The declarations of one name.
struct Declared<'t> {
    /// `None` once they are known to matter.
    kinds: Option<Kinds>,
    /// `End` and `end` are two variables in C, but one in SLS.
    typed: &'t str,
    /// In order.
    scopes: Vec<Span>,
}

impl Declared<'_> {
    fn is_visible_at(&self, mention: Span) -> bool {
        let started = self.scopes.partition_point(|scope| scope.start <= mention.start);
        self.scopes[..started].last().is_some_and(|scope| scope.overlaps(mention))
    }
}

/// From a declared `variable` to the end of its block, or of the `for` that declares it.
fn scope_of(tree: &Tree, variable: TokenId) -> Span {
    let around = tree.statements_around(variable);
    let owner = around.filter(|each| !matches!(each.kind, StatementKind::Expression(_))).last();
    tree.span_of(variable, owner.map_or(tree.end_of_input(), |owner| owner.last))
}

fn is_small(tree: &Tree, token: TokenId) -> bool {
    tree.token_text(token).parse::<u32>().is_ok()
}

/// A quote without a partner, or a string that spans lines or has no operator between it and its
/// neighbour.
fn is_doubtful_quote(tree: &Tree, token: TokenId) -> bool {
    let may_be_text = |kind: Kind| {
        kind.is_word() || kind.is_literal() || matches!(kind, Kind::Invalid | Kind::Not)
    };
    let text = tree.token_text(token);
    match tree.kind(token) {
        Kind::Invalid => text.contains(|each| each == '"' || FOREIGN_QUOTES.contains(&each)),
        Kind::String => {
            text.contains('\n')
                || may_be_text(tree.kind(token + 1)) && !tree.starts_line(token + 1)
                || may_be_text(tree.kind_before(token)) && !tree.starts_line(token)
        }
        _ => false,
    }
}

/// For each token, whether a `(`, a `[` or a record's `{` is open before it.
fn in_brackets(tree: &Tree) -> Vec<bool> {
    // The open brackets, innermost last, and whether each lies in an expression.
    let mut open: Vec<(Kind, bool)> = Vec::new();
    let step = |token: TokenId| {
        let before = tree.kind_before(token);
        let kind = tree.kind(token);
        // A `(` or `[` that was never closed ends with its line, if that ends in `;`.
        if before == Kind::Semicolon && tree.starts_line(token) {
            while open.pop_if(|(bracket, _)| *bracket != Kind::OpenBrace).is_some() {}
        }
        let is_inside = open.last().is_some_and(|&(_, is_inside)| is_inside);
        let opens_block = kind == Kind::OpenBrace
            && matches!(
                before,
                Kind::CloseParen
                    | Kind::Else
                    | Kind::Do
                    | Kind::Semicolon
                    | Kind::OpenBrace
                    | Kind::CloseBrace
                    | Kind::EndOfInput
            );
        if kind.is_opening_bracket() {
            open.push((kind, is_inside || !opens_block));
        } else if kind.is_closing_bracket() {
            open.pop_if(|(bracket, _)| bracket.partner() == Some(kind));
        }
        is_inside
    };
    (0..=tree.end_of_input()).map(step).collect()
}
