//! Fills a template such as `$v[length($v)] = $x` with the writer's own code.
//!
//! A named part stays where it is if it can, so its comments and its errors stay in place too. It
//! gets parentheses if the template's operators would take it apart, and so does the whole result.
//! `$new` is a variable that the program does not use.

use crate::mend::draft::Draft;
use crate::mend::patterns::Match;
use crate::source::{Edit, Span};
use crate::syntax::{self, Precedence, Run, TokenKind as Kind, Tree};

/// `None` if a part with a side effect would be copied or moved.
pub fn filled(draft: &Draft, found: &Match, template: &str) -> Option<Vec<Edit>> {
    let tree = draft.tree;
    // With a letter for each `$`, the lexer finds the template's parts and their neighbours.
    let lexable = template.replace('$', "v");
    let shape = syntax::parse(&lexable).tree;
    let loosest = match template.strip_prefix('$').and_then(|name| found.named(name)) {
        Some(only_part) => tree.loosest_in(only_part),
        None => shape.loosest_in(Run { first: 0, last: shape.end_of_input() - 1 }),
    };
    let [opening, closing] = parens(tree, found.whole, loosest);

    let whole = tree.run_span(found.whole);
    let mut edits = Vec::new();
    let mut pending = opening.to_owned();
    let mut kept_up_to = whole.start;
    let mut read_up_to = 0;
    for token in 0..shape.end_of_input() {
        let slot = shape.token_span(token).range();
        let Some(name) = template[slot.clone()].strip_prefix('$') else { continue };
        pending += &template[read_up_to..slot.start];
        read_up_to = slot.end;
        let Some(mut part) = found.named(name) else {
            pending += &draft.fresh_counter();
            continue;
        };
        if shape.kind_before(token) == Kind::OpenParen && shape.kind(token + 1) == Kind::CloseParen
        {
            part = tree.inside_parens(part);
        }
        let [opening, closing] = parens(&shape, Run::of(token), tree.loosest_in(part));
        pending += opening;
        let span = tree.run_span(part);
        if span.start >= kept_up_to {
            let between = Span { start: kept_up_to, end: span.start };
            edits.push(Edit::replace(between, std::mem::take(&mut pending)));
            kept_up_to = span.end;
        } else if tree.run_has_effects(part) {
            return None;
        } else {
            pending += tree.run_text(part);
        }
        pending += closing;
    }
    pending.extend([&template[read_up_to..], closing]);
    edits.push(Edit::replace(Span { start: kept_up_to, ..whole }, pending));
    Some(edits.into_iter().map(|edit| edit.trimmed(tree.text)).collect())
}

/// What must go around an expression in the place of `run`, if its loosest operator is `loosest`.
fn parens(tree: &Tree, run: Run, loosest: Precedence) -> [&'static str; 2] {
    let (before, after) = (tree.kind_before(run.first), tree.kind(run.last + 1));
    let is_prefix = before.is_prefix_operator() && !tree.follows_operand(run.first - 1);
    let left = if is_prefix { Some(Precedence::Prefix) } else { before.precedence() };
    let right = match after {
        _ if tree.ends_line(run.last) => after.precedence(),
        Kind::OpenBracket | Kind::Dot => Some(Precedence::Postfix),
        Kind::Question => Some(Precedence::Or),
        kind => kind.precedence(),
    };
    if Some(loosest) <= left || Some(loosest) < right { ["(", ")"] } else { ["", ""] }
}
