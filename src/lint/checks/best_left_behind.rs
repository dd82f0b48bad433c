//! W0545: a search that notes the position of a better item, but not the item itself.
//!
//! ```text
//! max = v[0];
//! for (i = 1; i < length(v); i++) if (v[i] > max) pos = i;
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::source::Edit;
use crate::syntax::{Comparison, Orders, Part, Run, Statement, StatementKind, TokenId};

messages! {
    best_left_behind(best, position) =>
        "`{best}` is never updated, so `{position}` ends at the last item that beats the first, not at the best",
        "`{best}` nunca se actualiza, así que `{position}` termina en el último elemento que supera al primero, y no en el mejor";
    only_this_changes() => "only the position is kept", "solo se guarda la posición";
}

/// The same code finds the last item above the first, so only a name can tell what was meant.
const NAMES_OF_A_BEST: [&str; 16] = [
    "max", "min", "best", "worst", "largest", "smallest", "highest", "lowest", "biggest", "mayor",
    "menor", "mejor", "peor", "cheapest", "oldest", "longest",
];

pub fn check(program: &Program, part: &Part, warnings: &mut Warnings) {
    part.statements().for_each(|statement| _ = search(program, statement, warnings));
}

fn search(program: &Program, statement: &Statement, warnings: &mut Warnings) -> Option<()> {
    let tree = program.tree;
    let StatementKind::If { condition, then, otherwise: None } = statement.kind else {
        return None;
    };
    let [only] = tree.statements_of(tree.body(then)) else { return None };
    let noted = tree.assignment_statement(only).filter(|write| !write.is_to_part)?;
    let counter = tree.variable(noted.new_value()?)?;
    let is_search = |each: &Comparison| {
        [Orders::LESS, Orders::GREATER].contains(&each.orders)
            && tree.variable(each.left).is_none()
            && program.is_mentioned_in(counter, each.left)
    };
    let Comparison { left: item, right, .. } =
        tree.comparison(condition)?.both_ways().into_iter().find(is_search)?;
    let (best, vector) = (tree.variable(right)?, tree.place(item.into())?.variable);
    let round = tree.loops_around(statement.first).last()?.round(tree);
    let start = program.writes_in(best, &(0..=statement.first)).next_back()?.new_value()?;
    let starts_as_item = tree
        .place(start.into())
        .is_some_and(|place| program.is_same_variable(place.variable, vector));
    let is_named = |token: TokenId| words_of(tree.spelling(token)).any(|word| is_best(&word));
    let holds = starts_as_item
        && program.is_changed_in(counter, &round)
        && !program.is_changed_in(best, &round)
        && is_named(best);
    let [best_name, position] = [best, noted.variable].map(|token| tree.spelling(token));
    holds.then(|| {
        warnings.raise(Warning::new(Code::BestLeftBehind, tree.token_span(best)), |warning| {
            let update = format!(" {best_name} = {};", tree.text_of(item));
            let update = Edit::insert(tree.token_span(only.last).end, update);
            let own = Run { first: only.first, last: only.last };
            let braces =
                (!tree.body(then).is_block()).then(|| tree.braces_around(statement.first, own));
            (warning.saying(best_left_behind(best_name, position)))
                .with_label(tree.span(noted.expr), only_this_changes())
                .proposing([update].into_iter().chain(braces.into_iter().flatten()))
        });
    })
}

fn is_best(word: &str) -> bool {
    let stem = ["imum", "imo", "ima"].iter().find_map(|ending| word.strip_suffix(ending));
    NAMES_OF_A_BEST.contains(&stem.unwrap_or(word))
}

/// The words of `max_mark` or `maxMark`, in lower case.
fn words_of(name: &str) -> impl Iterator<Item = String> {
    let words = name
        .as_bytes()
        .chunk_by(|before, next| before.is_ascii_alphabetic() && next.is_ascii_lowercase());
    words.map(|word| String::from_utf8_lossy(word).to_lowercase())
}
