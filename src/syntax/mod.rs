//! Text to tree, with nom.
//!
//! The lexer and the comment layer read `nom_locate` input. The expression and statement layers
//! read the tokens that come of it. Parsing always gives a tree and its errors: what did not parse
//! is a `Broken` node.

mod batches;
mod builder;
mod comment;
mod cutter;
mod expression;
mod habits;
mod input;
mod lexeme;
mod lexer;
mod mistakes;
mod names;
mod places;
mod recovery;
mod statement;

mod token;
mod tree;

pub use batches::for_each_batch;
pub use comment::{Comment, Directive, is_space};
pub use lexeme::{is_name, would_merge};
pub use lexer::Lexer;
pub use names::NameRole;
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
    let (mut parse, mut lexer) = (Parse::empty(text), Lexer::new(text));
    lexer.read_up_to(usize::MAX, &mut parse.tree.tokens, &mut parse.tree.comments);
    parse.build(&mut lexer);
    parse
}

impl<'s> Parse<'s> {
    fn empty(text: &'s str) -> Self {
        Self { tree: Tree::new(text), findings: Findings::default(), gave_up: false }
    }

    /// Parses the tokens that `lexer` has put in the tree.
    fn build(&mut self, lexer: &mut Lexer<'s>) {
        let tree = &mut self.tree;
        let arenas = std::mem::take(&mut tree.arenas);
        let builder = builder::Builder::new(tree, arenas, lexer.take_repairs());
        statement::program(input::Input::new(&builder));
        (tree.arenas, self.findings, self.gave_up) = builder.finish();
    }
}
