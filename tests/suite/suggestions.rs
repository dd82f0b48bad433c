//! What is suggested for each mistake in tests/suggestions.tsv, and what `lint --fix` makes of it.

use slsfmt::{Language, Options};

use crate::common::{Sandbox, slsfmt};

#[test]
fn a_mistake_gets_its_edit_and_only_a_certain_one_is_applied() {
    let options = Options::default();
    for row in include_str!("../suggestions.tsv").lines().filter(|line| !line.starts_with('#')) {
        let cells: Vec<_> = row.split('\t').map(|cell| cell.replace('⏎', "\n")).collect();
        let [confidence, program, mended] = &cells[..] else { panic!("{row}") };
        let report = slsfmt::lint(program, &options);
        let shown = report.render("row", Language::English);
        let first = &report.diagnostics()[0];
        let best = first.suggestions().first().unwrap_or_else(|| panic!("{shown}"));
        assert_eq!(best.apply(program).as_ref(), Some(mended), "{shown}");
        assert_eq!(best.is_certain(), confidence == "certain", "{shown}");
        assert!(
            first
                .help(Language::English)
                .is_none_or(|help| !first.message(Language::English).contains(&help)),
            "{shown}"
        );
        let expected = if best.is_certain() { mended } else { program };
        assert_eq!(&slsfmt::fix(program, &options).0, expected, "{shown}");
    }
}

#[test]
fn fixing_leaves_alone_what_has_two_readings() {
    for program in [
        "n = 3; f = n!; print(f);",
        "let x = 1; if (x > 0) { let x = 2; } print(x);",
        "x = 1; if (x > 0) { int x = 2; print(x); } print(x);",
        "let n = 7; print(n / 2);",
        "int n = 7; n = n * 1.5; print(n);",
        "char c = 'a' + 1; print(c);",
        "s = \"uno;\nprint(\"a && b // c!\");\nprint(\"d <= e\");",
        "$n = 1; print(\"$n\");",
    ] {
        assert_eq!(slsfmt::fix(program, &Options::default()).0, program);
    }
}

#[test]
fn no_suggestion_deletes_a_comment() {
    let report = slsfmt::check("v = [1];\nprint(len( # cuenta\n v));", &Options::default());
    assert!(report.diagnostics()[0].suggestions().is_empty());
}

#[test]
fn an_extra_brace_is_blamed_where_it_stands_and_the_mended_line_is_shown() {
    let program = "for (i = 0; i < 2; i++) {\n    if (i > 0) {\n        print(i);\n    }}\n    print(0);\n}\n";
    let sandbox = Sandbox::with(&[("input", program)]);
    let run = sandbox.slsfmt(&["-c", "input", "-o", "output"]).fails(1, "--> input:4:6");
    assert!(run.stderr.contains("= likely fix: remove `}`\n4 |     }\n"), "{}", run.stderr);
}

#[test]
fn json_gives_the_edits() {
    let run =
        slsfmt(&["lint", "--quiet", "--output-format", "json", "-"], "é = 1;\nprint(é <= 2.5);");
    let diagnostics: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
    let edit = |from: u32, to: u32, text: &str| serde_json::json!({"line": 2, "column": from, "end_line": 2, "end_column": to, "text": text});
    let suggestion = serde_json::json!({
        "title": "write `NOT (é > 2.5)`",
        "confidence": "certain",
        "edits": [edit(7, 7, "NOT ("), edit(9, 11, ">"), edit(15, 15, ")")],
    });
    assert_eq!(diagnostics[1]["suggestions"], serde_json::json!([suggestion]));
}

/// Were each round to mend only what is shown, this would take many minutes.
#[test]
fn fixing_mends_a_flood_of_errors_around_one_that_fails_its_trial() {
    let flood = |end: &str| format!("print(x){end}\n").repeat(20_000);
    let stubborn = "y = 'a' * 2;\nw = 2 ** 2 + true;\n";
    let program = format!("x = 1;\n{}{stubborn}{}", flood(""), flood(""));
    let expected = format!("x = 1;\n{}{}{}", flood(";"), stubborn.replace('\'', "\""), flood(";"));
    assert!(slsfmt::fix(&program, &Options::default()).0 == expected);
}
