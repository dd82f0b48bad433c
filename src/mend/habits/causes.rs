//! Type errors that are mended where their trail leads, and not where they are reported.

use foldhash::HashSet;

use super::row::{Site, advice, rows};
use crate::analysis::Analysis;
use crate::diagnostics::Code::{
    ArgumentType, ConditionNotBool, IndexNotInt, NoValue, NotARecord, NotAVector, OperandMismatch,
    TypesDoNotJoin, VectorStore,
};
use crate::mend::candidate::Candidate;
use crate::mend::costs::LAST_RESORT;
use crate::syntax::{Expr, Run, Step, TokenId, TokenKind as Kind, Tree};
use crate::trail::Disorder;
use crate::types::{Type, TypeId};

rows! {
    "ERROR" => "{error}", "{error}",
        advice(&[
            OperandMismatch, ConditionNotBool, IndexNotInt, NotAVector, NotARecord, TypesDoNotJoin,
            NoValue, VectorStore, ArgumentType,
        ]).by(&[own_name_for_branch]);
    "ERROR" => "{error}: start it with `{sls}`", "{error}: iníciala con `{sls}`",
        advice(&[NoValue]).by(&[first_value]);
    "ERROR" =>
        "{error}: add it where the records are made",
        "{error}: agrégalo donde se crean los registros",
        advice(&[VectorStore]).by(&[field_from_the_start]).costing(LAST_RESORT);
}

/// A first value that takes more parts than this to write is no help.
const MOST_PARTS: usize = 20;

/// `if (c) n = "ok"; else print(6 - n);`. The new name stands from each assignment that cannot reach
/// the read to the end of its block, and no other read may see what is stored there.
fn own_name_for_branch<'a>(Site { draft, tree, error, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let mut trails = draft.trails.borrow_mut();
    let read = trails.of(error).into_iter().find_map(|trail| match trail.disorder? {
        Disorder::Unreached(hop) => Some(hop.read.variable),
        _ => None,
    })?;
    // `res` is read when the program ends.
    let name = (tree.kind(read) == Kind::Name).then(|| tree.token_text(read))?;
    let behind = trails.assignments_behind(&[read])?;
    let last_seen = behind.into_iter().filter(|&write| write < read).max()?;
    let mut renamed = Vec::new();
    let mut kept = Vec::new();
    let mut stretch: Option<Run> = None;
    for &token in draft.occurrences(name) {
        if stretch.is_some_and(|run| run.tokens().contains(&token)) && !tree.stands_as_field(token)
        {
            renamed.push(token);
        } else if let Some(rest) =
            after_assignment(tree, token).filter(|_| (last_seen + 1..read).contains(&token))
        {
            renamed.push(token);
            stretch = Some(rest);
        } else {
            kept.push(token);
        }
    }
    let is_seen =
        trails.assignments_behind(&kept)?.iter().any(|write| renamed.binary_search(write).is_ok());
    let new_name = draft.fresh_names(&[&format!("{name}_2")]).next()?;
    let edits = renamed.iter().map(|&token| draft.replace(Run::of(token), &new_name));
    (!is_seen && !renamed.contains(&read)).then(|| Candidate::likely(edits).respelling())
}

/// If `variable` starts the statement `variable = value;`, the rest of the block that holds it.
fn after_assignment(tree: &Tree, variable: TokenId) -> Option<Run> {
    let around: Vec<_> = tree.statements_around(variable).collect();
    let [.., parent, own] = around[..] else { return None };
    let write = tree.assignment_statement(own)?;
    let last = if parent.is_block() { parent.last } else { own.last };
    (write.variable == variable && tree.kind(variable + 1) == Kind::Assign)
        .then_some(Run { first: own.last, last })
}

/// `for (…) { if (i > 0) print(i - prev); prev = i; }`
fn first_value<'a>(Site { draft, tree, error, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let disorder = draft.trails.borrow_mut().of(error).pop()?.disorder?;
    let Disorder::NotYetRead { read, write, is_guarded } = disorder else { return None };
    let ty = draft.analysis.notes.type_at(write.variable);
    let value =
        blank_value(draft.analysis, ty, &mut { MOST_PARTS }).filter(|_| read.path.is_empty())?;
    let statement = format!("{} = {value};", tree.token_text(read.variable));
    let first = tree.statements_around(read.variable).next()?.first;
    // If the first round needs the value too, the name may as well be misspelt.
    let cost = if is_guarded { 0 } else { LAST_RESORT + 1 };
    Some(Candidate { cost, ..Candidate::likely([draft.statement_before(first, &statement)]) })
}

/// `a = [{n: 8}]; a[0].ok = true;`
fn field_from_the_start<'a>(
    Site { draft, tree, error, marked, .. }: Site<'a, '_>,
) -> Option<Candidate<'a>> {
    let (field, analysis) = (marked.first, draft.analysis);
    let (place, value) = tree.expressions_around(field).find_map(|expr| match tree.expr(expr) {
        Expr::Assign { target, value } => Some((tree.place(target.into())?, value)),
        _ => None,
    })?;
    let at =
        place.steps.iter().position(|step| matches!(*step, Step::Field(own) if own == field))?;
    let stored = blank_value(analysis, analysis.notes.type_of(value), &mut { MOST_PARTS })?;
    let blank = place.steps[at + 1..].iter().rfold(stored, |inner, step| match *step {
        Step::Field(name) => format!("{{{}: {inner}}}", tree.token_text(name)),
        _ => format!("[{inner}]"),
    });
    let mut trails = draft.trails.borrow_mut();
    let read = trails.of(error).pop()?.source.hop()?.read.clone();
    let records: HashSet<_> = trails.records_without(&read)?.into_iter().collect();
    let text = format!(", {}: {blank}", tree.token_text(field));
    let edits = records.into_iter().map(|record| draft.after(tree.last(record) - 1, &text));
    Some(Candidate::likely(edits).quoting(error.span))
}

/// The plainest value of a type, such as `0` or `{x: ""}`. `None` if it has none, or takes more than
/// `room` parts.
fn blank_value(analysis: &Analysis, ty: TypeId, room: &mut usize) -> Option<String> {
    *room = room.checked_sub(1)?;
    Some(match (analysis.checked.types.get(ty), ty) {
        (Type::Vector(element), _) => format!("[{}]", blank_value(analysis, element, room)?),
        (Type::Record(fields), _) => {
            let fields = fields.iter().map(|field| {
                let name = analysis.checked.names.text(field.name);
                Some(format!("{name}: {}", blank_value(analysis, field.ty, room)?))
            });
            format!("{{{}}}", fields.collect::<Option<Vec<_>>>()?.join(", "))
        }
        (_, TypeId::INT) => "0".to_owned(),
        (_, TypeId::FLOAT) => "0.0".to_owned(),
        (_, TypeId::STRING) => "\"\"".to_owned(),
        (_, TypeId::BOOL) => "false".to_owned(),
        _ => return None,
    })
}
