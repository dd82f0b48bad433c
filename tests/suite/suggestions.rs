//! What is suggested for each mistake in tests/suggestions.tsv, and what `lint --fix` makes of it.

use slsfmt::{Language, Options};

use crate::common::{Sandbox, after_every_first_suggestion, printed, slsfmt};

#[test]
fn a_mistake_gets_its_edit_and_only_a_certain_one_is_applied() {
    let options = Options::default();
    for row in include_str!("../suggestions.tsv").lines().filter(|line| !line.starts_with('#')) {
        let cells: Vec<_> = row.split('\t').map(|cell| cell.replace('⏎', "\n")).collect();
        let [confidence, program, mended, fixed @ ..] = &cells[..] else { panic!("{row}") };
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
        let expected = fixed.first().unwrap_or(if best.is_certain() { mended } else { program });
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
        "$a = 7; $b = 2; print($a / $b);",
        "double base = 2.5, altura = 3; print(altura / 2);",
        "n = 5; for (int i = 0, n = 3; i < n; i++) print(i); print(n);",
        "for (int i = 0; i < 3; i++) print(i); print(i);",
        "x = 1; while (x < 3) { int n = x; print(n / 2); x += 0.5; }",
        "let a = [1, 2]; let r = {v: a}; a[0] = 9; print(r);",
        "for (i = 3; i > 0; –i) print(i);",
        "i = 3; while (i > 0) { i–\nprint(i); }",
        "x = 0; x += 1 while (x < 10);",
        "x = 0; x += 1\nwhile (x < 10);",
        "i = 1; print('a' + i);",
        "c = 'a'; print(c + 1);",
        "n = 3; x = 10 REM n\nprint(x);",
        "t = 1; t -= 2do;",
        "r = {a: 1}}; print(r);",
        "x = 9; x %= 5 – 1;",
        "print(7 ÷ 2);",
        "x = 7\n  // 2;\nprint(x);",
        "r = {\n  a = 1\n};",
        "-- nota\nprint(1);",
        "Nota: usar && o 'ambos'\nprint(1);",
    ] {
        assert_eq!(slsfmt::fix(program, &Options::default()).0, program);
    }
}

#[test]
fn fixing_mends_each_part_on_its_own_terms() {
    for (draft, fixed) in [
        (
            "// notas\nint a = 7;\nint b = 8;\nfloat m = (a + b) / 2;\nprint(m);",
            "# notas\na = 7;\nb = 8;\nfloat m = (a + b) / 2;\nprint(m);",
        ),
        ("a = 3 && 1; print(a² // 2);", "a = 3 AND 1; print(a² // 2);"),
        ("x = 9 – 2; x %= 5;", "x = 9 - 2; x %= 5;"),
        ("x = 1\r\n// nota\r\nconsole.log(x);", "x = 1\n// nota\nconsole.log(x);"),
    ] {
        assert_eq!(slsfmt::fix(draft, &Options::default()).0, fixed);
    }
}

#[test]
fn fixing_lists_each_edit_at_its_line_unless_it_is_quiet() {
    let draft = "/* uno\ndos */\nint n = 1\nprint(n > 0 && n <= 8);\n";
    let sandbox = Sandbox::with(&[("a.sls", draft), ("b.sls", draft)]);
    let listed = "a.sls:1: fixed: replace `/* uno …` with `# uno …`\n\
                  a.sls:3: fixed: insert `;`\n\
                  a.sls:3: fixed: remove `int`\n\
                  a.sls:4: fixed: replace `&&` with `AND`\n\
                  a.sls:4: fixed: write `n < 9` in place of `n <= 8`\n";
    let run = sandbox.slsfmt(&["lint", "--fix", "a.sls"]);
    let mut lines: Vec<_> = run.stderr.split_inclusive('\n').collect();
    assert!(lines.pop().unwrap().starts_with("files checked: 1, mended: 1"));
    lines.sort_unstable();
    assert_eq!(lines.concat(), listed);
    assert_eq!(sandbox.slsfmt(&["lint", "--fix", "--quiet", "b.sls"]).success(), "");
}

#[test]
fn no_suggestion_deletes_a_comment() {
    let mended = |program: &str| {
        let report = slsfmt::check(program, &Options::default());
        report.diagnostics()[0].suggestions().first().and_then(|best| best.apply(program))
    };
    let kept = "v = [1];\nprint(length( # cuenta\n v));";
    assert_eq!(mended(&kept.replace("length", "len")).as_deref(), Some(kept));
    assert_eq!(mended("print(\"a\", # uno\n 1);"), None);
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
fn fixing_mends_a_flood_of_errors_around_some_that_are_not_certain() {
    let flood = |end: &str| format!("print(x){end}\n").repeat(20_000);
    let stubborn = "y = 'a' * 2;\nw = 2 ** 2 + true;\n";
    let program = format!("x = 1;\n{}{stubborn}{}", flood(""), flood(""));
    let expected = format!("x = 1;\n{}{stubborn}{}", flood(";"), flood(";"));
    assert!(slsfmt::fix(&program, &Options::default()).0 == expected);
}

/// Were either quadratic, this would take many minutes.
#[test]
fn a_megabyte_of_comments_or_of_comparisons_on_one_line_is_linear() {
    let comments = "/* c */ ".repeat(125_000);
    let (fixed, _) = slsfmt::fix(&comments, &Options::default());
    assert!(fixed == comments[8..].to_owned() + "# c ");
    let chain = format!("x = 1; print(x{});", " < x".repeat(250_000));
    assert_eq!(slsfmt::check(&chain, &Options::default()).error_count(), 1);
}

#[test]
fn the_first_suggestions_lead_each_written_draft_to_its_output() {
    for draft in include_str!("../drafts.txt").split("\n=== ").skip(1) {
        let (_title, rest) = draft.split_once('\n').unwrap();
        let (program, output) = rest.split_once("---\n").unwrap();
        let mended = after_every_first_suggestion(program);
        assert_eq!(
            printed(&mended).as_deref().map(str::trim_end),
            Some(output.trim_end()),
            "{mended}"
        );
    }
}

#[test]
fn where_no_reading_keeps_what_was_written_nothing_is_offered() {
    for program in [
        "x = 21%; print(x);",
        "x = √4; print(x);",
        "edad = \"9\"; print(edad > 17);",
        "p = -1;\nfor i in range(3, 0, p):\n  print(i);",
        "nota1 = 1; nota2 = 2; print(nota1 + nota2 + nota3);",
        "ladoA = 1; ladoB = 2; print(ladoA + ladoB + ladoC);",
        "a = 3; print(a << 1);",
        "a = 3; print(a & 1);",
        "a = 3; print(\"a\" + );",
        "a = 3; print(a, a, sep=\"-\");",
        "v = [1]; for (i = 0; i < 1; i++) print(\"v: \" + v);",
        "e.push(1); print(e);",
        "r = 2; print(2πr);",
        "s = \"ab\";\nfor c in s:\n  print(c);",
        "v = [3, 9]; while (sum(v) > 3) v[1]--;",
        "for (i = 0; i < 2; i++) { e = []; e.push(i); print(e); }",
        "n = 3; if (n > 5) n = \"ok\"; else print(6 - n); print(n);",
        "res = 3; if (res > 5) res = \"ok\"; else print(6 - res);",
        "p.n = 1; a = [p]; a[0].ok = true;",
        "u = []; for (i = 0; i < 3; i++) { if (length(u) > 0) x = u[0]; u.push(i); } print(x + 1);",
    ] {
        let report = slsfmt::check(program, &Options::default());
        assert!(report.diagnostics()[0].suggestions().is_empty(), "{program}\n{report}");
    }
}

#[test]
fn an_edit_that_changes_the_meaning_says_how() {
    for (program, loss) in [
        ("x = 1.55; print(\"%.1f\" % x);", "cannot round"),
        ("x = 1.5; print(floor(x));", "below zero"),
        ("x = 7; print(x // 2);", "below zero"),
        ("double r = 3; print(r);", "keeps it a FLOAT"),
        ("Leer n\nprint(n);", "no input"),
    ] {
        let report = slsfmt::lint(program, &Options::default());
        let first = &report.diagnostics()[0];
        let [help, title] = [
            first.help(Language::English).unwrap(),
            first.suggestions()[0].title(Language::English),
        ];
        assert!(help.contains(loss) && title.contains(loss), "{program}: {help}; {title}");
    }
}

/// Were each error to walk the trail by itself, or by recursion, this would crawl or overflow.
#[test]
fn a_hundred_errors_share_a_trail_through_300_000_assignments() {
    let copies: String = (0..300_000).map(|at| format!("a{} = a{at};\n", at + 1)).collect();
    let uses = "print(v[a300000]);\n".repeat(100);
    let report = slsfmt::check(&format!("a0 = 0.5; v = [1];\n{copies}{uses}"), &Options::default());
    assert_eq!(report.error_count(), 100);
    for error in report.diagnostics() {
        let labels: Vec<_> =
            error.labels().iter().map(|each| each.message(Language::English)).collect();
        assert_eq!(labels[1], "`a0` is FLOAT because of this");
        assert!(labels[3].ends_with("after 299997 assignments that are not shown"), "{labels:?}");
    }
}
