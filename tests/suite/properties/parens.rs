//! `--remove-parens`, judged by `dump ast`.

use super::oracle::pieces;
use super::{formatted, grammar, layout_for, seeds};

const REMOVING: u64 = 8;
const OWNERS: [&str; 6] = ["if", "while", "for", "print", "length", "capitalizar"];

/// `None` if the text does not parse.
fn tree(text: &str) -> Option<String> {
    let mut tree = String::new();
    let result = slsfmt::dump(text, slsfmt::Stage::Ast, &Default::default(), |piece| {
        tree += piece;
        std::ops::ControlFlow::Continue(())
    });
    result.ok().map(|()| tree)
}

#[test]
fn the_tree_stays_the_same_and_no_comment_is_lost() {
    for seed in seeds(150) {
        let source = grammar::scattered(seed, false);
        let bare = formatted(&source, &layout_for(seed | REMOVING));
        assert_eq!(tree(&bare).unwrap(), tree(&source).unwrap(), "seed {seed}");
        let comments = |text| {
            pieces(text).into_iter().filter(|piece| piece.starts_with('#')).collect::<Vec<_>>()
        };
        assert_eq!(comments(&bare), comments(&source), "seed {seed}");
    }
}

#[test]
fn no_removable_pair_is_left() {
    let mut pairs_tried = 0;
    for seed in seeds(150) {
        let tokens = pieces(&formatted(&grammar::tokens(seed).join(" "), &layout_for(REMOVING)));
        let whole = tree(&tokens.join(" "));
        let mut open = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            open.extend((token == "(").then_some(at));
            let Some(opening) = open.pop_if(|_| token == ")") else { continue };
            let without = [&tokens[..opening], &tokens[opening + 1..at], &tokens[at + 1..]]
                .concat()
                .join(" ");
            // The pair of a header or a call is part of its grammar.
            let is_required = opening > 0
                && OWNERS.iter().any(|word| tokens[opening - 1].eq_ignore_ascii_case(word));
            if !is_required && slsfmt::check(&without, &layout_for(0)).is_empty() {
                pairs_tried += 1;
                // `a, (b = 1)` keeps its pair, because without it the list is an error.
                let makes_an_error =
                    || slsfmt::check(&without, &Default::default()).to_string().contains("E0215");
                assert!(
                    tree(&without) != whole || tokens[opening - 1] == "," && makes_an_error(),
                    "seed {seed}: {without}"
                );
            }
        }
    }
    assert!(pairs_tried > 100, "only {pairs_tried} pairs");
}

#[test]
fn the_verdict_stays_the_same() {
    let long_row = format!("v{}=1;a=(v{})[0][0];", "[0]".repeat(1000), "[0]".repeat(998));
    let too_long_if_merged = format!("a=(v{})[0][0];", "[0]".repeat(999));
    let small = seeds(20_000).map(grammar::tokens).filter(|tokens| tokens.len() < 25);
    let programs = small.map(|tokens| format!("a=1;b=[1];{}", tokens.join(" ")));
    for source in programs.chain([long_row, too_long_if_merged]) {
        let bare = formatted(&source, &layout_for(REMOVING));
        for rules in [slsfmt::Rules::Classic, slsfmt::Rules::Course] {
            let mut options = slsfmt::Options::default();
            options.rules = rules;
            let [before, after] =
                [&source, &bare].map(|text| slsfmt::check(text, &options).is_empty());
            assert_eq!(before, after, "{rules:?}: {source}");
        }
    }
}

#[test]
fn a_comment_inside_a_pair_never_becomes_a_directive() {
    for source in [
        "(\n# fmt: off\na) = 1; b  =  2;",
        "( # fmt: off\na) = 1; b  =  2;",
        "b  =  2; (( # fmt: skip\na)) = 1;",
    ] {
        assert!(formatted(source, &layout_for(REMOVING)).contains("b = 2;"), "{source}");
    }
}
