//! What a diagnostic is about: which operands, which part of each, and which kind of type there.

use foldhash::HashSet;

use super::view::{Path, View, keys_of};
use crate::analysis::Analysis;
use crate::diagnostics::{Code, Diagnostic};
use crate::flow::Kinds;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Run, Target, TokenKind, Tree};
use crate::types::{Key, Parameter, parameters};

#[derive(Clone)]
pub struct Subject<'a> {
    pub span: Span,
    value: Value<'a>,
    /// The part of the value that matters.
    pub path: Path,
    /// The one kind of type there whose origin is wanted.
    pub wanted: Kinds,
    /// The kinds that would do in its place, if that follows from the code or from the other side.
    pub fitting: Kinds,
}

#[derive(Clone, Copy)]
enum Value<'a> {
    Target(Target<'a>),
    /// The first operands of a longer chain.
    ChainStart(&'a [ExprId]),
}

impl<'a> Subject<'a> {
    /// The operands that may have decided its type.
    pub fn operands(&self, tree: &Tree) -> Vec<Target<'a>> {
        match self.value {
            Value::Target(target) => vec![target],
            Value::ChainStart(operands) if tree.operator_of(operands[1]).is_comparison() => vec![],
            Value::ChainStart(operands) => operands.iter().map(|&each| each.into()).collect(),
        }
    }

    /// All that the part may be.
    pub fn kinds(&self, analysis: &Analysis, view: &impl View) -> Kinds {
        self.ty(analysis, view).map_or(Kinds::NONE, |ty| view.kinds_at(ty, &self.path))
    }

    /// That of the whole value.
    fn ty<V: View>(&self, analysis: &Analysis, view: &V) -> Option<V::Type> {
        let tree = &analysis.tree;
        let (whole, steps) = match self.value {
            Value::ChainStart(operands) => {
                let operator = tree.operator_before(*operands.last()?);
                (view.type_of(ExprId::of_token(operator)), Vec::new())
            }
            // For the target of an assignment, the notes have the type afterwards.
            Value::Target(target) => match tree.place(target) {
                Some(place) => (view.type_in(view.version_at(place.variable)), place.steps),
                None => (
                    view.type_of(target.base),
                    target.steps.iter().map(|&id| tree.step(id)).collect(),
                ),
            },
        };
        Some(keys_of(analysis, steps)?.into_iter().fold(whole, |whole, key| view.part(whole, key)))
    }

    /// The same value, with a part of it that is of a kind outside `fitting`.
    pub fn unless(&self, fitting: Kinds, path: &[Key], reader: &Reader<impl View>) -> Option<Self> {
        let part = Self { path: path.into(), fitting, ..self.clone() };
        let odd = part.kinds(reader.analysis, reader.view).without(fitting);
        let wanted = odd.without(Kinds::MISSING).each().chain(odd.each()).next()?;
        Some(Self { wanted, ..part })
    }
}

/// Reads the subjects off a diagnostic.
pub struct Reader<'a, 'v, V> {
    pub analysis: &'a Analysis<'a>,
    pub view: &'v V,
}

impl<'a, V: View> Reader<'a, '_, V> {
    /// For a diagnostic that names its sides.
    pub fn of_sides(&self, diagnostic: &Diagnostic) -> Vec<Subject<'a>> {
        let tree = &self.analysis.tree;
        let code = diagnostic.code();
        let sides: Vec<_> = diagnostic.sides.iter().filter_map(|side| self.at(side.span)).collect();
        let is_compared =
            |side: &Subject| tree.kind_before(tree.token_from(side.span.start)).is_comparison();
        match &sides[..] {
            [left, right] if code != Code::OperandMismatch || is_compared(right) => {
                self.clash(left, right)
            }
            [left, right] => self.whole_pair(left, right).into_iter().flatten().collect(),
            [only] => Vec::from_iter(match code {
                Code::ArgumentType if self.is_for_numbers(only.span) => self.not_numbers(only),
                Code::ProductMayNotBeInt => only.unless(Kinds::INT, &[Key::Index], self),
                Code::NotAVector => only.unless(Kinds::VECTOR, &[], self),
                Code::NotARecord => only.unless(Kinds::RECORD, &[], self),
                _ => only.unless(Kinds::NONE, &[], self),
            }),
            _ => Vec::new(),
        }
    }

    /// The value that `span` covers, or that ends with the field there. Of several items of a vector,
    /// it is one that decides their join.
    pub fn at(&self, span: Span) -> Option<Subject<'a>> {
        let tree = &self.analysis.tree;
        let run = tree.run_at(span);
        let is_field = tree.kind_before(run.first) == TokenKind::Dot;
        let exact = tree.expression_of(run.first, run.last).filter(|_| !is_field);
        let up_to = |parts: &'a [ExprId]| {
            &parts[..parts.partition_point(|&each| tree.last(each) <= run.last)]
        };
        let subject = |value| Subject {
            span,
            value,
            path: Path::default(),
            wanted: Kinds::NONE,
            fitting: Kinds::NONE,
        };
        if let Some(expr) = exact {
            return Some(subject(Value::Target(expr.into())));
        }
        match tree.expr(tree.expression_around(run)?) {
            Expr::Access(children) => {
                let (&base, steps) = up_to(tree.children(children)).split_first()?;
                Some(subject(Value::Target(Target { base, steps })))
            }
            Expr::Chain(operands) => {
                Some(subject(Value::ChainStart(up_to(tree.children(operands)))))
            }
            Expr::Vector(items) => {
                let items = up_to(tree.children(items)).iter();
                items.map(|&item| subject(Value::Target(item.into()))).min_by_key(|item| {
                    let kinds = item.kinds(self.analysis, self.view);
                    (kinds == Kinds::MISSING, kinds != Kinds::FLOAT)
                })
            }
            _ => None,
        }
    }

    fn is_for_numbers(&self, argument: Span) -> bool {
        let tree = &self.analysis.tree;
        let run = tree.run_at(argument);
        let parameter = || {
            let call = tree.expression_around(Run { last: run.last + 1, ..run })?;
            let Expr::Call(arguments) = tree.expr(call) else { return None };
            let at =
                tree.children(arguments).iter().position(|&each| tree.span(each) == argument)?;
            parameters(tree.callee(call)).get(at).copied()
        };
        parameter() == Some(Parameter::Numbers)
    }

    pub fn not_numbers(&self, vector: &Subject<'a>) -> Option<Subject<'a>> {
        let whole = vector.unless(Kinds::VECTOR | Kinds::MISSING, &[], self);
        whole.or_else(|| vector.unless(Kinds::NUMBER, &[Key::Index], self))
    }

    /// Two operands that an operator does not take, whatever is inside them.
    fn whole_pair(&self, left: &Subject<'a>, right: &Subject<'a>) -> Option<[Subject<'a>; 2]> {
        let wanted = |side: &Subject<'a>| Some(side.unless(Kinds::NONE, &[], self)?.wanted);
        Some(pair([left, right], &[], [wanted(left)?, wanted(right)?]))
    }

    /// The parts that keep two values from joining. If they do join, those that differ at all.
    pub fn clash(&self, left: &Subject<'a>, right: &Subject<'a>) -> Vec<Subject<'a>> {
        let types = left.ty(self.analysis, self.view).zip(right.ty(self.analysis, self.view));
        let found = types.and_then(|(ours, theirs)| {
            let cannot_join = |one: Kinds, other: Kinds| {
                !(one | other).has(Kinds::MISSING) && !one.and_what_joins().has(other)
            };
            (self.difference([ours, theirs], cannot_join))
                .or_else(|| self.difference([ours, theirs], |one, other| one != other))
        });
        found.into_iter().flat_map(|(path, kinds)| pair([left, right], &path, kinds)).collect()
    }

    /// The first part of two types with a field that only one has, or with kinds that `differ`.
    fn difference(
        &self,
        types: [V::Type; 2],
        differ: fn(Kinds, Kinds) -> bool,
    ) -> Option<(Vec<Key>, [Kinds; 2])> {
        let view = self.view;
        let mut path = Vec::new();
        // Each pair of parts, with the length of its parent's path and its own key.
        let mut waiting = vec![(types, 0, None)];
        let mut seen = HashSet::default();
        while let Some((types, depth, key)) = waiting.pop() {
            if !seen.insert(types) {
                continue;
            }
            path.truncate(depth);
            path.extend(key);
            let [ours, theirs] = types.map(|ty| view.kinds(ty).without(Kinds::ANY));
            let mut pairs =
                ours.each().flat_map(|one| theirs.each().map(move |other| [one, other]));
            if let Some(kinds) = pairs.find(|&[one, other]| differ(one, other)) {
                return Some((path, kinds));
            }
            let parts = |key| types.map(|ty| view.part(ty, key));
            let [our_fields, their_fields] = types.map(|ty| view.fields(ty));
            let is_shared = |name: &&_| {
                our_fields.binary_search(name).is_ok() && their_fields.binary_search(name).is_ok()
            };
            if let Some(&name) =
                their_fields.iter().chain(&our_fields).find(|name| !is_shared(name))
            {
                path.push(Key::Field(name));
                let kinds = parts(Key::Field(name)).map(|ty| view.kinds(ty).each().last());
                return Some((path, kinds.map(Option::unwrap_or_default)));
            }
            let keys = our_fields.into_iter().rev().map(Key::Field);
            let keys = keys.chain(ours.has(Kinds::VECTOR).then_some(Key::Index));
            waiting.extend(keys.map(|key| (parts(key), path.len(), Some(key))));
        }
        None
    }
}

/// Two sides, each of which would do if it were like the other.
fn pair<'a>(sides: [&Subject<'a>; 2], path: &[Key], kinds: [Kinds; 2]) -> [Subject<'a>; 2] {
    [0, 1].map(|at| Subject {
        path: path.into(),
        wanted: kinds[at],
        fitting: kinds[1 - at].and_what_joins(),
        ..sides[at].clone()
    })
}
