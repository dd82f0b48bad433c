//! The type of each kind of expression.

use super::checker::Checker;
use super::{Field, TypeId};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::syntax::{Expr, ExprId, TokenKind};

impl Checker<'_, '_> {
    #[inline(always)]
    pub(super) fn expression(&mut self, expr: ExprId) -> TypeId {
        let ty = match self.tree.expr(expr) {
            Expr::Variable(token) => self.variable(token),
            Expr::Literal(token) => match self.tree.kind(token) {
                TokenKind::Int => TypeId::INT,
                TokenKind::Float => TypeId::FLOAT,
                TokenKind::String => TypeId::STRING,
                _ => TypeId::BOOL,
            },
            _ => self.compound(expr),
        };
        self.note(expr, ty)
    }

    #[inline(never)]
    fn compound(&mut self, expr: ExprId) -> TypeId {
        let tree = self.tree;
        match tree.expr(expr) {
            Expr::Variable(_) | Expr::Literal(_) => unreachable!("a token is not compound"),
            Expr::Group(inner) => self.expression(inner),
            Expr::Prefix(operand) => self.prefix(tree.first(expr), operand),
            Expr::Access(children) => self.access(tree.access(children)),
            Expr::Chain(operands) => self.chain(tree.children(operands)),
            Expr::Ternary(parts) => self.ternary(tree.ternary(parts)),
            Expr::Assign { target, value } => self.assignment(target, value),
            Expr::List(items) => self.list(tree.children(items)),
            Expr::Vector(items) => self.vector(tree.children(items)),
            Expr::Record(values) => self.record(tree.children(values)),
            Expr::Call(arguments) => self.call(expr, tree.children(arguments)),
            Expr::Broken => {
                self.poison_assigned(tree.first(expr), tree.last(expr));
                TypeId::POISON
            }
        }
    }

    fn ternary(&mut self, [condition, then, otherwise]: [ExprId; 3]) -> TypeId {
        self.condition(condition);
        let [first, second] = [then, otherwise].map(|branch| match self.expression(branch) {
            TypeId::UNKNOWN => self.unknown_used(self.tree.span(branch)),
            ty => ty,
        });
        match (first, second) {
            (TypeId::POISON, _) | (_, TypeId::POISON) => TypeId::POISON,
            (TypeId::VOID, TypeId::VOID) => TypeId::VOID,
            (TypeId::VOID, _) => self.void_used(then),
            (_, TypeId::VOID) => self.void_used(otherwise),
            _ => self.state.types.join(first, second).unwrap_or_else(|| {
                self.error(self.tree.span(then).to(self.tree.span(otherwise)), |this, span| {
                    if let Some(odd) = this.odd_field([(then, first), (otherwise, second)]) {
                        return odd;
                    }
                    let message = say::branches_do_not_join(this.spell(first), this.spell(second));
                    let error = Diagnostic::new(Code::TypesDoNotJoin, span, message);
                    this.blaming(error, [(then, first), (otherwise, second)])
                        .with_help(say::choose_with_an_if())
                })
            }),
        }
    }

    fn list(&mut self, items: &[ExprId]) -> TypeId {
        let tree = self.tree;
        let mut ty = TypeId::POISON;
        // The variables just before this item that stand alone, as `a` and `b` do in `a, b, c = 1`.
        let mut run_start = 0;
        for (at, &item) in items.iter().enumerate() {
            ty = self.expression(item);
            if run_start < at && matches!(tree.expr(item), Expr::Assign { .. }) {
                let (first, last) = (items[run_start], items[at - 1]);
                ty = self.error(tree.span(first).to(tree.span(item)), |_, span| {
                    Diagnostic::new(Code::MultipleAssignment, span, say::multiple_assignment())
                        .with_label(tree.span(first).to(tree.span(last)), say::not_assigned())
                        .with_help(say::assign_one_by_one())
                });
                for &bare in &items[run_start..at] {
                    self.poison_place(bare.into());
                }
                self.poison_assigned(tree.first(item), tree.last(item));
            }
            if tree.place(item.into()).is_none() {
                run_start = at + 1;
            }
        }
        ty
    }

    fn vector(&mut self, items: &[ExprId]) -> TypeId {
        let mut known: Option<(ExprId, TypeId)> = None;
        // These are only stored if all are UNKNOWN. Otherwise they must join with the rest.
        let mut unknown = Vec::new();
        for &item in items {
            match (self.value(item), known) {
                (TypeId::UNKNOWN, _) => unknown.push((item, self.state.cause)),
                (ty, None) => known = Some((item, ty)),
                (ty, Some((first, so_far))) => {
                    let joined = self.state.types.join(so_far, ty);
                    known = Some((
                        first,
                        joined.unwrap_or_else(|| self.odd_item(first, so_far, item, ty)),
                    ));
                }
            }
        }
        let mut element = known.map_or(TypeId::UNKNOWN, |(_, ty)| ty);
        for (item, cause) in unknown {
            self.state.cause = cause;
            if known.is_none() || self.state.types.rules.unknown_fits {
                self.warn_of_unknown(Code::UnknownCopied, self.tree.span(item));
            } else {
                element = self.unknown_used(self.tree.span(item));
            }
        }
        if element == TypeId::POISON { element } else { self.state.types.vector(element) }
    }

    fn odd_item(&mut self, first: ExprId, so_far: TypeId, item: ExprId, ty: TypeId) -> TypeId {
        self.error(self.tree.span(item), |this, span| {
            if let Some(odd) = this.odd_field([(first, so_far), (item, ty)]) {
                return odd;
            }
            let earlier = this.tree.span_of(this.tree.first(first), this.tree.first(item) - 2);
            let message = say::items_do_not_join(this.spell(so_far), this.spell(ty));
            let error = Diagnostic::new(Code::TypesDoNotJoin, span, message);
            this.blaming(this.blaming_span(error, earlier, None, so_far), [(item, ty)])
                .with_help(say::mix_types_in_a_record())
        })
    }

    fn record(&mut self, values: &[ExprId]) -> TypeId {
        let mark = self.state.open_fields.len();
        for &value in values {
            let label = self.tree.field_of(value);
            let field = Field { name: self.symbol(label), ty: self.copied(value) };
            self.note_at(label, field.ty);
            self.state.open_fields.push(field);
        }
        let fields = &mut self.state.open_fields[mark..];
        fields.sort_unstable_by_key(|field| field.name);
        let repeats = fields.windows(2).any(|pair| pair[0].name == pair[1].name);
        let ty =
            if repeats { self.repeated_fields(values) } else { self.state.types.record(fields) };
        self.state.open_fields.truncate(mark);
        ty
    }

    #[cold]
    fn repeated_fields(&mut self, values: &[ExprId]) -> TypeId {
        let tree = self.tree;
        let mut first_labels = foldhash::HashMap::default();
        for label in values.iter().map(|&value| tree.field_of(value)) {
            let first = *first_labels.entry(tree.token_text(label)).or_insert(label);
            if first != label {
                self.error(tree.token_span(label), |_, span| {
                    Diagnostic::new(
                        Code::RepeatedField,
                        span,
                        say::repeated_field(tree.token_text(label)),
                    )
                    .with_label(tree.token_span(first), say::first_given_here())
                    .with_help(say::remove_or_rename_field())
                });
            }
        }
        TypeId::POISON
    }
}
