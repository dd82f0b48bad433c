//! One test for each program under tests/PASA and tests/FALLA.
//!
//! A first line `# flags: …` adds arguments. With `BLESS=1` the expected files are rewritten.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{PROJECT, Run, slsfmt};
use libtest_mimic::{Arguments, Trial};

fn main() {
    let suites: [(&str, fn(&Path)); 2] = [("PASA", passes), ("FALLA", fails)];
    let trials = suites.into_iter().flat_map(|(directory, test)| {
        programs_in(directory).into_iter().map(move |path| {
            Trial::test(format!("{directory}/{}", path.file_stem().unwrap().display()), move || {
                test(&path);
                Ok(())
            })
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}

/// Each style gives the expected text, and formatting that again changes nothing.
fn passes(path: &Path) {
    for style in ["classic", "course"] {
        let once = run(path, &["--style", style], fs::read(path).unwrap()).success();
        expect(&path.with_extension(style), &once);
        assert_eq!(run(path, &["--style", style], once.clone().into()).success(), once);
    }
}

fn fails(path: &Path) {
    let result = run(path, &[], fs::read(path).unwrap());
    assert_eq!((result.status, result.stdout.as_str()), (1, ""));
    expect(&path.with_extension("err"), &result.stderr);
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

fn expect(path: &Path, actual: &str) {
    if std::env::var_os("BLESS").is_some() {
        fs::write(path, actual).unwrap();
    }
    let expected = fs::read_to_string(path).unwrap_or_default();
    let diff = similar::TextDiff::from_lines(expected.as_str(), actual);
    assert!(expected == actual, "{} differs:\n{}", path.display(), diff.unified_diff());
}

fn programs_in(directory: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(PROJECT).join("tests").join(directory)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "sls"));
    paths.sort();
    paths
}
