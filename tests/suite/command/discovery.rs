//! Which files a directory search takes.

use super::UGLY;
use crate::common::{Sandbox, native};

fn with_programs(names: &[&str], others: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with(others);
    names.iter().for_each(|name| sandbox.write(name, UGLY));
    sandbox
}

#[test]
#[cfg(unix)]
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
    assert_eq!(sandbox.slsfmt(&["--check"]).stdout, native("src/b.sls\nsrc/kept.i\n"));
    assert_eq!(sandbox.slsfmt_in("src", "--check", "").stdout, "b.sls\nkept.i\n");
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
    assert_eq!(sandbox.slsfmt(&["--check"]).stdout, native("outside.sls\np/sub/old_c.sls\n"));
    let named = |flags| {
        let line = format!("--check ../vendor/deep/a.sls ../old_b.sls ../../outside.sls {flags}");
        sandbox.slsfmt_in("p/sub", &line, "").stdout
    };
    assert_eq!(named("-q").lines().count(), 3);
    assert_eq!(named("--force-exclude"), "../../outside.sls\n");
    assert_eq!(named("--force-exclude --config ../slsfmt.toml"), "../../outside.sls\n");
    let passed_through =
        sandbox.slsfmt_in(".", "--force-exclude --stdin-filename p/old_new.sls", UGLY);
    assert_eq!(passed_through.success(), UGLY);
}

#[test]
fn the_exclude_flag_adds_to_the_key() {
    let names = ["a.sls", "b.sls", "c.i", "old/d.sls", "e.sls"];
    let sandbox = with_programs(&names, &[("slsfmt.toml", "exclude = ['b.sls']")]);
    let listed = |line| sandbox.slsfmt_in(".", line, "").stdout;
    assert_eq!(listed("--check --exclude *.j --exclude ./old --exclude e.sls"), "a.sls\nc.i\n");
    assert_eq!(listed("--check --exclude c.i c.i"), "c.i\n");
    assert_eq!(listed("--check --exclude c.i c.i --force-exclude"), "");
    sandbox.slsfmt(&["--check", "--exclude", "{a"]).fails(2, "not a valid pattern");
}

#[test]
#[cfg(unix)]
fn the_ignore_files_of_the_repository_and_of_the_user_apply() {
    let names = ["local.sls", "global.sls", "kept.sls", "inner/local.sls", "d/global.sls"];
    let others = [("mine", "global.sls\nkept.sls"), (".gitignore", "!kept.sls")];
    let sandbox = with_programs(&names, &others);
    let set_up = "git init -q; git init -q inner; echo local.sls >> .git/info/exclude; git config core.excludesFile \"$PWD/mine\"";
    sandbox.shell(set_up).success();
    assert_eq!(sandbox.shell("slsfmt --check").stdout, "inner/local.sls\nkept.sls\n");
    assert_eq!(sandbox.shell("cd d; slsfmt --check -q").success(), "");
}

#[test]
#[cfg(unix)]
fn a_pattern_ignores_what_it_does_in_git() {
    let names = ["x.sls", "y.sls", "{x,y}.sls", "{x.sls", "x}.sls", "[x.sls", "7.sls"];
    let patterns = [
        "{x,y}.sls",
        "{x*",
        "*}.sls",
        "\\{x.sls",
        "[{]x.sls",
        "[x.sls",
        "[[:digit:]].sls",
        "[!x].sls",
    ];
    for pattern in patterns {
        let sandbox = with_programs(&names, &[(".gitignore", pattern)]);
        let by_git = sandbox.shell("git init -q; git ls-files -o --exclude-standard '*.sls'");
        assert_eq!(sandbox.shell("slsfmt --check").stdout, by_git.success(), "{pattern}");
    }
}

#[test]
#[cfg(unix)]
fn so_do_generated_lines_with_and_without_letter_case() {
    let parts = "a b B ñ .sls .sls / / * * **/ /**/ ? [ab] [!a] [^b] [a-c] []a] [a-] [\\]] [[:upper:]] [ { ! \\! #";
    let parts: Vec<_> = parts.split(' ').chain([" ", "\\ "]).collect();
    let names =
        ["a.sls", "ñ.sls", "!.sls", "].sls", "a/ab.sls", "a/b/a.sls", "B/b.sls", "a /a.sls"];
    let sandbox = Sandbox::with(&[]);
    for seed in 0..400 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut line =
            || (0..rng.usize(1..4)).map(|_| *rng.choice(&parts).unwrap()).collect::<String>();
        let lines = [line(), line() + "*", format!("!{}", line()), line() + "/**"];
        // Git takes some `**` inside a name for folders, though its manual says that they are plain stars.
        let is_documented =
            |line: &String| line.split('/').all(|name| name == "**" || !name.contains("**"));
        let lines: Vec<_> = lines.into_iter().filter(is_documented).collect();
        sandbox.write(format!("{seed}/.gitignore"), lines.join("\n"));
        names.iter().for_each(|name| sandbox.write(format!("{seed}/{name}"), UGLY));
    }
    for ignores_case in [false, true] {
        let listing = "git ls-files -z -o --exclude-standard '*.sls'";
        let by_git = format!("git init -q; git config core.ignoreCase {ignores_case}; {listing}");
        let (by_git, ours) =
            (sandbox.shell(&by_git).success(), sandbox.shell("slsfmt --check").stdout);
        let [by_git, ours]: [std::collections::BTreeSet<_>; 2] =
            [by_git.split_terminator('\0').collect(), ours.lines().collect()];
        assert!((1000..3000).contains(&by_git.len()), "{}", by_git.len());
        let rules =
            |path: &&str| sandbox.text(format!("{}/.gitignore", path.split('/').next().unwrap()));
        let wrong: Vec<_> =
            by_git.symmetric_difference(&ours).map(|path| (path, rules(path))).collect();
        assert_eq!(wrong, [], "ignoreCase is {ignores_case}");
    }
}

#[test]
fn a_file_is_taken_once_under_any_of_its_names() {
    let sandbox = with_programs(&["a.sls", "d/notes"], &[]);
    let whole = sandbox.path("a.sls");
    assert_eq!(
        sandbox.slsfmt(&["--check", whole.to_str().unwrap(), ".", "d/../a.sls"]).stdout,
        "a.sls\n"
    );
}

#[test]
#[cfg(windows)]
fn a_wildcard_that_the_shell_has_left_is_expanded() {
    let sandbox = with_programs(&["a.sls", "b.sls", "c.i"], &[]);
    assert_eq!(sandbox.slsfmt(&["--check", "*.sls"]).stdout, "a.sls\nb.sls\n");
    assert_eq!(sandbox.slsfmt(&["a=2*3;"]).success(), "a = 2 * 3;\n");
}

#[test]
fn an_exclusion_may_be_written_as_a_path() {
    let sandbox =
        Sandbox::with(&[("p/gen/a.sls", UGLY), ("p/src/gen/b.sls", UGLY), ("q/c.sls", UGLY)]);
    let taken = |flags: &[&str]| {
        let run = crate::common::fed(sandbox.command("p").args(["--check", ".."]).args(flags), b"");
        ["a.sls", "b.sls", "c.sls"].map(|name| run.stdout.contains(name))
    };
    for (pattern, expected) in [
        ("p/gen", [false, true, true]),
        ("p/*/*.sls", [false, true, true]),
        ("q", [true, true, false]),
    ] {
        assert_eq!(taken(&["--exclude", &sandbox.path(pattern).display().to_string()]), expected);
        assert_eq!(taken(&["--exclude", &format!("../{pattern}")]), expected);
    }
    sandbox.write("p/slsfmt.toml", "exclude = ['./gen/']");
    assert_eq!(taken(&[]), [false, true, true]);
    assert_eq!(
        taken(&["--exclude", "*.sls", "--exclude", "!./src/gen/b.sls"]),
        [false, true, false]
    );
}

#[test]
fn a_search_that_takes_nothing_says_what_it_passed_over() {
    let sandbox = Sandbox::with(&[
        (".gitignore", "*.i"),
        ("a.i", UGLY),
        ("gen/b.sls", UGLY),
        (".c.sls", UGLY),
    ]);
    let run = sandbox.slsfmt(&["--check", "--exclude", "gen"]);
    run.fails(0, "git names them: a.i")
        .fails(0, "--exclude names them: gen")
        .fails(0, "hidden: .c.sls");
    assert!(!sandbox.slsfmt(&["--check"]).stderr.contains("note"));
}

#[test]
#[cfg(unix)]
fn ignore_files_follow_the_repository_on_letter_case() {
    let sandbox = Sandbox::with(&[("d/.gitignore", "old.sls"), ("d/OLD.sls", UGLY)]);
    let status = |setting| {
        sandbox
            .shell(&format!("git init -q; git config core.ignoreCase {setting}; slsfmt --check d"))
            .status
    };
    assert_eq!([status(true), status(false)], [0, 1]);
}

#[test]
#[cfg(windows)]
fn a_wildcard_is_expanded_only_in_a_path() {
    let sandbox = Sandbox::with(&[("a.i", UGLY), ("b.i", UGLY), ("c.sls", UGLY), ("d.sls", UGLY)]);
    assert_eq!(sandbox.slsfmt(&["--check", "--exclude", "*.i"]).stdout, "c.sls\nd.sls\n");
    assert_eq!(sandbox.slsfmt(&["--check", "*.I"]).stdout, "a.i\nb.i\n");
}

#[test]
fn a_long_path_is_written() {
    let path = format!("{}a.sls", "directory_with_a_long_name/".repeat(12));
    let sandbox = Sandbox::with(&[(&path, UGLY)]);
    sandbox.slsfmt(&["--write", "--quiet"]).success();
    assert_eq!(sandbox.text(&path), super::TIDY);
}

#[test]
fn code_that_a_shell_has_split_is_shown_in_its_pieces() {
    let sandbox = Sandbox::with(&[]);
    sandbox.slsfmt(&["a", "=", "1;"]).fails(2, "`a`, `=`, `1;`").fails(2, "quotes");
    sandbox.slsfmt(&["lint", "a", "=", "1;"]).fails(1, "quotes");
}

#[test]
fn include_adds_names_to_a_search_and_exclude_wins() {
    let names = ["input", "d/input", "tp/1.txt", "tp/2.txt", "tp/x/3.txt", "all/any", "notes.txt"];
    let sandbox = Sandbox::with(&names.map(|name| (name, UGLY)));
    sandbox.write("slsfmt.toml", "include = ['input', 'tp/*.txt']\nexclude = ['2.txt']");
    sandbox.write("all/slsfmt.toml", "extend = '../slsfmt.toml'");
    let listed = |directory, line| sandbox.slsfmt_in(directory, line, "").stdout.replace('\\', "/");
    assert_eq!(listed(".", "--check"), "d/input\ninput\ntp/1.txt\n");
    assert_eq!(listed("tp", "--check"), "1.txt\n");
    assert_eq!(listed(".", "--check --include all/ all"), "all/any\n");
    assert_eq!(listed("tp", "--check --include *.txt"), "1.txt\nx/3.txt\n");
    assert!(listed(".", "--show-config").contains("\"tp/*.txt\","));
    sandbox
        .slsfmt(&["--check", "--include", "input", "input"])
        .fails(1, "`--include` has no effect");
}
