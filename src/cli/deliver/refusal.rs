//! The first line of a refused commit, which is all that some editors show of a hook's output.

use super::restage::Commit;
use crate::cli::arguments::{Common, Destination, Job};
use crate::cli::git::index_file::is_in_commit;
use crate::cli::input::Input;
use crate::cli::plan::Plan;
use crate::cli::say;
use crate::cli::worker::Outcome;
use crate::diagnostics::{Blank, Code, Diagnostic, Language, Message, Severity};

/// Whether a failure of this run stops a commit, and a person will read why.
pub fn guards_commit(destination: &Destination, common: &Common) -> bool {
    destination.takes_many() && !common.output_format.is_for_machines() && is_in_commit()
}

pub fn for_failure(reason: &Message, language: Language) -> Message {
    say::commit_refused(Blank::Text(reason.text(language).lines().take(1).collect()))
}

/// The gravest reason, with the first file that has it. `None` if the commit goes on.
pub fn heading(
    plan: &Plan,
    outcomes: &[Outcome],
    settled: &Result<Commit, Message>,
    language: Language,
) -> Option<Message> {
    let programs = &plan.found.programs;
    let name = |at: usize| Blank::whole(&programs[at].input.name());
    let first = |severity| {
        outcomes.iter().zip(programs).find_map(|(outcome, program)| {
            let found =
                outcome.report.diagnostics().iter().find(|each| each.severity() == severity);
            Some(in_one_line(&program.input, found?))
        })
    };
    let would_change = || {
        let changes_nothing = matches!(plan.destination, Destination::List | Destination::Diff);
        let at = outcomes.iter().position(|each| each.differs && changes_nothing)?;
        Some(match plan.job {
            Job::Format => say::is_not_formatted(name(at)),
            _ => say::can_be_mended(name(at)),
        })
    };
    let of_settling = || match *settled {
        Ok(Commit::IsEmpty { first, .. }) => Some(say::nothing_left_to_commit(name(first))),
        Ok(Commit::MustBeRepeated { first }) => Some(say::commit_again(name(first))),
        _ => None,
    };
    let failure = plan.found.errors.first().map(|error| &error.0).or(settled.as_ref().err());
    let reason = (failure.cloned())
        .or_else(|| first(Severity::Error))
        .or_else(|| first(Severity::Warning))
        .or_else(would_change)
        .or_else(of_settling)?;
    Some(for_failure(&reason, language))
}

/// Whether `# slsfmt: unfinished` would let some program through.
pub fn has_mistakes(outcomes: &[Outcome]) -> bool {
    let mut codes =
        outcomes.iter().flat_map(|each| each.report.diagnostics()).map(Diagnostic::code);
    codes.any(|code| code.is_about_syntax() || code.is_about_types())
}

fn in_one_line(input: &Input, diagnostic: &Diagnostic) -> Message {
    let (name, line) = (Blank::whole(&input.name()), diagnostic.start().line);
    let message = diagnostic.headline();
    match diagnostic.code() {
        Code::NotText | Code::FileFailure | Code::InternalFault | Code::InputTooLarge => {
            say::in_file(name, message)
        }
        code if code.severity() == Severity::Error => say::has_error(name, line, message),
        _ => say::has_warning(name, line, message),
    }
}
