//! What the combinators share while they run: the growing tree, the errors, and the depth.

use std::cell::{Cell, RefCell};
use std::ops::{Deref, Range};

use super::repairs::Repairs;
use super::token_list::TokenList;
use super::tree::{Arenas, Body, Children, Node, Statements};
use super::{Expr, ExprId, Statement, TokenId, Tree};
use crate::diagnostics::{Diagnostic, Findings, Severity};

pub struct Builder<'a> {
    list: TokenList<'a, 'a>,
    pub has_comments: bool,
    pub arenas: RefCell<Arenas>,
    depths: [Cell<usize>; KINDS_OF_NESTING],
    findings: RefCell<Findings>,
    guesses: Vec<u32>,
    /// Tokens, in order, at which a broken statement or header was cut off.
    pub resumed_at: RefCell<Vec<TokenId>>,
    last_error: Cell<Option<TokenId>>,
    gave_up: Cell<bool>,
}

const KINDS_OF_NESTING: usize = 5;

/// Each kind has its own count, so `-(-(…))` may be as deep as `((…))`.
#[derive(Clone, Copy)]
pub enum Nesting {
    Statement,
    ElseIf,
    Bracket,
    Prefix,
    Ternary,
}

impl<'a> Builder<'a> {
    pub fn new(tree: &'a Tree, mut arenas: Arenas, repairs: Repairs) -> Self {
        arenas.nodes.clear();
        arenas.children.clear();
        arenas.nested.clear();
        arenas.open_children.clear();
        arenas.open_statements.clear();
        Self {
            list: TokenList { text: tree.text, tokens: &tree.tokens },
            has_comments: !tree.comments.is_empty(),
            arenas: RefCell::new(arenas),
            depths: Default::default(),
            findings: RefCell::new(repairs.findings),
            guesses: repairs.guesses,
            resumed_at: RefCell::default(),
            last_error: Cell::new(None),
            gave_up: Cell::new(false),
        }
    }

    /// The tree, the errors, and whether a limit stopped the parse.
    pub fn finish(self) -> (Arenas, Findings, bool) {
        (self.arenas.into_inner(), self.findings.into_inner(), self.gave_up.get())
    }

    pub fn depth(&self, nesting: Nesting) -> &Cell<usize> {
        &self.depths[nesting as usize]
    }

    #[inline]
    pub fn node(&self, expr: Expr, first: TokenId, last: TokenId) -> ExprId {
        let nodes = &mut self.arenas.borrow_mut().nodes;
        nodes.push(Node { expr, first, last });
        ExprId::of_node(nodes.len() - 1)
    }

    /// Starts a run of children, and gives the mark that [`Self::close_children`] takes.
    #[inline]
    pub fn open_children(&self, first: ExprId) -> usize {
        self.add_child(first);
        self.arenas.borrow().open_children.len() - 1
    }

    #[inline]
    pub fn add_child(&self, child: ExprId) {
        self.arenas.borrow_mut().open_children.push(child);
    }

    #[inline]
    pub fn close_children(&self, mark: usize) -> Children {
        let Arenas { children, open_children, .. } = &mut *self.arenas.borrow_mut();
        let start = children.len() as u32;
        children.extend_from_slice(&open_children[mark..]);
        open_children.truncate(mark);
        Children(start, children.len() as u32)
    }

    pub fn open_statements(&self) -> usize {
        self.arenas.borrow().open_statements.len()
    }

    pub fn add_statement(&self, statement: Statement) {
        self.arenas.borrow_mut().open_statements.push(statement);
    }

    pub fn close_statements(&self, mark: usize) -> Statements {
        let Arenas { nested, open_statements, .. } = &mut *self.arenas.borrow_mut();
        let start = nested.len() as u32;
        nested.extend(open_statements.drain(mark..));
        Statements(start, nested.len() as u32)
    }

    pub fn body(&self, statement: Statement) -> Body {
        let nested = &mut self.arenas.borrow_mut().nested;
        nested.push(statement);
        Body(nested.len() as u32 - 1)
    }

    /// Records an error found at the token `at`, unless an earlier error may have caused it.
    pub fn report(&self, at: TokenId, build: impl FnOnce() -> Diagnostic) {
        let near = self.span(at.saturating_sub(1)).start..self.span(at).end;
        let is_echo = self.last_error.replace(Some(at)) == Some(at);
        if !is_echo && !self.has_guess_in(near) {
            self.report_always(at, build);
        }
    }

    /// Whether the lexer made a repair that may be wrong between these offsets.
    fn has_guess_in(&self, offsets: Range<u32>) -> bool {
        let next = self.guesses.get(self.guesses.partition_point(|&guess| guess < offsets.start));
        next.is_some_and(|guess| offsets.contains(guess))
    }

    pub fn report_always(&self, at: TokenId, build: impl FnOnce() -> Diagnostic) {
        if !self.gave_up() {
            self.findings.borrow_mut().push_with(Severity::Error, self.span(at).start, build);
        }
    }

    /// Keeps the parser from reporting anything at the token `at`.
    pub fn excuse(&self, at: TokenId) {
        self.last_error.set(Some(at));
    }

    pub fn give_up(&self) {
        self.gave_up.set(true);
    }

    pub fn gave_up(&self) -> bool {
        self.gave_up.get()
    }
}

/// The grammar asks a builder about tokens directly, as in `builder.kind(at)`.
impl<'a> Deref for Builder<'a> {
    type Target = TokenList<'a, 'a>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.list
    }
}
