//! Blocks that are shown by indentation or by words, and not by braces.

use super::bodies::{LONGEST_BODY, opens_block};
use super::pasted::without_statement;
use super::row::{Reach, Site, advice, habit, rows};
use crate::diagnostics::{Code, messages, say};
use crate::mend::candidate::Candidate;
use crate::mend::patterns::words::is_one_of;
use crate::syntax::{Run, Statement, StatementKind, TokenId, TokenKind as Kind, Tree};

rows! {
    "START @unset:begin|inicio EOL" | "START @unset:begin|inicio OPERAND|if|for|while" =>
        "SLS has no `begin` and `end` blocks: write `{` for `{word}`, and `}` at the end",
        "SLS no tiene bloques con `begin` y `end`: escribe `{` en lugar de `{word}`, y `}` al final",
        habit("if (x > 1) { print(x); x = 0; }").reaching(Reach::Echo).by(&[braces_for_words]);
    "START @unset:BLOCK_END not:=|[|+=|-=" =>
        "SLS has no `{word}`: remove it",
        "SLS no tiene `{word}`: quítalo",
        habit("if (x > 1) { print(x); }").reaching(Reach::Echo).by(&[closed_otherwise]).explaining(&[Code::NoEffect]);
    "ERROR" =>
        "{error}: put the statements before it in `{ }`",
        "{error}: pon entre `{ }` las sentencias anteriores",
        advice(&[Code::ElseWithoutIf]).by(&[braces_before_else]);
    "START @{ @} --> ;" =>
        "{error}: put a statement in it, or write `;` to do nothing",
        "{error}: pon una sentencia dentro, o escribe `;` para no hacer nada",
        advice(&[Code::EmptyBrackets]);
}

messages! {
    braces_for_end(word) =>
        "SLS has no `{word}`: remove it, and put the statements that it closes between `{{` and `}}`",
        "SLS no tiene `{word}`: quítalo, y pon entre `{{` y `}}` las sentencias que cierra";
}

/// How many statements before an `else` or a `FinSi` are searched for its header.
const LOOKBACK: usize = 20;

/// Replaces Pascal's `begin` and `end` with braces, from the marked word on.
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
    Some(
        Candidate::likely((marked.first..tree.end_of_input()).take(LONGEST_BODY).filter_map(brace))
            .respelling(),
    )
}

/// Removes a `FinSi`. If it closes several statements, they get braces.
fn closed_otherwise<'a>(site: Site<'a, '_>) -> Option<Candidate<'a>> {
    let Site { tree, error, marked, .. } = site;
    let mut removal = without_statement(site)?;
    let mut earlier = statements_before(tree, marked.first).iter().rev().take(LOOKBACK);
    let owner = earlier.find(|each| tree.last_body(each).is_some());
    let unbraced = owner
        .and_then(|owner| Some((owner, tree.last_body(owner).filter(|body| !body.is_block())?)));
    let closes_several = |&(owner, _): &(&Statement, _)| {
        let margin = |token| tree.indentation_at(token).len();
        // These words may as well end the program.
        let is_vague = is_one_of(tree.run_text(marked), "end|fin|finalgoritmo|finproceso");
        owner.last + 1 < marked.first
            && margin(owner.first) == margin(marked.first)
            && (!is_vague || margin(owner.last + 1) > margin(owner.first))
    };
    let Some((owner, body)) = unbraced.filter(closes_several) else {
        return Some(removal);
    };
    removal
        .edits
        .extend(tree.braces_around(owner.first, Run { first: body.first, last: marked.first - 1 }));
    Some(removal.blaming(move |_| {
        error
            .clone()
            .reworded(error.code(), |_| braces_for_end(tree.run_text(marked)))
            .without_help()
    }))
}

/// Those in the same block as `token`.
fn statements_before<'t>(tree: &'t Tree, token: TokenId) -> &'t [Statement] {
    let block = tree.statements_around(token).filter(|each| each.is_block()).last();
    let siblings = block.map_or(tree.top_level(), |block| tree.inner_statements(block)[0]);
    &siblings[..siblings.partition_point(|each| each.last < token)]
}

/// `if (a) b; c; else …`, where the `if` was meant to govern both statements.
fn braces_before_else<'a>(Site { draft, tree, marked, .. }: Site<'a, '_>) -> Option<Candidate<'a>> {
    let keyword = marked.first;
    let earlier = statements_before(tree, keyword);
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
    (!is_cut_by_semicolon && draft.surplus_of(Kind::OpenBrace) == 0).then(|| {
        Candidate::likely(braces)
            .pointing_at(tree.token_span(owner.first), say::governs_one_statement("if"))
    })
}
