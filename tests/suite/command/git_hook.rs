//! `install-hook` and `--staged`, on real commits.

use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::{Run, Sandbox};

const INIT: &str = "git init -q -b main && git config user.name test && git config user.email test@example.invalid";

fn repository(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with(files);
    sandbox.shell(&format!("{INIT} && slsfmt install-hook")).success();
    sandbox
}

fn commit(sandbox: &Sandbox, staging: &str) -> Run {
    sandbox.shell(&format!("{staging} && git commit -q -m change"))
}

fn printed_command(refusal: &Run) -> &str {
    let mut lines = refusal.stderr.lines().map(str::trim);
    lines.find(|line| line.starts_with("slsfmt --write")).unwrap_or_else(|| panic!("{refusal:?}"))
}

/// Each is a set-up, the program's path, and how the commit is made.
const SET_UPS: [(&str, &str, &str); 19] = [
    ("true", "a.sls", "git commit"),
    ("true", "a.sls", "git --literal-pathspecs commit"),
    (
        "git config core.autocrlf true; echo 'line-ending = \"lf\"' > slsfmt.toml",
        "a.sls",
        "git commit",
    ),
    (
        "git config core.autocrlf true; echo 'line-ending = \"crlf\"' > slsfmt.toml",
        "a.sls",
        "git commit",
    ),
    (
        "echo '* text=auto' > .gitattributes; echo 'line-ending = \"crlf\"' > slsfmt.toml",
        "a.sls",
        "git commit",
    ),
    ("echo 'line-ending = \"crlf\"' > slsfmt.toml", "a.sls", "git commit"),
    ("echo '*.sls' > .gitignore", "a.sls", "git commit"),
    (
        "mkdir d; echo 'style = \"course\"' > d/slsfmt.toml; echo '*.toml' > .gitignore",
        "d/a.sls",
        "git commit",
    ),
    ("true", ".hidden/a.I", "git commit"),
    ("true", "-a.sls", "git commit"),
    ("true", "a;b 'c' $(d) año.sls", "git commit"),
    ("true", "line\nend\u{1b}.sls", "git commit"),
    ("mkdir d; git config diff.relative true", "a.sls", "cd d; git commit"),
    (
        "git config core.hooksPath .githooks; mkdir d; cd d; slsfmt install-hook; rm ../.git/hooks/pre-commit",
        "a.sls",
        "git commit",
    ),
    (
        "echo 'slsfmt --check --staged --style course --indent 3' > .git/hooks/pre-commit",
        "a.sls",
        "git commit",
    ),
    (
        "git config filter.hide.clean base64; git config filter.hide.smudge 'base64 -d'; echo '*.sls filter=hide' > .gitattributes",
        "a.sls",
        "git commit",
    ),
    (
        "git config color.ui always; git config diff.renames copies; git config diff.noprefix true",
        "a.sls",
        "git commit",
    ),
    ("git commit -q --allow-empty -m start", "a.sls", "git commit --amend"),
    ("git commit -q --allow-empty -m start", "a.sls", "git reset -q; git add -N .; git commit -a"),
];

#[test]
fn the_printed_command_makes_a_refused_commit_pass_and_a_broken_program_never_does() {
    for (set_up, path, committing) in SET_UPS {
        let sandbox = repository(&[]);
        sandbox.shell(set_up).success();
        let attempt =
            || sandbox.shell(&format!("git add -f -A -- ':!*.toml'; {committing} -q -m change"));
        sandbox.write(path, ILL_TYPED);
        attempt().fails(1, "E0201");
        sandbox.write(path, UGLY);
        let refusal = attempt().fails(1, "git add");
        let place = if committing.starts_with("cd d") { "cd d" } else { "true" };
        let mending = sandbox.shell(&format!("{place}; {}", printed_command(&refusal)));
        assert_eq!(
            (mending.status, attempt().status),
            (0, 0),
            "{set_up}; {committing}: {refusal:?}"
        );
    }
}

#[test]
fn the_hook_serves_a_linked_work_tree() {
    let sandbox = repository(&[]);
    sandbox.shell("git commit -q --allow-empty -m start && git worktree add -q other").success();
    sandbox.write("other/a.sls", UGLY);
    let refusal = commit(&sandbox, "cd other && git add a.sls").fails(1, "a.sls");
    let mending = format!("cd other && {} -q && git add a.sls", printed_command(&refusal));
    commit(&sandbox, &mending).success();
}

#[test]
fn the_staged_content_decides() {
    let sandbox = repository(&[("a.sls", UGLY)]);
    commit(&sandbox, "git add a.sls && slsfmt --write --quiet").fails(1, "a.sls");
    assert!(sandbox.slsfmt(&["--diff", "--staged"]).stdout.contains("+\ta = 1;"));
    commit(&sandbox, "git add a.sls && echo '((' >> a.sls").success();
    assert_eq!(sandbox.text("a.sls"), format!("{TIDY}((\n"));
    sandbox.shell("git commit -q -a -m change").fails(1, "a.sls:4");
    sandbox
        .shell("echo 'b = 1;' > a.sls; git add a.sls; rm a.sls; slsfmt lint --staged")
        .fails(1, "W0506");
    sandbox.slsfmt(&["--write", "--staged"]).fails(2, "--staged goes only with");
}

#[test]
fn a_rename_is_checked_and_deletions_links_and_excluded_files_are_not() {
    let sandbox = repository(&[("a.sls", UGLY), ("b.sls", ILL_TYPED), ("c.sls", ILL_TYPED)]);
    sandbox.shell("git add -A && git commit -q --no-verify -m start").success();
    sandbox.write("slsfmt.toml", "exclude = ['/old']");
    sandbox.write("old/d.sls", ILL_TYPED);
    commit(&sandbox, "git rm -q b.sls && ln -s c.sls link.sls && git add -A").success();
    let run = commit(&sandbox, "git mv a.sls new.sls").fails(1, "slsfmt --write new.sls\n");
    assert!(!run.stderr.contains("c.sls"));
    assert_eq!(sandbox.slsfmt(&["--check", "--staged", "-q", "old"]).success(), "");
}

#[test]
fn installing_never_destroys_a_hook() {
    let sandbox = Sandbox::with(&[]);
    sandbox.slsfmt(&["install-hook"]).fails(2, "git repository");
    sandbox.shell(&format!("{INIT} && echo 'make test' > .git/hooks/pre-commit")).success();
    sandbox.slsfmt(&["install-hook"]).fails(2, "slsfmt --check --staged || exit");
    assert_eq!(sandbox.text(".git/hooks/pre-commit"), "make test\n");
    let twice = "rm .git/hooks/pre-commit; slsfmt install-hook && slsfmt install-hook";
    assert!(sandbox.shell(twice).success().ends_with("already runs slsfmt\n"));
    sandbox.shell("cmp .git/hooks/pre-commit \"$PROJECT/scripts/pre-commit\"").success();
}

/// Users have this longer script installed, and it must go on working.
#[test]
fn a_hook_that_copies_the_staged_files_out_still_works() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY)]);
    sandbox
        .shell(&format!("{INIT} && install \"$PROJECT/tests/stored/pre-commit\" .git/hooks/"))
        .success();
    commit(&sandbox, "git add -A").fails(1, "not formatted:\n    a.sls");
    assert_eq!(commit(&sandbox, "slsfmt --write && git add -A").status, 0);
}
