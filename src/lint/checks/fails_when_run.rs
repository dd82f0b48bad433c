//! W0514: the trial run has failed.
//!
//! ```text
//! v = [4, 0];
//! for (i = 0; i < 2; i++) print(8 / v[i]);
//! ```

use crate::diagnostics::{Code, messages};
use crate::lint::evidence::Evidence;
use crate::lint::program::Program;
use crate::lint::warnings::{Warning, Warnings};
use crate::run::Ending;

messages! {
    fails_when_run(failure) => "the program stops here when it runs: {failure}", "al ejecutarse, el programa se detiene aquí: {failure}";
}

pub fn check(_: &Program, evidence: &Evidence, warnings: &mut Warnings) {
    if let Some(Ending::Failed(failure)) = evidence.trial.as_ref().map(|trial| &trial.ending)
        && (evidence.checks_types
            || !matches!(failure.code(), Code::MissingValue | Code::WrongType))
    {
        let warning = Warning::new(Code::FailsWhenRun, failure.span).about(failure.code());
        warnings.raise(warning, |_| failure.clone().reworded(Code::FailsWhenRun, fails_when_run));
    }
}
