//! No flag is ignored in silence.

use crate::common::Sandbox;

const FLAGS: [&str; 12] = [
    "--style=course",
    "--indent=2",
    "--line-width=9",
    "--flat-else-if",
    "--line-ending=lf",
    "--rules=course",
    "--no-typecheck",
    "--lines=1-2",
    "--jobs=1",
    "--no-config",
    "--color=never",
    "--output-format=short",
];

#[test]
fn a_subcommand_warns_of_just_the_flags_that_its_help_leaves_out() {
    let sandbox = Sandbox::with(&[("a.sls", "print(1);\n")]);
    for mode in ["lint a.sls", "run a.sls", "dump typed a.sls", "explain E0201", "man"] {
        let help = sandbox.slsfmt_in(".", &format!("{mode} --help"), "").success();
        assert!(help.contains("Example:\n  slsfmt "), "{help}");
        let plain = sandbox.slsfmt_in(".", mode, "");
        for flag in FLAGS {
            let name = flag.split('=').next().unwrap();
            for line in [format!("{mode} {flag}"), format!("{flag} {mode}")] {
                let run = sandbox.slsfmt_in(".", &line, "");
                let warnings =
                    run.stderr.matches(&format!("warning: `{name}` has no effect")).count();
                assert_eq!(warnings, usize::from(!help.contains(name)), "{line}");
                assert_eq!((run.status, &run.stdout), (plain.status, &plain.stdout), "{line}");
            }
            sandbox.slsfmt_in(".", &format!("{mode} {flag} -q"), "").success();
        }
    }
}

#[test]
fn a_flag_with_nothing_to_work_on_is_named() {
    let sandbox = Sandbox::with(&[("a.sls", "a = 1;\n")]);
    let lines = [
        ("a.sls --jobs 2", "`--jobs`"),
        ("a.sls --stdin-filename b.sls", "standard input"),
        ("--check a.sls --exclude a.sls", "without `--force-exclude`"),
        ("a=1; --force-exclude", "no path"),
        ("a.sls --rules course --no-typecheck", "`--rules`"),
        ("a.sls --keep-rows", "without `--line-width`"),
        ("a.sls --lines 1 --remove-parens", "with `--lines`"),
        ("dump ast a.sls --rules course", "no types"),
        ("--check --allow W0506", "with `--check`"),
        ("man -c a.sls", "`-c`"),
    ];
    for (line, part) in lines {
        let run = sandbox.slsfmt_in(".", line, "").fails(0, part);
        assert_eq!(run.stderr.matches("has no effect").count(), 1, "{line}");
    }
    assert!(!sandbox.slsfmt_in(".", "--check --exclude b .", "").stderr.contains("warning"));
    let json = sandbox.slsfmt_in(".", "a=; --jobs 2 --output-format json", "").stderr;
    assert!(serde_json::from_str::<serde_json::Value>(&json).is_ok(), "{json}");
}

#[test]
fn completions_and_the_manual_page_give_a_subcommand_only_its_own_flags() {
    let sandbox = Sandbox::with(&[]);
    let fish = sandbox.slsfmt(&["completions", "fish"]).success();
    let offers = |command: &str, flag: &str| {
        fish.lines().any(|line| line.contains(&format!("using_subcommand {command}\" -l {flag} ")))
    };
    assert!(offers("install-hook", "style") && !offers("install-hook", "stdin-filename"));
    assert!(offers("run", "rules") && !offers("run", "indent"));
    let page = sandbox.slsfmt(&["man"]).success();
    let run = page.split_once("\\fBrun ").unwrap().1.split_once(".RE").unwrap().0;
    assert!(run.contains("rules") && !run.contains("indent") && run.contains("slsfmt run"));
}

#[test]
fn the_style_of_the_course_points_to_its_rules_only_if_they_would_help() {
    let sandbox = Sandbox::with(&[("a.sls", "a = b + 1;")]);
    for mode in ["a.sls", "--check"] {
        sandbox.slsfmt(&[mode, "--style", "course"]).fails(1, "--rules course");
    }
    for arguments in [&["a.sls"][..], &["--style", "course", "a = 1 + true;"]] {
        assert!(!sandbox.slsfmt(arguments).fails(1, "error[").stderr.contains("--rules"));
    }
}
