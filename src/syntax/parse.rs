//! Runs the lexer, and then the grammar over its tokens.

use super::builder::Builder;
use super::input::Input;
use super::lexer::Lexer;
use super::statement;
use super::tree::Tree;
use crate::diagnostics::Findings;

/// A tree and its syntax errors.
pub struct Parse<'s> {
    pub tree: Tree<'s>,
    pub findings: Findings,
    /// Whether the program passed a limit, so that the tree stops short.
    pub gave_up: bool,
}

pub fn parse(text: &str) -> Parse<'_> {
    let mut parse = Parse::empty(text);
    let mut lexer = Lexer::new(text);
    lexer.read_up_to(usize::MAX, &mut parse.tree.tokens, &mut parse.tree.comments);
    parse.build(&mut lexer);
    parse
}

impl<'s> Parse<'s> {
    pub(super) fn empty(text: &'s str) -> Self {
        Self { tree: Tree::new(text), findings: Findings::default(), gave_up: false }
    }

    /// Parses the tokens that `lexer` has put in the tree.
    pub(super) fn build(&mut self, lexer: &mut Lexer<'s>) {
        let tree = &mut self.tree;
        let arenas = std::mem::take(&mut tree.arenas);
        let builder = Builder::new(tree, arenas, lexer.take_repairs());
        statement::program(Input::new(&builder));
        (tree.arenas, self.findings, self.gave_up) = builder.finish();
    }
}
