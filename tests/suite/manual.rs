//! The examples of `explain`, of the README and of docs/ do what they say.

use std::path::Path;

use crate::common::{PROJECT, assert_file_holds, slsfmt};
use slsfmt::Code;

const CODES_INTRODUCTION: &str = "# Errors and warnings

`slsfmt explain CODE` prints each of these lessons, in Spanish with `--lang es`. The command in
parentheses is what to run the example with. This page is made from `src/diagnostics/lessons.toml`
by `BLESS=1 cargo test`.
";

fn lesson(code: Code, language: &str) -> String {
    slsfmt(&["explain", code.as_str(), "--lang", language], "").success()
}

/// The command and the text of each example in a lesson.
#[cfg(unix)]
fn examples(lesson: &str) -> Vec<(&str, String)> {
    let sections =
        lesson.split(" example (").skip(1).map(|section| section.split_once("):\n\n").unwrap());
    let indented = |text: &str| {
        text.lines()
            .map_while(|line| line.strip_prefix("    "))
            .map(|line| format!("{line}\n"))
            .collect()
    };
    sections.map(|(command, text)| (command, indented(text))).collect()
}

#[cfg(unix)]
const OF_HUGE_PROGRAMS: [Code; 3] = [Code::InputTooLarge, Code::TooManyTypes, Code::OutputTooLarge];

#[test]
#[cfg(unix)]
fn each_lesson_has_an_example_that_fails_with_its_code_and_one_that_passes() {
    run_examples(
        Code::ALL
            .iter()
            .copied()
            .filter(|code| !OF_HUGE_PROGRAMS.contains(code) && *code != Code::InternalFault),
    );
}

#[test]
#[cfg(unix)]
#[ignore = "takes hundreds of megabytes"]
fn so_has_each_lesson_on_a_huge_program() {
    run_examples(OF_HUGE_PROGRAMS);
}

#[cfg(unix)]
fn run_examples(codes: impl IntoIterator<Item = Code>) {
    for code in codes {
        let lesson = lesson(code, "en");
        let runs = examples(&lesson).into_iter().map(|(command, example)| {
            crate::common::Sandbox::with(&[("example", &example)])
                .shell(&format!("{command} < example"))
        });
        let [failing, mended] = runs.collect::<Vec<_>>().try_into().unwrap();
        assert!(
            failing.status > 0 && (failing.stdout + &failing.stderr).contains(code.as_str()),
            "{lesson}"
        );
        assert_eq!(mended.status, 0, "{lesson}{}", mended.stderr);
    }
}

#[test]
fn each_lesson_is_translated() {
    for &code in Code::ALL {
        let [english, spanish] = ["en", "es"].map(|language| lesson(code, language));
        let mut paragraphs = english.split("\n\n").zip(spanish.split("\n\n")).take(2);
        assert!(paragraphs.all(|(ours, theirs)| ours != theirs && theirs.len() > 12), "{spanish}");
    }
}

#[test]
fn the_list_of_codes_comes_from_the_lessons() {
    let lessons: String =
        Code::ALL.iter().map(|&code| format!("\n## {}", lesson(code, "en"))).collect();
    assert_file_holds(
        &Path::new(PROJECT).join("docs/codes.md"),
        &format!("{CODES_INTRODUCTION}{lessons}"),
    );
}

/// The `console` blocks of a page run in one directory. Each line with `$` is a command, and the
/// lines after it are all that it prints.
#[test]
#[cfg(unix)]
fn console_examples_print_what_they_show() {
    let docs = std::fs::read_dir(Path::new(PROJECT).join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let mut commands = 0;
    for page in docs.chain([Path::new(PROJECT).join("README.md")]) {
        let (text, sandbox) =
            (std::fs::read_to_string(&page).unwrap(), crate::common::Sandbox::with(&[]));
        let blocks =
            text.split("```console").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let printed = sandbox.shell(&format!("exec 2>&1; {command}")).stdout;
            assert_eq!(printed.trim_end(), shown.trim_end(), "{}: {command}", page.display());
            commands += 1;
        }
    }
    assert!(commands > 15, "only {commands} examples were found");
}
