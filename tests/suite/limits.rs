//! Extreme programs end with a result or a clear refusal, in every mode, under a 2 GB memory cap.

use crate::common::{Run, Sandbox};

/// Only Linux lets a shell cap memory. Elsewhere the same programs run without a cap.
const MEMORY_CAP: &str = if cfg!(target_os = "linux") { "ulimit -v 2000000" } else { "true" };

const MANY: usize = 200_000;

/// Two files, so that the modes for many files run on worker threads.
const MODES: [&str; 8] = [
    "a.sls",
    "--remove-parens a.sls",
    "--write --jobs 2",
    "lint --jobs 2",
    "dump dot a.sls",
    "dump typed a.sls",
    "dump tac a.sls",
    "run a.sls",
];

fn capped(program: &str, mode: &str) -> Run {
    let sandbox = Sandbox::with(&[("a.sls", program), ("b.sls", "print(1);\n")]);
    sandbox.shell(&format!("{MEMORY_CAP}; slsfmt {mode} --quiet --output-format short > output"))
}

#[track_caller]
fn accepted(program: &str, modes: &[&str]) {
    for mode in modes {
        let run = capped(program, mode);
        let only_warns =
            mode.starts_with("lint") && run.status == 1 && !run.stderr.contains("error");
        assert!(
            run.status == 0 || only_warns,
            "{mode} on {}: {run:?}",
            &program[..program.len().min(40)]
        );
    }
}

fn nestings(depth: usize) -> [String; 16] {
    let around = |before: &str, open: &str, inside: &str, close: &str, after: &str| {
        [before, &open.repeat(depth), inside, &close.repeat(depth), after].concat()
    };
    [
        around("a=", "(", "1", ")", ";"),
        around("a=", "[", "1", "]", ";"),
        around("a=", "{f:", "1", "}", ";"),
        around("a=", "capitalizar(", "\"a\"", ")", ";"),
        around("v=[0];a=", "v[", "0", "]", ";"),
        around("a=", "-(", "1", ")", ";"),
        around("a=", "NOT ", "true", "", ";"),
        around("a=", "false?1:", "1", "", ";"),
        around("a=", "true?", "1", ":1", ";"),
        around("", "{", "a=1;", "}", ""),
        around("", "if(true){", "a=1;", "}", ""),
        around("a=0;", "while(a<1)", "a=1;", "", ""),
        around("", "do ", "a=1;", "while(false);", ""),
        around("", "if(false)a=1;else ", "a=2;", "", ""),
        around("a", "[0]", "=1;", "", ""),
        around("a=1;", "a=[a];", "", "", ""),
    ]
}

#[test]
fn each_kind_of_nesting_is_accepted_up_to_the_limit() {
    nestings(1000).iter().for_each(|program| accepted(program, &MODES));
}

#[test]
fn each_kind_of_nesting_is_refused_past_the_limit() {
    refused_as_too_deep(1001);
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn each_kind_of_nesting_is_refused_far_past_the_limit() {
    refused_as_too_deep(MANY);
}

fn refused_as_too_deep(depth: usize) {
    for program in &nestings(depth) {
        for mode in ["a.sls", "--write --jobs 2", "lint --jobs 2", "run a.sls"] {
            let run = capped(program, mode).fails(1, "E0302").fails(1, "limit of 1000");
            assert_eq!(run.stderr.lines().count(), 1, "{mode}: {run:?}");
        }
    }
}

#[test]
fn all_kinds_of_nesting_at_once_fit_on_any_thread() {
    let deep = 990;
    let statements = "if(true){".repeat(deep) + &"if(false);else ".repeat(deep);
    let expression = "-v[false?1:0+0*1^".repeat(deep) + "0" + &"]".repeat(deep);
    let program = format!("v=[0];{statements}print({expression});{}", "}".repeat(deep));
    accepted(
        &program,
        &[
            "a.sls",
            "--write --jobs 2 --remove-parens",
            "lint --jobs 2",
            "dump dot a.sls",
            "run a.sls",
        ],
    );
    let small_thread = std::thread::Builder::new().stack_size(512 << 10);
    let lint = move || slsfmt::lint(&program, &Default::default()).error_count();
    assert_eq!(small_thread.spawn(lint).unwrap().join().unwrap(), 0);
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn what_is_long_but_flat_has_no_limit() {
    let variables = (0..MANY).map(|number| format!("v{number}=1;")).collect();
    let programs = [
        format!("a=1{};", "+1".repeat(MANY)),
        format!("a=true{};", " AND true".repeat(MANY)),
        format!("a=1{};", ",a=1".repeat(MANY)),
        format!("a=[1{}];", ",1.5".repeat(MANY)),
        format!("a=1+{}1;", "# comment\n".repeat(MANY)),
        variables,
    ];
    programs.iter().for_each(|program| accepted(program, &MODES));
    assert_eq!(
        crate::common::slsfmt(&["run"], format!("res=1{};", "+1".repeat(MANY))).success(),
        "200001\n"
    );
}

#[test]
fn types_that_double_stay_small() {
    let twins = "r=1;q=1.5;".to_owned() + &"r={a:r,b:r};q={a:q,b:q};".repeat(200);
    let checked_modes = &MODES[..MODES.len() - 1];
    accepted(&format!("{twins}v=[r,q];x=true?r:q;v[0]=r;"), checked_modes);
    accepted(&format!("{twins}print(r==q);while(r!=q)r={{a:r.a,b:q.b}};"), checked_modes);
    let run = capped(&format!("{twins}x=r+q;"), "a.sls")
        .fails(1, "cannot apply `+` to REGISTER{a: REGISTER{");
    assert!(run.stderr.len() < 600);
    capped(&twins, "run a.sls").fails(1, "E0407");
}

#[test]
fn floods_of_errors_are_counted() {
    for mistake in ["a=1+true;", "a=1+;", "a='x';", "a=(1;", "else;", "a=1 "] {
        let run = Sandbox::with(&[("a.sls", &mistake.repeat(MANY))])
            .slsfmt(&["a.sls"])
            .fails(1, "a.sls: 199900 more not shown");
        assert!(run.stderr.len() < 100_000);
    }
    let known = (0..50_000).map(|number| format!("variable{number}=1;"));
    let misspelt = (0..50_000).map(|number| format!("a=varaible{number}+1;"));
    let sandbox = Sandbox::with(&[("a.sls", &known.chain(misspelt).collect::<String>())]);
    sandbox
        .slsfmt(&["a.sls"])
        .fails(1, "did you mean `variable0`?")
        .fails(1, "49900 more not shown");
}

#[test]
fn lint_follows_a_type_through_many_variables_and_deep_loops() {
    let count = 20_000;
    let start: String = (0..=count).map(|number| format!("v{number}=1;")).collect();
    let shift: String = (0..count).map(|number| format!("v{number}=v{};", number + 1)).collect();
    let (open, close) = ("while(++a<1){".repeat(50), "}".repeat(50));
    capped(&format!("{start}while(1>2){{{shift}v{count}=true;}}print(v0*2);"), "lint")
        .fails(1, "W0504");
    capped(
        &format!("a=1;b=1;c=1;{}print(c*2);c=b;b=true;{}", open.repeat(18), close.repeat(18)),
        "lint",
    )
    .fails(1, "W0504");
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn a_diff_of_ten_megabytes_in_which_every_line_changes_applies() {
    let program: String =
        (0..750_000).map(|number| format!("a{}={number};\n", number % 9973)).collect();
    let sandbox = Sandbox::with(&[("a.sls", &program)]);
    sandbox
        .shell(&format!("{MEMORY_CAP}; slsfmt --diff --quiet | git apply -p0 --whitespace=nowarn"))
        .success();
    assert!(sandbox.text("a.sls") == program.replace('=', " = "));
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn an_input_past_the_size_limit_is_refused_without_being_read_whole() {
    let sandbox = Sandbox::with(&[]);
    std::fs::File::create(sandbox.path("a.sls")).unwrap().set_len(8 << 30).unwrap();
    for input in ["a.sls", "--check", "< /dev/zero"] {
        sandbox.shell(&format!("{MEMORY_CAP}; slsfmt {input}")).fails(1, "limit of 256 MiB");
    }
}

/// As many of `unit`, which has `tokens` of them, as stay within `limit`.
fn dense(start: &str, unit: &str, tokens: usize, limit: usize) -> String {
    start.to_owned() + &unit.repeat((limit - 100) * 32 / (32 * tokens + unit.len()))
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn dense_code_fits_up_to_each_limit_of_tokens_and_is_refused_past_it() {
    let negations = format!("a={}1;", "- ".repeat(50));
    for (mode, unit, tokens, limit) in [
        ("lint a.sls", "a=a+1;", 6, 16_000_000),
        ("run a.sls", &negations, 54, 4_000_000),
        ("--write --remove-parens", "a++;", 3, 8_000_000),
        ("lint --fix a.sls", "/**/\n", 2, 4_000_000),
    ] {
        crate::deadline::renew();
        let program = dense("a=1;", unit, tokens, limit);
        let run = capped(&program, mode);
        assert!(run.status <= 1 && !run.stderr.contains("tokens"), "{mode}: {run:?}");
        let run = capped(&(program + &unit.repeat(100)), mode).fails(1, &format!("{limit} tokens"));
        assert!(run.stderr.contains(if mode == "lint a.sls" { "W0513" } else { "E0301" }));
    }
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn a_program_too_large_to_hold_is_still_formatted_and_checked() {
    let program = dense("a=1;", "a=a+1;", 6, 20_000_000);
    accepted(&program, &["a.sls"]);
    let wrong = format!("a=;{program}a=a+true;");
    for mode in ["a.sls", "lint a.sls"] {
        capped(&wrong, mode).fails(1, "E0108").fails(1, "E0201");
    }
    capped(&wrong, "dump tokens a.sls").fails(1, "E0301");
    capped(&format!("{{{program}}}"), "a.sls").fails(1, "E0301").fails(1, "a statement at a time");
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn a_running_program_cannot_exhaust_memory() {
    let programs =
        ["s=\"ab\";while(true)s+=s;", "v[9223372036854775807]=1;", "for(i=0;true;i++)v[i]=[i];"];
    for program in programs {
        capped(program, "run a.sls").fails(1, "E0407");
    }
    let many_values: String = (0..40).map(|number| format!("v{number}[9000000]=1;")).collect();
    capped(&many_values, "run a.sls").fails(1, "all values together");
}

#[test]
fn filling_shared_values_is_linear() {
    // Were each store to copy, this would take hours.
    let program = "m[0][0]=0;r.v[0]=0;s=\"\";for(i=1;i<1000000;i++){m[0][i]=m[0][i-1]+length(m[0]);r.v[i]=i;s+=\"x\";}\
                   res=[m[0][999999],length(r.v),length(s)];";
    assert_eq!(
        crate::common::slsfmt(&["run"], program).success(),
        "[499999500000, 1000000, 999999]\n"
    );
}

/// Were any of these to copy its string each time, it would take hours.
#[test]
fn adding_to_a_string_is_linear_wherever_it_is_kept() {
    let program = "s=\"\";r.s=\"\";v[0]=\"\";for(i=0;i<400000;i++){s=s+i%10+\",\";r.s+=\"xxxxxxxx\";v[0]=v[0]+\"yyyyyyyy\";t=s;}\
                   s+=\"a\";t+=\"b\";res=[length(s),length(r.s),length(v[0]),s<t?1:0];";
    assert_eq!(
        crate::common::slsfmt(&["run"], program).success(),
        "[800001, 3200000, 3200000, 1]\n"
    );
}

/// Measured and not capped, because a cap also counts the stack that is only reserved. The command
/// must end by printing more than a pipe holds, which keeps it alive while it is measured.
#[cfg(target_os = "linux")]
fn peak_kilobytes(mut command: std::process::Command) -> u64 {
    use std::io::Read;

    let (mut printed, pipe) = std::io::pipe().unwrap();
    let mut child = command.stdout(pipe.try_clone().unwrap()).stderr(pipe).spawn().unwrap();
    drop(command);
    printed.read_exact(&mut [0; 1024]).unwrap();
    let peak = crate::common::peak_kilobytes(&child);
    child.kill().and_then(|()| child.wait()).unwrap();
    peak
}

#[test]
#[cfg(target_os = "linux")]
fn lint_and_run_take_memory_in_proportion() {
    let assignments = |from: usize, count: usize| {
        (from..from + count).map(|number| format!("a{number}=1;")).collect::<String>()
    };
    let programs = [
        format!(
            "t=true;if(t{})print(1);",
            (0..7000).map(|number| format!(" AND (a{number}=t)")).collect::<String>()
        ),
        format!(
            "n=0;{};",
            (0..999)
                .map(|arm| format!("if(n=={arm}){{{}}}else ", assignments(arm * 10, 10)))
                .collect::<String>()
        ),
        format!("n=0;{}{{{}}}", "while(n++<1)".repeat(999), assignments(0, 11_000)),
    ];
    for program in programs {
        for mode in ["lint", "run"] {
            let sandbox =
                Sandbox::with(&[("a.sls", &format!("{program}for(i=0;i<999999;i++)print(i);"))]);
            let mut command = sandbox.command("");
            command.args([mode, "a.sls"]);
            if mode == "lint" {
                command.args((0..2000).map(|number| format!("{number:0>200}.sls"))).arg("-j1");
            }
            let kilobytes = peak_kilobytes(command);
            assert!((1..64_000).contains(&kilobytes), "{mode} took {kilobytes} KB");
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "takes hundreds of megabytes"]
fn a_dump_larger_than_memory_is_streamed() {
    let program = format!("{}{}{}", "{".repeat(999), "a=1;".repeat(60_000), "}".repeat(999));
    let sandbox = Sandbox::with(&[("a.sls", &program)]);
    let bytes =
        sandbox.shell("set -o pipefail; ulimit -d 400000; slsfmt dump ast a.sls | wc -c").success();
    assert!(bytes.trim().parse::<u64>().unwrap() > 600_000_000);
}
