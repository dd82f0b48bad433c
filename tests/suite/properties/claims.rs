//! What a warning claims is held against what the program does when it runs.

use fastrand::Rng;
use slsfmt::{Code, Language, Options};

use super::seeds;
use super::witness::run_for;

const STARTS: [&str; 4] = ["0", "1", "3", "10"];
const CONDITIONS: [&str; 10] = [
    "i < n",
    "n > i",
    "i > n",
    "i != n",
    "NOT (i > n)",
    "i < length(s)",
    "ok",
    "NOT ok",
    "i < n AND ok",
    "true",
];
const STATEMENTS: [&str; 12] = [
    "i++;",
    "i--;",
    "n = n - 1;",
    "n++;",
    "j++;",
    "s = \"\";",
    "ok = NOT ok;",
    "if (j > 2) ok = false;",
    "j = 9 / i;",
    "i = n;",
    "i *= 1;",
    ";",
];

/// A loop that prints `round` each time its body runs, and is followed by `after`.
fn any_loop(rng: &mut Rng) -> String {
    let mut pick = |choices: &[&'static str]| *rng.choice(choices).unwrap();
    let (i, n, ok) = (pick(&STARTS), pick(&STARTS), pick(&["true", "false"]));
    let (condition, body) = (
        pick(&CONDITIONS),
        format!("{{ print(\"round\"); {} {} }}", pick(&STATEMENTS), pick(&STATEMENTS)),
    );
    let the_loop = match pick(&["while", "do", "for"]) {
        "while" => format!("while ({condition}) {body}"),
        "do" => format!("do {body} while ({condition});"),
        _ => format!("for (i = {i}; {condition}; {}) {body}", pick(&["i++", "i--", "j++"])),
    };
    let guard = pick(&["", "", "", "if (n > 2) "]);
    format!(
        "i = {i}; n = {n}; j = 0; ok = {ok}; s = \"abc\";\n{guard}{the_loop}\nprint(\"after\");"
    )
}

#[test]
fn a_loop_does_what_its_warning_says() {
    let mut checked = [0; 4];
    for program in seeds(300).map(|seed| any_loop(&mut Rng::with_seed(seed))) {
        let (printed, ending) = run_for(&program, 3000);
        let rounds = printed.matches("round").count();
        let is_endless =
            ending.is_err_and(|report| report.diagnostics()[0].code() == Code::TooManySteps);
        let claims = [
            ("cannot end", is_endless),
            ("never ends", is_endless),
            ("never starts", rounds == 0),
            ("stops after its first round", rounds == 1),
        ];
        for warning in slsfmt::lint(&program, &Options::default()).diagnostics() {
            let said = warning.message(Language::English);
            for (at, (_, is_true)) in
                claims.iter().enumerate().filter(|(_, (words, _))| said.contains(words))
            {
                assert!(is_true, "{said}\n{program}");
                checked[at] += 1;
            }
            let is_after_the_loop =
                warning.code() == Code::Unreachable && warning.start().line == 3;
            assert!(!(is_after_the_loop && printed.contains("after")), "{program}");
        }
    }
    assert!(checked.iter().all(|&count| count > 3), "{checked:?} claims prove little");
}

#[test]
fn a_condition_that_is_said_to_be_constant_is_so_for_every_value() {
    let (numbers, texts) = (
        ["0", "1", "1.0", "2", "-1", "1.5"],
        ["\"a\"", "\"\\a\"", "\"b\"", "\"\\n\"", "\"n\"", "\"\""],
    );
    let mut checked = 0;
    for mut rng in seeds(400).map(Rng::with_seed) {
        let values = if rng.bool() { numbers } else { texts };
        let mut test = || {
            let (operator, value) =
                (rng.choice(["<", ">", "==", "!="]).unwrap(), rng.choice(values).unwrap());
            let test = if rng.bool() {
                format!("x {operator} {value}")
            } else {
                format!("{value} {operator} x")
            };
            if rng.u8(..4) == 0 { format!("NOT ({test})") } else { test }
        };
        let (first, second) = (test(), test());
        let body =
            format!("x = v[i]; print({first} {} {second});", rng.choice(["AND", "OR"]).unwrap());
        let program =
            format!("v = [{}]; for (i = 0; i < length(v); i++) {{ {body} }}", values.join(", "));
        let (said, printed) =
            (slsfmt::lint(&program, &Options::default()).to_string(), run_for(&program, 3000).0);
        for (words, excluded) in
            [("no value makes this true", "true"), ("true for every value", "false")]
        {
            assert!(!(said.contains(words) && printed.contains(excluded)), "{said}\n{program}");
            checked += usize::from(said.contains(words));
        }
    }
    assert!(checked > 30, "{checked} claims prove little");
}

/// A value that is said to be lost can be changed, and the program prints the same.
#[test]
fn a_store_that_is_said_to_be_lost_is_never_seen() {
    let pieces = [
        "x = #;",
        "x = #;",
        "if (c) x = #;",
        "if (c) x = #; else x = #;",
        "print(x);",
        "x = x + #;",
        "c = NOT c;",
        "x = v[0]; x += #;",
        "x *= #;",
    ];
    let mut checked = 0;
    for mut rng in seeds(400).map(Rng::with_seed) {
        let mut lines: Vec<_> =
            (0..6).map(|_| rng.choice(pieces).unwrap().replace('#', "7")).collect();
        let (from, to) = (rng.usize(..3), rng.usize(3..6));
        if rng.bool() {
            lines[from].insert_str(0, "for (i = 0; i < 2; i++) { ");
            lines[to] += " }";
        }
        let end = rng.choice(["print(x);", "print(v);"]).unwrap();
        let program = format!("v = [2]; c = {}; x = 0;\n{}\n{end}", rng.bool(), lines.join("\n"));
        for warning in slsfmt::lint(&program, &Options::default()).diagnostics() {
            if matches!(warning.code(), Code::Overwritten | Code::ChangedCopy)
                && warning.start().line > 1
            {
                let mut changed: Vec<_> = program.lines().map(str::to_owned).collect();
                let (line, column) = (
                    &mut changed[warning.start().line as usize - 1],
                    warning.start().column as usize,
                );
                let Some(digit) = line[column..].find('7') else { continue };
                line.insert(column + digit, '9');
                assert_eq!(
                    run_for(&changed.join("\n"), 3000).0,
                    run_for(&program, 3000).0,
                    "{program}"
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 100, "{checked} claims prove little");
}
