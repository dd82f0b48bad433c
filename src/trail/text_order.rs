//! The checker's view: a read sees the last assignment that was checked before it.

use std::cell::OnceCell;
use std::cmp::Reverse;

use super::view::{Definition, View, Write};
use crate::analysis::Analysis;
use crate::flow::Kinds;
use crate::support::grouped::Grouped;
use crate::support::sort::Sort;
use crate::syntax::{ExprId, TokenId};
use crate::types::{Key, Symbol, Type, TypeId};

pub struct TextOrder<'a> {
    analysis: &'a Analysis<'a>,
    index: OnceCell<Index>,
}

struct Index {
    /// For each symbol, its places in the checker's list of assignments.
    versions: Grouped,
    /// The expression at each place of that list, unless it did not parse.
    exprs: Vec<Option<ExprId>>,
    /// The step of each `for`, with the last token of its loop, in the order of the text.
    steps: Vec<(ExprId, TokenId)>,
}

/// When the checker comes to a token. It takes a `for`'s step after the body, and of two loops that
/// end together, the inner one first.
type Moment = (TokenId, Option<(Reverse<TokenId>, TokenId)>);

impl<'a> TextOrder<'a> {
    pub fn new(analysis: &'a Analysis<'a>) -> Self {
        Self { analysis, index: OnceCell::new() }
    }

    /// Whether the checker has read `write` when it comes to the token `read`.
    pub fn has_read(&self, write: Write, read: TokenId) -> bool {
        self.moment(self.analysis.tree.last(write.expr)) < self.moment(read)
    }

    /// The version at the token `variable`, and those that follow it until the variable starts afresh.
    pub fn with_later_stores(&self, variable: TokenId) -> Vec<Option<u32>> {
        let Analysis { tree, checked, .. } = self.analysis;
        let own = self.version_at(variable);
        let name = checked.names.of_token(tree, variable);
        let all = name.map_or(&[][..], |name| self.index().versions.of(name.index()));
        let later = all.iter().map(|&at| Some(at)).filter(|&each| each > own);
        let stores = later.take_while(|&each| {
            matches!(self.definition(each), Definition::Written(write, _) if !write.starts_afresh(self.analysis))
        });
        [own].into_iter().chain(stores).collect()
    }

    fn moment(&self, token: TokenId) -> Moment {
        let (tree, steps) = (&self.analysis.tree, &self.index().steps);
        match steps.get(steps.partition_point(|&(step, _)| tree.last(step) < token)) {
            Some(&(step, end)) if tree.first(step) <= token => {
                (end, Some((Reverse(tree.first(step)), token)))
            }
            _ => (token, None),
        }
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let Analysis { tree, checked, notes, .. } = self.analysis;
            let versions = Grouped::new(checked.names.count(), || {
                notes.assignments.iter().zip(0..).map(|(each, at)| (each.name.index(), at))
            });
            let parsed = tree.assignments();
            let exprs = notes.assignments.iter().map(|noted| {
                let at = parsed.binary_search_by_key(&noted.variable, |each| each.variable);
                at.ok().map(|at| parsed[at].expr)
            });
            let mut steps: Vec<_> =
                tree.loops().filter_map(|each| Some((each.step?, each.statement.last))).collect();
            steps.order_by(|&(step, _)| tree.first(step));
            Index { versions, exprs: exprs.collect(), steps }
        })
    }

    /// The last version of `name` that `is_before` accepts.
    fn last_version(&self, name: Symbol, is_before: impl Fn(u32) -> bool) -> Option<u32> {
        let all = self.index().versions.of(name.index());
        all[..all.partition_point(|&each| is_before(each))].last().copied()
    }
}

impl View for TextOrder<'_> {
    type Type = TypeId;
    /// A place in the checker's list of assignments.
    type Version = Option<u32>;

    fn type_of(&self, expr: ExprId) -> TypeId {
        self.analysis.notes.type_of(expr)
    }

    fn kinds(&self, ty: TypeId) -> Kinds {
        match (self.analysis.checked.types.get(ty), ty) {
            (Type::Vector(_), _) => Kinds::VECTOR,
            (Type::Record(_), _) => Kinds::RECORD,
            (_, TypeId::INT) => Kinds::INT,
            (_, TypeId::FLOAT) => Kinds::FLOAT,
            (_, TypeId::STRING) => Kinds::STRING,
            (_, TypeId::BOOL) => Kinds::BOOL,
            (_, TypeId::UNKNOWN) => Kinds::MISSING,
            _ => Kinds::NONE,
        }
    }

    fn part(&self, ty: TypeId, key: Key) -> TypeId {
        let types = &self.analysis.checked.types;
        let part = match key {
            _ if ty == TypeId::UNKNOWN => Some(ty),
            Key::Index => types.element(ty),
            Key::Field(name) => {
                types.fields(ty).map(|_| types.field(ty, name).unwrap_or(TypeId::UNKNOWN))
            }
        };
        part.unwrap_or(TypeId::POISON)
    }

    fn fields(&self, ty: TypeId) -> Vec<Symbol> {
        let fields = self.analysis.checked.types.fields(ty).unwrap_or_default();
        fields.iter().map(|field| field.name).collect()
    }

    fn version_at(&self, variable: TokenId) -> Option<u32> {
        let Analysis { tree, checked, notes, .. } = self.analysis;
        let now = self.moment(variable);
        self.last_version(checked.names.of_token(tree, variable)?, |version| {
            let noted = notes.assignments[version as usize].variable;
            let end = self.index().exprs[version as usize].map_or(noted, |expr| tree.last(expr));
            self.moment(end) < now && noted != variable
        })
    }

    fn type_in(&self, version: Option<u32>) -> TypeId {
        version.map_or(TypeId::UNKNOWN, |at| self.analysis.notes.assignments[at as usize].ty)
    }

    fn definition(&self, version: Option<u32>) -> Definition<Option<u32>> {
        let written = version.and_then(|at| {
            let noted = self.analysis.notes.assignments[at as usize];
            let write = Write { expr: self.index().exprs[at as usize]?, variable: noted.variable };
            Some(Definition::Written(write, self.last_version(noted.name, |each| each < at)))
        });
        written.unwrap_or(Definition::Unassigned)
    }
}
