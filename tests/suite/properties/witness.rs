//! Running a program bears witness for the formatter and for lint.

use std::ops::ControlFlow;

use slsfmt::{Code, Options, Report};

use super::{formatted, layout_for, seeds, typed};

pub fn run_for(program: &str, steps: u64) -> (String, Result<(), Report>) {
    let mut printed = String::new();
    let ending = slsfmt::run(program, &Options::default(), steps, |text| {
        printed += text;
        ControlFlow::Continue(())
    });
    (printed, ending)
}

fn run(program: &str) -> (String, Result<(), Report>) {
    run_for(program, 1 << 30)
}

/// What the program prints, and the code of its failure.
fn outcome(program: &str) -> (String, Option<Code>) {
    let (printed, ending) = run(program);
    (printed, ending.err().map(|failure| failure.diagnostics()[0].code()))
}

#[test]
fn a_program_prints_the_same_after_formatting_with_any_options() {
    let mut printed = 0;
    for seed in seeds(256) {
        let program = typed::program(seed);
        assert_eq!(slsfmt::check(&program, &Options::default()).to_string(), "", "{program}");
        let before = outcome(&program);
        assert_eq!(
            outcome(&formatted(&program, &layout_for(seed))),
            before,
            "seed {seed}: {program}"
        );
        printed += usize::from(!before.0.is_empty());
    }
    assert!(printed > 128, "only {printed} programs printed anything");
}

#[test]
fn lint_foretells_every_failure_on_its_line() {
    let mut options = Options::default();
    // The others say nothing about failures, so a program counts as silent in spite of them.
    let foretell = ["W0501", "W0502", "W0503", "W0504", "W0509", "W0514"];
    options.allow =
        Code::ALL.iter().copied().filter(|code| !foretell.contains(&code.as_str())).collect();
    let (mut silent, mut foretold) = (0, 0);
    for seed in seeds(3000) {
        let program = typed::program(seed).replace(';', ";\n");
        let warnings = slsfmt::lint(&program, &options);
        if let Err(failure) = run(&program).1 {
            let line = failure.diagnostics()[0].start().line;
            let is_foretold = warnings.diagnostics().iter().any(|each| each.start().line == line);
            assert!(is_foretold, "seed {seed}: {failure}\n{warnings}\n{program}");
            foretold += 1;
        }
        silent += usize::from(warnings.is_empty());
    }
    assert!(
        silent > 600 && foretold > 150,
        "{silent} silent programs and {foretold} failures prove little"
    );
}

/// Behind a vector too large for the trial run, only the flow analysis can keep the promise.
#[test]
fn where_lint_is_silent_no_value_is_missing_and_no_type_is_wrong() {
    let mut failures = 0;
    for program in seeds(1000).map(typed::program) {
        if matches!(outcome(&program).1, Some(Code::MissingValue | Code::WrongType)) {
            let warnings =
                slsfmt::lint(&format!("z[9000000]=1;{program}"), &Options::default()).to_string();
            assert!(warnings.contains("W0503") || warnings.contains("W0504"), "{program}");
            failures += 1;
        }
    }
    assert!(failures > 50);
}

/// The first rounds give every variable a value, and the one that may fail comes after the trial
/// has stopped. There the statements run in another order than the checker read them in.
#[test]
fn where_lint_is_silent_nothing_fails_after_the_trial_has_stopped() {
    let uses = [
        "print(p);",
        "print(p.x);",
        "print(p.z);",
        "print(p[0]);",
        "print(p[0].x);",
        "q = p; print(q.y);",
        "return p.z;",
    ];
    let values = ["i", "\"s\"", "[i]", "{x: i}", "{x: i, y: 1, z: 2}", "[{x: i}]"];
    let guards = ["", "if (i == 0) ", "if (i > 0) ", "if (i == LAST) "];
    let mut failures = 0;
    for mut rng in seeds(60).map(fastrand::Rng::with_seed) {
        let (used, value, guard) =
            (rng.choice(uses).unwrap(), rng.choice(values).unwrap(), rng.choice(guards).unwrap());
        let template = format!(
            "for (i = 0; i < LAST + 1; i++) {{ if (i == LAST) {{ {used} }} {guard}p = {value}; }}"
        );
        if matches!(
            outcome(&template.replace("LAST", "3")).1,
            Some(Code::MissingValue | Code::WrongType)
        ) {
            let warnings =
                slsfmt::lint(&template.replace("LAST", "900000000"), &Options::default())
                    .to_string();
            assert!(
                ["W0501", "W0503", "W0504"].iter().any(|code| warnings.contains(code)),
                "{template}"
            );
            failures += 1;
        }
    }
    assert!(failures > 20);
}

#[test]
fn a_run_gives_the_same_whatever_its_limit_of_steps_lets_it_finish_with() {
    // Near the limit every instruction takes the general way, and far from it the quick one.
    for program in seeds(300).map(typed::program) {
        let plenty = run_for(&program, u64::MAX);
        let enough = (0..).map(|steps| run_for(&program, steps * 16)).find(|(_, ending)| {
            !ending
                .as_ref()
                .is_err_and(|failure| failure.diagnostics()[0].code() == Code::TooManySteps)
        });
        assert_eq!(format!("{:?}", enough.unwrap()), format!("{plenty:?}"), "{program}");
    }
}

#[test]
fn a_traced_run_gives_the_same_as_a_plain_one() {
    let mut wanted = slsfmt::TraceOptions::default();
    wanted.max_rows = 10_000;
    for program in seeds(1000).map(typed::program) {
        let (printed, ending) = run_for(&program, wanted.max_steps);
        let trace = slsfmt::trace(&program, &Options::default(), &wanted).unwrap();
        let by_steps: String = trace.steps.iter().map(|step| &*step.printed).collect();
        assert_eq!([&trace.output, &by_steps], [&printed; 2], "{program}");
        match (trace.ending, ending) {
            (slsfmt::Ending::Finished, Ok(())) => {}
            (slsfmt::Ending::Failed(traced), Err(plain)) => {
                assert_eq!(traced.to_string(), plain.to_string())
            }
            endings => panic!("{endings:?}: {program}"),
        }
    }
}

/// A large program is linted on two threads. Trailing space makes a small one large, and moves nothing.
#[test]
fn lint_says_the_same_on_two_threads_as_on_one() {
    let padding = " ".repeat(256 << 10);
    let planted = crate::mistakes::rows(include_str!("../../bugs.tsv")).map(|(_, program)| program);
    for program in planted.chain(seeds(60).map(typed::program)) {
        let said = |text: &str| slsfmt::lint(text, &Default::default()).to_string();
        assert_eq!(said(&format!("{program}\n{padding}")), said(&program), "{program}");
    }
}
