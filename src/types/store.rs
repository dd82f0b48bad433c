//! What a store through indexes and fields makes of a variable's type.

use super::table::Limit;
use super::{Field, Symbol, Type, TypeId, Types};
use crate::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Index,
    Field(Symbol),
}

#[derive(Clone, Copy, Debug)]
pub struct StoreError {
    pub fault: StoreFault,
    /// The type at which the store failed, and how many keys were left there.
    pub held: TypeId,
    pub keys_left: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoreFault {
    NotAVector,
    NotARecord,
    NewFieldInVector,
    DoesNotJoin,
    WidensField,
}

#[derive(Clone, Copy, PartialEq)]
enum Inside {
    Nothing,
    Vector,
    RecordInVector,
}

impl Types {
    /// The type of a variable that was `held`, after `value` is stored at `path` in it.
    pub fn store(
        &mut self,
        held: TypeId,
        path: &[Key],
        value: TypeId,
    ) -> Result<TypeId, StoreError> {
        if path.len() > limits::NESTING {
            return Ok(self.pass_limit(Limit::Depth));
        }
        self.store_inside(Inside::Nothing, held, path, value)
    }

    fn store_inside(
        &mut self,
        inside: Inside,
        held: TypeId,
        path: &[Key],
        value: TypeId,
    ) -> Result<TypeId, StoreError> {
        let error = |fault| StoreError { fault, held, keys_left: path.len() };
        match path {
            [] if inside == Inside::Nothing || held == TypeId::UNKNOWN => Ok(value),
            _ if held == TypeId::POISON => Ok(held),
            [] => {
                let joined = self.join(held, value).ok_or(error(StoreFault::DoesNotJoin))?;
                let is_field = inside == Inside::RecordInVector || self.holds_records(held);
                let widens = joined != held && !self.is_poisoned(joined);
                if is_field && widens && !self.rules.widens_fields_in_vectors {
                    return Err(error(StoreFault::WidensField));
                }
                Ok(joined)
            }
            [Key::Index, rest @ ..] => {
                let created = (held == TypeId::UNKNOWN).then_some(held);
                let element =
                    self.element(held).or(created).ok_or(error(StoreFault::NotAVector))?;
                let inside = if inside == Inside::Nothing { Inside::Vector } else { inside };
                let element = self.store_inside(inside, element, rest, value)?;
                Ok(self.vector(element))
            }
            [Key::Field(name), rest @ ..] => {
                if self.fields(held).is_none() && held != TypeId::UNKNOWN {
                    return Err(error(StoreFault::NotARecord));
                }
                let before = self.field(held, *name);
                let inside = match inside {
                    Inside::Nothing => inside,
                    _ if before.is_none() => return Err(error(StoreFault::NewFieldInVector)),
                    _ => Inside::RecordInVector,
                };
                let ty =
                    self.store_inside(inside, before.unwrap_or(TypeId::UNKNOWN), rest, value)?;
                Ok(if before == Some(ty) {
                    held
                } else {
                    self.with_field(held, Field { name: *name, ty })
                })
            }
        }
    }

    fn with_field(&mut self, record: TypeId, field: Field) -> TypeId {
        let mut fields = self.fields(record).unwrap_or_default().to_vec();
        match fields.binary_search_by_key(&field.name, |each| each.name) {
            Ok(at) => fields[at] = field,
            Err(at) => fields.insert(at, field),
        }
        self.record(&fields)
    }

    fn holds_records(&self, mut ty: TypeId) -> bool {
        while let Some(element) = self.element(ty) {
            ty = element;
        }
        matches!(self.get(ty), Type::Record(_))
    }
}
