//! The worklist algorithm: grows the shape of every node until it reaches a fixed point.

use std::cell::LazyCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use foldhash::HashMap;

use super::graph::{Graph, Node, NodeId};
use super::shape::{Shape, ShapeId, Shapes};
use crate::support::grouped::Grouped;
use crate::support::sort::Sort;
use crate::types::Types;

/// Widening makes the analysis terminate: after a loop such as `a = [a]` has deepened a type this many
/// times, its depth is capped.
const MOST_DEEPENINGS: u8 = 4;

struct Solver<'a> {
    graph: &'a Graph,
    shapes: &'a mut Shapes,
    types: &'a Types,
    solution: &'a mut [ShapeId],
    deepenings: HashMap<usize, u8>,
}

/// Extends `solution` to the nodes that it lacks, which no earlier one may take as input. `None` if
/// that takes more than the budget of `shapes`.
pub fn solve(
    graph: &Graph,
    solution: &mut Vec<ShapeId>,
    shapes: &mut Shapes,
    types: &Types,
) -> Option<()> {
    let (first, count) = (solution.len(), graph.nodes.len());
    solution.resize(count, ShapeId::NOTHING);
    let mut solver = Solver { graph, shapes, types, solution, deepenings: HashMap::default() };
    (first..count).for_each(|node| _ = solver.grow(node));

    // Each pass visits the nodes in program order. A change along a back edge is handled in the next
    // pass. If no loop changes a type, as is usual, nobody asks for the users.
    let users = LazyCell::new(|| users(graph, first));
    let place = |node: u32| node as usize - first;
    let mut is_queued: Vec<_> =
        graph.nodes[first..].iter().map(|node| matches!(node, Node::LoopPhi(..))).collect();
    let mut next_round: Vec<_> =
        (first as u32..count as u32).filter(|&node| is_queued[place(node)]).collect();
    let mut downstream = BinaryHeap::new();
    while !next_round.is_empty() {
        let mut heads = std::mem::take(&mut next_round);
        heads.order();
        heads.reverse();
        while let Some(node) = earliest(&mut heads, &mut downstream) {
            is_queued[place(node)] = false;
            if solver.shapes.is_exhausted() {
                return None;
            } else if !solver.grow(node as usize) {
                continue;
            }
            for &user in users.of(place(node)) {
                match std::mem::replace(&mut is_queued[place(user)], true) {
                    true => {}
                    false if user > node => downstream.push(Reverse(user)),
                    false => next_round.push(user),
                }
            }
        }
    }
    (!solver.shapes.is_exhausted()).then_some(())
}

fn earliest(descending: &mut Vec<u32>, heap: &mut BinaryHeap<Reverse<u32>>) -> Option<u32> {
    let first_in_heap = heap.peek().map_or(u32::MAX, |&Reverse(node)| node);
    descending.pop_if(|node| *node < first_in_heap).or_else(|| heap.pop().map(|Reverse(node)| node))
}

impl Solver<'_> {
    /// Whether the node's shape changed.
    fn grow(&mut self, node: usize) -> bool {
        self.shapes.spend(1);
        let before = self.solution[node];
        let computed = self.compute(&self.graph.nodes[node]);
        let mut after = self.shapes.union(before, computed);
        let depth = self.shapes.depth(before);
        if self.shapes.depth(after) > depth && matches!(self.graph.nodes[node], Node::LoopPhi(..)) {
            match self.deepenings.entry(node).or_default() {
                &mut MOST_DEEPENINGS => after = self.shapes.cut(after, depth),
                count => *count += 1,
            }
        }
        self.solution[node] = after;
        after != before
    }

    fn compute(&mut self, node: &Node) -> ShapeId {
        let shapes = &mut *self.shapes;
        let of = |input: NodeId| self.solution[input.index()];
        match *node {
            Node::Constant(shape) => shape,
            Node::Phi(left, right) | Node::LoopPhi(left, right) => {
                shapes.union(of(left), of(right))
            }
            Node::Assigned(at) => {
                let assigned = &self.graph.assignments[at as usize];
                shapes.store(of(assigned.before), &assigned.path, of(assigned.value)).0
            }
            Node::Present(input) => shapes.present(of(input)),
            Node::Number(input) => shapes.numbers(of(input)),
            Node::Arithmetic(operator, left, right) => {
                shapes.arithmetic(operator, of(left), of(right), self.types.rules)
            }
            Node::Join(left, right) => shapes.join(of(left), of(right)),
            Node::IntToFloat(input, target) => shapes.int_to_float(of(input), target, self.types),
            Node::Element(vector) => shapes.element(of(vector)),
            Node::Field(record, name) => shapes.present(shapes.field(of(record), name)),
            Node::Vector(element) => shapes.vector(of(element)),
            Node::Record(at) => {
                let fields = self.graph.records[at as usize]
                    .iter()
                    .map(|&(name, value)| (name, of(value)))
                    .collect();
                shapes.intern(Shape { fields: Some(fields), ..Shape::default() })
            }
        }
    }
}

/// For each node from `first` on, those that take it as an input.
fn users(graph: &Graph, first: usize) -> Grouped {
    Grouped::new(graph.nodes.len() - first, || {
        graph.nodes[first..].iter().zip(first as u32..).flat_map(|(node, user)| {
            graph
                .inputs(node)
                .filter_map(move |input| Some((input.index().checked_sub(first)?, user)))
        })
    })
}
