//! One row of the table.

use super::matcher::Match;
use crate::diagnostics::{Code, Diagnostic, Message, Severity, Wording, say};
use crate::source::Span;
use crate::syntax::{Tree, is_space};

pub struct Habit {
    /// See [`super::pattern`]. Any one of them may match.
    pub patterns: &'static [&'static str],
    /// `{word}` is the marked text, and `{meant}` the word that it is near to.
    headline: Wording,
    /// SLS that does what was meant, if there is any.
    pub example: &'static str,
    pub reach: Reach,
    mend: Mend,
}

/// How much of the program the mistake accounts for.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Clause,
    /// The clause is a header, and what it governs goes with it.
    Body,
    /// As `Body`, for a word such as `sino` that only continues an earlier mistake, if there is one.
    Echo,
    Program,
}

enum Mend {
    ByHand,
    /// What is certain to be meant by the marked text.
    With(&'static str),
}

pub const fn habit(
    patterns: &'static [&'static str],
    english: &'static str,
    spanish: &'static str,
    example: &'static str,
) -> Habit {
    let headline = Wording { english, spanish, blanks: &["word", "meant"] };
    Habit { patterns, headline, example, reach: Reach::Clause, mend: Mend::ByHand }
}

impl Habit {
    pub const fn reaching(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }

    pub const fn mended_with(self, replacement: &'static str) -> Self {
        Self { mend: Mend::With(replacement), ..self }
    }

    pub fn diagnostic(
        &'static self,
        symptom: &Diagnostic,
        found: &Match,
        tree: &Tree,
    ) -> Diagnostic {
        let span = tree.span_of(*found.marked.start(), *found.marked.end());
        let blanks = [tree.text[span.range()].into(), found.meant.unwrap_or_default().into()];
        let diagnostic =
            Diagnostic::new(self.code(symptom), span, Message::new(&self.headline, blanks.into()))
                .with_help((!self.example.is_empty()).then(|| say::written_in_sls(self.example)));
        let (before, after) = (&tree.text[..span.start as usize], &tree.text[span.end as usize..]);
        match (&self.mend, found.meant) {
            _ if tree.text[span.range()].contains('#') => diagnostic,
            (_, Some(meant)) => diagnostic.with_guess(span, meant),
            (Mend::ByHand, _) => diagnostic,
            // A program that only gets a warning works, so it is not changed unasked.
            (Mend::With(new), _) if symptom.severity() == Severity::Warning => {
                diagnostic.with_guess(span, *new)
            }
            (Mend::With(""), _)
                if before.is_empty() || before.ends_with(|each| is_space(each) || each == '(') =>
            {
                let spaces = after.len() - after.trim_start_matches(' ').len();
                diagnostic.with_fix(Span { end: span.end + spaces as u32, ..span }, "")
            }
            (Mend::With(new), _) => diagnostic.with_fix(span, *new),
        }
    }

    /// A code that only says where the grammar gave out makes way for one that names the cause.
    fn code(&self, symptom: &Diagnostic) -> Code {
        match symptom.code() {
            code if code.severity() == Severity::Warning => Code::ForeignWord,
            _ if self.reach == Reach::Program => Code::ForeignSyntax,
            Code::MissingSemicolon
            | Code::UnexpectedToken
            | Code::UnclosedBracket
            | Code::UnmatchedBracket => Code::ForeignSyntax,
            code => code,
        }
    }
}
