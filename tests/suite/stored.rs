//! What earlier releases formatted must go on passing `--check`.

use std::fs;
use std::path::Path;

use crate::common::{PROJECT, slsfmt};

/// Each file is named for its style and its line width, as in `modern-100.sls`.
#[test]
fn files_formatted_by_an_earlier_release_are_unchanged() {
    let samples = fs::read_dir(Path::new(PROJECT).join("tests/stored/formatted")).unwrap();
    let paths: Vec<_> = samples.map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty());
    for path in paths {
        let (style, width) = path.file_stem().unwrap().to_str().unwrap().split_once('-').unwrap();
        let flags =
            ["--diff", "--quiet", "--no-typecheck", "--style", style, "--line-width", width, "-"];
        let run = slsfmt(&flags, fs::read(&path).unwrap());
        assert_eq!((run.status, run.stdout.as_str()), (0, ""), "{}", path.display());
    }
}
