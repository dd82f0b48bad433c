//! Which files a directory search takes.

use crate::UGLY;
use crate::common::Sandbox;

fn with_programs(names: &[&str], others: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with(others);
    names.iter().for_each(|name| sandbox.write(name, UGLY));
    sandbox
}

#[test]
fn hidden_entries_links_and_other_extensions_are_skipped_unless_named() {
    let sandbox =
        with_programs(&["a.SLS", "b.I", "c.txt", ".d.sls", ".hidden/e.sls", "dir.sls/f.sls"], &[]);
    sandbox.shell("ln -s a.SLS link.sls; ln -s dir.sls linked; mkfifo pipe.sls").success();
    assert_eq!(sandbox.slsfmt(&["--check"]).stdout, "a.SLS\nb.I\ndir.sls/f.sls\n");
    assert_eq!(
        sandbox.slsfmt(&["--check", "c.txt", ".hidden", "link.sls", "linked"]).stdout,
        ".hidden/e.sls\nc.txt\nlink.sls\nlinked/f.sls\n"
    );
}

#[test]
fn gitignore_files_apply_from_above_and_below() {
    let ignores = [
        (".gitignore", "build/\n*.i\n/src/made.sls\n"),
        ("src/.gitignore", "!kept.i\n"),
        (".git/HEAD", ""),
    ];
    let sandbox = with_programs(
        &["build/a.sls", "top.i", "src/kept.i", "src/lost.i", "src/made.sls", "src/b.sls"],
        &ignores,
    );
    assert_eq!(sandbox.slsfmt(&["--check"]).stdout, "src/b.sls\nsrc/kept.i\n");
    assert_eq!(sandbox.shell("cd src; slsfmt --check").stdout, "b.sls\nkept.i\n");
    assert_eq!(sandbox.slsfmt(&["--check", "--force-exclude", "top.i"]).stdout, "top.i\n");
}

#[test]
fn exclude_applies_to_named_files_only_when_forced() {
    let configurations = [
        ("p/slsfmt.toml", "exclude = ['vendor', '/old_*.sls']"),
        ("p/vendor/deep/slsfmt.toml", ""),
    ];
    let sandbox = with_programs(
        &["p/vendor/deep/a.sls", "p/old_b.sls", "p/sub/old_c.sls", "outside.sls"],
        &configurations,
    );
    assert_eq!(sandbox.slsfmt(&["--check"]).stdout, "outside.sls\np/sub/old_c.sls\n");
    let named = "cd p/sub; slsfmt --check ../vendor/deep/a.sls ../old_b.sls ../../outside.sls";
    assert_eq!(sandbox.shell(named).stdout.lines().count(), 3);
    assert_eq!(sandbox.shell(&format!("{named} --force-exclude")).stdout, "../../outside.sls\n");
    assert_eq!(
        sandbox.shell(&format!("{named} --force-exclude --config ../slsfmt.toml")).stdout,
        "../../outside.sls\n"
    );
    assert_eq!(
        sandbox
            .shell("slsfmt --force-exclude --stdin-filename p/old_new.sls < outside.sls")
            .success(),
        UGLY
    );
}
