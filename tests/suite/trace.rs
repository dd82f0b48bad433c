//! `run --trace`, and the steps as data.

use slsfmt::{Ending, Options, Remark, StepKind, Trace, TraceOptions};

use crate::common::{correct_programs, slsfmt};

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
