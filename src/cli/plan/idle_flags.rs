//! The flags that were given, and change nothing in the plan.

use super::{Plan, Program};
use crate::cli::arguments::Job;
use crate::cli::arguments::scope::serves;
use crate::cli::input::Input;
use crate::cli::say;
use crate::diagnostics::Message;
use crate::format::Layout;

impl Plan {
    pub fn idle_flags(&self) -> Vec<Message> {
        let warning = |flag: &String| {
            let reason = match self.word.as_deref() {
                word if serves(flag, word) => self.unmet_need(flag)?,
                Some(word) => say::with_word(word),
                None => say::when_formatting_one(),
            };
            let typed = if flag == "input" { "-c".to_owned() } else { format!("--{flag}") };
            Some(say::no_effect(typed, reason))
        };
        self.common.given.iter().filter_map(warning).collect()
    }

    /// Why a flag of this very job has nothing to work on.
    fn unmet_need(&self, flag: &str) -> Option<Message> {
        let (common, programs) = (&self.common, &self.found.programs);
        let none_is = |is_wanted: fn(&Input) -> bool| {
            !self.named.is_empty() && !self.named.iter().any(is_wanted)
        };
        let all_are =
            |holds: &dyn Fn(&Program) -> bool| !programs.is_empty() && programs.iter().all(holds);
        let never_wraps = |program: &Program| {
            program
                .settings
                .as_ref()
                .is_ok_and(|own| Layout::from(&own.values.options).line_width == 0)
        };
        let is_one = !self.destination.takes_many();
        Some(match (flag, &self.job) {
            ("stdin-filename", _) if none_is(Input::is_stream) => say::without_stdin(),
            ("exclude" | "force-exclude", Job::Format)
                if is_one && all_are(&|each| each.input.path().is_none()) =>
            {
                say::without_a_path()
            }
            ("exclude", Job::Format | Job::Fix { .. } | Job::Lint)
                if !common.force_exclude
                    && !common.staged
                    && (is_one || none_is(Input::is_directory)) =>
            {
                say::without_word("--force-exclude")
            }
            ("include", Job::Format | Job::Fix { .. } | Job::Lint)
                if !common.staged && none_is(Input::is_directory) =>
            {
                say::on_named_files()
            }
            ("rules", Job::Format) if common.has("no-typecheck") => {
                say::with_word("--no-typecheck")
            }
            ("rules", Job::Dump(stage, _)) if !stage.has_types() => say::without_types(),
            ("keep-rows", Job::Format) if all_are(&never_wraps) => {
                say::without_word("--line-width")
            }
            ("jobs", Job::Fix { asks: true }) => say::with_word("--interactive"),
            ("remove-parens", Job::Format) if common.has("lines") => say::with_word("--lines"),
            ("allow", Job::InstallHook(duties)) if !duties.lints && !duties.writes => {
                say::without_word("--lint")
            }
            ("allow", Job::Format) if all_are(&|each| !self.replaces(&each.input)) => {
                say::without_replacing()
            }
            _ => return None,
        })
    }
}
