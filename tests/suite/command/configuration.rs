//! `slsfmt.toml`.

use super::{TIDY, UGLY};
use crate::common::Sandbox;

const COURSE: &str = "if (true) {\n\ta = 1;\n}\n";

/// Users keep files like this one, so every later release must read it the same way.
const EVERY_KEY: &str = r#"
style = "course"
rules = "course"
indent = 2
flat-else-if = true
remove-parens = true
line-ending = "crlf"
typecheck = false
exclude = ["skipped.sls"]
allow = ["W0506"]
"#;

#[test]
fn every_key_takes_effect() {
    let sandbox = Sandbox::with(&[("slsfmt.toml", EVERY_KEY), ("skipped.sls", UGLY)]);
    let formatted = sandbox.slsfmt(&["if(1)a=(1);else if(2)a=2;"]).success();
    assert_eq!(formatted, "if (1)\r\n  a = 1;\r\nelse if (2)\r\n  a = 2;\r\n");
    sandbox.slsfmt(&["run", "print(\"a\" + 1);"]).fails(1, "course rules");
    assert_eq!(sandbox.slsfmt(&["lint", "--quiet", "a = 1;"]).success(), "");
    assert_eq!(sandbox.slsfmt(&["--check", "--quiet"]).success(), "");
}

#[test]
fn the_nearest_file_governs_and_flags_win() {
    let sandbox = Sandbox::with(&[
        ("slsfmt.toml", "style = 'course'"),
        ("a/b/x.sls", UGLY),
        ("own/slsfmt.toml", ""),
        ("own/x.sls", UGLY),
    ]);
    let cases = [
        (".", "a/b/x.sls", COURSE),
        (".", "own/x.sls", TIDY),
        ("own", "../a/b/x.sls", COURSE),
        ("a/b", "-", COURSE),
        (".", "--stdin-filename own/new/y.sls", TIDY),
        (".", "--style classic a/b/x.sls", TIDY),
        (".", "--no-config a/b/x.sls", TIDY),
        (".", "--config slsfmt.toml own/x.sls", COURSE),
    ];
    for (directory, line, expected) in cases {
        assert_eq!(sandbox.slsfmt_in(directory, line, UGLY).success(), expected, "{line}");
    }
}

#[test]
fn a_key_wins_over_the_value_of_the_style_whichever_is_set_where() {
    let program = "if(true){a=[1,2];\n\na=1;}";
    let sandbox = Sandbox::with(&[(
        "slsfmt.toml",
        "indent = 'tab'\nline-width = 12\nkeep-blank-lines = false",
    )]);
    let formatted = sandbox.slsfmt(&["--style", "modern", program]).success();
    assert_eq!(formatted, "if (true) {\n\ta = [\n\t\t1, 2\n\t];\n\ta = 1;\n}\n");
    let formatted = sandbox.slsfmt(&["--line-width", "0", "--keep-blank-lines", program]).success();
    assert_eq!(formatted, "if(true){\n\ta = [1, 2];\n\n\ta = 1;\n}\n");
}

#[test]
fn each_switch_in_the_file_can_be_turned_back_by_a_flag() {
    let sandbox = Sandbox::with(&[("slsfmt.toml", EVERY_KEY)]);
    let flags =
        "--style classic --indent tab --no-flat-else-if --no-remove-parens --line-ending auto";
    let formatted = sandbox.slsfmt_in(".", flags, "if(1);else if(2)a=(2);").success();
    assert_eq!(formatted, "if(1);\nelse\n\tif(2)\n\t\ta = (2);\n");
    sandbox.slsfmt(&["--typecheck", "if(1);"]).fails(1, "E0202");
}

#[test]
fn a_file_saved_on_windows_is_read() {
    let sandbox = Sandbox::with(&[("slsfmt.toml", "\u{FEFF}# año\r\nstyle = \"course\"\r\n")]);
    assert_eq!(sandbox.slsfmt(&[UGLY]).success(), COURSE);
}

#[test]
fn a_wrong_key_or_value_is_named() {
    let cases = [
        ("stile = 'course'", "unknown key `stile`"),
        ("style = 'fancy'", "\"fancy\" for `style`"),
        ("indent = -2", "-2 for `indent`"),
        ("typecheck = 'no'", "\"no\" for `typecheck`"),
        ("exclude = 'vendor'", "a list of strings"),
        ("allow = ['E0201']", "`E0201` is not the code of a warning"),
        ("style = ", "line 1"),
    ];
    for (contents, complaint) in cases {
        Sandbox::with(&[("slsfmt.toml", contents)])
            .slsfmt(&[UGLY])
            .fails(2, complaint)
            .fails(2, "slsfmt.toml");
    }
    Sandbox::with(&[]).slsfmt(&["--config", "absent.toml", UGLY]).fails(2, "absent.toml");
}

#[test]
fn a_wrong_file_is_reported_once_and_stops_only_its_own_programs() {
    let sandbox = Sandbox::with(&[
        ("a/slsfmt.toml", "stile = 1"),
        ("a/x.sls", UGLY),
        ("a/y.sls", UGLY),
        ("b.sls", UGLY),
    ]);
    assert_eq!(
        sandbox.slsfmt(&["--write"]).fails(2, "stile").stderr.matches("unknown key").count(),
        1
    );
    assert_eq!([sandbox.text("a/x.sls"), sandbox.text("b.sls")], [UGLY, TIDY]);
}

/// A course with a base, and one assignment that extends it. Each program is badly laid out.
fn course() -> Sandbox {
    let base = "style = 'course'\nindent = 2\nallow = ['W0506']\n\
                exclude = ['/hw/old', 'gen*', '/top.sls']";
    let own = "indent = 3\nextend = '../base.toml'\nallow = ['W0501']\n\
               exclude = ['/draft.sls', '!gen2.sls']";
    let sandbox = Sandbox::with(&[("base.toml", base), ("hw/slsfmt.toml", own)]);
    for name in ["a", "top", "draft", "gen1", "gen2", "old/a"] {
        sandbox.write(format!("hw/{name}.sls"), UGLY);
    }
    sandbox
}

#[test]
fn a_file_starts_from_the_one_that_it_extends() {
    let sandbox = course();
    assert_eq!(sandbox.slsfmt(&["hw/a.sls"]).success(), "if (true) {\n   a = 1;\n}\n");
    assert_eq!(sandbox.slsfmt_in("hw", "--check -q", "").stdout, "a.sls\ngen2.sls\ntop.sls\n");
    assert!(!sandbox.slsfmt(&["lint", "hw"]).stderr.contains("W0506"));
}

#[test]
fn a_circle_or_a_missing_base_is_named_and_the_search_is_not_blamed() {
    let bases = [
        ("extend = 'hw/slsfmt.toml'", "in a circle"),
        ("extend = 'gone.toml'", "gone.toml: no such file"),
        ("extend = 'hw'", "not a plain file"),
        ("extend = 1", "the path of a file"),
        ("stile = 1", "base.toml: unknown key"),
    ];
    for (base, complaint) in bases {
        let sandbox = course();
        sandbox.write("base.toml", base);
        for directory in [".", "hw"] {
            let run = sandbox.slsfmt(&["--check", directory]).fails(2, complaint);
            assert!(!run.stderr.contains("took no"), "{run:?}");
        }
    }
}

#[test]
fn the_shown_settings_name_their_origins_and_can_be_saved() {
    let sandbox = course();
    let flags = ["--line-width", "60", "--exclude", "hw/a.sls"];
    let shown = sandbox.slsfmt(&[&["--show-config", "hw/new.sls"][..], &flags].concat()).success();
    let origin = |start: &str| {
        let line = shown.lines().find(|line| line.trim().starts_with(start)).expect(&shown);
        line.split_once("# ").unwrap().1.replace('\\', "/")
    };
    let starts = ["style", "indent = 3", "line-width = 60", "flat-else-if", "rules", "\"W0506\""];
    let origins = [
        "base.toml",
        "hw/slsfmt.toml",
        "the flag --line-width",
        "the course style",
        "default",
        "base.toml",
    ];
    assert_eq!(starts.map(origin), origins);
    let before = sandbox.slsfmt(&[&["--diff"][..], &flags].concat());
    sandbox.write("hw/slsfmt.toml", &shown);
    sandbox.write("base.toml", "");
    assert_eq!(sandbox.slsfmt(&["--diff"]), before, "{shown}");
}
