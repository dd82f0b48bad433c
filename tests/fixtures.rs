//! One test for each program under tests/PASA, tests/FALLA, tests/lint and tests/run.
//!
//! A first line `# flags: …` adds arguments. With `BLESS=1` the expected files are rewritten.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{PROJECT, Run, assert_file_holds, slsfmt};
use libtest_mimic::{Arguments, Trial};
use slsfmt::Code;

type Test = fn(&Path);

const SUITES: [(&str, Test); 4] =
    [("PASA", passes), ("FALLA", fails), ("lint", lints), ("run", runs)];

fn main() {
    let mut trials = vec![trial("every_code_has_a_fixture".to_owned(), every_code_has_a_fixture)];
    for (directory, test) in SUITES {
        for path in programs_in(directory) {
            trials.push(trial(
                format!("{directory}/{}", path.file_stem().unwrap().display()),
                move || test(&path),
            ));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

/// Each style gives the expected text, and formatting that again changes nothing.
fn passes(path: &Path) {
    for style in ["classic", "course"] {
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

fn every_code_has_a_fixture() {
    let programs = SUITES.iter().flat_map(|(directory, _)| programs_in(directory));
    let expected =
        programs.flat_map(|path| ["err", "out"].map(|ending| path.with_extension(ending)));
    let all: String = expected.filter_map(|path| fs::read_to_string(path).ok()).collect();
    let missing = Code::ALL.iter().filter(|code| !all.contains(&format!("[{code}]")));
    // These are about files, or take megabytes. The examples of their lessons cover them.
    let elsewhere = ["E0001", "E0002", "E0003", "E0004", "E0301", "E0304", "W0513"];
    assert_eq!(missing.map(|code| code.as_str()).collect::<Vec<_>>(), elsewhere);
}

fn run(path: &Path, arguments: &[&str], stdin: Vec<u8>) -> Run {
    let text = fs::read_to_string(path).unwrap();
    let flags =
        text.lines().next().and_then(|line| line.strip_prefix("# flags:")).unwrap_or_default();
    let name = ["--stdin-filename", path.file_name().unwrap().to_str().unwrap()];
    let all: Vec<_> =
        arguments.iter().copied().chain(flags.split_whitespace()).chain(name).collect();
    slsfmt(&all, stdin)
}

fn programs_in(directory: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(PROJECT).join("tests").join(directory)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "sls"));
    paths.sort();
    paths
}
