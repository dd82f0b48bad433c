//! Indentation that shows another structure than the program has.

use super::uses::Uses;
use super::warnings::Warnings;
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Run, Statement, StatementKind, TokenId, Tree};

pub fn check(Uses { tree, .. }: &Uses, warnings: &mut Warnings) {
    let in_a_row = |statements: &[Statement], warnings: &mut Warnings| {
        (1..statements.len())
            .for_each(|at| outside_the_body(tree, &statements[at - 1], &statements[at..], warnings))
    };
    in_a_row(tree.top_level(), warnings);
    for statement in tree.all_statements() {
        match statement.kind {
            StatementKind::Block(contents) => in_a_row(tree.statements(contents), warnings),
            StatementKind::If { otherwise: None, then, .. } => {
                stolen_else(tree, statement, warnings);
                if matches!(tree.body(then).kind, StatementKind::Empty) {
                    warnings.add(Code::EmptyIf, tree.token_span(statement.last), |code, span| {
                        Diagnostic::new(code, span, say::empty_if())
                            .with_label(span, say::semicolon_ends_if())
                            .with_guess(span, "")
                    });
                }
            }
            _ => {}
        }
    }
}

/// `next` follows `statement`, but looks like part of its body.
fn outside_the_body(
    tree: &Tree,
    statement: &Statement,
    later: &[Statement],
    warnings: &mut Warnings,
) {
    let next = &later[0];
    let Some((owner, body)) =
        nested_bodies(tree, statement).last().filter(|(_, body)| !body.is_block())
    else {
        return;
    };
    let is_empty = matches!(body.kind, StatementKind::Empty);
    let looks_inside = match margin(tree, next.first) {
        _ if is_empty && next.is_block() => true,
        Some(own) => margin(tree, statement.first)
            .is_some_and(|outer| own.len() > outer.len() && own.starts_with(outer)),
        None => margin(tree, body.first).is_some_and(|own| {
            margin(tree, statement.first).is_some_and(|outer| own.len() > outer.len())
        }),
    };
    // An empty `if`, and a loop that cannot end, have warnings of their own.
    let has_own_warning = || {
        let header = tree.span_of(owner.first, body.first);
        is_empty
            && (owner.loop_condition().is_none()
                || warnings.has_foretold(&[Code::EndlessLoop], header))
    };
    if !looks_inside || matches!(next.kind, StatementKind::Empty) || has_own_warning() {
        return;
    }
    let keyword = tree.spelling(owner.first);
    let is_alike = |each: &&Statement| {
        margin(tree, each.first).is_none_or(|own| own == tree.indentation_at(next.first))
    };
    let last_inside = later.iter().take_while(is_alike).last().unwrap_or(next).last;
    warnings.add(Code::MisleadingIndentation, tree.token_span(next.first), |code, span| {
        let (diagnostic, semicolon) = (
            Diagnostic::new(code, span, say::outside_the_body(keyword)),
            tree.token_span(body.last),
        );
        match is_empty {
            true => Diagnostic::new(code, semicolon, say::semicolon_ends_loop(keyword))
                .with_label(span, say::runs_once_afterwards())
                .with_help(say::remove_semicolon())
                .with_guess(semicolon, ""),
            false => diagnostic
                .with_label(tree.token_span(owner.first), say::governs_one_statement(keyword))
                .with_help(say::brace_both(keyword))
                .proposing(
                    tree.braces_around(owner.first, Run { first: body.first, last: last_inside }),
                ),
        }
    });
}

/// An `else` in line with `outer`, which has none, since an `if` inside took it.
fn stolen_else(tree: &Tree, outer: &Statement, warnings: &mut Warnings) {
    let taken = nested_bodies(tree, outer).find_map(|(_, inner)| match inner.kind {
        StatementKind::If { otherwise: Some(body), .. } => {
            Some(Some((inner, tree.body(body).first - 1)))
        }
        StatementKind::If { .. } => Some(None),
        _ => None,
    });
    if let Some((inner, keyword)) = taken.flatten()
        && let Some(own) = margin(tree, keyword)
        && margin(tree, outer.first) == Some(own)
        && margin(tree, inner.first).is_some_and(|its| its != own)
    {
        warnings.add(Code::MisleadingIndentation, tree.token_span(keyword), |code, span| {
            Diagnostic::new(code, span, say::else_of_the_inner_if())
                .with_label(tree.token_span(inner.first), say::takes_the_else())
                .with_help(say::brace_the_inner_if())
                .proposing(tree.braces_around(
                    outer.first,
                    Run { first: tree.inner_statements(outer)[0][0].first, last: keyword - 1 },
                ))
        });
    }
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
    let gap = tree.gap_before(token);
    gap.rsplit_once('\n').map(|(_, margin)| margin).or((token == 0).then_some(gap))
}
