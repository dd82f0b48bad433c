//! Where a body ends that is shown by indentation or by words.

use crate::mend::patterns::words::is_one_of;
use crate::source::Edit;
use crate::syntax::{Run, Statement, StatementKind, TokenId, Tree};

/// How many tokens a body without braces may have.
pub const LONGEST_BODY: usize = 2000;

/// The lines below `header` that are indented further than it, unless they are in braces.
pub fn indented_body(tree: &Tree, header: Run) -> Option<Run> {
    let first = header.last + 1;
    let end = tree.end_of_input();
    let margin = tree.indentation_at(header.first).len();
    let is_outside =
        |&token: &TokenId| tree.starts_line(token) && tree.indentation_at(token).len() <= margin;
    let next = (first..end).take(LONGEST_BODY).find(is_outside).unwrap_or(end);
    (tree.ends_line(header.last) && next > first && !opens_block(tree, first))
        .then(|| Run { first, last: next - 1 })
}

/// The lines below `header` up to its `sino` or `FinSi`, for a body that is not indented.
fn worded_body(tree: &Tree, header: Run) -> Option<Run> {
    let first = header.last + 1;
    let mut depth = 0;
    let is_end = |&token: &TokenId| {
        let is = |words| is_one_of(tree.token_text(token), words);
        let ends_it =
            tree.starts_line(token) && depth == 0 && is("BLOCK_END|sino|else|hasta|until");
        depth += i32::from(
            tree.ends_line(token)
                && is("HEADER_END")
                && !is_one_of(tree.token_text(tree.line_opener(token)), "sino|else"),
        );
        depth -= i32::from(tree.starts_line(token) && is("BLOCK_END"));
        ends_it
    };
    let next = (first..tree.end_of_input()).take(LONGEST_BODY).find(is_end)?;
    (next > first).then(|| Run { first, last: next - 1 })
}

/// The braces that a body of several lines needs. `None` if nothing shows where the body ends.
pub fn braces_for_body(tree: &Tree, header: Run) -> Option<Vec<Edit>> {
    let awaits_lines = (header.first == header.last
        || is_one_of(tree.token_text(header.last), "HEADER_END"))
        && tree.ends_line(header.last)
        && !opens_block(tree, header.last + 1);
    let body = match indented_body(tree, header) {
        Some(body) => body,
        None if awaits_lines => worded_body(tree, header)?,
        None => return Some(Vec::new()),
    };
    let has_lines = body.tokens().skip(1).any(|token| tree.starts_line(token));
    Some(if has_lines { tree.braces_around(header.first, body).into() } else { Vec::new() })
}

pub fn opens_block(tree: &Tree, token: TokenId) -> bool {
    is_one_of(tree.token_text(token), "{|begin|inicio")
}

/// The braces that give the `else` which `keyword` stands for to the `if` that it is in line with,
/// when an inner `if` would take it.
pub fn braces_for_else(tree: &Tree, keyword: TokenId) -> Option<[Edit; 2]> {
    let is_open = |each: &&Statement| {
        each.last + 1 == keyword && matches!(each.kind, StatementKind::If { otherwise: None, .. })
    };
    let open: Vec<_> = tree.statements_around(keyword.checked_sub(1)?).filter(is_open).collect();
    let is_in_line =
        |each: &Statement| tree.indentation_at(each.first) == tree.indentation_at(keyword);
    let (innermost, outer) = open.split_last()?;
    let owner = outer.iter().rfind(|each| is_in_line(each))?;
    let body = Run { first: tree.last_body(owner)?.first, last: owner.last };
    (tree.starts_line(keyword) && !is_in_line(innermost))
        .then(|| tree.braces_around(owner.first, body))
}
