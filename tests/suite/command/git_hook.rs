//! `install-hook`, and the hook that checks, on real commits.

use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::{PROJECT, Run, Sandbox};

pub const INIT: &str = "git init -q -b main && git config user.name test && git config user.email test@example.invalid";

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
    sandbox.slsfmt(&["lint", "--fix", "--staged"]).fails(2, "--staged goes only with");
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
    sandbox.slsfmt(&["install-hook"]).fails(2, "slsfmt --check --staged --quiet || exit");
    assert_eq!(sandbox.text(".git/hooks/pre-commit"), "make test\n");
    let twice = "rm .git/hooks/pre-commit; slsfmt install-hook && slsfmt install-hook";
    assert!(sandbox.shell(twice).success().contains("already runs slsfmt\n"));
    sandbox.shell("echo 'make test' >> .git/hooks/pre-commit").success();
    let edited = sandbox.text(".git/hooks/pre-commit");
    sandbox.shell("slsfmt install-hook").success();
    sandbox.shell("slsfmt uninstall-hook").fails(2, "left alone");
    assert_eq!(sandbox.text(".git/hooks/pre-commit"), edited);
}

#[test]
fn a_hook_of_an_earlier_release_still_works_and_is_renewed() {
    for format in [1, 2, 3, 4] {
        let sandbox = Sandbox::with(&[("a.sls", UGLY)]);
        let install =
            format!("install \"$PROJECT/tests/stored/pre-commit-{format}\" .git/hooks/pre-commit");
        sandbox.shell(&format!("{INIT} && {install}")).success();
        commit(&sandbox, "git add -A").fails(1, "not formatted");
        assert!(sandbox.shell("slsfmt install-hook").success().starts_with("renewed"));
        commit(&sandbox, "true").fails(1, "slsfmt --write a.sls");
        assert_eq!(
            commit(&sandbox, &format!("{install} && slsfmt --write && git add -A")).status,
            0
        );
        assert!(sandbox.shell("slsfmt uninstall-hook").success().starts_with("removed"));
        assert!(!sandbox.path(".git/hooks/pre-commit").exists());
    }
}

#[test]
fn with_a_short_path_the_hook_runs_the_binary_that_installed_it() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY)]);
    let set_up = r#"mkdir "it's env" bin; cp "$(command -v slsfmt)" "it's env/"; ln -s "$(command -v git)" bin/"#;
    sandbox.shell(&format!("{INIT}; {set_up}; \"it's env/slsfmt\" install-hook")).success();
    commit(&sandbox, "git add a.sls; PATH=$PWD/bin").fails(1, "slsfmt --write a.sls");
    commit(&sandbox, "rm \"it's env/slsfmt\"; PATH=$PWD/bin").fails(1, "not on the PATH");
}

#[test]
fn a_global_directory_of_hooks_and_husky_are_recognised() {
    let sandbox =
        Sandbox::with(&[(".husky/_/pre-commit", "generated"), (".husky/pre-commit", "npm test")]);
    let global =
        "export GIT_CONFIG_GLOBAL=$PWD/global; git config --global core.hooksPath $PWD/hooks";
    sandbox.shell(&format!("{INIT}; {global}; slsfmt install-hook")).fails(0, "every repository");
    sandbox
        .shell("git config core.hooksPath .husky/_; slsfmt install-hook")
        .fails(2, " .husky/pre-commit,");
}

#[test]
fn only_a_hook_outside_the_work_tree_names_the_binary() {
    let places = [
        ("true", ".git/hooks", true),
        ("git config core.hooksPath .git/mine", ".git/mine", true),
        ("git config core.hooksPath ../outside", "../outside", true),
        ("git config core.hooksPath .husky", ".husky", false),
        ("git config core.hooksPath .husky/_", ".husky", false),
        ("git config core.hooksPath $PWD/tools/hooks", "tools/hooks", false),
        ("mkdir shared; rm -rf .git/hooks; ln -s ../shared .git/hooks", "shared", false),
    ];
    for (set_up, directory, names_binary) in places {
        let sandbox = Sandbox::with(&[("work/a.sls", UGLY)]);
        sandbox.shell(&format!("cd work; {INIT}; {set_up}; slsfmt install-hook")).success();
        let hook = sandbox.text(format!("work/{directory}/pre-commit"));
        assert_eq!(!hook.contains("installed_by=\n"), names_binary, "{set_up}");
    }
}

#[test]
fn an_edit_of_the_line_that_names_the_binary_is_kept() {
    let old = std::fs::read_to_string(format!("{PROJECT}/tests/stored/pre-commit-3")).unwrap();
    let new = repository(&[]).text(".git/hooks/pre-commit");
    let edits = ["$HOME/bin/slsfmt", "/bin/slsfmt; make test", "'/a' # mine", "bin/slsfmt"];
    let cases = edits.into_iter().flat_map(|edit| [(&old, edit), (&new, edit)]);
    for (hook, edit) in cases.chain([(&new, "/opt/mine/slsfmt")]) {
        let line = hook.lines().find(|line| line.starts_with("installed_by=")).unwrap();
        let edited = hook.replace(line, &format!("installed_by={edit}"));
        let sandbox = repository(&[]);
        sandbox.write(".git/hooks/pre-commit", &edited);
        sandbox.shell("slsfmt install-hook").success();
        sandbox.shell("slsfmt uninstall-hook").fails(2, "left alone");
        assert_eq!(sandbox.text(".git/hooks/pre-commit"), edited);
    }
}

#[test]
fn no_hook_is_installed_where_git_would_never_run_it() {
    for path in ["''", "/dev/null"] {
        let sandbox = Sandbox::with(&[]);
        sandbox
            .shell(&format!("{INIT}; git config core.hooksPath {path}; slsfmt install-hook"))
            .fails(2, "git would never run the hook");
        assert_eq!(sandbox.entries(), [".git"]);
    }
}

#[test]
fn a_merge_is_not_refused_for_what_the_other_branch_brings() {
    let sandbox = repository(&[("base.sls", TIDY)]);
    let branches = "git add -A; git commit -qm base; git switch -qc side; echo 'a=1;' > theirs.sls; git add -A; \
                    git commit -qnm theirs; git switch -q main; git merge -q --no-ff --no-commit side 2>&1";
    sandbox.shell(branches).success();
    let refusal = commit(&sandbox, "echo 'b=1;' > base.sls; git add -A");
    assert_eq!(printed_command(&refusal), "slsfmt --write base.sls");
    assert_eq!(commit(&sandbox, "slsfmt --write base.sls; git add -A").status, 0);
}

#[test]
fn a_partly_staged_file_is_not_to_be_added_whole() {
    let sandbox = repository(&[("a.sls", UGLY)]);
    let refusal = commit(&sandbox, "git add -A; echo 'b = 2;' >> a.sls").fails(1, "git add -p");
    assert!(!refusal.stderr.contains("`git add`"), "{refusal:?}");
}

#[test]
fn line_ends_that_git_leaves_alone_are_no_unstaged_change() {
    let sandbox = repository(&[("a.sls", "a=1;\r\n")]);
    let refusal = commit(&sandbox, "git add -A; git config core.autocrlf true; touch a.sls");
    assert!(!refusal.fails(1, "`git add` the files").stderr.contains("git add -p"));
}

#[test]
fn what_the_work_tree_lacks_is_read_from_the_index_and_the_advice_brings_it_back() {
    let course = "if (true) {\n\ta = 1;\n}\n";
    let ways_to_lack = [
        ("git sparse-checkout init --cone && git sparse-checkout set in", "git add --sparse"),
        (
            "git sparse-checkout init --cone --sparse-index && git sparse-checkout set in",
            "git add --sparse",
        ),
        (
            "git sparse-checkout init --no-cone && git sparse-checkout set '*.sls'",
            "git add --sparse",
        ),
        ("rm out/slsfmt.toml", "git add"),
    ];
    for (lacking, adding) in ways_to_lack {
        let staged = |program| {
            let configuration = "style = 'course'\nexclude = ['old.sls']";
            let sandbox = repository(&[
                ("in/a.sls", TIDY),
                ("out/slsfmt.toml", configuration),
                ("out/old.sls", ILL_TYPED),
                ("out/deep/a.sls", program),
            ]);
            sandbox.shell(&format!("git add -A && {lacking}")).success();
            sandbox
        };
        assert_eq!(commit(&staged(course), "true").status, 0, "{lacking}");
        let sandbox = staged(TIDY);
        let refusal = commit(&sandbox, "true").fails(1, &format!("`{adding}` the files"));
        let commands = refusal.stderr.lines().filter(|line| line.starts_with("    "));
        let commands = commands.collect::<Vec<_>>().join(" && ");
        let mended = commit(&sandbox, &format!("{commands} && {adding} out/deep/a.sls"));
        assert_eq!((mended.status, sandbox.text("out/deep/a.sls").as_str()), (0, course));
    }
}

#[test]
fn a_filter_is_undone_from_a_subdirectory() {
    let sandbox = repository(&[("d/a.sls", TIDY), (".gitattributes", "d/*.sls filter=swap")]);
    let filter = "git config filter.swap.clean 'tr = @'; git config filter.swap.smudge 'tr @ ='";
    sandbox.shell(&format!("{filter}; git add -A; cd d; slsfmt --check --staged -q")).success();
}

#[test]
fn the_remedy_for_a_distrusted_repository_is_passed_on() {
    // Since 2.35.2, git says this of a repository that has another owner.
    let git = "echo \"fatal: detected dubious ownership in repository\nTo add an exception, call:\n\n\
               \tgit config --global --add safe.directory /x\" >&2; exit 128";
    let sandbox = Sandbox::with(&[("bin/git", &format!("#!/bin/sh\n{git}"))]);
    let real = format!("{INIT}; export GIT_TEST_ASSUME_DIFFERENT_OWNER=1");
    let is_old = sandbox.shell(&format!("{real}; git status")).status == 0;
    let distrust = if is_old { "chmod +x bin/git; PATH=$PWD/bin:$PATH" } else { &real };
    let refusal = sandbox.shell(&format!("{distrust}; slsfmt --check --staged"));
    assert!(!refusal.fails(2, "--add safe.directory").stderr.contains("only inside"));
}

#[test]
fn the_hook_keeps_the_flags_that_it_was_given() {
    let sandbox = Sandbox::with(&[("d/a.sls", "if (true) {\n   a = 1;\n}\n"), ("d/it's.toml", "")]);
    let install = "slsfmt install-hook --style modern --indent 3 --config \"it's.toml\"";
    let said = sandbox.shell(&format!("{INIT}; cd d; {install}")).success();
    assert!(said.contains("the modern style") && said.contains("editors and CI"), "{said}");
    commit(&sandbox, "git add -A").success();
    sandbox.write("b.sls", UGLY);
    let refusal = commit(&sandbox, "git add -A");
    commit(&sandbox, &format!("{} -q && git add -A", printed_command(&refusal))).success();
    assert_eq!(sandbox.text("b.sls"), sandbox.text("d/a.sls"));
    assert!(sandbox.shell("slsfmt install-hook").success().contains("the classic style"));
    assert!(sandbox.shell("slsfmt uninstall-hook").success().starts_with("removed"));
}

#[test]
fn the_hook_that_lints_refuses_warnings_and_changes_nothing_then() {
    for flags in ["--lint", "--lint --write"] {
        let sandbox = Sandbox::with(&[("a.sls", "unused=1;")]);
        sandbox.shell(&format!("{INIT}; slsfmt install-hook {flags}")).success();
        commit(&sandbox, "git add -A").fails(1, "W0506");
        assert_eq!(sandbox.text("a.sls"), "unused=1;");
        sandbox.shell(&format!("slsfmt install-hook {flags} --allow W0506")).success();
        assert_eq!(commit(&sandbox, "true").status, i32::from(flags == "--lint"));
    }
}

#[test]
fn a_generated_hook_gets_lines_for_the_configuration_of_its_manager() {
    let hooks = [
        ("# File generated by pre-commit: https://pre-commit.com", ".pre-commit-config.yaml"),
        ("call_lefthook run \"pre-commit\" \"$@\"", "lefthook.yml"),
    ];
    for (hook, configuration) in hooks {
        let sandbox = repository(&[]);
        sandbox.write(".git/hooks/pre-commit", hook);
        let refusal = sandbox.shell("slsfmt install-hook --write --style modern");
        let advice = refusal.fails(2, configuration).stderr;
        assert!(advice.contains("--style modern") && !advice.contains("|| exit"));
        // Both hide unstaged edits behind a patch, which a new index would break.
        assert!(!advice.contains("--write --staged"));
        assert_eq!(sandbox.text(".git/hooks/pre-commit"), hook);
    }
}

#[test]
fn a_hook_that_the_framework_moved_is_still_renewed_and_removed() {
    let sandbox = repository(&[]);
    let moving = "cd .git/hooks; mv pre-commit pre-commit.legacy; \
                  echo '# File generated by pre-commit' > pre-commit";
    sandbox.shell(moving).success();
    let renewed = sandbox.shell("slsfmt install-hook --write").success();
    assert!(renewed.starts_with("renewed the hook at .git/hooks/pre-commit.legacy\n"));
    sandbox.shell("slsfmt uninstall-hook").success();
    assert!(!sandbox.path(".git/hooks/pre-commit.legacy").exists());
    assert_eq!(sandbox.text(".git/hooks/pre-commit"), "# File generated by pre-commit\n");
}

#[test]
fn a_pointer_of_git_lfs_is_named() {
    let pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a21\nsize 12\n";
    commit(&repository(&[("a.sls", pointer)]), "git add -A").fails(1, "Git LFS pointer");
}
