//! Saying the same in other words leaves lint's codes as they were.

use fastrand::Rng;
use slsfmt::{Code, Options};

use super::seeds;
use super::slips::{Token, tokens};
use crate::common::correct_programs;
use crate::mistakes::rows;

const RESERVED: [&str; 17] = [
    "for",
    "while",
    "do",
    "if",
    "else",
    "return",
    "AND",
    "OR",
    "NOT",
    "true",
    "false",
    "res",
    "print",
    "length",
    "capitalizar",
    "colineales",
    "multiplicacionEscalar",
];

fn codes(program: &str) -> Vec<&'static str> {
    let mut codes: Vec<_> = slsfmt::lint(program, &Options::default())
        .diagnostics()
        .iter()
        .map(|each| each.code().as_str())
        .collect();
    codes.sort_unstable();
    codes
}

/// The program as the formatter lays it out with no needless parentheses, if it parses.
fn bare(program: &str) -> Option<String> {
    let mut options = Options::default();
    (options.remove_parens, options.typecheck) = (true, false);
    slsfmt::format(program, &options).ok()
}

fn is_name(token: &str) -> bool {
    token.starts_with(char::is_alphabetic) && !RESERVED.contains(&token)
}

/// The text of the tokens from `first` to `last`, and the program with `new` in its place.
fn replaced(program: &str, run: &[Token], new: impl FnOnce(&str) -> String) -> String {
    let (start, end) = (run[0].0, run[run.len() - 1].0 + run[run.len() - 1].1.len());
    [&program[..start], &new(&program[start..end]), &program[end..]].concat()
}

fn with_needless_parens(program: &str, rng: &mut Rng) -> String {
    let (mut text, expected) = (program.to_owned(), bare(program));
    for _ in 0..24 {
        let all = tokens(&text);
        let run = &all[rng.usize(..all.len())..];
        let candidate =
            replaced(&text, &run[..rng.usize(1..=run.len().min(7))], |code| format!("({code})"));
        if bare(&candidate) == expected {
            text = candidate;
        }
    }
    text
}

/// Rewrites the runs of tokens that `rewrite` takes, given with one neighbour on either side.
fn rewritten(
    program: &str,
    length: usize,
    mut rewrite: impl FnMut(&[&str]) -> Option<String>,
) -> String {
    let (all, mut text) = (tokens(program), program.to_owned());
    for window in all.windows(length + 2).rev() {
        let words: Vec<_> = window.iter().map(|&(_, word)| word).collect();
        if let Some(new) = rewrite(&words) {
            text = replaced(&text, &window[1..=length], |_| new);
        }
    }
    text
}

fn with_other_updates(program: &str, rng: &mut Rng) -> String {
    rewritten(program, 2, |words| match *words {
        [";" | "{" | ")" | "else" | "do", name, update @ ("++" | "--"), ";" | ")"]
            if is_name(name) =>
        {
            let sign = &update[..1];
            rng.choice([
                format!("{name} {sign}= 1"),
                format!("{name} = {name} {sign} 1"),
                format!("{update}{name}"),
            ])
        }
        _ => None,
    })
}

fn with_comparisons_mirrored(program: &str) -> String {
    let is_edge = |word: &str| ["(", ")", ";", "AND", "OR", "?"].contains(&word);
    let is_operand =
        |word: &str| word.starts_with(|each: char| each.is_alphanumeric() || each == '"');
    rewritten(program, 3, |words| {
        let mirrored = [("<", ">"), (">", "<"), ("==", "=="), ("!=", "!=")]
            .iter()
            .find(|(operator, _)| *operator == words[2])?
            .1;
        (is_edge(words[0])
            && is_edge(words[4])
            && words[4] != "("
            && is_operand(words[1])
            && is_operand(words[3]))
        .then(|| format!("{} {mirrored} {}", words[3], words[1]))
    })
}

fn renamed(program: &str) -> String {
    let mut text = program.to_owned();
    for (at, _) in tokens(program).into_iter().rev().filter(|&(_, word)| is_name(word)) {
        text.insert(at, 'z');
    }
    text
}

#[test]
fn other_words_for_the_same_code_get_the_same_warnings() {
    // These are about how the code is spelt, and parentheses or another name are their cure.
    let about_spelling = [
        Code::SurprisingPower,
        Code::ReversedOperator,
        Code::DecimalComma,
        Code::ForeignWord,
        Code::BestLeftBehind,
    ]
    .map(Code::as_str);
    let planted = rows(include_str!("../../bugs.tsv")).filter(|(code, program)| {
        !about_spelling.contains(code)
            && !program.contains(['^', '#'])
            && !program.contains("000000")
    });
    let programs: Vec<_> = planted.map(|(_, program)| program).chain(correct_programs()).collect();
    let mut changed = 0;
    for program in &programs {
        let expected = codes(program);
        let mut others = vec![with_comparisons_mirrored(program), renamed(program)];
        for mut rng in seeds(1).map(Rng::with_seed) {
            others.extend([
                with_needless_parens(program, &mut rng),
                with_other_updates(program, &mut rng),
            ]);
        }
        for other in others.iter().filter(|&other| other != program) {
            assert_eq!(codes(other), expected, "{other}");
            changed += 1;
        }
    }
    assert!(changed > 2 * programs.len());
}
