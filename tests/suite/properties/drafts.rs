//! Several mistakes at once, often side by side.

use fastrand::Rng;
use slsfmt::ide::{Snapshot, fix_all};
use slsfmt::{Code, Options};

use super::seeds;
use super::slips::{Token, tokens};
use crate::common::{after_every_first_suggestion, correct_programs, printed};

/// A stretch of a correct program, and what a beginner types in its place.
struct Mistake {
    start: usize,
    right: String,
    typed: String,
}

/// The mistakes that can be made at `rest[0]`, each with its kind. `before` is the tokens up to there.
fn mistakes_at(program: &str, before: &[Token], rest: &[Token]) -> Vec<(&'static str, Mistake)> {
    let (start, word) = rest[0];
    let ahead = |count: usize| rest.get(count).map_or("", |token| token.1);
    let behind = |count: usize| before.len().checked_sub(count).map_or("", |at| before[at].1);
    let mut all = Vec::new();
    let mut add = |kind, count: usize, typed: &str| {
        let end = count.checked_sub(1).map_or(start, |last| rest[last].0 + rest[last].1.len());
        let right = program[start..end].to_owned();
        all.push((kind, Mistake { start, right, typed: typed.to_owned() }));
    };
    let margin = program[..start].rsplit('\n').next().unwrap();
    let starts_statement = margin.trim().is_empty() && ["", ";", "{", "}"].contains(&behind(1));
    if starts_statement && !["}", "else"].contains(&word) {
        add("comment", 0, &format!("// note\n{margin}"));
        add("comment", 0, &format!("/* note */\n{margin}"));
    }
    let uses = before.iter().filter(|token| token.1 == word).count();
    if uses == 0 && ahead(1) == "=" && ahead(3) == ";" && (starts_statement || behind(2) == "for") {
        add("declaration", 1, &format!("let {word}"));
        if ahead(2).parse::<u32>().is_ok() {
            add("declaration", 1, &format!("int {word}"));
        }
    }
    match word {
        "AND" => add("operator", 1, "&&"),
        "OR" => add("operator", 1, "||"),
        "NOT" => add("operator", 1, "!"),
        "!=" => ["<>", "!=="].into_iter().for_each(|typed| add("operator", 1, typed)),
        "==" => ["===", "="].into_iter().for_each(|typed| add("operator", 1, typed)),
        "*" => add("operator", 1, "×"),
        "-" => add("operator", 1, "–"),
        "print" => ["console.log", "println"].into_iter().for_each(|typed| add("call", 1, typed)),
        "length" if ahead(3) == ")" => {
            add("call", 1, "len");
            add("call", 4, &format!("{}.length", ahead(2)));
        }
        "else" if ahead(1) == "if" => add("elif", 2, "elif"),
        ";" if program[start..].starts_with(";\n") => add("lost `;`", 1, ""),
        ";" if behind(5) == "for" => add("wrong mark", 1, ","),
        ":" if ["{", ","].contains(&behind(2)) => add("wrong mark", 1, " ="),
        ")" | "]" | "}" => add("lost bracket", 1, ""),
        _ if word.len() > 3 && word.starts_with('"') && !word.contains('\\') => {
            let inside = word.trim_matches('"');
            add("quotes", 1, &format!("'{inside}'"));
            add("quotes", 1, &format!("“{inside}”"));
        }
        _ if uses > 1 && word.len() > 3 && word.bytes().all(|byte| byte.is_ascii_lowercase()) => {
            let mut letters = word.as_bytes().to_vec();
            letters.swap(1, 2);
            add("misspelt", 1, str::from_utf8(&letters).unwrap());
        }
        _ => {}
    }
    all
}

/// Three to six mistakes of different kinds, in order. Half of them lie as near as they can to the
/// one that was chosen before.
fn some_mistakes(program: &str, rng: &mut Rng) -> Vec<Mistake> {
    let all = tokens(program);
    let mut possible: Vec<_> =
        (0..all.len()).flat_map(|at| mistakes_at(program, &all[..at], &all[at..])).collect();
    let mut kinds: Vec<_> = possible.iter().map(|&(kind, _)| kind).collect();
    kinds.sort_unstable();
    kinds.dedup();
    rng.shuffle(&mut kinds);
    rng.shuffle(&mut possible);
    let mut chosen: Vec<Mistake> = Vec::new();
    for kind in kinds.into_iter().take(rng.usize(3..=6)) {
        let near = chosen.last().filter(|_| rng.bool()).map(|last| last.start);
        let is_free = |new: &Mistake| {
            let is_before =
                |one: &Mistake, other: &Mistake| one.start + one.right.len() <= other.start;
            chosen.iter().all(|old| is_before(old, new) || is_before(new, old))
        };
        let free =
            (0..possible.len()).filter(|&at| possible[at].0 == kind && is_free(&possible[at].1));
        let best = free.min_by_key(|&at| near.map(|near| near.abs_diff(possible[at].1.start)));
        chosen.extend(best.map(|at| possible.remove(at).1));
    }
    chosen.sort_by_key(|mistake| (mistake.start, mistake.right.len()));
    chosen
}

/// `program` with what `spelling` gives for each mistake.
fn spelt(program: &str, mistakes: &[Mistake], spelling: impl Fn(usize) -> String) -> String {
    let mut text = program.to_owned();
    for (at, mistake) in mistakes.iter().enumerate().rev() {
        text.replace_range(mistake.start..mistake.start + mistake.right.len(), &spelling(at));
    }
    text
}

fn without_spaces(text: &str) -> String {
    text.replace([' ', '\t'], "")
}

#[test]
fn fixing_a_draft_only_undoes_some_of_its_mistakes() {
    let (mut drafts, mut changed) = (0, 0);
    for (program, seed) in correct_programs().iter().cycle().zip(seeds(520)) {
        let mistakes = some_mistakes(program, &mut Rng::with_seed(seed));
        let with_undone = |undone: u32| {
            spelt(program, &mistakes, |at| match &mistakes[at] {
                mistake if undone >> at & 1 == 0 => mistake.typed.clone(),
                mistake if mistake.right.is_empty() => "# note\n".to_owned(),
                mistake => mistake.right.clone(),
            })
        };
        let draft = with_undone(0);
        let (fixed, report) = slsfmt::fix(&draft, &Options::default());
        let mut harmless =
            (0..1 << mistakes.len()).map(|undone| without_spaces(&with_undone(undone)));
        assert!(
            harmless.any(|text| text == without_spaces(&fixed)),
            "seed {seed}:\n{draft}\n{fixed}"
        );
        assert!(
            report.diagnostics().iter().all(|each| each.code() != Code::InternalFault),
            "{draft}"
        );
        drafts += 1;
        changed += usize::from(fixed != draft);
    }
    assert!(6 * changed >= 5 * drafts, "only {changed} of {drafts} drafts were changed");
}

#[test]
fn fixing_any_two_habits_in_a_row_only_respells() {
    let respellings = [
        ("//note", "#note"),
        ("&&", "AND"),
        ("elseif", "elif"),
        ("'", "\""),
        ("–", "-"),
        ("ﬁ", "fi"),
        ("\u{200B}", ""),
        (";", ""),
    ];
    let plain = |text: &str| {
        let undeclared =
            ["int ", "String "].iter().fold(text.to_owned(), |text, word| text.replace(word, ""));
        respellings
            .iter()
            .fold(without_spaces(&undeclared), |text, (typed, meant)| text.replace(typed, meant))
    };
    let habits = crate::mistakes::rows(include_str!("../../habits.tsv"));
    let programs: Vec<_> = habits.map(|(_, program)| program).collect();
    for first in &programs {
        crate::deadline::renew();
        for second in &programs {
            // The first comment is always mended, so no edits would mean that the gate has refused.
            let draft = format!("// note\n{first}\n{second}\n");
            let edits = fix_all(&Snapshot::new(draft.as_str().into(), Options::default()));
            let mut fixed = draft.clone();
            for edit in edits.iter().rev() {
                fixed.replace_range(edit.span.start as usize..edit.span.end as usize, &edit.text);
            }
            assert!(
                fixed.starts_with("# note") && plain(&fixed) == plain(&draft),
                "{draft}\n{fixed}"
            );
        }
    }
}

/// With `--nocapture` it prints the rates that docs/suggestions.md gives, and with `SHOW=1` each miss.
#[test]
fn the_first_suggestions_lead_nearly_every_draft_back() {
    let (mut drafts, mut finished, mut misled) = (0, 0, 0);
    for (program, seed) in correct_programs().iter().cycle().zip(seeds(260)) {
        let mistakes = some_mistakes(program, &mut Rng::with_seed(seed));
        let mended = after_every_first_suggestion(&spelt(program, &mistakes, |at| {
            mistakes[at].typed.clone()
        }));
        let is_finished = printed(&mended) == printed(program);
        if !is_finished && std::env::var_os("SHOW").is_some() {
            let changed = mended.lines().filter(|line| !program.contains(line));
            println!(
                "{}\n{}\n",
                Vec::from_iter(changed).join("\n"),
                slsfmt::lint(&mended, &Options::default())
            );
        }
        drafts += 1;
        finished += usize::from(is_finished);
        misled +=
            usize::from(!is_finished && slsfmt::lint(&mended, &Options::default()).is_empty());
    }
    println!("{drafts} drafts: {finished} finished, {misled} misled");
    assert!(1000 * finished >= 968 * drafts && 100 * misled <= drafts);
}

/// Statements whose habits touch. A comment may stand at each `·`.
const TOUCHING: [&str; 12] = [
    "b = a <= 8 // 2\n;· print(b);",
    "b = a >= 4,5;· print(b);",
    "if (a >= 4,5)· print(1);",
    "if (a + a) // 2 == 4 print(a);",
    "b = a\n// 2\n+ 1;· print(b);",
    "if (a > 9)\n    if (a > 0) print(1);\nelif (a > 1) print(2);",
    "if (a > 9) print(1);·\nelif (a > 1) print(2);",
    "int end = 5;· int End = 4;· print(end);",
    "if (·a > 0 &&· a <= 9 ||· !·false) print(a);",
    "int c =· a *· 2;· print(c);",
    "v = [·a,· 2];· print(v[0] <>· 4);",
    "print(a <=· 4 ?· 'yes' :· 'no');",
];

/// What the writer of [`TOUCHING`] meant by each habit that is not certain.
const MEANT: [(&str, &str); 8] = [
    ("// note", "# note"),
    ("if (a + a) // 2 == 4", "if ((a + a) / 2 == 4)"),
    ("// 2", "/ 2"),
    (",5", ".5"),
    ("\n    if (a > 0) print(1);\nelif", " { if (a > 0) print(1); } else if"),
    ("int End", "other"),
    ("int end", "end"),
    ("int c", "c"),
];

#[test]
fn fixing_keeps_the_meaning_where_habits_touch() {
    let fix = |text: &str| {
        let (fixed, report) = slsfmt::fix(text, &Options::default());
        assert!(
            report.diagnostics().iter().all(|each| each.code() != Code::InternalFault),
            "{text}"
        );
        fixed
    };
    let finished = |text: &str| {
        printed(&fix(&MEANT
            .iter()
            .fold(text.to_owned(), |text, (typed, meant)| text.replace(typed, meant))))
    };
    for seed in seeds(600) {
        let mut rng = Rng::with_seed(seed);
        let mut draft = format!("a = {};\n", rng.choice(["3", "4", "5", "4.25"]).unwrap());
        let statements = rng.choose_multiple(TOUCHING, 1 + seed as usize % 3);
        for piece in statements.join("\n").split('·') {
            draft.extend([piece, rng.choice(["", "", " // note\n", "\n// note\n"]).unwrap()]);
        }
        let meant = finished(&draft);
        assert!(meant.is_some(), "seed {seed}: {draft}");
        assert_eq!(finished(&fix(&draft)), meant, "seed {seed}: {draft}\n{}", fix(&draft));
    }
}
