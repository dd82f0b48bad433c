//! Text to tree, with nom.
//!
//! The lexer and the comment layer read `nom_locate` input. The expression and statement layers
//! read the tokens that come of it. Parsing always gives a tree and its errors: what did not parse
//! is a `Broken` node.

mod builder;
mod comment;
mod expression;
mod habits;
mod input;
mod lexeme;
mod lexer;
mod mistakes;
mod places;
mod recovery;
mod statement;
mod structure_mistakes;
mod token;
mod tree;

pub use comment::{Comment, Directive, is_space};
pub use lexeme::{is_name, would_merge};
pub use lexer::Lexer;
pub use places::{Place, Target};
pub use token::{Builtin, Precedence, Token, TokenId, TokenKind};
pub use tree::{Children, Expr, ExprId, Statement, StatementKind, Step, Tree};

use crate::diagnostics::Findings;

/// A tree and its syntax errors.
pub struct Parse<'s> {
    pub tree: Tree<'s>,
    pub findings: Findings,
    /// Whether the program passed a limit, so that the tree stops short.
    pub gave_up: bool,
}

pub fn parse(text: &str) -> Parse<'_> {
    let mut batches = Batches::new(text, usize::MAX);
    batches.advance();
    batches.parse
}

/// Parses a few top-level statements at a time into one reused tree, which stays in the cache.
///
/// A batch without errors is exactly a part of the whole parse. After an error, only [`parse`]
/// gives the right diagnostics.
pub struct Batches<'s> {
    lexer: Lexer<'s>,
    parse: Parse<'s>,
    tokens_per_batch: usize,
}

impl<'s> Batches<'s> {
    pub fn new(text: &'s str, tokens_per_batch: usize) -> Self {
        let parse = Parse { tree: Tree::new(text), findings: Findings::default(), gave_up: false };
        Self { lexer: Lexer::new(text), parse, tokens_per_batch }
    }

    pub fn advance(&mut self) -> Option<&Parse<'s>> {
        if self.lexer.is_finished() {
            return None;
        }
        let Parse { tree, findings, gave_up } = &mut self.parse;
        self.lexer.read_batch(self.tokens_per_batch, &mut tree.tokens, &mut tree.comments);
        let arenas = std::mem::take(&mut tree.arenas);
        let builder = builder::Builder::new(tree, arenas, self.lexer.take_repairs());
        statement::program(input::Input::new(&builder));
        let (arenas, errors, stopped) = builder.finish();
        tree.arenas = arenas;
        findings.absorb(errors);
        *gave_up = stopped;
        Some(&self.parse)
    }
}
