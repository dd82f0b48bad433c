//! What a mode for many files does with one of them.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;

use super::arguments::Mode;
use super::config::Settings;
use super::dialog::Dialog;
use super::diff::{self, Audience};
use super::discover::Job;
use super::formatting::{erased_warnings, formatted};
use super::input::{Input, unreadable};
use super::lines::Lines;
use super::say;
use super::write::{has_other_hard_links, write_file};
use crate::diagnostics::say::internal_fault;
use crate::diagnostics::{Code, Diagnostic, Message, Report};
use crate::format::read_back;
use crate::limits::COMPARED_TOKENS;
use crate::lint::LayoutWarnings;
use crate::source::{self, Decoded, LineIndex, Span};
use crate::verdict::within;
use crate::{input, lint};

/// What became of one file.
#[derive(Default)]
pub struct Outcome {
    /// Whether it was changed, or would be.
    pub differs: bool,
    pub diff: Vec<u8>,
    /// New text for a staged file, which only git can compare with the old or store.
    pub to_stage: Option<Vec<u8>>,
    /// The line in the original file and the title of each fix.
    pub fixes: Vec<(u32, Message)>,
    pub report: Report,
    /// The warnings that its old layout got and its new one does not.
    pub erased: Report,
}

pub struct Worker {
    pub mode: Mode,
    /// Whether a file that would change gets a diagnostic.
    pub is_for_machines: bool,
    pub audience: Audience,
    pub dialog: Option<Dialog>,
    /// Held for a large file, since two might not fit in memory. Also for a file with other names,
    /// which must not be read and written in place at the same time.
    pub one_at_a_time: Mutex<()>,
}

const LARGE_FILE_BYTES: u64 = 1 << 20;

/// A file as it was read.
struct Original<'a> {
    input: &'a Input,
    bytes: &'a [u8],
    decoded: &'a Decoded<'a>,
}

impl Worker {
    /// A fault in slsfmt on one file does not stop the others.
    pub fn outcome(&self, job: &Job) -> Outcome {
        let fault = |_| Err(Report::about_file(Code::InternalFault, internal_fault(), None));
        catch_unwind(AssertUnwindSafe(|| self.work(job)))
            .unwrap_or_else(fault)
            .unwrap_or_else(|report| Outcome { report, ..Outcome::default() })
    }

    fn work(&self, Job { input, settings, lines, .. }: &Job) -> Result<Outcome, Report> {
        let settings = settings.as_ref().map_err(unreadable)?;
        let written_path = input.path().filter(|_| self.mode.writing_flag().is_some());
        let is_linked = written_path.is_some_and(has_other_hard_links);
        let is_large = input.size().is_some_and(|size| size > LARGE_FILE_BYTES);
        let _alone = (is_linked || is_large).then(|| self.one_at_a_time.lock());

        let bytes = input.read()?;
        let decoded = input::decode(&bytes)?;
        let original = Original { input, bytes: &bytes, decoded: &decoded };
        let outcome = match self.mode {
            Mode::Lint => Outcome {
                report: lint::lint(&decoded.text, &settings.values.options),
                ..Outcome::default()
            },
            Mode::Fix { .. } | Mode::FixDiff => self.fix(&original, settings)?,
            Mode::Check | Mode::Diff | Mode::Write => {
                return self.format(&original, settings, lines.as_deref());
            }
        };
        Ok(Outcome { report: input::unless_garbled(outcome.report, &decoded), ..outcome })
    }

    fn format(
        &self,
        original: &Original,
        settings: &Settings,
        lines: Option<&[Lines]>,
    ) -> Result<Outcome, Report> {
        let decoded = original.decoded;
        let mut typed = LayoutWarnings::new(&settings.values.options);
        let wanted = (self.mode == Mode::Write).then_some(&mut typed);
        let formatted = formatted(decoded, &settings.values.options, lines, wanted)?;
        let formatted =
            decoded.form.with_line_ending(settings.values.line_ending).encode(formatted);
        if formatted == original.bytes {
            return Ok(Outcome::default());
        }
        if self.mode == Mode::Diff {
            within(&decoded.text, COMPARED_TOKENS)?;
        }
        // A diff may be applied, so it gets the same guard as a write.
        if self.mode != Mode::Check {
            read_back::verify(&decoded.text, decoded.form, &formatted, &settings.values.options)?;
        }
        let is_staged = original.input.staged().is_some();
        let outcome = match self.mode {
            Mode::Write => {
                let erased = erased_warnings(typed, decoded, &formatted);
                return Ok(match is_staged {
                    true => Outcome { erased, to_stage: Some(formatted), ..Outcome::default() },
                    false => Outcome { erased, ..self.change(original, &formatted)? },
                });
            }
            Mode::Check => {
                let report = self.is_for_machines.then(|| first_change(&decoded.text, &formatted));
                Outcome { differs: true, report: report.unwrap_or_default(), ..Outcome::default() }
            }
            _ => self.change(original, &formatted)?,
        };
        let has_same_text = || source::decode(&formatted).is_ok_and(|new| new.text == decoded.text);
        Ok(Outcome { to_stage: (is_staged && has_same_text()).then_some(formatted), ..outcome })
    }

    fn fix(&self, original: &Original, settings: &Settings) -> Result<Outcome, Report> {
        let decoded = original.decoded;
        let (name, options) = (original.input.name(), &settings.values.options);
        // A question would quote text that was decoded wrongly.
        let fixed = match self.dialog.as_ref().filter(|_| decoded.stray_byte.is_none()) {
            Some(dialog) => lint::review(&decoded.text, options, &mut |report, has_others| {
                dialog.ask(&name, report, has_others)
            })?,
            None => lint::fix(&decoded.text, options)?,
        };
        let report = lint::lint(&fixed.text, options);
        if fixed.titles.is_empty() {
            return Ok(Outcome { report, ..Outcome::default() });
        }
        let bytes = decoded.form.encode(fixed.text.clone());
        read_back::verify_text(&fixed.text, decoded.form, &bytes)?;
        let lines = LineIndex::new(&decoded.text);
        let fixes = fixed.titles.into_iter().map(|(at, title)| (lines.line_of(at) + 1, title));
        Ok(Outcome { report, fixes: fixes.collect(), ..self.change(original, &bytes)? })
    }

    /// Writes `new` in place of the original, or else shows the difference.
    fn change(&self, original: &Original, new: &[u8]) -> Result<Outcome, Report> {
        let diff = match original.input.path().filter(|_| self.mode.writing_flag().is_some()) {
            Some(path) => write_file(path, new, Some(original.bytes)).map(|()| Vec::new())?,
            None => diff::unified(original.input, original.bytes, new, self.audience),
        };
        Ok(Outcome { differs: true, diff, ..Outcome::default() })
    }
}

/// Points to where the formatted text first differs, or to the start if only line ends do.
fn first_change(text: &str, formatted: &[u8]) -> Report {
    let formatted = source::decode(formatted).map(|decoded| decoded.text).unwrap_or_default();
    let same = text.chars().zip(formatted.chars()).take_while(|(before, after)| before == after);
    let offset =
        if text == formatted { 0 } else { same.map(|(character, _)| character.len_utf8()).sum() };
    let diagnostic =
        Diagnostic::new(Code::NotFormatted, Span::new(offset, offset), say::not_formatted());
    Report::of(diagnostic.with_help(say::run_write()), text)
}
