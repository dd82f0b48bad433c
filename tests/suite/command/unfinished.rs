//! `# slsfmt: unfinished`.

use crate::common::Sandbox;

/// `lint --fix` could mend its `&&`, but not its hole.
const STARTER: &str = "# Exercise 1\n\n#slsfmt: unfinished, see the sheet\na=true&&true;\nb=;\n";

#[test]
fn the_modes_for_many_name_it_and_leave_it_while_it_has_errors() {
    let sandbox = Sandbox::with(&[("a.sls", STARTER)]);
    for mode in ["--check", "--diff", "--write", "lint", "lint --fix", "lint --fix --diff"] {
        let run = sandbox.slsfmt_in(".", &format!("{mode} --quiet a.sls"), "").fails(0, "a.sls");
        assert_eq!((run.stdout.as_str(), run.stderr.lines().count()), ("", 1), "{mode}");
        assert_eq!(sandbox.text("a.sls"), STARTER);
    }
}

#[test]
fn the_forms_for_one_program_report_its_errors() {
    let sandbox = Sandbox::with(&[("a.sls", STARTER)]);
    for line in ["a.sls", "-c a.sls -o a.sls", "--write -", "run a.sls", "dump ast a.sls"] {
        sandbox.slsfmt_in(".", line, STARTER).fails(1, "error[");
    }
}

#[test]
fn with_no_errors_it_is_like_any_other() {
    let sandbox = Sandbox::with(&[("a.sls", "# slsfmt: unfinished\nprint( b);\n")]);
    sandbox.slsfmt(&["lint"]).fails(1, "W0501");
    sandbox.slsfmt(&["--check"]).fails(1, "to reformat: 1");
    sandbox.slsfmt(&["--write", "--quiet"]).success();
    assert_eq!(sandbox.text("a.sls"), "# slsfmt: unfinished\nprint(b);\n");
}

#[test]
fn only_those_words_among_the_opening_comments_count() {
    let others =
        ["a=1;\n# slsfmt: unfinished\n", "# not slsfmt: unfinished\n", "# slsfmt: unfinishedx\n"];
    for start in others {
        Sandbox::with(&[("a.sls", &format!("{start}b=;"))]).slsfmt(&["--check"]).fails(1, "error[");
    }
    let late = Sandbox::with(&[("a.sls", "print(1);\n# slsfmt: unfinished\n")]);
    late.slsfmt(&["lint"]).fails(1, "W0532");
}
