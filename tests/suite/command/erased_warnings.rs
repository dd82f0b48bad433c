//! Formatting a file in place tells of each warning that it erases.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::common::{PROJECT, Sandbox};

const MISLEADING: &str = "a = 3;\nif (a > 2)\n  b = 1;\n  a = 0;\nprint(a);\n";

#[test]
fn replacing_a_file_shows_the_warning_with_its_suggestion_and_succeeds() {
    for line in ["--write -q", "-c a.sls -o a.sls"] {
        let sandbox = Sandbox::with(&[("a.sls", MISLEADING)]);
        let run = sandbox.slsfmt_in(".", line, "").fails(0, "warning[W0527]");
        assert!(run.stderr.contains("likely fix") && run.stderr.contains("as you typed it"));
        assert!(sandbox.text("a.sls").contains("\na = 0;"));
        sandbox.slsfmt_in(".", line, "").success();
    }
}

#[test]
fn other_forms_and_allow_say_nothing() {
    let sandbox = Sandbox::with(&[("a.sls", MISLEADING)]);
    for line in ["a.sls", "a.sls -o b.sls", "--write -", "--write -q a.sls --allow W0527"] {
        sandbox.slsfmt_in(".", line, MISLEADING).success();
    }
    sandbox.write("a.sls", MISLEADING.replace("a = 0;", "a = 0; # slsfmt: allow W0527"));
    sandbox.write("b.sls", "a = 1;\nif (a>0);\n");
    sandbox.slsfmt(&["--write", "-q"]).success();
}

#[test]
#[cfg(unix)]
fn the_formatting_hook_shows_it_once() {
    let sandbox = Sandbox::with(&[("a.sls", MISLEADING)]);
    let init = super::git_hook::INIT;
    let run =
        sandbox.shell(&format!("{init}; slsfmt install-hook --write; git add -A; git commit -m x"));
    assert_eq!(run.fails(0, "W0527").stderr.matches("warning[").count(), 1);
}

#[test]
fn none_is_lost_where_a_long_file_is_cut_into_batches() {
    let sandbox =
        Sandbox::with(&[("a.sls", &"a = 1;\nif (a > 2)\n  a = 1;\n  a = 0;\n".repeat(4000))]);
    sandbox.slsfmt(&["--write", "--output-format", "short"]).fails(0, "3900");
}

/// How many warnings of each code each file gets.
fn counts(json: &str) -> BTreeMap<(String, String), i32> {
    let mut counts = BTreeMap::new();
    let all: Vec<Value> = serde_json::from_str(json).unwrap();
    for each in all.iter().filter(|each| each["severity"] == "warning") {
        *counts.entry((each["path"].to_string(), each["code"].to_string())).or_default() += 1;
    }
    counts
}

#[test]
fn no_case_of_lint_loses_a_warning_in_silence() {
    let tests = Path::new(PROJECT).join("tests");
    let rows = fs::read_to_string(tests.join("bugs.tsv")).unwrap();
    let rows = rows.lines().filter_map(|row| Some(row.split('\t').nth(1)?.replace("\\n", "\n")));
    let files = fs::read_dir(tests.join("lint")).unwrap().map(|entry| entry.unwrap().path());
    let files = files.filter(|path| path.extension().is_some_and(|extension| extension == "sls"));
    let programs: Vec<_> =
        rows.chain(files.map(|path| fs::read_to_string(path).unwrap())).collect();
    for style in ["classic", "modern"] {
        let sandbox = Sandbox::with(&[]);
        programs.iter().zip(0..).for_each(|(text, at)| sandbox.write(format!("{at}.sls"), text));
        let run =
            |line: &str| sandbox.slsfmt_in(".", &format!("{line} -q --output-format json"), "");
        let before = counts(&run("lint").stdout);
        let told = counts(&run(&format!("--write --style {style}")).stderr);
        let after = counts(&run("lint").stdout);
        assert!(told.len() >= 10, "{told:?}");
        for (case, count) in before {
            let [told, after] =
                [&told, &after].map(|counts| counts.get(&case).copied().unwrap_or(0));
            assert_eq!(told, (count - after).max(0), "{style}: {case:?}");
        }
    }
}

#[test]
fn a_warning_that_stays_is_not_told_and_a_directive_that_comes_alive_is() {
    let stays = "a = 1;\nb=2; # año\n(a) = 2,5; # ñ\n# fmt: off\nif (a > 0) a = 1; b = 1;\n# fmt: on\nb=1; # fmt: on é\n";
    let sandbox = Sandbox::with(&[("a.sls", stays), ("b.sls", "if (true) { # fmt: off\na=1; }")]);
    sandbox.slsfmt(&["--write", "-q", "a.sls", "--remove-parens"]).success();
    sandbox.slsfmt(&["--write", "-q", "b.sls"]).fails(0, "W0532");
}

#[test]
#[cfg(unix)]
fn the_hook_tells_what_the_staged_text_and_the_work_tree_each_lose() {
    let shared = "t = 1;\nt =+ 2;\n";
    let sandbox = Sandbox::with(&[("a.sls", &format!("{shared}{MISLEADING}"))]);
    sandbox.shell("git init -q && git add -A").success();
    sandbox.write("a.sls", format!("p = 2,75;\n{shared}"));
    let run = sandbox.slsfmt(&["--write", "--staged", "--output-format", "short"]).fails(0, "");
    assert_eq!(["W0524", "W0526", "W0527"].map(|code| run.stderr.matches(code).count()), [1, 0, 1]);

    sandbox.write("a.sls", MISLEADING);
    sandbox.shell("git add -A").success();
    sandbox.write("a.sls", shared);
    let run = sandbox.slsfmt(&["--write", "--staged", "--output-format", "short"]).fails(0, "");
    assert_eq!(["W0524", "W0527"].map(|code| run.stderr.matches(code).count()), [1, 1]);
}

/// Formatting takes 8,192 tokens at a time, and lint 256 statements.
#[test]
fn what_is_told_does_not_depend_on_how_much_comes_before() {
    let endings = [
        "# slsfmt: allow W0524\nt =+ 2;\n",
        "t = 2; if (t > 0) t = 1; t = 3;\n",
        "if (t > 0)\n  t = 1;\n  t = 3;\n",
        "t = 2;\nt = t;\nt = 0 * t;\nt == 1;\n",
    ];
    let sandbox = Sandbox::with(&[]);
    for (mode, counts) in [("--write", 2044..2051), ("lint", 251..259)] {
        for ending in endings {
            let told = |count: usize| {
                sandbox.write(
                    "a.sls",
                    "t = 1;\n".to_owned()
                        + &"print(t);\n"[..].repeat(count * usize::from(mode == "lint"))
                        + &"t = 1;\n".repeat(count * usize::from(mode != "lint"))
                        + ending,
                );
                let run = sandbox.slsfmt(&[mode, "-q", "--output-format", "short"]);
                let lines = run.stderr.lines().filter_map(|line| line.split_once(": warning"));
                lines.map(|(_, said)| said.to_owned()).collect::<Vec<_>>()
            };
            let alone = told(1);
            counts
                .clone()
                .for_each(|count| assert_eq!(told(count), alone, "{mode} {count} {ending}"));
        }
    }
}

#[test]
fn one_is_told_however_many_warnings_stay_before_it() {
    let sandbox = Sandbox::with(&[("a.sls", &("if (1 > 0);\n".repeat(400) + MISLEADING))]);
    sandbox.slsfmt(&["--write", "-q"]).fails(0, "warning[W0527]");
}

#[test]
#[cfg(unix)]
fn the_input_is_known_under_any_name() {
    for line in ["ln t.sls h.sls; slsfmt -c t.sls -o h.sls", "slsfmt -o t.sls < t.sls"] {
        Sandbox::with(&[("t.sls", MISLEADING)]).shell(line).fails(0, "warning[W0527]");
    }
}
