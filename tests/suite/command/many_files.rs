//! `--check`, `--diff`, `--write` and `lint`.

use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::{Sandbox, native};

fn mixed() -> Sandbox {
    Sandbox::with(&[("z.sls", UGLY), ("bad.sls", ILL_TYPED), ("good.sls", TIDY), ("sub/a.i", UGLY)])
}

#[test]
fn check_lists_changes_in_path_order_and_goes_on_past_a_bad_file() {
    let sandbox = mixed();
    for jobs in ["1", "3"] {
        let run = sandbox.slsfmt(&["--check", "--jobs", jobs]).fails(1, "bad.sls:1:5");
        assert_eq!(run.stdout, native("sub/a.i\nz.sls\n"));
        assert!(run.stderr.ends_with("\nfiles checked: 4, to reformat: 2, with errors: 1\n"));
    }
    assert_eq!(sandbox.text("z.sls"), UGLY);
    assert_eq!(sandbox.slsfmt(&["--check", "--quiet", "good.sls"]).success(), "");
    assert_eq!(
        sandbox.slsfmt(&["--check", "z.sls", "./z.sls", "-c", &native("sub/a.i"), "sub"]).stdout,
        native("sub/a.i\nz.sls\n")
    );
    assert_eq!(sandbox.slsfmt(&["--check", "a=1;"]).stdout, "<source>\n");
    assert_eq!(
        sandbox.slsfmt_in(".", "--check - --stdin-filename named.sls", UGLY).stdout,
        "named.sls\n"
    );
}

#[test]
fn write_mends_what_it_can() {
    let sandbox = mixed();
    sandbox.slsfmt(&["--write"]).fails(1, "files checked: 4, reformatted: 2, with errors: 1");
    assert_eq!(
        ["z.sls", "sub/a.i", "bad.sls"].map(|name| sandbox.text(name)),
        [TIDY, TIDY, ILL_TYPED]
    );
    sandbox.write("bad.sls", UGLY);
    assert_eq!(sandbox.slsfmt(&["--write", "--quiet"]).success(), "");
}

#[test]
#[cfg(unix)]
fn a_file_that_cannot_be_read_wins_the_status_and_stops_no_other() {
    let sandbox = mixed();
    sandbox.shell("ln -s loop.sls loop.sls").success();
    sandbox
        .slsfmt(&["--write", "absent.sls", "loop.sls", "bad.sls", "z.sls"])
        .fails(2, "absent.sls")
        .fails(2, "loop.sls")
        .fails(2, "E0201");
    assert_eq!(sandbox.text("z.sls"), TIDY);
}

#[test]
#[cfg(unix)]
fn patch_applies_the_diff_whatever_the_name_and_encoding() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let utf16: Vec<u8> =
        "\u{FEFF}a=1;\r\nb=\"ñ\";".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let far_apart = format!("a=1;\n{}b=2;\n\n{}", "c = 3;\n".repeat(20), "c = 3;\n".repeat(5));
    let files: [(&[u8], &[u8]); 8] = [
        (b"no_line_end.sls", b"a = 1;"),
        (b"two hunks.sls", far_apart.as_bytes()),
        ("año.sls".as_bytes(), b"a=1; # a\xF1o\n"),
        (b"not\xFFutf8.sls", b"a=1;\r\nb = 2;\r\n"),
        (b"line\nend.sls", b"\xEF\xBB\xBFa=1;\n"),
        (b"cr.sls", b"a=1;\rb=2;\r"),
        (b"mixed.sls", b"a = 1;\r\nb = 2;\n"),
        (b"utf16.sls", &utf16),
    ];
    let [patched, written] = [(); 2].map(|()| Sandbox::with(&[]));
    // Other systems refuse a name that is not UTF-8.
    let files =
        files.iter().filter(|(name, _)| cfg!(target_os = "linux") || str::from_utf8(name).is_ok());
    for &(name, contents) in files.clone() {
        [&patched, &written]
            .iter()
            .for_each(|sandbox| sandbox.write(OsStr::from_bytes(name), contents));
    }
    assert_eq!(patched.slsfmt(&["--diff"]).status, 1);
    patched.shell("slsfmt --diff --quiet | git apply -p0 --whitespace=nowarn").success();
    written.slsfmt(&["--write", "--quiet"]).success();
    for (name, contents) in files.map(|&(name, contents)| (OsStr::from_bytes(name), contents)) {
        assert_eq!(patched.bytes(name), written.bytes(name), "{name:?}");
        assert_ne!(written.bytes(name), contents, "{name:?}");
    }
}

#[test]
fn lint_fails_on_a_warning_that_formatting_does_not_show() {
    let sandbox = Sandbox::with(&[("unused.sls", "a = 1;\n"), ("fine.sls", "print(1);")]);
    sandbox
        .slsfmt(&["lint"])
        .fails(1, "W0506")
        .fails(1, "files checked: 2, errors: 0, warnings: 1");
    assert_eq!(sandbox.slsfmt(&["lint", "--quiet", "fine.sls"]).success(), "");
    assert_eq!(sandbox.slsfmt(&["unused.sls"]).success(), "a = 1;\n");
}

#[test]
#[cfg(unix)]
fn the_diff_of_a_link_applies_to_its_file() {
    let sandbox = Sandbox::with(&[("real/a.txt", UGLY)]);
    sandbox
        .shell("ln -s real/a.txt link.sls; slsfmt --diff -q link.sls | git apply -p0 --whitespace=nowarn")
        .success();
    assert_eq!(sandbox.text("link.sls"), TIDY);
}

#[test]
fn hard_links_stay_one_file() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY)]);
    std::fs::hard_link(sandbox.path("a.sls"), sandbox.path("twin.txt")).unwrap();
    sandbox.slsfmt(&["--write", "-q"]).success();
    assert_eq!([sandbox.text("a.sls"), sandbox.text("twin.txt")], [TIDY; 2]);
}

#[test]
fn accented_paths_and_crlf_survive_a_rewrite() {
    let sandbox = Sandbox::with(&[("año/ñandú.sls", "a=1;\r\nb=2;\r\n"), ("salida é.sls", "old")]);
    sandbox.slsfmt(&["-c", "año/ñandú.sls", "-o", "salida é.sls"]).success();
    assert_eq!(sandbox.slsfmt(&["--check"]).stdout, native("año/ñandú.sls\n"));
    sandbox.slsfmt(&["--write", "-q"]).success();
    assert_eq!(
        ["año/ñandú.sls", "salida é.sls"].map(|name| sandbox.text(name)),
        ["a = 1;\r\nb = 2;\r\n"; 2]
    );
}

#[test]
fn fix_applies_what_is_certain_until_none_is_left_and_guesses_nothing() {
    let typed = "// año\r\nint total = 1\r\nif (total > 0 && !(total > 5)) print('a');\r\nprint(totl);\r\nif (total > 0);\r\n";
    let mended = "# año\r\ntotal = 1;\r\nif (total > 0 AND NOT (total > 5)) print(\"a\");\r\nprint(totl);\r\nif (total > 0);\r\n";
    let sandbox = Sandbox::with(&[("a.sls", typed), ("b.sls", "print(1)")]);
    let shown = sandbox.slsfmt(&["lint", "--fix", "--diff"]).fails(1, "to mend: 2");
    assert!(shown.stdout.contains("+total = 1;") && sandbox.text("a.sls") == typed);
    sandbox.slsfmt(&["lint", "--fix"]).fails(1, "mended: 2, errors left: 0, warnings left: 2");
    assert_eq!([sandbox.text("a.sls"), sandbox.text("b.sls")], [mended, "print(1);"]);
    assert_eq!(sandbox.slsfmt(&["lint", "-q", "--allow", "W0501", "--allow=w0508"]).success(), "");
    sandbox.slsfmt(&["lint", "--allow", "E0109"]).fails(2, "not the code of a warning");
}
