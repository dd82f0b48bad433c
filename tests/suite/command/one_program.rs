//! `-c`, `-o`, an operand and standard input.

use std::io::Read;
use std::process::Stdio;

use super::{ILL_TYPED, TIDY, UGLY};
use crate::common::{BINARY, Sandbox, command, slsfmt};

#[test]
fn the_program_comes_from_a_flag_an_operand_or_standard_input() {
    let sandbox = Sandbox::with(&[("input", UGLY)]);
    for arguments in ["-c input", "input", "if(true){a=1;}", "input -o -"] {
        assert_eq!(sandbox.slsfmt_in(".", arguments, "").success(), TIDY, "{arguments}");
    }
    for arguments in ["-", "-q", "-c -"] {
        assert_eq!(sandbox.slsfmt_in(".", arguments, UGLY).success(), TIDY, "{arguments}");
    }
}

#[test]
fn input_and_output_come_in_either_order_and_may_be_one_file() {
    let sandbox = Sandbox::with(&[("input", UGLY)]);
    for (arguments, output) in [
        (["-c", "input", "-o", "one"], "one"),
        (["-o", "two", "-c", "input"], "two"),
        (["-c", "input", "-o", "input"], "input"),
    ] {
        assert_eq!(sandbox.slsfmt(&arguments).success(), "");
        assert_eq!(sandbox.text(output), TIDY);
    }
}

#[test]
fn an_operand_is_a_path_only_if_it_looks_like_one() {
    let sandbox = Sandbox::with(&[("a=1;", "b=2;")]);
    assert_eq!(sandbox.slsfmt(&["a=1;"]).success(), "a = 1;\n");
    assert_eq!(sandbox.slsfmt(&["-c", "a=1;"]).success(), "b = 2;\n");
    assert_eq!(sandbox.slsfmt(&["--a;", "--no-typecheck"]).success(), "--a;\n");
    ["-a.sls", "a;b.sls"].iter().for_each(|name| sandbox.write(name, UGLY));
    assert_eq!(sandbox.slsfmt(&["--check", "-a.sls", "a;b.sls"]).stdout, "-a.sls\na;b.sls\n");
    sandbox.slsfmt(&["absent.SLS"]).fails(2, "no such file");
    sandbox.slsfmt(&["absent.i"]).fails(2, "absent.i");
    sandbox.slsfmt(&["absent"]).fails(1, "<source>:1:7");
}

#[test]
fn an_error_leaves_standard_output_empty_and_the_output_file_alone() {
    let sandbox = Sandbox::with(&[("bad.sls", ILL_TYPED), ("output", "kept")]);
    assert_eq!(sandbox.slsfmt(&["bad.sls"]).fails(1, "E0201").stdout, "");
    sandbox.slsfmt(&["bad.sls", "-o", "output"]).fails(1, "E0201");
    assert_eq!(sandbox.text("output"), "kept");
    assert_eq!(sandbox.slsfmt(&["bad.sls", "--no-typecheck"]).success(), ILL_TYPED);
}

#[test]
fn wrong_usage_is_status_two() {
    let sandbox = Sandbox::with(&[("a.sls", UGLY), ("dir/b.sls", UGLY)]);
    sandbox
        .slsfmt(&["a.sls", "dir/b.sls"])
        .fails(2, "a.sls, dir/b.sls")
        .fails(2, "--check, --diff or --write");
    sandbox.slsfmt(&["dir"]).fails(2, "dir is a directory");
    for command in ["run dir", "run a.sls dir/b.sls", "dump ast dir"] {
        let run = sandbox.slsfmt_in(".", command, "").fails(2, "name one file");
        assert!(!run.stderr.contains("format"), "{run:?}");
    }
    assert!(!sandbox.slsfmt(&["run", "--help"]).success().contains("directory"));
    sandbox.slsfmt(&["--write", "a=1;"]).fails(2, "needs files");
    sandbox.slsfmt(&["--check", "--write"]).fails(2, "cannot be used with");
    sandbox.slsfmt(&["--check", "-o", "out"]).fails(2, "cannot be used with");
    sandbox.slsfmt(&["--style", "fancy", "a.sls"]).fails(2, "classic, course");
    sandbox.slsfmt(&["--indent", "0", "a.sls"]).fails(2, "from 1 to 255");
    sandbox.slsfmt(&["dump", "ast", "--positions", "a.sls"]).fails(2, "dump tokens");
    sandbox.slsfmt(&["explain", "E9999"]).fails(2, "unknown code `E9999`");
}

#[test]
#[cfg(unix)]
fn a_closed_pipe_is_quiet_and_keeps_the_status() {
    let sandbox = Sandbox::with(&[("long.sls", &"a=1;\n".repeat(100_000))]);
    for (arguments, status) in [
        ("long.sls", 0),
        ("long.sls -o /dev/stdout", 0),
        ("--diff long.sls", 1),
        ("run 'while(true)print(1);'", 0),
    ] {
        let script = format!("slsfmt {arguments} | head -c 1 >/dev/null; echo ${{PIPESTATUS[0]}}");
        assert_eq!(sandbox.shell(&script).success(), format!("{status}\n"));
    }
    sandbox.shell("slsfmt 'a=1;' 1<long.sls").fails(2, "cannot write to standard output");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_under_standard_output_is_reported() {
    let sandbox = Sandbox::with(&[("long.sls", &"a=1;\n".repeat(100_000))]);
    for argument in ["long.sls", "--version", "--help"] {
        sandbox
            .shell(&format!("slsfmt {argument} >/dev/full"))
            .fails(2, "cannot write to standard output");
    }
}

#[test]
fn what_a_program_has_printed_comes_out_while_it_still_runs() {
    for endless in ["while(true);", "v[99999]=1;while(true){w=v;w[0]++;}"] {
        let mut run = command(BINARY);
        let mut child = run
            .args(["run", "--max-steps", &u64::MAX.to_string()])
            .arg(format!("print(1);{endless}"))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut line = [0; 2];
        child.stdout.take().unwrap().read_exact(&mut line).unwrap();
        child.kill().and_then(|()| child.wait()).unwrap();
        assert_eq!(&line, b"1\n");
    }
}

#[test]
fn the_language_follows_the_flag_and_then_the_locale() {
    let speaks_spanish = |arguments: &[&str], variables: &[(&str, &str)]| {
        let output = command(BINARY)
            .args(arguments)
            .arg("a=1")
            .envs(variables.iter().copied())
            .output()
            .unwrap();
        String::from_utf8(output.stderr).unwrap().contains("falta `;`")
    };
    assert!(speaks_spanish(&[], &[("LANG", "es_AR.UTF-8")]));
    assert!(speaks_spanish(&[], &[("LC_ALL", ""), ("LC_MESSAGES", "es"), ("LANG", "en_US")]));
    assert!(speaks_spanish(&["--lang", "es"], &[("LC_ALL", "C")]));
    assert!(!speaks_spanish(&[], &[("LC_ALL", "C"), ("LANG", "es_ES")]));
    assert!(!speaks_spanish(&["--lang", "en"], &[("LANG", "es_ES")]));
    assert!(!speaks_spanish(&[], &[("LANG", "et_EE")]));
}

#[test]
fn only_the_typed_dumps_need_a_well_typed_program() {
    for (kind, status) in
        [("tokens", 0), ("ast", 0), ("dot", 0), ("typed", 1), ("symbols", 1), ("tac", 1)]
    {
        assert_eq!(slsfmt(&["dump", kind], ILL_TYPED).status, status, "{kind}");
        let shown = slsfmt(&["dump", kind], "a = ;").fails(1, "E0108").stdout;
        assert_eq!(shown.is_empty(), kind == "tac", "{kind}");
    }
}

#[test]
fn a_dump_shows_what_was_typed_and_where_it_is_wrong() {
    for (kind, program, expected) in [
        ("tokens --kinds", "a <= 'x'", "NAME a ERROR <= ERROR 'x' EOF <EOF>"),
        ("ast", "a <= 1;", r#"(Program (Comparison a (Error "<=" ) 1 ) )"#),
        ("ast", "a } b;", r#"(Program (Error a ) (Error "}" ) b )"#),
        ("ast", "f(\"\\n\");", r#"(Program (Error "f(\"\\n\");" ) )"#),
        ("ast", "for (a) b;", r#"(Program (For (Error "(a)" ) b ) )"#),
        ("ast", "if (a)", "(Program (If a (Error ) ) )"),
        ("typed", "while (1);", "(Program (While 1 : ERROR (Empty ) ) )"),
        (
            "typed",
            "multiplicacionEscalar(1);",
            "(Program (Call : ERROR multiplicacionEscalar 1 : INT ) )",
        ),
        (
            "typed",
            "length(1, 2, 3, 4);",
            "(Program (Call : ERROR length 1 : INT 2 : INT 3 : INT 4 : INT ) )",
        ),
        ("symbols", "a = -true; b = 1;", "VARIABLE TYPE LINE:COLUMN a ERROR 1:1 b INT 1:12"),
    ] {
        let arguments: Vec<_> = ["dump"].into_iter().chain(kind.split(' ')).collect();
        let shown = slsfmt(&arguments, program).fails(1, "error").stdout;
        assert_eq!(shown.split_whitespace().collect::<Vec<_>>().join(" "), expected);
    }
}

#[test]
fn a_binary_dump_is_refused_past_the_nesting_limit() {
    let chain = |terms: usize| format!("1{}", "+1".repeat(terms - 1));
    slsfmt(&["dump", "typed", "--binary"], chain(1001) + ";").success();
    let nested = format!("({})*2+{};", chain(600), chain(600));
    for program in [chain(1002) + ";", chain(200_000) + ";", nested] {
        for kind in ["ast", "typed", "dot"] {
            assert_eq!(slsfmt(&["dump", kind, "--binary"], &*program).fails(1, "E0302").stdout, "");
        }
    }
    slsfmt(&["dump", "tac", "--binary"], "1;").fails(2, "dump ast");
    slsfmt(&["dump", "ast", "--kinds"], "1;").fails(2, "dump tokens");
}

#[test]
fn strings_stay_text_in_dumps() {
    let program = "s = \"a\\\"\\N&amp;\n\u{1b}\";";
    assert!(
        slsfmt(&["dump", "dot"], program)
            .success()
            .contains(r#"label="\"a\\\"\\N&amp;amp;\\n\\u{1b}\"""#)
    );
    assert_eq!(
        slsfmt(&["dump", "tokens"], program).success(),
        "s\n=\n\"a\\\"\\N&amp;\\n\\u{1b}\"\n;\n<EOF>\n"
    );
}
