//! The tables of mistakes in tests/: what is said of each.

use slsfmt::{Language, Options, Severity};

pub fn rows(table: &str) -> impl Iterator<Item = (&str, String)> {
    let rows = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split_once('\t').unwrap());
    rows.map(|(expected, program)| (expected, program.replace("\\n", "\n")))
}

#[test]
fn a_habit_gets_one_diagnostic_whose_headline_names_it() {
    for (words, program) in rows(include_str!("../habits.tsv")) {
        let report = slsfmt::lint(&program, &Options::default());
        let [only] = report.diagnostics() else { panic!("{program}\n{report}") };
        assert!(only.message(Language::English).contains(words), "{program}\n{report}");
        assert_ne!(only.message(Language::Spanish), only.message(Language::English));
        // Formatting gives the same error, and takes what only gets a warning.
        let refusal =
            slsfmt::format(&program, &Options::default()).err().map(|errors| errors.to_string());
        assert_eq!(refusal, (only.severity() == Severity::Error).then(|| report.to_string()));
    }
}

#[test]
fn a_planted_bug_gets_its_warning_and_its_near_miss_gets_none() {
    let mut wrong = String::new();
    for (code, program) in rows(include_str!("../bugs.tsv")) {
        let report = slsfmt::lint(&program, &Options::default());
        let codes: Vec<_> = report.diagnostics().iter().map(|each| each.code().as_str()).collect();
        if codes != Vec::from_iter((code != "quiet").then_some(code)) {
            wrong += &format!("{code}: {program}\n{report}\n");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn a_correct_program_gets_no_warning() {
    for program in crate::common::correct_programs() {
        assert_eq!(slsfmt::lint(&program, &Options::default()).to_string(), "", "{program}");
    }
}

#[test]
fn a_warning_says_what_does_happen() {
    for (words, program) in [
        ("cannot end", "i = 0; while (i < 3) print(i);"),
        ("never starts", "n = 0; while (n > 0) print(1);"),
        ("stops after its first round", "c = length(\"ab\") > 1; do print(1); while (NOT c);"),
        ("stops after its first round", "i = 10; do i--; while (i < 5);"),
        ("once this loop goes round", "n = 1; if (n > 1) while (n > 0) print(1);"),
        (
            "]: the condition tests `i`",
            "s = \"abc\"; j = 0; for (i = 0; i < length(s); j++) s = \"\";",
        ),
        ("gives `v[0]` its own value back", "v = [3, 1]; j = v[0]; v[0] = j;"),
        ("adds a field `edda` beside `edad`", "p = {edad: 1}; p.edda = 2; print(p);"),
    ] {
        let said = slsfmt::lint(program, &Options::default()).to_string();
        assert!(said.contains(words) && said.lines().count() == 1, "{program}\n{said}");
    }
}

#[test]
fn a_failure_is_shown_with_its_values() {
    let said = |program| slsfmt::lint(program, &Options::default()).to_string();
    assert!(
        said("v = [1, 2, 3]; for (i = 0; i < 4; i++) print(v[i]);")
            .ends_with("(`i` is 3 and `v` has 3 items)")
    );
    assert!(
        said("p = [{n: 0}]; i = 0; print(1 / p[i].n);").ends_with("(`p[i].n` is 0 and `i` is 0)")
    );
}

#[test]
fn spanish_says_e_before_the_sound_of_i() {
    let report = slsfmt::check("a = true + 1; b = 1 + true;", &Options::default());
    let messages: Vec<_> =
        report.diagnostics().iter().map(|each| each.message(Language::Spanish)).collect();
    assert!(messages[0].ends_with("BOOL e INT") && messages[1].ends_with("INT y BOOL"));
}

/// Each hash map has an order of its own, even within one process.
#[test]
fn the_same_program_always_gets_the_same_report() {
    let tangled =
        "a = \"Ana\"; b = \"ANA\"; print((a == \"ana\" ? a : b) == (b == \"ana\" ? b : \"ana\"));";
    let tables = [include_str!("../bugs.tsv"), include_str!("../habits.tsv")];
    for program in
        tables.into_iter().flat_map(rows).map(|(_, program)| program).chain([tangled.to_owned()])
    {
        let report = || slsfmt::lint(&program, &Options::default()).render("p", Language::English);
        let first = report();
        assert!((0..5).all(|_| report() == first), "{program}");
    }
}

/// The code and the headline of each error.
fn errors(program: &str) -> Vec<(&'static str, String)> {
    let report = slsfmt::check(program, &Options::default());
    let all = report.diagnostics().iter();
    all.map(|each| (each.code().as_str(), each.message(Language::English))).collect()
}

#[test]
fn an_unrelated_mistake_on_the_line_of_a_habit_hides_neither_and_changes_no_message() {
    let habits = [
        "print(len(w));",
        "print(w.length());",
        "w.push(1);",
        "x = abs(n);",
        "printf(\"a\");",
        "x = 1 < n < 3;",
        "print(\"a\", n);",
        "x := 1;",
        "x = n mod 2;",
        "x = {1, 2};",
        "x = null + 1;",
        "print(2,5);",
    ];
    let others = [
        "if (n) HABIT",
        "while (n + true > 1) HABIT",
        "for (i = 0; w[\"a\"] > 1; i++) HABIT",
        "if (n >= 2) HABIT",
        "if (n > 1 && n < 5) HABIT",
        "if (n >) n--; HABIT",
        "y = 1 + true; HABIT",
        "HABIT y = n.a;",
    ];
    for (habit, other) in habits.iter().flat_map(|habit| others.map(|other| (habit, other))) {
        let of = |line: &str| errors(&format!("n = 3; w = [1];\n{line}"));
        let mut apart = [of(habit), of(&other.replace("HABIT", "n++;"))].concat();
        let mut together = of(&other.replace("HABIT", habit));
        assert_eq!(apart.len(), 2, "{habit} {other}");
        apart.sort();
        together.sort();
        // `>=` is restated with `NOT` where the program does not all parse.
        let start =
            |(code, message): &(&'static str, String)| (*code, message.chars().take(24).collect());
        let starts = |all: &[_]| all.iter().map(start).collect::<Vec<(_, String)>>();
        assert_eq!(starts(&together), starts(&apart), "{habit} {other}");
    }
    let in_header = errors("w = [1]; if (len(w) > 1) x = 1 + true;");
    assert_eq!(in_header.iter().map(|each| each.0).collect::<Vec<_>>(), ["E0116", "E0201"]);
}

#[test]
fn the_failure_of_a_run_is_no_habit() {
    let program = "b = 0; if (true) x = true ? 1 / b :\n2;";
    let run =
        slsfmt::run(program, &Options::default(), 99, |_| std::ops::ControlFlow::Continue(()));
    assert!(run.unwrap_err().to_string().contains("E0402]: division by zero"));
}

/// Lint and the flow analysis take a few hundred statements at a time.
#[test]
fn no_warning_depends_on_where_a_long_program_is_cut() {
    let bugs = "a = 1; b = 2; a = b; b = a; if (a > b) c = 1; while (a < 9) { a++; c = true; } print(c * b);";
    let codes = |before: usize| {
        let report = slsfmt::lint(&("print(1);".repeat(before) + bugs), &Default::default());
        report.diagnostics().iter().map(|each| each.code()).collect::<Vec<_>>()
    };
    assert!(codes(0).len() > 2);
    (248..258).for_each(|before| assert_eq!(codes(before), codes(0), "{before}"));
}

#[test]
fn each_occurrence_of_a_habit_is_reported() {
    for line in ["a = len(v);", "a = sum(v);", "a = floor(1.5);", "printf(\"a\");", "a = v(0);"] {
        let report = slsfmt::check(&format!("v = [1];\n{line}\n{line}\n"), &Options::default());
        let lines: Vec<_> = report.diagnostics().iter().map(|each| each.start().line).collect();
        assert_eq!(lines, [2, 3], "{report}");
    }
    assert_eq!(errors("def sum(a, b):\n  return a + b\nprint(sum(1, 2));").len(), 1);
}

#[test]
fn a_message_speaks_only_of_what_is_there() {
    let cases = [
        ("run", "for (i = 0; i < 2; i++) break;", "SLS has no `break`", "no value"),
        ("run", "print(x);", "before this point", "branch"),
        ("run", "if (false) x = 1; print(x);", "branch", "before this point"),
        ("lint", "w = [[1]]; print(w[0][1]);", "`length(w[0]) - 1`", "length(v)"),
        (
            "lint",
            "printf(\"%d\", round(1.5));",
            "no `printf`: write `print(x)`",
            "write `print(round",
        ),
        ("lint", "print(`a`);", "«`»", "```"),
        ("lint", "x = 1; print(\"a\" x x);", "missing `+`", "try `+`"),
    ];
    for (mode, program, said, unsaid) in cases {
        let shown = crate::common::slsfmt(&[mode, "-"], program).stderr;
        let words: String = shown.lines().filter(|line| !line.contains(" fix")).collect();
        assert!(words.contains(said) && !words.contains(unsaid), "{shown}");
    }
    let symbols =
        crate::common::slsfmt(&["dump", "symbols", "-"], "int n = 2; print(len(\"ab\"));\nb = c;");
    let names: Vec<_> = symbols.stdout.lines().filter_map(|row| row.split(' ').next()).collect();
    assert_eq!(names, ["VARIABLE", "n", "b", "c"]);
}
