//! Whatever the input, there is a result or a report, and never a panic.

use fastrand::Rng;
use slsfmt::{Diagnostic, Language, Options, Rules, Severity};

use super::{grammar, parses, seeds};

const FRAGMENTS: &[&str] = &[
    "if",
    "else",
    "do",
    "while",
    "for",
    "return",
    "print",
    "length",
    "a",
    "end",
    "1",
    "2.",
    "\"",
    "\\",
    "'",
    "“",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ";",
    ",",
    ":",
    "?",
    ".",
    "=",
    "<",
    "!",
    "&",
    "+",
    "-",
    "*",
    "/",
    "#",
    " ",
    "\n",
    "\r",
    "\t",
    "ñ",
    "😀",
    "\u{301}",
    "\u{1b}",
    "\u{FEFF}",
    "\u{A0}",
    "\0",
    "# fmt: off\n",
];

/// Whether both say the same at the same place, counted from either end of their texts.
fn is_same(old: &Diagnostic, new: &Diagnostic, old_text: &str, new_text: &str) -> bool {
    let rest = |each: &Diagnostic, text: &str| -> String {
        let lines = text.split_inclusive('\n').skip(each.start().line as usize - 1);
        lines.flat_map(str::chars).skip(each.start().column as usize - 1).collect()
    };
    old.message(Language::English) == new.message(Language::English)
        && old.start() == new.start()
        && rest(old, old_text) == rest(new, new_text)
}

fn survives(bytes: &[u8], seed: u64) {
    let mut options = Options::default();
    options.rules = if seed.is_multiple_of(2) { Rules::Classic } else { Rules::Course };
    options.remove_parens = seed.is_multiple_of(3);
    let text = String::from_utf8_lossy(bytes);
    let errors = slsfmt::check(&text, &options).error_count();
    assert_eq!(
        slsfmt::format(&text, &options).err().map_or(0, |report| report.error_count()),
        errors,
        "{text}"
    );
    let linted = slsfmt::lint(&text, &options);
    assert_eq!(linted.error_count(), errors, "{text}");
    let parsed = parses(&text);
    for each in linted.diagnostics() {
        for mended in each.suggestions().iter().map(|suggestion| suggestion.apply(&text).unwrap()) {
            let after = slsfmt::check(&mended, &options);
            let context = format!("{text}\n{mended}");
            assert!(
                !after.diagnostics().iter().any(|other| is_same(each, other, &text, &mended)),
                "{context}"
            );
            assert!(!parsed || parses(&mended), "{context}");
            // An error may have been waiting behind another error, but not behind a warning.
            assert!(
                each.severity() == Severity::Error || after.error_count() <= errors,
                "{context}"
            );
        }
    }
    let comments = |text: &str| text.matches('#').count();
    assert!(comments(&slsfmt::fix(&text, &options).0) >= comments(&text), "{text}");
    for report in slsfmt::format_file(bytes, &options).err().into_iter().chain([linted]) {
        let shown = report.render("fuzz.sls", Language::Spanish);
        assert!(
            !shown.contains("E0004")
                && !shown.contains(|each: char| each.is_control() && each != '\n'),
            "{shown}"
        );
    }
}

#[test]
fn no_suggestion_causes_a_syntax_error() {
    for text in ["end;", "for (True; True++ = 5.;) a;", r#""", "" print(True); return .5; a, b];"#]
    {
        (0..2).for_each(|seed| survives(text.as_bytes(), seed));
    }
}

#[test]
fn a_bracket_that_closes_nothing_does_not_pass_for_a_fix() {
    (0..2).for_each(|seed| survives(b"if (\"x\ny\" ++) do; (a[\"\" ++);", seed));
}

#[test]
fn a_ruler_of_foreign_operators_is_one_mistake() {
    for ruler in ["~~~~~~", "——————", "!!!"] {
        let report = slsfmt::check(&format!("a = 1;\n{ruler}\nb = 2;"), &Options::default());
        assert_eq!(report.error_count(), 1, "{ruler}");
    }
}

fn arbitrary_text(seed: u64, longest: usize) {
    let mut rng = Rng::with_seed(seed);
    let text: String = (0..rng.usize(..longest)).map(|_| *rng.choice(FRAGMENTS).unwrap()).collect();
    survives(text.as_bytes(), seed);
}

#[test]
fn arbitrary_text_never_panics() {
    // Most texts are short, since the search for suggestions grows with the square of the length.
    seeds(4000)
        .for_each(|seed| arbitrary_text(seed, if seed.is_multiple_of(100) { 30 } else { 8 }));
}

#[test]
#[ignore = "searches long texts for suggestions"]
fn long_arbitrary_text_never_panics() {
    seeds(500).for_each(|seed| arbitrary_text(seed, 30));
}

#[test]
fn arbitrary_bytes_never_panic() {
    for seed in seeds(2000) {
        let mut rng = Rng::with_seed(seed);
        let mark = rng.choice([&b""[..], b"\xFF\xFE", b"\xFE\xFF", b"\xEF\xBB\xBF", b"#"]).unwrap();
        let bytes: Vec<_> =
            mark.iter().copied().chain((0..rng.usize(..12)).map(|_| rng.u8(..))).collect();
        survives(&bytes, seed);
    }
}

fn damaged(mut tokens: Vec<&str>, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..rng.usize(1..3) {
        let at = rng.usize(..tokens.len());
        tokens[at] = if rng.bool() { "" } else { rng.choice(FRAGMENTS).unwrap() };
    }
    survives(tokens.join(" ").as_bytes(), seed);
}

#[test]
fn damaged_programs_never_panic() {
    let short = (0..).map(grammar::tokens).filter(|tokens| (4..20).contains(&tokens.len()));
    seeds(2000).zip(short).for_each(|(seed, tokens)| damaged(tokens, seed));
}

#[test]
#[ignore = "searches long texts for suggestions"]
fn long_damaged_programs_never_panic() {
    let long = (0..).map(grammar::tokens).filter(|tokens| tokens.len() >= 20);
    for (seed, tokens) in seeds(60).zip(long) {
        crate::deadline::renew();
        damaged(tokens, seed);
    }
}
