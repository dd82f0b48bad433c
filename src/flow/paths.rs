//! Builds SSA form: tracks the node that each variable holds, and adds φ-nodes where paths meet.
//!
//! There is one map and a log of changes to it. A path is the changes since its fork, so a branch
//! costs what it assigns and not the number of variables.

use foldhash::HashMap;

use super::bounds::Bounds;
use super::graph::{Graph, Need, Node, NodeId, Use};
use super::shape::Kinds;
use crate::source::Span;
use crate::syntax::{Statement, TokenId, Tree};
use crate::types::{Names, Notes, RuleSet, Symbol, Types};

/// At most one loop φ-node is allowed for every this many tokens, which bounds memory.
const TOKENS_PER_LOOP_PHI: usize = 4;

/// Looking at this many assignments costs one step of the budget.
const ASSIGNMENTS_PER_STEP: usize = 8;

pub struct Builder<'a> {
    pub tree: &'a Tree<'a>,
    pub notes: &'a Notes,
    pub bounds: Bounds<'a>,
    pub graph: Graph,
    pub is_reachable: bool,
    /// Whether the previous statement was unreachable too, so that dead code is reported once.
    pub in_dead_code: bool,
    names: &'a Names<'a>,
    rules: RuleSet,
    held: Vec<NodeId>,
    /// For each node, whether it is a variable that some path has not assigned.
    may_be_missing: Vec<bool>,
    /// The undo log: each change to `held`, with the node that it replaced.
    log: Vec<(Symbol, NodeId)>,
    /// The variables that are assigned, in the order of the text.
    assignments: Vec<(TokenId, Symbol)>,
    loop_phis: usize,
    budget: usize,
}

/// A position in the undo log, where two paths split.
#[derive(Clone, Copy)]
pub struct Fork(usize);

#[derive(Clone)]
pub struct Path {
    /// Sorted by symbol.
    changes: Vec<(Symbol, NodeId)>,
    pub is_reachable: bool,
}

/// Merges the paths that leave at different points, such as the false exits of `a AND b AND c`. Each
/// exit costs only the changes since the previous one.
#[derive(Default)]
pub struct Exits {
    merged: HashMap<Symbol, NodeId>,
    changed: Vec<Symbol>,
    is_reachable: bool,
}

impl From<Exits> for Path {
    fn from(exits: Exits) -> Self {
        let mut changes: Vec<_> = exits.merged.into_iter().collect();
        changes.sort();
        Self { changes, is_reachable: exits.is_reachable }
    }
}

/// The limit on nodes is the number of tokens plus this.
const SPARE_NODES: usize = 600_000;

impl<'a> Builder<'a> {
    pub fn new(
        tree: &'a Tree,
        names: &'a Names,
        types: &Types,
        notes: &'a Notes,
        budget: usize,
    ) -> Self {
        let graph = Graph::new(tree);
        let held = vec![NodeId::MISSING; names.count()];
        let may_be_missing =
            (0..graph.nodes.len()).map(|at| at == NodeId::MISSING.index()).collect();
        Self {
            tree,
            notes,
            bounds: Bounds::new(tree, names),
            graph,
            is_reachable: true,
            in_dead_code: false,
            names,
            rules: types.rules,
            held,
            may_be_missing,
            log: Vec::new(),
            assignments: notes.assigned_in_order(),
            loop_phis: 0,
            budget,
        }
    }

    /// Adds some top-level statements to the graph, whose uses are then only theirs.
    pub fn build(&mut self, statements: &[Statement]) -> Option<&Graph> {
        self.graph.uses.clear();
        self.log.clear();
        self.statements(statements);
        (!self.has_given_up()).then_some(&self.graph)
    }

    /// `None` for a name that the checker rejected or never reached.
    pub fn symbol(&self, token: TokenId) -> Option<Symbol> {
        self.names.of_token(self.tree, token)
    }

    pub fn add(&mut self, node: Node) -> NodeId {
        self.may_be_missing.push(match node {
            Node::Phi(left, right) => self.may_be_missing(left) || self.may_be_missing(right),
            // A variable that has a value never loses it.
            Node::LoopPhi(on_entry, _) => self.may_be_missing(on_entry),
            _ => false,
        });
        self.graph.nodes.push(node);
        NodeId(self.graph.nodes.len() as u32 - 1)
    }

    pub fn may_be_missing(&self, node: NodeId) -> bool {
        self.may_be_missing[node.index()]
    }

    pub fn require(&mut self, node: NodeId, need: Need, span: Span) {
        // Skip a use that a literal satisfies, or that the chosen type rules do not restrict.
        let is_met = match (need, &self.graph.nodes[node.index()]) {
            (Need::Kinds(allowed), &Node::Constant(shape)) => {
                shape.simple_kinds().without(allowed) == Kinds::NONE
            }
            (Need::SameKindAs(_), _) => self.rules.adds_strings_to_numbers,
            _ => false,
        };
        if self.is_reachable && !is_met {
            self.graph.uses.push(Use { node, need, span });
        }
    }

    pub fn held(&self, variable: Symbol) -> NodeId {
        self.held[variable.index()]
    }

    pub fn assign(&mut self, variable: Symbol, node: NodeId) {
        self.log.push((variable, std::mem::replace(&mut self.held[variable.index()], node)));
    }

    pub fn fork(&self) -> Fork {
        Fork(self.log.len())
    }

    /// Undoes the changes since `fork`, and returns them as a path.
    pub fn back_to(&mut self, fork: Fork) -> Path {
        let path = self.path_from(fork);
        self.undo_to(fork);
        path
    }

    pub fn undo_to(&mut self, Fork(start): Fork) {
        for (variable, before) in self.log.drain(start..).rev() {
            self.held[variable.index()] = before;
        }
    }

    pub fn path_from(&mut self, Fork(start): Fork) -> Path {
        let mut changes = Vec::new();
        if self.spend(self.log.len() - start) {
            changes.extend(
                self.log[start..].iter().map(|&(variable, _)| (variable, self.held(variable))),
            );
            changes.sort();
            changes.dedup();
        }
        Path { changes, is_reachable: self.is_reachable }
    }

    /// Replays the changes of `path`. The builder must be at the fork where `path` began.
    pub fn follow(&mut self, path: &Path) {
        path.changes.iter().for_each(|&(variable, node)| self.assign(variable, node));
        self.is_reachable = path.is_reachable;
    }

    /// Merges two paths with φ-nodes. The builder must be at the fork where both began.
    pub fn meet(&mut self, left: Path, right: Path) -> Path {
        if left.is_reachable != right.is_reachable
            || !self.spend(left.changes.len() + right.changes.len())
        {
            return if left.is_reachable { left } else { right };
        }
        let mut variables: Vec<_> =
            left.changes.iter().chain(&right.changes).map(|&(variable, _)| variable).collect();
        variables.sort();
        variables.dedup();
        let mut lefts = left.changes.iter().peekable();
        let mut rights = right.changes.iter().peekable();
        let merged = variables.into_iter().map(|variable| {
            let [ours, theirs] = [&mut lefts, &mut rights].map(|side| {
                side.next_if(|(each, _)| *each == variable)
                    .map_or(self.held(variable), |&(_, node)| node)
            });
            (variable, self.merge(ours, theirs))
        });
        Path { changes: merged.collect(), is_reachable: left.is_reachable }
    }

    /// Returns a φ-node, or reuses one that has the other input already. Reuse keeps a long `else if`
    /// chain linear.
    fn merge(&mut self, ours: NodeId, theirs: NodeId) -> NodeId {
        let includes = |whole: NodeId, part| {
            whole == part
                || matches!(self.graph.nodes[whole.index()], Node::Phi(left, right) if left == part || right == part)
        };
        match (includes(ours, theirs), includes(theirs, ours)) {
            (true, _) => ours,
            (_, true) => theirs,
            _ => self.add(Node::Phi(ours, theirs)),
        }
    }

    /// Like [`Self::follow`], but also records what the earlier `exits` held for each variable.
    pub fn follow_towards(&mut self, exits: &mut Exits, path: &Path) {
        for &(variable, _) in &path.changes {
            if exits.is_reachable {
                exits.merged.entry(variable).or_insert(self.held(variable));
            }
            exits.changed.push(variable);
        }
        self.follow(path);
    }

    /// Merges `path`, which begins here, into `exits`, and leaves the builder where it was.
    pub fn take_exit(&mut self, exits: &mut Exits, path: &Path) {
        let fork = self.fork();
        self.follow_towards(exits, path);
        if path.is_reachable {
            for variable in std::mem::take(&mut exits.changed) {
                let now = self.held(variable);
                let merged =
                    exits.merged.get(&variable).map_or(now, |&earlier| self.merge(earlier, now));
                exits.merged.insert(variable, merged);
            }
            exits.is_reachable = true;
            exits.changed.extend(path.changes.iter().map(|&(variable, _)| variable));
        }
        self.undo_to(fork);
    }

    /// Adds a loop φ-node for each variable that the tokens from `first` to `last` assign.
    pub fn enter_loop(&mut self, first: TokenId, last: TokenId) -> Vec<(Symbol, NodeId)> {
        let start = self.assignments.partition_point(|&(each, _)| each < first);
        let inside = start..self.assignments.partition_point(|&(each, _)| each <= last);
        let first_head = self.graph.nodes.len();
        let mut heads = Vec::new();
        if self.spend(inside.len() / ASSIGNMENTS_PER_STEP) {
            for at in inside {
                let variable = self.assignments[at].1;
                if self.held(variable).index() < first_head {
                    let head = self.add(Node::LoopPhi(self.held(variable), NodeId::NOTHING));
                    self.assign(variable, head);
                    heads.push((variable, head));
                }
            }
        }
        self.loop_phis += heads.len();
        self.spend(2 * heads.len());
        heads
    }

    /// Closes the back edge: what each variable now holds becomes the second input of its loop
    /// φ-node.
    pub fn come_round(&mut self, heads: &[(Symbol, NodeId)]) {
        for &(variable, head) in heads.iter().filter(|_| self.is_reachable) {
            if let Node::LoopPhi(_, round) = &mut self.graph.nodes[head.index()] {
                *round = self.held[variable.index()];
            }
        }
    }

    fn spend(&mut self, work: usize) -> bool {
        let tokens = self.tree.tokens.len();
        let has_room = self.graph.nodes.len() < SPARE_NODES + tokens
            && self.loop_phis < SPARE_NODES + tokens / TOKENS_PER_LOOP_PHI;
        self.budget = if has_room { self.budget.saturating_sub(work) } else { 0 };
        !self.has_given_up()
    }

    pub fn has_given_up(&self) -> bool {
        self.budget == 0
    }
}
