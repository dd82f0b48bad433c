//! Translates a foreign habit into SLS. Its row in `habits` says which [`Cure`] applies.

mod calls;
mod declarations;
mod headers;
mod pasted;
mod printing;
mod values;

pub use printing::interpolated;

use super::candidate::Candidate;
use super::subject::Subject;
use crate::diagnostics::Diagnostic;
use crate::habits::Cure;
use crate::syntax::{Run, TokenKind};

/// The span of `error` is the tokens that the habit's pattern has marked.
pub fn candidates<'a>(
    subject: &'a Subject<'a>,
    error: &Diagnostic,
    cure: Cure,
) -> Vec<Candidate<'a>> {
    let marked = subject.tree.run_at(error.span);
    let replaced = |text: &str| {
        Candidate::likely([if text.is_empty() {
            subject.remove(marked)
        } else {
            subject.replace_spaced(marked, text)
        }])
    };
    Vec::from_iter(match cure {
        Cure::ByHand => None,
        Cure::Probably(text) => Some(replaced(text)),
        Cure::Equals => subject
            .tree
            .run_text(marked)
            .eq_ignore_ascii_case("equals")
            .then(|| calls::call(subject, marked, &["$0 == $1"]))
            .flatten(),
        Cure::DecimalPoint => Some(
            Candidate::likely([subject.replace(Run::of(marked.first + 1), ".")])
                .quoting(error.span),
        ),
        Cure::Comma if subject.tree.kind(marked.first) == TokenKind::Semicolon => {
            Some(replaced(","))
        }
        Cure::Comma => {
            Some(Candidate::likely([subject.after(marked.first.saturating_sub(1), ",")]))
        }
        Cure::After(text) => Some(Candidate::likely([subject.after(marked.last, text)])),
        Cure::Call(templates) => calls::call(subject, marked, templates),
        Cure::Cast => calls::cast(subject, marked),
        Cure::Print => printing::print(subject, marked),
        Cure::Input => calls::input(subject, marked),
        Cure::Text => printing::text(subject, marked),
        Cure::Declaration => Some(declarations::with_value(subject, marked)),
        Cure::VectorDeclaration => declarations::of_vector(subject, marked),
        Cure::Sigil => Some(declarations::sigil(subject, marked)),
        Cure::JoinWords => return declarations::two_words(subject, marked),
        Cure::RemoveStatement => pasted::statement(subject, marked),
        Cure::RemoveFromEachLine => pasted::from_each_line(subject, marked),
        Cure::Unwrap => pasted::unwrapped(subject, marked),
        Cure::Comment => Some(pasted::comment(subject, marked)),
        Cure::Header => headers::header(subject, marked),
        Cure::CountingLoop => headers::counting_loop(subject, marked),
        Cure::ForEach => headers::for_each(subject, marked),
        Cure::ForSemicolons => headers::for_semicolons(subject, marked),
        Cure::Repeat => headers::repeat(subject, marked),
        Cure::Until => headers::until(subject, marked),
        Cure::BeginEnd => Some(headers::begin_end(subject, marked)),
        Cure::Brackets => values::brackets(subject, marked),
        Cure::FieldNames => values::field_names(subject, marked),
        Cure::Indexes => Some(values::indexes(subject, marked)),
        Cure::Conditional => values::conditional(subject, marked),
        Cure::Append => values::append(subject, marked),
        Cure::RepeatLeftSide => values::repeat_left_side(subject, marked),
    })
}

/// The first token of the line that holds `run`.
fn line_opener(subject: &Subject, run: Run) -> u32 {
    const LONGEST_LINE: usize = 200;
    (0..=run.first)
        .rev()
        .take(LONGEST_LINE)
        .find(|&token| subject.tree.starts_line(token))
        .unwrap_or(run.first)
}
