//! `--lines`.

use crate::common::{Sandbox, slsfmt};

const PROGRAM: &str = "a=1;\nif(a>0){\nb=2;\nc=[1,\n2];\n}\nd=4;\n";

#[test]
fn only_the_statements_that_the_lines_touch_are_formatted() {
    let cases: [(&[&str], &str); 6] = [
        (&["3-3"], "a=1;\nif(a>0){\n\tb = 2;\nc=[1,\n2];\n}\nd=4;\n"),
        (&["5"], "a=1;\nif(a>0){\nb=2;\n\tc = [1, 2];\n}\nd=4;\n"),
        (&["1:1", "7-99999999999"], "a = 1;\nif(a>0){\nb=2;\nc=[1,\n2];\n}\nd = 4;\n"),
        (&["2-3", "3-4"], "a=1;\nif(a > 0){\n\tb = 2;\n\tc = [1, 2];\n}\nd=4;\n"),
        (&["1-7"], "a = 1;\nif(a > 0){\n\tb = 2;\n\tc = [1, 2];\n}\nd = 4;\n"),
        (&["8-9"], PROGRAM),
    ];
    for (ranges, expected) in cases {
        let flags: Vec<_> = ranges.iter().flat_map(|range| ["--lines", range]).collect();
        assert_eq!(slsfmt(&flags, PROGRAM).success(), expected, "{ranges:?}");
    }
}

#[test]
fn every_mode_takes_them_for_one_program() {
    let sandbox = Sandbox::with(&[("a.sls", "a=1;\r\nb=2;\r\n"), ("b.sls", "a=1;\nb=true+1;")]);
    let run = |line: &str| sandbox.slsfmt_in(".", &format!("-q --lines 2 {line}"), "a=1;\r\nb=2;");
    assert_eq!(run("--write -").success(), "a=1;\r\nb = 2;\r\n");
    assert!(run("--diff a.sls").stdout.ends_with(" a=1;\r\n-b=2;\r\n+b = 2;\r\n"));
    assert_eq!(run("--check a.sls").status, 1);
    run("--write a.sls").success();
    assert_eq!(sandbox.text("a.sls"), "a=1;\r\nb = 2;\r\n");
    run("--check a.sls").success();
    run("b.sls").fails(1, "E0201");
    run("--write").fails(2, "needs one program");
    for (range, complaint) in [("9-3", "comes before"), ("0-3", "from 1"), ("3-", "as in 3-9")] {
        sandbox.slsfmt(&["--lines", range, "a.sls"]).fails(2, complaint);
    }
}

#[test]
#[cfg(unix)]
fn staged_lines_are_found_again_among_unstaged_edits() {
    let sandbox = Sandbox::with(&[("a.sls", "a=1;\nb=2;\n")]);
    sandbox.shell("git init -q && git add -A").success();
    sandbox.write("a.sls", "z=0;\na=1;\nb=2;\n");
    let staged = sandbox.shell("slsfmt --write --staged --lines 2 -q && git show :a.sls").success();
    assert_eq!(staged, "formatted a.sls\na=1;\nb = 2;\n");
    assert_eq!(sandbox.text("a.sls"), "z=0;\na=1;\nb = 2;\n");
}

#[test]
fn a_chosen_line_is_formatted_from_its_margin_to_its_end() {
    let program =
        "\n  # top\na=1;   # one  \n \n\nif(a>0){  \n    # why\n  b=[1,\n2];   # two\n\n}\n\n";
    let cases = [
        ("1", "  # top\na=1;   # one  \n \n"),
        ("2", "\n# top\na=1;   # one  \n \n"),
        ("3", "\n  # top\na = 1; # one\n \n\nif(a>0){  \n"),
        ("4", "\n  # top\na=1;   # one  \n\nif(a>0){  \n"),
        ("7", "{  \n\t# why\n  b=[1,\n"),
        ("8", "    # why\n\tb = [1, 2]; # two\n\n}\n\n"),
    ];
    for (range, part) in cases {
        let formatted = slsfmt(&["--lines", range], program).success();
        assert!(formatted.contains(part), "{range}: {formatted:?}");
    }
    assert!(slsfmt(&["--lines", "12"], program).success().ends_with("\n\n}\n"));
}

#[test]
fn ranges_that_cover_a_file_equal_a_plain_format() {
    for seed in 0..60 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let ends = ["", "\n\n", "  ", " # note  \n \n"];
        let program = crate::properties::grammar::scattered(seed, true);
        let program = [rng.choice(ends).unwrap(), &program, rng.choice(ends).unwrap()].concat();
        let style =
            ["--no-typecheck", "--style", ["classic", "course", "modern"][seed as usize % 3]];
        let middle = rng.usize(1..20);
        let (front, back) = (format!("--lines=1-{middle}"), format!("--lines={}-9999", middle + 1));
        let whole = slsfmt(&style, &*program).success();
        for ranges in [&["--lines=1-9999"][..], &[&back, &front]] {
            assert_eq!(slsfmt(&[&style, ranges].concat(), &*program).success(), whole, "{program}");
        }
    }
}

#[test]
fn a_warning_that_a_range_makes_is_told() {
    let sandbox = Sandbox::with(&[(
        "a.sls",
        "a = 1;\nif (a > 0) {\n  if (a > 1)\n    a = 2;\n  a = 3;\n}\n",
    )]);
    let run = sandbox.slsfmt_in(".", "--write -q --style modern --lines 5 a.sls", "");
    run.fails(0, "warning[W0527]").fails(0, "only some lines of a.sls has made");
}

/// Were each gap held against each range, this would take minutes.
#[test]
#[cfg(unix)]
fn many_ranges_take_linear_time() {
    let ranges: Vec<_> = (0..20_000).map(|at| format!("--lines={}", 10 * at + 1)).collect();
    let flags: Vec<_> = ranges.iter().map(String::as_str).collect();
    let formatted = slsfmt(&flags, "a=1;\n".repeat(200_000)).success();
    assert!(formatted == ("a = 1;\n".to_owned() + &"a=1;\n".repeat(9)).repeat(20_000));
}
