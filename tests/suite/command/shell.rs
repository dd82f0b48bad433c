//! Help, the manual page, completions, and words that are not what slsfmt expects.

use super::UGLY;
use crate::common::{Sandbox, slsfmt};

#[test]
fn help_fits_a_screen_in_both_languages() {
    for (language, heading) in [("en", "Examples:"), ("es", "Ejemplos:")] {
        let help = slsfmt(&["--help", "--lang", language], "").success();
        assert!(help.contains(heading) && help.contains("--force-exclude"), "{help}");
        for mode in ["-q", "lint", "run", "dump", "install-hook", "lsp"] {
            let brief = slsfmt(&[mode, "-h", "--lang", language], "").success();
            assert!(brief.lines().count() <= 40 && brief.contains(" --help` "), "{brief}");
            let help = slsfmt(&[mode, "--help", "--lang", language], "").success();
            assert!(help.lines().all(|line| line.chars().count() <= 80), "{help}");
        }
    }
    assert!(slsfmt(&["run", "--lang=ES", "-h"], "").success().contains("Se detiene"));
}

#[test]
fn the_manual_page_stands_alone() {
    let page = slsfmt(&["man"], "").success();
    for part in [
        r"\-\-flat\-else\-if",
        r"\-\-max\-steps",
        "symbols or tac",
        "EXIT STATUS",
        r"install\-hook",
    ] {
        assert!(page.contains(part), "{part}");
    }
    assert!(!page.contains("(1)"));
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(slsfmt(&["completions", shell], "").success().contains("flat-else-if"));
    }
    let zsh = slsfmt(&["completions", "zsh"], "").success();
    assert!(
        zsh.contains("case $line[1] in")
            && !zsh.contains("$line[2]")
            && zsh.contains("_alternative")
    );
}

#[test]
fn the_commands_of_other_tools_get_what_to_type() {
    let sandbox = Sandbox::with(&[("f.sls", UGLY)]);
    let cases: [(&[&str], &str); 7] = [
        (&["help"], "type `slsfmt --help`"),
        (&["help", "lint"], "type `slsfmt lint --help`"),
        (&["check", "f.sls"], "type `slsfmt --check f.sls`"),
        (&["format", "f.sls"], "type `slsfmt --write f.sls`"),
        (&["lnt", "f.sls"], "type `slsfmt lint f.sls`"),
        (&["run", "tp1.txt"], "no such file"),
        (&["--chek"], "did you mean `--check`?"),
    ];
    for (arguments, advice) in cases {
        sandbox.slsfmt(arguments).fails(2, advice);
    }
    sandbox.slsfmt(&["run", "tp1"]).fails(1, "there is no file named `tp1`");
    sandbox.write("check", "a=1;");
    assert_eq!(sandbox.slsfmt(&["check"]).success(), "a = 1;\n");
}

#[test]
fn usage_and_configuration_errors_speak_spanish() {
    let sandbox = Sandbox::with(&[("slsfmt.toml", "stile = 1")]);
    let cases: [(&[&str], &str); 5] = [
        (&["a=1;"], "la clave `stile` no existe"),
        (&["--nada"], "no se esperaba el argumento `--nada`"),
        (&["--style", "x"], "el valor `x` no sirve"),
        (&["--check", "--write"], "no se puede usar con"),
        (&["dump"], "falta `<ETAPA>`"),
    ];
    for (arguments, complaint) in cases {
        sandbox.slsfmt(&[&["--lang", "es"], arguments].concat()).fails(2, complaint);
    }
}

#[test]
fn values_may_be_in_any_letter_case() {
    let sandbox =
        Sandbox::with(&[("slsfmt.toml", "style = 'Course'\nindent = 'TAB'\nallow = ['w0506']")]);
    let formatted = sandbox.slsfmt(&["--line-ending", "CRLF", "--output-format", "Short", UGLY]);
    assert_eq!(formatted.success(), "if (true) {\r\n\ta = 1;\r\n}\r\n");
    assert!(sandbox.slsfmt(&["dump", "AST", UGLY]).success().starts_with("(Program"));
}

#[test]
fn explain_lists_the_codes_and_a_diagnostic_mentions_it_once() {
    assert_eq!(slsfmt(&["explain"], "").success().lines().count(), slsfmt::Code::ALL.len());
    assert_eq!(slsfmt(&[], "a = ; b = ;").stderr.matches("slsfmt explain E0108").count(), 1);
}

#[test]
fn program_text_that_has_lost_its_quotes_is_told_the_cure() {
    let cure = if cfg!(windows) { "in cmd" } else { "single quotes around" };
    let sandbox = Sandbox::with(&[]);
    let run = sandbox.slsfmt(&["s=hola;print(s);"]).fails(0, cure).fails(0, "`hola`");
    assert_eq!(run.stdout, "s = hola;\nprint(s);\n");
    sandbox.slsfmt(&["s='hola';"]).fails(1, cure);
    sandbox.slsfmt(&["x=1;print(x", "=", "+x);"]).fails(2, cure);
    sandbox.slsfmt(&["lint", "x=1;print(x", "=", "+x);"]).fails(1, cure);
    sandbox.slsfmt(&["run", "print(hola);"]).fails(1, cure);
    sandbox.slsfmt(&["print(Hola!);"]).fails(1, cure);
    for sound in ["print(\"a\");s=b;", "r={x:1};print(r.x);", "for(i=0;i<2;i++)print(length([i]));"]
    {
        sandbox.slsfmt(&[sound]).success();
    }
    sandbox.slsfmt(&["--quiet", "s=hola;"]).success();
    slsfmt(&[], "s=hola;").success();
    assert!(!slsfmt(&[], "s='hola';").stderr.contains(cure));
    for other in ["int n=len([1]);", "a=1;\\nb=2;print(b);"] {
        assert!(!sandbox.slsfmt(&[other]).stderr.contains(cure), "{other}");
    }
}

#[test]
#[cfg(windows)]
fn a_doubled_quote_reaches_slsfmt_through_cmd() {
    use std::os::windows::process::CommandExt;

    let line = format!(r#"/c {} "print(""a < b"");""#, crate::common::BINARY);
    let run: crate::common::Run =
        crate::common::command("cmd").raw_arg(line).output().unwrap().into();
    assert_eq!(run.success(), "print(\"a < b\");\n");
}

#[test]
fn markdown_is_named_and_never_mended() {
    let page = "# Title\n\n```sls\na = true && true;\n```\n";
    let sandbox = Sandbox::with(&[("a.md", page), ("b.MD", "a = true && true;\n")]);
    for line in ["a.md", "--check a.md", "lint a.md", "run a.md", "lint --fix b.MD"] {
        let run = sandbox.slsfmt_in(".", line, "").fails(1, "does not read Markdown");
        assert!(!run.stderr.contains("fix:"), "{run:?}");
    }
    assert_eq!(sandbox.text("b.MD"), "a = true && true;\n");
}
