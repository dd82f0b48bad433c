//! One row of the table: its patterns, its message and its edit.

use super::bodies;
use super::template;
use crate::diagnostics::{Code, Diagnostic, Message, Severity, Wording, say};
use crate::mend::candidate::Candidate;
use crate::mend::draft::Draft;
use crate::mend::patterns::{Match, Replacement};
use crate::source::Span;
use crate::syntax::{Run, Tree};

pub struct Row {
    /// See [`crate::mend::patterns`]. The first that matches counts. Each comes with the kinds of
    /// error that it may explain, if those are not the row's.
    pub patterns: &'static [(&'static [Code], &'static str)],
    /// The kinds of error that it may explain, beside the syntax errors that any habit may.
    codes: &'static [Code],
    pub role: Role,
    /// `{word}` is the marked text, and `{error}` what the parser or the checker said. `{sls}` is the
    /// writer's code once mended, or else the example.
    headline: Wording,
    pub reach: Reach,
    /// For the patterns that have no edit of their own. Each gives one reading.
    edits: &'static [EditFn],
    cost: i32,
}

#[derive(Clone, Copy)]
pub enum Role {
    /// Names a mistake, and takes the place of the errors that it causes.
    Habit { example: &'static str },
    /// Mends an error that is already well named, at the place of that error.
    Advice,
}

/// The code in which other errors are taken to be caused by a habit, and so are not shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Clause,
    /// The clause is a header, and what it governs goes with it. Its edit puts that in braces.
    Body,
    /// As `Body`, for a word such as `sino` that only continues an earlier mistake, if there is one.
    Echo,
    Program,
}

/// What an edit that no template can state has to work on.
pub struct Site<'a, 'm> {
    pub draft: &'a Draft<'a>,
    pub tree: &'a Tree<'a>,
    pub error: &'a Diagnostic,
    pub marked: Run,
    pub found: &'m Match,
}

type EditFn = for<'a> fn(Site<'a, '_>) -> Option<Candidate<'a>>;

/// The rows of one file. Each is its patterns, its headline in English and Spanish, and its role.
macro_rules! rows {
    ($($($([$code:ident])? $pattern:literal)|+ => $english:literal, $spanish:literal, $role:expr;)*) => {
        pub static ROWS: &[super::Row] = &[$($role.with(&[$((&[$(crate::diagnostics::Code::$code)?], $pattern)),+], $english, $spanish)),*];
    };
}
pub(super) use rows;

/// What a word of another language gets if the grammar takes it for a variable.
pub const NO_VALUE: &[Code] =
    &[Code::NoValue, Code::UnknownCopied, Code::UnknownUsed, Code::MaybeNoValue, Code::NoEffect];

/// A comment has no tokens, so no habit is behind its error.
fn is_syntax(code: Code) -> bool {
    code.is_about_syntax() && code.may_be_mended() && code != Code::ForeignComment
}

/// `example` is SLS that does what was meant, if there is any.
pub const fn habit(example: &'static str) -> Row {
    Row { role: Role::Habit { example }, ..advice(&[]) }
}

/// Its pattern may be just `ERROR`, which marks the tokens of the error.
pub const fn advice(codes: &'static [Code]) -> Row {
    let headline = Wording { english: "", spanish: "", blanks: &["word", "sls", "error"] };
    let (role, reach) = (Role::Advice, Reach::Clause);
    Row { patterns: &[], codes, role, headline, reach, edits: &[], cost: 0 }
}

impl Row {
    pub const fn with(
        self,
        patterns: &'static [(&'static [Code], &'static str)],
        english: &'static str,
        spanish: &'static str,
    ) -> Self {
        Self { patterns, headline: Wording { english, spanish, ..self.headline }, ..self }
    }

    pub const fn explaining(self, codes: &'static [Code]) -> Self {
        Self { codes, ..self }
    }

    /// `own` are the codes of one of its patterns.
    pub fn may_explain(&self, code: Code, own: &[Code]) -> bool {
        let is_habit = matches!(self.role, Role::Habit { .. });
        own.contains(&code)
            || own.is_empty() && (self.codes.contains(&code) || is_habit && is_syntax(code))
    }

    pub const fn reaching(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }

    pub const fn by(self, edits: &'static [EditFn]) -> Self {
        Self { edits, ..self }
    }

    /// On the scale of [`crate::mend::costs`], for an edit that a slip may beat.
    pub const fn costing(self, cost: i32) -> Self {
        Self { cost, ..self }
    }

    /// The diagnostic that a habit puts in the place of `symptom`. `marked` is a span of `text`.
    pub fn diagnostic(&'static self, symptom: &Diagnostic, marked: Span, text: &str) -> Diagnostic {
        let Role::Habit { example } = self.role else { return symptom.clone() };
        let code = match symptom.code() {
            code if code.severity() == Severity::Warning => Code::ForeignWord,
            _ if self.reach == Reach::Program => Code::ForeignSyntax,
            code => code.naming_the_cause(),
        };
        let headline = self.headline.english;
        let adds_example =
            !headline.contains("{sls}") && !headline.contains(example.trim_end_matches(';'));
        // A type error must have help, in case no edit is found for it.
        let has_help = adds_example || code.is_about_types();
        Diagnostic::new(code, marked, self.message(&text[marked.range()], example, symptom))
            .with_help(has_help.then(|| say::written_in_sls(example)))
    }

    /// The edits for one match, each with this row's headline unless it brings its own.
    pub fn candidates<'a>(
        &'static self,
        draft: &'a Draft<'a>,
        error: &'a Diagnostic,
        found: &Match,
    ) -> Vec<Candidate<'a>> {
        let tree = draft.tree;
        let marked = found.marked;
        let site = || Site { draft, tree, error, marked, found };
        let all = match found.replacement {
            None => self.edits.iter().filter_map(|edit| edit(site())).collect(),
            Some(Replacement::OfMarked("")) => vec![Candidate::likely([draft.remove(marked)])],
            Some(Replacement::OfMarked(text)) => {
                vec![Candidate::likely([draft.replace_spaced(marked, text)])]
            }
            Some(Replacement::Template(text)) => {
                Vec::from_iter(self.by_template(draft, found, text))
            }
        };
        // A pattern says what it takes away by marking it. `ERROR` marks whatever is at fault.
        let own_words = (!matches!(self.patterns, [(_, "ERROR")])).then(|| tree.run_span(marked));
        let with_headline = |candidate: Candidate<'a>| {
            let mut candidate = candidate.giving_up(own_words);
            candidate.cost += self.cost;
            candidate.rewording.get_or_insert(Box::new(move |code| {
                let Some(code) = code else { return error.clone() };
                let headline = self.message(tree.run_text(marked), code, error);
                error.clone().reworded(error.code(), |_| headline).without_help()
            }));
            candidate
        };
        all.into_iter().map(with_headline).collect()
    }

    fn by_template<'a>(&self, draft: &Draft, found: &Match, text: &str) -> Option<Candidate<'a>> {
        let mut candidate = Candidate::likely(template::filled(draft, found, text)?).respelling();
        let edits = &mut candidate.edits;
        if self.reach != Reach::Clause {
            edits.extend(bodies::braces_for_body(draft.tree, found.whole)?);
        }
        if text.starts_with("else") {
            edits.extend(
                bodies::braces_for_else(draft.tree, found.whole.first).into_iter().flatten(),
            );
        }
        Some(candidate.quoting(draft.tree.run_span(found.whole)))
    }

    fn message(&'static self, word: &str, sls: &str, error: &Diagnostic) -> Message {
        Message::new(&self.headline, [word.into(), sls.into(), error.headline().into()].into())
    }
}
