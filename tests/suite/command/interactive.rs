//! `lint --fix --interactive`.

use crate::common::{Run, Sandbox, printed};

const DRAFT: &str = "v = [4, 6]\r\nn = len(v);\r\nprint(abs(n));\r\n";

fn answering(draft: &str, answers: &str) -> (Run, String) {
    let sandbox = Sandbox::with(&[("a.sls", draft)]);
    (sandbox.slsfmt_in(".", "lint --fix --interactive", answers), sandbox.text("a.sls"))
}

#[test]
fn what_is_accepted_is_saved_with_the_certain_fixes() {
    let cases = [
        ("y\ny\n", "n = length(v);\r\nprint(n < 0 ? -n : n);", 2, 0),
        ("Sí\r\nNO\n", "n = length(v);\r\nprint(abs(n));", 2, 1),
        ("n\nwhat\na\nyes\ny\n", "n = len(v);\r\nprint(n < 0 ? -n : n);", 4, 1),
        ("y\nq\ny\n", "n = length(v);\r\nprint(abs(n));", 2, 1),
        ("", "n = len(v);\r\nprint(abs(n));", 1, 1),
    ];
    for (answers, expected, questions, status) in cases {
        let (run, text) = answering(DRAFT, answers);
        assert_eq!(text, format!("v = [4, 6];\r\n{expected}\r\n"), "{answers}");
        assert_eq!(
            (run.stderr.matches("Make this change?").count(), run.status),
            (questions, status)
        );
    }
}

#[test]
fn another_reading_can_be_chosen() {
    let draft = "x = 7;\ny = x // 2;\nprint(y);\n";
    assert_eq!(printed(&answering(draft, "y\n").1).unwrap(), "3\n");
    assert_eq!(printed(&answering(draft, "a\ny\n").1).unwrap(), "7\n");
    assert_eq!(printed(&answering(draft, "a\notra\ny\n").1).unwrap(), "3\n");
}

#[test]
fn it_ends_if_every_answer_is_yes_and_asks_nothing_after_quit() {
    let programs = crate::mistakes::rows(include_str!("../../habits.tsv"));
    let sandbox = Sandbox::with(&[]);
    programs.zip(0..).for_each(|((_, text), at)| sandbox.write(format!("{at}.sls"), text));
    let asked = |answers: &str| {
        let run = sandbox.slsfmt_in(".", "lint --fix -i -q", answers);
        assert_eq!(run.status, 1);
        run.stderr.matches("Make this change?").count()
    };
    assert_eq!(asked("q\n"), 1);
    assert!((50..1000).contains(&asked(&"y\n".repeat(1000))));
}
