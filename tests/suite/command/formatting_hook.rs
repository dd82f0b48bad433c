//! `--write --staged`, and the hook that formats, on real commits.

use super::git_hook::INIT;
use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::Sandbox;

/// A repository with the hook, whose first commit has `a.sls` and `d/b.sls`.
fn repository() -> Sandbox {
    let sandbox = Sandbox::with(&[("a.sls", "a = 0;\n"), ("d/b.sls", "b = 0;\n")]);
    let start = "git add -A && git commit -qm start && slsfmt install-hook --write";
    sandbox.shell(&format!("{INIT} && {start}")).success();
    sandbox
}

fn git(sandbox: &Sandbox, arguments: &str) -> String {
    sandbox.shell(&format!("git {arguments}")).success()
}

/// Two branches that both change `a.sls`.
const DIVERGED: &str = "git switch -qc side; echo 'a = 5;' > a.sls; git commit -qam side; \
                        git switch -q main; echo 'a = 6;' > a.sls; git commit -qam main";

#[test]
fn every_way_to_commit_is_formatted_and_leaves_no_change_behind() {
    let ways = [
        ("", "git add a.sls; git commit -m x"),
        ("", "git commit -a -m x"),
        ("", "git commit -m x a.sls"),
        ("", "git add a.sls; git commit -m x -o a.sls"),
        ("", "git commit -m x -i a.sls"),
        ("", "echo y | git commit -p -m x"),
        ("", "git commit -a --amend -m x"),
        ("", "git commit --amend -m x a.sls"),
        ("", "cd d; git commit -m x ../a.sls"),
        ("", "export GIT_DIR=$PWD/.git GIT_WORK_TREE=$PWD; cd d; git commit -m x ../a.sls"),
        ("git update-index --split-index", "git commit -m x a.sls"),
        ("git switch -q --orphan first", "git add a.sls; git commit -m x"),
        ("git switch -q --orphan first", "git add -N a.sls; git commit -m x a.sls"),
        (&format!("{DIVERGED}; git merge side"), "git commit -a -m x"),
        (&format!("{DIVERGED}; git cherry-pick side"), "git add a.sls; git cherry-pick --continue"),
        (&format!("{DIVERGED}; git rebase side"), "git commit -a -m x; git rebase --continue"),
    ];
    for (set_up, committing) in ways {
        let sandbox = repository();
        sandbox.shell(set_up);
        sandbox.write("a.sls", UGLY);
        sandbox.shell(&format!("export GIT_EDITOR=true; {committing}")).fails(0, "formatted a.sls");
        let after = ["diff-index HEAD", "status --porcelain", "show HEAD:a.sls"];
        assert_eq!(after.map(|each| git(&sandbox, each)), ["", "", TIDY], "{committing}");
    }
}

#[test]
fn a_commit_of_one_path_in_a_linked_work_tree_leaves_the_rest_staged() {
    let sandbox = repository();
    git(&sandbox, "worktree add -q other");
    let edits = "cd other; echo 'a=1;' > a.sls; echo 'b=1;' > d/b.sls; git add d";
    sandbox.shell(&format!("{edits}; git commit -m x a.sls")).fails(0, "formatted a.sls");
    assert_eq!(git(&sandbox, "-C other status --porcelain"), "M  d/b.sls\n");
    assert_eq!(git(&sandbox, "-C other show HEAD:a.sls :d/b.sls"), "a = 1;\nb=1;\n");
}

#[test]
fn an_unstaged_edit_is_neither_committed_nor_lost() {
    let edits = [
        ("echo 'c=2;' >> a.sls", Some("a = 1;\nc = 2;\n")),
        ("echo 'c=(' >> a.sls", Some("a=1;\nc=(\n")),
        ("printf '\\0' > a.sls", Some("\0")),
        ("rm a.sls", None),
        ("echo 'c=2;' > c; ln -sf c a.sls", Some("c=2;\n")),
    ];
    for (edit, in_work_tree) in edits {
        let sandbox = repository();
        let script = format!("echo 'a=1;' > a.sls; git add a.sls; {edit}; git commit -m x");
        sandbox.shell(&script).fails(0, "formatted a.sls");
        assert_eq!(git(&sandbox, "show HEAD:a.sls :a.sls"), "a = 1;\n".repeat(2), "{edit}");
        let text = sandbox.path("a.sls").exists().then(|| sandbox.text("a.sls"));
        assert_eq!(text.as_deref(), in_work_tree, "{edit}");
    }
}

#[test]
fn a_program_with_an_error_is_left_as_it_is_and_the_others_are_formatted() {
    let sandbox = repository();
    sandbox.write("a.sls", ILL_TYPED);
    sandbox.write("d/b.sls", UGLY);
    let ways = [("git commit -am x", "b = 0;\n"), ("git add -A; git commit -m x", TIDY)];
    for (committing, staged) in ways {
        sandbox.shell(committing).fails(1, "E0201");
        assert_eq!(sandbox.text("a.sls"), ILL_TYPED);
        assert_eq!(git(&sandbox, "rev-list --count HEAD"), "1\n");
        assert_eq!(git(&sandbox, "show :d/b.sls"), staged);
    }
    assert_eq!(git(&sandbox, "status --porcelain"), "M  a.sls\nM  d/b.sls\n");
}

#[test]
fn the_mode_the_line_ends_and_the_filters_are_those_of_git_add() {
    let crlf = "echo 'line-ending = \"crlf\"' > slsfmt.toml";
    let set_ups = [
        ("chmod +x a.sls".to_owned(), "a = 1;\r\n"),
        ("git config core.fileMode false; git add --chmod=+x a.sls".to_owned(), "a = 1;\r\n"),
        ("git config core.autocrlf true".to_owned(), "a = 1;\n"),
        (format!("git config core.autocrlf true; {crlf}"), "a = 1;\n"),
        (format!("echo '*.sls text eol=crlf' > .gitattributes; {crlf}"), "a = 1;\n"),
        (format!("echo 'a=1;' > a.sls; echo '* -text' > .gitattributes; {crlf}"), "a = 1;\r\n"),
        (
            "git config filter.hide.clean 'tr = @'; git config filter.hide.smudge 'tr @ ='; \
             echo '*.sls filter=hide' > .gitattributes"
                .to_owned(),
            "a @ 1;\r\n",
        ),
        (
            "echo 'a.sls working-tree-encoding=UTF-16LE' > .gitattributes; \
             printf 'a\\0=\\0001\\0;\\0' > a.sls"
                .to_owned(),
            "a = 1;\n",
        ),
    ];
    for (set_up, committed) in set_ups {
        let sandbox = repository();
        sandbox.write("a.sls", "a=1;\r\n");
        let mode = || git(&sandbox, "ls-files --stage a.sls")[..6].to_owned();
        sandbox.shell(&format!("{set_up}; git add -A"));
        let staged_mode = mode();
        sandbox.shell("git commit -m x").fails(0, "formatted a.sls");
        assert_eq!((git(&sandbox, "show HEAD:a.sls").as_str(), mode()), (committed, staged_mode));
        let added_afresh = "git add --renormalize a.sls 2>/dev/null; git status --porcelain";
        assert_eq!(sandbox.shell(added_afresh).success(), "", "{set_up}");
    }
}

#[test]
fn a_file_outside_a_sparse_checkout_stays_outside() {
    let sandbox = repository();
    let sparse = "echo 'b=1;' > d/b.sls; git add -A; git sparse-checkout init --cone";
    sandbox.shell(&format!("{sparse}; git commit -m x")).fails(0, "formatted d/b.sls");
    assert_eq!(git(&sandbox, "show HEAD:d/b.sls"), "b = 1;\n");
    assert_eq!(
        (git(&sandbox, "status --porcelain"), sandbox.path("d").exists()),
        ("".into(), false)
    );
}

#[test]
fn a_locked_index_is_an_error_and_nothing_changes() {
    let sandbox = repository();
    let locked = "echo 'a=1;' > a.sls; git add -A; echo mine > .git/index.lock";
    sandbox.shell(&format!("{locked}; slsfmt --write --staged")).fails(2, "index.lock");
    assert_eq!([sandbox.text(".git/index.lock"), sandbox.text("a.sls")], ["mine\n", "a=1;\n"]);
    assert_eq!(git(&sandbox, "show :a.sls"), "a=1;\n");
}

#[test]
fn a_commit_that_formatting_empties_is_refused_unless_it_is_a_merge() {
    for committing in ["git add -A; git commit -m x", "git commit -am x", "git commit -m x a.sls"] {
        let sandbox = repository();
        sandbox.shell(&format!("echo 'a=0;' > a.sls; {committing}")).fails(1, "Nothing is left");
        assert_eq!(git(&sandbox, "rev-list --count HEAD"), "1\n");
        assert_eq!(git(&sandbox, "diff --cached"), "");
    }
    let sandbox = repository();
    let merge = format!("{DIVERGED}; git merge side; echo 'a=6;' > a.sls; git commit -am x");
    sandbox.shell(&merge).fails(0, "formatted a.sls");
    assert_eq!(git(&sandbox, "rev-list --merges --count HEAD"), "1\n");
}

/// Puts a `git` on the PATH that logs its call, and kills its caller at call number `$KILL_AT`.
fn with_watched_git(sandbox: &Sandbox, script: &str) -> usize {
    let watcher = "#!/bin/sh\necho >> \"$CALLS\"\n\
                   [ $(wc -l < \"$CALLS\") = \"$KILL_AT\" ] && kill -9 $PPID\nexec \"$REAL\" \"$@\"";
    sandbox.write(".git/bin/git", watcher);
    sandbox.write(".git/calls", "");
    let set_up = "chmod +x .git/bin/git; export REAL=$(command -v git) CALLS=$PWD/.git/calls";
    // Descriptor 9 keeps the output open until the last git has ended.
    sandbox.shell(&format!("{set_up}; PATH=$PWD/.git/bin:$PATH TMPDIR=$PWD/.git {script} 9>&1"));
    sandbox.text(".git/calls").len()
}

#[test]
fn the_number_of_git_processes_does_not_grow_with_the_files() {
    let calls = [1, 40].map(|files| {
        let sandbox = repository();
        (0..files)
            .for_each(|number| sandbox.write(format!("{number}.sls"), format!("a={number};")));
        git(&sandbox, "add -A");
        let calls = with_watched_git(&sandbox, "slsfmt --write --staged");
        sandbox.shell("slsfmt --check --staged -q").success();
        calls
    });
    assert_eq!(calls[0], calls[1]);
}

#[test]
fn after_an_interruption_all_is_whole_and_the_next_run_finishes() {
    for kill_at in 1.. {
        let sandbox = repository();
        sandbox.shell("echo 'a=1;' > a.sls; git add -A; echo 'c=2;' >> a.sls").success();
        let script = format!("KILL_AT={kill_at} slsfmt --write --staged");
        let calls = with_watched_git(&sandbox, &script);
        assert!(["a=1;\n", "a = 1;\n"].contains(&git(&sandbox, "show :a.sls").as_str()));
        assert!(["a=1;\nc=2;\n", "a = 1;\nc = 2;\n"].contains(&sandbox.text("a.sls").as_str()));
        sandbox.shell("slsfmt --write --staged -q").success();
        assert_eq!(git(&sandbox, "show :a.sls"), "a = 1;\n");
        assert_eq!(sandbox.text("a.sls"), "a = 1;\nc = 2;\n");
        if calls < kill_at {
            return assert!(kill_at > 5);
        }
    }
}

#[test]
fn attributes_from_outside_the_work_tree_do_not_convert_a_text_twice() {
    let line = "* working-tree-encoding=ISO-8859-1";
    let in_tree = "git add -A; git config attr.tree $(git write-tree)";
    let set_ups = [
        format!("echo '{line}' > .git/info/attributes"),
        format!("echo '{line}' > .gitattributes; {in_tree}"),
    ];
    for set_up in set_ups {
        let sandbox = repository();
        sandbox.write("a.sls", b"a=\"\xF1\";");
        sandbox.shell(&format!("{set_up}; git commit -am x")).fails(0, "formatted a.sls");
        assert_eq!(git(&sandbox, "show HEAD:a.sls"), "a = \"ñ\";\n");
        assert_eq!(git(&sandbox, "status --porcelain"), "");
    }
}

/// Puts a `git` on the hook's PATH that first runs `action`, in which `$COMMIT` is the process of
/// `git commit`, and `$CALL` counts from 1.
fn before_each_git(sandbox: &Sandbox, action: &str) {
    let counting = "echo >> .git/calls; CALL=$(wc -l < .git/calls)";
    sandbox
        .write(".git/bin/git", format!("#!/bin/sh\n{counting}\n{action}\nexec \"$REAL\" \"$@\""));
    let hook = "export REAL=$(command -v git) COMMIT=$PPID\n\
                PATH=$PWD/.git/bin:$PATH slsfmt --write --staged -q";
    sandbox.write(".git/hooks/pre-commit", format!("#!/bin/sh\n{hook}"));
    sandbox.shell("chmod +x .git/bin/git; echo 'a=1;' > a.sls").success();
}

#[test]
fn a_lock_that_another_git_holds_for_a_moment_is_waited_for() {
    let locking = "touch .git/index.lock; (sleep 0.2; rm .git/index.lock) >/dev/null 2>&1 &";
    for moment in ["*hash-object*", "*--index-info*"] {
        let sandbox = repository();
        let once = format!("mkdir .git/once 2>/dev/null && {{ {locking} }}");
        before_each_git(&sandbox, &format!("case \"$*\" in {moment}) {once};; esac"));
        sandbox.shell("git add -A; git commit -m x").fails(0, "formatted a.sls");
        assert!(sandbox.path(".git/once").exists());
        assert_eq!(git(&sandbox, "show HEAD:a.sls"), "a = 1;\n");
    }
}

#[test]
fn a_commit_that_is_cancelled_at_any_moment_leaves_no_lock() {
    let cancelling = "kill $COMMIT; while [ -e .git/index.lock ]; do sleep 0.01; done";
    for committing in ["git commit -am x", "git commit -m x a.sls"] {
        for call in 1.. {
            let sandbox = repository();
            before_each_git(&sandbox, &format!("[ $CALL = {call} ] && {{ {cancelling}; }}"));
            if sandbox.shell(committing).status == 0 {
                assert!(call > 5);
                break;
            }
            assert_eq!(sandbox.shell("ls .git | grep lock").stdout, "", "{committing}, {call}");
        }
    }
}

#[test]
fn nothing_is_read_or_written_through_a_folder_that_has_become_a_link() {
    let sandbox = repository();
    let outside = Sandbox::with(&[("b.sls", "b=2;"), ("slsfmt.toml", "style = \"course\"")]);
    sandbox.write("d/b.sls", UGLY);
    let linking = format!("git add -A; rm -r d; ln -s {} d", outside.path("").display());
    sandbox.shell(&format!("{linking}; git commit -m x")).fails(0, "formatted d/b.sls");
    assert_eq!([git(&sandbox, "show HEAD:d/b.sls"), outside.text("b.sls")], [TIDY, "b=2;"]);
}

#[test]
fn an_index_of_the_users_own_is_left_with_no_phantom_change() {
    for committing in ["git commit -m x a.sls", "git commit -am x"] {
        let sandbox = repository();
        sandbox.shell("cp .git/index .git/own; echo 'a=1;' > a.sls").success();
        let script = format!("{{ {committing} || {committing}; }} >&2; git status --porcelain");
        let run = sandbox.shell(&format!("export GIT_INDEX_FILE=$PWD/.git/own; {script}"));
        assert_eq!(run.fails(0, "formatted a.sls").stdout, "", "{committing}");
        assert_eq!(git(&sandbox, "show HEAD:a.sls"), "a = 1;\n");
    }
}

#[test]
fn safecrlf_is_not_asked_about_a_scratch_file() {
    let sandbox = repository();
    sandbox.write("slsfmt.toml", "line-ending = \"crlf\"");
    let strict = "git config core.autocrlf input; git config core.safecrlf true";
    let script = format!("{strict}; echo 'a=1;' > a.sls; git commit -am x");
    sandbox.shell(&script).fails(0, "formatted a.sls");
    assert_eq!(git(&sandbox, "show HEAD:a.sls"), "a = 1;\n");
}

#[test]
fn a_git_that_ends_without_a_word_is_still_explained() {
    for (ending, said) in [("kill -9 $$", "ended by signal 9"), ("exit 3", "ended with status 3")] {
        let sandbox = repository();
        before_each_git(&sandbox, &format!("[ \"$1\" = cat-file ] && {ending}"));
        sandbox.shell("git commit -am x").fails(1, said);
    }
}
