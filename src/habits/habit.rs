//! One row of the table.

use super::cure::Cure;
use crate::diagnostics::{Code, Diagnostic, Message, Severity, Wording, say};
use crate::source::Span;

pub struct Habit {
    /// See [`super::pattern`]. Any one of them may match.
    pub patterns: &'static [&'static str],
    /// `{word}` is the marked text. `{sls}` is the writer's code once mended, or else the example.
    headline: Wording,
    /// SLS that does what was meant, if there is any.
    pub example: &'static str,
    pub reach: Reach,
    pub cure: Cure,
}

/// The code in which other errors are taken to be caused by this habit, and so are not shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Clause,
    /// The clause is a header, and what it governs goes with it.
    Body,
    /// As `Body`, for a word such as `sino` that only continues an earlier mistake, if there is one.
    Echo,
    Program,
}

pub const fn habit(
    patterns: &'static [&'static str],
    english: &'static str,
    spanish: &'static str,
    example: &'static str,
) -> Habit {
    let headline = Wording { english, spanish, blanks: &["word", "sls"] };
    Habit { patterns, headline, example, reach: Reach::Clause, cure: Cure::ByHand }
}

impl Habit {
    pub const fn reaching(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }

    pub const fn cured_by(self, cure: Cure) -> Self {
        Self { cure, ..self }
    }

    /// The diagnostic that takes the place of `symptom`. `marked` is a span of `text`.
    pub fn diagnostic(&'static self, symptom: &Diagnostic, marked: Span, text: &str) -> Diagnostic {
        let code = match symptom.code() {
            code if code.severity() == Severity::Warning => Code::ForeignWord,
            _ if self.reach == Reach::Program => Code::ForeignSyntax,
            code => code.naming_the_cause(),
        };
        let headline = self.headline.english;
        let adds_example =
            !headline.contains("{sls}") && !headline.contains(self.example.trim_end_matches(';'));
        Diagnostic::new(code, marked, self.message(&text[marked.range()], self.example))
            .with_help(adds_example.then(|| say::written_in_sls(self.example)))
    }

    /// A diagnostic of this habit, with the writer's mended `code` in the place of the example.
    pub fn with_own_code(
        &'static self,
        diagnostic: &Diagnostic,
        text: &str,
        code: &str,
    ) -> Diagnostic {
        let message = self.message(&text[diagnostic.span.range()], code);
        Diagnostic::new(diagnostic.code(), diagnostic.span, message)
    }

    fn message(&'static self, word: &str, sls: &str) -> Message {
        Message::new(&self.headline, [word.into(), sls.into()].into())
    }
}
