//! Running a program bears witness for the formatter and for lint.

use slsfmt::{Code, Options};

use super::{formatted, layout_for, seeds, typed};
use crate::common::slsfmt;

/// What the program prints, and the code of its failure.
fn outcome(program: &str) -> (String, Option<Code>) {
    let run = slsfmt(&["run", "--output-format", "short"], program);
    assert!(run.status <= 1, "{run:?} in {program}");
    (run.stdout, run.stderr.split(['[', ']']).nth(1).map(|code| code.parse().unwrap()))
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
fn where_lint_is_silent_no_value_is_missing_and_no_type_is_wrong() {
    let mut options = Options::default();
    // These say nothing about failures, so a program counts as silent in spite of them.
    options.allow = vec![Code::NeverRead, Code::Unreachable, Code::ProductMayNotBeInt];
    let (mut silent, mut foretold) = (0, 0);
    for seed in seeds(800) {
        let program = typed::program(seed);
        let fails = matches!(outcome(&program).1, Some(Code::MissingValue | Code::WrongType));
        let is_silent = slsfmt::lint(&program, &options).is_empty();
        assert!(!(fails && is_silent), "seed {seed}: {program}");
        silent += usize::from(is_silent);
        foretold += usize::from(fails);
    }
    assert!(
        silent > 200 && foretold > 50,
        "{silent} silent programs and {foretold} failures prove little"
    );
}
