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
    assert_eq!(run("--write -").success(), "a=1;\r\nb = 2;");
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
