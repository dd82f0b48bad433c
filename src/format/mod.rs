//! Tree to text. Only white space changes.
//!
//! Every token goes out through [`writer::Writer`], which first writes the comments that precede
//! it, so no construct can forget one. With a line width, [`groups`] says where a statement may
//! break, [`measure`] how much room each part needs, and [`printer`] where it does break.
//! [`rows`] and [`table`] read what the author typed.

mod alignment;
mod gaps;
mod groups;
mod items;
mod measure;
mod output;
mod parens;
mod printer;
mod ranges;
mod read_back;
mod rows;
mod spacing;
mod statement;
mod style;
mod table;
mod verbatim;
mod white_space;
mod writer;

pub use output::Output;
pub use parens::without_needless_parens;
pub use ranges::{Lines, Ranges};
pub use read_back::is_same_program;
#[cfg(feature = "cli")]
pub use style::Layout;
pub use verbatim::idle_directives;
pub use white_space::{gaps, smallest_edit};

use crate::options::Options;
use crate::syntax::Tree;

/// Adds the statements and comments of `tree`, which must have no syntax errors, to `output`.
pub fn format_tree(tree: &Tree, options: &Options, output: &mut Output) {
    let writer = writer::Writer::new(tree, options.into(), output);
    statement::Formatter::new(writer).statements(tree.top_level(), tree.end_of_input(), 0);
}
