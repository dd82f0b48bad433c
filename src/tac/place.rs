//! Reading and changing variables, elements and fields.

use super::lowering::Lowering;
use super::{Instruction, Part, Slot};
use crate::flow::Kinds;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Step, Target, TokenId, TokenKind as Kind};

/// A place such as `v[i + 1].x`, with its indexes already evaluated.
struct Location {
    variable: Slot,
    path: Box<[Part]>,
    span: Span,
}

impl Lowering<'_, '_> {
    pub fn access(&mut self, access: Target, wanted: Option<Slot>) -> Slot {
        let tree = self.tree;
        let (first, last) = tree.extent(access);
        let (mut whole, steps) = match tree.split_at_update(access) {
            Some((target, operator, rest)) => (self.update(operator, target, true), rest),
            None => (self.value(access.base), access.steps),
        };
        for step in steps.iter().map(|&step| tree.step(step)) {
            if let Step::Index(index) = step {
                whole = self.held_until(whole, tree.first(index) - 1, tree.last(index));
            }
            let part = self.part(step);
            let end = tree.end_of_step(step);
            whole = self.compute(tree.span_of(first, end), wanted.filter(|_| end == last), |to| {
                Instruction::Load { to, whole, part }
            });
        }
        whole
    }

    /// Runs `expr` if it is an assignment or an update, with no value left over.
    pub fn discard_change(&mut self, expr: ExprId) -> bool {
        let tree = self.tree;
        match tree.expr(expr) {
            Expr::Assign { target, value } => self.assignment(expr, [target, value], false),
            Expr::Prefix(operand) if tree.kind(tree.first(expr)).is_update() => {
                self.update(tree.first(expr), operand.into(), false)
            }
            Expr::Access(children) => {
                let Some((target, operator, [])) = tree.split_at_update(tree.access(children))
                else {
                    return false;
                };
                self.update(operator, target, false)
            }
            _ => return false,
        };
        true
    }

    pub fn assignment(
        &mut self,
        assignment: ExprId,
        [target, value]: [ExprId; 2],
        needs_value: bool,
    ) -> Slot {
        let tree = self.tree;
        // The assignment itself comes after its indexes are used, so only its value can change them.
        let token = tree.operator_before(value);
        let last = if self.effects_after(token, tree.last(value)) > 0 {
            tree.last(value)
        } else {
            token - 1
        };
        let location = self.locate(target.into(), last);
        let span = location.span.to(tree.span(value));
        let direct = location.path.is_empty().then_some(location.variable);
        let result = match direct {
            _ if tree.kind(token) != Kind::Assign => {
                let held = self.load(&location);
                let kinds = self.kinds(ExprId::of_token(token));
                let (operator, left, right) =
                    self.operation(tree.first(target), held, kinds, value);
                self.compute(span, direct, |to| Instruction::Binary { to, operator, left, right })
            }
            Some(variable) => {
                self.value_into(value, variable);
                variable
            }
            None => self.value(value),
        };
        if direct.is_some() {
            return result;
        }
        let kept = needs_value
            .then(|| self.compute(span, None, |to| Instruction::Share { to, from: result }));
        let converted = self.converted_for(
            result,
            span,
            self.kinds(assignment),
            self.kinds(target).without(Kinds::STRING),
        );
        self.store(location, span, converted);
        kept.unwrap_or(result)
    }

    /// `++` or `--`, before or after its target.
    pub fn update(&mut self, token: TokenId, target: Target, needs_value: bool) -> Slot {
        let tree = self.tree;
        let (first, last) = tree.extent(target);
        let location = self.locate(target, last);
        let span = tree.span_of(first.min(token), last.max(token));
        let direct = location.path.is_empty().then_some(location.variable);
        let left = self.load(&location);
        let gives_old_value = needs_value && token > last;
        let old = match direct {
            Some(from) if gives_old_value => {
                self.compute(span, None, |to| Instruction::Copy { to, from })
            }
            _ => left,
        };
        let operator = tree.kind(token);
        let right = self.constant(Kind::Int, "1", false);
        let new =
            self.compute(span, direct, |to| Instruction::Binary { to, operator, left, right });
        if direct.is_none() {
            self.store(location, span, new);
        }
        if gives_old_value { old } else { new }
    }

    /// Runs the indexes of a target. They keep their values up to the token `last`.
    fn locate(&mut self, target: Target, last: TokenId) -> Location {
        let tree = self.tree;
        let place = tree.place(target).expect("the checker refuses what is not a place");
        let path = place.steps.iter().map(|&step| match self.part(step) {
            Part::Index(index) => {
                Part::Index(self.held_until(index, tree.end_of_step(step) - 1, last))
            }
            field => field,
        });
        let (path, (first, end)) = (path.collect(), tree.extent(target));
        Location { variable: self.variable(place.variable), path, span: tree.span_of(first, end) }
    }

    fn part(&mut self, step: Step) -> Part {
        match step {
            Step::Index(index) => Part::Index(self.value(index)),
            Step::Field(field) => Part::Field(self.symbol(field)),
            Step::Update(_) => unreachable!("the checker refuses an update of what is not a place"),
        }
    }

    fn load(&mut self, location: &Location) -> Slot {
        location.path.iter().fold(location.variable, |whole, &part| {
            self.compute(location.span, None, |to| Instruction::Load { to, whole, part })
        })
    }

    fn store(&mut self, Location { variable, path, .. }: Location, span: Span, value: Slot) {
        self.emit(span, Instruction::Store { variable, value, path });
    }
}
