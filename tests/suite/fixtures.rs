//! Each program under tests/PASA, tests/FALLA, tests/lint and tests/run.
//!
//! A first line `# flags: …` adds arguments. With `BLESS=1` the expected files are rewritten.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{PROJECT, Run, assert_file_holds, slsfmt};
use slsfmt::Code;

const SUITES: [&str; 4] = ["PASA", "FALLA", "lint", "run"];

/// Goes on after a failure, so that one run names every program that fails.
fn for_each_in(directory: &str, test: fn(&Path)) {
    let mut programs = programs_in(directory);
    assert!(!programs.is_empty());
    programs.retain(|path| std::panic::catch_unwind(|| test(path)).is_err());
    assert!(programs.is_empty(), "{programs:#?}");
}

#[test]
fn programs_that_pass() {
    for_each_in("PASA", passes);
}

#[test]
fn programs_that_fail() {
    for_each_in("FALLA", fails);
}

#[test]
fn programs_that_are_linted() {
    for_each_in("lint", lints);
}

#[test]
fn programs_that_run() {
    for_each_in("run", runs);
}

/// Each style gives the expected text, and formatting that again changes nothing.
fn passes(path: &Path) {
    for style in ["classic", "course", "modern"] {
        let once = run(path, &["--style", style], fs::read(path).unwrap()).success();
        assert_file_holds(&path.with_extension(style), &once);
        assert_eq!(run(path, &["--style", style], once.clone().into()).success(), once);
    }
}

fn fails(path: &Path) {
    let result = run(path, &[], fs::read(path).unwrap());
    assert_eq!((result.status, result.stdout.as_str()), (1, ""));
    assert_file_holds(&path.with_extension("err"), &result.stderr);
}

/// A program whose name starts with `quiet` must get no warning.
fn lints(path: &Path) {
    let result = run(path, &["lint", "--quiet"], fs::read(path).unwrap());
    if path.file_name().unwrap().to_str().unwrap().starts_with("quiet") {
        assert_eq!(result.success(), "");
    } else {
        assert_eq!((result.status, result.stdout.as_str()), (1, ""));
        assert_file_holds(&path.with_extension("err"), &result.stderr);
    }
}

/// The expected file holds what is printed, and then the failure if there is one.
fn runs(path: &Path) {
    let result = run(path, &["run"], fs::read(path).unwrap());
    assert_eq!(result.status, i32::from(!result.stderr.is_empty()));
    assert_file_holds(&path.with_extension("out"), &(result.stdout + &result.stderr));
}

#[test]
fn every_code_has_a_fixture() {
    let programs = SUITES.into_iter().flat_map(programs_in);
    let expected =
        programs.flat_map(|path| ["err", "out"].map(|ending| path.with_extension(ending)));
    let all: String = expected.filter_map(|path| fs::read_to_string(path).ok()).collect();
    let planted = include_str!("../bugs.tsv");
    let missing = Code::ALL
        .iter()
        .filter(|code| !all.contains(&format!("[{code}]")) && !planted.contains(code.as_str()));
    // These are about files, or take megabytes. Their lessons cover them, and a unit test E0004.
    let elsewhere = ["E0001", "E0002", "E0003", "E0004", "E0301", "E0304", "E0305", "W0513"];
    assert_eq!(missing.map(|code| code.as_str()).collect::<Vec<_>>(), elsewhere);
}

fn run(path: &Path, arguments: &[&str], stdin: Vec<u8>) -> Run {
    let text = fs::read_to_string(path).unwrap();
    let flags =
        text.lines().next().and_then(|line| line.strip_prefix("# flags:")).unwrap_or_default();
    let name = ["--stdin-filename", path.file_name().unwrap().to_str().unwrap()];
    let all: Vec<_> =
        arguments.iter().copied().chain(flags.split_whitespace()).chain(name).collect();
    let mut run = slsfmt(&all, stdin);
    // Every full report ends with the same pointer to `explain`.
    run.stderr = run
        .stderr
        .split_inclusive('\n')
        .filter(|line| !line.contains("`slsfmt explain "))
        .collect();
    run
}

fn programs_in(directory: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(PROJECT).join("tests").join(directory)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "sls"));
    paths.sort();
    paths
}
