//! The types of what is on the screen.

use super::snapshot::Snapshot;
use crate::analysis::Analysis;
use crate::source::Span;
use crate::syntax::{Expr, TokenId, TokenKind as Kind};
use crate::types::{DISPLAY_WIDTH, TypeId};

const HINT_WIDTH: usize = 40;

/// The token at `offset`, and its type or signature.
pub fn hover(snapshot: &Snapshot, offset: u32) -> Option<(Span, String)> {
    let (analysis @ Analysis { tree, notes, .. }, token) =
        (snapshot.analysis(), snapshot.token_at(offset)?);
    let spell = |ty| snapshot.spell(ty, DISPLAY_WIDTH);
    let checked_type = spell(notes.type_at(token));
    let text = match tree.kind(token) {
        kind if kind.is_variable() => {
            format!(
                "{}: {}",
                tree.spelling(token),
                checked_type.or_else(|| spell(type_ending_at(analysis, token)?))?
            )
        }
        kind => kind.builtin().map(|builtin| builtin.signature().to_owned()).or(checked_type)?,
    };
    Some((tree.token_span(token), text))
}

/// The end of the target of each `=` in `span`, and its type afterwards.
pub fn type_hints(snapshot: &Snapshot, span: Span) -> Vec<(u32, String)> {
    let Analysis { tree, notes, .. } = snapshot.analysis();
    let hint = |expr| {
        let Expr::Assign { target, value } = tree.expr(expr) else { return None };
        let end = tree.span(target).end;
        let is_wanted = tree.kind(tree.operator_before(value)) == Kind::Assign
            && (span.start..=span.end).contains(&end);
        Some((end, is_wanted.then(|| snapshot.spell(notes.type_of(target), HINT_WIDTH))??))
    };
    tree.all_compound_expressions().filter_map(hint).collect()
}

/// The type of the place that ends at `last`, from tokens and earlier assignments alone. This
/// serves where the statement is half typed, and the checker has nothing to say.
pub(super) fn type_ending_at(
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
