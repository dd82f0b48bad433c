//! Formatting changes nothing but white space, and once is enough.

use crate::oracle::pieces;
use crate::{formatted, grammar, layout_for, seeds};

#[track_caller]
fn assert_stable_and_whole(source: &str, seed: u64) -> String {
    let options = layout_for(seed);
    let once = formatted(source, &options);
    assert_eq!(formatted(&once, &options), once, "seed {seed}: {source}");
    let kept = |text| {
        let mut pieces = pieces(text);
        pieces.retain(|piece| !options.remove_parens || piece != "(" && piece != ")");
        pieces
    };
    assert_eq!(kept(&once), kept(source), "seed {seed}: {source}");
    assert!(slsfmt::format_file(source.as_bytes(), &options).is_ok(), "seed {seed}: {source}");
    once
}

#[test]
fn formatting_is_idempotent_and_keeps_tokens_and_comments_in_order() {
    for seed in seeds(1500) {
        let once = assert_stable_and_whole(&grammar::scattered(seed, false), seed);
        let lines = once.replace("\"x \n y\"", "string");
        assert!(once.ends_with('\n') && !once.starts_with('\n'), "seed {seed}");
        assert!(!["\n\n", " \n", "\t\n"].iter().any(|flaw| lines.contains(flaw)), "seed {seed}");
    }
}

#[test]
fn format_directives_may_sit_anywhere() {
    for seed in seeds(1500) {
        assert_stable_and_whole(&grammar::scattered(seed, true), seed);
    }
}

#[test]
fn a_comment_may_sit_in_any_gap() {
    for seed in seeds(48) {
        let tokens = grammar::tokens(seed);
        for (before, after) in (0..=tokens.len().min(120)).map(|gap| tokens.split_at(gap)) {
            for comment in [" # here\n", "\n# here\n"] {
                assert_stable_and_whole(&(before.join(" ") + comment + &after.join(" ")), seed);
            }
        }
    }
}

#[test]
fn the_white_space_of_the_input_does_not_matter() {
    for seed in seeds(500) {
        let (tokens, options) = (grammar::tokens(seed), layout_for(seed));
        assert_eq!(
            formatted(&tokens.join(" "), &options),
            formatted(&tokens.join("\r\n\t"), &options)
        );
    }
}
