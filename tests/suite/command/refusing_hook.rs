//! What a refused commit says, and in which order.

use super::git_hook::INIT;
use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::Sandbox;

const UNFINISHED: &str = "# Exercise 2\n# slsfmt: unfinished\na=;\n";

/// Its first commit has `a.sls`. `installing` then puts the hook there.
fn repository(installing: &str, files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with(&[("a.sls", "a = 0;\n")]);
    sandbox.shell(&format!("{INIT}; git add -A; git commit -qm start; {installing}")).success();
    files.iter().for_each(|(name, text)| sandbox.write(name, text));
    sandbox
}

#[test]
fn the_first_line_says_why_and_the_last_how_to_commit_anyway() {
    let error = "commit refused: b.sls has an error on line 1: cannot apply `+` to INT and BOOL";
    let cases: [(&str, &[_], &str); 8] = [
        ("--write", &[("a.sls", UGLY), ("b.sls", ILL_TYPED), ("c.sls", "c")], error),
        ("", &[("a.sls", UGLY), ("b.sls", ILL_TYPED)], error),
        ("", &[("a.sls", TIDY), ("b.sls", UGLY)], "commit refused: b.sls is not formatted"),
        ("--lint", &[("a.sls", "a = 1;\nprint(b);\n")], "commit refused: a.sls has a warning on"),
        ("--lint", &[("a.sls", UNFINISHED), ("b.sls", "print( 1);")], "commit refused: b.sls is"),
        ("--write", &[("a.sls", "a=0;")], "commit refused: once formatted, a.sls is just as"),
        ("", &[("a.sls", "\0")], "commit refused: a.sls: "),
        ("", &[("a.sls", TIDY), ("slsfmt.toml", "x = 1")], "slsfmt.toml: unknown key `x`"),
    ];
    for (flags, files, first) in cases {
        let sandbox = repository(&format!("slsfmt install-hook {flags}"), files);
        let said = sandbox.shell("git add -A; git commit -m x").fails(1, "").stderr;
        let lines: Vec<_> = said.lines().collect();
        assert!(lines[0].starts_with("commit refused: ") && lines[0].contains(first), "{said}");
        assert!(lines[lines.len() - 1].contains("`git commit --no-verify`"), "{said}");
        assert_eq!(said.contains("`# slsfmt: unfinished` "), first == error, "{said}");
    }
}

#[test]
fn so_does_the_hook_of_each_release_but_not_a_run_by_hand() {
    for format in 1..=4 {
        let copy =
            format!("install $PROJECT/tests/stored/pre-commit-{format} .git/hooks/pre-commit");
        let sandbox = repository(&copy, &[("a.sls", UGLY), ("b.sls", ILL_TYPED)]);
        let said = sandbox.shell("git add -A; git commit -m x").fails(1, "--no-verify").stderr;
        assert!(said.starts_with("commit refused: b.sls has an error"), "{said}");
        assert!(!sandbox.shell("slsfmt --check --staged").stderr.contains("refused"));
    }
}

#[test]
fn a_failure_before_any_program_is_read_is_a_refusal_too() {
    let installing = "touch .git/own.toml; slsfmt install-hook --config .git/own.toml";
    let sandbox = repository(&format!("{installing}; rm .git/own.toml"), &[("a.sls", TIDY)]);
    let said = sandbox.shell("git commit -am x").fails(1, "--no-verify").stderr;
    assert!(said.starts_with("commit refused: ./.git/own.toml: cannot read"), "{said}");
}

#[test]
fn a_staged_change_of_spacing_comes_with_the_command_that_drops_it() {
    for committing in ["git commit -am x", "git commit -m x a.sls"] {
        let sandbox = repository("slsfmt install-hook --write", &[("a.sls", "a=0;")]);
        let said = sandbox.shell(&format!("git add -A; {committing}")).fails(1, "refused").stderr;
        let command = said.lines().find(|line| line.starts_with("    ")).unwrap();
        sandbox.shell(command).fails(0, "reformatted: 1");
        assert_eq!(sandbox.shell("git status --porcelain").success(), "");
    }
}

#[test]
fn an_unfinished_program_is_named_once_and_committed_as_it_is() {
    for flags in ["", "--write", "--write --lint"] {
        let sandbox = repository(&format!("slsfmt install-hook {flags}"), &[("a.sls", UNFINISHED)]);
        let said = sandbox.shell("git commit -qam x").fails(0, "a.sls").stderr;
        assert_eq!(said.lines().count(), 1, "{said}");
        assert_eq!(sandbox.shell("git show HEAD:a.sls").success(), UNFINISHED);
    }
    let own = "echo 'slsfmt lint --staged -q' > own; install own .git/hooks/pre-commit";
    repository(own, &[("a.sls", UNFINISHED)]).shell("git commit -qam x").fails(0, "a.sls");
}

#[test]
fn the_hook_takes_the_names_that_are_included() {
    let set_ups = [
        "echo 'include = [\"input\", \"tp/*.txt\"]' > slsfmt.toml; slsfmt install-hook",
        "mkdir tp; cd tp; slsfmt install-hook --include input --include './*.txt'",
    ];
    for (set_up, name) in
        set_ups.into_iter().flat_map(|each| [(each, "tp/input"), (each, "tp/1.txt")])
    {
        let sandbox = repository(set_up, &[(name, ILL_TYPED), ("notes.txt", "prose")]);
        sandbox.shell("git add -A; git commit -qm x").fails(1, &format!("refused: {name} has"));
        sandbox.write(name, TIDY);
        sandbox.shell("git add -A; git commit -qm x").success();
    }
}

#[test]
fn a_staged_path_that_gives_no_program_says_why() {
    let files = [("tp.txt", ILL_TYPED), ("gen/b.sls", ILL_TYPED)];
    let sandbox = repository("true", &files);
    sandbox.shell("git add -A").success();
    for (path, why) in [("tp.txt", "`include`"), ("gen", "`exclude`"), ("a.sls", "no staged")] {
        let check = format!("slsfmt --check --staged --exclude gen {path}");
        sandbox.shell(&check).fails(0, why).fails(0, path);
    }
}

#[test]
fn a_committed_hook_is_pointed_out_but_not_switched_on() {
    let sharing = "git config core.hooksPath .githooks; slsfmt install-hook --write; \
                   git add -A; git commit -qm hook; git clone -q . clone";
    let sandbox = repository(sharing, &[]);
    let command = "git config core.hooksPath .githooks";
    sandbox.shell("cd clone; slsfmt install-hook").fails(0, command);
    assert_eq!(sandbox.shell("git -C clone config core.hooksPath").status, 1);
    sandbox.shell(&format!("cd clone; {command}; slsfmt install-hook --write")).success();
}
