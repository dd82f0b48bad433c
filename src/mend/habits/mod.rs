//! The table of mistakes. In each row, a pattern, its message and its edit stand side by side.
//!
//! The first habit that matches wins, so the particular goes before the general. A habit's pattern
//! must match only what is surely a mistake, since it is tried at any error that it may explain.

mod assignments;
mod beginners;
mod blocks;
mod bodies;
mod branches;
mod calls;
mod causes;
mod comparisons;
mod concatenation;
mod declarations;
mod definitions;
mod lexical;
mod loops;
mod operands;
mod operators;
mod pasted;
mod printing;
mod records;
mod row;
mod template;
mod vectors;

pub use comparisons::or_equal;
pub use lexical::{block_comment, is_division};
pub use row::{NO_VALUE, Reach, Role, Row};

pub fn rows() -> impl Iterator<Item = &'static Row> {
    let tables = [
        pasted::ROWS,
        definitions::ROWS,
        declarations::ROWS,
        loops::ROWS,
        branches::ROWS,
        blocks::ROWS,
        printing::ROWS,
        calls::ROWS,
        records::ROWS,
        vectors::ROWS,
        operators::ROWS,
        comparisons::ROWS,
        assignments::ROWS,
        causes::ROWS,
        operands::ROWS,
        lexical::ROWS,
        beginners::ROWS,
    ];
    tables.into_iter().flatten()
}
