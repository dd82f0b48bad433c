//! Changing places: `=`, `+=` and the like, `++` and `--`.

use super::checker::Checker;
use super::store::StoreError;
use super::variables::Variable;
use super::{Assignment, Key, StoreFault, Symbol, TypeId};
use crate::diagnostics::{Code, Diagnostic, say};
use crate::source::Span;
use crate::syntax::{ExprId, Place, Step, Target, TokenId, TokenKind};

impl Checker<'_, '_> {
    pub(super) fn assignment(&mut self, target: ExprId, value: ExprId) -> TypeId {
        let tree = self.tree;
        let operator = tree.operator_before(value);
        let Some((place, name)) = self.resolve(operator, target.into()) else {
            self.expression(value);
            return TypeId::POISON;
        };
        let ty = match tree.kind(operator).applied_operator() {
            None => self.value(value),
            Some(applied) => {
                let held = self.read_place(&place, name, target.into());
                let right = self.operand(value);
                self.note_at(operator, held);
                let result = self.state.types.binary(applied, held, right);
                result.unwrap_or_else(|| self.mismatch(&[target], held, value, right))
            }
        };
        let span = tree.span(target).to(tree.span(value));
        let ty = match self.store(&place, name, ty, span) {
            Ok(()) => ty,
            Err(error) => self.refuse_store(&place, name, error, [target, value], ty),
        };
        if ty == TypeId::UNKNOWN {
            self.warn_of_unknown(Code::UnknownCopied, tree.span(value));
        }
        self.note_place(&place, name, target.into());
        ty
    }

    /// `++` or `--`.
    pub(super) fn update(&mut self, operator: TokenId, target: Target) -> TypeId {
        let Some((place, name)) = self.resolve(operator, target) else { return TypeId::POISON };
        let ty = match self.read_place(&place, name, target) {
            ty @ (TypeId::INT | TypeId::FLOAT | TypeId::UNKNOWN | TypeId::POISON) => ty,
            ty => self.unary_mismatch(operator, target, ty),
        };
        if ty == TypeId::POISON {
            self.state.variables.get_mut(name).in_doubt = true;
        }
        self.note_place(&place, name, target);
        ty
    }

    /// The place that `operator` changes, with its indexes checked.
    #[inline]
    fn resolve(&mut self, operator: TokenId, target: Target) -> Option<(Place, Symbol)> {
        let Some(place) = self.tree.place(target) else {
            // What is wrong inside the target may be why it is not a place.
            if self.access(target) != TypeId::POISON {
                self.not_a_place(operator, target);
            }
            return None;
        };
        let name = self.variable_symbol(place.variable);
        for &step in &place.steps {
            self.index_of(step);
        }
        Some((place, name?))
    }

    /// What a place holds, as an operand.
    #[inline]
    fn read_place(&mut self, place: &Place, name: Symbol, target: Target) -> TypeId {
        let mut ty = self.read(place.variable, name);
        for (at, &step) in place.steps.iter().enumerate() {
            ty = self.part(ty, step).unwrap_or_else(|| self.place_has_no_parts(place, at, ty));
        }
        if ty != TypeId::UNKNOWN {
            return ty;
        }
        let (first, last) = self.tree.extent(target);
        self.unknown_used(self.tree.span_of(first, last))
    }

    #[inline]
    fn store(
        &mut self,
        place: &Place,
        name: Symbol,
        value: TypeId,
        span: Span,
    ) -> Result<(), StoreError> {
        let mut variable = Variable { ty: value, assigned_at: Some(span), in_doubt: false };
        if !place.steps.is_empty() {
            let before = *self.state.variables.get(name);
            let key = |&step| match step {
                Step::Field(field) => Key::Field(self.symbol(field)),
                _ => Key::Index,
            };
            let path: Vec<_> = place.steps.iter().map(key).collect();
            let ty = self.state.types.store(before.ty, &path, value)?;
            variable = if ty == before.ty {
                before
            } else {
                Variable { ty, assigned_at: Some(span), ..before }
            };
        }
        *self.state.variables.get_mut(name) = variable;
        Ok(())
    }

    #[cold]
    fn refuse_store(
        &mut self,
        place: &Place,
        name: Symbol,
        error: StoreError,
        [target, value]: [ExprId; 2],
        ty: TypeId,
    ) -> TypeId {
        let tree = self.tree;
        let at = place.steps.len() - error.keys_left;
        let is_compound = tree.kind(tree.operator_before(value)) != TokenKind::Assign;
        self.state.variables.get_mut(name).in_doubt = true;
        match (error.fault, place.steps.get(at)) {
            // Reading the place has already said what is wrong with it.
            _ if is_compound && ty == TypeId::POISON => ty,
            (StoreFault::NotAVector | StoreFault::NotARecord, _) => {
                self.place_has_no_parts(place, at, error.held)
            }
            (_, Some(&Step::Field(field))) => self.error(tree.token_span(field), |this, span| {
                let field = tree.token_text(field);
                let help = match error.held {
                    TypeId::UNKNOWN => say::store_whole_records(),
                    _ => say::add_field_where_made(field),
                };
                Diagnostic::new(Code::VectorStore, span, say::cannot_add_field_in_vector(field))
                    .about(span, this.assigned_at(place.variable))
                    .with_help(help)
            }),
            _ if ty == TypeId::UNKNOWN => self.unknown_used(tree.span(value)),
            (fault, _) => {
                self.error(tree.token_span(place.variable).to(tree.span(value)), |this, span| {
                    if fault == StoreFault::DoesNotJoin
                        && !is_compound
                        && let Some(odd) = this.odd_field([(target, error.held), (value, ty)])
                    {
                        return odd.reworded(Code::VectorStore, |headline| headline);
                    }
                    let help = match fault {
                        StoreFault::WidensField => say::fields_in_vectors_do_not_widen(),
                        _ => say::items_share_a_type(),
                    };
                    let message =
                        say::cannot_store_in_vector(this.spell(ty), this.spell(error.held));
                    let refusal = Diagnostic::new(Code::VectorStore, span, message).with_help(help);
                    let refusal = this.blaming(refusal, [(target, error.held)]);
                    match is_compound {
                        true => refusal.about(tree.span(value), None),
                        false => this.blaming_span(refusal, tree.span(value), None, ty),
                    }
                })
            }
        }
    }

    /// Step number `at` of a place was applied to `ty`.
    #[cold]
    fn place_has_no_parts(&mut self, place: &Place, at: usize, ty: TypeId) -> TypeId {
        let last = at
            .checked_sub(1)
            .map_or(place.variable, |before| self.tree.end_of_step(place.steps[before]));
        let base = self.tree.span_of(place.variable, last);
        self.has_no_parts(base, Some(place.variable), ty, place.steps[at])
    }

    #[cold]
    pub(super) fn not_a_place(&mut self, operator: TokenId, target: Target) -> TypeId {
        let tree = self.tree;
        let (first, last) = tree.extent(target);
        if first == last && tree.kind(first).is_reserved_word() {
            return self.reserved_word(first);
        }
        self.error(tree.span_of(first, last), |_, span| {
            Diagnostic::new(Code::NotAPlace, span, say::not_a_place(tree.spelling(operator)))
                .with_label(span, say::this_is_only_a_value())
                .with_help(say::place_examples())
        })
    }

    /// Notes the types along a place that has just been changed.
    #[inline]
    fn note_place(&mut self, place: &Place, name: Symbol, target: Target) {
        let Some(notes) = &mut self.state.notes else { return };
        let mut ty = self.state.variables.get(name).ty;
        notes.assignments.push(Assignment { variable: place.variable, name, ty });
        self.note_at(place.variable, ty);
        let cause = self.state.cause;
        for &step in &place.steps {
            ty = self.part(ty, step).unwrap_or(TypeId::POISON);
            self.note_at(self.tree.end_of_step(step), ty);
        }
        self.state.cause = cause;
        if target.steps.is_empty() {
            self.note(target.base, ty);
        }
    }
}
