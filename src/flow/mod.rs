//! What each expression can be when the program runs, along any path.
//!
//! The program is put in static single assignment (SSA) form: a graph in which each read of a
//! variable points to one node. Where paths meet, and at the top of a loop, a φ-node merges the
//! nodes of each path. A worklist then propagates sets of types to a fixed point.
//!
//! After `if (c) x = 1; else x = 0.5;`, `x` is φ(INT, FLOAT), whose set has both types. Values are
//! not tracked: only `true` and `false` written as such, and a `for` between known bounds, rule out
//! a path.

mod bounds;
mod expression;
mod graph;
mod needs;
mod paths;
mod shape;
mod solve;
mod statement;
mod transfer;

pub use graph::{Graph, Need, Node, NodeId, Use};
pub use shape::{Kinds, ShapeId, Shapes};

use foldhash::HashSet;

use crate::syntax::{ExprId, Tree};
use crate::types::{Names, Notes, Types};

pub struct Flow {
    pub graph: Graph,
    pub shapes: Shapes,
    /// The ternary branches whose INTs may be converted to FLOATs at run time.
    pub converted_branches: HashSet<ExprId>,
    solution: Vec<ShapeId>,
}

/// Steps of work allowed, so that no program makes the analysis hang.
const BASE_BUDGET: usize = 24_000_000;
const BUDGET_PER_TOKEN: usize = 32;
/// A step may store a byte of a shape, so this bounds their memory.
const MOST_SHAPE_STEPS: usize = 128 << 20;

const STATEMENTS_AT_A_TIME: usize = 256;

impl Flow {
    /// `tree` must have no syntax errors. `None` if the analysis would take too long.
    pub fn analyse(tree: &Tree, names: &Names, types: &Types, notes: &Notes) -> Option<Flow> {
        let budget = BASE_BUDGET + BUDGET_PER_TOKEN * tree.tokens.len();
        let mut builder = paths::Builder::new(tree, names, types, notes, budget);
        let mut shapes = Shapes::new(MOST_SHAPE_STEPS.min(2 * budget));
        let (mut solution, mut unmet) = (Vec::new(), Vec::new());
        // No path leads back to an earlier top-level statement. So each part is solved as soon as
        // it is built, and only the uses that may fail need to be kept.
        for part in tree.top_level().chunks(STATEMENTS_AT_A_TIME) {
            let graph = builder.build(part)?;
            solve::solve(graph, &mut solution, &mut shapes, types)?;
            unmet.extend(needs::unmet(graph, &solution, &mut shapes)?);
        }
        let graph = Graph { uses: unmet, ..builder.graph };
        let converted = graph
            .conversions
            .iter()
            .filter(|(_, from, to)| solution[from.index()] != solution[to.index()]);
        let converted_branches = converted.map(|&(branch, ..)| branch).collect();
        Some(Flow { graph, shapes, converted_branches, solution })
    }

    pub fn shape(&self, node: NodeId) -> ShapeId {
        self.solution[node.index()]
    }

    /// As with [`Notes::type_at`], an operator's token stands for the chain up to its operand.
    pub fn shape_of(&self, expr: ExprId) -> ShapeId {
        self.shape(self.node_of(expr))
    }

    pub fn node_of(&self, expr: ExprId) -> NodeId {
        self.graph.values[expr]
    }
}
