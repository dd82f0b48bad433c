//! `explain`: a short lesson for each code. They are written in `lessons.toml`.

use toml::de::DeTable;

use super::{Code, Language, Message, say};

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

/// A lesson in its parts, for the terminal or a page.
pub struct Lesson {
    /// With the code before it.
    pub title: String,
    /// Wrapped for a terminal, with a blank line between paragraphs.
    pub prose: String,
    /// What the examples are given to.
    pub command: String,
    /// Each under its heading.
    pub examples: Vec<(String, String)>,
}

impl Lesson {
    /// Every code has one.
    pub fn on(code: Code, language: Language) -> Self {
        let lessons = Lessons::read();
        let (title, prose) = lessons.prose(code, language);
        let example = |(heading, key): (Message, _)| {
            Some((
                heading.text(language),
                lessons.with_names_in(language, lessons.part(code, key)?),
            ))
        };
        let examples = [(say::failing_example(), "failing"), (say::mended_example(), "mended")];
        Self {
            title: format!("{code}: {title}"),
            prose: prose.to_owned(),
            command: lessons.part(code, "with").unwrap_or("slsfmt").to_owned(),
            examples: examples.into_iter().filter_map(example).collect(),
        }
    }
}

pub fn explain(code: Code, language: Language) -> String {
    let Lesson { title, prose, command, examples } = Lesson::on(code, language);
    let mut text = format!("{title}\n\n{prose}\n");
    for (heading, example) in examples {
        text += &format!("\n{heading} ({command}):\n\n");
        text.extend(example.lines().map(|line| format!("    {line}\n")));
    }
    text
}

/// Each code with the title of its lesson.
pub fn list_of_codes(language: Language) -> String {
    let lessons = Lessons::read();
    Code::ALL.iter().map(|&code| format!("{code}  {}\n", lessons.prose(code, language).0)).collect()
}
