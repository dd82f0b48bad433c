//! The syntax tree: flat arenas whose nodes point to tokens, which point into the text.
//!
//! Whatever can be long without being deep (operator chains, lists, indexes in a row) is one node
//! with many children, so no walk recurses deeper than the nesting limits, and dropping is flat.

use std::num::NonZeroU32;
use std::ops::Range;

use super::lexeme::lexeme;
use super::token_list::TokenList;
use super::{Builtin, Comment, Precedence, Token, TokenId, TokenKind};
use crate::source::Span;

pub struct Tree<'s> {
    pub text: &'s str,
    /// Ends with [`TokenKind::EndOfInput`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
    pub(super) arenas: Arenas,
}

/// An expression. A variable or a literal is just its token, and takes no room in the arena.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExprId(NonZeroU32);

/// An operator is the token before its right operand: see [`Tree::operator_before`].
#[derive(Clone, Copy, Debug)]
pub enum Expr {
    Variable(TokenId),
    Literal(TokenId),
    Group(ExprId),
    Prefix(ExprId),
    /// A base and then its [`Step`]s: `a.b[1]++`.
    Access(Children),
    /// Two or more operands with operators of one precedence between them.
    Chain(Children),
    /// The condition and the two branches. See [`Tree::ternary`].
    Ternary(Children),
    Assign {
        target: ExprId,
        value: ExprId,
    },
    /// `a, b`.
    List(Children),
    Vector(Children),
    /// The values. See [`Tree::field_of`] for their names.
    Record(Children),
    /// The arguments. The built-in is the first token.
    Call(Children),
    Broken,
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Index(ExprId),
    Field(TokenId),
    /// `++` or `--`.
    Update(TokenId),
}

#[derive(Clone, Copy, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub first: TokenId,
    pub last: TokenId,
}

#[derive(Clone, Copy, Debug)]
pub enum StatementKind {
    Empty,
    Expression(ExprId),
    Return(Option<ExprId>),
    Block(Statements),
    If { condition: ExprId, then: Body, otherwise: Option<Body> },
    While { condition: ExprId, body: Body },
    Do { body: Body, condition: ExprId },
    For { start: Option<ExprId>, condition: ExprId, step: Option<ExprId>, body: Body },
    Broken,
}

#[derive(Clone, Copy, Debug)]
pub struct Children(pub(super) u32, pub(super) u32);

#[derive(Clone, Copy, Debug)]
pub struct Statements(pub(super) u32, pub(super) u32);

#[derive(Clone, Copy, Debug)]
pub struct Body(pub(super) u32);

#[derive(Default)]
pub(super) struct Arenas {
    pub nodes: Vec<Node>,
    pub children: Vec<ExprId>,
    /// Statements inside other statements.
    pub nested: Vec<Statement>,
    /// Children whose parent is still being parsed.
    pub open_children: Vec<ExprId>,
    /// Statements whose block is still being parsed. In the end, the top level.
    pub open_statements: Vec<Statement>,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub expr: Expr,
    pub first: TokenId,
    pub last: TokenId,
}

const _: () = assert!(size_of::<Token>() == 9 && size_of::<Node>() == 20, "keep them small");

impl ExprId {
    pub fn of_token(token: TokenId) -> Self {
        Self(NonZeroU32::MIN | token << 1)
    }

    pub(super) fn of_node(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32 * 2 + 1))
    }

    /// The node's place in the arena, or else the token.
    pub(super) fn node(self) -> Result<usize, TokenId> {
        let raw = self.0.get();
        if raw & 1 == 0 { Ok(raw as usize / 2 - 1) } else { Err(raw / 2) }
    }
}

impl Children {
    pub fn count(self) -> usize {
        (self.1 - self.0) as usize
    }
}

impl Statement {
    pub fn is_block(&self) -> bool {
        matches!(self.kind, StatementKind::Block(_))
    }
}

impl<'s> Tree<'s> {
    pub(super) fn new(text: &'s str) -> Self {
        Self { text, tokens: Vec::new(), comments: Vec::new(), arenas: Arenas::default() }
    }

    pub fn top_level(&self) -> &[Statement] {
        &self.arenas.open_statements
    }

    pub fn statements(&self, Statements(start, end): Statements) -> &[Statement] {
        &self.arenas.nested[start as usize..end as usize]
    }

    pub fn body(&self, Body(index): Body) -> &Statement {
        &self.arenas.nested[index as usize]
    }

    /// Every statement at every depth, in no particular order.
    pub fn all_statements(&self) -> impl Iterator<Item = &Statement> {
        self.arenas.nested.iter().chain(self.top_level())
    }

    /// Every expression that is more than a token, children before parents.
    pub fn all_compound_expressions(&self) -> impl DoubleEndedIterator<Item = ExprId> + use<> {
        (0..self.arenas.nodes.len()).map(ExprId::of_node)
    }

    #[inline]
    pub fn expr(&self, id: ExprId) -> Expr {
        match id.node() {
            Ok(index) => self.arenas.nodes[index].expr,
            Err(token) if self.kind(token).is_variable() => Expr::Variable(token),
            Err(token) => Expr::Literal(token),
        }
    }

    pub fn children(&self, Children(start, end): Children) -> &[ExprId] {
        &self.arenas.children[start as usize..end as usize]
    }

    /// The first of `children`, and the rest.
    pub fn split(&self, children: Children) -> (ExprId, &[ExprId]) {
        let all = self.children(children);
        (all[0], &all[1..])
    }

    pub fn ternary(&self, parts: Children) -> [ExprId; 3] {
        let all = self.children(parts);
        [all[0], all[1], all[2]]
    }

    /// The first operator of a chain. The others have its precedence.
    pub fn chain_operator(&self, operands: Children) -> TokenKind {
        self.kind(self.last(self.split(operands).0) + 1)
    }

    /// The built-in that an [`Expr::Call`] calls.
    pub fn callee(&self, call: ExprId) -> Builtin {
        self.kind(self.first(call)).builtin().expect("a call starts with a built-in")
    }

    /// What a child of [`Expr::Access`] after the first stands for.
    pub fn step(&self, id: ExprId) -> Step {
        let first = self.first(id);
        match self.kind(first - 1) {
            TokenKind::OpenBracket => Step::Index(id),
            TokenKind::Dot => Step::Field(first),
            _ => Step::Update(first),
        }
    }

    /// The last token of a step.
    pub fn end_of_step(&self, step: Step) -> TokenId {
        match step {
            Step::Index(index) => self.last(index) + 1,
            Step::Field(token) | Step::Update(token) => token,
        }
    }

    pub fn first(&self, id: ExprId) -> TokenId {
        id.node().map_or_else(|token| token, |index| self.arenas.nodes[index].first)
    }

    pub fn last(&self, id: ExprId) -> TokenId {
        id.node().map_or_else(|token| token, |index| self.arenas.nodes[index].last)
    }

    /// The expression that is made of just these tokens, if they parsed as one.
    pub fn expression_of(&self, first: TokenId, last: TokenId) -> Option<ExprId> {
        if first == last {
            return Some(ExprId::of_token(first));
        }
        // A node is stored when its last token has been read, so they are sorted by that.
        let nodes = &self.arenas.nodes;
        let ending_here = (nodes.partition_point(|node| node.last < last)..nodes.len())
            .take_while(|&index| nodes[index].last == last);
        ending_here.map(ExprId::of_node).find(|&id| self.first(id) == first)
    }

    /// The compound expressions that hold `token`, from the inside out.
    pub fn expressions_around(&self, token: TokenId) -> impl Iterator<Item = ExprId> {
        let nodes = &self.arenas.nodes;
        let end = self.statements_around(token).last().map_or(token, |own| own.last);
        let later = (nodes.partition_point(|node| node.last < token)..nodes.len())
            .take_while(move |&index| nodes[index].last <= end);
        later.map(ExprId::of_node).filter(move |&id| self.first(id) <= token)
    }

    /// Whether every statement and header parsed.
    pub fn is_complete(&self) -> bool {
        self.all_statements().all(|each| !matches!(each.kind, StatementKind::Broken))
            && self.arenas.nodes.iter().all(|node| !matches!(node.expr, Expr::Broken))
    }

    pub fn operator_before(&self, operand: ExprId) -> TokenId {
        self.first(operand) - 1
    }

    /// The name of the field whose value in a record literal is `value`.
    pub fn field_of(&self, value: ExprId) -> TokenId {
        self.first(value) - 2
    }

    pub fn without_parens(&self, mut id: ExprId) -> ExprId {
        while let Expr::Group(inner) = self.expr(id) {
            id = inner;
        }
        id
    }

    /// The kind of the literal that `id` is, whatever parentheses are around it.
    pub fn literal_kind(&self, id: ExprId) -> Option<TokenKind> {
        match self.expr(self.without_parens(id)) {
            Expr::Literal(token) => Some(self.kind(token)),
            _ => None,
        }
    }

    pub fn precedence(&self, id: ExprId) -> Precedence {
        match self.expr(id) {
            Expr::List(_) => Precedence::List,
            Expr::Assign { .. } => Precedence::Assignment,
            Expr::Ternary(_) => Precedence::Ternary,
            Expr::Chain(operands) => self
                .chain_operator(operands)
                .precedence()
                .expect("a chain is joined by binary operators"),
            Expr::Prefix(_) => Precedence::Prefix,
            _ => Precedence::Postfix,
        }
    }

    /// Past the last token this is the end of the input.
    #[inline]
    pub fn kind(&self, token: TokenId) -> TokenKind {
        self.token_list().kind(token)
    }

    /// Before the first token this is the end of the input too.
    pub fn kind_before(&self, token: TokenId) -> TokenKind {
        self.token_list().kind_before(token)
    }

    #[inline]
    fn token_list(&self) -> TokenList<'_, 's> {
        TokenList { text: self.text, tokens: &self.tokens }
    }

    pub fn end_of_input(&self) -> TokenId {
        self.tokens.len() as TokenId - 1
    }

    #[inline]
    pub fn token_span(&self, token: TokenId) -> Span {
        self.token_list().span(token)
    }

    pub fn span_of(&self, first: TokenId, last: TokenId) -> Span {
        self.token_span(first).to(self.token_span(last))
    }

    pub fn span(&self, id: ExprId) -> Span {
        self.span_of(self.first(id), self.last(id))
    }

    /// A token as it was typed.
    #[inline]
    pub fn token_text(&self, token: TokenId) -> &'s str {
        self.token_list().text_of(token)
    }

    /// Whether this is text that is no token, which the lexer has reported and read as one.
    pub fn is_repaired(&self, token: TokenId) -> bool {
        let kind = self.kind(token);
        kind != TokenKind::EndOfInput
            && lexeme(self.token_text(token).as_bytes()) != Ok((&[], kind))
    }

    /// A token in its usual spelling, so that `RES` is `res`.
    #[inline]
    pub fn spelling(&self, token: TokenId) -> &'s str {
        match self.kind(token) {
            TokenKind::Name => self.token_text(token),
            kind => kind.spelling().unwrap_or_else(|| self.token_text(token)),
        }
    }

    /// For each token, how many of those before it `counts` accepts.
    pub fn running_count(&self, counts: impl Fn(TokenKind) -> bool) -> Vec<u32> {
        let before = |total: &mut u32, token: &Token| {
            Some(std::mem::replace(total, *total + u32::from(counts(token.kind))))
        };
        self.tokens.iter().scan(0, before).collect()
    }

    /// The white space and comments between `token` and the one before it.
    pub fn gap_before(&self, token: TokenId) -> &'s str {
        self.token_list().gap_before(token)
    }

    pub fn starts_line(&self, token: TokenId) -> bool {
        self.token_list().starts_line(token)
    }

    /// The first token that ends after `offset`, or the end of the input.
    pub fn token_from(&self, offset: u32) -> TokenId {
        (self.tokens.partition_point(|token| token.span().end <= offset) as TokenId)
            .min(self.end_of_input())
    }

    pub fn has_comments_before(&self, token: TokenId) -> bool {
        !self.comments_before(token).is_empty()
    }

    /// The positions in `comments` of those that lie just before `token`.
    pub fn comments_before(&self, token: TokenId) -> Range<usize> {
        let up_to = |token| self.comments.partition_point(|comment| comment.before < token);
        up_to(token)..up_to(token + 1)
    }
}
