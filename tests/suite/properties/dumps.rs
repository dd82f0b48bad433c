//! The stages of wrong programs, and of chains nested in pairs.

use fastrand::Rng;
use slsfmt::Stage;

use super::{dumped, grammar, parses, seeds};

fn shown(text: &str, stage: Stage) -> String {
    dumped(text, stage, |_| {})
}

#[test]
fn a_tree_has_an_error_node_just_if_the_text_does_not_parse() {
    let slips =
        ["", "", "(", ")", "{", "}", "]", ";", "else", "<=", "'x'", "año", "@", "\"", "do", "1"];
    // Each dump of a wrong program searches for suggestions, which takes long in a long one.
    let short = (0..).map(grammar::tokens).filter(|tokens| tokens.len() < 25);
    for (seed, mut tokens) in seeds(300).zip(short) {
        let mut rng = Rng::with_seed(seed);
        let at = rng.usize(..tokens.len());
        tokens[at] = rng.choice(slips).unwrap();
        let text = tokens.join(" ") + " ;";
        let tree = shown(&text, Stage::Ast);
        assert_eq!(tree.contains("(Error"), !parses(&text), "{text}\n{tree}");
        let count = |start| tree.lines().filter(|line| line.trim().starts_with(start)).count();
        assert_eq!(count('('), count(')'), "{text}\n{tree}");
        assert!(shown(&text, Stage::Tokens).ends_with("<EOF>\n"), "{text}");
        assert!(shown(&text, Stage::Symbols).starts_with("VARIABLE"), "{text}");
        assert_eq!(shown(&text, Stage::Typed).contains("(Error"), !parses(&text), "{text}");
    }
}

#[test]
fn a_typed_tree_has_the_error_type_just_if_the_program_does_not_check() {
    let operands = ["1", "2.5", "true", "\"s\"", "[1]", "{f: 1}", "nothing", "print(1)", "-1"];
    let programs = crate::common::correct_programs();
    assert!(!shown("(r).f = 1;", Stage::Typed).contains("ERROR"));
    for seed in seeds(200) {
        let mut rng = Rng::with_seed(seed);
        let mut text = rng.choice(&programs).unwrap().clone();
        let digits: Vec<_> = text.match_indices(|each: char| each.is_ascii_digit()).collect();
        let Some((at, _)) = rng.choice(digits) else { continue };
        text.replace_range(at..=at, rng.choice(operands).unwrap());
        if parses(&text) {
            let report = slsfmt::check(&text, &Default::default());
            assert_eq!(
                shown(&text, Stage::Typed).contains(": ERROR"),
                !report.is_empty(),
                "{text}\n{report}"
            );
        }
    }
}

#[test]
fn a_binary_tree_has_the_same_leaves_and_a_node_for_each_operator() {
    let chains = ["(Or", "(And", "(Equality", "(Comparison", "(Sum", "(Product", "(Power"];
    for seed in seeds(300) {
        let text = grammar::tokens(seed).join(" ");
        let [flat, binary] =
            [false, true].map(|binary| dumped(&text, Stage::Ast, |wanted| wanted.binary = binary));
        let leaves = |tree: &str| -> Vec<String> {
            let lines = tree.lines().map(|line| line.trim().to_owned());
            lines.filter(|line| !line.starts_with(['(', ')'])).collect()
        };
        assert_eq!(leaves(&flat), leaves(&binary), "{text}");
        let lines: Vec<_> =
            binary.lines().map(|line| (line.len() - line.trim().len(), line.trim())).collect();
        for (at, &(depth, _)) in
            lines.iter().enumerate().filter(|(_, line)| chains.contains(&line.1))
        {
            let inside = lines[at + 1..].iter().take_while(|line| line.0 > depth);
            assert_eq!(
                inside.filter(|line| line.0 == depth + 2 && line.1 != ")").count(),
                3,
                "{text}"
            );
        }
    }
}
