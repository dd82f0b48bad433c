//! Statements that are cut short, run together, or lack what must come before them.

use crate::diagnostics::{Diagnostic, say};
use crate::mend::candidate::Candidate;
use crate::mend::subject::Subject;
use crate::source::{Edit, Span};
use crate::syntax::{Precedence, Run, Statement, StatementKind, TokenId, TokenKind as Kind, Tree};
use crate::types::TypeId;

/// A misspelt name goes before these, and so does any other common slip.
const LAST_RESORT_COST: i32 = 24;
/// How many statements before an `else` are searched for its `if`.
const LOOKBACK: usize = 20;

/// A `;` where a statement evidently ends. Anywhere else it is one guess among others.
pub fn semicolon<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let next = tree.token_from(error.span.start);
    let last = next.checked_sub(1)?;
    let statement = tree.statements_around(last).last()?;
    let does_something = !matches!(statement.kind, StatementKind::Expression(_))
        || tree.run_has_effects(Run { first: statement.first, last });
    let starts_statement = match tree.kind(next) {
        Kind::EndOfInput | Kind::Print => true,
        Kind::CloseBrace => tree.starts_line(next) || subject.surplus_of(Kind::OpenBrace) == 0,
        kind if kind.is_statement_keyword() => kind != Kind::If || tree.starts_line(next),
        kind => kind.is_variable() && tree.starts_line(next) && changes_something(tree, next),
    };
    // In `n = 5.` the point was more likely typed for the `;` than to make a FLOAT.
    let has_point = tree.token_text(last).ends_with('.');
    let span = Span { start: error.span.start - u32::from(has_point), ..error.span };
    let candidate = Candidate::likely([Edit::replace(span, ";")]);
    (does_something && starts_statement).then_some(candidate)
}

/// Whether an assignment, an update or a declaration starts at `first`.
fn changes_something(tree: &Tree, first: TokenId) -> bool {
    tree.operand_from(first, Precedence::Prefix).is_some_and(|place| {
        let after = tree.kind(place.last + 1);
        tree.kind(place.last).is_update()
            || after.is_assignment()
            || after.is_variable() && tree.kind(place.last + 2) == Kind::Assign
    })
}

/// `if (a) b; c; else …`, where the `if` was meant to govern both statements.
pub fn braces_before_else<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, keyword) = (subject.tree, subject.tree.token_from(error.span.start));
    let block = tree.statements_around(keyword).filter(|each| each.is_block()).last();
    let siblings = block.map_or(tree.top_level(), |block| tree.inner_statements(block)[0]);
    let earlier = &siblings[..siblings.partition_point(|each| each.last < keyword)];
    let open_if = |statement| {
        let mut chain =
            std::iter::successors(Some(statement), |each: &&Statement| tree.last_body(each));
        chain.find(|each| matches!(each.kind, StatementKind::If { otherwise: None, .. }))
    };
    let owner = earlier.iter().rev().take(LOOKBACK).find_map(open_if)?;
    let body = tree
        .last_body(owner)
        .filter(|body| !body.is_block() && !matches!(body.kind, StatementKind::Empty))?;
    let is_cut_by_semicolon =
        earlier.last().is_some_and(|last| matches!(last.kind, StatementKind::Empty));
    let candidate = Candidate::likely(
        tree.braces_around(owner.first, Run { first: body.first, last: keyword - 1 }),
    );
    (!is_cut_by_semicolon && subject.surplus_of(Kind::OpenBrace) == 0).then(|| {
        candidate.blaming(move |_| {
            error
                .clone()
                .without_help()
                .with_label(tree.token_span(owner.first), say::governs_one_statement("if"))
        })
    })
}

/// `a = b = 0;`
pub fn chained_assignment<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, operator) = (subject.tree, subject.tree.token_from(error.span.start));
    let target = tree
        .operand_before(operator, Precedence::Prefix)
        .filter(|run| tree.kind_before(run.first).is_assignment())?;
    let inner = tree.rest_of_statement(target.first)?;
    // With anything but a literal, the second `=` may as well be a `==`.
    let cost = if tree.kind(inner.last).is_literal() { 0 } else { LAST_RESORT_COST };
    Some(Candidate::likely(subject.around(inner, "(", ")")).costing(cost))
}

/// `a, b = 1, 2;` and `a, b = b, a;`
pub fn multiple_assignment<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let tree = subject.tree;
    let statement = tree.statements_around(tree.token_from(error.span.start)).last()?;
    let StatementKind::Expression(expr) = statement.kind else { return None };
    let whole = subject.run_of(expr);
    let operator = tree.outermost(whole).find(|&token| tree.kind(token) == Kind::Assign)?;
    let texts = |run| {
        Some(
            tree.split_at_commas(run)?
                .into_iter()
                .map(|part| tree.run_text(part))
                .collect::<Vec<_>>(),
        )
    };
    let targets = texts(Run { first: whole.first, last: operator - 1 })?;
    let values = texts(Run { first: operator + 1, last: whole.last })?;
    let spare = ["aux", "aux_1"].into_iter().find(|name| subject.occurrences(name).is_empty())?;
    let parts: Vec<_> = match (&targets[..], &values[..]) {
        ([first, second], [new_first, new_second]) if new_second.contains(first) => {
            vec![
                format!("{spare} = {new_second}"),
                format!("{first} = {new_first}"),
                format!("{second} = {spare}"),
            ]
        }
        (_, [value]) if tree.kind(whole.last).is_literal() => {
            targets.iter().map(|target| format!("{target} = {value}")).collect()
        }
        _ if targets.len() == values.len() => targets
            .iter()
            .zip(values)
            .map(|(target, value)| format!("{target} = {value}"))
            .collect(),
        _ => return None,
    };
    // A body without braces must stay one statement.
    let is_body = matches!(tree.kind_before(whole.first), Kind::CloseParen | Kind::Else | Kind::Do);
    Some(Candidate::likely([subject.replace(whole, parts.join(if is_body { ", " } else { "; " }))]))
}

/// `v = [];` is not needed before `v[0] = 1;`, and `{}` as a body is `;`.
pub fn empty_brackets<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Vec<Candidate<'a>> {
    let (tree, pair) = (subject.tree, subject.tree.run_at(error.span));
    if tree.kind_before(pair.first) != Kind::Assign {
        return Vec::from_iter(
            (tree.kind(pair.first) == Kind::OpenBrace)
                .then(|| Candidate::likely([subject.replace(pair, ";")])),
        );
    }
    let target = tree.operand_before(pair.first - 1, Precedence::Prefix);
    let whole = target
        .filter(|_| tree.kind(pair.last + 1) == Kind::Semicolon)
        .map(|target| Run { first: target.first, last: pair.last + 1 });
    let removed = whole.map(|whole| {
        Candidate::likely([subject.remove(whole)]).saying(error, |_| say::first_store_creates())
    });
    let filled = (tree.kind(pair.first) == Kind::OpenBracket)
        .then(|| Candidate::likely([subject.after(pair.first, "0")]).costing(LAST_RESORT_COST));
    removed.into_iter().chain(filled).collect()
}

/// `length = 5;`: the word gets another name wherever it is used as one.
pub fn reserved_word<'a>(subject: &'a Subject<'a>, error: &'a Diagnostic) -> Option<Candidate<'a>> {
    let (tree, word) = (subject.tree, &subject.tree.text[error.span.range()]);
    let name = format!("{word}_1");
    let marked = tree.token_from(error.span.start);
    let is_name = |&&token: &&TokenId| {
        tree.kind(token + 1) != Kind::OpenParen
            && tree.stands_as_field(token) == tree.stands_as_field(marked)
    };
    if !tree.kind(marked).is_word() {
        return None;
    }
    let edits = subject
        .occurrences(word)
        .iter()
        .filter(is_name)
        .map(|&token| subject.replace(Run::of(token), &name));
    let is_set = subject
        .occurrences(word)
        .iter()
        .any(|&token| matches!(tree.kind(token + 1), Kind::Assign | Kind::Colon));
    (is_set && subject.occurrences(&name).is_empty()).then(|| Candidate::likely(edits))
}

/// `total += x;` with no `total = 0;` before the loops around it.
pub fn starting_value<'a>(
    subject: &'a Subject<'a>,
    error: &'a Diagnostic,
) -> Option<Candidate<'a>> {
    let (tree, variable) = (subject.tree, subject.tree.token_from(error.span.start));
    let name = tree.token_text(variable);
    let change = subject.occurrences(name).iter().find_map(|&token| match tree.kind(token + 1) {
        Kind::Assign if tree.token_text(token + 2) == name => {
            Some((tree.kind(token + 3), token + 4))
        }
        kind => Some((kind.applied_operator()?, token + 2)),
    });
    let (operator, operand) =
        change.filter(|_| tree.names_variable(variable) && error.labels.is_empty())?;
    let value = match operator {
        Kind::Star => "1",
        _ if tree
            .operand_from(operand, Precedence::Sum)
            .is_some_and(|run| subject.type_of(run) == TypeId::STRING) =>
        {
            "\"\""
        }
        Kind::Plus | Kind::Minus => "0",
        _ => return None,
    };
    let first = tree.statements_around(variable).next()?.first;
    let gap = if tree.starts_line(first) {
        format!("\n{}", tree.indentation_at(first))
    } else {
        " ".to_owned()
    };
    let start = format!("{name} = {value};");
    let candidate = Candidate::likely([subject.before(first, format!("{start}{gap}"))])
        .costing(LAST_RESORT_COST);
    Some(candidate.saying(error, move |_| say::needs_a_start(name, &start)))
}
