//! W0508 and W0527: a layout that shows another structure than the program has.
//!
//! ```text
//! if (c); print(1);               W0508
//! if (c) print(1); print(2);      W0527, as with `print(2)` indented on the next line
//! for (i = 0; i < n; i++);        W0527, in any layout
//! ```

use std::cell::LazyCell;

use crate::diagnostics::{Code, messages, say};
use crate::lint::warnings::{Warning, Warnings};
use crate::syntax::{Run, Statement, StatementKind, TokenId, TokenKind, Tree};

messages! {
    empty_if() => "this `if` has an empty body", "este `if` tiene el cuerpo vacío";
    semicolon_ends_loop(keyword) =>
        "this `;` is the whole body of the `{keyword}`",
        "este `;` es todo el cuerpo del `{keyword}`";
    runs_once_afterwards() => "this runs once, after the loop", "esto se ejecuta una sola vez, después del ciclo";
    else_of_the_inner_if() =>
        "this `else` is in line with the outer `if`, but belongs to the inner one",
        "este `else` está alineado con el `if` exterior, pero pertenece al interior";
    takes_the_else() => "it belongs to this `if`", "pertenece a este `if`";
    outside_its_body(keyword) =>
        "this looks like part of the `{keyword}`, but is outside it",
        "esto parece parte del `{keyword}`, pero queda fuera";
}

pub fn check(tree: &Tree, warnings: &mut Warnings) {
    // A program that is typed on one line has no layout to go by.
    let has_lines = LazyCell::new(|| tree.text.trim().contains('\n'));
    for statements in tree.statement_lists() {
        let mut rest = statements;
        while let [statement, later @ ..] = rest {
            _ = outside_the_body(tree, statement, later, || *has_lines, warnings);
            rest = later;
        }
    }
    for statement in tree.all_statements() {
        let StatementKind::If { otherwise: None, then, .. } = statement.kind else { continue };
        _ = stolen_else(tree, statement, tree.body(then), warnings);
        if matches!(tree.body(then).kind, StatementKind::Empty) {
            let span = tree.token_span(statement.last);
            warnings.raise(Warning::new(Code::EmptyIf, span), |warning| {
                warning
                    .saying(empty_if())
                    .with_label(span, say::semicolon_ends_if())
                    .with_guess(span, "")
            });
        }
    }
}

/// The first of `later` follows `statement`, but looks like part of its body.
fn outside_the_body(
    tree: &Tree,
    statement: &Statement,
    later: &[Statement],
    has_lines: impl Fn() -> bool,
    warnings: &mut Warnings,
) -> Option<()> {
    let (owner, body) =
        nested_bodies(tree, statement).last().filter(|(_, body)| !body.is_block())?;
    let next = later.first().filter(|next| !matches!(next.kind, StatementKind::Empty));
    let is_empty = matches!(body.kind, StatementKind::Empty);
    if is_empty && only_counts(tree, owner).is_some() {
        empty_loop(tree, owner, next, warnings);
        return Some(());
    }
    let next = next?;
    let is_deeper = |token| {
        margin(tree, token)
            .zip(margin(tree, statement.first))
            .is_some_and(|(own, outer)| own.len() > outer.len() && own.starts_with(outer))
    };
    // In `for (…) s += v[i]; print(s);` the `print` is meant to follow the loop. Warn only if it
    // uses the counter.
    let belongs_to_it = || match tree.as_loop(owner) {
        Some(around) => tree.counter(&around).is_some_and(|counter| {
            let is_variable = |&token: &TokenId| tree.kind_before(token) != TokenKind::Dot;
            next.tokens()
                .filter(is_variable)
                .any(|token| tree.spelling(token) == tree.spelling(counter))
        }),
        None => true,
    };
    let shares_its_line = || {
        tree.starts_line(statement.first)
            && has_lines()
            && matches!(next.kind, StatementKind::Expression(_) | StatementKind::Return(_))
            && !is_empty
            && belongs_to_it()
    };
    let looks_inside = is_empty && next.is_block()
        || if tree.starts_line(next.first) {
            is_deeper(next.first)
        } else {
            is_deeper(body.first) || shares_its_line()
        };
    if !looks_inside || is_empty && owner.loop_condition().is_none() {
        return None;
    }
    if is_empty {
        empty_loop(tree, owner, Some(next), warnings);
        return Some(());
    }
    let keyword = tree.spelling(owner.first);
    let span = tree.token_span(next.first);
    warnings.raise(Warning::new(Code::MisleadingIndentation, span), |warning| {
        let is_alike = |each: &&Statement| {
            margin(tree, each.first).is_none_or(|own| Some(own) == margin(tree, next.first))
        };
        let last = later.iter().take_while(is_alike).last().unwrap_or(next).last;
        (warning.saying(outside_its_body(keyword)))
            .with_label(tree.token_span(owner.first), say::governs_one_statement(keyword))
            .proposing(tree.braces_around(owner.first, Run { first: body.first, last }))
    });
    Some(())
}

fn empty_loop(tree: &Tree, owner: &Statement, next: Option<&Statement>, warnings: &mut Warnings) {
    let semicolon = tree.token_span(owner.last);
    warnings.raise(Warning::new(Code::MisleadingIndentation, semicolon), |warning| {
        (warning.saying(semicolon_ends_loop(tree.spelling(owner.first))))
            .with_labels(next.map(|next| (tree.token_span(next.first), runs_once_afterwards())))
            .with_guess(semicolon, "")
    });
}

/// Whether `statement` is a `for` such as `for (i = 1; i < n; i++)`, which is of no use without a body.
/// A search, as with `v[i] != 0`, is.
fn only_counts(tree: &Tree, statement: &Statement) -> Option<()> {
    let around = tree.as_loop(statement)?;
    let counter = tree.spelling(tree.counter(&around)?);
    let step = tree.assignment(around.step?).filter(|step| !step.is_to_part)?;
    let (left, operator, right) = tree.binary(tree.without_parens(around.condition))?;
    let is_counter = |token| tree.spelling(token) == counter;
    let bounds = |side, bound| {
        tree.variable(side).is_some_and(is_counter)
            && !tree.tokens_of(bound).any(is_counter)
            && !tree.has_effects(bound)
    };
    let counts = is_counter(step.variable) && tree.step_of(step.change).is_some();
    (counts && operator.is_comparison() && (bounds(left, right) || bounds(right, left)))
        .then_some(())
}

/// An `else` in line with `outer`, which has none, since an `if` inside its `body` took it.
fn stolen_else(
    tree: &Tree,
    outer: &Statement,
    body: &Statement,
    warnings: &mut Warnings,
) -> Option<()> {
    let (_, inner) = nested_bodies(tree, outer)
        .find(|(_, inner)| matches!(inner.kind, StatementKind::If { .. }))?;
    let keyword = tree.else_keyword(inner)?;
    let taken = tree.inner_statements(inner)[0].first()?;
    let own = margin(tree, keyword)?;
    if margin(tree, outer.first)? == own && margin(tree, inner.first)? != own {
        warnings.raise(
            Warning::new(Code::MisleadingIndentation, tree.token_span(keyword)),
            |warning| {
                (warning.saying(else_of_the_inner_if()))
                    .with_label(tree.token_span(inner.first), takes_the_else())
                    .proposing(
                        tree.braces_around(
                            outer.first,
                            Run { first: body.first, last: taken.last },
                        ),
                    )
            },
        );
    }
    Some(())
}

/// Each statement that ends where `statement` does and has a body, with that body.
fn nested_bodies<'t>(
    tree: &'t Tree,
    statement: &'t Statement,
) -> impl Iterator<Item = (&'t Statement, &'t Statement)> {
    let with_body = |owner| Some((owner, tree.last_body(owner)?));
    std::iter::successors(with_body(statement), move |&(_, body)| with_body(body))
}

/// The indentation of `token`, if it starts its line.
fn margin<'s>(tree: &Tree<'s>, token: TokenId) -> Option<&'s str> {
    tree.starts_line(token).then(|| tree.indentation_at(token))
}
