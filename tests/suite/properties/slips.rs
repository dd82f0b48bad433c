//! One slip at a time, put into correct programs: the first suggestion leads back to the program.

use std::collections::BTreeMap;

use fastrand::Rng;
use slsfmt::{Language, Options};

use super::seeds;
use crate::common::{correct_programs, printed};

/// A token, as its offset and its text.
pub type Token<'t> = (usize, &'t str);

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut all, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let is_in_word =
            |each: char| each.is_alphanumeric() || each == '.' && first.is_ascii_digit();
        let length = match first {
            '#' => rest.find('\n').unwrap_or(rest.len()),
            '"' => {
                (1..rest.len())
                    .find(|&at| rest.as_bytes()[at] == b'"' && rest.as_bytes()[at - 1] != b'\\')
                    .unwrap()
                    + 1
            }
            _ if first.is_alphanumeric() => rest.find(|each| !is_in_word(each)).unwrap(),
            _ => {
                1 + usize::from(
                    ["==", "!=", "+=", "-=", "*=", "/=", "++", "--"]
                        .iter()
                        .any(|pair| rest.starts_with(pair)),
                )
            }
        };
        all.extend((first != '#').then(|| (text.len() - rest.len(), &rest[..length])));
        rest = rest[length..].trim_start();
    }
    all
}

/// Each kind of slip that `token` allows, and what is typed in its place.
fn slips_of(token: &str, rng: &mut Rng) -> Vec<(&'static str, String)> {
    let (mut slips, lost) = (Vec::new(), String::new);
    match token {
        ";" => slips.extend([
            ("lost `;` or `,`", lost()),
            ("wrong mark", rng.choice([":", ",", "."]).unwrap().to_owned()),
        ]),
        "," => slips.extend([("lost `;` or `,`", lost()), ("wrong mark", ";".to_owned())]),
        "{" | "}" => slips.extend([("lost brace", lost()), ("extra brace", token.repeat(2))]),
        "(" | "[" => slips.extend([("lost bracket", lost()), ("extra bracket", token.repeat(2))]),
        ")" | "]" => slips.extend([
            ("lost bracket", lost()),
            ("extra bracket", token.repeat(2)),
            ("wrong mark", if token == ")" { "]" } else { ")" }.to_owned()),
        ]),
        "AND" | "OR" | "NOT" | "!=" | "==" | "print" | "length" => {
            let words = [
                ("AND", "&&"),
                ("OR", "||"),
                ("NOT", "!"),
                ("!=", "<>"),
                ("==", "="),
                ("print", "println"),
                ("length", "len"),
            ];
            slips.push((
                "foreign word",
                words.iter().find(|(own, _)| *own == token).unwrap().1.to_owned(),
            ));
        }
        _ if token.starts_with('"') => {
            slips.push((
                "lost quote",
                if rng.bool() { &token[1..] } else { &token[..token.len() - 1] }.to_owned(),
            ));
        }
        _ => {}
    }
    if token.len() > 3 && token.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        let (mut letters, at) = (token.as_bytes().to_vec(), rng.usize(1..token.len() - 1));
        match rng.u8(..3) {
            0 => letters.swap(at, at + 1),
            1 => _ = letters.remove(at),
            _ => letters.insert(at, letters[at]),
        }
        slips.push(("misspelt", String::from_utf8(letters).unwrap()));
    }
    slips
}

#[derive(Default)]
struct Score {
    slips: usize,
    alone: usize,
    restored: usize,
}

/// With `--nocapture` it prints the rates that docs/suggestions.md gives, and with `SHOW=1` each miss.
#[test]
fn the_first_suggestion_gives_the_program_back_and_fixing_does_no_harm() {
    let (options, mut scores) = (Options::default(), BTreeMap::<_, Score>::new());
    for (program, seed) in
        correct_programs().iter().flat_map(|program| seeds(4).map(move |seed| (program, seed)))
    {
        let (mut rng, expected) = (Rng::with_seed(seed), printed(program));
        let mut by_kind = BTreeMap::<_, Vec<_>>::new();
        for (at, token) in tokens(program) {
            for (kind, typed) in slips_of(token, &mut rng) {
                by_kind
                    .entry(kind)
                    .or_default()
                    .push([&program[..at], &typed, &program[at + token.len()..]].concat());
            }
        }
        for (kind, slipped) in by_kind {
            let slipped = rng.choice(slipped).unwrap();
            let report = slsfmt::check(&slipped, &options);
            let Some(first) = report.diagnostics().first() else { continue };
            let shown = report.render("slipped", Language::English);
            for mended in first.suggestions().iter().map(|each| each.apply(&slipped).unwrap()) {
                assert!(
                    slsfmt::check(&mended, &options).error_count() < report.error_count(),
                    "{shown}"
                );
            }
            let fixed = slsfmt::fix(&slipped, &options).0;
            assert!(fixed == slipped || printed(&fixed) == expected, "{shown}");
            let best = first.suggestions().first().and_then(|best| best.apply(&slipped));
            let is_restored = best.is_some_and(|mended| printed(&mended) == expected);
            for score in [kind, "all"] {
                let score = scores.entry(score).or_default();
                score.slips += 1;
                score.alone += usize::from(report.error_count() == 1);
                score.restored += usize::from(is_restored);
            }
            if !is_restored && std::env::var_os("SHOW").is_some() {
                println!("{shown}");
            }
        }
    }
    for (kind, Score { slips, alone, restored }) in scores {
        let [alone, restored] = [alone, restored].map(|count| 100.0 * count as f64 / slips as f64);
        println!("{kind:16} {slips:6} slips, one error {alone:5.1}%, restored {restored:5.1}%");
        // Each is within a point of the score, so that a real loss fails.
        let least = match kind {
            "lost bracket" => 97.5,
            "wrong mark" => 98.5,
            _ => 99.0,
        };
        assert!(alone >= 99.0 && restored >= least, "{kind}");
    }
}
