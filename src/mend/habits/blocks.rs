//! Blocks that are shown by indentation or by words, and not by braces.

use super::pasted::without_statement;
use super::row::{Reach, Site, advice, habit, rows};
use crate::diagnostics::Code;
use crate::mend::candidate::Candidate;
use crate::mend::patterns::words::is_one_of;
use crate::source::Edit;
use crate::syntax::{Run, Statement, StatementKind, TokenId, TokenKind as Kind, Tree};

rows! {
    "START @unset:begin|inicio EOL" | "START @unset:begin|inicio OPERAND|if|for|while" =>
        "SLS has no `begin` and `end` blocks: write `{` for `{word}`, and `}` at the end",
        "SLS no tiene bloques con `begin` y `end`: escribe `{` en lugar de `{word}`, y `}` al final",
        habit("if (x > 1) { print(x); x = 0; }").reaching(Reach::Echo).by(&[braces_for_words]);
    "START @unset:BLOCK_END not:=|[|+=|-=" =>
        "SLS has no `{word}`: remove it, since a body goes between `{` and `}`",
        "SLS no tiene `{word}`: quítalo, porque un cuerpo va entre `{` y `}`",
        habit("if (x > 1) { print(x); }").reaching(Reach::Echo).by(&[without_statement]);
    "ERROR" =>
        "{error}: put the statements before it in `{ }`",
        "{error}: pon entre `{ }` las sentencias anteriores",
        advice(Code::ElseWithoutIf).by(&[braces_before_else]);
}

/// How many tokens a body without braces may have.
const LONGEST_BODY: usize = 2000;
/// How many statements before an `else` are searched for its `if`.
const LOOKBACK: usize = 20;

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

fn opens_block(tree: &Tree, token: TokenId) -> bool {
    is_one_of(tree.token_text(token), "{|begin|inicio")
}

/// Every `begin` and `end` that is a statement of its own, from the marked one on.
fn braces_for_words<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let brace = |word: TokenId| match (tree.token_text(word), tree.kind(word + 1)) {
        (_, next) if next.is_assignment() => None,
        _ if opens_block(tree, word) => Some(draft.replace(Run::of(word), "{")),
        (text, next) if is_one_of(text, "end|fin") => {
            let last = word + u32::from(matches!(next, Kind::Semicolon | Kind::Dot));
            Some(draft.replace(Run { first: word, last }, "}"))
        }
        _ => None,
    };
    Some(Candidate::likely(
        (marked.first..tree.end_of_input()).take(LONGEST_BODY).filter_map(brace),
    ))
}

/// `if (a) b; c; else …`, where the `if` was meant to govern both statements.
fn braces_before_else<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let keyword = marked.first;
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
    let braces = tree.braces_around(owner.first, Run { first: body.first, last: keyword - 1 });
    (!is_cut_by_semicolon && draft.surplus_of(Kind::OpenBrace) == 0)
        .then(|| Candidate::likely(braces))
}
