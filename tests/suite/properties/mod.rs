//! Properties of generated programs. Seeds are fixed; `SEEDS=50` runs fifty times as many.

mod claims;
mod drafts;
mod dumps;
mod ebnf;
mod edited;
mod edits;
pub mod grammar;
mod layout;
mod oracle;
mod parens;
mod respelling;
mod robustness;
mod silencing;
mod slips;
mod trails;
mod typed;
mod witness;

use std::ops::Range;

use slsfmt::{DumpOptions, Indent, Options, Stage, Style};

fn seeds(count: u64) -> Range<u64> {
    crate::deadline::renew();
    0..count * std::env::var("SEEDS").map_or(1, |factor| factor.parse().unwrap())
}

/// The seed's bits pick the options, and the rest of it the style and the width.
fn layout_for(seed: u64) -> Options {
    crate::deadline::renew();
    let mut options = Options::default();
    options.typecheck = false;
    options.style = [Style::Classic, Style::Course, Style::Modern][seed as usize % 3];
    options.keep_blank_lines = Some(seed & 1 != 0);
    options.set_flat_else_if(seed & 2 != 0);
    options.set_indent(if seed & 4 == 0 {
        Indent::Tab
    } else {
        Indent::Spaces(3.try_into().unwrap())
    });
    options.keep_rows = Some(seed % 5 < 3);
    options.remove_parens = seed & 8 != 0;
    options.line_width = Some(if seed & 48 == 0 { 0 } else { (seed * 7 % 61) as u32 + 1 });
    options
}

#[track_caller]
fn formatted(source: &str, options: &Options) -> String {
    slsfmt::format(source, options).unwrap_or_else(|report| panic!("{report}\nin {source}"))
}

fn parses(text: &str) -> bool {
    let mut options = Options::default();
    options.typecheck = false;
    slsfmt::check(text, &options).is_empty()
}

/// As much of a stage as there is.
fn dumped(text: &str, stage: Stage, choose: impl FnOnce(&mut DumpOptions)) -> String {
    let mut wanted = DumpOptions::default();
    wanted.partial = true;
    choose(&mut wanted);
    let mut shown = String::new();
    let _ = slsfmt::dump_with(text, stage, &Options::default(), &wanted, |piece| {
        shown += piece;
        std::ops::ControlFlow::Continue(())
    });
    shown
}
