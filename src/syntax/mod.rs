//! Text to tree, with nom.
//!
//! The lexer and the comment layer read `nom_locate` input. The expression and statement layers
//! read the tokens that come of it. Parsing always gives a tree and its errors: what did not parse
//! is a `Broken` node.

mod builder;
mod combinators;
mod comment;
mod cutter;
mod expression;
mod foreign;
mod input;
mod lexeme;
mod lexer;
mod lookup;
mod mistakes;
mod names;
pub mod near;
mod nesting;
mod parse;
mod places;
mod recovery;
mod repairs;
mod runs;
mod size;
mod statement;
mod stream;
mod table;
mod token;
mod token_list;
mod tree;
mod views;

pub use comment::{Comment, Directive, is_space};
pub use foreign::{foreign_operator, invisible, unaccented, without_ligatures};
pub use lexeme::{ends_in_operand, is_name, would_merge};
pub use lexer::Lexer;
#[cfg(feature = "cli")]
pub use lexer::says_unfinished;
pub use mistakes::never_closed;
pub use names::NameRole;
pub use parse::{Parse, parse};
pub use places::{Place, Target};
pub use repairs::{FOREIGN_QUOTES, foreign_comment};
pub use runs::Run;
pub use size::has_more_tokens;
pub use stream::{for_each_batch, stream};
pub use table::ExprTable;
pub use token::{Builtin, Precedence, Token, TokenId, TokenKind};
pub use tree::{Children, Expr, ExprId, Statement, StatementKind, Step, Tree};
pub use views::{Amount, Assignment, Change, Comparison, Constant, Loop, Orders, Part, unescaped};
