//! `dump symbols`: a row for each type that a variable takes.

use indexmap::IndexMap;

use crate::analysis::Analysis;
use crate::source::LineIndex;
use crate::syntax::NameRole;
use crate::types::{DISPLAY_WIDTH, TypeId};

/// One long name or type does not widen every row.
const WIDEST_COLUMN: usize = 48;

pub fn table(Analysis { tree, checked, notes, .. }: &Analysis) -> String {
    let mut variables = IndexMap::new();
    for (token, _) in tree.names().filter(|&(_, role)| role == NameRole::Variable) {
        variables.entry(tree.spelling(token)).or_insert((token, Vec::new()));
    }
    for assignment in &notes.assignments {
        variables[tree.spelling(assignment.variable)].1.push((assignment.variable, assignment.ty));
    }

    let lines = LineIndex::new(tree.text);
    let mut rows = vec![["VARIABLE", "TYPE", "LINE:COLUMN"].map(String::from)];
    for (name, (first_use, mut changes)) in variables {
        changes.dedup_by_key(|&mut (_, ty)| ty);
        changes.extend(changes.is_empty().then_some((first_use, TypeId::UNKNOWN)));
        rows.extend(changes.into_iter().map(|(token, ty)| {
            let position = lines.position(tree.text, tree.token_span(token).start);
            [
                name.to_owned(),
                checked.types.spell(ty, &checked.names, DISPLAY_WIDTH),
                format!("{}:{}", position.line, position.column),
            ]
        }));
    }
    let [names, types] = [0, 1].map(|column| {
        rows.iter().map(|row| row[column].len().min(WIDEST_COLUMN)).max().unwrap_or(0)
    });
    rows.iter()
        .map(|[name, ty, position]| format!("{name:names$}  {ty:types$}  {position}\n"))
        .collect()
}
