//! Properties of generated programs. Seeds are fixed; `SEEDS=50` runs fifty times as many.

#[path = "../common/mod.rs"]
mod common;
mod grammar;
mod layout;
mod oracle;
mod parens;
mod robustness;
mod typed;
mod witness;

use std::ops::Range;

use slsfmt::{Indent, Options, Style};

fn seeds(count: u64) -> Range<u64> {
    0..count * std::env::var("SEEDS").map_or(1, |factor| factor.parse().unwrap())
}

/// Each run of sixteen seeds goes through every combination of the layout options.
fn layout_for(seed: u64) -> Options {
    let mut options = Options::default();
    options.typecheck = false;
    options.style = if seed & 1 == 0 { Style::Classic } else { Style::Course };
    options.flat_else_if = seed & 2 != 0;
    options.indent =
        if seed & 4 == 0 { Indent::Tab } else { Indent::Spaces(3.try_into().unwrap()) };
    options.remove_parens = seed & 8 != 0;
    options
}

#[track_caller]
fn formatted(source: &str, options: &Options) -> String {
    slsfmt::format(source, options).unwrap_or_else(|report| panic!("{report}\nin {source}"))
}
