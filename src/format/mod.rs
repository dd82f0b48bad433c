//! Tree to text. Only white space changes.
//!
//! Every token goes out through [`writer::Writer`], which first writes the comments that precede
//! it, so no construct can forget one.

mod expression;
mod output;
mod parens;
mod statement;
mod style;
mod verbatim;
mod writer;

pub use output::Output;
pub use parens::without_needless_parens;

use crate::options::Options;
use crate::syntax::Tree;

/// Adds the statements and comments of `tree`, which must have no syntax errors, to `output`.
pub fn format_tree(tree: &Tree, options: &Options, output: &mut Output) {
    let mut writer = writer::Writer::new(tree, options, output);
    writer.statements(tree.top_level(), tree.end_of_input(), 0);
    writer.finish();
}
