//! Hover and inlay hints.

use gen_lsp_types::{
    Contents, Hover, InlayHint, InlayHintKind, Label, MarkupContent, MarkupKind, Position, Range,
};

use super::document::Analysed;
use crate::analysis::Analysis;
use crate::syntax::{Expr, TokenId, TokenKind as Kind};
use crate::types::{DISPLAY_WIDTH, TypeId};

const HINT_WIDTH: usize = 40;

pub fn hover((document, analysis): &Analysed, position: Position) -> Option<Hover> {
    let Analysis { tree, checked, notes, .. } = analysis;
    let token = document.token_at(tree, position)?;
    let spell = |ty| checked.types.spell(ty, &checked.names, DISPLAY_WIDTH);
    let checked_type = Some(notes.type_at(token)).filter(|&ty| ty != TypeId::POISON);
    let text = match tree.kind(token) {
        kind if kind.is_variable() => {
            format!(
                "{}: {}",
                tree.spelling(token),
                spell(checked_type.or_else(|| type_ending_at(analysis, token))?)
            )
        }
        kind => kind
            .builtin()
            .map(|builtin| builtin.signature().to_owned())
            .or(checked_type.map(spell))?,
    };
    let contents =
        MarkupContent { kind: MarkupKind::Markdown, value: format!("```sls\n{text}\n```") };
    Some(Hover {
        contents: Contents::MarkupContent(contents),
        range: Some(document.range(tree.token_span(token))),
    })
}

/// The type of the target after each `=`.
pub fn inlay_hints(
    (document, Analysis { tree, checked, notes, .. }): &Analysed,
    range: Range,
) -> Vec<InlayHint> {
    let span = document.span(range);
    let hint = |expr| {
        let Expr::Assign { target, value } = tree.expr(expr) else { return None };
        let (end, ty) = (tree.span(target).end, notes.type_of(target));
        let is_wanted = tree.kind(tree.operator_before(value)) == Kind::Assign
            && (span.start..=span.end).contains(&end);
        (is_wanted && ty != TypeId::POISON).then(|| InlayHint {
            position: document.position(end),
            label: Label::String(format!(
                ": {}",
                checked.types.spell(ty, &checked.names, HINT_WIDTH)
            )),
            kind: Some(InlayHintKind::Type),
            text_edits: None,
            tooltip: None,
            padding_left: None,
            padding_right: None,
            data: None,
        })
    };
    tree.all_compound_expressions().filter_map(hint).collect()
}

/// The type of the place that ends at `last`, from tokens and earlier assignments alone. This
/// serves where the statement is half typed, and the checker has nothing to say.
pub fn type_ending_at(
    Analysis { tree, checked, notes, .. }: &Analysis,
    mut last: TokenId,
) -> Option<TypeId> {
    // From the last step to the first. An index has no name.
    let mut steps = Vec::new();
    while !tree.names_variable(last) {
        match tree.kind(last) {
            Kind::Name => {
                steps.push(Some(tree.token_text(last)));
                last = last.checked_sub(2)?;
            }
            Kind::CloseBracket => {
                let mut depth = 0;
                let opening = (0..=last).rev().find(|&token| {
                    depth += i32::from(tree.kind(token) == Kind::CloseBracket)
                        - i32::from(tree.kind(token) == Kind::OpenBracket);
                    depth == 0
                });
                steps.push(None);
                last = opening?.checked_sub(1)?;
            }
            _ => return None,
        }
    }
    let earlier = notes
        .assignments
        .iter()
        .rev()
        .filter(|each| each.variable < last && each.ty != TypeId::POISON);
    let variable = earlier
        .filter(|each| tree.spelling(each.variable) == tree.spelling(last))
        .map(|each| each.ty)
        .next()?;
    steps.into_iter().rev().try_fold(variable, |whole, step| match step {
        Some(field) => checked.types.field(whole, checked.names.find(field)?),
        None => checked.types.element(whole),
    })
}
