//! Which uses may fail on some path.

use super::graph::{Graph, Need, Node, NodeId, Use};
use super::shape::{Kinds, ShapeId, Shapes};

struct Judge<'a> {
    graph: &'a Graph,
    solution: &'a [ShapeId],
    shapes: &'a mut Shapes,
}

/// `None` if that takes more than the budget of `shapes`.
pub fn unmet(graph: &Graph, solution: &[ShapeId], shapes: &mut Shapes) -> Option<Vec<Use>> {
    let mut judge = Judge { graph, solution, shapes };
    let unmet = graph.uses.iter().copied().filter(|each| !judge.is_met(each)).collect();
    (!shapes.is_exhausted()).then_some(unmet)
}

impl Judge<'_> {
    fn is_met(&mut self, &Use { node, need, .. }: &Use) -> bool {
        let shape = self.shape(node);
        let kinds = self.kinds(node);
        let within = |kinds: Kinds, allowed| kinds.without(allowed) == Kinds::NONE;
        let shapes = &self.shapes;
        match need {
            Need::Value => !kinds.has(Kinds::MISSING),
            Need::Field(name) => !shapes.kinds(shapes.field(shape, name)).has(Kinds::MISSING),
            Need::Kinds(allowed) => within(kinds, allowed),
            Need::VectorOfNumbers => {
                within(kinds, Kinds::VECTOR)
                    && within(shapes.kinds(shapes.element(shape)), Kinds::NUMBER)
            }
            Need::SameKindAs(other) => {
                let mixes = |text: Kinds, number: Kinds| {
                    text.has(Kinds::STRING) && number.has(Kinds::NUMBER)
                };
                let other = self.kinds(other);
                !(mixes(kinds, other) || mixes(other, kinds))
            }
            Need::JoinWith(other) => {
                let other = self.shape(other);
                self.shapes.always_join(shape, other)
            }
            Need::Store => {
                let Node::Assigned(at) = self.graph.nodes[node.index()] else {
                    return true;
                };
                let store = &self.graph.assignments[at as usize];
                let (before, value) = (self.shape(store.before), self.shape(store.value));
                self.shapes.store(before, &store.path, value).1
            }
        }
    }

    fn shape(&self, node: NodeId) -> ShapeId {
        self.solution[node.index()]
    }

    fn kinds(&self, node: NodeId) -> Kinds {
        self.shapes.kinds(self.shape(node))
    }
}
