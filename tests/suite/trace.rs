//! `run --trace`, and the steps as data.

use slsfmt::{Ending, Options, Remark, StepKind, Trace, TraceOptions};

use crate::common::{command, correct_programs, fed, slsfmt};

fn traced(program: &str) -> Trace {
    slsfmt::trace(program, &Options::default(), &TraceOptions::default()).unwrap()
}

#[test]
fn a_condition_shows_its_value_whatever_its_body() {
    let conditions = [
        ("a<2", true),
        ("a>2 OR NOT (a==1)", false),
        ("a==1 OR a>2", true),
        ("a>2 AND a<2", false),
        ("(a>2?1:0)==0", true),
    ];
    for (condition, value) in conditions {
        for statement in ["if(@);", "if(@);else;", "if(@)a=1;else a=1;", "while(@)return;"] {
            let trace = traced(&format!("a=1;{}", statement.replace('@', condition)));
            assert_eq!(
                (trace.steps[1].kind, &*trace.steps[1].code),
                (StepKind::Condition(value), condition)
            );
        }
    }
    let kinds: Vec<_> = traced("a=0;while(++a<3);").steps.iter().map(|step| step.kind).collect();
    assert_eq!(kinds[1..], [true, true, false].map(StepKind::Condition));
}

#[test]
fn a_position_is_unset_until_a_store_sets_it_even_in_a_copy() {
    let trace = traced("v[3]=1; v[1]=0; w=v; print([w[0],w[1],w[2],w[3],w[4], 6/3, 7/2]);");
    let never_set = |position| Remark::NeverSet { place: format!("w[{position}]"), position };
    let dropped = Remark::FractionDropped { dividend: 7, divisor: 2 };
    assert_eq!(trace.steps[3].remarks, [never_set(0), never_set(2), never_set(4), dropped]);
}

#[test]
fn a_failure_is_the_last_row_and_is_reported_as_usual() {
    for (program, steps) in [("n=0; print(1); print(1/n);", "100"), ("n=0; while(n<1) m=n;", "50")]
    {
        let plain = slsfmt(&["run", "--max-steps", steps], program);
        let traced = slsfmt(&["run", "--trace", "--max-steps", steps], program);
        assert_eq!((traced.status, traced.stderr), (1, plain.stderr));
        assert!(traced.stdout.ends_with("fails\n"), "{}", traced.stdout);
    }
}

#[test]
fn only_variables_of_the_program_can_be_watched() {
    let run = slsfmt(&["run", "--trace", "--watch", "total,x"], "total={x:1};");
    assert_eq!(run.fails(2, "cannot watch `x`").fails(2, "it has total").stdout, "");
}

#[test]
fn every_table_fits_in_80_columns_in_both_languages() {
    let dozen: String = (0..12)
        .map(|number| format!("variable{number}=\"{}\\t\u{1b}\";", "ñ".repeat(200)))
        .collect();
    for program in correct_programs().into_iter().chain([dozen]) {
        for language in [slsfmt::Language::English, slsfmt::Language::Spanish] {
            for line in traced(&program).table(language).lines() {
                assert!(line.chars().count() <= 80 && !line.contains(char::is_control), "{line}");
            }
        }
    }
}

#[test]
fn an_endless_loop_on_a_huge_vector_is_cut_short() {
    let table = slsfmt(&["run", "--trace"], "v[999999]=1; while(true) v[5]++;").success();
    assert!(table.len() < 100_000 && table.contains("after 1000 rows"));
    let mut wanted = TraceOptions::default();
    wanted.watch = vec!["v".to_owned()];
    let trace =
        slsfmt::trace("v[999999]=1; while(true){w=v; w[0]++;}", &Options::default(), &wanted)
            .unwrap();
    assert!(matches!(trace.ending, Ending::TooLong) && trace.steps.len() == 1);
}

fn table(arguments: &[&str], program: &str) -> String {
    slsfmt(&[&["run"], arguments].concat(), program).success()
}

#[test]
fn a_step_has_the_values_that_it_compared_and_read() {
    let trace = traced(
        "m=[[1,2],[3,4]]; k=[1]; ok=false; if (NOT (m[0][k[0]] > 5) AND NOT ok OR ok) m[1][0] += m[0][1];",
    );
    assert_eq!(trace.steps[3].evaluated.as_deref(), Some("NOT (2 > 5) AND NOT false OR ok"));
    let reads = |at: usize| -> Vec<_> {
        let all = trace.steps[at].reads.iter();
        all.map(|read| format!("{}{}={}", read.variable, read.path.concat(), read.value)).collect()
    };
    assert_eq!(reads(3), ["k[0]=1", "m[0][1]=2"]);
    assert_eq!(reads(4), ["m[1][0]=3", "m[0][1]=2"]);
    assert_eq!(traced("x=1; y=(x++, x+1);").steps[1].changes.len(), 2);
}

#[test]
fn what_is_printed_wraps_and_a_long_value_shows_the_part_that_changed() {
    let text = "palabra ".repeat(40) + &"x".repeat(200);
    let shown = table(
        &["--trace"],
        &format!(
            "s = \"{text}\"; s += \"fin\"; print(s); v[99] = 0; v[70] = 5; w = v; w[80] = 6; v = w;"
        ),
    );
    let printed = shown.split("prints").nth(1).unwrap().split("v[99]").next().unwrap();
    assert!(
        printed
            .split_whitespace()
            .collect::<String>()
            .starts_with(&(text.replace(' ', "") + "fin"))
    );
    for part in ["\"…xxxxxxfin\"", "[70] = 5", "[…, 6, 0"] {
        assert!(shown.contains(part), "{part}\n{shown}");
    }
    let sort =
        "v = [50, 20, 90, 10, 70, 30, 80]; n = 7; i = 0; j = 0; aux = v[j]; v[j] = v[j + 1];";
    assert!(table(&["--trace"], sort).contains("[20, 20, 90, 10, 70, 30, 80]"));
}

#[test]
fn the_table_takes_the_width_that_columns_gives() {
    let program = format!("print(\"{}\");", "a ".repeat(200));
    for (columns, width) in [("140", 140), ("50", 50), ("1", 40), ("wide", 80)] {
        let mut command = command(env!("CARGO_BIN_EXE_slsfmt"));
        let shown =
            fed(command.args(["run", "--trace"]).env("COLUMNS", columns), program.as_bytes())
                .success();
        let widest = shown.lines().map(|line| line.chars().count()).max().unwrap();
        assert!((width - 1..=width).contains(&widest), "{shown}");
    }
}

#[test]
fn a_note_is_given_once_and_a_watch_keeps_the_conditions_on_its_variables() {
    let program = "n = 1234; k = 0; while (n > 0) { n = n / 10; if (k > 9) print(k); }";
    let shown = table(&["--watch", "n"], program);
    assert_eq!(["note:", "n > 0", "k > 9"].map(|text| shown.matches(text).count()), [1, 5, 0]);
}

#[test]
fn the_end_of_a_long_run_is_told_and_last_shows_it() {
    let program = "t = 0; for (i = 0; i < 900000; i++) t += 1 / (700000 - i); print(t);";
    assert!(
        table(&["--trace"], program).contains("fails in line 1: division by zero (`i` is 700000)")
    );
    let last = slsfmt(&["run", "--last", "3"], program);
    assert_eq!((last.status, &last.stderr), (1, &slsfmt(&["run"], program).stderr));
    let rows: Vec<_> = last.stdout.lines().skip(4).collect();
    assert!(
        rows.len() == 3 && rows[1].ends_with("true: 700000 < 900000") && rows[2].ends_with("fails")
    );
    let sound = program.replace("700000", "-1");
    assert!(table(&["--trace"], &sound).contains("ends with no failure"));
    assert!(table(&["--last", "1"], &sound).ends_with("prints -1\n"));
}

#[test]
fn the_last_rows_are_those_of_the_whole_trace() {
    let summary = |steps: &[slsfmt::Step]| -> Vec<_> {
        steps
            .iter()
            .map(|step| {
                format!("{:?}", (&step.range, step.kind, &step.changes, &step.reads, &step.printed))
            })
            .collect()
    };
    for (program, rows) in correct_programs().iter().zip([1, 2, 7, 40].into_iter().cycle()) {
        let mut wanted = TraceOptions::default();
        wanted.max_rows = usize::MAX;
        wanted.watch.extend((rows == 2).then(|| traced(program).variables[0].clone()));
        let all = slsfmt::trace(program, &Options::default(), &wanted).unwrap().steps;
        wanted.last = Some(rows);
        let last = slsfmt::trace(program, &Options::default(), &wanted).unwrap().steps;
        assert_eq!(summary(&last), summary(&all[all.len().saturating_sub(rows)..]), "{program}");
    }
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "takes hundreds of megabytes"]
fn a_trace_stays_within_bounded_memory() {
    let increments = format!("v[49]=0; while(true){{{};}}", ["v[0]++"; 1400].join(", "));
    let filling = "for (i = 0; i < 900000; i++) v[i] = i;";
    for (flags, program) in [("--trace", &*increments), ("--watch v --max-rows 1000000", filling)] {
        let sandbox = crate::common::Sandbox::with(&[("a.sls", program)]);
        let shown = sandbox
            .shell(&format!("ulimit -d 700000; slsfmt run --max-steps 9000000 {flags} a.sls"))
            .success();
        assert!(shown.contains("does too much to follow"));
    }
}

/// `script` gives the command a terminal.
#[test]
#[cfg(target_os = "linux")]
fn only_a_person_is_told_that_lint_has_warnings() {
    let sandbox = crate::common::Sandbox::with(&[
        ("a b.sls", "v = [1]; print(v[1]);"),
        ("c.sls", "print(1);"),
    ]);
    let on_terminal = |command: &str| {
        sandbox.shell(&format!("script -qec \"{command}\" /dev/null </dev/null")).stdout
    };
    let notice = "0\r\nwarnings about this program: 1. See them with `slsfmt lint 'a b.sls'`\r\n";
    assert_eq!(on_terminal("slsfmt run 'a b.sls'"), notice);
    assert_eq!(on_terminal("slsfmt run --quiet 'a b.sls'; slsfmt run c.sls"), "0\r\n1\r\n");
    assert_eq!(sandbox.slsfmt(&["run", "a b.sls"]).stderr, "");
}

#[test]
fn the_last_steps_come_with_their_number_and_with_what_the_others_left() {
    let program = "k = 7; s = 0; for (i = 0; i < 300; i++) if (i % 3 == 0) s += i; res = s;";
    let trace = |last| {
        let mut wanted = slsfmt::TraceOptions::default();
        (wanted.max_rows, wanted.last, wanted.counts_steps) = (9999, last, true);
        slsfmt::trace(program, &Default::default(), &wanted).unwrap()
    };
    let (whole, end) = (trace(None), trace(Some(5)));
    assert_eq!(end.step_count, Some(whole.steps.len() as u64));
    let earlier = end.earlier.iter().map(|each| format!("{}={}", each.variable, each.whole));
    assert_eq!(earlier.collect::<Vec<_>>(), ["k=7", "s=14850", "i=299"]);
}

#[test]
fn a_step_knows_how_many_prints_came_before_it_in_steps_that_are_left_out() {
    let mut wanted = slsfmt::TraceOptions::default();
    wanted.last = Some(3);
    let program = "for (i = 0; i < 300; i++) print(i); print(1), print(2); res = 3;";
    let trace = slsfmt::trace(program, &Default::default(), &wanted).unwrap();
    let prints: Vec<_> = trace.steps.into_iter().map(|step| step.prints).collect();
    assert_eq!(prints, [300..302, 302..302, 302..303]);
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn a_table_stops_growing_at_sixteen_mebibytes() {
    for piece in ["x", "\\n"] {
        let program = format!(
            "s = \"{piece}\"; for (i = 0; i < 20; i++) s += s; for (i = 0; i < 20; i++) print(s);"
        );
        let shown = table(&["--trace"], &program);
        assert!(shown.len() < (16 << 20) + 20_000, "{}", shown.len());
        assert!(shown.contains("reached 16 MiB"));
    }
}

#[test]
#[ignore = "takes hundreds of megabytes"]
fn the_last_rows_are_shown_however_large_the_values() {
    let program = "s = \"x\"; for (i = 0; i < 26; i++) s += s; \
                   for (i = 0; i < 20; i++) { t = s + i; t += \"y\"; print(t); } print(length(t));";
    let shown = table(&["--last", "3"], program);
    assert!(shown.ends_with("prints 67108867\n"), "{shown}");
}
