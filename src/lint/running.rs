//! What may go wrong when the program runs: the flow analysis, held against a trial run.

use std::cell::Cell;

use foldhash::{HashMap, HashSet};

use super::code::same_tokens;
use super::idioms::{self, Gap};
use super::paths;
use super::uses::Uses;
use super::warnings::Warnings;
use crate::diagnostics::{Code, Diagnostic, Message, say};
use crate::flow::{Flow, Need, ShapeId, Use};
use crate::run::{Ending, Trial};
use crate::source::Span;
use crate::syntax::{NameRole, TokenId, TokenKind as Kind, Tree};

pub fn check(uses: &Uses, checks_types: bool, warnings: &mut Warnings) {
    let (analysis, tree) = (uses.analysis, uses.tree);
    let flow = analysis.flow();
    let idiomatic =
        flow.filter(|_| checks_types).map_or(Vec::new(), |flow| idiomatic_gaps(uses, flow));
    let name = |gap: &Use| tree.spelling(tree.token_from(gap.span.start));
    let is_variable = |gap: &&Use| matches!(gap.need, Need::Value);
    let trial = (!analysis.checked.findings.has_errors())
        .then(|| Trial::of(analysis, idiomatic.iter().filter(is_variable).map(name).collect()));

    // A variable that has had a value never loses it. A program with errors does not run at all.
    let is_ruled_out =
        |gap: &&Use| match trial.as_ref().map(|trial| (&trial.ending, &trial.still_missing)) {
            Some((Ending::Failed(failure), _)) => {
                !(failure.code() == Code::MissingValue && failure.span.overlaps(gap.span))
            }
            Some((Ending::Unknown, missing)) => is_variable(gap) && !missing.contains(name(gap)),
            _ => true,
        };
    let ruled_out: HashSet<Span> =
        idiomatic.iter().filter(is_ruled_out).map(|gap| gap.span).collect();
    warnings.findings.take_where(|each| {
        matches!(each.code(), Code::UnknownCopied | Code::UnknownUsed)
            && ruled_out.contains(&each.span)
    });
    match flow {
        Some(flow) => paths::report(flow, analysis, checks_types, &ruled_out, warnings),
        None => warnings.add(Code::FlowTooComplex, Span::default(), |code, span| {
            Diagnostic::new(code, span, say::flow_too_complex())
        }),
    }

    let Some(Trial { ending, reads_past_end, .. }) = trial else { return };
    for (span, message) in reads_past_end.into_iter().filter(|&(span, _)| !is_counting(tree, span))
    {
        warnings.say(Code::ReadPastEnd, span, || (message, say::past_the_end_is_zero()));
    }
    match ending {
        Ending::Failed(failure) if checks_types || !is_about_types(&failure) => {
            failed(uses, failure, warnings)
        }
        Ending::Endless(header, message) => endless(tree, header, message, warnings),
        _ => {}
    }
}

fn idiomatic_gaps(uses: &Uses, flow: &Flow) -> Vec<Use> {
    let (tree, budget) = (uses.tree, Cell::new(idioms::BUDGET));
    let mut field_stores: HashMap<&str, Vec<TokenId>> = HashMap::default();
    if flow.graph.uses.iter().any(|each| matches!(each.need, Need::Field(_))) {
        let stores = tree.names().filter(|&(token, role)| match role {
            NameRole::Field => matches!(tree.kind(token + 1), Kind::Assign | Kind::OpenBracket),
            role => role == NameRole::Label,
        });
        stores.for_each(|(token, _)| {
            field_stores.entry(tree.token_text(token)).or_default().push(token)
        });
    }
    let is_idiomatic = |gap: &&Use| {
        let token = tree.token_from(gap.span.start);
        let stores = match gap.need {
            Need::Value if flow.shape(gap.node) != ShapeId::MISSING => uses.writes(token),
            Need::Field(_) => {
                field_stores.get(tree.token_text(token)).map_or(&[][..], |stores| stores)
            }
            _ => &[],
        };
        !stores.is_empty() && budget.get() > 0 && Gap::is_idiomatic(uses, token, stores, &budget)
    };
    flow.graph.uses.iter().filter(is_idiomatic).copied().collect()
}

/// Whether the read at `span` is that of `count[x]++` or of `count[x] = count[x] + 1`.
fn is_counting(tree: &Tree, span: Span) -> bool {
    let (first, last) = (tree.token_from(span.start), tree.token_from(span.end - 1));
    let is_updated = tree.kind(last + 1).applied_operator().is_some()
        || first > 0 && tree.kind(first - 1).is_update();
    is_updated
        || tree.statements_around(first).last().is_some_and(|statement| {
            let end = statement.first + (last - first);
            end < first
                && tree.kind(end + 1) == Kind::Assign
                && same_tokens(tree, statement.first..=end, first..=last)
        })
}

fn is_about_types(failure: &Diagnostic) -> bool {
    matches!(failure.code(), Code::MissingValue | Code::WrongType)
}

/// A warning that foretold the failure gains the proof. Otherwise the failure is a warning itself.
fn failed(uses: &Uses, failure: Diagnostic, warnings: &mut Warnings) {
    let span = failure.span;
    let causes: &[Code] = match failure.code() {
        Code::DivisionByZero => &[Code::LiteralZeroDivisor],
        Code::MissingValue => &[Code::MaybeNoValue, Code::UnknownCopied, Code::UnknownUsed],
        Code::WrongType => &[Code::MaybeWrongType],
        _ => &[],
    };
    let is_unknown = failure.code() == Code::MissingValue
        && uses.analysis.notes.faults.iter().any(|fault| fault.overlaps(span));
    if !is_unknown && !warnings.has_foretold(causes, span) {
        return warnings
            .add(Code::FailsWhenRun, span, |code, _| failure.reworded(code, say::fails_when_run));
    }
    for warning in warnings
        .findings
        .take_where(|each| causes.contains(&each.code()) && each.span.overlaps(span))
    {
        let (span, proof) = (warning.span, say::fails_when_run(failure.headline()));
        warnings.findings.push(warning.with_label(span, proof));
    }
}

fn endless(tree: &Tree, header: Span, message: Message, warnings: &mut Warnings) {
    let Some(statement) = tree.statements_around(tree.token_from(header.start)).last() else {
        return;
    };
    let whole = tree.span_of(statement.first, statement.last);
    if !warnings.has_foretold(&[Code::EndlessLoop, Code::SelfAssignment], whole) {
        warnings.say(Code::EndlessLoop, header, || (message, say::change_on_every_path()));
    }
}
