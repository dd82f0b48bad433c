//! Assignments that do not store what their writer meant.

use super::code::{
    assignment_statement, number, plain_assignment, same_value, text_of, tokens_of, variable,
};
use super::uses::{Uses, within};
use super::warnings::Warnings;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::{
    Expr, ExprId, Statement, StatementKind, Step, TokenId, TokenKind as Kind, Tree,
};

pub fn check(uses: &Uses, warnings: &mut Warnings) {
    let tree = uses.tree;
    for expr in tree.all_compound_expressions() {
        if let Some((target, value)) = plain_assignment(tree, expr) {
            to_itself(tree, expr, [target, value], warnings);
            reversed_operator(tree, value, warnings);
        } else if let Expr::List(items) = tree.expr(expr) {
            tree.children(items)[1..].iter().for_each(|&item| decimal_comma(tree, item, warnings));
        }
    }
    let latest = vec![None; uses.analysis.checked.names.count()];
    Overwrites { uses, latest, warnings }.walk(tree.top_level(), None);
}

fn to_itself(tree: &Tree, whole: ExprId, [target, value]: [ExprId; 2], warnings: &mut Warnings) {
    let name = || text_of(tree, target);
    if same_value(tree, target, value) {
        warnings.say(Code::SelfAssignment, tree.span(whole), || {
            (say::assigned_to_itself(name()), say::one_side_is_another())
        });
    } else if let Expr::Access(children) = tree.expr(value)
        && let (base, &[step]) = tree.split(children)
        && let Step::Update(operator) = tree.step(step)
        && same_value(tree, target, base)
    {
        warnings.add(Code::SelfAssignment, tree.span(whole), |code, span| {
            Diagnostic::new(code, span, say::update_is_undone(name(), tree.spelling(operator)))
                .with_guess(span, text_of(tree, value))
        });
    }
}

/// `s =+ i`. With `-` it must be spaced as an operator, since `s=-i` is a common way to negate.
fn reversed_operator(tree: &Tree, value: ExprId, warnings: &mut Warnings) {
    let sign = tree.first(value);
    let is_spaced = |token| !tree.gap_before(token).is_empty();
    let is_reversed = match tree.kind(sign) {
        Kind::Plus => {
            is_spaced(sign + 1) || !tree.kind(sign + 1).is_number() || is_spaced(sign - 1)
        }
        Kind::Minus => is_spaced(sign + 1),
        _ => false,
    };
    if is_reversed && !is_spaced(sign) {
        warnings.add(Code::ReversedOperator, tree.span_of(sign - 1, sign), |code, span| {
            let meant = format!("{}=", tree.spelling(sign));
            Diagnostic::new(code, span, say::reversed_operator(tree.spelling(sign)))
                .with_guess(span, meant)
        });
    }
}

/// `item` follows a comma in a list.
fn decimal_comma(tree: &Tree, item: ExprId, warnings: &mut Warnings) {
    let digits = tree.first(item);
    if tree.kind(digits) == Kind::Int
        && tree.kind(digits - 2) == Kind::Int
        && tree.gap_before(digits - 1).is_empty()
    {
        warnings.add(Code::DecimalComma, tree.span_of(digits - 2, digits), |code, span| {
            let meant = format!("{}.{}", tree.token_text(digits - 2), tree.token_text(digits));
            Diagnostic::new(code, span, say::decimal_comma(&meant))
                .with_help(say::comma_separates())
                .with_guess(
                    tree.token_span(digits - 1).to(Span::empty_at(tree.token_span(digits).start)),
                    ".",
                )
        });
    }
}

/// A statement that only assigns a whole variable.
#[derive(Clone, Copy)]
struct Store {
    variable: TokenId,
    value: ExprId,
    /// The first token of the innermost loop around it.
    in_loop: Option<TokenId>,
}

struct Overwrites<'a, 'w> {
    uses: &'a Uses<'a>,
    /// For each symbol, its latest store in the text so far.
    latest: Vec<Option<Store>>,
    warnings: &'a mut Warnings<'w>,
}

impl Overwrites<'_, '_> {
    fn walk(&mut self, statements: &[Statement], in_loop: Option<&Statement>) {
        let tree = self.uses.tree;
        for (at, statement) in statements.iter().enumerate() {
            let Some((target, value)) = assignment_statement(tree, statement) else {
                let in_loop = statement.loop_condition().map(|_| statement).or(in_loop);
                tree.inner_statements(statement)
                    .into_iter()
                    .for_each(|run| self.walk(run, in_loop));
                continue;
            };
            self.failed_swap(statements[..at].last(), statement, [target, value]);
            if let Some(variable) = variable(tree, target)
                && let Some(name) = self.uses.symbol(variable)
            {
                let store = Store { variable, value, in_loop: in_loop.map(|each| each.first) };
                match self.latest[name.index()].replace(store) {
                    Some(earlier) if earlier.variable >= statements[0].first => {
                        self.in_a_row(earlier, store)
                    }
                    Some(earlier) => self.in_each_round(earlier, store, statements, in_loop),
                    None => {}
                }
            }
        }
    }

    fn in_a_row(&mut self, earlier: Store, later: Store) {
        let (uses, tree) = (self.uses, self.uses.tree);
        let between = tree.last(earlier.value) + 1..=tree.last(later.value);
        // People who are used to declarations start a variable with an empty value.
        if earlier.in_loop == later.in_loop
            && within(uses.mentions(later.variable), &between).len() == 1
            && !is_empty_value(tree, earlier.value)
            && !uses.may_return_in(&between)
        {
            self.warnings.add(
                Code::Overwritten,
                tree.token_span(earlier.variable),
                |code, span| {
                    Diagnostic::new(code, span, say::overwritten(tree.spelling(later.variable)))
                        .with_label(tree.token_span(later.variable), say::overwritten_here())
                        .with_help(say::use_before_overwriting())
                },
            );
        }
    }

    /// `sum = 0; for (…) sum = v[i];`, where `body` holds the second store.
    fn in_each_round(
        &mut self,
        earlier: Store,
        later: Store,
        body: &[Statement],
        in_loop: Option<&Statement>,
    ) {
        let (uses, tree) = (self.uses, self.uses.tree);
        let Some(around @ &Statement { kind: StatementKind::For { body: own, .. }, .. }) = in_loop
        else {
            return;
        };
        let is_unconditional =
            body[0].first == tree.body(own).first + u32::from(tree.body(own).is_block());
        if is_unconditional
            && number(tree, earlier.value) == Some(0.0)
            && tree.literal_kind(later.value).is_none()
            && within(uses.mentions(later.variable), &(earlier.variable..=around.last)).len() == 2
            && uses
                .variables_in(tokens_of(tree, later.value))
                .all(|each| !is_kept(uses, each, around))
        {
            self.warnings.say(Code::Overwritten, tree.token_span(later.variable), || {
                (say::overwritten_each_round(tree.spelling(later.variable)), say::accumulate())
            });
        }
    }

    /// `a = b; b = a;`
    fn failed_swap(
        &mut self,
        before: Option<&Statement>,
        statement: &Statement,
        [target, value]: [ExprId; 2],
    ) {
        let tree = self.uses.tree;
        if let Some((first_target, first_value)) =
            before.and_then(|before| assignment_statement(tree, before))
            && same_value(tree, first_target, value)
            && same_value(tree, first_value, target)
            && !same_value(tree, target, value)
        {
            self.warnings.say(
                Code::SelfAssignment,
                tree.span_of(statement.first, statement.last - 1),
                || {
                    (
                        say::swap_loses_a_value(text_of(tree, value)),
                        say::written_in_sls("aux = a; a = b; b = aux;"),
                    )
                },
            );
        }
    }
}

/// Whether the body of the `for` carries a variable on from round to round, as Fibonacci's does.
fn is_kept(uses: &Uses, variable: TokenId, around: &Statement) -> bool {
    uses.tree
        .last_body(around)
        .is_some_and(|body| uses.is_changed_in(variable, &(body.first..=body.last)))
}

fn is_empty_value(tree: &Tree, value: ExprId) -> bool {
    match tree.expr(value) {
        Expr::Vector(parts) | Expr::Record(parts) => {
            tree.children(parts).iter().all(|&part| is_empty_value(tree, part))
        }
        Expr::Literal(token)
            if tree.kind(token) == Kind::False || tree.token_text(token) == "\"\"" =>
        {
            true
        }
        _ => number(tree, value) == Some(0.0),
    }
}
