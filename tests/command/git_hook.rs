//! scripts/pre-commit, on real commits.

use crate::common::{Run, Sandbox};
use crate::{ILL_TYPED, TIDY, UGLY};

/// A repository with the hook, installed by the line that the hook itself gives.
fn repository(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with(files);
    let script = r#"git init -q -b main && git config user.name test && git config user.email test@example.invalid &&
        eval "$(sed -n 's|^# Install: cp path/to/slsfmt|cp "$PROJECT"|p' "$PROJECT/scripts/pre-commit")" && test -x .git/hooks/pre-commit"#;
    sandbox.shell(script).success();
    sandbox
}

fn commit(sandbox: &Sandbox, staging: &str) -> Run {
    sandbox.shell(&format!("{staging} && git commit -q -m change"))
}

#[test]
fn a_mixed_repository_is_refused_and_then_commits_once_mended() {
    let sandbox = repository(&[
        ("good.sls", TIDY),
        ("dir/with space.SLS", UGLY),
        ("typed.i", ILL_TYPED),
        ("crlf.sls", "a=1;\r\n"),
        ("notes.txt", "("),
    ]);
    sandbox.write("latin.sls", b"s=\"a\xF1o\";\n");
    let listed =
        "not formatted:\n    crlf.sls\n    dir/with space.SLS\n    latin.sls\nRun `slsfmt --write`";
    commit(&sandbox, "git add -A").fails(1, listed).fails(1, "typed.i:1:5");
    sandbox.write("typed.i", "a=1+2;");
    assert_eq!(commit(&sandbox, "slsfmt --write && git add -A").status, 0);
    assert_eq!(sandbox.shell("git show HEAD:crlf.sls").success(), "a = 1;\r\n");
    assert_eq!(sandbox.bytes("latin.sls"), b"s = \"a\xF1o\";\n");
}

#[test]
fn the_staged_content_decides() {
    let sandbox = repository(&[("a.sls", UGLY)]);
    commit(&sandbox, "git add a.sls && slsfmt --write --quiet").fails(1, "a.sls");
    assert_eq!(commit(&sandbox, "git add a.sls && echo '((' >> a.sls").status, 0);
    assert_eq!(sandbox.text("a.sls"), format!("{TIDY}((\n"));
    sandbox.shell("git commit -q -a -m change").fails(1, "a.sls:4");
}

#[test]
fn a_rename_is_checked_and_a_deletion_is_not() {
    let sandbox = repository(&[("a.sls", UGLY), ("b.sls", ILL_TYPED), ("c.sls", ILL_TYPED)]);
    sandbox.shell("git add -A && git commit -q --no-verify -m start").success();
    commit(&sandbox, "git rm -q b.sls").success();
    let run = commit(&sandbox, "git mv a.sls 'new; name.sls'").fails(1, "    new; name.sls");
    assert!(!run.stderr.contains("c.sls"));
}

#[test]
fn the_configuration_applies_whether_or_not_it_is_tracked() {
    let course = "if (true)\n\ta = 1;\n";
    let files = [
        ("slsfmt.toml", "style = 'course'\nexclude = ['/old']"),
        ("a.sls", course),
        ("old/b.sls", UGLY),
        ("own/slsfmt.toml", ""),
        ("own/c.sls", TIDY),
    ];
    let sandbox = repository(&files);
    assert_eq!(commit(&sandbox, "git add a.sls old own").status, 0);
    assert_eq!(commit(&sandbox, "cp a.sls d.sls && git add -A && rm slsfmt.toml").status, 0);
}
