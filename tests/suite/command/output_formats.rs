//! `short`, `json`, `github` and colour.

use serde_json::{Value, json};

use super::{ILL_TYPED, TIDY};
use crate::common::{Sandbox, fed, slsfmt};

#[test]
fn short_is_one_line_for_each_error() {
    let run = slsfmt(
        &["--output-format", "short", "--stdin-filename", "prog.sls"],
        "v = [1];\nv[\"a\"]++; b = ;",
    );
    let expected = "prog.sls:2:3: error[E0203]: a vector index must be INT, found STRING\n\
                    prog.sls:2:15: error[E0108]: expected an expression, found `;`\n";
    assert_eq!(run.stderr, expected);
}

#[test]
fn json_is_one_array_and_goes_to_standard_output_under_check() {
    let sandbox =
        Sandbox::with(&[("a 'año'.sls", ILL_TYPED), ("b.sls", "a = 1;\nb=2;\n"), ("c.sls", TIDY)]);
    let run = sandbox.slsfmt(&["--check", "--output-format", "json"]).fails(1, "files checked: 3");
    let expected = json!([
        {"path": "a 'año'.sls", "line": 1, "column": 5, "end_line": 1, "end_column": 13, "severity": "error", "code": "E0201",
         "message": "cannot apply `+` to INT and BOOL", "help": "`+` works on numbers and strings", "suggestions": [],
         "related": [{"line": 1, "column": 5, "end_line": 1, "end_column": 6, "message": "INT"},
                     {"line": 1, "column": 9, "end_line": 1, "end_column": 13, "message": "BOOL"}]},
        {"path": "b.sls", "line": 2, "column": 2, "end_line": 2, "end_column": 2, "severity": "error", "code": "E0002",
         "message": "this file is not formatted", "help": "run `slsfmt --write` on it", "suggestions": [], "related": []},
    ]);
    assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap(), expected);
    assert_eq!(
        sandbox.slsfmt(&["--check", "--quiet", "--output-format", "json", "c.sls"]).success(),
        "[]\n"
    );
}

#[test]
fn json_goes_to_standard_error_when_formatting() {
    let run = slsfmt(&["--output-format", "json"], "v = [1]; v[1.0] = 1;");
    let entries: Value = serde_json::from_str(&run.stderr).unwrap();
    assert_eq!(
        (run.stdout.as_str(), &entries[0]["path"], &entries[0]["help"]),
        ("", &json!("<stdin>"), &Value::Null)
    );
    assert_eq!(slsfmt(&["--output-format", "json"], TIDY).success(), TIDY);
}

#[test]
fn github_annotations_name_the_file_from_the_workspace_and_have_no_columns_across_lines() {
    let sandbox = Sandbox::with(&[("d/a.sls", "a = 1 +\ntrue;")]);
    let mut check = sandbox.command("d");
    check.env("GITHUB_WORKSPACE", sandbox.path("")).args([
        "--check",
        "--output-format",
        "github",
        "./a.sls",
    ]);
    let run = fed(&mut check, b"");
    assert!(
        run.stdout.starts_with("::error file=d/a.sls,line=1,endLine=2,title=E0201::"),
        "{run:?}"
    );
}

#[test]
fn the_log_of_github_names_every_file() {
    let sandbox = Sandbox::with(&[]);
    let names: Vec<_> = (10..22).map(|number| format!("{number}.sls")).collect();
    names.iter().for_each(|name| sandbox.write(name, "a=1;"));
    let run = sandbox.slsfmt(&["--check", "--output-format", "github"]);
    // The log has only what follows the second `::`.
    let logged = run.stdout.lines().filter_map(|line| line.split("::").nth(2)?.split(':').next());
    assert_eq!(logged.collect::<Vec<_>>(), names);
}

#[test]
fn colour_obeys_clicolor_force_and_no_color_wins() {
    let sandbox = Sandbox::with(&[]);
    let is_coloured = |variables: &[(&str, &str)]| {
        fed(sandbox.command(".").envs(variables.iter().copied()), ILL_TYPED.as_bytes())
            .stderr
            .contains('\u{1b}')
    };
    assert!(is_coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(
        !is_coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")])
            && !is_coloured(&[("CLICOLOR", "1")])
    );
}

#[test]
#[cfg(unix)]
fn github_annotations_keep_names_and_messages_as_text() {
    let sandbox = Sandbox::with(&[("a,b:\n::error::c.sls", "a = 1; a %= 2;")]);
    let expected = "::error file=a%2Cb%3A%0A%3A%3Aerror%3A%3Ac.sls,line=1,col=10,endLine=1,endColumn=12,title=E0103::\
                    a,b:\\n::error::c.sls:1:10: SLS has no `%25=` operator: write `a = a %25 2`%0Awrite `a = a %25 2`\n";
    assert_eq!(sandbox.slsfmt(&["lint", "--output-format", "github"]).stdout, expected);
}

#[test]
#[cfg(unix)]
fn control_characters_in_names_and_sources_are_escaped() {
    let sandbox =
        Sandbox::with(&[("\u{1b}[2J.sls", "a = 1 \"\u{1b}[31m\";"), ("\u{7}.sls", "a=1;")]);
    for format in ["full", "short"] {
        let run =
            sandbox.slsfmt(&["--check", "--output-format", format]).fails(1, "\\u{1b}[2J.sls");
        assert_eq!(run.stdout, "\\u{7}.sls\n");
        assert!(!run.stderr.contains('\u{1b}'));
    }
}

#[test]
fn colour_is_off_in_a_pipe_unless_asked_for() {
    assert!(!slsfmt(&[], ILL_TYPED).stderr.contains('\u{1b}'));
    assert!(slsfmt(&["--color", "always"], ILL_TYPED).stderr.contains("\u{1b}[91merror[E0201]"));
    assert!(
        slsfmt(&["--color", "always", "--diff", "-"], "a=1;\n")
            .stdout
            .contains("\u{1b}[32m+a = 1;")
    );
}

#[test]
fn past_a_hundred_errors_the_rest_are_counted() {
    let run = slsfmt(&["--output-format", "short"], "a = 1 + true;\nb = ;\nc = 'x';\n".repeat(50));
    let lines: Vec<_> = run.stderr.lines().collect();
    assert!(lines[99].starts_with("<stdin>:100:5: error[E0201]"));
    assert_eq!(lines[100..], ["<stdin>: 50 more not shown"]);
}

#[test]
fn warnings_never_crowd_out_an_error() {
    let program = "print(1 / 0);\n".repeat(150) + ILL_TYPED;
    slsfmt(&["lint", "-"], program)
        .fails(1, "E0201")
        .fails(1, "51 more not shown")
        .fails(1, "errors: 1, warnings: 150");
}
