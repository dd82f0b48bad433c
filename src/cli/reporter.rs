//! Sends reports to the right stream, in the chosen format.

use std::io;

use super::Status;
use super::arguments::{Common, OutputFormat};
use super::console::Console;
use crate::diagnostics::{Code, Language, Report, render};

pub struct Reporter {
    format: OutputFormat,
    language: Language,
    to_stdout: bool,
    json_entries: Vec<String>,
}

impl Reporter {
    /// `is_the_result` says that diagnostics are what the mode is for, as under `--check`.
    pub fn new(common: &Common, is_the_result: bool) -> Self {
        let format = common.output_format;
        let to_stdout =
            is_the_result && matches!(format, OutputFormat::Json | OutputFormat::Github);
        Self { format, language: common.language(), to_stdout, json_entries: Vec::new() }
    }

    /// Shows the only report of a run.
    pub fn only(report: &Report, name: &str, common: &Common, console: &mut Console) -> Status {
        let mut reporter = Self::new(common, false);
        let status = reporter.add(report, name, console);
        reporter.finish(console);
        status
    }

    pub fn is_for_machines(&self) -> bool {
        self.to_stdout
    }

    /// Gives the exit status that the report calls for.
    pub fn add(&mut self, report: &Report, name: &str, console: &mut Console) -> Status {
        if report.is_empty() {
            return Status::Fine;
        }
        let language = self.language;
        match self.format {
            OutputFormat::Full => {
                console.err(&render::full(report, name, language, console.colours(&io::stderr())))
            }
            OutputFormat::Short => console.err(&render::short(report, name, language)),
            OutputFormat::Json => {
                self.json_entries.extend(render::json_entries(report, name, language))
            }
            OutputFormat::Github => self.emit(&render::github(report, name, language), console),
        }
        if self.to_stdout {
            console.err(&render::omitted_note(report, name, language));
        }
        let is_failure = |code| matches!(code, Code::FileFailure | Code::InternalFault);
        if report.diagnostics().iter().any(|each| is_failure(each.code())) {
            Status::Failed
        } else {
            Status::Faulted
        }
    }

    pub fn finish(self, console: &mut Console) {
        if !self.json_entries.is_empty() {
            self.emit(&format!("[\n  {}\n]\n", self.json_entries.join(",\n  ")), console);
        } else if self.format == OutputFormat::Json && self.to_stdout {
            self.emit("[]\n", console);
        }
    }

    fn emit(&self, text: &str, console: &mut Console) {
        if self.to_stdout { console.out(text.as_bytes()) } else { console.err(text) }
    }
}
