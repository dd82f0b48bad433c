//! Two records that do not join: which field differs, and where it is written.

use super::checker::Checker;
use super::{Field, Symbol, TypeId, Types};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::{Expr, ExprId};

/// A field, and its type on each side that has it.
type Difference = (Symbol, [Option<TypeId>; 2]);

impl Checker<'_, '_> {
    /// The error for two expressions, each with its type, if a field keeps them from joining.
    pub(super) fn odd_field(&self, sides: [(ExprId, TypeId); 2]) -> Option<Diagnostic> {
        let (name, types) = difference(&self.state.types, sides[0].1, sides[1].1)?;
        let field = self.state.names.text(name);
        let [earlier, later] = sides.map(|(expr, _)| self.place_of_field(expr, field));
        let label = |ty: Option<TypeId>| {
            ty.map_or_else(|| say::lacks_field(field), |ty| say::field_is(field, self.spell(ty)))
        };
        let message = match types {
            [Some(first), Some(second)] => {
                say::field_types_differ(field, self.spell(second), self.spell(first))
            }
            [Some(_), None] => say::field_is_lacking(field),
            _ => say::field_is_extra(field),
        };
        let error = Diagnostic::new(Code::TypesDoNotJoin, later, message);
        let diagnostic =
            sides.iter().fold(error, |error, &(side, _)| error.about(self.tree.span(side), None));
        Some(
            diagnostic
                .with_labels([(earlier, label(types[0])), (later, label(types[1]))])
                .with_help(say::join_rule()),
        )
    }

    /// The field and its value in a record literal within `expr`, or else all of `expr`.
    fn place_of_field(&self, expr: ExprId, field: &str) -> Span {
        let tree = self.tree;
        let parts = |expr| match tree.expr(tree.without_parens(expr)) {
            Expr::Record(parts) | Expr::Vector(parts) => tree.children(parts),
            _ => &[],
        };
        let mut unseen = std::collections::VecDeque::from([expr]);
        while let Some(whole) = unseen.pop_front() {
            let is_record = matches!(tree.expr(tree.without_parens(whole)), Expr::Record(_));
            let is_named =
                |&&value: &&ExprId| is_record && tree.token_text(tree.field_of(value)) == field;
            if let Some(&value) = parts(whole).iter().find(is_named) {
                return tree.span_of(tree.field_of(value), tree.last(value));
            }
            unseen.extend(parts(whole));
        }
        tree.span(expr)
    }
}

/// Looks through vectors and inner records. A field that only the second side has goes first.
fn difference(types: &Types, mut first: TypeId, mut second: TypeId) -> Option<Difference> {
    while let Some(elements) = types.element(first).zip(types.element(second)) {
        (first, second) = elements;
    }
    let (ours, theirs) = (types.fields(first)?, types.fields(second)?);
    let both =
        |field: &Field| (field.name, [first, second].map(|record| types.field(record, field.name)));
    let mut fields = theirs.iter().chain(ours).map(both);
    let differs = |(_, pair): &Difference| match *pair {
        [Some(ours), Some(theirs)] => !types.is_known_to_join(ours, theirs),
        _ => true,
    };
    let odd =
        fields.clone().find(|(_, pair)| pair.contains(&None)).or_else(|| fields.find(differs))?;
    let inner = odd.1[0].zip(odd.1[1]).and_then(|(ours, theirs)| difference(types, ours, theirs));
    inner.or(Some(odd))
}
