//! `explain`: a short lesson for each code. They are written in `lessons.toml`.

use toml::de::DeTable;

use super::{Code, Language, say};

struct Lessons(DeTable<'static>);

impl Lessons {
    fn read() -> Self {
        let table = DeTable::parse(include_str!("lessons.toml")).expect("the lessons are tested");
        Self(table.into_inner())
    }

    fn part(&self, code: Code, key: &str) -> Option<&str> {
        self.0.get(code.as_str())?.get_ref().get(key)?.get_ref().as_str()
    }

    fn with_names_in(&self, language: Language, example: &str) -> String {
        let names = self.0.get("names").filter(|_| language == Language::Spanish);
        let translated = |piece: &'_ str| {
            let word = piece.trim_end_matches(|each: char| !each.is_alphanumeric());
            let name = names.and_then(|names| names.get_ref().get(word)?.get_ref().as_str());
            format!("{}{}", name.unwrap_or(word), &piece[word.len()..])
        };
        example.split_inclusive(|each: char| !each.is_alphanumeric()).map(translated).collect()
    }

    /// The title, and the text.
    fn prose(&self, code: Code, language: Language) -> (&str, &str) {
        let key = match language {
            Language::English => "en",
            Language::Spanish => "es",
        };
        let prose = self.part(code, key).and_then(|prose| prose.trim().split_once('\n'));
        prose.expect("every code has a lesson")
    }
}

pub fn explain(code: Code, language: Language) -> String {
    let lessons = Lessons::read();
    let (title, prose) = lessons.prose(code, language);
    let command = lessons.part(code, "with").unwrap_or("slsfmt");
    let mut text = format!("{code}: {title}\n\n{prose}\n");
    for (heading, key) in [(say::failing_example(), "failing"), (say::mended_example(), "mended")] {
        let Some(example) = lessons.part(code, key) else { continue };
        text += &format!("\n{} ({command}):\n\n", heading.text(language));
        let example = lessons.with_names_in(language, example);
        text.extend(example.lines().map(|line| format!("    {line}\n")));
    }
    text
}

/// Each code with the title of its lesson.
pub fn list_of_codes(language: Language) -> String {
    let lessons = Lessons::read();
    Code::ALL.iter().map(|&code| format!("{code}  {}\n", lessons.prose(code, language).0)).collect()
}
