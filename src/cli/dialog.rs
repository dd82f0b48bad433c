//! The questions of `lint --fix --interactive`. They go to standard error, and each answer is a line
//! of standard input.

use std::io::{self, BufRead, IsTerminal, Read};
use std::sync::atomic::{AtomicBool, Ordering};

use super::console::to_stderr;
use crate::diagnostics::{Language, Report, messages, render};
use crate::lint::Answer;

messages! {
    question() => "Make this change? [y]es, [n]o, [q]uit: ", "¿Hago este cambio? [s]í, [n]o, [t]erminar: ";
    question_with_another() =>
        "Make this change? [y]es, [n]o, [a]nother reading, [q]uit: ",
        "¿Hago este cambio? [s]í, [n]o, [o]tra lectura, [t]erminar: ";
}

const ANSWERS: [(&[&str], Answer); 4] = [
    (&["y", "yes", "s", "si", "sí"], Answer::Yes),
    (&["n", "no"], Answer::No),
    (&["a", "another", "o", "otra"], Answer::AnotherReading),
    (&["q", "quit", "t", "terminar", "salir"], Answer::Quit),
];
const LONGEST_ANSWER: u64 = 1 << 10;
/// A stream that holds no answers must not be asked for ever.
const MOST_TRIES: usize = 100;

pub struct Dialog {
    language: Language,
    is_coloured: bool,
    has_quit: AtomicBool,
}

impl Dialog {
    pub fn new(language: Language, is_coloured: bool) -> Self {
        Self { language, is_coloured, has_quit: AtomicBool::new(false) }
    }

    pub fn about(&self, path: String) -> impl Fn(&Report, bool) -> Answer {
        move |report, has_others| self.ask(&path, report, has_others)
    }

    fn ask(&self, path: &str, report: &Report, has_others: bool) -> Answer {
        if self.has_quit.load(Ordering::Relaxed) {
            return Answer::Quit;
        }
        to_stderr(&render::full(report, path, self.language, self.is_coloured));
        let question = if has_others { question_with_another() } else { question() };
        let mut lines = (0..MOST_TRIES).map_while(|_| line_after(&question.text(self.language)));
        let answer = lines.find_map(|line| {
            let &(_, answer) = ANSWERS.iter().find(|(words, _)| words.contains(&line.trim()))?;
            (has_others || answer != Answer::AnotherReading).then_some(answer)
        });
        to_stderr("\n");
        self.has_quit.store(answer.is_none_or(|answer| answer == Answer::Quit), Ordering::Relaxed);
        answer.unwrap_or(Answer::Quit)
    }
}

/// In lower case. `None` at the end of the input.
fn line_after(question: &str) -> Option<String> {
    to_stderr(question);
    let mut line = Vec::new();
    let length = io::stdin().lock().take(LONGEST_ANSWER).read_until(b'\n', &mut line).unwrap_or(0);
    // Only a terminal echoes the line end.
    if length == 0 || !io::stdin().is_terminal() {
        to_stderr("\n");
    }
    (length > 0).then(|| String::from_utf8_lossy(&line).to_lowercase())
}
