//! `explain`: a short lesson for each code. They are written in `lessons.toml`.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Code, Language, say};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Lesson {
    /// The title, a line end, and the text.
    en: String,
    es: String,
    /// What to run the examples with. They are shell commands if this is `sh`.
    #[serde(default = "plain_command")]
    with: String,
    failing: String,
    mended: String,
}

pub fn explain(code: Code, language: Language) -> String {
    let mut lessons: BTreeMap<String, Lesson> =
        toml::from_str(include_str!("lessons.toml")).expect("the lessons are tested");
    let lesson = lessons.remove(code.as_str()).expect("every code has a lesson");
    let prose = match language {
        Language::English => &lesson.en,
        Language::Spanish => &lesson.es,
    };
    let mut text = format!("{code}: {}\n", prose.trim().replacen('\n', "\n\n", 1));
    for (heading, example) in
        [(say::failing_example(), lesson.failing), (say::mended_example(), lesson.mended)]
    {
        text += &format!("\n{} ({}):\n\n", heading.text(language), lesson.with);
        text.extend(example.lines().map(|line| format!("    {line}\n")));
    }
    text
}

fn plain_command() -> String {
    "slsfmt".to_owned()
}
