//! The transfer functions: the language's operations, on sets of types. They over-approximate, so
//! each result includes every type that a real run can give there.

use super::shape::{Kinds, Question, Shape, ShapeId, Shapes, field_in};
use crate::syntax::TokenKind;
use crate::types::{Key, RuleSet, Symbol, TypeId, Types};

type Fields = Box<[(Symbol, ShapeId)]>;

impl Shapes {
    /// The result of a φ-node: every type of either path.
    pub(super) fn union(&mut self, left: ShapeId, right: ShapeId) -> ShapeId {
        if left == right || right == ShapeId::NOTHING {
            return left;
        } else if left == ShapeId::NOTHING {
            return right;
        } else if left.is_simple() && right.is_simple() {
            return self.intern(Shape {
                simple: self.kinds(left) | self.kinds(right),
                ..Shape::default()
            });
        }
        self.remembering(Question::Union(left, right), |this| {
            let (left, right) = (this.get(left), this.get(right));
            let element = this.union(
                left.element.unwrap_or(ShapeId::NOTHING),
                right.element.unwrap_or(ShapeId::NOTHING),
            );
            let fields = match (left.fields, right.fields) {
                (Some(left), Some(right)) => Some(this.zip_fields(&left, &right, Self::union)),
                (left, right) => left.or(right),
            };
            this.intern(Shape {
                simple: left.simple | right.simple,
                element: Some(element),
                fields,
            })
        })
    }

    /// The language's join of each type on the left with each on the right. INT with FLOAT gives
    /// FLOAT.
    pub(super) fn join(&mut self, left: ShapeId, right: ShapeId) -> ShapeId {
        let (ours, theirs) = (self.kinds(left), self.kinds(right));
        let floats = ours.has(Kinds::NUMBER)
            && theirs.has(Kinds::NUMBER)
            && (ours | theirs).has(Kinds::FLOAT);
        let shared = ours.only(theirs).without(Kinds::VECTOR | Kinds::RECORD);
        let simple = shared | Kinds::FLOAT.when(floats) | (ours | theirs).only(Kinds::ANY);
        if left.is_simple() || right.is_simple() {
            return self.intern(Shape { simple, ..Shape::default() });
        }
        self.remembering(Question::Join(left, right), |this| {
            let (left, right) = (this.get(left), this.get(right));
            let element =
                left.element.zip(right.element).map(|(left, right)| this.join(left, right));
            let fields = left
                .fields
                .zip(right.fields)
                .map(|(left, right)| this.zip_fields(&left, &right, Self::join));
            this.intern(Shape { simple, element, fields })
        })
    }

    /// Whether every type on one side joins with every type on the other.
    pub fn always_join(&mut self, left: ShapeId, right: ShapeId) -> bool {
        if left == ShapeId::NOTHING || right == ShapeId::NOTHING {
            return true;
        }
        let kinds = self.kinds(left) | self.kinds(right);
        if kinds == Kinds::VECTOR {
            return self.always_join(self.element(left), self.element(right));
        } else if kinds != Kinds::RECORD {
            return [Kinds::NUMBER, Kinds::STRING, Kinds::BOOL]
                .iter()
                .any(|&class| kinds.only(class) == kinds);
        }
        let odd_field = self.remembering(Question::AlwaysJoin(left, right), |this| {
            let [left, right] = [left, right].map(|id| this.get(id).fields.unwrap_or_default());
            let same = |(&(name, ours), &(other, theirs)): (&(Symbol, _), &(Symbol, _))| {
                name == other && this.always_join(ours, theirs)
            };
            if left.len() == right.len() && left.iter().zip(&right).all(same) {
                ShapeId::NOTHING
            } else {
                ShapeId::MISSING
            }
        });
        odd_field == ShapeId::NOTHING
    }

    pub(super) fn numbers(&self, id: ShapeId) -> ShapeId {
        ShapeId::simple(self.with_any_spelled_out(id).only(Kinds::NUMBER))
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: TokenKind,
        left: ShapeId,
        right: ShapeId,
        rules: RuleSet,
    ) -> ShapeId {
        let numbers = self.join(self.numbers(left), self.numbers(right));
        let partner = Kinds::STRING | Kinds::NUMBER.when(rules.adds_strings_to_numbers);
        let (left, right) = (self.with_any_spelled_out(left), self.with_any_spelled_out(right));
        let joins_text = left.has(Kinds::STRING) && right.has(partner)
            || right.has(Kinds::STRING) && left.has(partner);
        ShapeId::simple(
            self.kinds(numbers) | Kinds::STRING.when(operator == TokenKind::Plus && joins_text),
        )
    }

    pub(super) fn present(&mut self, id: ShapeId) -> ShapeId {
        if !self.kinds(id).has(Kinds::MISSING) {
            return id;
        }
        let shape = self.get(id);
        self.intern(Shape { simple: shape.simple.without(Kinds::MISSING), ..shape })
    }

    /// The variable after `value` is stored at `path`, and whether the store works on every path.
    pub fn store(&mut self, held: ShapeId, path: &[Key], value: ShapeId) -> (ShapeId, bool) {
        self.store_inside(false, held, path, value)
    }

    fn store_inside(
        &mut self,
        in_vector: bool,
        held: ShapeId,
        path: &[Key],
        value: ShapeId,
    ) -> (ShapeId, bool) {
        self.spend(1);
        let kinds = self.kinds(held);
        let Some((&key, rest)) = path.split_first() else {
            let replaces = !in_vector || held == ShapeId::MISSING;
            return if replaces {
                (value, true)
            } else {
                (self.join(held, value), self.always_join(held, value))
            };
        };
        if kinds.has(Kinds::ANY) || self.is_exhausted() {
            return (ShapeId::simple(Kinds::ANY), false);
        }
        let (container, creates) = match key {
            Key::Index => (Kinds::VECTOR, true),
            Key::Field(_) => (Kinds::RECORD, !in_vector),
        };
        let mut works = kinds.without(container | Kinds::MISSING.when(creates)) == Kinds::NONE;
        let mut result = ShapeId::NOTHING;
        let existing = kinds.has(container).then(|| self.get(held));
        for shape in
            existing.into_iter().chain((creates && kinds.has(Kinds::MISSING)).then(Shape::default))
        {
            let (changed, fits) = self.store_in_part(in_vector, shape, key, rest, value);
            works &= fits;
            result = self.union(result, changed);
        }
        (result, works)
    }

    fn store_in_part(
        &mut self,
        in_vector: bool,
        shape: Shape,
        key: Key,
        rest: &[Key],
        value: ShapeId,
    ) -> (ShapeId, bool) {
        let Key::Field(name) = key else {
            let (element, works) =
                self.store_inside(true, shape.element.unwrap_or(ShapeId::MISSING), rest, value);
            return (self.vector(element), works);
        };
        let mut fields = shape.fields.unwrap_or_default().into_vec();
        let held = field_in(&fields, name);
        let needed = if in_vector { self.present(held) } else { held };
        let (field, works) = self.store_inside(in_vector, needed, rest, value);
        match fields.binary_search_by_key(&name, |&(name, _)| name) {
            Ok(at) => fields[at].1 = field,
            Err(at) => fields.insert(at, (name, field)),
        }
        (
            self.intern(Shape { fields: Some(fields.into()), ..Shape::default() }),
            works && needed == held,
        )
    }

    /// Makes FLOAT every INT that stands where `target` has a FLOAT.
    pub(super) fn int_to_float(&mut self, id: ShapeId, target: TypeId, types: &Types) -> ShapeId {
        self.remembering(Question::IntToFloat(id, target), |this| {
            let mut shape = this.get(id);
            if target == TypeId::FLOAT && shape.simple.has(Kinds::INT) {
                shape.simple = shape.simple.without(Kinds::INT) | Kinds::FLOAT;
            }
            if let Some((element, target)) = shape.element.as_mut().zip(types.element(target)) {
                *element = this.int_to_float(*element, target, types);
            }
            for (name, field) in shape.fields.iter_mut().flatten() {
                *field = types
                    .field(target, *name)
                    .map_or(*field, |target| this.int_to_float(*field, target, types));
            }
            this.intern(shape)
        })
    }

    /// Replaces the parts nested deeper than `depth` with "any value".
    pub(super) fn cut(&mut self, id: ShapeId, depth: u16) -> ShapeId {
        if self.depth(id) <= depth {
            return id;
        } else if depth == 0 {
            return ShapeId::simple(Kinds::ANY | self.kinds(id).only(Kinds::MISSING));
        }
        self.remembering(Question::Cut(id, depth), |this| {
            let mut shape = this.get(id);
            for part in
                shape.fields.iter_mut().flatten().map(|(_, field)| field).chain(&mut shape.element)
            {
                *part = this.cut(*part, depth - 1);
            }
            this.intern(shape)
        })
    }

    fn with_any_spelled_out(&self, id: ShapeId) -> Kinds {
        let kinds = self.kinds(id);
        kinds | (Kinds::NUMBER | Kinds::STRING).when(kinds.has(Kinds::ANY))
    }

    fn zip_fields(
        &mut self,
        left: &Fields,
        right: &Fields,
        combine: fn(&mut Self, ShapeId, ShapeId) -> ShapeId,
    ) -> Fields {
        let (mut left, mut right) = (left.iter().peekable(), right.iter().peekable());
        let mut fields = Vec::new();
        while let Some(name) =
            left.peek().into_iter().chain(right.peek()).map(|(name, _)| *name).min()
        {
            let [ours, theirs] = [&mut left, &mut right].map(|side| {
                side.next_if(|(each, _)| *each == name)
                    .map_or(ShapeId::MISSING, |&(_, field)| field)
            });
            fields.push((name, combine(self, ours, theirs)));
        }
        fields.into()
    }
}
