//! Reading variables, elements and fields.

use super::checker::{Cause, Checker};
use super::{Symbol, TypeId};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Step, Target, TokenId, TokenKind};

impl Checker<'_, '_> {
    #[inline]
    pub(super) fn variable(&mut self, token: TokenId) -> TypeId {
        self.variable_symbol(token).map_or(TypeId::POISON, |name| self.read(token, name))
    }

    #[inline]
    pub(super) fn read(&mut self, token: TokenId, name: Symbol) -> TypeId {
        let variable = self.state.variables.get(name);
        if variable.ty == TypeId::UNKNOWN {
            self.state.cause = Cause::Variable(token);
        }
        if variable.in_doubt { TypeId::POISON } else { variable.ty }
    }

    /// `None` for a name that the rules reserve, which is reported once.
    #[inline(always)]
    pub(super) fn variable_symbol(&mut self, token: TokenId) -> Option<Symbol> {
        let kind = self.tree.kind(token);
        if !matches!(kind, TokenKind::Begin | TokenKind::End)
            || !self.state.types.rules.reserves_begin_and_end
        {
            return Some(self.symbol(token));
        }
        if !self.state.reported_reserved.contains(&kind) {
            self.state.reported_reserved.push(kind);
            self.reserved_word(token);
        }
        None
    }

    pub(super) fn reserved_word(&mut self, token: TokenId) -> TypeId {
        let word = self.tree.token_text(token);
        self.error(self.tree.token_span(token), |_, span| {
            Diagnostic::new(Code::ReservedWord, span, say::reserved_word(word))
                .with_help(say::choose_another_name(word))
        })
    }

    pub(super) fn access(&mut self, access: Target) -> TypeId {
        let tree = self.tree;
        let (mut ty, rest) = match tree.split_at_update(access) {
            Some((target, operator, rest)) => {
                let ty = self.update(operator, target);
                (self.note_at(operator, ty), rest)
            }
            None => (self.value(access.base), access.steps),
        };
        for (at, &step) in rest.iter().enumerate() {
            let before =
                Target { steps: &access.steps[..access.steps.len() - rest.len() + at], ..access };
            let step = tree.step(step);
            ty = match step {
                Step::Update(_) if ty == TypeId::POISON => ty,
                Step::Update(operator) => self.not_a_place(operator, before),
                _ => {
                    let is_sound = self.index_of(step);
                    let part = self.part(ty, step).unwrap_or_else(|| {
                        let (first, last) = tree.extent(before);
                        let variable = tree.place(before).map(|place| place.variable);
                        self.has_no_parts(tree.span_of(first, last), variable, ty, step)
                    });
                    if is_sound { part } else { TypeId::POISON }
                }
            };
            self.note_at(tree.end_of_step(step), ty);
        }
        ty
    }

    /// The element or field of a `whole`, or `None` if it is not a vector or a record.
    #[inline]
    pub(super) fn part(&mut self, whole: TypeId, step: Step) -> Option<TypeId> {
        if matches!(whole, TypeId::UNKNOWN | TypeId::POISON) {
            // Later stages look up every field by name.
            if let Step::Field(token) = step {
                self.symbol(token);
            }
            return Some(whole);
        }
        let part = match step {
            Step::Field(token) => {
                self.state.types.fields(whole)?;
                let name = self.symbol(token);
                let Some(field) = self.state.types.field(whole, name) else {
                    self.state.cause = Cause::Field(token, whole);
                    return Some(TypeId::UNKNOWN);
                };
                field
            }
            _ => self.state.types.element(whole)?,
        };
        if part == TypeId::UNKNOWN {
            self.state.cause = Cause::Stored;
        }
        Some(part)
    }

    /// Checks the index of `step`, if it has one, and says whether all is well.
    #[inline]
    pub(super) fn index_of(&mut self, step: Step) -> bool {
        let Step::Index(index) = step else { return true };
        let cause_of_base = self.state.cause;
        let ty = match self.operand(index) {
            TypeId::INT if self.is_negative_literal(index) => {
                self.error(self.tree.span(index), |_, span| {
                    Diagnostic::new(
                        Code::NegativeIndex,
                        span,
                        say::negative_index("v[length(v) - 1]"),
                    )
                    .with_help(say::positions_start_at_zero())
                })
            }
            ty @ (TypeId::INT | TypeId::UNKNOWN | TypeId::POISON) => ty,
            ty => self.error(self.tree.span(index), |this, span| {
                let message = say::index_must_be_int(this.spell(ty));
                let help = match ty {
                    TypeId::FLOAT => say::index_with_int_arithmetic(),
                    TypeId::STRING => say::look_up_names_in_a_record(),
                    _ => say::positions_start_at_zero(),
                };
                this.blaming(Diagnostic::new(Code::IndexNotInt, span, message), [(index, ty)])
                    .with_help(help)
            }),
        };
        self.state.cause = cause_of_base;
        ty != TypeId::POISON
    }

    fn is_negative_literal(&self, index: ExprId) -> bool {
        let tree = self.tree;
        let Expr::Prefix(operand) = tree.expr(tree.without_parens(index)) else { return false };
        let Expr::Literal(number) = tree.expr(tree.without_parens(operand)) else { return false };
        tree.kind(tree.operator_before(operand)) == TokenKind::Minus
            && tree.token_text(number).bytes().any(|digit| digit != b'0')
    }

    /// `step` was applied to `base`, whose type is `ty` and which may be part of a `variable`.
    #[cold]
    pub(super) fn has_no_parts(
        &mut self,
        base: Span,
        variable: Option<TokenId>,
        ty: TypeId,
        step: Step,
    ) -> TypeId {
        let tree = self.tree;
        self.error(base.to(tree.token_span(tree.end_of_step(step))), |this, span| {
            let (types, found) = (&this.state.types, this.spell(ty));
            let (code, message, help) = match step {
                Step::Field(field) => {
                    let field = tree.token_text(field);
                    let help = match types.element(ty) {
                        Some(_) => say::take_an_item_first(field),
                        None => say::make_it_a_record(field),
                    };
                    (Code::NotARecord, say::only_records_have_fields(field, found), help)
                }
                _ if ty == TypeId::STRING => {
                    let example = "s = [\"h\", \"o\", \"l\", \"a\"]; print(s[0]);";
                    (Code::NotAVector, say::string_has_no_positions(), say::written_in_sls(example))
                }
                _ if types.fields(ty).is_some() => {
                    (Code::NotAVector, say::record_has_no_positions(), say::fields_use_a_dot())
                }
                _ => (
                    Code::NotAVector,
                    say::only_vectors_have_positions(found),
                    say::make_it_a_vector(),
                ),
            };
            this.blaming_span(Diagnostic::new(code, span, message), base, variable, ty)
                .with_help(help)
        })
    }
}
