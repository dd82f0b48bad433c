//! The flow analysis's view: a read sees every assignment that some path brings to it.

use std::collections::VecDeque;

use foldhash::HashSet;

use super::view::{Definition, Effect, View, Write};
use crate::analysis::Analysis;
use crate::flow::{Flow, Kinds, Node, NodeId, ShapeId};
use crate::syntax::{ExprId, TokenId};
use crate::types::{Key, Symbol};

/// How many versions are searched for the assignments behind one read.
const MOST_SEARCHED: usize = 5000;

#[derive(Clone, Copy)]
pub struct Paths<'a> {
    pub analysis: &'a Analysis<'a>,
    pub flow: &'a Flow,
}

/// An assignment that reaches a read, and the version that it makes.
pub type Reaching = (Write, NodeId);

impl<'a> Paths<'a> {
    /// The reaching definitions of a part of the variable at `reads`, the nearest first. A last
    /// `None` means that there were too many to search.
    pub fn reaching<'p>(
        self,
        reads: &[TokenId],
        path: &'p [Key],
    ) -> impl Iterator<Item = Option<Reaching>> + use<'a, 'p> {
        let mut waiting: VecDeque<_> = reads.iter().map(|&read| self.version_at(read)).collect();
        let mut seen = HashSet::default();
        std::iter::from_fn(move || {
            loop {
                let version = waiting.pop_front()?;
                if seen.len() == MOST_SEARCHED {
                    waiting.clear();
                    return Some(None);
                } else if !seen.insert(version) {
                    continue;
                }
                match self.definition(version) {
                    Definition::Unassigned => {}
                    Definition::Either(one, other) => waiting.extend([one, other]),
                    Definition::Written(write, before) => {
                        let effect = write.effect_on(path, self.analysis);
                        waiting.extend((!matches!(effect, Effect::Replaces(_))).then_some(before));
                        if !matches!(effect, Effect::None) {
                            return Some(Some((write, version)));
                        }
                    }
                }
            }
        })
    }
}

impl View for Paths<'_> {
    type Type = ShapeId;
    type Version = NodeId;

    fn type_of(&self, expr: ExprId) -> ShapeId {
        self.flow.shape_of(expr)
    }

    fn kinds(&self, ty: ShapeId) -> Kinds {
        self.flow.shapes.kinds(ty)
    }

    fn part(&self, ty: ShapeId, key: Key) -> ShapeId {
        match key {
            Key::Index => self.flow.shapes.element(ty),
            Key::Field(name) => self.flow.shapes.field(ty, name),
        }
    }

    fn fields(&self, ty: ShapeId) -> Vec<Symbol> {
        self.flow.shapes.fields(ty).iter().map(|&(name, _)| name).collect()
    }

    fn version_at(&self, variable: TokenId) -> NodeId {
        self.flow.graph.variable_behind(self.flow.node_of(ExprId::of_token(variable)))
    }

    fn type_in(&self, version: NodeId) -> ShapeId {
        self.flow.shape(version)
    }

    fn definition(&self, version: NodeId) -> Definition<NodeId> {
        let graph = &self.flow.graph;
        match graph.nodes[version.index()] {
            Node::Phi(one, other) | Node::LoopPhi(one, other) => Definition::Either(one, other),
            Node::Assigned(at) => {
                let assigned = &graph.assignments[at as usize];
                let write = Write { expr: assigned.expr, variable: assigned.variable };
                Definition::Written(write, assigned.before)
            }
            _ => Definition::Unassigned,
        }
    }
}
