//! Each stage of a program, as text.

mod outline;
mod symbols;
mod tac;
mod tokens;
mod trees;

use crate::analysis::Analysis;
use crate::diagnostics::Report;
use crate::limits::with_stack_for;
use crate::options::Options;
use crate::pipeline::sound_tree;

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Tokens { positions: bool },
    Ast,
    Typed,
    Dot,
    Symbols,
    Tac,
}

pub fn dump(text: &str, stage: Stage, options: &Options) -> Result<String, Report> {
    let parsed = || sound_tree(text, &Options { typecheck: false, ..options.clone() });
    let checked = || Analysis::sound(text, options.rules);
    with_stack_for(text.len(), || {
        Ok(match stage {
            Stage::Tokens { positions } => tokens::list(&parsed()?, positions),
            Stage::Ast => trees::s_expression(&outline::plain(&parsed()?)),
            Stage::Dot => trees::dot(&outline::plain(&parsed()?)),
            Stage::Typed => trees::s_expression(&outline::typed(&mut checked()?)),
            Stage::Symbols => symbols::table(&checked()?),
            Stage::Tac => tac::listing(&checked()?),
        })
    })
}
