//! What each instruction means, for any operands.

use super::arithmetic::{on_floats, on_ints, why_not};
use super::fault::Fault;
use super::machine::{Machine, RETURNED};
use super::ordering::holds;
use super::printing::spelled;
use super::text::Text;
use super::value::Value;
use crate::diagnostics::say;
use crate::syntax::TokenKind as Kind;
use crate::tac::{Holder, Instruction, Label, Slot};

impl Machine<'_> {
    /// Executes any instruction, and gives the next.
    #[inline(never)]
    pub(super) fn in_general(
        &mut self,
        instruction: &Instruction,
        following: usize,
    ) -> Result<usize, Fault> {
        let (to, value) = match *instruction {
            Instruction::Copy { to, from } => (to, self.take(from)?),
            Instruction::Share { to, from } => (to, self.peek(from)?.clone()),
            Instruction::Binary { to, operator, left, right } => {
                let (first, second) = (self.take(left)?, self.take(right)?);
                (to, self.binary(operator, first, &second)?)
            }
            Instruction::Unary { to, operator, operand } => {
                (to, self.unary(operator, self.peek(operand)?)?)
            }
            Instruction::ToString { to, from } => (to, Value::text(spelled(self.peek(from)?))),
            Instruction::IntToFloat { to, from, target } => {
                let mut value = self.take(from)?;
                let ty = self.types.widened(value.ty(), target);
                self.within_type_limits()?;
                self.convert(&mut value, ty)?;
                (to, value)
            }
            Instruction::Vector { to, ref items } => {
                let items = self.take_all(items)?;
                (to, self.vector(items)?)
            }
            Instruction::Record { to, ref fields } => {
                let mut values = Vec::with_capacity(fields.len());
                for &(name, slot) in fields {
                    values.push((name, self.take(slot)?));
                }
                (to, self.record(values)?)
            }
            Instruction::Load { to, whole, part } => {
                let whole = self.take(whole)?;
                let position = self.position(part)?;
                (to, self.load(&whole, position)?)
            }
            Instruction::Call { to, builtin, ref arguments } => {
                let arguments = self.take_all(arguments)?;
                (to, self.call(builtin, &arguments)?)
            }
            Instruction::Store { variable, value, ref path } => {
                let value = self.take(value)?;
                return self.store(variable, path, value).map(|()| following);
            }
            Instruction::Print(slot) => {
                return self.take(slot).and_then(|value| self.print(&value)).map(|()| following);
            }
            Instruction::Return(Some(slot)) => {
                return self.take(slot).and_then(|value| self.print(&value)).map(|()| RETURNED);
            }
            Instruction::Return(None) => return Ok(self.program.instructions.len()),
            Instruction::Jump(label) => return Ok(label as usize),
            Instruction::JumpIf { condition, when, label } => match self.peek(condition)? {
                &Value::Bool(truth) => return Ok(self.jump_if(truth == when, label, following)),
                other => {
                    return Err(Fault::wrong_type(say::condition_must_be_bool(self.spell(other))));
                }
            },
            Instruction::JumpIfCompared { operator, left, right, when, label } => {
                let (left, right) = (self.take(left)?, self.take(right)?);
                let holds = self.compare(operator, &left, &right)?;
                return Ok(self.jump_if(holds == when, label, following));
            }
        };
        self.slots[to.index()] = value;
        Ok(following)
    }

    fn jump_if(&mut self, is_taken: bool, label: Label, following: usize) -> usize {
        self.took_jump = is_taken;
        if is_taken { label as usize } else { following }
    }

    pub(super) fn peek(&self, slot: Slot) -> Result<&Value, Fault> {
        match (&self.slots[slot.index()], self.program.slots[slot.index()]) {
            (Value::Missing, Holder::Variable(name)) => Err(Fault::missing_variable(name)),
            (Value::Missing, Holder::Constant { kind, .. }) => {
                Err(Fault::overflow(kind == Kind::Int))
            }
            (value, _) => Ok(value),
        }
    }

    /// A copy of the value, or the value itself out of a temporary.
    fn take(&mut self, slot: Slot) -> Result<Value, Fault> {
        let value = self.peek(slot)?;
        if value.is_on_heap() && matches!(self.program.slots[slot.index()], Holder::Temporary(_)) {
            return Ok(std::mem::take(&mut self.slots[slot.index()]));
        }
        Ok(value.clone())
    }

    /// A loop, since collecting `Result`s made programs that build many vectors much slower.
    fn take_all(&mut self, slots: &[Slot]) -> Result<Vec<Value>, Fault> {
        let mut values = Vec::with_capacity(slots.len());
        for &slot in slots {
            values.push(self.take(slot)?);
        }
        Ok(values)
    }

    pub(super) fn binary(
        &mut self,
        operator: Kind,
        left: Value,
        right: &Value,
    ) -> Result<Value, Fault> {
        if operator.is_comparison() {
            return self.compare(operator, &left, right).map(Value::Bool);
        }
        if let Some((first, second)) = left.as_float().zip(right.as_float()) {
            return match (left, right) {
                (Value::Int(left), &Value::Int(right)) => on_ints(operator, left, right)
                    .map(Value::Int)
                    .ok_or_else(|| why_not(operator, first, second, true)),
                _ => on_floats(operator, first, second)
                    .map(Value::Float)
                    .ok_or_else(|| why_not(operator, first, second, false)),
            };
        }
        self.check_operands(operator, &left, right)?;
        let start = match left {
            Value::Text(text) => text,
            number => Text::new(spelled(&number)),
        };
        let joined = match right {
            Value::Text(text) => start.followed_by(text),
            number => start.followed_by(&Text::new(spelled(number))),
        };
        joined.map(Value::Text)
    }

    fn compare(&mut self, operator: Kind, left: &Value, right: &Value) -> Result<bool, Fault> {
        self.check_operands(operator, left, right)?;
        Ok(holds(operator, self.order(left, right)))
    }

    fn check_operands(&mut self, operator: Kind, left: &Value, right: &Value) -> Result<(), Fault> {
        if self.types.binary(operator, left.ty(), right.ty()).is_some() {
            return self.within_type_limits();
        }
        let spelling = operator.spelling().unwrap_or_default();
        Err(Fault::wrong_type(match operator.is_update() {
            true => say::cannot_apply_unary(spelling, self.spell(left)),
            false => say::cannot_apply(spelling, self.spell(left), self.spell(right)),
        }))
    }

    fn unary(&self, operator: Kind, operand: &Value) -> Result<Value, Fault> {
        match (operator, operand) {
            (Kind::Not, &Value::Bool(truth)) => Ok(Value::Bool(!truth)),
            (Kind::Minus, &Value::Int(number)) => {
                number.checked_neg().map(Value::Int).ok_or_else(|| Fault::overflow(true))
            }
            (Kind::Minus, &Value::Float(number)) => Ok(Value::Float(-number)),
            (Kind::Plus, Value::Int(_) | Value::Float(_)) => Ok(operand.clone()),
            _ => Err(Fault::wrong_type(say::cannot_apply_unary(
                operator.spelling().unwrap_or_default(),
                self.spell(operand),
            ))),
        }
    }
}
