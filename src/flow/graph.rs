//! The SSA graph, and the uses whose operands must be checked against it.

use super::shape::{Kinds, ShapeId};
use crate::source::Span;
use crate::syntax::{ExprId, ExprTable, TokenId, TokenKind, Tree};
use crate::types::{Key, Symbol, TypeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub(super) u32);

/// An SSA value. Its inputs come before it, except along the back edge of a loop.
pub enum Node {
    Constant(ShapeId),
    /// A φ-node: a variable where two paths meet.
    Phi(NodeId, NodeId),
    /// A φ-node at the top of a loop: the variable on entry, and along the back edge.
    LoopPhi(NodeId, NodeId),
    /// A variable after an assignment, by its place in [`Graph::assignments`].
    Assigned(u32),
    /// A variable that has been read, and so has a value.
    Present(NodeId),
    Number(NodeId),
    Arithmetic(TokenKind, NodeId, NodeId),
    Join(NodeId, NodeId),
    IntToFloat(NodeId, TypeId),
    Element(NodeId),
    Field(NodeId, Symbol),
    Vector(NodeId),
    /// By its place in [`Graph::records`].
    Record(u32),
}

pub struct Assigned {
    pub variable: TokenId,
    pub expr: ExprId,
    /// `NodeId::MISSING` when the path is empty, since nothing of the old value is left.
    pub before: NodeId,
    pub path: Box<[Key]>,
    pub value: NodeId,
}

/// A reachable operation that fails at run time unless the types of `node` satisfy `need`.
#[derive(Clone, Copy)]
pub struct Use {
    pub node: NodeId,
    pub need: Need,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub enum Need {
    /// The variable has a value.
    Value,
    Field(Symbol),
    Kinds(Kinds),
    VectorOfNumbers,
    JoinWith(NodeId),
    /// Not a string on one side and a number on the other.
    SameKindAs(NodeId),
    /// The node is a [`Node::Assigned`], whose value must fit the place that it is stored in.
    Store,
}

pub struct Graph {
    pub nodes: Vec<Node>,
    pub assignments: Vec<Assigned>,
    /// The fields of each record, sorted by symbol.
    pub(super) records: Vec<Box<[(Symbol, NodeId)]>>,
    /// After solving, this holds only the uses that may fail.
    pub uses: Vec<Use>,
    /// The first statement of each stretch that cannot run.
    pub unreachable: Vec<Span>,
    /// Each branch of a ternary that is converted, with its node before and after.
    pub(super) conversions: Vec<(ExprId, NodeId, NodeId)>,
    /// The node of each expression. For the variable of a target, it is what that held before.
    pub(super) values: ExprTable<NodeId>,
}

impl NodeId {
    pub(super) const NOTHING: Self = Self(0);
    pub(super) const MISSING: Self = Self(1);
    pub(super) const INT: Self = Self(2);
    pub(super) const FLOAT: Self = Self(3);
    pub(super) const STRING: Self = Self(4);
    pub(super) const BOOL: Self = Self(5);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Graph {
    pub(super) fn new(tree: &Tree) -> Self {
        let constants =
            [Kinds::NONE, Kinds::MISSING, Kinds::INT, Kinds::FLOAT, Kinds::STRING, Kinds::BOOL];
        Self {
            nodes: constants.map(|kinds| Node::Constant(ShapeId::simple(kinds))).into(),
            assignments: Vec::new(),
            records: Vec::new(),
            uses: Vec::new(),
            unreachable: Vec::new(),
            conversions: Vec::new(),
            values: ExprTable::new(tree, NodeId::NOTHING),
        }
    }

    /// Two reads of one variable may be two nodes. This is what both of them read.
    pub fn variable_behind(&self, node: NodeId) -> NodeId {
        match self.nodes[node.index()] {
            Node::Present(variable) => variable,
            _ => node,
        }
    }

    pub(super) fn inputs(&self, node: &Node) -> impl Iterator<Item = NodeId> {
        let (first, second, fields) = match *node {
            Node::Constant(_) => (None, None, &[][..]),
            Node::Phi(left, right)
            | Node::LoopPhi(left, right)
            | Node::Arithmetic(_, left, right)
            | Node::Join(left, right) => (Some(left), Some(right), &[][..]),
            Node::Assigned(at) => {
                let assigned = &self.assignments[at as usize];
                (Some(assigned.before), Some(assigned.value), &[][..])
            }
            Node::Present(input)
            | Node::Number(input)
            | Node::IntToFloat(input, _)
            | Node::Element(input)
            | Node::Field(input, _)
            | Node::Vector(input) => (Some(input), None, &[][..]),
            Node::Record(at) => (None, None, &self.records[at as usize][..]),
        };
        first.into_iter().chain(second).chain(fields.iter().map(|&(_, value)| value))
    }
}
