//! `--write -`, pipes and descriptors.

use std::fs::File;

use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::{Sandbox, slsfmt};

#[test]
fn the_filter_prints_just_what_write_would_leave() {
    let programs: [&[u8]; 6] = [
        b"a=1;\r\nb=2;",
        b"\xEF\xBB\xBFa=1;",
        b"a=\"a\xF1o\";\r",
        b"\xFF\xFEa\0=\x001\0;\0",
        b"a = 1;\n",
        b"# only a comment",
    ];
    for (program, flags) in programs.iter().flat_map(|each| [(each, "auto"), (each, "crlf")]) {
        let sandbox = Sandbox::with(&[]);
        sandbox.write("a.sls", program);
        // The file is closed with this statement, since Windows may not replace an open file.
        let output = (sandbox.command(".").args(["--write", "-", "--line-ending", flags]))
            .stdin(File::open(sandbox.path("a.sls")).unwrap())
            .output()
            .unwrap();
        sandbox.slsfmt(&["--write", "-q", "--line-ending", flags]).success();
        assert_eq!((output.stdout, output.stderr), (sandbox.bytes("a.sls"), Vec::new()));
    }
}

#[test]
fn the_filter_prints_nothing_for_an_error_and_passes_an_excluded_file_through() {
    let sandbox = Sandbox::with(&[("d/slsfmt.toml", "indent = 1\nexclude = ['old.sls']")]);
    let filter = |flags, text| sandbox.slsfmt_in(".", &format!("--write {flags}"), text);
    assert_eq!(filter("-", ILL_TYPED).fails(1, "E0201").stdout, "");
    assert_eq!(filter("--stdin-filename d/a.sls", UGLY).success(), TIDY.replace('\t', " "));
    assert_eq!(filter("- --stdin-filename d/old.sls --force-exclude", UGLY).success(), UGLY);
    filter("- a.sls", UGLY).fails(2, "takes no other program");
}

#[test]
fn standard_output_keeps_the_line_ends_only_when_asked() {
    let program = "\u{FEFF}a=1;\r\n";
    assert_eq!(slsfmt(&[], program).success(), "a = 1;\n");
    assert_eq!(slsfmt(&["--line-ending", "auto"], program).success(), "a = 1;\r\n");
}

#[test]
#[cfg(target_os = "linux")]
fn any_name_for_a_descriptor_writes_at_its_position() {
    let sandbox = Sandbox::with(&[]);
    sandbox.shell("ln -s /dev/stdout link; ln -s /dev/fd all").success();
    let names = [
        "/dev/stdout",
        "/dev/stderr",
        "/dev/fd/1",
        "/dev/./fd/12",
        "/proc/self/fd/12",
        "/proc/thread-self/fd/1",
        "/proc/$BASHPID/fd/1",
        "link",
        "all/12",
    ];
    for name in names {
        let writing = format!("(echo head; (exec slsfmt 'a=1;' -o {name}); echo tail)");
        sandbox.shell(&format!("{writing} > log 2>&1 12>&1")).success();
        assert_eq!(sandbox.text("log"), "head\na = 1;\ntail\n", "{name}");
    }
    sandbox.shell("slsfmt 'a=1;' -o /dev/fd/3 3>&-").fails(2, "cannot write");
    sandbox.shell("slsfmt 'a=1;' -o /dev/stdin < log").fails(2, "cannot write");
    assert_eq!(sandbox.text("log"), "head\na = 1;\ntail\n");
}

#[test]
#[cfg(unix)]
fn a_pipe_is_configured_and_named_as_standard_input_is() {
    let sandbox = Sandbox::with(&[
        ("slsfmt.toml", "indent = 1"),
        ("d/slsfmt.toml", "indent = 2"),
        ("a", UGLY),
        ("bad", ILL_TYPED),
    ]);
    for input in ["-c /dev/stdin", "-c <(cat)", "--write /dev/stdin"] {
        let input = |file| format!("{{ slsfmt {input} $FLAGS; }} < {file}");
        let named = "FLAGS='--stdin-filename d/a.sls'";
        assert_eq!(sandbox.shell(&input("a")).success(), TIDY.replace('\t', " "));
        let configured = sandbox.shell(&format!("{named}; {}", input("a"))).success();
        assert_eq!(configured, TIDY.replace('\t', "  "));
        sandbox.shell(&format!("{named}; {}", input("bad"))).fails(1, "d/a.sls:1");
        assert_eq!(sandbox.text("a"), UGLY);
    }
}
