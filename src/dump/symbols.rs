//! `dump symbols`: a row for each type that a variable takes.

use std::fmt::{self, Write};

use foldhash::HashSet;
use indexmap::IndexMap;

use crate::analysis::Analysis;
use crate::source::LineIndex;
use crate::support::sink::Buffered;
use crate::syntax::NameRole;
use crate::types::{DISPLAY_WIDTH, TypeId};

/// One long name or type does not widen every row.
const WIDEST_COLUMN: usize = 48;

pub fn table(
    Analysis { tree, checked, notes, syntax_errors, .. }: &Analysis,
    out: &mut Buffered,
) -> fmt::Result {
    let mut variables = IndexMap::new();
    let lines = LineIndex::new(tree.text);
    // On a line that does not parse, a word that gets no value may be another language's, as `int` is.
    let broken: HashSet<_> =
        syntax_errors.kept().iter().map(|each| lines.line_of(each.span.start)).collect();
    let assigned = if broken.is_empty() { HashSet::default() } else { tree.assigned_names() };
    let is_variable = |&(token, role): &(_, NameRole)| {
        role == NameRole::Variable
            && (broken.is_empty()
                || assigned.contains(tree.token_text(token))
                || !broken.contains(&lines.line_of(tree.token_span(token).start)))
    };
    for (token, _) in tree.names().filter(is_variable) {
        variables.entry(tree.spelling(token)).or_insert((token, Vec::new()));
    }
    for assignment in &notes.assignments {
        let variable = variables.entry(tree.spelling(assignment.variable));
        variable
            .or_insert((assignment.variable, Vec::new()))
            .1
            .push((assignment.variable, assignment.ty));
    }

    for (first_use, changes) in variables.values_mut() {
        changes.dedup_by_key(|&mut (_, ty)| ty);
        changes.extend(changes.is_empty().then_some((*first_use, TypeId::UNKNOWN)));
    }

    let spell = |ty| checked.types.spell(ty, &checked.names, DISPLAY_WIDTH);
    let rows = || {
        variables.iter().flat_map(|(name, (_, changes))| {
            changes.iter().map(move |&(token, ty)| (name, token, ty))
        })
    };
    let [mut names, mut types] = ["VARIABLE", "TYPE"].map(str::len);
    for (name, _, ty) in rows() {
        names = names.max(name.len().min(WIDEST_COLUMN));
        types = types.max(spell(ty).len().min(WIDEST_COLUMN));
    }
    writeln!(out, "{:names$}  {:types$}  LINE:COLUMN", "VARIABLE", "TYPE")?;
    rows().try_for_each(|(name, token, ty)| {
        let position = lines.position(tree.text, tree.token_span(token).start);
        writeln!(out, "{name:names$}  {:types$}  {}:{}", spell(ty), position.line, position.column)
    })
}
