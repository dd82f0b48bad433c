//! Does the plan's job on each program, and writes the files. All else is left for `deliver`, which
//! keeps the order of the paths.

use std::borrow::Cow;
use std::io::{self, IsTerminal};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::thread;

use super::arguments::{Destination, Job};
use super::console::Console;
use super::dialog::Dialog;
use super::diff::{self, Audience};
use super::input::{Input, unreadable};
use super::plan::{Plan, Program};
use super::say;
use super::settings::Values;
use super::write::{has_other_hard_links, write_file};
use crate::diagnostics::say::internal_fault;
use crate::diagnostics::{Code, Diagnostic, Message, Report};
use crate::format::Ranges;
use crate::limits::{self, COMPARED_TOKENS};
use crate::lint::{self, Ask, LayoutChanges};
use crate::options::{Options, Rules, Style};
use crate::rewrite::{Original, Request, Spelling, Task, preview, rewrite};
use crate::source::{self, Decoded, Span};
use crate::support::threads::Tasks;
use crate::verdict::within;
use crate::{input, pipeline, syntax};

/// For the calls that lead to the parser, so that it finds its whole stack free.
const SPARE_STACK_BYTES: usize = 1 << 20;
/// Each thread reserves address space for its stack and heap, which may be capped.
const MOST_THREADS: usize = 16;
const LARGE_FILE_BYTES: u64 = 1 << 20;

/// What became of one program.
#[derive(Default)]
pub struct Outcome {
    /// Whether it was changed, or would be.
    pub differs: bool,
    /// For standard output: the program, or its diff.
    pub output: Vec<u8>,
    /// New text for a staged file, which only git can compare with the old or store.
    pub to_stage: Option<Vec<u8>>,
    /// The line in the original file and the title of each fix.
    pub fixes: Vec<(u32, Message)>,
    pub report: Report,
    /// The file of `-o`, once the work has come to it. A failure is then about that.
    pub target: Option<Input>,
    pub layout: LayoutChanges,
    /// Whether it was left alone, since it has errors and says that it is unfinished.
    pub is_unfinished: bool,
}

pub struct Worker<'p> {
    plan: &'p Plan,
    audience: Audience,
    dialog: Option<Dialog>,
    /// Held for a large file, since two might not fit in memory. Also for a file with other names,
    /// which must not be read and written in place at the same time.
    one_at_a_time: Mutex<()>,
}

impl<'p> Worker<'p> {
    pub fn new(plan: &'p Plan, console: &Console) -> Self {
        let stdout = io::stdout();
        let asks = matches!(plan.job, Job::Fix { asks: true });
        Self {
            plan,
            audience: Audience {
                is_terminal: stdout.is_terminal(),
                coloured: console.colours(&stdout),
            },
            dialog: asks.then(|| Dialog::new(console.language, console.colours(&io::stderr()))),
            one_at_a_time: Mutex::new(()),
        }
    }

    pub fn outcomes(&self, programs: &[Program]) -> Vec<Outcome> {
        // Questions come one at a time, in the order of the files.
        if programs.len() == 1 || self.dialog.is_some() {
            return programs.iter().map(|program| self.outcome(program)).collect();
        }
        let tasks = Tasks::new(programs.len());
        let take_all = || tasks.take_all(|at| self.outcome(&programs[at]));
        let wanted = self.plan.common.jobs.or_else(|| thread::available_parallelism().ok());
        thread::scope(|scope| {
            for _ in 1..wanted.map_or(1, usize::from).min(programs.len()).min(MOST_THREADS) {
                // If a thread cannot be started, the others take its share.
                let helper =
                    thread::Builder::new().stack_size(limits::STACK_BYTES + SPARE_STACK_BYTES);
                drop(helper.spawn_scoped(scope, take_all));
            }
            limits::with_stack_for(usize::MAX, take_all);
        });
        tasks.into_results().collect()
    }

    /// A fault in slsfmt on one file does not stop the others.
    fn outcome(&self, program: &Program) -> Outcome {
        let mut outcome = Outcome::default();
        let fault = |_| Err(Report::about_file(Code::InternalFault, internal_fault(), None));
        match catch_unwind(AssertUnwindSafe(|| self.work(program, &mut outcome)))
            .unwrap_or_else(fault)
        {
            Ok(()) => outcome,
            Err(report) => Outcome { report, target: outcome.target, ..Outcome::default() },
        }
    }

    fn work(&self, program: &Program, outcome: &mut Outcome) -> Result<(), Report> {
        let (Plan { job, destination, common, .. }, input) = (self.plan, &program.input);
        let Values { options, line_ending, .. } =
            &program.settings.as_ref().map_err(unreadable)?.values;
        let replaces = self.plan.replaces(input);
        let is_linked = replaces && input.path().is_some_and(has_other_hard_links);
        let is_large = input.size().is_some_and(|size| size > LARGE_FILE_BYTES);
        let _alone = (is_linked || is_large).then(|| self.one_at_a_time.lock());

        let old = input.read()?;
        if destination.takes_many() && is_unfinished(&old, options) {
            outcome.is_unfinished = true;
            return Ok(());
        } else if !program.is_excluded {
            input.must_not_be_markdown(&old, options)?;
        }
        let ask = self.dialog.as_ref().map(|dialog| dialog.about(input.name()));
        let (task, line_ending) = match (job, &program.lines) {
            (Job::Lint, _) => return linted(&old, options).map(|report| outcome.report = report),
            (Job::Fix { .. }, _) => (Task::Fix(ask.as_ref().map(|ask| ask as Ask)), None),
            (_, Some(lines)) => (Task::FormatOnly(Ranges::Lines(lines)), *line_ending),
            (_, None) => (Task::Format, *line_ending),
        };
        let spelling = match destination {
            Destination::Screen => {
                Spelling::Readable { keeps_line_ends: common.has("line-ending") }
            }
            _ => Spelling::AsFound,
        };
        let (original, request) =
            (Original::File(&old), Request { options, task, line_ending, spelling });
        let hinted = |report| with_rules_hint(report, &old, options);
        if program.is_excluded {
            // An editor replaces its text with what comes back, so that must not be nothing.
            return self.put(input, &old, old.clone().into(), outcome);
        } else if matches!(destination, Destination::Screen | Destination::List) {
            return self.put(
                input,
                &old,
                preview(original, &request).map_err(hinted)?.into(),
                outcome,
            );
        }
        let mut new = rewrite(original, &request).map_err(hinted)?;
        if let Task::Fix(_) = task {
            (outcome.fixes, outcome.report) =
                (std::mem::take(&mut new.fixes.titles), linted(new.bytes(), options)?);
        }
        if replaces {
            outcome.layout = new.layout_changes();
        }
        self.put(input, &old, new.into_bytes().into(), outcome)
    }

    /// Takes `new` to the plan's destination, or makes it ready for that.
    fn put(
        &self,
        input: &Input,
        old: &[u8],
        new: Cow<[u8]>,
        outcome: &mut Outcome,
    ) -> Result<(), Report> {
        outcome.differs = new != old;
        match (&self.plan.destination, input) {
            (Destination::Screen | Destination::Filter, _) => outcome.output = new.into_owned(),
            (Destination::File(path), _) => {
                outcome.target = Some(Input::File(path.clone()));
                write_file(path, &new, self.plan.replaces(input).then_some(old))?;
            }
            _ if !outcome.differs => {}
            (Destination::Index, Input::Staged(_)) => {
                (outcome.differs, outcome.to_stage) = (false, Some(new.into_owned()))
            }
            (Destination::InPlace | Destination::Index, _) => {
                write_file(input.path().expect("the plan rewrites only files"), &new, Some(old))?
            }
            (Destination::List | Destination::Diff, _) => {
                let (before, after) = (
                    input::decode(old)?.text,
                    source::decode(&new).map(|new| new.text).unwrap_or_default(),
                );
                if self.plan.destination == Destination::Diff {
                    within(&before, COMPARED_TOKENS)?;
                    outcome.output = diff::unified(input, old, &new, self.audience);
                } else if self.plan.common.output_format.is_for_machines() {
                    outcome.report = first_change(&before, &after);
                }
                outcome.to_stage =
                    (input.staged().is_some() && before == after).then(|| new.to_vec());
            }
        }
        Ok(())
    }
}

fn is_unfinished(bytes: &[u8], options: &Options) -> bool {
    input::decode(bytes).is_ok_and(|Decoded { text, .. }| {
        syntax::says_unfinished(&text) && !pipeline::check(&text, options).is_empty()
    })
}

fn linted(bytes: &[u8], options: &Options) -> Result<Report, Report> {
    let decoded = input::decode(bytes)?;
    Ok(input::unless_garbled(lint::lint(&decoded.text, options), &decoded))
}

/// The style and the rules of the course have one name, so the first is often taken for both.
fn with_rules_hint(report: Report, bytes: &[u8], options: &Options) -> Report {
    let mut course = options.clone();
    course.rules = Rules::Course;
    let is_about_rules = options.style == Style::Course
        && options.rules != Rules::Course
        && report.diagnostics().iter().all(|each| each.code().is_about_types())
        && source::decode(bytes)
            .is_ok_and(|decoded| pipeline::format(&decoded.text, &course).is_ok());
    if is_about_rules { report.with_first_help(say::course_rules_accept()) } else { report }
}

/// Points to where the formatted text first differs, or to the start if only line ends do.
fn first_change(text: &str, formatted: &str) -> Report {
    let same = text.chars().zip(formatted.chars()).take_while(|(before, after)| before == after);
    let offset =
        if text == formatted { 0 } else { same.map(|(character, _)| character.len_utf8()).sum() };
    let diagnostic =
        Diagnostic::new(Code::NotFormatted, Span::new(offset, offset), say::not_formatted());
    Report::of(diagnostic.with_help(say::run_write()), text)
}
