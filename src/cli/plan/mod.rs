//! What will be done: the job, the programs with their settings, and where the results go.

mod discover;
mod idle_flags;
mod moved_lines;
mod passed_over;

pub use discover::{Discovery, Program};

use super::arguments::{Arguments, Common, Destination, Job};
use super::config::Configuration;
use super::inline;
use super::input::Input;
use super::outcome::UsageError;
use super::paths::path_name;
use super::say;
use discover::{discover, discover_staged};

pub struct Plan {
    pub job: Job,
    pub destination: Destination,
    /// The flag or subcommand that chose the job.
    word: Option<String>,
    /// What the command line names, before any search.
    pub named: Vec<Input>,
    pub found: Discovery,
    pub common: Common,
}

impl Plan {
    pub fn of(arguments: Arguments) -> Result<Self, UsageError> {
        let named = Input::all_named(&arguments);
        let Arguments { job, destination, word, common, .. } = arguments;
        let mut plan = Self { job, destination, word, named, found: Discovery::default(), common };
        let is_one_stream = match &plan.named[..] {
            [] => plan.common.stdin_filename.is_some(),
            named => matches!(named, [Input::Stream { .. }]),
        };
        if matches!((&plan.job, &plan.destination), (Job::Format, Destination::InPlace))
            && is_one_stream
        {
            (plan.destination, plan.word) = (Destination::Filter, None);
        }
        plan.found = match plan.job {
            _ if plan.destination.takes_many() => plan.many()?,
            Job::Format | Job::Dump(..) | Job::Run { .. } | Job::Trace(_) => plan.one()?,
            _ => return Ok(plan),
        };
        if matches!(plan.job, Job::Format) && plan.common.lines.is_some() {
            match &mut plan.found.programs[..] {
                [] => {}
                [program] => program.lines.clone_from(&plan.common.lines),
                all => return Err(UsageError(say::lines_need_one_program(all.len()))),
            }
        }
        Ok(plan)
    }

    /// Whether the new text of `input` takes the place of the old.
    pub fn replaces(&self, input: &Input) -> bool {
        match &self.destination {
            Destination::File(path) => input.is_the_file_at(path),
            other => matches!(other, Destination::InPlace | Destination::Index),
        }
    }

    fn one(&self) -> Result<Discovery, UsageError> {
        let remedy = match self.job {
            Job::Format => say::use_a_mode_for_many(),
            _ => say::name_one_file(),
        };
        let input = match (&self.named[..], Input::split_by_shell(self.named.iter())) {
            (_, Some(pieces)) => Err(say::program_in_pieces(pieces, inline::cure())),
            ([], _) => Ok(Input::stdin(&self.common)),
            ([Input::File(path)], _) if path.is_dir() => {
                Err(say::is_a_directory(path_name(path), remedy))
            }
            ([only], _) => Ok(only.clone()),
            (all, _) => {
                let names: Vec<_> = all.iter().map(Input::name).collect();
                Err(say::many_programs(names.join(", "), remedy))
            }
        };
        let input = input.map_err(UsageError)?.unless_terminal(self.common.language())?;
        let mut configuration = Configuration::new(&self.common)?;
        let settings = Ok(configuration.for_file(input.path())?);
        let is_excluded = input.path().is_some_and(|path| configuration.forces_out(path));
        let program = Program { is_excluded, ..Program::new(input, settings) };
        Ok(Discovery { programs: vec![program], ..Discovery::default() })
    }

    fn many(&self) -> Result<Discovery, UsageError> {
        let common = &self.common;
        let mut configuration = Configuration::new(common)?;
        if common.staged {
            let are_files = self.named.iter().all(|input| matches!(input, Input::File(_)));
            if !are_files || common.stdin_filename.is_some() {
                return Err(UsageError(say::staged_needs_check()));
            }
            let roots: Vec<_> = self.named.iter().filter_map(Input::path).collect();
            return discover_staged(&roots, &mut configuration);
        }
        let usual = match common.stdin_filename {
            Some(_) => Input::stdin(common),
            None => Input::File(".".into()),
        };
        let inputs = if self.named.is_empty() { &[usual] } else { &self.named[..] };
        let flag = if matches!(self.job, Job::Format) { "--write" } else { "--fix" };
        let checked = |input: &Input| match (input, &self.job) {
            _ if self.destination != Destination::InPlace => {
                input.clone().unless_terminal(common.language())
            }
            (Input::Source(text), _) => Err(UsageError(say::needs_files(flag, text.display()))),
            (Input::Stream { .. }, Job::Format) => Err(UsageError(say::filter_goes_alone())),
            (Input::Stream { .. }, _) => Err(UsageError(say::cannot_rewrite_stdin(flag))),
            _ => Ok(input.clone()),
        };
        Ok(discover(inputs.iter().map(checked).collect::<Result<_, _>>()?, &mut configuration))
    }
}
