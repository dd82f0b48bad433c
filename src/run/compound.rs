//! Building, reading and changing vectors and records.

use std::rc::Rc;

use super::fault::Fault;
use super::footprint::{check_size, count_work};
use super::machine::Machine;
use super::value::{Compound, Filling, ITEM_BYTES, Position, Value};
use crate::diagnostics::{Code, say};
use crate::tac::{Part, Slot};
use crate::types::{Field, Key, Symbol, Type, TypeId};

impl Machine<'_> {
    pub(super) fn vector(&mut self, mut items: Vec<Value>) -> Result<Value, Fault> {
        let element = items.iter().try_fold(items[0].ty(), |so_far, item| {
            let joined = self.types.join(so_far, item.ty());
            joined.ok_or_else(|| {
                Fault::wrong_type(say::items_do_not_join(self.spell_type(so_far), self.spell(item)))
            })
        })?;
        let ty = self.types.vector(element);
        self.within_type_limits()?;
        check_size(items.iter().map(Value::size).sum())?;
        for item in &mut items {
            self.convert(item, element)?;
        }
        // SLS has no `[]`, so `[0]` stands for a vector that is yet to be filled.
        let is_to_be_filled = matches!(&items[..], [only] if only.zero().is_some_and(|zero| self.order(only, &zero).is_eq()));
        let mut vector = Compound::new(ty, items)?;
        Rc::make_mut(&mut vector).filling =
            if is_to_be_filled { Filling::InOrder } else { Filling::WrittenOut };
        Ok(Value::Vector(vector))
    }

    pub(super) fn record(&mut self, mut values: Vec<(Symbol, Value)>) -> Result<Value, Fault> {
        values.sort_unstable_by_key(|&(name, _)| name);
        let fields: Vec<_> =
            values.iter().map(|(name, value)| Field { name: *name, ty: value.ty() }).collect();
        let ty = self.types.record(&fields);
        self.within_type_limits()?;
        Compound::new(ty, values.into_iter().map(|(_, value)| value).collect()).map(Value::Record)
    }

    /// Gives `value` the type `ty`, which is its own with some INTs made FLOAT.
    pub(super) fn convert(&self, value: &mut Value, ty: TypeId) -> Result<(), Fault> {
        match value {
            _ if value.ty() == ty => {}
            Value::Int(number) => *value = Value::Float(*number as f64),
            Value::Vector(compound) | Value::Record(compound) => {
                let compound = Rc::make_mut(compound);
                let parts = self.types.get(ty);
                check_size(compound.size)?;
                count_work(compound.items.len() * ITEM_BYTES);
                compound.ty = ty;
                for (at, item) in compound.items.iter_mut().enumerate() {
                    match parts {
                        Type::Vector(element) => self.convert(item, element)?,
                        Type::Record(fields) => self.convert(item, fields[at].ty)?,
                        Type::Simple => {}
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn position(&self, part: Part) -> Result<Position, Fault> {
        match part {
            Part::Field(name) => Ok(Position::Field(name)),
            Part::Index(slot) => match *self.peek(slot)? {
                Value::Int(index) if index < 0 => {
                    Err(Fault::new(Code::NoSuchPosition, say::index_is_negative(index)))
                }
                Value::Int(index) => Ok(Position::Index(index.try_into().unwrap_or(usize::MAX))),
                ref other => Err(Fault::wrong_type(say::index_must_be_int(self.spell(other)))),
            },
        }
    }

    pub(super) fn load(&self, whole: &Value, position: Position) -> Result<Value, Fault> {
        if let Some(part) = whole.part(position, &self.types) {
            return Ok(part.clone());
        }
        match (whole, position) {
            (Value::Vector(vector), Position::Index(index)) => {
                vector.items[0].zero().ok_or_else(|| Fault::past_the_end(index, vector.items.len()))
            }
            (Value::Record(_), Position::Field(name)) => Err(Fault::new(
                Code::MissingValue,
                say::record_has_no_field(self.names.text(name), self.spell(whole)),
            )),
            (_, Position::Index(_)) => {
                Err(Fault::wrong_type(say::only_vectors_have_positions(self.spell(whole))))
            }
            (_, Position::Field(name)) => Err(Fault::wrong_type(say::only_records_have_fields(
                self.names.text(name),
                self.spell(whole),
            ))),
        }
    }

    /// Stores as the checker would: the variable takes its new type, and then the value.
    pub(super) fn store(
        &mut self,
        variable: Slot,
        path: &[Part],
        value: Value,
    ) -> Result<(), Fault> {
        let mut positions = std::mem::take(&mut self.positions);
        positions.clear();
        for &part in path {
            positions.push(self.position(part)?);
        }
        let mut whole = std::mem::take(&mut self.slots[variable.index()]);
        let stored = (self.type_after_store(&whole, &positions, &value))
            .and_then(|ty| self.put(&mut whole, ty, &positions, value))
            .and_then(|()| check_size(whole.size()));
        // After a failure the variable is still shown, unless the store was just creating it.
        let is_stillborn = matches!(&whole, Value::Vector(vector) if vector.items.is_empty());
        self.slots[variable.index()] = if is_stillborn { Value::Missing } else { whole };
        self.positions = positions;
        stored
    }

    fn type_after_store(
        &mut self,
        whole: &Value,
        path: &[Position],
        value: &Value,
    ) -> Result<TypeId, Fault> {
        let held = path.iter().try_fold(whole.ty(), |ty, &position| match position {
            Position::Index(_) => self.types.element(ty),
            Position::Field(name) => self.types.field(ty, name),
        });
        if held == Some(value.ty()) {
            return Ok(whole.ty());
        }
        let key = |position: &Position| {
            if let Position::Field(name) = *position { Key::Field(name) } else { Key::Index }
        };
        let stored =
            self.types.store(whole.ty(), &path.iter().map(key).collect::<Vec<_>>(), value.ty());
        self.within_type_limits()?;
        stored
            .map_err(|_| Fault::wrong_type(say::cannot_store(self.spell(value), self.spell(whole))))
    }

    /// Puts `value` at `path` in `place`, which is to have the type `ty` and may be missing.
    fn put(
        &self,
        place: &mut Value,
        ty: TypeId,
        path: &[Position],
        value: Value,
    ) -> Result<(), Fault> {
        let Some((&position, rest)) = path.split_first() else {
            *place = value;
            return self.convert(place, ty);
        };
        match (position, &*place) {
            (Position::Index(_), Value::Missing) => {
                *place = Value::Vector(Compound::new(ty, Vec::new())?)
            }
            (Position::Index(_), _) => self.convert(place, ty)?,
            (Position::Field(_), Value::Missing) => {
                *place = Value::Record(Compound::new(ty, Vec::new())?)
            }
            (Position::Field(_), _) => {}
        }
        let (Value::Vector(compound) | Value::Record(compound)) = place else {
            unreachable!("the type of the store was checked")
        };
        let compound = Rc::make_mut(compound);
        let (at, part_type) = match position {
            Position::Index(index) => (index, self.make_room(compound, index, rest, &value)?),
            Position::Field(name) => self.make_field(compound, ty, name),
        };
        let before = compound.items[at].size();
        self.put(&mut compound.items[at], part_type, rest, value)?;
        compound.size = compound.size - before + compound.items[at].size();
        Ok(())
    }

    /// Extends a vector to hold `index`, and gives its element type.
    fn make_room(
        &self,
        vector: &mut Compound,
        index: usize,
        rest: &[Position],
        value: &Value,
    ) -> Result<TypeId, Fault> {
        let element = self.types.element(vector.ty).unwrap_or(TypeId::POISON);
        let length = vector.items.len();
        if self.tracks_gaps {
            vector.track_gaps(index);
        }
        if index < length {
            return Ok(element);
        }
        // A record is appended whole, never field by field.
        if rest.iter().any(|position| matches!(position, Position::Field(_))) {
            return Err(Fault::gap(index, length));
        }
        let gap = index - length;
        if gap > 0 {
            let mut zero = value
                .zero()
                .filter(|_| rest.is_empty())
                .ok_or_else(|| Fault::gap(length, length))?;
            self.convert(&mut zero, element)?;
            vector.size = vector.size.saturating_add(gap.saturating_mul(zero.size()));
            check_size(vector.size)?;
            vector.items.reserve(gap + 1);
            vector.items.resize(index, zero);
            vector.filling = Filling::WithGaps;
        }
        vector.append(Value::Missing);
        vector.size += ITEM_BYTES;
        vector.footprint.grow(gap * ITEM_BYTES);
        Ok(element)
    }

    /// Gives a record the type `ty`, which differs from its own in the field `name` at most.
    fn make_field(&self, record: &mut Compound, ty: TypeId, name: Symbol) -> (usize, TypeId) {
        let fields = self.types.fields(ty).unwrap_or_default();
        let at = fields.partition_point(|field| field.name < name);
        if record.items.len() < fields.len() {
            record.items.insert(at, Value::Missing);
            record.size += ITEM_BYTES;
            record.footprint.grow(ITEM_BYTES);
        }
        record.ty = ty;
        (at, fields[at].ty)
    }

    pub(super) fn within_type_limits(&self) -> Result<(), Fault> {
        self.types.passed_limit().map_or(Ok(()), |limit| Err(Fault::type_limit(limit)))
    }
}
